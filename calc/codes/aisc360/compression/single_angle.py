"""E5: a single angle loaded through one leg, whose eccentricity is allowed for by an effective slenderness."""

from math import sqrt
from typing import Literal

from calc.codes.aisc360.editions import SNI1729_2020, Edition
from calc.codes.common.strength import SLENDERNESS_LIMIT
from calc.core.dimensions import Length, Quantity, Ratio, Size, Stress
from calc.core.errors import NotCovered
from calc.core.formula import condition, formula
from calc.core.text import Text
from calc.core.working import assume, heading, remark
from calc.mechanics.column import Steel
from calc.sections import Angle, Section

Leg = Literal["long", "short"]
Truss = Literal["planar", "space"]

GREATEST_LEG_RATIO = 1.7

_TITLE = Text("Single angle loaded through one leg", "Siku tunggal yang dibebani melalui satu kaki")
_EFFECTIVE = Text("Effective slenderness", "Kelangsingan efektif")
_WITH_SHORT_LEG = Text("With the short leg connected", "Dengan kaki pendek yang disambung")
_RANGE = Text("Range", "Daerah")
_SHORT, _LONG = Text("a short member", "batang pendek"), Text("a long member", "batang panjang")
_CONDITIONS = Text(
    "The angle is loaded through the same leg at both ends, by welds or at least two bolts, with no load across it. "
    "In a truss, the web members beside it are on the same side of the gusset or chord.",
    "Siku dibebani melalui kaki yang sama di kedua ujung, dengan las atau sedikitnya dua baut, tanpa beban melintang. "
    "Pada rangka batang, batang di sebelahnya dipasang pada sisi pelat buhul atau kord yang sama.",
)
_LEGS_TOO_UNEQUAL = Text(
    "E5 covers legs whose ratio is below 1.7. This angle must be checked for axial force with bending (chapter H).",
    "E5 hanya mencakup rasio kaki di bawah 1,7. Siku ini harus diperiksa terhadap gaya aksial dan lentur (bab H).",
)
_TOO_LONG = Text(
    "E5 covers an effective slenderness up to 200, and this angle has {found}. Shorten it or choose a larger one.",
    "E5 mencakup kelangsingan efektif sampai 200, sedangkan siku ini {found}. Perpendek atau perbesar sikunya.",
)
_EXEMPT_2005 = Text(
    "This edition does not ask for it in a single angle.", "Edisi ini tidak mensyaratkannya pada siku tunggal."
)


@formula("L / ra", Text("About the axis parallel to the connected leg", "Terhadap sumbu sejajar kaki yang disambung"))
def geometric_slenderness(L: Length, ra: Size) -> Ratio:
    return L / ra


@condition(_RANGE, _SHORT, _LONG, ratio="L / ra")
def is_short_in_planar_truss(ratio: Ratio) -> bool:
    return ratio <= 80


@formula("Lc / r", _EFFECTIVE, ratio="L / ra")
def planar_short(ratio: Ratio) -> Ratio:
    return 72 + 0.75 * ratio


@formula("Lc / r", _EFFECTIVE, ratio="L / ra")
def planar_long(ratio: Ratio) -> Ratio:
    return 32 + 1.25 * ratio


@formula("Lc / r", _WITH_SHORT_LEG, effective="Lc / r")
def planar_short_leg(effective: Ratio, bl: Size, bs: Size, L: Length, rz: Size) -> Ratio:
    return max(effective + 4 * ((bl / bs) ** 2 - 1), 0.95 * L / rz)


@condition(_RANGE, _SHORT, _LONG, ratio="L / ra")
def is_short_in_space_truss(ratio: Ratio) -> bool:
    return ratio <= 75


@formula("Lc / r", _EFFECTIVE, ratio="L / ra")
def space_short(ratio: Ratio) -> Ratio:
    return 60 + 0.8 * ratio


@formula("Lc / r", _EFFECTIVE, ratio="L / ra")
def space_long(ratio: Ratio) -> Ratio:
    return 45 + ratio


@formula("Lc / r", _WITH_SHORT_LEG, effective="Lc / r")
def space_short_leg(effective: Ratio, bl: Size, bs: Size, L: Length, rz: Size) -> Ratio:
    return max(effective + 6 * ((bl / bs) ** 2 - 1), 0.82 * L / rz)


_TWISTING = (
    Text("Whether twisting must be checked", "Perlu tidaknya memeriksa puntir"),
    Text("it must", "perlu"),
    Text("it need not", "tidak perlu"),
)


@condition(*_TWISTING, "E5")
def leg_is_thin_2010(b: Size, t: Size) -> bool:
    return b / t > 20


@condition(*_TWISTING, "E5")
def leg_is_thin(b: Size, t: Size, E: Stress, Fy: Stress) -> bool:
    return b / t > 0.71 * sqrt(E / Fy)


def twisting_required(angle: Angle, steel: Steel, edition: Edition) -> bool:
    if not edition.checks_thin_angles_for_twisting:
        remark(_EXEMPT_2005)
        return False
    if not edition.thin_angle_depends_on_steel:
        return leg_is_thin_2010(angle.d, angle.t)
    return leg_is_thin(angle.d, angle.t, steel.E, steel.Fy)


def effective_slenderness(section: Section, L: float, leg: Leg, truss: Truss, edition: Edition = SNI1729_2020) -> float:
    """`L` is between the work points. The long leg of `section` is upright, so it is parallel to y."""
    angle = section.shape
    assert isinstance(angle, Angle)
    if angle.d / angle.b >= GREATEST_LEG_RATIO:
        raise NotCovered(_LEGS_TOO_UNEQUAL, "connected_leg")
    heading(_TITLE, edition.single_angle_clause)
    assume(_CONDITIONS)
    ratio = geometric_slenderness(L, section.ry if leg == "long" else section.rx)
    if truss == "planar":
        effective = planar_short(ratio) if is_short_in_planar_truss(ratio) else planar_long(ratio)
    else:
        effective = space_short(ratio) if is_short_in_space_truss(ratio) else space_long(ratio)
    if leg == "short" and angle.d > angle.b:
        effective = (planar_short_leg if truss == "planar" else space_short_leg)(
            effective, angle.d, angle.b, L, section.rz
        )
    if effective > SLENDERNESS_LIMIT:
        raise NotCovered(_TOO_LONG.fill(found=Quantity(effective)), "L")
    return effective
