"""The channel, with its web upright and its toes to the right. Its flanges may taper."""

from dataclasses import dataclass
from math import atan, pi, tan

from calc.core.dimensions import Inertia, Ratio, Size, Warping
from calc.core.figures import Measure
from calc.core.formula import formula
from calc.core.text import Text
from calc.sections import properties
from calc.sections.integrated import IntegratedShape, Torsion
from calc.sections.outline import rounded
from calc.sections.polygon import Rings
from calc.sections.section import FLANGE, WEB, Plate, PlateKind, require_plates, require_positive, require_possible


@formula("ho", properties.FLANGE_CENTRES)
def flange_centres(d: Size, tf: Size) -> Size:
    return d - tf


@formula("bo", Text("Flange width from the middle of the web", "Lebar sayap dari tengah badan"))
def midline_width(bf: Size, tw: Size) -> Size:
    return bf - tw / 2


@formula("tm", Text("Mean thickness of a flange of slope s", "Tebal rata-rata sayap berkemiringan s"), gauge="g")
def mean_thickness(tf: Size, s: Ratio, bo: Size, gauge: Size) -> Size:
    return tf + s * (bo / 2 - gauge)


@formula("J", properties.J_TITLE)
def torsion_constant(bo: Size, tm: Size, ho: Size, tw: Size) -> Inertia:
    return (2 * bo * tm**3 + ho * tw**3) / 3


@formula("eo", Text("Shear centre from the middle of the web", "Pusat geser dari tengah badan"))
def shear_centre_from_web(bo: Size, tm: Size, s: Ratio, ho: Size, tw: Size) -> Size:
    return bo**2 * (3 * tm - s * bo / 2) / (6 * bo * tm + ho * tw)


@formula("Cw", properties.CW_TITLE)
def warping_constant(bo: Size, tm: Size, s: Ratio, ho: Size, tw: Size, eo: Size) -> Warping:
    return ho**2 * (bo**3 * (4 * tm - s * bo) - 2 * eo**2 * (6 * bo * tm + ho * tw)) / 24


@formula("xo", properties.XO_TITLE)
def shear_centre(eo: Size, xc: Size, tw: Size) -> Size:
    return tw / 2 - xc - eo


@dataclass(frozen=True, slots=True)
class Channel(IntegratedShape):
    """Welded unless it has a root radius `r`. `tf` is measured at `gauge` from the toe, whose radius is `r2`."""

    d: float
    bf: float
    tw: float
    tf: float
    r: float = 0.0
    r2: float = 0.0
    slope: float = 0.0
    gauge: float = 0.0

    def __post_init__(self) -> None:
        require_positive(d=self.d, bf=self.bf, tw=self.tw, tf=self.tf)
        require_possible(self.r >= 0 and self.clear_depth > 0, "2 (tf + r) < d")
        require_possible(self.tw + self.r + self.r2 < self.bf, "tw + r < bf")
        require_plates(self.tf <= self.bf and self.tw <= self.d - 2 * self.tf, "tf ≤ bf, tw ≤ d − 2 tf")

    def thickness_at(self, from_toe: float) -> float:
        return self.tf + self.slope * (from_toe - self.gauge)

    @property
    def clear_depth(self) -> float:
        fillet = self.r * tan(pi / 4 - atan(self.slope) / 2)
        return self.d - 2 * (self.thickness_at(self.bf - self.tw) + fillet)

    @property
    def welded(self) -> bool:
        return not self.r

    def plates(self) -> tuple[Plate, ...]:
        h, kind = self.clear_depth, PlateKind.WELDED_FLANGE if self.welded else PlateKind.ROLLED_FLANGE
        return (
            Plate(name=FLANGE, kind=kind, copies=2, b=self.bf, t=self.tf, b_to_face=self.bf, web_ratio=h / self.tw),
            Plate(
                name=WEB,
                kind=PlateKind.WEB,
                copies=1,
                b=h,
                t=self.tw,
                b_to_face=self.d - 2 * self.tf,
                edge=(self.bf, self.tf),
                # Only a mill's sections have a gauge: a shape of the user's own may have flanges of any size.
                of_rolled_channel=self.gauge > 0,
            ),
        )

    def rings(self) -> Rings:
        top = self.d / 2
        toe, root = top - self.thickness_at(0), top - self.thickness_at(self.bf - self.tw)
        upper = [(self.tw, root, self.r), (self.bf, toe, self.r2), (self.bf, top, 0.0), (0.0, top, 0.0)]
        return [rounded([*((x, -y, radius) for x, y, radius in reversed(upper)), *upper])]

    def torsion(self, xc: float, yc: float) -> Torsion:
        s, tw = self.slope, self.tw
        ho, bo = flange_centres(self.d, self.tf), midline_width(self.bf, tw)
        tm = mean_thickness(self.tf, s, bo, self.gauge)
        J, eo = torsion_constant(bo, tm, ho, tw), shear_centre_from_web(bo, tm, s, ho, tw)
        return Torsion(J, warping_constant(bo, tm, s, ho, tw, eo), xo=shear_centre(eo, xc, tw))

    def measures_on_rings(self) -> list[Measure]:
        top, gauge_line = self.d / 2, self.bf - self.gauge
        return [
            Measure("d", (0, -top), (0, top), "left"),
            Measure("bf", (0, top), (self.bf, top), "top"),
            Measure("tf", (gauge_line, top - self.tf), (gauge_line, top), "right"),
            Measure("tw", (0, 0), (self.tw, 0), "bottom"),
        ]
