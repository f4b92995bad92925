"""A formula as the working holds it: its symbols, its dimensions and the tree that typesets it."""

from collections.abc import Callable, Mapping
from functools import cached_property
from typing import Any, get_args, get_type_hints

from calc.core.dimensions import Dimension
from calc.core.expression import Node, trace
from calc.core.text import Text


class Formula:
    """What the working needs to know of a function. A condition has `outcomes` and no `symbol`."""

    def __init__(
        self,
        function: Callable[..., Any],
        symbol: str,
        title: Text,
        clause: str,
        symbols: Mapping[str, str],
        outcomes: Mapping[bool, Text] | None = None,
    ) -> None:
        code = function.__code__
        self.function = function
        self.parameters = code.co_varnames[: code.co_argcount]
        if unknown := set(symbols) - set(self.parameters):
            raise TypeError(f"{function.__name__} has no parameter {unknown.pop()}")
        self.symbol = symbol
        self.title = title
        self.clause = clause
        self.symbols = {name: symbols.get(name, name) for name in self.parameters}
        self.outcomes = outcomes

    @cached_property
    def tree(self) -> Node:
        return trace(self.function, self.parameters)

    @cached_property
    def dimensions(self) -> dict[str, Dimension]:
        """By parameter name, and "return" for a formula's result."""
        hints = get_type_hints(self.function, include_extras=True)
        return {name: _dimension_of(hint) for name, hint in hints.items() if hint is not bool}


def _dimension_of(hint: object) -> Dimension:
    last = get_args(hint)[-1]
    return last if isinstance(last, Dimension) else _dimension_of(last)
