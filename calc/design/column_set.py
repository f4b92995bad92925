"""Many sections as columns under one code: what a design chart draws and a design table lists."""

from collections.abc import Callable, Iterable
from typing import Literal, NamedTuple

from calc.codes.common.plates import is_slender
from calc.codes.common.strength import SLENDERNESS_LIMIT, Method, Strength
from calc.codes.registry import Code
from calc.core.errors import NotCovered
from calc.core.formula import formula_of
from calc.core.text import Text
from calc.core.working import Equation, recording, unrecorded
from calc.mechanics.column import Lengths, Steel, member_slenderness
from calc.sections import Section

BucklingAxis = Literal["both", "x", "y"]

_SLENDER_PLATE = formula_of(is_slender)
# A short column shows the provisions' warnings about twisting, which one of no length does not.
_SHORT = 0.05


class Basis(NamedTuple):
    code: Code
    method: Method
    axis: BucklingAxis = "both"
    nominal: bool = False

    def lengths(self, section: Section, Lc: float) -> Lengths:
        """Twisting goes with y. An angle buckles about neither x nor y, so it has one length for everything."""
        if self.axis == "both" or section.Ixy:
            return Lengths(Lc, Lc, Lc)
        return Lengths(Lc, 0.0, 0.0) if self.axis == "x" else Lengths(0.0, Lc, Lc)

    def longest(self, section: Section) -> float:
        """At a slenderness of 200. The margin keeps rounding from putting it beyond."""
        r = section.rz if self.axis == "both" or section.Ixy else section.rx if self.axis == "x" else section.ry
        return SLENDERNESS_LIMIT * r * (1 - 1e-12)

    def strength(self, section: Section, steel: Steel, Lc: float) -> Strength:
        return self.code.strength_at(
            section, steel, member_slenderness(section, self.lengths(section, Lc)), self.method
        )


class ListedColumn(NamedTuple):
    """`section` has its design wall, and `steel` the yield stress of its thickness."""

    basis: Basis
    section: Section
    steel: Steel
    longest: float
    slender: bool

    def reaches(self, Lc: float) -> bool:
        return Lc <= self.longest * (1 + 1e-12)

    def strength(self, Lc: float) -> Strength:
        return self.basis.strength(self.section, self.steel, Lc)

    def value(self, Lc: float) -> float:
        """The nominal or the available strength, as the basis says."""
        found = self.basis.strength(self.section, self.steel, Lc)
        if not self.basis.nominal:
            return found.capacity
        assert found.Pn is not None
        return found.Pn


class ColumnSet(NamedTuple):
    """`refused` and `warnings` give the names of the sections under each thing that the code had to say."""

    columns: list[ListedColumn]
    refused: dict[Text, list[str]]
    warnings: dict[Text, list[str]]


def _listed(basis: Basis, section: Section, steel: Steel) -> tuple[ListedColumn, list[Text]]:
    longest = basis.longest(section)
    with recording() as working:
        short = basis.strength(section, steel, _SHORT * longest)
    # Whatever a code refuses, it refuses at the greatest stress or at the greatest length.
    braced = basis.strength(section, steel, 0.0)
    basis.strength(section, steel, longest)
    slender = (
        braced.locally_reduced
        or short.locally_reduced
        or any(isinstance(step, Equation) and step.formula is _SLENDER_PLATE and step.value for step in working.steps)
    )
    return ListedColumn(basis=basis, section=section, steel=steel, longest=longest, slender=slender), working.warnings


def column_set(basis: Basis, sections: Iterable[Section], steel_of: Callable[[Section], Steel]) -> ColumnSet:
    found = ColumnSet([], {}, {})
    with unrecorded():
        for section in sections:
            try:
                column, warnings = _listed(basis, section, steel_of(section))
            except NotCovered as refusal:
                found.refused.setdefault(refusal.cause, []).append(section.name)
                continue
            found.columns.append(column)
            for warning in warnings:
                found.warnings.setdefault(warning, []).append(section.name)
    return found
