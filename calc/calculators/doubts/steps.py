"""Steps in the allowable-stress codes, across which a member with less to bear can fail where this one passes."""

from collections.abc import Iterator, Sequence
from math import floor

from calc.calculators.declaration import Doubt, Values
from calc.calculators.declaration.doubts import Results, as_link
from calc.calculators.doubts.confirmed import CONFIRMED
from calc.calculators.inputs import member, moments, span
from calc.calculators.inputs.moments import AXES, Axis, X, Y
from calc.codes.aisc_asd1989 import interaction as asd1989
from calc.codes.aisc_asd1989.interaction import LIGHT_LOAD
from calc.codes.common.beam import beam_of
from calc.codes.ppbbg1987 import interaction as ppbbg1987
from calc.codes.ppbbg1987.interaction import falls_below_the_middle
from calc.codes.ppbbg1987.kip import length_at_the_step
from calc.core.conditions import Answer, Question
from calc.core.dimensions import FORCE, LENGTH, Quantity
from calc.core.text import Text

_ACCEPT = Text("Follow the code", "Ikuti peraturan")
_KIP_STEP = Text(
    "the step in this code's kip stress is accepted, by which a shorter Lb, of about {Lb}, is weaker",
    "loncatan tegangan kip dalam peraturan ini diterima, sehingga Lb yang lebih pendek, sekitar {Lb}, lebih lemah",
)
_SHORTER = Text("Check it at {Lb}", "Periksa pada {Lb}")
_LIGHT_STEP = Text(
    "the step in this code at fa/Fa = 0.15 is accepted, by which a lighter load is worse",
    "loncatan pada fa/Fa = 0,15 dalam peraturan ini diterima, yang membuat beban lebih ringan justru lebih menentukan",
)
_LIGHTER = Text("Check it under {P}", "Periksa pada {P}")
_ONE_AXIS_STEP = Text(
    "there is no moment at all about {axis}: with any, this code takes buckling about both axes together",
    "sama sekali tidak ada momen terhadap sumbu {axis}: bila ada, peraturan ini menggabungkan tekuk kedua sumbu",
)
_NO_MOMENT = Text("There is none", "Memang tidak ada")
_SOME_MOMENT = Text("There may be some", "Mungkin ada")
_BELOW_THE_MIDDLE = Text(
    "this code's equivalent moment about {axis} is accepted, although it is less than the moment at mid-length",
    "momen ekuivalen sumbu {axis} menurut peraturan ini diterima, walaupun lebih kecil daripada momen di tengah batang",
)
_THE_GREATEST = Text("Take the greatest moment", "Ambil momen terbesar")


def has_kip_step(values: Values) -> bool:
    return span.has_kip_stress(values) and CONFIRMED.lacks(values, "kip-step")


def kip_step(values: Values, Lb: float, names: Sequence[str]) -> Iterator[Question]:
    """For bending about x. `names` are the lengths to shorten. Either side of the step may be the weaker."""
    step = length_at_the_step(beam_of(values[member.SECTION], "x"))
    if step is None or Lb < step:
        return
    below, confirm = 10 * floor(step / 10 - 1e-9), CONFIRMED.answer(values, "kip-step", _ACCEPT)
    for length in (below, below + 10):
        if length < Lb:
            changes = dict.fromkeys(names, as_link(length / 1000, "m"))
            adverse = Answer(_SHORTER.fill(Lb=Quantity(length, LENGTH, 3)), changes)
            yield Question(_KIP_STEP.fill(Lb=Quantity(step, LENGTH, 2)), confirm, adverse)


def _ask_of_lighter_load(values: Values, results: Results) -> Iterator[Question]:
    capacity = results["capacity"]
    assert isinstance(capacity, float)
    at_the_step = floor(LIGHT_LOAD * capacity * (1 - 1e-9))
    if (values.get(member.P) or 0.0) > LIGHT_LOAD * capacity and any(axis.is_bent(values) for axis in AXES):
        lighter = {member.P.name: as_link(at_the_step / 1000, "kN")}
        adverse = Answer(_LIGHTER.fill(P=Quantity(at_the_step, FORCE, 3)), lighter)
        yield Question(_LIGHT_STEP, CONFIRMED.answer(values, "light-load", _ACCEPT), adverse)


def _is_left_out(values: Values, axis: Axis) -> bool:
    return not axis.is_bent(values) and values[axis.frame] == "braced" and CONFIRMED.lacks(values, "one-axis")


def _ask_of_equations(values: Values, _: Results) -> Iterator[Question]:
    for axis, other in ((X, Y), (Y, X)) if values.get(member.P) else ():
        diagram, key = axis.diagram(values), f"equivalent-{axis.name}"
        if diagram.has_transverse_load:
            is_open = values[moments.ANALYSIS] == "first-order" and CONFIRMED.lacks(values, key)
            if is_open and falls_below_the_middle(moments.plane_of(values, axis)):
                confirm, adverse = (
                    CONFIRMED.answer(values, key, _ACCEPT),
                    Answer(_THE_GREATEST, axis.uniform(diagram.peak)),
                )
                yield Question(_BELOW_THE_MIDDLE.fill(axis=axis.name), confirm, adverse)
        elif diagram.peak and _is_left_out(values, other):
            confirm = CONFIRMED.answer(values, "one-axis", _NO_MOMENT)
            yield Question(_ONE_AXIS_STEP.fill(axis=other.name), confirm, Answer(_SOME_MOMENT, other.uniform(1_000)))


def _has_light_step(values: Values) -> bool:
    return moments.combines_by(values, asd1989.combined_stresses) and CONFIRMED.lacks(values, "light-load")


INTERACTION_STEPS = (
    Doubt(_has_light_step, _ask_of_lighter_load),
    Doubt(lambda values: moments.combines_by(values, ppbbg1987.combined_stresses), _ask_of_equations),
)
