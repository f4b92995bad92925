"""The angle, with its long leg upright and its heel at the bottom left."""

from dataclasses import dataclass

from calc.core.dimensions import Inertia, Size, Warping
from calc.core.errors import InputError
from calc.core.figures import Measure
from calc.core.formula import formula, variant
from calc.core.text import Text
from calc.sections import properties
from calc.sections.integrated import IntegratedShape, Torsion
from calc.sections.outline import rounded
from calc.sections.polygon import Rings
from calc.sections.section import Plate, PlateKind, require_plates, require_positive, require_possible

LEG = Text("Leg", "Kaki")
LONG_LEG = Text("Long leg", "Kaki panjang")
SHORT_LEG = Text("Short leg", "Kaki pendek")
_LONG_LEG_FIRST = Text(
    "Give the long leg as d and the short leg as b.", "Isikan kaki panjang sebagai d dan kaki pendek sebagai b."
)


@formula("J", properties.J_TITLE)
def torsion_constant(d: Size, b: Size, t: Size) -> Inertia:
    return (d + b - t) * t**3 / 3


@formula("Cw", properties.CW_TITLE)
def warping_constant(d: Size, b: Size, t: Size) -> Warping:
    return ((d - t / 2) ** 3 + (b - t / 2) ** 3) * t**3 / 36


@formula("xo", properties.XO_TITLE, centroid="xc")
def shear_centre_x(t: Size, centroid: Size) -> Size:
    return t / 2 - centroid


shear_centre_y = variant(shear_centre_x, "yo", properties.YO_TITLE, centroid="yc")


@dataclass(frozen=True, slots=True)
class Angle(IntegratedShape):
    """`d` is the long leg. `r` is the root radius and `r2` that of the toes."""

    d: float
    b: float
    t: float
    r: float = 0.0
    r2: float = 0.0

    def __post_init__(self) -> None:
        require_positive(d=self.d, b=self.b, t=self.t)
        if self.b > self.d:
            raise InputError(_LONG_LEG_FIRST)
        require_possible(self.r >= 0 and self.t + self.r + self.r2 < self.b, "t + r + r2 < b")
        require_possible(0 <= self.r2 <= self.t, "r2 ≤ t")
        require_plates(3 * self.t <= self.b, "3 t ≤ b")

    def plates(self) -> tuple[Plate, ...]:
        legs = [(LEG, 2, self.d)] if self.d == self.b else [(LONG_LEG, 1, self.d), (SHORT_LEG, 1, self.b)]
        return tuple(
            Plate(name=name, kind=PlateKind.ANGLE_LEG, copies=copies, b=width, t=self.t, b_to_face=width)
            for name, copies, width in legs
        )

    def rings(self) -> Rings:
        d, b, t = self.d, self.b, self.t
        return [rounded([(0, 0, 0), (b, 0, 0), (b, t, self.r2), (t, t, self.r), (t, d, self.r2), (0, d, 0)])]

    def torsion(self, xc: float, yc: float) -> Torsion:
        d, b, t = self.d, self.b, self.t
        return Torsion(
            torsion_constant(d, b, t), warping_constant(d, b, t), shear_centre_x(t, xc), shear_centre_y(t, yc)
        )

    def measures_on_rings(self) -> list[Measure]:
        return [
            Measure("d", (0, 0), (0, self.d), "left"),
            Measure("b", (0, 0), (self.b, 0), "bottom"),
            Measure("t", (self.b, 0), (self.b, self.t), "right"),
        ]
