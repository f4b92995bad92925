"""Columns with bending, in the five cases. Each equation is divided through by the basic stress."""

from math import inf
from typing import NamedTuple

from calc.codes.common.beam_column.actions import NEEDS_SWAY_K, UNSTABLE, Actions, Plane
from calc.codes.common.beam_column.amplification import AMPLIFICATION
from calc.codes.common.beam_column.interaction import (
    AXIAL_TERM,
    INTERACTION_TITLE,
    Combined,
    Interaction,
    StressCase,
    axial_stress,
    on_one_line,
)
from calc.codes.ppbbg1987 import second_order
from calc.codes.ppbbg1987.compression import (
    basic_stress,
    omega_at,
)
from calc.codes.ppbbg1987.plates import least_plate_stress
from calc.codes.ppbbg1987.standard import AS_QUOTED, STANDARD
from calc.core.dimensions import MOMENT, STRESS, Area, Force, Modulus, Moment, Ratio, Stress
from calc.core.errors import InputError, MissingInput
from calc.core.formula import condition, formula, variant
from calc.core.text import Text
from calc.core.working import Unconfirmed, givens, heading, recording, under, unrecorded, warn
from calc.mechanics.column import Steel
from calc.mechanics.moment_diagram import MomentDiagram
from calc.sections import PlateKind, Section

_OMEGA = Text("Buckling factor about {axis}", "Faktor tekuk terhadap sumbu {axis}")
_ALONG = Text("Stability along the member", "Kestabilan sepanjang batang")
_SWAYING = Text("Stability in sway about {axis}", "Kestabilan terhadap goyangan pada sumbu {axis}")
_AT_THE_ENDS = Text("Stress at the ends", "Tegangan di ujung")
_FLANGE_STRESS = Text("Stress in the flange, and its limit", "Tegangan pada sayap dan batasnya")
_IN_THE_FLANGE = Text("The plate rule under the greatest stress", "Syarat lipat pada tegangan terbesar")
_IN_THE_WEB = Text("The plate rule in the web, with bending", "Syarat lipat pada badan, disertai lentur")
_WEB_STRESS = Text("Greatest axial stress in the web", "Tegangan aksial terbesar pada badan")
_EQUATIONS = ({"x": "eq. 5.3", "y": "eq. 5.9"}, {"x": "eq. 5.27", "y": "eq. 5.28"})
_NO_LEANING = Text(
    "The column is taken to hold up only its own load in sway about {axis}. If pin-ended columns lean on it, give "
    "P_stabilised.",
    "Pada goyangan terhadap sumbu {axis} kolom dianggap hanya menstabilkan bebannya sendiri. Jika ada kolom "
    "bersendi yang bersandar padanya, isikan P_stabilised.",
)
_BELOW_OWN_LOAD = Text(
    "This includes the column's own load, so it cannot be less than P.",
    "Nilai ini mencakup beban kolom itu sendiri, sehingga tidak boleh kurang dari P.",
)
_BELOW_THE_MIDDLE = Text(
    "The code's equivalent moment about {axis} is less than the moment at mid-length, which can be unsafe. "
    "Check the member also with its greatest moment as M{axis}.",
    "Momen ekuivalen menurut peraturan terhadap sumbu {axis} lebih kecil daripada momen di tengah batang, dan ini "
    "dapat tidak aman. Periksa juga batang dengan momen terbesarnya sebagai M{axis}.",
)
_SEPARATE_AXES = Text(
    "With bending about one axis the code checks buckling about the other separately. Taken together, as its "
    "biaxial equation takes them, they would exceed the allowable stress.",
    "Pada lentur satu sumbu, peraturan memeriksa tekuk terhadap sumbu lainnya secara terpisah. Jika digabungkan "
    "seperti pada persamaan dua sumbunya, tegangan izin akan terlampaui.",
)


