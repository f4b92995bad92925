"""Doubts about the frame that a column stands in."""

from collections.abc import Iterator

from calc.calculators.declaration import Doubt, Values
from calc.calculators.declaration.doubts import Results, as_link
from calc.calculators.doubts.confirmed import CONFIRMED
from calc.calculators.doubts.diagram import missing_end
from calc.calculators.doubts.storey import STOREY
from calc.calculators.inputs import member, moments
from calc.calculators.inputs.moments import AXES, FRAME, FRAME_Y, Axis, X, Y
from calc.codes.common.beam_column.amplification import GREATEST_B2_FOR_K_OF_ONE
from calc.core.conditions import Answer, Changes, Question
from calc.core.dimensions import Quantity
from calc.core.text import Text

# That of a column fixed at one end and free at the other, or pinned under a rigid beam.
_SWAY_K = 2.0
# Direct analysis has no K, and so takes the most sway that the other method allows.
_SWAY_B2 = 1.5

_IS_BRACED = Text("the frame is braced against sway", "portal tidak bergoyang")
_BRACED = Text("It is braced", "Tak bergoyang")
_SWAYS = Text("It sways", "Bergoyang")
_SWAYS_WITH = Text("It sways: take K = {K}", "Bergoyang: ambil K = {K}")
_SWAYS_BY = Text("It sways: take B2 = {B2}", "Bergoyang: ambil B2 = {B2}")
_IS_BRACED_ABOUT = Text("the frame is braced against sway about {axis}", "portal tidak bergoyang terhadap sumbu {axis}")
_DESPITE_K = Text(
    "the frame is braced about {axis}, although K is above 1",
    "portal tidak bergoyang terhadap sumbu {axis}, walaupun K lebih dari 1",
)
_LOW_K_HOLDS = Text(
    "K about {axis} is no more than 1, although the frame sways",
    "K terhadap sumbu {axis} tidak lebih dari 1, walaupun portal bergoyang",
)
_TAKES_NO_SWAY = Text("K = 1 holds, although the frame sways", "K = 1 berlaku, walaupun portal bergoyang")
_K_IS_RIGHT = Text("K is right", "K sudah benar")
_NONE_FROM_SWAY = Text(
    "none of the moment about {axis} comes from sway, as {name} = 0 says",
    "tidak ada bagian momen sumbu {axis} yang berasal dari goyangan, sesuai isian {name} = 0",
)
_NONE = Text("None of it does", "Memang tidak ada")
_NOT_KNOWN = Text("The share is not known", "Bagiannya tidak diketahui")


def _is_direct(values: Values) -> bool:
    return values.get(moments.STABILITY) == "direct"


def _is_compressed(values: Values) -> bool:
    return bool(values.get(member.P) or values.get(moments.P_LT))


def _has_storey_data(values: Values) -> bool:
    names = {each.name for axis in AXES for each in (moments.P_STORY, *axis.moments.of_storey)}
    return not names.isdisjoint([*values.readings, *values.set_aside, *values.dormant])


def _sway_factor(values: Values, axis: Axis) -> float:
    return next((values[each.K] for each in (axis, *AXES) if values[each.K] > 1), _SWAY_K)


def _framed(values: Values, axis: Axis, frame: str) -> Changes:
    """The frame about y follows that about x, so it is held as it was."""
    return {FRAME_Y.name: frame} if axis is Y else {FRAME.name: frame, FRAME_Y.name: values[FRAME_Y]}


def _swaying(K: float, changes: Changes) -> Answer:
    return Answer(_SWAYS_WITH.fill(K=Quantity(K)), changes)


def _ask_of_frame(values: Values, _: Results) -> Iterator[Question]:
    if not (_is_compressed(values) and any(axis.is_bent(values) for axis in AXES)):
        return
    changes, axes = {FRAME.name: "sway"}, [X]
    if not values.given(FRAME_Y):
        if values[member.LY] < values[member.LX]:
            changes[FRAME_Y.name] = "braced"
        else:
            axes.append(Y)
    low = [] if _is_direct(values) else [axis for axis in axes if values[axis.K] <= 1]
    K = _sway_factor(values, low[0] if low else X)
    is_common = len(low) == len(AXES) and not any(values.given(axis.K) for axis in AXES)
    changes |= dict.fromkeys([member.K.name] if is_common else [axis.K.name for axis in low], as_link(K))
    adverse = _swaying(K, changes) if low else Answer(_SWAYS, changes)
    if _is_direct(values) and values[moments.ANALYSIS] == "first-order" and not _has_storey_data(values):
        changes |= {axis.moments.B2.name: as_link(_SWAY_B2) for axis in axes if axis.is_bent(values)}
        adverse = Answer(_SWAYS_BY.fill(B2=Quantity(_SWAY_B2)), changes)
    yield Question(_IS_BRACED, Answer(_BRACED, {FRAME.name: "braced"}), adverse)


