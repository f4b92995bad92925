"""The shear strength of a section, to any of the codes."""

from math import inf

from calc.codes.common.bending import BendingAxis, Shear
from calc.codes.common.rules import ShearCase
from calc.codes.common.strength import Method
from calc.codes.registry import Code
from calc.core.errors import InputError
from calc.core.text import Text
from calc.core.working import assume, under, warn
from calc.mechanics.column import Slenderness, Steel, require_sound
from calc.sections import Channel, IShape, KingCross, MonoI, Section

_NO_TENSION_FIELD = Text(
    "The shear strength counts no tension field action, and the web has no openings.",
    "Kekuatan geser tidak memperhitungkan aksi medan tarik, dan badan dianggap tanpa bukaan.",
)
_ONE_WEB = Text(
    "In shear only the king cross's web along the force is counted, with no help from the flanges or the other web. "
    "The welds at the crossing are not checked.",
    "Untuk geser hanya badan king cross yang searah gaya yang dihitung, tanpa bantuan sayap atau badan yang lain. "
    "Las pada persilangan tidak diperiksa.",
)
_STIFFENERS_IGNORED = Text(
    "The stiffeners are ignored: they count only on the web of an I or a channel, and not under PPBBG 1987.",
    "Pengaku diabaikan: pengaku hanya diperhitungkan pada badan profil I atau kanal, dan tidak menurut PPBBG 1987.",
)
_NOT_POSITIVE = Text("It must be greater than zero.", "Nilainya harus lebih besar dari nol.")


def takes_stiffeners(code: Code, section: Section, axis: BendingAxis) -> bool:
    return code.shear.takes_stiffeners and axis == "x" and isinstance(section.shape, IShape | Channel | MonoI)


def shear_strength(
    code: Code,
    section: Section,
    steel: Steel,
    axis: BendingAxis,
    method: Method,
    stiffener_spacing: float | None = None,
    Lv: float | None = None,
) -> Shear:
    """The available strength in N, for the shear that goes with bending about `axis`.

    `stiffener_spacing` is the clear distance. `Lv`, from the greatest shear to zero shear, is for a thin pipe.
    """
    require_sound(steel, Slenderness(0.0, 0.0, 0.0))
    for field, length in (("a", stiffener_spacing), ("Lv", Lv)):
        if length is not None and not 0 < length < inf:
            raise InputError(_NOT_POSITIVE, field)
    under(code.standard)
    assume(_NO_TENSION_FIELD)
    if isinstance(section.shape, KingCross):
        assume(_ONE_WEB)
    if stiffener_spacing and not takes_stiffeners(code, section, axis):
        warn(_STIFFENERS_IGNORED)
        stiffener_spacing = None
    method, section = code.method(method), code.as_designed(section)
    case = ShearCase(section=section, steel=steel, axis=axis, method=method, spacing=stiffener_spacing, Lv=Lv)
    return code.shear.strength(case)
