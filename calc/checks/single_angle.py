"""How a single angle takes its load: at its centroid, or through one leg."""

from calc.codes.registry import Code
from calc.core.conditions import Answer, Changes, Question
from calc.core.errors import MissingInput, NotCovered
from calc.core.text import Text
from calc.core.working import warn
from calc.sections import Angle, Section

_TAKEN_AS_CONCENTRIC = Text(
    "The angle is taken as loaded at its centroid. One that is connected by a single leg can be much weaker: "
    "give connected_leg.",
    "Siku dianggap dibebani di titik beratnya. Siku yang disambung pada satu kaki dapat jauh lebih lemah: "
    "isikan connected_leg.",
)
_WHICH_LEG = Text("Say which leg is connected.", "Tentukan kaki mana yang disambung.")
_NO_RULE = Text(
    "{code} has no shortcut for an angle loaded through one leg: it needs a check for axial force with bending about "
    "both principal axes, which is not implemented. SNI 1729:2020 and AISC 360 have one (E5).",
    "{code} tidak memiliki cara ringkas untuk siku yang dibebani melalui satu kaki: diperlukan pemeriksaan gaya aksial "
    "dan lentur terhadap kedua sumbu utama, yang tidak tersedia di sini. SNI 1729:2020 dan AISC 360 memilikinya (E5).",
)
_AT_THE_CENTROID = Text(
    "the angle is loaded at its centroid, not through one leg",
    "siku dibebani di titik beratnya, bukan melalui satu kaki",
)
_CONCENTRIC = Answer(Text("At its centroid", "Di titik berat"), {"connected_leg": "concentric"})
_THROUGH_ONE = {"long": Text("Through one leg", "Melalui satu kaki")}
_THROUGH_EITHER = {
    "long": Text("Through the long leg", "Melalui kaki panjang"),
    "short": Text("Through the short leg", "Melalui kaki pendek"),
}


def slenderness_through_one_leg(code: Code, section: Section, length: float, leg: str, truss: str) -> float:
    """E5's effective slenderness, or zero for any member that is loaded at its centroid. Empty means not stated."""
    if not isinstance(section.shape, Angle) or leg == "concentric":
        return 0.0
    if not (leg or truss):
        warn(_TAKEN_AS_CONCENTRIC)
        return 0.0
    if not leg and section.shape.d != section.shape.b:
        raise MissingInput(_WHICH_LEG, "connected_leg")
    if not code.single_angle:
        raise NotCovered(_NO_RULE.fill(code=code.name), "connected_leg")
    return code.single_angle(
        section, length, "short" if leg == "short" else "long", "space" if truss == "space" else "planar"
    )


def leg_questions(section: Section, leg: str, truss: str, also: Changes | None = None) -> list[Question]:
    """`also` goes with the adverse answers."""
    if not isinstance(section.shape, Angle) or leg or truss:
        return []
    legs = _THROUGH_ONE if section.shape.d == section.shape.b else _THROUGH_EITHER
    answers = (Answer(label, {"connected_leg": each, **(also or {})}) for each, label in legs.items())
    return [Question(_AT_THE_CENTROID, _CONCENTRIC, answer) for answer in answers]
