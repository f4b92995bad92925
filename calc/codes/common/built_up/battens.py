"""Battens on two faces, as a rigid frame that bends about the middle of each panel and each batten."""

from calc.codes.common.built_up.lacing import least_plate_thickness, plate_is_thick_enough
from calc.codes.common.built_up.ties import TieRules, Ties, tie_shear
from calc.codes.common.strength import NOT_SATISFIED, SATISFIED
from calc.core.dimensions import Area, Force, Inertia, Length, Modulus, Moment, Ratio, Size, Stress, Utilisation
from calc.core.errors import InputError
from calc.core.formula import condition, formula, variant
from calc.core.text import Term, Text
from calc.core.working import NO_STANDARD, heading, under
from calc.sections.built_up import BuiltUp

BATTEN_BENDING = Term("batten-bending", Text("Bending of a batten", "Lentur pelat kopel"))
BATTEN_SHEAR = Term("batten-shear", Text("Shear in a batten", "Geser pelat kopel"))
CHORD = Term("chord", Text("The chord between battens", "Profil di antara pelat kopel"))
IDEAL_BUCKLING = Term("ideal-slenderness", Text("Buckling at the ideal slenderness", "Tekuk pada kelangsingan ideal"))

_TOO_FLEXIBLE = Text(
    "The battens are not stiff enough. Make them wider or thicker.",
    "Pelat kopel kurang kaku. Perlebar atau pertebal pelatnya.",
)
_THICKNESS = Text(
    "Thickness of a batten, held to AISC's rule for tie plates",
    "Tebal pelat kopel, mengikuti ketentuan AISC untuk pelat pengikat",
)
_TOO_THIN = Text(
    "The battens could buckle: they are thinner than 1/50 of the distance between their lines of welds or bolts.",
    "Pelat kopel dapat menekuk: tebalnya kurang dari 1/50 jarak antarbaris las atau bautnya.",
)
_OVERLAP = Text("Battens this wide would overlap each other.", "Pelat kopel selebar ini akan saling tumpang.")


@formula("Ip", Text("Inertia of the battens on both faces", "Momen inersia pelat kopel pada kedua sisi"))
def batten_inertia(tp: Size, bp: Size) -> Inertia:
    return 2 * tp * bp**3 / 12


@formula("I_req", Text("Least inertia, from Ip/h ≥ 10 I1/a", "Inersia minimum, dari Ip/h ≥ 10 I1/a"))
def required_inertia(I1: Inertia, h: Size, a: Length) -> Inertia:
    return 10 * I1 * h / a


@condition(Text("Stiffness of the battens", "Kekakuan pelat kopel"), SATISFIED, NOT_SATISFIED)
def is_stiff_enough(Ip: Inertia, I_req: Inertia) -> bool:
    return Ip >= I_req


@formula("T", Text("Shear in one batten", "Gaya geser pada satu pelat kopel"))
def batten_force(V: Force, a: Length, h: Size) -> Force:
    return V * a / (2 * h)


@formula("Mb", Text("Moment at the end of a batten", "Momen di ujung pelat kopel"))
def batten_moment(T: Force, h: Size) -> Moment:
    return T * h / 2


@formula("u_b", BATTEN_BENDING.label, share="k")
def bending_ratio(Mb: Moment, tp: Size, bp: Size, share: Ratio, Fy: Stress) -> Utilisation:
    return 6 * Mb / (tp * bp**2 * share * Fy)


@formula("u_v", BATTEN_SHEAR.label, share="kv")
def shear_ratio(T: Force, tp: Size, bp: Size, share: Ratio, Fy: Stress) -> Utilisation:
    return 1.5 * T / (tp * bp * share * Fy)


@formula("M1", Text("Moment in one part, at the edge of a batten", "Momen pada satu profil, di tepi pelat kopel"))
def chord_moment_at_edge(V: Force, n: Ratio, a: Length, bp: Size) -> Moment:
    return V * (a - bp) / (2 * n)


@formula("M1", Text("Moment in one part, at a batten", "Momen pada satu profil, di pelat kopel"))
def chord_moment(V: Force, n: Ratio, a: Length) -> Moment:
    return V * a / (2 * n)


@formula("f_0", Text("Available stress with no member buckling", "Tegangan tersedia tanpa tekuk batang"), stub="P_0")
def stub_stress(stub: Force, A: Area) -> Stress:
    return stub / A


@formula("u_c", CHORD.label, modulus="S1", available="f_0")
def elastic_chord_ratio(P: Force, A: Area, M1: Moment, modulus: Modulus, available: Stress) -> Utilisation:
    return (P / A + M1 / modulus) / available


plastic_chord_ratio = variant(elastic_chord_ratio, modulus="Z1")


@formula("u_i", IDEAL_BUCKLING.label)
def ideal_ratio(P: Force, P_i: Force) -> Utilisation:
    return P / P_i


def check_battens(
    shape: BuiltUp, ties: Ties, a: float, Fy: float, stub: float, P: float, rules: TieRules
) -> tuple[dict[Term, float], tuple[Text, ...]]:
    """The ratios under the load P, and what is unmet. Of two spacings, each check takes the worse.

    `stub` is the member's capacity at zero length, so that slender plates weaken the chords too.
    """
    part, n, tp, bp = shape.part, shape.parts, ties.thickness, ties.width
    if bp >= a:
        raise InputError(_OVERLAP, "tie_width")
    widest, narrowest = max(shape.h, shape.hy), min(shape.h, shape.hy or shape.h)
    is_stiff = is_stiff_enough(batten_inertia(tp, bp), required_inertia(n / 2 * shape.part_inertias[1], widest, a))

    V = tie_shear(P)
    T = batten_force(V, a, narrowest)
    ratios = {
        BATTEN_BENDING: bending_ratio(batten_moment(T, narrowest), tp, bp, rules.normal, Fy),
        BATTEN_SHEAR: shear_ratio(T, tp, bp, rules.shear, Fy),
    }
    M1 = chord_moment_at_edge(V, n, a, bp) if ties.connectors == "welded" else chord_moment(V, n, a)
    ratio, modulus = (
        (elastic_chord_ratio, part.Sy) if rules.is_elastic else (plastic_chord_ratio, min(part.Zy, 1.5 * part.Sy))
    )
    ratios[CHORD] = ratio(P, n * part.A, M1, modulus, stub_stress(stub, n * part.A))

    # The stresses above hold only for a plate that does not buckle.
    under(NO_STANDARD)
    heading(_THICKNESS)
    is_thick = plate_is_thick_enough(tp, least_plate_thickness(ties.span or widest))
    return ratios, tuple(cause for cause, is_met in ((_TOO_FLEXIBLE, is_stiff), (_TOO_THIN, is_thick)) if not is_met)
