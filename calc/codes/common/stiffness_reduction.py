"""τ: the share of its elastic stiffness that a column keeps under load, by each code's own column curve."""

from math import log, sqrt

from calc.codes.aisc360.compression.strength import OMEGA_C, PHI_C
from calc.codes.aisc_asd1989 import compression as asd1989
from calc.codes.aisc_lrfd1993 import compression as lrfd1993
from calc.codes.common.strength import Method
from calc.codes.registry import Code
from calc.core.dimensions import RATIO, Area, Force, Ratio, Stress
from calc.core.errors import InputError, NotCovered
from calc.core.formula import condition, formula, variant
from calc.core.text import Text
from calc.core.working import Standard, Unconfirmed, assume, givens, heading, under, unrecorded
from calc.mechanics.bisection import last_true
from calc.mechanics.column import Steel

REDUCTION = Text("Stiffness reduction", "Reduksi kekakuan")

_ASD_AS_QUOTED = Standard("AISC ASD 1989 (Maryanto & Siwaraman)", asd1989.STANDARD.notation)
_STATE = Text("State of the column", "Keadaan kolom")
_ELASTIC = Text("elastic, τ = 1", "elastis, τ = 1")
_YIELDING = Text("partly yielded", "leleh sebagian")
_ON_THE_CURVE = Text("Where the column curve has this stress", "Letak tegangan ini pada kurva kolom")
_NEEDED_STRESS = Text("Critical stress that the load needs", "Tegangan kritis yang diperlukan beban")
_NO_RULE = Text(
    "No inelastic stiffness reduction is known for {code}. Use the elastic G, which is on the safe side.",
    "Reduksi kekakuan inelastis tidak diketahui untuk {code}. Pakailah G elastis, yang berada di sisi aman.",
)
_OVERLOADED = Text(
    "This load yields the whole section, or is more than the code allows it at any length. Choose a larger one.",
    "Beban ini melelehkan seluruh penampang, atau melebihi yang diizinkan pada panjang berapa pun. "
    "Pilihlah profil yang lebih besar.",
)
_GROSS_AREA = Text(
    "τ is found on the gross area. For a section with slender elements that gives a K on the safe side.",
    "τ dihitung dari luas bruto. Untuk penampang dengan elemen langsing, K yang diperoleh berada di sisi aman.",
)


@formula("p", Text("Share of the yield load", "Bagian dari beban leleh"))
def load_share(alpha: Ratio, Pr: Force, Fy: Stress, Ag: Area) -> Ratio:
    return alpha * Pr / (Fy * Ag)


@condition(_STATE, _ELASTIC, _YIELDING)
def within_half_yield(p: Ratio) -> bool:
    return p <= 0.5


@formula("tau_b", REDUCTION)
def parabolic_reduction(p: Ratio) -> Ratio:
    return 4 * p * (1 - p)


@formula("Fcr", _NEEDED_STRESS)
def factored_stress(Pu: Force, phi_c: Ratio, Ag: Area) -> Stress:
    return Pu / (phi_c * Ag)


@formula("Fcr", _NEEDED_STRESS)
def service_stress(Omega_c: Ratio, Pa: Force, Ag: Area) -> Stress:
    return Omega_c * Pa / Ag


@condition(_STATE, _ELASTIC, _YIELDING)
def on_elastic_branch(Fcr: Stress, Fy: Stress) -> bool:
    return Fcr / Fy <= 0.39


@formula("tau_a", REDUCTION)
def curve_reduction(Fcr: Stress, lambda_c: Ratio, Fy: Stress) -> Ratio:
    return min(Fcr * lambda_c**2 / (0.877 * Fy), 1)


@formula("fa", Text("Axial stress", "Tegangan aksial"))
def axial_stress(P: Force, Ag: Area) -> Stress:
    return P / Ag


@condition(_STATE, _ELASTIC, _YIELDING)
def below_allowable_at_transition(fa: Stress, Fy: Stress) -> bool:
    return fa <= 6 * Fy / 23


euler_allowable_stress = variant(
    asd1989.elastic_stress, "F′_e", Text("Euler stress over its safety factor", "Tegangan Euler dibagi faktor keamanan")
)


@formula("tau", REDUCTION, Fe="F′_e")
def allowable_stress_reduction(fa: Stress, Fe: Stress) -> Ratio:
    return fa / Fe


def _require_reserve(share: float) -> None:
    if not share < 1:
        raise InputError(_OVERLOADED, "P")


def _by_parabola(p: float) -> float:
    _require_reserve(p)
    return 1.0 if within_half_yield(p) else parabolic_reduction(p)


def _by_column_curve(Fcr: float, Fy: float) -> float:
    _require_reserve(Fcr / Fy)
    if on_elastic_branch(Fcr, Fy):
        return 1.0
    lambda_c = sqrt(log(Fcr / Fy, 0.658))
    givens(_ON_THE_CURVE, ("lambda_c", lambda_c, RATIO))
    return curve_reduction(Fcr, lambda_c, Fy)


def _by_allowable_stress(fa: float, steel: Steel) -> float:
    # The margin keeps a stress that rounds to the limit from meeting a slenderness of zero.
    _require_reserve(fa / (0.6 * steel.Fy) + 1e-9)
    if below_allowable_at_transition(fa, steel.Fy):
        return 1.0
    with unrecorded():
        Cc = asd1989.transition_slenderness(steel.E, steel.Fy)
        slenderness = last_true(lambda trial: asd1989.allowable_stress(trial, steel) > fa, 0, Cc)
    givens(_ON_THE_CURVE, ("Lc / r", slenderness, RATIO))
    return allowable_stress_reduction(fa, euler_allowable_stress(steel.E, slenderness))


def stiffness_reduction(code: Code, method: Method, P: float, Ag: float, steel: Steel) -> float:
    """`P` is factored for LRFD and at service level for ASD."""
    under(code.standard)
    assume(_GROSS_AREA)
    if code.edition and code.edition.year >= 2010:
        heading(REDUCTION, "C2.3")
        return _by_parabola(load_share(1.0 if method == "lrfd" else 1.6, P, steel.Fy, Ag))
    if code.edition:
        heading(REDUCTION, Unconfirmed("Comm. C2"))
        Fcr = factored_stress(P, PHI_C, Ag) if method == "lrfd" else service_stress(OMEGA_C, P, Ag)
        return _by_column_curve(Fcr, steel.Fy)
    if code.standard is lrfd1993.STANDARD:
        heading(REDUCTION, Unconfirmed("Comm. C2"))
        return _by_column_curve(factored_stress(P, lrfd1993.PHI_C, Ag), steel.Fy)
    if code.standard is asd1989.STANDARD:
        under(_ASD_AS_QUOTED)
        heading(REDUCTION, "Table A")
        return _by_allowable_stress(axial_stress(P, Ag), steel)
    raise NotCovered(_NO_RULE.fill(code=code.name), "inelastic")
