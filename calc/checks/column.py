"""A column under axial load, with its verdict, warnings and conditions."""

from collections.abc import Sequence
from math import inf
from typing import Any, NamedTuple

from calc.checks.single_angle import leg_questions, slenderness_through_one_leg
from calc.checks.wall import WALL_IS_TRUE, design_section, has_choice_of_wall, usual_wall
from calc.codes.common.strength import SLENDERNESS, Method, Strength
from calc.codes.grades import warn_of_very_strong_steel
from calc.codes.registry import Code
from calc.core.conditions import Answer, Changes, Question, Trial, conditions_of
from calc.core.errors import InputError, quoted
from calc.core.result import Outcome, Verdict
from calc.core.text import Style, Text
from calc.core.working import heading, recording, under, unrecorded
from calc.mechanics.column import BRACES_THAT_LET_IT_TWIST, Lengths, Slenderness, Steel, member_slenderness
from calc.report.wording import unconfirmed_note
from calc.sections import Section

_OPTIONS = {
    "braces": ("twisting", "centre", "flange"),
    "wall": ("reduced", "full"),
    "connected_leg": ("long", "short", "concentric"),
    "truss": ("planar", "space"),
}
_SHORTEST = 25.0
_NOT_ONE_OF = Text("{typed} is not one of: {options}.", "{typed} bukan salah satu dari: {options}.")
_NOT_A_LOAD = Text("The load must be finite and not negative.", "Beban harus berhingga dan tidak negatif.")
_NOT_IN_MM = Text(
    "Lengths are in mm, and no column is this short. Zero means fully braced.",
    "Panjang dinyatakan dalam mm, dan tidak ada kolom sependek ini. Nol berarti terbreis penuh.",
)
_NO_LONGER_FOR_TWISTING = Text(
    "Braces that let the column twist need a length for twisting above that about y.",
    "Breis yang tidak menahan puntir memerlukan panjang untuk torsi yang melebihi panjang sumbu y.",
)
BRACES_ARE_CENTRED = Question(
    Text(
        "the braces about y hold the column at its centre, not by one flange as girts do",
        "breis sumbu y memegang kolom di pusatnya, bukan pada satu sayap seperti gording dinding",
    ),
    Answer(Text("They hold its centre", "Memegang pusatnya"), {"braces": "centre"}),
    Answer(Text("They hold one flange", "Memegang satu sayap"), {"braces": "flange"}),
)


class Column(NamedTuple):
    """The last four take the words of the inputs of those names in `compression`. Empty means not stated."""

    code: Code
    section: Section
    steel: Steel
    lengths: Lengths
    method: Method | None = None
    braces: str = ""
    wall: str = ""
    connected_leg: str = ""
    truss: str = ""


class ColumnCheck(NamedTuple):
    """All but `strength` are as `calc.run` gives them."""

    strength: Strength
    ratio: float | None
    verdict: Verdict | None
    warnings: list[str]
    conditions: list[dict[str, Any]]


def slenderness_of(column: Column) -> Slenderness:
    """Of a column whose section has its design wall."""
    code, section, lengths, braces = column.code, column.section, column.lengths, column.braces
    under(code.standard)
    heading(SLENDERNESS, code.slenderness_clause)
    found = member_slenderness(section, lengths, braces)
    length = max(lengths if found.principal and braces == "flange" else lengths[:2])
    effective = slenderness_through_one_leg(code, section, length, column.connected_leg, column.truss)
    return found._replace(effective=effective)


def may_hold_one_flange(lengths: Lengths, braces: str) -> bool:
    return lengths.twists_further and braces not in BRACES_THAT_LET_IT_TWIST


def _strength(column: Column) -> Strength:
    code = column.code
    under(code.standard)
    section = design_section(code, column.section, column.wall or usual_wall(column.section))
    warn_of_very_strong_steel(column.steel.Fy)
    slenderness = slenderness_of(column._replace(section=section))
    return code.strength_at(section, column.steel, slenderness, code.method(column.method))


def _questions(column: Column) -> list[Question]:
    code, section = column.code, column.section
    is_wall_open = has_choice_of_wall(code, section) and not column.wall and usual_wall(section) == "full"
    return [
        *[WALL_IS_TRUE] * is_wall_open,
        *[BRACES_ARE_CENTRED] * may_hold_one_flange(column.lengths, column.braces),
        *leg_questions(section, column.connected_leg, column.truss),
    ]


def _require_sound(column: Column, P: float | None) -> None:
    for name, options in _OPTIONS.items():
        if (word := getattr(column, name)) and word not in options:
            raise InputError(_NOT_ONE_OF.fill(typed=quoted(word), options=", ".join(options)), name)
    if any(0 < length < _SHORTEST for length in column.lengths):
        raise InputError(_NOT_IN_MM, "L")
    if column.braces in BRACES_THAT_LET_IT_TWIST and column.lengths.x > column.lengths.y >= column.lengths.z:
        raise InputError(_NO_LONGER_FOR_TWISTING, "braces")
    if P is not None and not 0 <= P < inf:
        raise InputError(_NOT_A_LOAD, "P")


def check_column(column: Column, P: float | None = None, style: Style | None = None) -> ColumnCheck:
    """In N, mm and MPa. `style` is the language and units of the text. Raises `InputError`."""
    _require_sound(column, P)
    style = style or Style()
    with recording() as working:
        strength = _strength(column)
    ratio = None if P is None else P / strength.capacity

    def retry(changes: Changes) -> tuple[Trial, Sequence[Question]]:
        answers: dict[str, Any] = dict(changes)
        changed = column._replace(**answers)
        try:
            found = _strength(changed)
        except InputError as error:
            return Trial(None, (error.cause,)), ()
        return Trial((P or 0.0) / found.capacity, found.unmet), _questions(changed)

    verdict = Outcome({"ratio": ratio}, strength.unmet).verdict
    with unrecorded():
        conditions = conditions_of(_questions(column), retry) if verdict == "pass" and P else []
    warnings = [text.render(style) for text in (*strength.unmet, *working.warnings, *unconfirmed_note(working.steps))]
    return ColumnCheck(
        strength=strength,
        ratio=ratio,
        verdict=verdict,
        warnings=warnings,
        conditions=[condition.to_data(style) for condition in conditions],
    )
