"""Doubts about data of the storey that contradict one another, or are incomplete."""

from collections.abc import Iterator

from calc.calculators.declaration import Doubt, Number, Values
from calc.calculators.declaration.doubts import Results
from calc.calculators.inputs import member
from calc.calculators.inputs.moments import AXES, P_STORY
from calc.core.conditions import Answer, Question
from calc.core.text import Text

_OVERRIDES = Text("{name} holds, not {others}", "{name} yang berlaku, bukan {others}")
_HOLDS = Text("Use {names}", "Pakai {names}")
_INCOMPLETE = Text(
    "{names} may be left out: the storey's data are incomplete, and were not used",
    "{names} boleh diabaikan: data tingkatnya tidak lengkap, dan tidak dipakai",
)
_REMOVE = Text("Remove {names}", "Hapus {names}")
_BELOW_OWN_LOAD = Question(
    Text(
        "P_story may be left out: it is less than this column's own load, and was not used",
        "P_story boleh diabaikan: nilainya kurang dari beban kolom ini sendiri, dan tidak dipakai",
    ),
    Answer(_REMOVE.fill(names=P_STORY.name), {P_STORY.name: ""}),
)


def _overriding(winner: Number, losers: list[Number]) -> Question:
    others = ", ".join(each.name for each in losers)
    return Question(
        _OVERRIDES.fill(name=winner.name, others=others),
        Answer(_HOLDS.fill(names=winner.name), {each.name: "" for each in losers}),
        Answer(_HOLDS.fill(names=others), {winner.name: ""}),
    )


def _ask(values: Values, _: Results) -> Iterator[Question]:
    for axis in AXES:
        B2, Pe, H, drift = axis.moments.of_storey
        by_drift = [H, drift] if values.given(H) and values.given(drift) else []
        if values.given(B2) and (losers := [Pe] * values.given(Pe) + by_drift):
            yield _overriding(B2, losers)
        elif values.given(Pe) and by_drift:
            yield _overriding(Pe, by_drift)
    is_needed = any(values[axis.frame] == "sway" and not values.given(axis.moments.B2) for axis in AXES)
    if is_needed and values[P_STORY] < (values.get(member.P) or 0.0):
        yield _BELOW_OWN_LOAD


def _incomplete(values: Values) -> list[Number]:
    """At first order the check refuses these. At second order it goes on without them."""
    stranded, is_load_used = [], False
    for axis in AXES:
        B2, Pe, H, drift = axis.moments.of_storey
        is_whole = values.given(P_STORY) and (values.given(Pe) or (values.given(H) and values.given(drift)))
        if values.given(B2) or is_whole:
            is_load_used = True
        else:
            stranded += [each for each in (Pe, H, drift) if values.given(each)]
    return [P_STORY, *stranded] if values.get(P_STORY) and not is_load_used else stranded


def _ask_of_incomplete(values: Values, _: Results) -> Iterator[Question]:
    removed = {each.name: "" for each in _incomplete(values)}
    names = ", ".join(removed)
    yield Question(_INCOMPLETE.fill(names=names), Answer(_REMOVE.fill(names=names), removed))


STOREY = (
    Doubt(lambda values: values.given(P_STORY), _ask),
    Doubt(lambda values: bool(_incomplete(values)), _ask_of_incomplete),
)
