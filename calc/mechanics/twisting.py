"""Flexural-torsional buckling: a section whose shear centre is off its centroid bends and twists at once."""

from math import cos, inf, pi, sin, sqrt

from calc.core.dimensions import SIZE, STRESS, Area, Inertia, Length, Ratio, Size, Stress, Warping
from calc.core.formula import formula, variant
from calc.core.text import Text
from calc.core.working import givens
from calc.mechanics.bisection import last_true
from calc.mechanics.column import Slenderness, Steel, euler_stress
from calc.sections import Section

_TORSIONAL_STRESS = Text("Elastic torsional buckling stress", "Tegangan tekuk torsi elastis")
_COUPLED_STRESS = Text("Elastic flexural-torsional buckling stress", "Tegangan tekuk torsi-lentur elastis")
_ON_PRINCIPAL_AXES = Text("Shear centre on the principal axes", "Pusat geser pada sumbu utama")
_LOWEST_ROOT = Text(
    "Flexural-torsional buckling stress, the lowest root of the cubic",
    "Tegangan tekuk torsi-lentur, akar terkecil persamaan pangkat tiga",
)


@formula("ro", Text("Polar radius of gyration about the shear centre", "Radius girasi polar terhadap pusat geser"))
def polar_radius(xo: Size, yo: Size, Ix: Inertia, Iy: Inertia, Ag: Area) -> Size:
    return sqrt(xo**2 + yo**2 + (Ix + Iy) / Ag)


@formula("H", Text("Flexural constant", "Konstanta lentur"))
def flexural_constant(xo: Size, yo: Size, ro: Size) -> Ratio:
    return 1 - (xo**2 + yo**2) / ro**2


@formula("Fez", _TORSIONAL_STRESS)
def stress_with_warping(E: Stress, Cw: Warping, Lcz: Length, G: Stress, J: Inertia, Ag: Area, ro: Size) -> Stress:
    return (pi**2 * E * Cw / Lcz**2 + G * J) / (Ag * ro**2)


@formula("Fez", _TORSIONAL_STRESS)
def stress_without_warping(G: Stress, J: Inertia, Ag: Area, ro: Size) -> Stress:
    return G * J / (Ag * ro**2)


@formula("Fet", _COUPLED_STRESS)
def coupled_stress_y(Fey: Stress, Fez: Stress, H: Ratio) -> Stress:
    return (Fey + Fez) / (2 * H) * (1 - sqrt(1 - 4 * Fey * Fez * H / (Fey + Fez) ** 2))


@formula("Fet", _COUPLED_STRESS)
def uncoupled_stress(Fez: Stress) -> Stress:
    return Fez


def _about(axis: str) -> Text:
    return Text(
        "Elastic flexural buckling stress about {axis}", "Tegangan tekuk lentur elastis terhadap sumbu {axis}"
    ).fill(axis=axis)


stress_about_x = variant(euler_stress, "Fex", _about("x"), slenderness="Lcx / rx")
stress_about_y = variant(euler_stress, "Fey", _about("y"), slenderness="Lcy / ry")
stress_about_major = variant(euler_stress, "F_e,w", _about("w"), slenderness="Lc / rw")
stress_about_minor = variant(euler_stress, "F_e,min", _about("z"), slenderness="Lc / rz")
coupled_stress_x = variant(coupled_stress_y, Fey="Fex")
coupled_stress_major = variant(coupled_stress_y, Fey="F_e,w")


def polar_constants(section: Section) -> tuple[float, float]:
    """ro and H."""
    ro = polar_radius(section.xo, section.yo, section.Ix, section.Iy, section.A)
    return ro, flexural_constant(section.xo, section.yo, ro)


def lowest_cubic_root(Few: float, Fez_minor: float, Fez: float, w_share: float, z_share: float) -> float:
    """The shares are (wo/ro)² and (zo/ro)². Below all three stresses the residual falls steadily through zero."""

    def is_stable(F: float) -> bool:
        return Fez - F - F**2 * (w_share / (Few - F) + z_share / (Fez_minor - F)) > 0

    return last_true(is_stable, 0.0, min(Few, Fez_minor, Fez))


def _angle_stress(section: Section, E: float, slenderness: Slenderness, Fez: float, ro: float, H: float) -> float:
    Few = stress_about_major(E, slenderness.x)
    turn = section.alpha
    wo, zo = section.xo * cos(turn) + section.yo * sin(turn), section.yo * cos(turn) - section.xo * sin(turn)
    if abs(zo) < 1e-6 * ro:
        return coupled_stress_major(Few, Fez, H)
    givens(_ON_PRINCIPAL_AXES, ("wo", wo, SIZE), ("zo", zo, SIZE))
    root = lowest_cubic_root(Few, stress_about_minor(E, slenderness.y), Fez, (wo / ro) ** 2, (zo / ro) ** 2)
    givens(_LOWEST_ROOT, ("Fet", root, STRESS))
    return root


def flexural_torsional_stress(section: Section, steel: Steel, slenderness: Slenderness, warping: bool = True) -> float:
    """Twisting couples with bending about the axis on which the shear centre lies."""
    if not slenderness.Lcz:
        return inf
    ro, H = polar_constants(section)
    if warping:
        Fez = stress_with_warping(steel.E, section.Cw, slenderness.Lcz, steel.G, section.J, section.A, ro)
    else:
        Fez = stress_without_warping(steel.G, section.J, section.A, ro)
    if not (slenderness.x if section.xo else slenderness.y):
        return uncoupled_stress(Fez)
    if section.Ixy:
        return _angle_stress(section, steel.E, slenderness, Fez, ro, H)
    if section.xo:
        return coupled_stress_x(stress_about_x(steel.E, slenderness.x), Fez, H)
    return coupled_stress_y(stress_about_y(steel.E, slenderness.y), Fez, H)
