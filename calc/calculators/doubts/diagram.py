"""Doubts about a moment diagram, and the credit that its shape is given."""

from collections.abc import Iterator

from calc.calculators.declaration import Doubt, Number, Values
from calc.calculators.doubts.confirmed import CONFIRMED
from calc.calculators.inputs import member, span
from calc.core.conditions import Answer, Changes, Question
from calc.core.text import Text
from calc.mechanics.moment_diagram import MomentDiagram

# Shares of the peak that an offset load, or a last station short of the end, may leave at a tip.
_AT_A_TIP, _REVERSED_AT_A_TIP = 0.1, 0.25

_END_IS_ZERO = Text("{name}, which was not given, is zero", "{name}, yang tidak diisi, bernilai nol")
_ZERO = Text("It is zero", "Memang nol")
_EQUAL = Text("It equals {other}", "Sama dengan {other}")
_TIP_IS_HELD = Text(
    "the end with the smaller moment is held against twisting, and is not the free tip of a cantilever",
    "ujung yang momennya lebih kecil tertahan terhadap puntir, bukan ujung bebas suatu kantilever",
)
_HELD = Text("It is held", "Tertahan")
_FREE = Text("It is a free tip", "Ujung bebas")
_ENDS_SUFFICE = Text(
    "Cb may come from the end moments alone, in spite of the transverse load",
    "Cb boleh dihitung dari momen ujung saja, walaupun ada beban melintang",
)
_KEEP_CB = Text("Keep that Cb", "Pakai Cb itu")
_CB_OF_ONE = Text("Take Cb = 1", "Ambil Cb = 1")
NO_GRADIENT: Changes = {span.CB.name: "1"}


def missing_end(start: Number, end: Number) -> Doubt:
    def ask(values: Values, _: object) -> Iterator[Question]:
        given, missing = (start, end) if values.given(start) else (end, start)
        equal = Answer(_EQUAL.fill(other=given.name), {missing.name: values.readings[given.name].link})
        yield Question(_END_IS_ZERO.fill(name=missing.name), Answer(_ZERO, {missing.name: "0"}), equal)

    return Doubt(lambda values: values.given(start) != values.given(end), ask)


def free_tip(
    values: Values, diagram: MomentDiagram, adverse: Changes = NO_GRADIENT, *, is_likely: bool = False
) -> Iterator[Question]:
    """If the diagram could be a cantilever's: the most at one end, and little at the other.

    Where K makes a cantilever `is_likely`, the tip may have any moment of the same sense.
    """
    smaller, larger = diagram.ends
    least, most = (-_REVERSED_AT_A_TIP, 1.0) if is_likely else (-_AT_A_TIP, _AT_A_TIP)
    is_shaped = least * larger <= smaller < most * larger and diagram.peak <= larger * (1 + _AT_A_TIP)
    if is_shaped and CONFIRMED.lacks(values, "held-tip"):
        yield Question(_TIP_IS_HELD, CONFIRMED.answer(values, "held-tip", _HELD), Answer(_FREE, adverse))


def transverse_load(values: Values, diagram: MomentDiagram) -> Iterator[Question]:
    gradient = member.code_of(values).flexure.gradient
    if gradient and gradient.overlooks_transverse_load(diagram) and CONFIRMED.lacks(values, "Cb"):
        yield Question(_ENDS_SUFFICE, CONFIRMED.answer(values, "Cb", _KEEP_CB), Answer(_CB_OF_ONE, NO_GRADIENT))
