"""The plates of a section that lie along the shear force, and so carry it."""

from enum import Enum, auto
from typing import NamedTuple

from calc.codes.common.bending import BendingAxis
from calc.core.errors import NotCovered
from calc.core.text import Text
from calc.sections import Angle, Box, Channel, IShape, KingCross, MonoI, Section, Tee, Tube

_NO_RULE = Text(
    "Shear is not covered for {section} about {axis} under this code: no rule for this shape is implemented.",
    "Geser {section} terhadap sumbu {axis} tidak dicakup menurut peraturan ini: aturannya belum tersedia.",
)


class Role(Enum):
    WEB = auto()
    CROSSED_WEB = auto()
    WALL = auto()
    FLANGE = auto()
    STEM = auto()
    LEG = auto()


class Panel(NamedTuple):
    """`n` equal plates, `d` overall and `t` thick. `h` is the width that buckles, and `h_to_face` ignores fillets."""

    role: Role
    n: int
    d: float
    t: float
    h: float
    h_to_face: float


def no_shear_rule(section: Section, axis: BendingAxis) -> NotCovered:
    return NotCovered(_NO_RULE.fill(section=section.name, axis=axis), "section")


def _outstand(role: Role, n: int, d: float, t: float, h: float) -> Panel:
    return Panel(role=role, n=n, d=d, t=t, h=h, h_to_face=h)


def _web(role: Role, shape: IShape | Channel | MonoI) -> Panel:
    web = shape.plates()[-1]
    return Panel(role=role, n=1, d=shape.d, t=shape.tw, h=web.b, h_to_face=web.b_to_face)


def shear_panels(section: Section, axis: BendingAxis) -> tuple[Panel, ...]:
    """There are two only for the unequal flanges of a monosymmetric I."""
    match section.shape, axis:
        case ((IShape() | Channel() | MonoI()) as shape, "x"):
            return (_web(Role.WEB, shape),)
        case (KingCross() as cross, _):
            return (_web(Role.CROSSED_WEB, cross.parent),)
        case (Tube(d, b, t), _):
            side = d if axis == "x" else b
            return (Panel(role=Role.WALL, n=2, d=side, t=t, h=side - 3 * t, h_to_face=side - 2 * t),)
        case (Box(d, b, tw, tf), _):
            side, t, across = (d, tw, tf) if axis == "x" else (b, tf, tw)
            return (Panel(role=Role.WALL, n=2, d=side, t=t, h=side - 2 * across, h_to_face=side - 2 * across),)
        case (IShape(bf=bf, tf=tf), "y"):
            return (_outstand(Role.FLANGE, 2, bf, tf, bf / 2),)
        case (Channel(bf=bf, tf=tf), "y"):
            return (_outstand(Role.FLANGE, 2, bf, tf, bf),)
        case (MonoI(bf=bf, tf=tf, bf2=bf2, tf2=tf2), "y"):
            return _outstand(Role.FLANGE, 1, bf, tf, bf / 2), _outstand(Role.FLANGE, 1, bf2, tf2, bf2 / 2)
        case (Tee(d, bf, tw, tf), _):
            return (_outstand(Role.STEM, 1, d, tw, d) if axis == "x" else _outstand(Role.FLANGE, 1, bf, tf, bf / 2),)
        case (Angle(d, b, t), _):
            leg = d if axis == "x" else b
            return (_outstand(Role.LEG, 1, leg, t, leg),)
    raise no_shear_rule(section, axis)
