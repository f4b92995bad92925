"""Flat lacing bars on two faces, and the tie plates at their ends."""

from collections.abc import Callable
from math import atan2, degrees, radians, sin, sqrt

from calc.codes.common.built_up.ties import TieRules, Ties, tie_shear
from calc.codes.common.strength import NOT_SATISFIED, SATISFIED, Strength
from calc.core.dimensions import ANGLE, SIZE, Degrees, Force, Quantity, Ratio, Size, Utilisation
from calc.core.formula import condition, formula
from calc.core.text import Term, Text
from calc.core.working import assume, givens, remark, unrecorded, warn
from calc.mechanics.column import Slenderness
from calc.sections import Bar, Section

LACING_BAR = Term("lacing-bar", Text("Buckling of a lacing bar", "Tekuk batang diagonal"))

_WIDEST_FOR_SINGLE_FLATS = 380.0

_INCLINATION = Text("Angle of the lacing to the member's axis", "Sudut batang diagonal terhadap sumbu batang")
_TOO_FLAT = Text(
    "The lacing lies at {angle} to the axis. At least {advised} is advised.",
    "Batang diagonal bersudut {angle} terhadap sumbu batang. Dianjurkan sedikitnya {advised}.",
)
_TOO_WIDE = Text(
    "With more than 380 mm between the lines of welds or bolts, double lacing or angles are advised.",
    "Jika jarak antarbaris las atau baut melebihi 380 mm, dianjurkan diagonal ganda atau profil siku.",
)
_TOO_SLENDER = Text(
    "A lacing bar is more slender than the limit of {limit}.", "Kelangsingan batang diagonal melebihi batas {limit}."
)
_JOINED = Text(
    "The crossed bars are joined where they meet.", "Batang diagonal yang bersilang disambung di titik potongnya."
)
_POSTS = Text(
    "The posts are of the same bar. They are shorter and carry less, so they do not govern.",
    "Batang horizontal memakai ukuran yang sama. Batang ini lebih pendek dan gayanya lebih kecil, sehingga "
    "tidak menentukan.",
)
_END_PLATES_ASSUMED = Text(
    "Each end has tie plates at least {length} long and {thickness} thick.",
    "Setiap ujung diberi pelat pengikat dengan panjang sedikitnya {length} dan tebal sedikitnya {thickness}.",
)
_END_PLATES_SMALL = Text(
    "The end tie plates must be at least {length} long and {thickness} thick.",
    "Pelat pengikat ujung harus sedikitnya sepanjang {length} dan setebal {thickness}.",
)


@formula("Ld", Text("Length of a bar between its fixings", "Panjang batang di antara alat sambungnya"))
def bar_length(b: Size, theta: Degrees) -> Size:
    return b / sin(radians(theta))


@formula("lambda_d", Text("Slenderness of a lacing bar", "Kelangsingan batang diagonal"))
def bar_slenderness(K: Ratio, Ld: Size, td: Size) -> Ratio:
    return K * Ld * sqrt(12) / td


@condition(Text("Limit for lacing", "Batas untuk batang diagonal"), SATISFIED, NOT_SATISFIED)
def is_within_limit(lambda_d: Ratio, lambda_max: Ratio) -> bool:
    return lambda_d <= lambda_max


@formula("Pd", Text("Force in one lacing bar", "Gaya pada satu batang diagonal"))
def bar_force(V: Force, z: Ratio, theta: Degrees) -> Force:
    return V / (z * sin(radians(theta)))


@formula("u_d", LACING_BAR.label)
def bar_ratio(Pd: Force, Pc: Force) -> Utilisation:
    return Pd / Pc


@formula("t_min", Text("Least thickness of a tie plate", "Tebal minimum pelat pengikat"))
def least_plate_thickness(b: Size) -> Size:
    return b / 50


@condition(Text("Thickness of the tie plates", "Tebal pelat pengikat"), SATISFIED, NOT_SATISFIED)
def plate_is_thick_enough(tp: Size, t_min: Size) -> bool:
    return tp >= t_min


@condition(Text("Length of the tie plates", "Panjang pelat pengikat"), SATISFIED, NOT_SATISFIED)
def plate_is_long_enough(Lp: Size, b: Size) -> bool:
    return Lp >= b


def check_end_plates(end_plate: tuple[float, float] | None, span: float) -> tuple[Text, ...]:
    t_min = least_plate_thickness(span)
    least = {"length": Quantity(span, SIZE), "thickness": Quantity(t_min, SIZE)}
    if end_plate is None:
        assume(_END_PLATES_ASSUMED.fill(**least))
        return ()
    checks = plate_is_long_enough(end_plate[0], span), plate_is_thick_enough(end_plate[1], t_min)
    return () if all(checks) else (_END_PLATES_SMALL.fill(**least),)


def check_bar(
    ties: Ties,
    step: float,
    h: float,
    P: float,
    rules: TieRules,
    strength_of: Callable[[Section, Slenderness], Strength],
) -> tuple[float, tuple[Text, ...]]:
    """The ratio of one bar on a face `h` wide under the load P, and what is unmet."""
    is_double, span, theta = ties.kind == "double-lacing", max(ties.span or h, h), degrees(atan2(h, step))
    givens(_INCLINATION, ("theta", theta, ANGLE))
    is_aisc = not rules.has_ideal_slenderness
    advised = 45 if is_double else 60
    if is_aisc and theta < advised - 1e-6:
        warn(_TOO_FLAT.fill(angle=Quantity(theta, ANGLE, 3), advised=Quantity(advised, ANGLE)))
    if is_aisc and not is_double and span > _WIDEST_FOR_SINGLE_FLATS:
        warn(_TOO_WIDE)
    if is_double:
        assume(_JOINED)
    if ties.posts:
        remark(_POSTS)

    thinner, wider = sorted((ties.thickness, ties.width))
    slenderness = bar_slenderness(0.7 if is_aisc and is_double else 1, bar_length(span, theta), thinner)
    limit = 140 if is_aisc and not is_double else 200
    unmet = () if is_within_limit(slenderness, limit) else (_TOO_SLENDER.fill(limit=str(limit)),)
    force = bar_force(tie_shear(P), 4 if is_double else 2, theta)
    with unrecorded():
        bar = Bar(wider, thinner).section()
    capacity = strength_of(bar, Slenderness(slenderness * thinner / wider, slenderness)).capacity
    rules.heading(LACING_BAR.label, rules.lacing_clause)
    return bar_ratio(force, capacity), unmet
