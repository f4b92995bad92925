"""The inputs of `compare`: those of the single checks, with every load in two parts at service level."""

from dataclasses import replace
from typing import Any, NamedTuple

from calc.calculators.declaration import Choice, Input, Number, Values
from calc.calculators.doubts.confirmed import CONFIRMED
from calc.calculators.inputs import member, moments, single_angle, span, wall
from calc.calculators.members import beam_column
from calc.codes.registry import CODES
from calc.core.errors import InputError
from calc.core.text import Text
from calc.design.comparison import Basis
from calc.sections import Pipe, Tube

_DEAD = Text("{load}: dead", "{load}: beban mati")
_LIVE = Text("{load}: live", "{load}: beban hidup")
_SERVICE = Text("At service level, with no load factor.", "Beban layan, tanpa faktor beban.")
_ENDS = Text(
    "At service level. Ends of the same sign mean single curvature.",
    "Beban layan. Tanda yang sama di kedua ujung berarti kelengkungan tunggal.",
)


class ServiceLoad(NamedTuple):
    """`name` is that of the single check's input, which gets a combination of the two parts."""

    name: str
    dead: Number
    live: Number


def _in_two_parts(whole: Number, **changes: Any) -> ServiceLoad:
    part = replace(replace(whole, help=_SERVICE, hint=None, applies=None, fallback=None), **changes)
    dead = replace(part, name=f"{whole.name}_dead", label=_DEAD.fill(load=whole.label))
    return ServiceLoad(whole.name, dead, replace(part, name=f"{whole.name}_live", label=_LIVE.fill(load=whole.label)))


def _sways(values: Values) -> bool:
    return "sway" in (values[moments.FRAME], values[moments.FRAME_Y])


def _has_wall(values: Values) -> bool:
    return isinstance(values[member.SECTION].shape, Tube | Pipe) and not values[member.SECTION].tabulated


CODE = replace(member.CODE, label=Text("First code", "Peraturan pertama"))
OTHER_CODE = replace(
    member.CODE,
    name="other_code",
    label=Text("Second code", "Peraturan kedua"),
    default="sni1729-2002",
    help=Text(
        "Every code is checked. These two are the ones whose crossing is found.",
        "Semua peraturan diperiksa. Titik potong dicari untuk kedua peraturan ini.",
    ),
)
OTHER_METHOD = replace(
    member.METHOD,
    name="other_method",
    label=Text("Its method", "Metodenya"),
    fallback=lambda values: CODES[values[OTHER_CODE]].method(),
    applies=lambda values: len(CODES[values[OTHER_CODE]].methods) > 1,
    check=lambda method, values: _basis(values, OTHER_CODE, method),
)

AXIAL = _in_two_parts(member.P)
_X, _Y = moments.ABOUT_X, moments.ABOUT_Y
BENDING = (
    *(_in_two_parts(end, help=_ENDS) for end in (_X.start, _X.end)),
    *(_in_two_parts(end, help=_ENDS, advanced=True) for end in (_Y.start, _Y.end)),
    *(_in_two_parts(load, advanced=True) for load in (_X.M, _X.middle, _Y.M, _Y.middle, beam_column.V, beam_column.VY)),
)
_OF_THE_STOREY = tuple(_in_two_parts(load, applies=_sways) for load in (moments.P_STORY, beam_column.STABILISED))
LOADS = (AXIAL, *BENDING, *_OF_THE_STOREY)

_MEMBER: tuple[Input[Any], ...] = (
    member.SECTION,
    member.GRADE,
    *(replace(each, fallback=None) for each in (member.FY, member.E, member.G)),
    replace(wall.WALL, applies=_has_wall),
    single_angle.CONNECTED_LEG,
    single_angle.TRUSS,
    *member.BRACED_LENGTH_INPUTS,
)
_FRAME: tuple[Input[Any], ...] = (
    moments.FRAME,
    moments.FRAME_Y,
    beam_column.LB,
    *(replace(each, applies=None, advanced=True) for each in (beam_column.CB, _X.Cm, _Y.Cm, *span.KIP_INPUTS)),
    *(
        replace(each, applies=_sways, advanced=True)
        for axis in (_X, _Y)
        for each in (axis.Pe_story, axis.H, axis.drift)
    ),
)
# Each check settles these for itself, and sets aside those that have no part under its code.
PASSED_ON = (*_MEMBER, *_FRAME, CONFIRMED)
INPUTS = (
    CODE,
    member.METHOD,
    OTHER_CODE,
    OTHER_METHOD,
    *_MEMBER,
    *(part for load in (AXIAL, *BENDING) for part in (load.dead, load.live)),
    *_FRAME,
    *(part for load in _OF_THE_STOREY for part in (load.dead, load.live)),
    CONFIRMED,
)


def _basis(values: Values, choice: Choice, method: str | None) -> Basis:
    code = CODES[values[choice]]
    try:
        return Basis(code, code.method(method))
    except InputError as error:
        error.field = ""  # The input that is being read, which need not be the one called method.
        raise


def chosen_bases(values: Values) -> tuple[Basis, Basis]:
    return _basis(values, CODE, values.get(member.METHOD)), _basis(values, OTHER_CODE, values.get(OTHER_METHOD))
