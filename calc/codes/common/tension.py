"""Yielding of the gross section in tension. Rupture at the connections is not checked."""

from collections.abc import Callable
from typing import NamedTuple

from calc.codes.common.strength import Method
from calc.core.dimensions import Area, Force, Ratio, Stress
from calc.core.formula import formula
from calc.core.text import Term, Text
from calc.core.working import warn

TENSILE_YIELDING = Term("tensile-yielding", Text("Yielding in tension", "Leleh tarik"))

AVAILABLE = Text("Available strength in tension", "Kekuatan tarik tersedia")
_ABOVE_300 = Text(
    "L/r is above 300, which is not advised for a member in tension.",
    "L/r melebihi 300, yang tidak dianjurkan untuk batang tarik.",
)
_ABOVE_240 = Text(
    "L/r is above 240, the limit for a main member in tension.",
    "L/r melebihi 240, yaitu batas untuk batang tarik utama.",
)


@formula("Pc", AVAILABLE)
def design_strength(phi_t: Ratio, Fy: Stress, Ag: Area) -> Force:
    return phi_t * Fy * Ag


@formula("Pc", AVAILABLE)
def allowable_strength(Fy: Stress, Ag: Area, Omega_t: Ratio) -> Force:
    return Fy * Ag / Omega_t


def factored(_: Method, Fy: float, Ag: float) -> float:
    return design_strength(0.9, Fy, Ag)


def advised_to_300(slenderness: float) -> tuple[Text, ...]:
    if slenderness > 300:
        warn(_ABOVE_300)
    return ()


def limited_to_240(slenderness: float) -> tuple[Text, ...]:
    return (_ABOVE_240,) if slenderness > 240 else ()


class TensionRule(NamedTuple):
    """`strength` takes Fy and the gross area. `unmet` takes the greater L/r."""

    clause: str
    strength: Callable[[Method, float, float], float]
    unmet: Callable[[float], tuple[Text, ...]]