@formula("u_P", AXIAL_TERM, basic="σ̄")
def axial_term(omega: Ratio, fa: Stress, basic: Stress) -> Ratio:
    return omega * fa / basic


@formula(
    "u_P",
    Text("Axial term, with the load that leans on the column", "Suku aksial, termasuk beban yang bersandar"),
    basic="σ̄",
)
def swaying_axial_term(omega: Ratio, P: Force, B: Ratio, V: Force, delta: Ratio, A: Area, basic: Stress) -> Ratio:
    return (omega * P + B * (V - P) * delta) / (A * basic)


@formula(
    "omega_max", Text("Buckling factor of the column as a whole", "Faktor tekuk kolom secara keseluruhan"), basic="σ̄"
)
def greatest_omega(basic: Stress, Fa: Stress) -> Ratio:
    return basic / Fa


@formula("M_eq", Text("Equivalent moment", "Momen ekuivalen"))
def equivalent_moment(beta: Ratio, M2: Moment) -> Moment:
    return beta * M2


@condition(
    Text(
        "The transverse load's moment, which opposes the end moment", "Momen beban melintang, yang melawan momen ujung"
    ),
    Text("left out", "diabaikan"),
    Text("counted", "diperhitungkan"),
)
def is_negligible(MD: Moment, M2: Moment) -> bool:
    return abs(MD) <= 2 * M2


@formula(
    "M_eq", Text("Equivalent moment, with the transverse load", "Momen ekuivalen, termasuk beban melintang"), "eq. 5.25"
)
def moment_with_transverse_load(beta: Ratio, M2: Moment, MD: Moment) -> Moment:
    return abs(beta * M2 + MD)


@formula("u_x", Text("Bending term about x", "Suku lentur terhadap sumbu x"), W="Wx", basic="σ̄")
def term_x(theta: Ratio, B: Ratio, M: Moment, W: Modulus, basic: Stress) -> Ratio:
    return theta * B * M / (W * basic)


term_y = variant(term_x, "u_y", Text("Bending term about y", "Suku lentur terhadap sumbu y"), W="Wy")


class _Bent(NamedTuple):
    """About one axis: the moments for the equations of stability and of stress, n/(n − 1), ω and δ."""

    equivalent: float = 0.0
    greatest: float = 0.0
    B: float = 1.0
    omega: float = 1.0
    delta: float = 0.0
    V: float = 0.0


def _transverse_moment(diagram: MomentDiagram) -> float:
    """MD, positive in the sense of the larger end moment. Of two equal ends, the one that it adds to counts."""
    MD, sense = diagram.at(0.5) - (diagram.start + diagram.end) / 2, diagram.start + diagram.end
    return abs(MD) if not sense else MD if sense > 0 else -MD


def _moments(plane: Plane) -> tuple[float, float]:
    beta, diagram = second_order.moment_factor(plane), plane.diagram
    larger = diagram.ends[1]
    if not diagram.has_transverse_load:
        return equivalent_moment(beta, larger), larger
    MD = _transverse_moment(diagram)
    givens(Text("With both ends pinned", "Dengan kedua ujung dianggap sendi"), ("MD", MD, MOMENT))
    if MD < 0 and plane.sway:
        return equivalent_moment(beta, plane.moment), plane.moment
    if MD < 0 and is_negligible(MD, larger):
        equivalent, greatest = equivalent_moment(beta, larger), plane.moment
    else:
        equivalent, greatest = moment_with_transverse_load(beta, larger, MD), max(abs(larger + MD), plane.moment)
    if MD < 0 and equivalent < abs(diagram.at(0.5)):
        warn(_BELOW_THE_MIDDLE.fill(axis=plane.axis))
    return equivalent, greatest


def falls_below_the_middle(plane: Plane) -> bool:
    """Whether the equivalent moment under a transverse load is less than the moment at mid-length."""
    with recording() as working:
        _moments(plane)
    return bool(working.warnings)


