"""Formulas and conditions, each written once as a plain function.

    @formula("Fe", Text("Elastic buckling stress", "Tegangan tekuk elastis"), "E3-4", ratio="Lc / r")
    def elastic_buckling_stress(E: Stress, ratio: Ratio) -> Stress:
        return pi**2 * E / ratio**2

The function gives the number. The same function, traced, gives the symbolic and the substituted
equation. Annotations give the dimensions. A parameter's name is its symbol (`Fy`, `lambda_c`) unless a
keyword gives another.
"""

from collections.abc import Callable
from functools import cache, update_wrapper
from types import FunctionType
from typing import Any, ParamSpec, TypeVar, cast

from calc.core.text import Text
from calc.core.traced import Formula
from calc.core.working import current_working

P = ParamSpec("P")
R = TypeVar("R", float, bool)


@cache
def _wrapper_maker(count: int) -> Callable[..., FunctionType]:
    """A wrapper with its parameters spelled out costs a third of one that takes *args, and formulas are hot."""
    names = ", ".join(f"p{place}" for place in range(count))
    source = f"""
def make(_function, _described, _current_working):
    def call({names}):
        _value = _function({names})
        _working = _current_working()
        if _working is not None:
            _working.add_equation(_described, dict(zip(_described.parameters, [{names}])), _value)
        return _value
    return call"""
    scope: dict[str, Any] = {}
    exec(source, scope)
    return cast("Callable[..., FunctionType]", scope["make"])


def _recorded(function: Callable[P, R], described: Formula) -> Callable[P, R]:
    names = described.parameters
    call = _wrapper_maker(len(names))(function, described, current_working)
    # With the function's own names, so that it can be called by keyword.
    call.__code__ = call.__code__.replace(co_varnames=names + call.__code__.co_varnames[len(names) :])
    call.__defaults__ = function.__defaults__
    update_wrapper(call, function)
    vars(call)["formula"] = described
    return cast("Callable[P, R]", call)


def formula(
    symbol: str, title: Text, clause: str = "", /, **symbols: str
) -> Callable[[Callable[P, float]], Callable[P, float]]:
    """Declare a formula. With no `clause` it is cited under the clause of the heading above it."""
    return lambda function: _recorded(function, Formula(function, symbol, title, clause, symbols))


def condition(
    title: Text, if_true: Text, if_false: Text, clause: str = "", /, **symbols: str
) -> Callable[[Callable[P, bool]], Callable[P, bool]]:
    """Declare one comparison, so that the working shows which branch was taken and why."""
    outcomes = {True: if_true, False: if_false}
    return lambda function: _recorded(function, Formula(function, "", title, clause, symbols, outcomes=outcomes))


def formula_of(declared: Callable[..., Any]) -> Formula:
    described = vars(declared)["formula"]
    assert isinstance(described, Formula)
    return described


def variant(
    declared: Callable[P, R], symbol: str = "", title: Text | None = None, clause: str = "", /, **symbols: str
) -> Callable[P, R]:
    """The same mathematics under other symbols, another title or another clause."""
    base = formula_of(declared)
    described = Formula(
        base.function,
        symbol=symbol or base.symbol,
        title=title or base.title,
        clause=clause or base.clause,
        symbols=base.symbols | symbols,
        outcomes=base.outcomes,
    )
    return _recorded(base.function, described)
