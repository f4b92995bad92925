"""The column curves of the codes, overlaid, and where the two chosen ones cross."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import NamedTuple

from calc.calculators.aids.compare.checks import Verdict
from calc.calculators.inputs import member, wall
from calc.calculators.members.compression import column_of
from calc.checks.column import slenderness_of
from calc.codes.common.strength import SLENDERNESS, SLENDERNESS_LIMIT
from calc.codes.registry import CODES
from calc.core.dimensions import FORCE, RATIO, STRESS, Quantity
from calc.core.errors import NotCovered
from calc.core.figures import Axis, Boundary, Curve, Mark, Plot
from calc.core.text import Text, verbatim
from calc.core.working import unrecorded
from calc.design.comparison import SERVICE_CAPACITY, Basis, ColumnCurve, service_curve
from calc.mechanics.column import Steel

# One of each distinct curve: the editions of AISC 360 would hide one another. There are six colours.
_DISTINCT = (
    Basis(CODES["sni1729-2020"], "lrfd"),
    Basis(CODES["sni1729-2002"], "lrfd"),
    Basis(CODES["ppbbg-1987"], "asd"),
    Basis(CODES["aisc-asd-1989"], "asd"),
    Basis(CODES["sni1729-2020"], "asd"),
    Basis(CODES["aisc-lrfd-1993"], "lrfd"),
)
_RATIOS = range(0, SLENDERNESS_LIMIT + 1, 2)
_OVERLAID = Text(
    "Axial service load under each code, on one steel: Fy = {Fy}, E = {E}",
    "Beban aksial layan menurut tiap peraturan, pada baja yang sama: Fy = {Fy}, E = {E}",
)
_DIFFERENCES = Text(
    "Axial service load allowed, as a difference from {code}",
    "Beban aksial layan yang diizinkan, sebagai selisih terhadap {code}",
)
_CROSSING = Text("Crossing at {ratio}", "Titik potong di {ratio}")
_THIS_LOAD = Text("This column's service load", "Beban layan kolom ini")


class Loading(NamedTuple):
    """The axial service loads whose proportions the curves assume."""

    dead: float
    live: float


def steel_under(verdict: Verdict) -> Steel:
    with unrecorded():
        return member.steel_of(verdict.values)


def curve_under(verdict: Verdict, steel: Steel, loading: Loading) -> ColumnCurve:
    values, basis = verdict.values, verdict.basis
    with unrecorded():
        section = wall.design_section(values)
        own = slenderness_of(column_of(values, section))
        return service_curve(basis, section, steel, own, basis.load_factor(*loading))


def curves_to_draw(
    checked: Mapping[Basis, Verdict], chosen: Sequence[Basis], steel: Steel, loading: Loading
) -> dict[Basis, list[float]]:
    """The chosen ones first. A code that refuses the section in this steel has no curve."""
    curves = {}
    for basis in [each for each in dict.fromkeys([*chosen, *_DISTINCT]) if each in checked][: len(_DISTINCT)]:
        with suppress(NotCovered):
            curves[basis] = list(map(curve_under(checked[basis], steel, loading), _RATIOS))
    return curves


def comparison_plots(
    curves: Mapping[Basis, Sequence[float]],
    chosen: Sequence[Basis],
    steel: Steel,
    crossings: Sequence[float],
    demand: tuple[float, float],
) -> list[Plot]:
    """`demand` is the member's slenderness and its service load."""
    if not curves:
        return []
    first, reference = next(iter(curves.items()))

    def drawn(basis: Basis, heights: Sequence[float]) -> Curve:
        return Curve(verbatim(basis.name), list(zip(_RATIOS, heights, strict=True)), dashed=basis not in chosen)

    def differences(loads: Sequence[float]) -> list[float]:
        return [100 * (load / base - 1) for load, base in zip(loads, reference, strict=True)]

    across = Axis(SLENDERNESS, RATIO)
    # The legend names a crossing, since a label on its line would lie across the curves.
    lines = [Boundary(verbatim(""), ratio) for ratio in crossings]
    marks = [Mark(_CROSSING.fill(ratio=Quantity(ratio, significant=3)), (ratio, 0.0)) for ratio in crossings]
    is_in_view = demand[0] <= SLENDERNESS_LIMIT and 0 < demand[1] <= 2 * reference[0]
    return [
        Plot(
            _OVERLAID.fill(Fy=Quantity(steel.Fy, STRESS), E=Quantity(steel.E, STRESS)),
            across,
            Axis(SERVICE_CAPACITY, FORCE),
            [drawn(basis, loads) for basis, loads in curves.items()],
            marks=[*marks, Mark(_THIS_LOAD, demand, hollow=True)] if is_in_view else marks,
            boundaries=lines,
        ),
        Plot(
            _DIFFERENCES.fill(code=first.name),
            across,
            Axis(Text("More load allowed (%)", "Selisih beban izin (%)"), RATIO),
            [drawn(basis, differences(loads)) for basis, loads in curves.items()],
            marks=marks,
            boundaries=lines,
        ),
    ]
