"""Caveats: what a headline figure leaves out or takes for granted, said in the headline itself.

They are for figures that have no adverse answer to try. A pass that has one gets a `Doubt`.
"""

from collections.abc import Callable
from contextvars import ContextVar
from functools import wraps
from typing import Any

from calc.calculators.declaration import Input, Values
from calc.calculators.declaration.calculator import NOT_USED
from calc.core.conditions import sentences
from calc.core.result import Outcome, Output
from calc.core.text import Term, Text
from calc.core.working import warn

CAVEATS = Output("caveats", Text("Take care", "Perhatikan"), headline=True)

_RAISED: ContextVar[dict[str, Text]] = ContextVar("caveats")


def caveat(key: str, brief: Text, warning: Text | None = None) -> None:
    """Readers get `brief` in the headline, and programs get `key` among the results."""
    _RAISED.get({})[key] = brief
    if warning:
        warn(warning)


def with_caveats(function: Callable[[Values], Outcome]) -> Callable[[Values], Outcome]:
    """Gives the caveats that `function` raises as the result `CAVEATS`."""

    @wraps(function)
    def collecting(values: Values) -> Outcome:
        raised: dict[str, Text] = {}
        token = _RAISED.set(raised)
        try:
            outcome = function(values)
        finally:
            _RAISED.reset(token)
        said = Term("; ".join(raised), sentences(*raised.values())) if raised else None
        return outcome._replace(values={**outcome.values, CAVEATS.name: said})

    return collecting


def not_used(values: Values, *inputs: Input[Any]) -> None:
    """For inputs that stay on the form, because what makes them idle is known only later."""
    for each in inputs:
        if values.given(each):
            warn(NOT_USED.fill(name=each.name))
