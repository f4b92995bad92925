"""Doubts about a member's lengths and braces."""

from collections.abc import Iterator

from calc.calculators.declaration import Doubt, Values
from calc.calculators.declaration.doubts import Results, as_link
from calc.calculators.doubts.confirmed import CONFIRMED
from calc.calculators.inputs import member
from calc.calculators.inputs.slips import slips_in
from calc.checks.column import BRACES_ARE_CENTRED, may_hold_one_flange
from calc.core.conditions import Answer, Question
from calc.core.text import Listing, Text, verbatim

_K_OF_ONE_BRACE = 0.5

_SO_SHORT = Text("{name} really is only {typed}", "{name} memang hanya {typed}")
_AS_TYPED = Text("As typed", "Sesuai isian")
_MEANT = Text("I meant {meant}", "Maksudnya {meant}")
_OWN_FACTORS_HOLD = Question(
    Text("Kx and Ky hold, not the greater K", "Kx dan Ky yang berlaku, bukan K yang lebih besar"),
    Answer(Text("Kx and Ky hold", "Kx dan Ky yang berlaku"), {member.K.name: ""}),
    Answer(Text("K holds", "K yang berlaku"), {member.KX.name: "", member.KY.name: ""}),
)
_TWISTING_IS_HELD = Text(
    "the braces about y hold both flanges, and so stop the column from twisting",
    "breis sumbu y memegang kedua sayap, sehingga kolom tertahan terhadap puntir",
)
_HELD = Answer(Text("They stop twisting", "Menahan puntir"), {member.BRACES.name: "twisting"})
_NOT_HELD = Text("They let it twist", "Tidak menahan puntir")


def _ask_of_slips(values: Values, _: Results) -> Iterator[Question]:
    slips = slips_in(values)
    proviso = verbatim("{all}").fill(all=Listing(tuple(_SO_SHORT.fill(name=s.name, typed=s.typed) for s in slips)))
    meant = Answer(_MEANT.fill(meant=Listing(tuple(s.meant for s in slips), "; ")), {s.name: s.link for s in slips})
    yield Question(proviso, CONFIRMED.answer(values, "length", _AS_TYPED), meant)


def _is_greater_factor_unused(values: Values) -> bool:
    is_unused = all(map(values.given, (member.K, member.KX, member.KY)))
    return is_unused and values[member.K] > max(values[member.KX], values[member.KY])


def _has_unstated_braces(values: Values) -> bool:
    """A Ky too low for any real pair of ends stands for braces, as a shorter Ly does."""
    if values.given(member.LZ) or values.given(member.BRACES):
        return False
    Ky, others = values[member.KY], values[member.KX]
    is_factor_low = Ky <= _K_OF_ONE_BRACE and Ky < others and not values.given(member.KZ)
    return is_factor_low or values[member.LY] * (1 + 1e-9) < member.length_of(values)


def _ask_of_twisting(values: Values, _: Results) -> Iterator[Question]:
    # Where they then hold it is left open, to be asked next.
    whole = {member.LZ.name: as_link(member.length_of(values) / 1000, "m")}
    Kz = member.free_twisting_factor(values)
    if Kz > max(values[member.KY], values[member.K]) and not values.given(member.KZ):
        whole[member.KZ.name] = as_link(Kz)
    yield Question(_TWISTING_IS_HELD, _HELD, Answer(_NOT_HELD, whole))


def _may_hold_one_flange(values: Values) -> bool:
    return may_hold_one_flange(member.effective_lengths(values), member.braces_of(values))


SLIP = Doubt(lambda values: CONFIRMED.lacks(values, "length") and bool(slips_in(values)), _ask_of_slips)
LENGTHS = (SLIP, Doubt(_is_greater_factor_unused, lambda *_: [_OWN_FACTORS_HOLD]))
BRACES = (
    Doubt(_has_unstated_braces, _ask_of_twisting),
    Doubt(_may_hold_one_flange, lambda *_: [BRACES_ARE_CENTRED]),
)
