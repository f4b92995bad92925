"""The factors of a beam-column: β for the moment diagram, n for the axial force, θ for kip, and δ for sway."""

from math import inf, pi

from calc.codes.common.beam_column.actions import Plane
from calc.codes.common.beam_column.amplification import EQUIVALENT_MOMENT
from calc.core.dimensions import RATIO, Area, Force, Moment, Ratio, Stress
from calc.core.formula import condition, formula, variant
from calc.core.text import Text
from calc.core.working import Unconfirmed, givens

SWAY_MOMENT_FACTOR = 0.85

_KIP_FACTOR = Text("Factor for kip", "Faktor kip")


@formula("beta", EQUIVALENT_MOMENT, "eq. 5.7")
def end_moment_factor(M1: Moment, M2: Moment, beta_min: Ratio) -> Ratio:
    return max(0.6 + 0.4 * M1 / M2, beta_min)


@formula("sigma_E", Text("Euler stress", "Tegangan Euler"), "eq. 5.8", slenderness="Lc / r")
def euler_stress(E: Stress, slenderness: Ratio) -> Stress:
    return pi**2 * E / slenderness**2


@formula("n", Text("Euler load over the load", "Beban Euler dibagi beban"), "eq. 5.8")
def load_margin(A: Area, sigma_E: Stress, P: Force) -> Ratio:
    return A * sigma_E / P


@formula(
    "n",
    Text(
        "Euler load over 1.5 times the load, as in PPBBI 1984", "Beban Euler dibagi 1,5 kali beban, seperti PPBBI 1984"
    ),
    Unconfirmed("eq. 5.8"),
)
def load_margin_1984(A: Area, sigma_E: Stress, P: Force) -> Ratio:
    return A * sigma_E / (1.5 * P)


sway_margin = variant(load_margin, "", None, Unconfirmed("eq. 5.30"), P="V")
sway_margin_1984 = variant(load_margin_1984, P="V")


@condition(Text("Stability", "Kestabilan"), Text("stable", "stabil"), Text("unstable", "tidak stabil"))
def is_stable(n: Ratio) -> bool:
    return n > 1


@formula("B", Text("Amplifier", "Faktor amplifikasi"))
def amplifier(n: Ratio) -> Ratio:
    return n / (n - 1)


@formula("theta", _KIP_FACTOR, "eq. 5.14", basic="σ̄", kip="σ̄_kip")
def kip_factor(basic: Stress, kip: Stress, M1: Moment, M2: Moment) -> Ratio:
    return max(5 * basic / (kip * (8 - 3 * M1 / M2)), 1)


@formula(
    "theta",
    Text("Factor for kip, as under a uniform moment", "Faktor kip, seperti pada momen seragam"),
    "eq. 5.14",
    basic="σ̄",
    kip="σ̄_kip",
)
def uniform_kip_factor(basic: Stress, kip: Stress) -> Ratio:
    return max(basic / kip, 1)


# The code tabulates δ. This is the bow at which a column first yields under the load that ω allows.
@formula(
    "delta",
    Text("Equivalent bow, as a share of W/A", "Lengkungan awal ekuivalen, sebagai bagian dari W/A"),
    Unconfirmed("eq. 5.27"),
)
def bow_factor(omega: Ratio, Fy: Stress, sigma_E: Stress) -> Ratio:
    return (omega - 1) * (1 - Fy / (omega * sigma_E))


def moment_factor(plane: Plane) -> float:
    """β. Its floor is higher when the buckling length allows for the ends, and is not simply the length."""
    smaller, larger = plane.diagram.ends
    floor = SWAY_MOMENT_FACTOR if plane.sway else 0.4 if plane.K in (None, 1) else 0.6
    if plane.Cm is None and larger and not plane.sway:
        return end_moment_factor(smaller, larger, floor)
    beta = max(plane.Cm or (floor if plane.sway else 1.0), floor)
    givens(EQUIVALENT_MOMENT, ("beta", beta, RATIO))
    return beta


def growth(A: float, sigma_E: float, load: float, *, sway: bool, as_in_1984: bool) -> float:
    """n/(n − 1), which is infinite for a member that is unstable."""
    margins = (sway_margin, sway_margin_1984) if sway else (load_margin, load_margin_1984)
    n = margins[as_in_1984](A, sigma_E, load)
    return amplifier(n) if is_stable(n) else inf
