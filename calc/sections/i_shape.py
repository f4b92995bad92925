"""The doubly symmetric I: rolled with root fillets, or welded from three plates."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import pi

from calc.core.dimensions import Area, Inertia, Modulus, Ratio, Size, Warping
from calc.core.figures import Measure, Point
from calc.core.formula import formula, variant
from calc.core.text import Text
from calc.core.working import heading, remark
from calc.sections import properties
from calc.sections.outline import mirrored_about_y, rounded
from calc.sections.section import (
    FLANGE,
    WEB,
    Plate,
    PlateKind,
    Section,
    Shape,
    require_plates,
    require_positive,
    require_possible,
)

_FILLETS = Text("Root fillets", "Lengkung sudut")
_FILLET_METHOD = Text(
    "The junctions are counted by the method of El Darwish and Johnston (1965).",
    "Pertemuan sayap dan badan dihitung dengan metode El Darwish dan Johnston (1965).",
)


@formula("hw", Text("Depth between the flanges", "Tinggi bersih di antara sayap"))
def web_depth(d: Size, tf: Size) -> Size:
    return d - 2 * tf


@formula("Ar", Text("Area of one fillet", "Luas satu lengkung sudut"))
def fillet_area(r: Size) -> Area:
    return (1 - pi / 4) * r**2


@formula("er", Text("Its centroid, from the corner", "Titik beratnya, diukur dari sudut"))
def fillet_centroid(r: Size) -> Size:
    return (10 - 3 * pi) / (12 - 3 * pi) * r


@formula("Ir", Text("Its own moment of inertia", "Momen inersianya sendiri"))
def fillet_inertia(r: Size, Ar: Area, er: Size) -> Inertia:
    return (1 - 5 * pi / 16) * r**4 - Ar * er**2


@formula("A", properties.AREA_TITLE)
def plates_area(bf: Size, tf: Size, hw: Size, tw: Size) -> Area:
    return 2 * bf * tf + hw * tw


@formula("Ix", properties.IX_TITLE)
def plates_inertia_x(bf: Size, d: Size, tw: Size, hw: Size) -> Inertia:
    return (bf * d**3 - (bf - tw) * hw**3) / 12


@formula("Iy", properties.IY_TITLE)
def plates_inertia_y(bf: Size, tf: Size, hw: Size, tw: Size) -> Inertia:
    return (2 * tf * bf**3 + hw * tw**3) / 12


@formula("Zx", properties.ZX_TITLE)
def plates_plastic_modulus_x(bf: Size, tf: Size, d: Size, tw: Size, hw: Size) -> Modulus:
    return bf * tf * (d - tf) + tw * hw**2 / 4


@formula("Zy", properties.ZY_TITLE)
def plates_plastic_modulus_y(bf: Size, tf: Size, hw: Size, tw: Size) -> Modulus:
    return tf * bf**2 / 2 + hw * tw**2 / 4


@formula("A", properties.AREA_TITLE)
def rolled_area(bf: Size, tf: Size, hw: Size, tw: Size, Ar: Area) -> Area:
    return 2 * bf * tf + hw * tw + 4 * Ar


@formula("Ix", properties.IX_TITLE)
def rolled_inertia_x(bf: Size, d: Size, tw: Size, hw: Size, Ir: Inertia, Ar: Area, er: Size) -> Inertia:
    return (bf * d**3 - (bf - tw) * hw**3) / 12 + 4 * (Ir + Ar * (hw / 2 - er) ** 2)


@formula("Iy", properties.IY_TITLE)
def rolled_inertia_y(bf: Size, tf: Size, hw: Size, tw: Size, Ir: Inertia, Ar: Area, er: Size) -> Inertia:
    return (2 * tf * bf**3 + hw * tw**3) / 12 + 4 * (Ir + Ar * (tw / 2 + er) ** 2)


@formula("Zx", properties.ZX_TITLE)
def rolled_plastic_modulus_x(bf: Size, tf: Size, d: Size, tw: Size, hw: Size, Ar: Area, er: Size) -> Modulus:
    return bf * tf * (d - tf) + tw * hw**2 / 4 + 4 * Ar * (hw / 2 - er)


@formula("Zy", properties.ZY_TITLE)
def rolled_plastic_modulus_y(bf: Size, tf: Size, hw: Size, tw: Size, Ar: Area, er: Size) -> Modulus:
    return tf * bf**2 / 2 + hw * tw**2 / 4 + 4 * Ar * (tw / 2 + er)


@formula("Sx", properties.SX_TITLE, I="Ix", size="d")
def symmetric_modulus_x(I: Inertia, size: Size) -> Modulus:
    return 2 * I / size


symmetric_modulus_y = variant(symmetric_modulus_x, "Sy", properties.SY_TITLE, I="Iy", size="bf")


@formula("J", properties.J_TITLE)
def plates_torsion_constant(bf: Size, tf: Size, hw: Size, tw: Size) -> Inertia:
    return (2 * bf * tf**3 + hw * tw**3) / 3


@formula("D", Text("Circle inscribed in the junction", "Lingkaran dalam pada pertemuan sayap dan badan"))
def junction_diameter(tf: Size, tw: Size, r: Size) -> Size:
    return ((tf + r) ** 2 + tw * (r + tw / 4)) / (2 * r + tf)


@formula("alpha", Text("Junction coefficient", "Koefisien pertemuan"))
def junction_coefficient(tf: Size, tw: Size, r: Size) -> Ratio:
    return (0.2204 * tw + 0.1355 * r) / tf - (0.0865 * tw * r + 0.0725 * tw**2) / tf**2 - 0.042


@formula("J", properties.J_TITLE)
def rolled_torsion_constant(bf: Size, tf: Size, hw: Size, tw: Size, alpha: Ratio, D: Size) -> Inertia:
    return (2 * bf * tf**3 + hw * tw**3) / 3 + 2 * alpha * D**4 - 0.42 * tf**4


@formula("Cw", properties.CW_TITLE)
def warping_constant(bf: Size, tf: Size, d: Size) -> Warping:
    return tf * bf**3 * (d - tf) ** 2 / 24


def junction_fit_applies(tf: float, tw: float, r: float) -> bool:
    """The coefficient is a curve fit over the proportions that mills roll."""
    return 0.2 <= tw / tf <= 1.05 and 0 < r / tf <= 2


@dataclass(frozen=True, slots=True)
class IShape(Shape):
    """Welded unless it has a root radius `r`."""

    d: float
    bf: float
    tw: float
    tf: float
    r: float = 0.0

    def __post_init__(self) -> None:
        require_positive(d=self.d, bf=self.bf, tw=self.tw, tf=self.tf)
        require_possible(self.r >= 0, "r ≥ 0")
        require_possible(2 * (self.tf + self.r) < self.d, "2 (tf + r) < d" if self.r else "2 tf < d")
        require_possible(self.tw + 2 * self.r < self.bf, "tw + 2 r < bf" if self.r else "tw < bf")
        require_plates(2 * self.tf <= self.bf and self.tw <= self.d - 2 * self.tf, "2 tf ≤ bf, tw ≤ d − 2 tf")

    @property
    def welded(self) -> bool:
        return not self.r

    def plates(self) -> tuple[Plate, ...]:
        hw = self.d - 2 * self.tf
        h = hw - 2 * self.r
        flange_kind = PlateKind.WELDED_FLANGE if self.welded else PlateKind.ROLLED_FLANGE
        return (
            Plate(
                name=FLANGE,
                kind=flange_kind,
                copies=4,
                b=self.bf / 2,
                t=self.tf,
                b_to_face=self.bf / 2,
                web_ratio=h / self.tw,
            ),
            Plate(name=WEB, kind=PlateKind.WEB, copies=1, b=h, t=self.tw, b_to_face=hw, edge=(self.bf, self.tf)),
        )

    def section(self, name: str = "") -> Section:
        d, bf, tw, tf, r = self.d, self.bf, self.tw, self.tf, self.r
        if r:
            heading(_FILLETS)
            Ar, er = fillet_area(r), fillet_centroid(r)
            Ir = fillet_inertia(r, Ar, er)
        heading(properties.BENDING)
        hw = web_depth(d, tf)
        if r:
            A = rolled_area(bf, tf, hw, tw, Ar)
            Ix = rolled_inertia_x(bf, d, tw, hw, Ir, Ar, er)
            Iy = rolled_inertia_y(bf, tf, hw, tw, Ir, Ar, er)
            Zx = rolled_plastic_modulus_x(bf, tf, d, tw, hw, Ar, er)
            Zy = rolled_plastic_modulus_y(bf, tf, hw, tw, Ar, er)
        else:
            A = plates_area(bf, tf, hw, tw)
            Ix, Iy = plates_inertia_x(bf, d, tw, hw), plates_inertia_y(bf, tf, hw, tw)
            Zx, Zy = plates_plastic_modulus_x(bf, tf, d, tw, hw), plates_plastic_modulus_y(bf, tf, hw, tw)
        Sx, Sy = symmetric_modulus_x(Ix, d), symmetric_modulus_y(Iy, bf)
        rx, ry = properties.radius_of_gyration_x(Ix, A), properties.radius_of_gyration_y(Iy, A)
        mass = properties.mass_per_length(A)
        heading(properties.TORSION)
        J, Cw = self._torsion_constant(hw), warping_constant(bf, tf, d)
        return Section(
            name=name,
            shape=self,
            plates=self.plates(),
            A=A,
            Ix=Ix,
            Iy=Iy,
            rx=rx,
            ry=ry,
            Sx=Sx,
            Sy=Sy,
            Zx=Zx,
            Zy=Zy,
            J=J,
            Cw=Cw,
            mass=mass,
        )

    def _torsion_constant(self, hw: float) -> float:
        bf, tw, tf, r = self.bf, self.tw, self.tf, self.r
        if not junction_fit_applies(tf, tw, r):
            return plates_torsion_constant(bf, tf, hw, tw)
        remark(_FILLET_METHOD)
        return rolled_torsion_constant(bf, tf, hw, tw, junction_coefficient(tf, tw, r), junction_diameter(tf, tw, r))

    def outline(self) -> Sequence[Sequence[Point]]:
        tip, web, top = self.bf / 2, self.tw / 2, self.d / 2
        face = top - self.tf
        half = [
            (tip, -top, 0),
            (tip, -face, 0),
            (web, -face, self.r),
            (web, face, self.r),
            (tip, face, 0),
            (tip, top, 0),
        ]
        return [rounded(mirrored_about_y(half))]

    def measures(self) -> Sequence[Measure]:
        tip, web, top = self.bf / 2, self.tw / 2, self.d / 2
        return [
            Measure("d", (-tip, -top), (-tip, top), "left"),
            Measure("bf", (-tip, top), (tip, top), "top"),
            Measure("tf", (tip, top - self.tf), (tip, top), "right"),
            Measure("tw", (-web, 0), (web, 0), "bottom"),
        ]
