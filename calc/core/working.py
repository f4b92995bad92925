"""The working: what a calculation did, recorded only while somebody is asking for it."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any, NamedTuple

from calc.core.dimensions import Dimension
from calc.core.text import Text
from calc.core.traced import Formula


class Unconfirmed(str):
    """A clause whose number or coefficients were not seen in the standard or in a source that quotes it."""

    __slots__ = ()


class Standard:
    """A document to cite, with its own symbols for ours: {"Fcr": "Fn"}."""

    def __init__(self, name: str, notation: Mapping[str, str] | None = None) -> None:
        self.name = name
        self.notation = notation or {}


NO_STANDARD = Standard("")


class Citation(NamedTuple):
    standard: Standard
    clause: str

    @property
    def confirmed(self) -> bool:
        return not isinstance(self.clause, Unconfirmed)


class Heading(NamedTuple):
    title: Text
    citation: Citation


class Remark(NamedTuple):
    text: Text


class Given(NamedTuple):
    symbol: str
    value: float
    dimension: Dimension


class Givens(NamedTuple):
    """Values that were typed, looked up or solved for, and so have no equation."""

    title: Text
    values: tuple[Given, ...]
    citation: Citation


class Equation(NamedTuple):
    """One call of a formula or a condition."""

    formula: Formula
    operands: Mapping[str, Any]
    value: float
    citation: Citation


Step = Heading | Remark | Givens | Equation


class Working:
    def __init__(self) -> None:
        self.steps: list[Step] = []
        self.warnings: list[Text] = []
        self.assumptions: list[Text] = []
        self.standard = NO_STANDARD
        self.clause = ""

    def cite(self, clause: str = "") -> Citation:
        return Citation(self.standard, clause or self.clause)

    def add_equation(self, formula: Formula, operands: Mapping[str, Any], value: float) -> None:
        self.steps.append(Equation(formula, operands, value, self.cite(formula.clause)))


_WORKING: ContextVar[Working | None] = ContextVar("working", default=None)
current_working = _WORKING.get


@contextmanager
def _bound(working: Working | None) -> Iterator[None]:
    token = _WORKING.set(working)
    try:
        yield
    finally:
        _WORKING.reset(token)


@contextmanager
def recording() -> Iterator[Working]:
    """Collect the steps and warnings of everything that is called inside."""
    working = Working()
    with _bound(working):
        yield working


@contextmanager
def unrecorded() -> Iterator[None]:
    """Keep trial values and the points of a curve out of the working."""
    with _bound(None):
        yield


def under(standard: Standard) -> None:
    """Cite `standard`, and use its symbols, from here on."""
    if (working := current_working()) is not None:
        working.standard, working.clause = standard, ""


@contextmanager
def quoting(citation: Citation) -> Iterator[None]:
    """Cite another standard for the steps inside."""
    working = current_working() or Working()
    before, (working.standard, working.clause) = working.cite(), citation
    try:
        yield
    finally:
        working.standard, working.clause = before


def heading(title: Text, clause: str = "") -> None:
    """Start a part of the working. Its steps are cited under `clause` unless they have their own."""
    if (working := current_working()) is not None:
        working.clause = clause
        working.steps.append(Heading(title, working.cite()))


def citing(clause: str) -> None:
    """Change the clause in force without starting a new part."""
    if (working := current_working()) is not None:
        working.clause = clause


def remark(text: Text) -> None:
    if (working := current_working()) is not None:
        working.steps.append(Remark(text))


def givens(title: Text, *values: tuple[str, float, Dimension]) -> None:
    if (working := current_working()) is not None:
        working.steps.append(Givens(title, tuple(Given(*value) for value in values), working.cite()))


def warn(text: Text) -> None:
    """Something about this result that the engineer must see."""
    if (working := current_working()) is not None and text not in working.warnings:
        working.warnings.append(text)


def assume(text: Text) -> None:
    """Something that the check takes for granted, or leaves unchecked."""
    if (working := current_working()) is not None and text not in working.assumptions:
        working.assumptions.append(text)
