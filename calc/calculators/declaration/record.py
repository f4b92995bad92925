"""What one run of a calculator found, and how that is pickled.

The working and the figures hold functions, which cannot be pickled. So a pickle has the answer as it was computed and
the inputs as they were given. The rest is worked out again on first use, and only if it gives that same answer.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from math import isclose
from typing import TYPE_CHECKING, Any, cast

from calc.calculators.declaration.values import Input, Values
from calc.core.result import Result, Standing, Verdict
from calc.core.text import Style
from calc.report import wording

_ANSWER = ("verdict", "standing", "results", "warnings", "conditions")


def _agree(one: object, other: object) -> bool:
    if isinstance(one, dict) and isinstance(other, dict):
        return one.keys() <= other.keys() and all(_agree(one[key], other[key]) for key in one)
    if isinstance(one, list) and isinstance(other, list):
        return len(one) == len(other) and all(map(_agree, one, other))
    if isinstance(one, float) and isinstance(other, float):
        # Another machine's mathematical library may differ in the last digit.
        return isclose(one, other, rel_tol=1e-12)
    return one == other


def require_same_answer(pickled: object, repeated: object) -> None:
    """A later release may have further keys."""
    if not _agree(pickled, repeated):
        raise RuntimeError("This release of calc does not give the answer that was pickled. Run the inputs again.")


@dataclass(frozen=True, repr=False, eq=False)
class Record(Result):
    """`applicable` are the inputs that have a part in this case, and `values` what each came to."""

    style: Style
    applicable: Sequence[Input[Any]]
    values: Values
    _repeat: Callable[[], Record] | None = None

    def _pickled_or(self, name: str, compute: Callable[[], object]) -> Any:
        if "_pickled" not in vars(self):
            return compute()
        from copy import deepcopy

        return deepcopy(vars(self)["_pickled"][name])

    @property
    def verdict(self) -> Verdict | None:
        return cast("Verdict | None", self._pickled_or("verdict", lambda: self.outcome.verdict))

    @property
    def standing(self) -> Standing | None:
        return cast("Standing | None", self._pickled_or("standing", lambda: super(Record, self).standing))

    @property
    def results(self) -> dict[str, Any]:
        """By name: numbers in N, mm, MPa and s, and keys such as the governing limit state."""
        return dict(self._pickled_or("results", lambda: super(Record, self).results))

    @property
    def warnings(self) -> list[str]:
        style = self.style
        return list(self._pickled_or("warnings", lambda: wording.failures(self, style) + wording.cautions(self, style)))

    @property
    def conditions(self) -> list[dict[str, Any]]:
        """What a pass hangs on: each with its `text`, and the `inputs` and `ratio` of the adverse answer."""
        style = self.style
        return list(self._pickled_or("conditions", lambda: [each.to_data(style) for each in self.outcome.conditions]))

    def _answer(self) -> dict[str, Any]:
        return {name: getattr(self, name) for name in _ANSWER}

    def _compared(self) -> tuple[object, ...]:
        return self.calculator, self.inputs, self.style, self._answer()

    def __eq__(self, other: object) -> bool:
        return self._compared() == other._compared() if isinstance(other, Record) else NotImplemented

    def __getstate__(self) -> dict[str, Any]:
        if self._repeat is None:
            return vars(self)
        kept = {name: getattr(self, name) for name in ("calculator", "inputs", "style", "_repeat")}
        return kept | {"_pickled": self._answer()}

    if not TYPE_CHECKING:

        def __getattr__(self, name: str) -> object:
            if name not in self.__dataclass_fields__ or "_pickled" not in vars(self):
                raise AttributeError(f"{type(self).__name__!r} object has no attribute {name!r}", name=name, obj=self)
            repeated = self._repeat()
            require_same_answer(self._pickled, repeated._answer())
            vars(self).update(vars(repeated) | vars(self))
            return vars(self)[name]
