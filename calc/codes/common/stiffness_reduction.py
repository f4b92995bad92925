"""τ: the share of its elastic stiffness that a column keeps under load, by a parabola or by the column curve."""

from math import log, sqrt

from calc.core.dimensions import RATIO, Area, Force, Ratio, Stress
from calc.core.errors import InputError
from calc.core.formula import condition, formula
from calc.core.text import Text
from calc.core.working import givens

REDUCTION = Text("Stiffness reduction", "Reduksi kekakuan")

STATE = Text("State of the column", "Keadaan kolom")
ELASTIC = Text("elastic, τ = 1", "elastis, τ = 1")
YIELDING = Text("partly yielded", "leleh sebagian")
ON_THE_CURVE = Text("Where the column curve has this stress", "Letak tegangan ini pada kurva kolom")
_NEEDED_STRESS = Text("Critical stress that the load needs", "Tegangan kritis yang diperlukan beban")
_OVERLOADED = Text(
    "This load yields the whole section, or is more than the code allows it at any length. Choose a larger one.",
    "Beban ini melelehkan seluruh penampang, atau melebihi yang diizinkan pada panjang berapa pun. "
    "Pilihlah profil yang lebih besar.",
)


@formula("p", Text("Share of the yield load", "Bagian dari beban leleh"))
def load_share(alpha: Ratio, Pr: Force, Fy: Stress, Ag: Area) -> Ratio:
    return alpha * Pr / (Fy * Ag)


@condition(STATE, ELASTIC, YIELDING)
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


@condition(STATE, ELASTIC, YIELDING)
def on_elastic_branch(Fcr: Stress, Fy: Stress) -> bool:
    return Fcr / Fy <= 0.39


@formula("tau_a", REDUCTION)
def curve_reduction(Fcr: Stress, lambda_c: Ratio, Fy: Stress) -> Ratio:
    return min(Fcr * lambda_c**2 / (0.877 * Fy), 1)


def require_reserve(share: float) -> None:
    if not share < 1:
        raise InputError(_OVERLOADED, "P")


def by_parabola(p: float) -> float:
    require_reserve(p)
    return 1.0 if within_half_yield(p) else parabolic_reduction(p)


def by_column_curve(Fcr: float, Fy: float) -> float:
    require_reserve(Fcr / Fy)
    if on_elastic_branch(Fcr, Fy):
        return 1.0
    lambda_c = sqrt(log(Fcr / Fy, 0.658))
    givens(ON_THE_CURVE, ("lambda_c", lambda_c, RATIO))
    return curve_reduction(Fcr, lambda_c, Fy)
