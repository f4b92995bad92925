"""Whether the wall of a tube or pipe is reduced to its design thickness."""

from calc.codes.grades import TUBE_GRADES
from calc.codes.registry import Code
from calc.core.conditions import Answer, Question
from calc.core.text import Text
from calc.core.working import assume
from calc.sections import Pipe, Section, Tube

_AS_GIVEN = Text(
    "The wall is used at its full thickness. For an ordinary welded tube this code takes 0.93 of it: wall=reduced.",
    "Tebal dinding dipakai penuh. Untuk pipa atau tabung las biasa peraturan ini memakai 0,93 kalinya: wall=reduced.",
)
WALL_IS_TRUE = Question(
    Text(
        "the wall as typed is the design or measured thickness, not the nominal one",
        "tebal dinding yang diisikan adalah tebal desain atau hasil ukur, bukan tebal nominal",
    ),
    Answer(Text("It is the design thickness", "Itu tebal desain"), {"wall": "full"}),
    Answer(Text("It is nominal", "Itu tebal nominal"), {"wall": "reduced"}),
)


def has_choice_of_wall(code: Code, section: Section) -> bool:
    return isinstance(section.shape, Tube | Pipe) and not section.tabulated and bool(code.design_wall)


def usual_wall(section: Section, grade: str | None = None) -> str:
    return "reduced" if section.nominal_wall or grade in TUBE_GRADES else "full"


def design_section(code: Code, section: Section, wall: str) -> Section:
    if not (code.design_wall and has_choice_of_wall(code, section)):
        return section
    if wall == "reduced":
        return code.design_wall(section)
    assume(_AS_GIVEN)
    return section._replace(nominal_wall=False)
