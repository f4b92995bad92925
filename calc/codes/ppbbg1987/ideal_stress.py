"""Shear with normal stress: the ideal stress √(σ² + 3τ²) may not exceed the basic stress.

The allowable shear stress, 0.58 σ̄, stands for σ̄/√3, so that shear alone gives the ratio of the shear check.
"""

from math import hypot, sqrt

from calc.codes.common import peak_shear
from calc.codes.common.beam_column.actions import Actions, Plane, diagram_shear
from calc.codes.common.bending import BendingAxis
from calc.codes.common.shear_panels import Role
from calc.codes.ppbbg1987.compression import basic_stress
from calc.codes.ppbbg1987.shear import shear_strength
from calc.codes.ppbbg1987.standard import STANDARD
from calc.core.dimensions import Area, Force, Modulus, Moment, Ratio, Stress, Utilisation
from calc.core.errors import NotCovered
from calc.core.formula import formula
from calc.core.text import Text
from calc.core.working import Unconfirmed, heading, under, unrecorded
from calc.mechanics.column import Steel
from calc.sections import Box, Channel, Pipe, Section, Tube

_TITLE = Text(
    "Ideal stress, with the shear of bending about {axis}", "Tegangan idiil, dengan geser dari lentur sumbu {axis}"
)
_AXES: tuple[BendingAxis, BendingAxis] = ("x", "y")


@formula(
    "sigma",
    Text("Normal stress at the point checked", "Tegangan normal di titik yang diperiksa"),
    kx="η_x",
    ky="η_y",
)
def normal_stress(P: Force, A: Area, kx: Ratio, Mx: Moment, Wx: Modulus, ky: Ratio, My: Moment, Wy: Modulus) -> Stress:
    return P / A + kx * Mx / Wx + ky * My / Wy


@formula(
    "u", Text("Ideal stress over the basic stress", "Tegangan idiil dibagi tegangan dasar"), basic="σ̄", tau="τ / τ̄"
)
def ideal_ratio(sigma: Stress, basic: Stress, tau: Ratio) -> Utilisation:
    return sqrt((sigma / basic) ** 2 + tau**2)


def _shear_ratio(section: Section, steel: Steel, axis: BendingAxis, V: float) -> float:
    """Zero where there is no rule for shear. The shear check refuses that case if a shear was given."""
    try:
        with unrecorded():
            return V and V / shear_strength(section, steel, axis).capacity
    except NotCovered:
        return 0.0


def _worst_point(steady: float, bending: float, tau: float) -> float:
    """Across a flange or a pipe, where the shear stress is at most τ √(1 − η²): η, from the axis to the edge."""
    margin = tau**2 - bending**2
    return steady * bending / margin if margin > steady * bending else 1.0


def _about(axis: BendingAxis, section: Section, Fy: float, P: float, M: dict[str, float], tau: float) -> float:
    basic, shares = basic_stress(Fy), {"x": 1.0, "y": 1.0}
    other = "y" if axis == "x" else "x"
    if web := peak_shear.web_of(section, axis):
        # The stress at the web's edge with the shear at its middle: no point of the web has more of either.
        shares[axis] = web.h_to_face / web.d
        is_off_centre = web.role is Role.WALL or isinstance(section.shape, Channel)
        shares[other] = float(is_off_centre)
    else:
        stresses = {"x": M["x"] / section.Sx, "y": M["y"] / section.Sy}
        shares[axis] = _worst_point(P / section.A + stresses[other], stresses[axis], tau * basic)
        if shares[axis] == 1:
            # The edge has no shear, and its normal stress is checked already.
            return 0.0
        tau *= sqrt(1 - shares[axis] ** 2)
    under(STANDARD)
    heading(_TITLE.fill(axis=axis), Unconfirmed("σi"))
    sigma = normal_stress(P, section.A, shares["x"], M["x"], section.Sx, shares["y"], M["y"], section.Sy)
    return ideal_ratio(sigma, basic, tau)


def _moment_beside(plane: Plane, is_given: bool) -> float:
    """A shear that was given may act anywhere. That of the diagram is greatest at an end."""
    return plane.moment if is_given else plane.diagram.larger_end


def _greatest_ratio(section: Section, steel: Steel, actions: Actions, shears: tuple[float, float]) -> float:
    """Where no shear is given, that of the moment diagram counts, but only if it fails the member."""
    planes = {"x": actions.x, "y": actions.y}
    given = dict(zip(_AXES, shears, strict=True))
    taus = {axis: _shear_ratio(section, steel, axis, abs(given[axis]) or diagram_shear(planes[axis])) for axis in _AXES}
    # Both shears run round the walls of a closed section.
    both = hypot(*taus.values()) if isinstance(section.shape, Pipe | Tube | Box) else 0.0
    ratios = [0.0]
    for axis in filter(taus.get, _AXES):
        M = {name: plane.moment for name, plane in planes.items()}
        M[axis] = _moment_beside(planes[axis], bool(given[axis]))
        point = (axis, section, steel.Fy, abs(actions.P), M, both or taus[axis])
        with unrecorded():
            counts = given[axis] or _about(*point) > 1
        if counts:
            ratios.append(_about(*point))
    return max(ratios)


def ideal_stress_ratio(section: Section, steel: Steel, actions: Actions, shears: tuple[float, float]) -> float:
    """A given shear that is less than the diagram's does not hide a failure under the diagram's."""
    ratio = _greatest_ratio(section, steel, actions, shears)
    Vx, Vy = shears
    enough = Vx * (abs(Vx) >= diagram_shear(actions.x)), Vy * (abs(Vy) >= diagram_shear(actions.y))
    with unrecorded():
        fails = enough != shears and _greatest_ratio(section, steel, actions, enough) > max(ratio, 1)
    return _greatest_ratio(section, steel, actions, enough) if fails else ratio
