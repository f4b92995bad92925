"""The pipe and the solid round."""

from dataclasses import dataclass
from math import cos, pi, sin

from calc.core.dimensions import Area, Inertia, Modulus, Size
from calc.core.figures import Measure, Point
from calc.core.formula import formula, variant
from calc.core.text import Text
from calc.core.working import heading
from calc.sections import properties
from calc.sections.hollow import WALL
from calc.sections.i_shape import symmetric_modulus_x
from calc.sections.polygon import Rings
from calc.sections.section import Plate, PlateKind, Section, Shape, require_positive, require_possible

_SIDES = 180


@formula("Di", Text("Inner diameter", "Diameter dalam"))
def inner_diameter(D: Size, t: Size) -> Size:
    return D - 2 * t


@formula("A", properties.AREA_TITLE)
def area(D: Size, Di: Size) -> Area:
    return pi * (D**2 - Di**2) / 4


@formula("Ix", properties.IX_TITLE)
def inertia(D: Size, Di: Size) -> Inertia:
    return pi * (D**4 - Di**4) / 64


@formula("Zx", properties.ZX_TITLE)
def plastic_modulus(D: Size, Di: Size) -> Modulus:
    return (D**3 - Di**3) / 6


elastic_modulus = variant(symmetric_modulus_x, size="D")


@formula("J", properties.J_TITLE)
def torsion_constant(Ix: Inertia) -> Inertia:
    return 2 * Ix


def _circle(diameter: float) -> list[Point]:
    angles = (2 * pi * step / _SIDES for step in range(_SIDES))
    return [(diameter / 2 * cos(angle), diameter / 2 * sin(angle)) for angle in angles]


def _section(name: str, shape: Shape, D: float, Di: float) -> Section:
    A, I, Z = area(D, Di), inertia(D, Di), plastic_modulus(D, Di)
    S, r, mass = elastic_modulus(I, D), properties.radius_of_gyration_x(I, A), properties.mass_per_length(A)
    return Section(
        name=name,
        shape=shape,
        plates=shape.plates(),
        A=A,
        Ix=I,
        Iy=I,
        rx=r,
        ry=r,
        Sx=S,
        Sy=S,
        Zx=Z,
        Zy=Z,
        J=torsion_constant(I),
        Cw=0.0,
        mass=mass,
    )


@dataclass(frozen=True, slots=True)
class Round(Shape):
    D: float

    def __post_init__(self) -> None:
        require_positive(D=self.D)

    def section(self, name: str = "") -> Section:
        heading(properties.BENDING)
        return _section(name, self, self.D, 0.0)

    def plates(self) -> tuple[Plate, ...]:
        return ()

    def outline(self) -> Rings:
        return [_circle(self.D)]

    def measures(self) -> list[Measure]:
        return [Measure("D", (0, -self.D / 2), (0, self.D / 2), "left")]


@dataclass(frozen=True, slots=True)
class Pipe(Shape):
    D: float
    t: float

    def __post_init__(self) -> None:
        require_positive(D=self.D, t=self.t)
        require_possible(2 * self.t < self.D, "2 t < D")

    def section(self, name: str = "") -> Section:
        heading(properties.BENDING)
        return _section(name, self, self.D, inner_diameter(self.D, self.t))

    def plates(self) -> tuple[Plate, ...]:
        return (Plate(name=WALL, kind=PlateKind.PIPE_WALL, copies=1, b=self.D, t=self.t, b_to_face=self.D),)

    def outline(self) -> Rings:
        return [_circle(self.D), _circle(self.D - 2 * self.t)[::-1]]

    def measures(self) -> list[Measure]:
        return [*Round(self.D).measures(), Measure("t", (self.D / 2 - self.t, 0), (self.D / 2, 0), "bottom")]
