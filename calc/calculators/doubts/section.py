"""Doubts about the section and its steel."""

from collections.abc import Iterator

from calc.calculators.declaration import Doubt, Values
from calc.calculators.declaration.doubts import Results, as_link
from calc.calculators.doubts.confirmed import CONFIRMED
from calc.calculators.inputs import member, single_angle, wall
from calc.checks.single_angle import leg_questions
from calc.checks.wall import WALL_IS_TRUE
from calc.codes.grades import stress_if_thick_steel_is_weaker
from calc.core.conditions import Answer, Question
from calc.core.text import Text

_FY_HOLDS = Text(
    "the steel has the yield stress that was typed, not that of its grade",
    "tegangan leleh bajanya sesuai isian Fy, bukan sesuai mutunya",
)
_BY_FY = Answer(Text("Fy holds", "Fy yang berlaku"), {member.GRADE.name: ""})
_BY_GRADE = Answer(Text("The grade holds", "Mutu yang berlaku"), {member.FY.name: ""})
_THICK_STEEL_HOLDS = Text(
    "steel thicker than 40 mm reaches the yield stress of its grade",
    "baja yang lebih tebal dari 40 mm mencapai tegangan leleh mutunya",
)
_CERTIFIED = Text("It is certified", "Terbukti dari sertifikat")
_A_TENTH_LESS = Text("Take 10% less", "Kurangi 10%")


def _thick_stress(values: Values) -> float | None:
    grade = values.get(member.GRADE)
    if not grade or values.given(member.FY) or not CONFIRMED.lacks(values, "grade"):
        return None
    return stress_if_thick_steel_is_weaker(grade, values[member.CODE], values[member.SECTION].thickest)


def _ask_of_thick_steel(values: Values, _: Results) -> Iterator[Question]:
    weaker = {member.FY.name: as_link(_thick_stress(values) or 0.0, "MPa"), member.GRADE.name: ""}
    yield Question(_THICK_STEEL_HOLDS, CONFIRMED.answer(values, "grade", _CERTIFIED), Answer(_A_TENTH_LESS, weaker))


def _legs(values: Values) -> list[Question]:
    # E5 has its own allowance for the ends, in place of a K below 1.
    factors = {each.name: "" for each in (member.K, member.KX, member.KY) if values.given(each) and values[each] < 1}
    return leg_questions(values[member.SECTION], *single_angle.as_stated(values), factors)


STEEL = (
    Doubt(
        lambda values: values.given(member.GRADE) and values.given(member.FY),
        lambda *_: [Question(_FY_HOLDS, _BY_FY, _BY_GRADE)],
    ),
    Doubt(lambda values: bool(_thick_stress(values)), _ask_of_thick_steel),
)
WALL = Doubt(lambda values: values.get(wall.WALL) == "full" and not values.given(wall.WALL), lambda *_: [WALL_IS_TRUE])
LEG = Doubt(lambda values: bool(_legs(values)), lambda values, _: _legs(values))