def _bent(plane: Plane, slenderness: float, A: float, steel: Steel, actions: Actions, as_in_1984: bool) -> _Bent:
    sways = plane.sway and not actions.second_order
    if not (plane.moment or (sways and plane.stabilised is not None)):
        with unrecorded():
            return _Bent(omega=omega_at(steel, slenderness))
    under(STANDARD)
    heading(_OMEGA.fill(axis=plane.axis), "4.1")
    omega = omega_at(steel, slenderness)
    under(AS_QUOTED)
    if actions.second_order:
        if plane.sway and plane.K is None and actions.P:
            raise MissingInput(NEEDS_SWAY_K.fill(axis=plane.axis), f"K{plane.axis}")
        return _Bent(plane.moment, plane.moment, omega=omega)
    heading(AMPLIFICATION.fill(axis=plane.axis), _EQUATIONS[sways][plane.axis])
    V = actions.P
    if sways:
        if plane.K is None:
            raise MissingInput(NEEDS_SWAY_K.fill(axis=plane.axis), f"K{plane.axis}")
        if plane.stabilised is None:
            warn(_NO_LEANING.fill(axis=plane.axis))
        elif plane.stabilised < actions.P:
            raise InputError(_BELOW_OWN_LOAD, "P_stabilised")
        V = plane.stabilised or V
    equivalent, greatest = _moments(plane) if plane.moment else (0.0, 0.0)
    if not (V and slenderness):
        return _Bent(equivalent=equivalent, greatest=greatest, omega=omega, V=V)
    sigma_E = second_order.euler_stress(steel.E, slenderness)
    B = second_order.growth(A, sigma_E, V, sway=sways, as_in_1984=as_in_1984)
    delta = second_order.bow_factor(omega, steel.Fy, sigma_E) if V > actions.P else 0.0
    return _Bent(equivalent=equivalent, greatest=greatest, B=B, omega=omega, delta=delta, V=V)


def _theta(plane: Plane, basic: float, kip: float, spans_diagram: bool) -> float:
    if not plane.moment:
        return 1.0
    if spans_diagram and not plane.diagram.has_transverse_load:
        return second_order.kip_factor(basic, kip, *plane.diagram.ends)
    return second_order.uniform_kip_factor(basic, kip)


def _plate_limit(section: Section, *, of_webs: bool) -> float:
    flat = (plate for plate in section.plates if plate.kind is not PlateKind.PIPE_WALL)
    plates = tuple(plate for plate in flat if (plate.kind is PlateKind.WEB) == of_webs)
    with unrecorded():
        return least_plate_stress(section._replace(plates=plates), 0.0) if plates else inf


def _plate_checks(section: Section, basic: float, basic_y: float, fa: float, Mx: float, My: float) -> list[Interaction]:
    """The plate rule limits the greatest stress, and that includes the bending."""
    checks, stresses = [], (fa, Mx / section.Sx, My / section.Sy)
    if (limit := _plate_limit(section, of_webs=False)) < basic:
        heading(_IN_THE_FLANGE, "eq. 4.32")
        givens(_FLANGE_STRESS, ("sigma_d", sum(stresses), STRESS), ("sigma_max", limit, STRESS))
        checks.append(on_one_line(*(stress / limit for stress in stresses)))
    if fa and (Mx or My) and (limit := _plate_limit(section, of_webs=True)) < basic:
        # The rule is for uniform stress. A straight line joins it to the basic stress, which holds in bending alone.
        heading(_IN_THE_WEB, Unconfirmed("eq. 4.32"))
        givens(_WEB_STRESS, ("sigma_max", limit, STRESS))
        checks.append(on_one_line(fa / limit, stresses[1] / basic, stresses[2] / basic_y))
    return checks


