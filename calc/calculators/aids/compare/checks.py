"""A member's single check under one code, for each of that code's load combinations."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from calc.calculators.aids.candidate import BEAM_COLUMN, COLUMN, OPEN_CHECK
from calc.calculators.aids.compare.inputs import AXIAL, LOADS, PASSED_ON
from calc.calculators.declaration import Calculation, Calculator, Values
from calc.calculators.declaration.calculator import Attempt, Entry
from calc.calculators.inputs import member, moments
from calc.core.conditions import Answer, Condition, worst_of_each
from calc.core.errors import InputError, NotCovered
from calc.core.handover import Handover
from calc.core.numbers import link_number
from calc.core.reader import Reader
from calc.core.text import Style
from calc.design.comparison import Basis
from calc.loads.combinations import Combination

_DIGITS = 12


class Verdict(NamedTuple):
    """One code's answer: the check under its governing combination, or its `refusal`.

    `conditions` are those under any of its combinations.
    """

    basis: Basis
    handover: Handover
    combination: Combination
    values: Values
    check: Calculation | None
    refusal: InputError | None
    conditions: Sequence[Condition] = ()

    def number(self, name: str) -> float | None:
        value = self.check.outcome.values.get(name) if self.check else None
        return value if isinstance(value, int | float) else None


def calculator_for(values: Values) -> Calculator:
    bends = any(values.get(load.dead) or values.get(load.live) for load in LOADS if load is not AXIAL)
    # Only beam-column knows of a frame, and it takes no angle.
    sways = "sway" in (values[moments.FRAME], values[moments.FRAME_Y]) and not values[member.SECTION].Ixy
    return BEAM_COLUMN if bends or sways else COLUMN


def _combined_loads(values: Values, combination: Combination) -> dict[str, str]:
    links = {}
    for name, dead, live in LOADS:
        if values.given(dead) or values.given(live):
            total = combination.applied_to({"D": values.get(dead) or 0.0, "L": values.get(live) or 0.0})
            unit = dead.dimension.shown["si"]
            links[name] = f"{link_number(float(f'{total / unit.size:.{_DIGITS}g}'))} {unit.label}"
    return links


def _attempt(calculator: Calculator, links: Mapping[str, str]) -> Attempt:
    names = {declared.name for declared in calculator.inputs}
    entries = {name: Entry(link, Reader("link", "si"), dormant=True) for name, link in links.items() if name in names}
    return calculator.attempt(entries, Style())


def _severity(verdict: Verdict) -> tuple[bool, bool, float]:
    return verdict.check is None, bool(verdict.check and verdict.check.verdict == "fail"), verdict.number("ratio") or 0


def verdict_under(basis: Basis, values: Values, calculator: Calculator) -> Verdict:
    """The check is run from the text of its link, so the link cannot lead to another result."""
    given = {each.name: values.readings[each.name].link for each in PASSED_ON if values.given(each)}
    given = {"code": basis.code.key, "method": basis.method} | given
    verdicts = []
    # The last combination has the live load, and is the one to name when both come to the same.
    for combination in reversed(basis.combinations):
        links = given | _combined_loads(values, combination)
        attempt = _attempt(calculator, links)
        kept = {each.name for each in calculator.inputs} - attempt.inapplicable
        handover = Handover(OPEN_CHECK, calculator.name, {name: link for name, link in links.items() if name in kept})
        refusal = next(iter(attempt.errors), None)
        verdicts.append(
            Verdict(
                basis=basis,
                handover=handover,
                combination=combination,
                values=attempt.values,
                check=attempt.calculation,
                refusal=refusal,
            )
        )
    worst = max(verdicts, key=_severity)
    if not (worst.check and worst.check.verdict == "pass"):
        return worst
    return worst._replace(conditions=[each for one in verdicts if one.check for each in one.check.outcome.conditions])


def _in_our_inputs(answer: Answer) -> Answer | None:
    """None if it sets a combined load, which has no one value here. Zero has."""
    ours, inputs = {each.name for each in PASSED_ON}, {}
    for name, text in answer.inputs.items():
        if name not in ours and text != "0":
            return None
        inputs[name if name in ours else f"{name}_dead"] = text
    return answer._replace(inputs=inputs)


def conditions_under_all(verdicts: Sequence[Verdict]) -> list[Condition]:
    """Each with its ratio under the code that it hurts most."""
    found = [condition for verdict in verdicts for condition in verdict.conditions]
    # That one code needs two adverse answers to fail is beside the point while another fails on one.
    alone = [condition for condition in found if len(condition.confirm) == 1]
    return [
        each._replace(
            confirm=tuple(filter(None, map(_in_our_inputs, each.confirm))),
            adverse=each.adverse and _in_our_inputs(each.adverse),
        )
        for each in worst_of_each(alone or found)
    ]


def require_an_answer(verdicts: Sequence[Verdict], names: Sequence[str]) -> None:
    """What every code refuses is a fault of the input. `names` are the inputs that the user can put right."""
    errors = [each.refusal for each in verdicts if each.refusal]
    if len(errors) == len(verdicts):
        error = next((each for each in errors if not isinstance(each, NotCovered)), errors[0])
        field = next((name for name in (error.field, f"{error.field}_dead") if name in names), "")
        raise type(error)(error.cause, field)
