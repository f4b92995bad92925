"""The tee, with its flange on top."""

from dataclasses import dataclass

from calc.core.dimensions import Inertia, Ratio, Size, Warping
from calc.core.figures import Measure
from calc.core.formula import formula
from calc.core.text import Text
from calc.sections import properties
from calc.sections.i_shape import junction_coefficient, junction_diameter, junction_fit_applies
from calc.sections.integrated import IntegratedShape, Torsion
from calc.sections.outline import mirrored_about_y, rounded
from calc.sections.polygon import Rings
from calc.sections.section import FLANGE, Plate, PlateKind, require_plates, require_positive, require_possible

STEM = Text("Stem", "Badan")


@formula("J", properties.J_TITLE)
def plates_torsion_constant(bf: Size, tf: Size, d: Size, tw: Size) -> Inertia:
    return (bf * tf**3 + (d - tf) * tw**3) / 3


@formula("J", properties.J_TITLE)
def rolled_torsion_constant(bf: Size, tf: Size, d: Size, tw: Size, alpha: Ratio, D: Size) -> Inertia:
    return (bf * tf**3 + (d - tf) * tw**3) / 3 + alpha * D**4 - 0.21 * tf**4 - 0.105 * tw**4


@formula("Cw", properties.CW_TITLE)
def warping_constant(bf: Size, tf: Size, d: Size, tw: Size) -> Warping:
    return (bf * tf) ** 3 / 144 + ((d - tf / 2) * tw) ** 3 / 36


@formula("yo", properties.YO_TITLE)
def shear_centre(yc: Size, tf: Size) -> Size:
    return yc - tf / 2


@dataclass(frozen=True, slots=True)
class Tee(IntegratedShape):
    """Welded unless it has a root radius `r`."""

    d: float
    bf: float
    tw: float
    tf: float
    r: float = 0.0

    tee_like = True

    def __post_init__(self) -> None:
        require_positive(d=self.d, bf=self.bf, tw=self.tw, tf=self.tf)
        require_possible(self.r >= 0 and self.tf + self.r < self.d, "tf + r < d")
        require_possible(self.tw + 2 * self.r < self.bf, "tw + 2 r < bf")
        require_plates(2 * self.tf <= self.bf and self.tw <= self.d - self.tf, "2 tf ≤ bf, tw ≤ d − tf")

    @property
    def welded(self) -> bool:
        return not self.r

    def plates(self) -> tuple[Plate, ...]:
        kind = PlateKind.WELDED_FLANGE if self.welded else PlateKind.ROLLED_FLANGE
        # A stem with a free edge restrains the flange no better than the web of an I twice as deep.
        web_ratio = 2 * (self.d - self.tf) / self.tw
        return (
            Plate(
                name=FLANGE, kind=kind, copies=2, b=self.bf / 2, t=self.tf, b_to_face=self.bf / 2, web_ratio=web_ratio
            ),
            Plate(name=STEM, kind=PlateKind.TEE_STEM, copies=1, b=self.d, t=self.tw, b_to_face=self.d),
        )

    def rings(self) -> Rings:
        stem, tip = self.tw / 2, self.bf / 2
        return [
            rounded(mirrored_about_y([(stem, -self.d, 0), (stem, -self.tf, self.r), (tip, -self.tf, 0), (tip, 0, 0)]))
        ]

    def torsion(self, xc: float, yc: float) -> Torsion:
        plates, junction = (self.bf, self.tf, self.d, self.tw), (self.tf, self.tw, self.r)
        if junction_fit_applies(*junction):
            J = rolled_torsion_constant(*plates, junction_coefficient(*junction), junction_diameter(*junction))
        else:
            J = plates_torsion_constant(*plates)
        return Torsion(J, warping_constant(*plates), yo=shear_centre(yc, self.tf))

    def measures_on_rings(self) -> list[Measure]:
        stem, tip = self.tw / 2, self.bf / 2
        return [
            Measure("d", (-tip, -self.d), (-tip, 0), "left"),
            Measure("bf", (-tip, 0), (tip, 0), "top"),
            Measure("tf", (tip, -self.tf), (tip, 0), "right"),
            Measure("tw", (-stem, -self.d), (stem, -self.d), "bottom"),
        ]