def combined_stresses(case: StressCase) -> Combined:
    """`Fb` is the kip stress and the allowable stress about y."""
    section, steel, slenderness, actions, Fa, Fb = (
        case.section,
        case.steel,
        case.slenderness,
        case.actions,
        case.Fa,
        case.Fb,
    )
    under(AS_QUOTED)
    heading(INTERACTION_TITLE, "eq. 5.13" if actions.P < 0 else "section 5.2")
    basic, fa = basic_stress(steel.Fy), axial_stress(abs(actions.P), section.A)
    theta = _theta(actions.x, basic, Fb[0], case.spans_diagram)
    basic_y = min(basic, Fb[1]) if actions.y.moment else basic

    def with_bending(axial: float, Mx: float, Bx: float, My: float, By: float, theta_y: float = 1.0) -> Interaction:
        about_x = term_x(theta, Bx, Mx, section.Sx, basic) if Mx else 0.0
        return on_one_line(axial, about_x, term_y(theta_y, By, My, section.Sy, basic_y) if My else 0.0)

    equations = []
    if actions.P < 0:
        Mx, My = actions.x.moment, actions.y.moment
        equations.append(with_bending(axial_term(1, fa, basic), Mx, 1, My, 1))
        if not (actions.x.stabilised or actions.y.stabilised):
            equations += _plate_checks(section, basic, basic_y, 0.0, Mx, My)
            under(STANDARD)
            return Combined(max(equations), {"theta": theta})
        # The columns that lean on this one still sway it. Its own tension is given no credit.
        actions, fa = actions._replace(P=0.0), 0.0

    x = _bent(actions.x, slenderness.x, section.A, steel, actions, case.as_in_1984)
    y = _bent(actions.y, slenderness.y, section.A, steel, actions, case.as_in_1984)
    if inf in (x.B, y.B):
        return Combined(None, unmet=(UNSTABLE.fill(axis="x" if inf == x.B else "y"),))
    planes, bending = ((actions.x, x), (actions.y, y)), (x.equivalent, x.B, y.equivalent, y.B)
    transverse = any(plane.diagram.has_transverse_load for plane, _ in planes)
    sways = any(plane.sway for plane, _ in planes) and not actions.second_order
    if sways:
        for plane, bent in planes:
            heading(_SWAYING.fill(axis=plane.axis), _EQUATIONS[True][plane.axis])
            leaning = (actions.P, bent.B, bent.V, bent.delta, section.A)
            axial = swaying_axial_term(bent.omega, *leaning, basic) if bent.delta else axial_term(bent.omega, fa, basic)
            equations.append(with_bending(axial, *bending, theta))
        if basic / Fa > max(x.omega, y.omega) * (1 + 1e-9):
            # Twisting or a thin plate limits the axial stress more than buckling about either axis does.
            heading(_ALONG, "eq. 5.27")
            equations.append(with_bending(axial_term(greatest_omega(basic, Fa), fa, basic), *bending, theta))
    elif transverse or (x.greatest and y.greatest):
        heading(_ALONG, "eq. 5.25" if transverse else "eq. 5.12")
        equations.append(with_bending(axial_term(greatest_omega(basic, Fa), fa, basic), *bending))
    else:
        heading(_ALONG, "eq. 5.9" if y.greatest else "eq. 5.3")
        equations.append(with_bending(axial_term((y if y.greatest else x).omega, fa, basic), *bending))
        if equations[0].ratio <= 1 < fa / Fa + sum(equations[0].shares[1:]) and fa <= Fa:
            warn(_SEPARATE_AXES)
    heading(_AT_THE_ENDS, "eq. 5.26" if transverse else "eq. 5.29" if sways else "eq. 5.13")
    equations.append(with_bending(axial_term(1, fa, basic), x.greatest, 1, y.greatest, y.B if transverse else 1))
    Mx, My = (max(bent.greatest, bent.B * bent.equivalent) for bent in (x, y))
    equations += _plate_checks(section, basic, basic_y, fa, Mx, My)
    under(STANDARD)
    return Combined(max(equations), {"theta": theta})
