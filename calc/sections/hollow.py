"""Rectangular hollow sections: the formed tube with round corners, and the box welded from four plates."""

from dataclasses import dataclass
from math import pi

from calc.core.dimensions import Area, Inertia, Size
from calc.core.figures import Measure, Point
from calc.core.formula import formula
from calc.core.text import Text
from calc.sections import properties
from calc.sections.integrated import IntegratedShape, Torsion
from calc.sections.outline import rounded
from calc.sections.polygon import Rings
from calc.sections.section import FLANGE, WEB, Plate, PlateKind, require_positive, require_possible

WALL = Text("Wall", "Dinding")


@formula("Am", Text("Area inside the middle of the wall", "Luas di dalam garis tengah dinding"))
def enclosed_area(d: Size, b: Size, t: Size) -> Area:
    return (d - t) * (b - t) - (4 - pi) * (1.5 * t) ** 2


@formula("pm", Text("Perimeter along the middle of the wall", "Keliling garis tengah dinding"))
def mean_perimeter(d: Size, b: Size, t: Size) -> Size:
    return 2 * (d + b - 2 * t) - 3 * (4 - pi) * t


@formula("J", properties.J_TITLE)
def tube_torsion_constant(Am: Area, t: Size, pm: Size) -> Inertia:
    return 4 * Am**2 * t / pm


@formula("J", properties.J_TITLE)
def box_torsion_constant(d: Size, b: Size, tw: Size, tf: Size) -> Inertia:
    return 2 * ((d - tf) * (b - tw)) ** 2 / ((d - tf) / tw + (b - tw) / tf)


def rectangle(depth: float, width: float, radius: float = 0.0) -> list[Point]:
    return rounded([(x * width / 2, y * depth / 2, radius) for x, y in ((1, -1), (1, 1), (-1, 1), (-1, -1))])


def overall_measures(d: float, b: float) -> list[Measure]:
    return [
        Measure("d", (-b / 2, -d / 2), (-b / 2, d / 2), "left"),
        Measure("b", (-b / 2, d / 2), (b / 2, d / 2), "top"),
    ]


def _walls(kind: PlateKind, flange: tuple[float, float], web: tuple[float, float]) -> tuple[Plate, ...]:
    """From the flat width and the thickness of each pair of walls."""

    def wall(name: Text, copies: int, own: tuple[float, float], edge: tuple[float, float]) -> Plate:
        b, t = own
        return Plate(name=name, kind=kind, copies=copies, b=b, t=t, b_to_face=b, edge=edge)

    return (wall(WALL, 4, web, web),) if flange == web else (wall(FLANGE, 2, flange, web), wall(WEB, 2, web, flange))


@dataclass(frozen=True, slots=True)
class Tube(IntegratedShape):
    """The outer corner radius is taken as 2 t. Mills vary, so a wall's flat width is taken as its side less 3 t."""

    d: float
    b: float
    t: float

    def __post_init__(self) -> None:
        require_positive(d=self.d, b=self.b, t=self.t)
        require_possible(4 * self.t < min(self.d, self.b), "4 t < d, b")

    def plates(self) -> tuple[Plate, ...]:
        return _walls(PlateKind.TUBE_WALL, (self.b - 3 * self.t, self.t), (self.d - 3 * self.t, self.t))

    def rings(self) -> Rings:
        d, b, t = self.d, self.b, self.t
        return [rectangle(d, b, 2 * t), rectangle(d - 2 * t, b - 2 * t, t)[::-1]]

    def torsion(self, xc: float, yc: float) -> Torsion:
        d, b, t = self.d, self.b, self.t
        return Torsion(tube_torsion_constant(enclosed_area(d, b, t), t, mean_perimeter(d, b, t)))

    def measures_on_rings(self) -> list[Measure]:
        return [*overall_measures(self.d, self.b), Measure("t", (self.b / 2 - self.t, 0), (self.b / 2, 0), "bottom")]


@dataclass(frozen=True, slots=True)
class Box(IntegratedShape):
    d: float
    b: float
    tw: float
    tf: float

    def __post_init__(self) -> None:
        require_positive(d=self.d, b=self.b, t=self.tw, tf=self.tf)
        require_possible(2 * self.tf < self.d and 2 * self.tw < self.b, "2 t < b, 2 tf < d")

    def plates(self) -> tuple[Plate, ...]:
        return _walls(PlateKind.BOX_WALL, (self.b - 2 * self.tw, self.tf), (self.d - 2 * self.tf, self.tw))

    def rings(self) -> Rings:
        return [rectangle(self.d, self.b), rectangle(self.d - 2 * self.tf, self.b - 2 * self.tw)[::-1]]

    def torsion(self, xc: float, yc: float) -> Torsion:
        return Torsion(box_torsion_constant(self.d, self.b, self.tw, self.tf))

    def measures_on_rings(self) -> list[Measure]:
        side, top = self.b / 2, self.d / 2
        walls = (
            Measure("tw", (side - self.tw, 0), (side, 0), "bottom"),
            Measure("tf", (0, top - self.tf), (0, top), "right"),
        )
        return [*overall_measures(self.d, self.b), *walls]


def box(d: float, b: float, t: float, tf: float | None = None) -> Box:
    """`t` is every wall, or the webs alone when the flanges' `tf` is given."""
    return Box(d, b, t, t if tf is None else tf)
