"""The results of `buckling`, and how a load stands against the critical one."""

from calc.calculators.outputs.caveats import CAVEATS
from calc.calculators.theory.ideal_column import STANDING
from calc.codes.common.strength import CRITICAL_STRESS, SLENDERNESS
from calc.core.dimensions import AREA, FORCE, INERTIA, LENGTH, SIZE, STRESS, Force, Ratio
from calc.core.formula import formula
from calc.core.result import Output
from calc.core.text import Text
from calc.core.working import recording
from calc.mechanics.bending_axis import BendingAxis
from calc.mechanics.buckling_sizes import AREA_NEEDED, INERTIA_NEEDED, WALL_NEEDED
from calc.mechanics.buckling_theories import DOUBLE, JOHNSON, TANGENT, TETMAJER, THEORIES
from calc.mechanics.inelastic_moduli import Material

_DIVIDED = Text("Critical load over the factor of safety", "Beban kritis dibagi faktor keamanan")
_MARGIN = Text("Critical load over the load", "Beban kritis dibagi beban")
_BUCKLES = Text(
    "The load reaches the critical load: even the ideal column buckles.",
    "Beban mencapai beban kritis: kolom ideal pun menekuk.",
)
_SHORT_OF_FS = Text(
    "The critical load is less than the load times the factor of safety.",
    "Beban kritis lebih kecil daripada beban dikalikan faktor keamanan.",
)
_BY_THEORY = Text("Critical stress: {theory}", "Tegangan kritis: {theory}")
_COMPARED = {"Fcr_johnson": JOHNSON, "Fcr_tetmajer": TETMAJER, "Fcr_tangent": TANGENT, "Fcr_double": DOUBLE}

OUTPUTS = (
    Output("t", WALL_NEEDED, SIZE, headline=True),
    Output("I", INERTIA_NEEDED, INERTIA, headline=True),
    Output("A_min", AREA_NEEDED, AREA, headline=True),
    Output("Pcr", Text("Critical load", "Beban kritis"), FORCE, headline=True),
    Output("Fcr", CRITICAL_STRESS, STRESS, headline=True),
    Output("range", Text("Range of slenderness", "Daerah kelangsingan"), headline=True),
    STANDING,
    CAVEATS,
    Output("Pa", _DIVIDED, FORCE),
    Output("safety", _MARGIN),
    Output("K", Text("Length factor", "Faktor panjang")),
    Output("Lk", Text("Effective length", "Panjang efektif"), LENGTH),
    Output("slenderness", SLENDERNESS),
    Output(
        "lambda_g", Text("Slenderness at which Euler's stress is Fy", "Kelangsingan saat tegangan Euler sebesar Fy")
    ),
    Output("lambda_p", Text("Start of the slender range", "Awal daerah langsing")),
    Output("Fe", Text("Euler's stress", "Tegangan Euler"), STRESS),
    *(Output(name, _BY_THEORY.fill(theory=theory), STRESS) for name, theory in _COMPARED.items()),
    Output("Et", Text("Tangent modulus", "Modulus tangen"), STRESS),
    Output("Er", Text("Reduced modulus", "Modulus tereduksi"), STRESS),
)


def stresses_side_by_side(ratio: float, Fe: float, material: Material, axis: BendingAxis) -> dict[str, float]:
    """The critical stress by each inelastic theory, but for any that warns of being outside its range."""
    stresses = {}
    for name, theory in _COMPARED.items():
        with recording() as aside:
            Fcr = THEORIES[theory](ratio, Fe, material, axis).Fcr
        if not aside.warnings:
            stresses[name] = Fcr
    return stresses


@formula("Pa", _DIVIDED, FS="FS_")
def _divided_load(Pcr: Force, FS: Ratio) -> Force:
    return Pcr / FS


@formula("n", _MARGIN)
def _margin(Pcr: Force, P: Force) -> Ratio:
    return Pcr / P


def load_against_critical(Pcr: float, P: float | None, FS: float | None) -> tuple[dict[str, float], list[Text]]:
    """Further results, and what fails. A theory can show that a column fails, but not that it passes."""
    found = {"Pa": _divided_load(Pcr, FS)} if FS else {}
    if not P:
        return found, []
    safety = found["safety"] = _margin(Pcr, P)
    return found, [_BUCKLES] if safety <= 1 else [_SHORT_OF_FS] if FS and safety < FS else []
