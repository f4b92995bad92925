"""The I with unequal flanges, symmetric about its web alone."""

from dataclasses import dataclass

from calc.core.dimensions import Inertia, Size, Warping
from calc.core.figures import Measure
from calc.core.formula import formula, variant
from calc.core.text import Text
from calc.sections import properties
from calc.sections.i_shape import IShape
from calc.sections.integrated import IntegratedShape, Torsion
from calc.sections.outline import mirrored_about_y, rounded
from calc.sections.polygon import Rings
from calc.sections.section import WEB, Plate, PlateKind, Shape, require_plates, require_positive, require_possible

TOP_FLANGE = Text("Top flange", "Sayap atas")
BOTTOM_FLANGE = Text("Bottom flange", "Sayap bawah")


@formula("ho", properties.FLANGE_CENTRES)
def flange_centres(d: Size, tf: Size, tf2: Size) -> Size:
    return d - (tf + tf2) / 2


@formula("I1", Text("Top flange about y", "Sayap atas terhadap sumbu y"))
def top_flange_inertia(bf: Size, tf: Size) -> Inertia:
    return tf * bf**3 / 12


bottom_flange_inertia = variant(
    top_flange_inertia, "I2", Text("Bottom flange about y", "Sayap bawah terhadap sumbu y"), bf="bf2", tf="tf2"
)


@formula("J", properties.J_TITLE)
def torsion_constant(bf: Size, tf: Size, bf2: Size, tf2: Size, d: Size, tw: Size) -> Inertia:
    return (bf * tf**3 + bf2 * tf2**3 + (d - tf - tf2) * tw**3) / 3


@formula("Cw", properties.CW_TITLE)
def warping_constant(ho: Size, I1: Inertia, I2: Inertia) -> Warping:
    return ho**2 * I1 * I2 / (I1 + I2)


@formula("yo", properties.YO_TITLE)
def shear_centre(yc: Size, tf: Size, ho: Size, I1: Inertia, I2: Inertia) -> Size:
    return yc - tf / 2 - ho * I2 / (I1 + I2)


@dataclass(frozen=True, slots=True)
class MonoI(IntegratedShape):
    """`bf2` and `tf2` are the bottom flange. Welded unless it has a root radius `r`."""

    d: float
    bf: float
    tw: float
    tf: float
    bf2: float
    tf2: float
    r: float = 0.0

    def __post_init__(self) -> None:
        require_positive(d=self.d, bf=self.bf, tw=self.tw, tf=self.tf, bf2=self.bf2, tf2=self.tf2)
        require_possible(self.r >= 0 and self.tf + self.tf2 + 2 * self.r < self.d, "tf + tf2 + 2 r < d")
        require_possible(self.tw + 2 * self.r < min(self.bf, self.bf2), "tw + 2 r < bf, bf2")
        is_thin = 2 * self.tf <= self.bf and 2 * self.tf2 <= self.bf2 and self.tw <= self.d - self.tf - self.tf2
        require_plates(is_thin, "2 tf ≤ bf, 2 tf2 ≤ bf2, tw ≤ d − tf − tf2")

    @property
    def welded(self) -> bool:
        return not self.r

    def plates(self) -> tuple[Plate, ...]:
        hw = self.d - self.tf - self.tf2
        h, kind = hw - 2 * self.r, PlateKind.WELDED_FLANGE if self.welded else PlateKind.ROLLED_FLANGE
        flanges = {TOP_FLANGE: (self.bf, self.tf), BOTTOM_FLANGE: (self.bf2, self.tf2)}
        weaker = min(flanges.values(), key=lambda flange: flange[0] / min(flange[1], self.tw))
        return (
            *(
                Plate(name=name, kind=kind, copies=2, b=b / 2, t=t, b_to_face=b / 2, web_ratio=h / self.tw)
                for name, (b, t) in flanges.items()
            ),
            Plate(name=WEB, kind=PlateKind.WEB, copies=1, b=h, t=self.tw, b_to_face=hw, edge=weaker),
        )

    def rings(self) -> Rings:
        web, top, bottom, face = self.tw / 2, self.bf / 2, self.bf2 / 2, self.tf2 - self.d
        lower = [(bottom, -self.d, 0.0), (bottom, face, 0.0), (web, face, self.r)]
        return [rounded(mirrored_about_y([*lower, (web, -self.tf, self.r), (top, -self.tf, 0), (top, 0, 0)]))]

    def torsion(self, xc: float, yc: float) -> Torsion:
        ho = flange_centres(self.d, self.tf, self.tf2)
        I1, I2 = top_flange_inertia(self.bf, self.tf), bottom_flange_inertia(self.bf2, self.tf2)
        J = torsion_constant(self.bf, self.tf, self.bf2, self.tf2, self.d, self.tw)
        return Torsion(J, warping_constant(ho, I1, I2), yo=shear_centre(yc, self.tf, ho, I1, I2))

    def measures_on_rings(self) -> list[Measure]:
        top, bottom = self.bf / 2, self.bf2 / 2
        return [
            Measure("d", (-max(top, bottom), -self.d), (-max(top, bottom), 0), "left"),
            Measure("bf", (-top, 0), (top, 0), "top"),
            Measure("tf", (top, -self.tf), (top, 0), "right"),
            Measure("bf2", (-bottom, -self.d), (bottom, -self.d), "bottom"),
        ]


def any_i(
    d: float, bf: float, tw: float, tf: float, r: float = 0.0, bf2: float | None = None, tf2: float | None = None
) -> Shape:
    """The bottom flange is like the top one unless it is given."""
    bf2, tf2 = bf if bf2 is None else bf2, tf if tf2 is None else tf2
    return IShape(d, bf, tw, tf, r) if (bf2, tf2) == (bf, tf) else MonoI(d, bf, tw, tf, bf2=bf2, tf2=tf2, r=r)
