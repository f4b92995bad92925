"""The classic look-up values, each from the provision that a member check uses."""

from functools import cache

from calc.codes.common.strength import Method
from calc.codes.ppbbg1987 import second_order
from calc.codes.registry import Code
from calc.codes.stiffness_reduction import stiffness_reduction
from calc.core.dimensions import Area, Force, Stress
from calc.core.formula import formula
from calc.core.text import Text
from calc.core.working import remark, unrecorded
from calc.mechanics import column
from calc.mechanics.column import Slenderness, Steel
from calc.sections import Round, Section

AVAILABLE_STRESS = Text("Available critical stress", "Tegangan kritis tersedia")

_ON_A_BAR = Text(
    "Worked for a solid round bar of 100 mm, which neither twists nor buckles locally. Its size cancels out.",
    "Dihitung untuk batang bundar pejal 100 mm, yang bebas dari tekuk torsi dan lokal. Ukurannya tidak berpengaruh.",
)


@formula("Fca", AVAILABLE_STRESS)
def stress_at_capacity(Pc: Force, Ag: Area) -> Stress:
    return Pc / Ag


@cache
def _bar() -> Section:
    with unrecorded():
        return Round(100.0).section()


def omega(code: Code, _: Method, steel: Steel, slenderness: float) -> float:
    return code.buckling_factor(steel, slenderness)


def euler_stress(_code: Code, _method: Method, steel: Steel, slenderness: float) -> float | None:
    return column.euler_stress(steel.E, slenderness) if slenderness else None


def delta(code: Code, method: Method, steel: Steel, slenderness: float) -> float:
    factor = omega(code, method, steel, slenderness)
    if factor == 1:
        return 0.0
    return second_order.bow_factor(factor, steel.Fy, second_order.euler_stress(steel.E, slenderness))


def allowable_stress(code: Code, _: Method, steel: Steel, slenderness: float) -> float:
    return code.allowable_stress(steel, slenderness)


def available_stress(code: Code, method: Method, steel: Steel, slenderness: float) -> float:
    remark(_ON_A_BAR)
    found = code.strength_at(_bar(), steel, Slenderness(slenderness, slenderness), method)
    return stress_at_capacity(found.capacity, _bar().A)


def reduction(code: Code, method: Method, steel: Steel, stress: float) -> float:
    """Raises `InputError` at a stress that the column cannot carry."""
    remark(_ON_A_BAR)
    return stiffness_reduction(code, method, stress * _bar().A, _bar().A, steel)