def _lacks_sway_factor(values: Values, axis: Axis) -> bool:
    return values[axis.frame] == "sway" and not _is_direct(values) and 0 < values[axis.K] <= 1 and values[axis.L] > 0


def _is_meant_as_braced(values: Values, axis: Axis) -> bool:
    """Whoever gives y a K of its own and no moment, and leaves its frame to follow x, is describing a braced plane."""
    return axis is Y and values.given(member.KY) and not (values.given(FRAME_Y) or axis.is_bent(values))


def _may_take_K_of_one(values: Values, results: Results, axis: Axis) -> bool:
    """AISC 360 allows it where B2 is known to be small. A K that was left out, the check has judged for itself."""
    B2 = results.get(axis.moments.B2.name) or values.get(axis.moments.B2)
    is_known = not axis.has_factor(values) or any(map(values.get, axis.moments.of_storey))
    return moments.has_direct_analysis(values) and is_known and isinstance(B2, float) and B2 <= GREATEST_B2_FOR_K_OF_ONE


def _ask_of_sway_factors(values: Values, results: Results) -> Iterator[Question]:
    for axis in AXES if _is_compressed(values) else ():
        if not _lacks_sway_factor(values, axis) or _is_meant_as_braced(values, axis):
            continue
        if _may_take_K_of_one(values, results, axis):
            continue
        K = _sway_factor(values, axis)
        # A K above 1 is refused until the frame is stated.
        stated = {} if values.given(FRAME) else {FRAME.name: values[FRAME]}
        adverse, key = _swaying(K, {axis.K.name: as_link(K), **stated}), axis.K.name
        if not (axis.is_bent(values) or any(map(values.get, (axis.moments.M_lt, *axis.moments.of_storey)))):
            braced = Answer(_BRACED, _framed(values, axis, "braced"))
            yield Question(_IS_BRACED_ABOUT.fill(axis=axis.name), braced, adverse)
        elif CONFIRMED.lacks(values, key):
            yield Question(_LOW_K_HOLDS.fill(axis=axis.name), CONFIRMED.answer(values, key, _K_IS_RIGHT), adverse)


def _braced_despite_K(values: Values) -> list[Axis]:
    if values[moments.ANALYSIS] != "first-order":
        return []
    unconfirmed = (axis for axis in AXES if CONFIRMED.lacks(values, f"braced-{axis.name}"))
    return [axis for axis in unconfirmed if values[axis.frame] == "braced" and values[axis.K] > 1]


def _ask_of_high_factors(values: Values, _: Results) -> Iterator[Question]:
    for axis in _braced_despite_K(values):
        if _is_compressed(values) and axis.is_bent(values):
            confirm, adverse = (
                CONFIRMED.answer(values, f"braced-{axis.name}", _BRACED),
                Answer(_SWAYS, _framed(values, axis, "sway")),
            )
            yield Question(_DESPITE_K.fill(axis=axis.name), confirm, adverse)


def _with_zero_from_sway(values: Values) -> list[Axis]:
    return [
        axis for axis in AXES if values.get(axis.moments.M_lt) == 0 and CONFIRMED.lacks(values, axis.moments.M_lt.name)
    ]


def _ask_of_zero_from_sway(values: Values, _: Results) -> Iterator[Question]:
    for axis in _with_zero_from_sway(values):
        name = axis.moments.M_lt.name
        confirm = CONFIRMED.answer(values, name, _NONE)
        yield Question(_NONE_FROM_SWAY.fill(axis=axis.name, name=name), confirm, Answer(_NOT_KNOWN, {name: ""}))


def _lacks_K(values: Values) -> bool:
    return not any(axis.has_factor(values) for axis in AXES)


# For a check that has no input for the frame, in a batch whose frame sways.
NO_K_IN_SWAY = Doubt(
    _lacks_K,
    lambda *_: [Question(_TAKES_NO_SWAY, Answer(_K_IS_RIGHT, {"K": "1"}), _swaying(_SWAY_K, {"K": as_link(_SWAY_K)}))],
)
FRAME_DOUBTS = (
    *STOREY,
    Doubt(lambda values: not values.given(FRAME), _ask_of_frame),
    Doubt(lambda values: any(_lacks_sway_factor(values, axis) for axis in AXES), _ask_of_sway_factors),
    Doubt(lambda values: bool(_braced_despite_K(values)), _ask_of_high_factors),
    Doubt(lambda values: bool(_with_zero_from_sway(values)), _ask_of_zero_from_sway),
    *(missing_end(axis.moments.start, axis.moments.end) for axis in AXES),
)
