"""The five theories on one plot, and the stress-strain law behind two of them."""

from math import inf

from calc.codes.common.strength import CRITICAL_STRESS, SLENDERNESS, SLENDERNESS_LIMIT
from calc.core.dimensions import RATIO, STRESS
from calc.core.figures import Axis, Band, Curve, Mark, Plot, Point
from calc.core.text import Text
from calc.mechanics import buckling_theories as theories
from calc.mechanics.bending_axis import BendingAxis
from calc.mechanics.inelastic_moduli import Material, double_modulus_slenderness, tangent_stress

_POINTS = 30
_EULER_DRAWN_TO = 1.3

_THEORIES_TITLE = Text("The theories, each over its own range", "Semua teori, masing-masing pada rentangnya")
_EULER_TITLE = Text("Euler's curve. Give Fy to see the other theories", "Kurva Euler. Isikan Fy untuk teori lainnya")
_LAW_TITLE = Text("The stress-strain law", "Hubungan tegangan-regangan")
_THIS_COLUMN = Text("This column", "Kolom ini")
_STRESS = Text("Stress", "Tegangan")
_AXES = Axis(SLENDERNESS, RATIO), Axis(CRITICAL_STRESS, STRESS)


def _evenly(start: float, end: float) -> list[float]:
    return [start + (end - start) * step / _POINTS for step in range(_POINTS + 1)]


def _towards_yield(material: Material) -> list[float]:
    """Stresses from Fp to Fy, crowded where the curves flatten."""
    return [material.Fy - (material.Fy - material.Fp) * share**3 for share in _evenly(1, 0)]


def _euler_curve(E: float, start: float, end: float) -> Curve:
    ratios = [start * (end / start) ** share for share in _evenly(0, 1)]
    return Curve(theories.EULER.label, [(ratio, theories.euler_stress(E, ratio)) for ratio in ratios])


def euler_plot(E: float, column: Point) -> Plot:
    curve = _euler_curve(E, 0.6 * column[0], 2 * column[0])
    return Plot(_EULER_TITLE, *_AXES, [curve], [Mark(_THIS_COLUMN, column)])


def theories_plot(material: Material, axis: BendingAxis, column: Point) -> Plot:
    E, Fy, Fp = material
    Cc, lambda_p = theories.johnson_limit(E, Fy), theories.elastic_slenderness(E, Fp)
    first = min(column[0], theories.yield_slenderness(E, _EULER_DRAWN_TO * Fy))
    last = max(SLENDERNESS_LIMIT, column[0], 1.2 * Cc)
    line = (theories.SHORT_LIMIT, theories.TETMAJER_LIMIT)
    tangent = [(x, tangent_stress(Fy, Fp, theories.euler_stress(E, x) if x else inf)) for x in _evenly(0, lambda_p)]
    double = [(double_modulus_slenderness(f, material, axis), f) for f in _towards_yield(material)]
    curves = [
        _euler_curve(E, first if column[1] > Fy else theories.yield_slenderness(E, _EULER_DRAWN_TO * Fy), last),
        Curve(theories.JOHNSON.label, [(x, theories.johnson_stress(x, Cc, Fy)) for x in _evenly(0, Cc)]),
        Curve(theories.TETMAJER.label, [(x, theories.tetmajer_stress(x)) for x in line]),
        Curve(theories.DOUBLE.label, double),
        # Dashed, because it lies on the parabola when Fp is half of Fy.
        Curve(theories.TANGENT.label, tangent, dashed=True),
    ]
    short = min(theories.SHORT_LIMIT, lambda_p)
    bands = [
        Band(theories.SHORT.label, 0, short),
        Band(theories.INTERMEDIATE.label, short, lambda_p),
        Band(theories.SLENDER.label, lambda_p, inf),
    ]
    return Plot(_THEORIES_TITLE, *_AXES, curves, [Mark(_THIS_COLUMN, column)], bands=bands)


def law_plot(material: Material, Fcr: float) -> Plot:
    def at(f: float) -> Point:
        return 1000 * material.strain(f), f

    stresses = sorted({0.0, *_towards_yield(material)[:-4]})
    marks = [Mark(Text("Proportional limit", "Batas proporsional"), at(material.Fp), hollow=True)]
    if Fcr <= stresses[-1]:
        marks.append(Mark(_THIS_COLUMN, at(Fcr)))
    strain = Axis(Text("Strain (‰)", "Regangan (‰)"), RATIO)
    return Plot(_LAW_TITLE, strain, Axis(_STRESS, STRESS), [Curve(_STRESS, list(map(at, stresses)))], marks)
