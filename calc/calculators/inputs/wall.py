"""The input that says whether the wall of a tube or pipe is reduced to its design thickness."""

from calc.calculators.declaration import Choice, Values
from calc.calculators.inputs import member
from calc.checks import wall
from calc.core.text import Term, Text
from calc.sections import Section

# It follows the grade among a calculator's inputs, since it hangs on it.
WALL = Choice(
    "wall",
    Text("Design wall", "Tebal dinding desain"),
    [Term("reduced", Text("0.93 of nominal", "0,93 tebal nominal")), Term("full", Text("As given", "Sesuai isian"))],
    help=Text(
        "For a tube or pipe under AISC 360 and its SNIs: "
        "reduced for an Indonesian catalogue size or for A53 and A500, full for any other shape of your own.",
        "Untuk tabung atau pipa menurut AISC 360 dan SNI padanannya: "
        "dikurangi untuk ukuran katalog Indonesia atau mutu A53 dan A500, penuh untuk bentuk sendiri lainnya.",
    ),
    applies=lambda values: wall.has_choice_of_wall(member.code_of(values), values[member.SECTION]),
    fallback=lambda values: wall.usual_wall(values[member.SECTION], values.get(member.GRADE)),
)


def design_section(values: Values) -> Section:
    return wall.design_section(member.code_of(values), values[member.SECTION], values.get(WALL) or "")
