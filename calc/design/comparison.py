"""Codes set side by side on the one scale that they share: the service load that a column may carry."""

from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import NamedTuple

from calc.codes.common.strength import SLENDERNESS_LIMIT, Method
from calc.codes.registry import CODES, Code
from calc.core.dimensions import Force, Ratio
from calc.core.formula import formula
from calc.core.text import Text
from calc.core.working import unrecorded
from calc.loads.combinations import Combination, gravity_combinations
from calc.mechanics.bisection import last_true
from calc.mechanics.column import Slenderness, Steel
from calc.sections import Section

SERVICE_CAPACITY = Text("Service load allowed", "Beban layan yang diizinkan")
# Curves that are closer than this are taken to touch, so that rounding in a coefficient makes no crossing.
_TOUCHING = 1e-3

ColumnCurve = Callable[[float], float]


class Basis(NamedTuple):
    """A code with one of its methods."""

    code: Code
    method: Method

    @property
    def name(self) -> str:
        return f"{self.code.name} {self.method.upper()}" if self.code.methods[1:] else self.code.name

    @property
    def combinations(self) -> Sequence[Combination]:
        return gravity_combinations(self.code.loads, self.method)

    def governing_combination(self, dead: float, live: float) -> Combination:
        """For an axial load alone."""
        return max(self.combinations, key=lambda each: each.applied_to({"D": dead, "L": live}))

    def load_factor(self, dead: float, live: float) -> float:
        factors = self.governing_combination(dead, live).factors
        return mean_load_factor(factors["D"], dead, factors.get("L", 0.0), live)


BASES = tuple(Basis(code, method) for code in CODES.values() for method in code.methods)


@formula("γ", Text("Mean load factor", "Faktor beban rata-rata"), on_dead="γ_D", on_live="γ_L", dead="PD", live="PL")
def mean_load_factor(on_dead: Ratio, dead: Force, on_live: Ratio, live: Force) -> Ratio:
    return (on_dead * dead + on_live * live) / (dead + live)


@formula("Ps", SERVICE_CAPACITY, factor="γ")
def service_capacity(Pc: Force, factor: Ratio) -> Force:
    return Pc / factor


def service_curve(basis: Basis, section: Section, steel: Steel, own: Slenderness, load_factor: float) -> ColumnCurve:
    """The service load against the governing slenderness, with the lengths behind `own` all scaled alike."""
    greatest = own.effective or max(own.x, own.y)

    def service_load(ratio: float) -> float:
        scaled = own.scaled(ratio / greatest) if greatest else own._replace(x=ratio, y=ratio)
        with unrecorded():
            return service_capacity(basis.code.strength_at(section, steel, scaled, basis.method).capacity, load_factor)

    return service_load


def crossings(one: ColumnCurve, other: ColumnCurve) -> list[float]:
    """Each slenderness up to 200 at which the other curve becomes the higher, or ceases to be."""
    excesses = ((ratio, one(ratio) / other(ratio) - 1) for ratio in range(SLENDERNESS_LIMIT + 1))
    sides = [(ratio, excess > 0) for ratio, excess in excesses if abs(excess) > _TOUCHING]

    def between(start: float, end: float, starts_above: bool) -> float:
        return last_true(lambda ratio: (one(ratio) > other(ratio)) == starts_above, start, end)

    return [between(start, end, before) for (start, before), (end, after) in pairwise(sides) if before != after]
