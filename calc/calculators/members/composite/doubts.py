"""Doubts about what joins a composite column's steel to its concrete, and where its bars lie."""

from collections.abc import Iterator

from calc.calculators.declaration import Doubt, Values
from calc.calculators.declaration.doubts import Results
from calc.calculators.inputs.moments import AXES
from calc.calculators.members.composite.inputs import ANCHORS, BARS, BARS_TOP, may_have_anchors
from calc.core.conditions import Answer, Question
from calc.core.text import Text

_IS_ANCHORED = Question(
    Text("the encased shape has steel anchors along it", "ada angkur baja di sepanjang profil yang terbungkus"),
    Answer(Text("It has anchors", "Ada angkur"), {ANCHORS.name: "yes"}),
    Answer(Text("It has none", "Tanpa angkur"), {ANCHORS.name: "no"}),
)
_LIE_AS_DRAWN = Text(
    "the bars lie as drawn, with {count} along the top face",
    "tulangan tersusun seperti pada gambar, dengan {count} buah di sisi atas",
)
_ON_TOP = Text("{count} on the top face", "{count} di sisi atas")


def _counts_on_anchors(values: Values) -> bool:
    return may_have_anchors(values) and not values.given(ANCHORS)


def _is_bent(values: Values) -> bool:
    return any(axis.is_bent(values) for axis in AXES)


def _on_top(count: int) -> Answer:
    return Answer(_ON_TOP.fill(count=str(count)), {BARS_TOP.name: str(count)})


def _ask_of_bars(values: Values, results: Results) -> Iterator[Question]:
    taken = values[BARS_TOP]
    for count in sorted({2, values[BARS] // 2} - {taken}):
        yield Question(_LIE_AS_DRAWN.fill(count=str(taken)), _on_top(taken), _on_top(count))


COMPOSITE_DOUBTS = (
    Doubt(_counts_on_anchors, lambda values, _: [_IS_ANCHORED] * _is_bent(values)),
    Doubt(lambda values: bool(values.get(BARS_TOP)) and not values.given(BARS_TOP), _ask_of_bars),
)
