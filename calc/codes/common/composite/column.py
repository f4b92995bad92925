"""A composite column as the provisions take it, what they return, and its areas."""

from collections.abc import Callable
from typing import NamedTuple

from calc.codes.common.bending import BendingAxis
from calc.core.dimensions import AREA, Area, Ratio, Size
from calc.core.formula import formula
from calc.core.text import Term, Text
from calc.core.working import givens, heading
from calc.mechanics.column import Lengths
from calc.sections.composite import Composite
from calc.sections.polygon import polygon_properties

FC = "f′_c"
FLEXURE_ABOUT = Text("Flexural strength about {axis}", "Kekuatan lentur terhadap sumbu {axis}")
NOMINAL_MOMENT = Text("Nominal moment", "Momen nominal")

_GROSS_AREA = Text("Gross area", "Luas bruto")
_CONCRETE_AREA = Text("Area of concrete", "Luas beton")
_INSIDE = Text("Area inside the wall", "Luas di dalam dinding")


class Materials(NamedTuple):
    """`wc` is in kg/m³. An `Ec` of zero asks for the code's formula."""

    Fy: float
    E: float
    fc: float
    wc: float
    Fyr: float = 0.0
    Ec: float = 0.0


class Ties(NamedTuple):
    """None stands for a size that was not given."""

    area: float | None = None
    spacing: float | None = None


class Column(NamedTuple):
    """Unless `bars_known`, the section has no bars to count, and the least that the code asks for are assumed."""

    section: Composite
    materials: Materials
    lengths: Lengths
    ties: Ties = Ties()
    bars_known: bool = True
    anchored: bool = True


class Areas(NamedTuple):
    As: float
    Asr: float
    Ac: float
    Ag: float
    steel_ratio: float


class Resistance(NamedTuple):
    """`bending(axis, P)` is the available moment under the axial force P. `figures` are further results, by name."""

    capacity: float
    Pn: float
    mode: Term
    EI: tuple[float, float]
    bending: Callable[[BendingAxis, float], float]
    unmet: tuple[Text, ...]
    figures: dict[str, float | Term | None]


@formula("Asr", Text("Area of the bars", "Luas tulangan longitudinal"))
def area_of_bars(n: Ratio, Ab: Area) -> Area:
    return n * Ab


@formula("Ag", _GROSS_AREA)
def encased_gross_area(b: Size, h: Size) -> Area:
    return b * h


@formula("Ag", _GROSS_AREA)
def filled_gross_area(As: Area, Ai: Area) -> Area:
    return As + Ai


@formula("Ac", _CONCRETE_AREA)
def concrete_area(Ag: Area, As: Area, Asr: Area) -> Area:
    return Ag - As - Asr


@formula("rho_s", Text("Share of structural steel", "Rasio baja struktural"))
def steel_ratio(As: Area, Ag: Area) -> Ratio:
    return As / Ag


def areas_of(section: Composite) -> Areas:
    heading(Text("Areas", "Luas"))
    As, bars = section.steel.A, section.bars
    if section.casing:
        Ag = encased_gross_area(*section.casing)
    else:
        inside = polygon_properties(section.concrete_outline).A
        givens(_INSIDE, ("Ai", inside, AREA))
        Ag = filled_gross_area(As, inside)
    Asr = area_of_bars(bars.number, bars.area) if bars.number else 0.0
    return Areas(As=As, Asr=Asr, Ac=concrete_area(Ag, As, Asr), Ag=Ag, steel_ratio=steel_ratio(As, Ag))
