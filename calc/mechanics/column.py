"""The elastic column: effective lengths, slenderness, and flexural and torsional buckling stresses."""

from math import inf, pi, sqrt
from typing import NamedTuple

from calc.core.dimensions import Area, Inertia, Length, Ratio, Size, Stress, Warping
from calc.core.errors import InputError
from calc.core.formula import formula, variant
from calc.core.text import Text
from calc.core.working import remark
from calc.sections import Bar, Box, IShape, Pipe, Round, Section, Tube

_BAD_LENGTH = Text("A length must be finite and not negative.", "Panjang harus berhingga dan tidak negatif.")
_BAD_STEEL = Text(
    "Fy, E and G must be finite and greater than zero.",
    "Fy, E, dan G harus berhingga dan lebih besar dari nol.",
)
_NO_CREDIT = Text(
    "There is no rule for this shape braced by one flange, so those braces are given no credit: it buckles about y "
    "over the length for twisting.",
    "Tidak ada ketentuan untuk bentuk ini bila dibreis pada satu sayap, sehingga breis itu tidak diperhitungkan: "
    "tekuk terhadap sumbu y terjadi sepanjang panjang untuk torsi.",
)
BRACES_THAT_LET_IT_TWIST = ("centre", "flange")
# An I has its own rule, and the rest are too stiff in torsion for it to matter where they are held.
_CREDITED_ON_ONE_FLANGE = (IShape, Tube, Box, Pipe, Round, Bar)


class Steel(NamedTuple):
    Fy: float
    E: float = 200_000.0
    G: float = 77_200.0


class Lengths(NamedTuple):
    """Effective lengths KL for buckling about x and y, and for twisting. Zero means fully braced."""

    x: float
    y: float
    z: float

    @property
    def twists_further(self) -> bool:
        # The margin keeps one length typed in two units from counting as two lengths.
        return self.z > self.y * (1 + 1e-9)


class Slenderness(NamedTuple):
    """KL/r about each axis, and the effective length for twisting.

    `twists_further` says that twisting is held at longer intervals than buckling about y.
    For an angle `principal` is set, and x and y stand for its major and minor principal axes.
    `effective`, where a code gives one, takes the place of both in flexural buckling.
    `braces` is "centre" or "flange" if it is known where the braces that let the column twist hold it.
    """

    x: float
    y: float
    Lcz: float = 0.0
    twists_further: bool = False
    principal: bool = False
    effective: float = 0.0
    braces: str = ""

    def scaled(self, factor: float) -> "Slenderness":
        x, y, Lcz, effective = (value * factor for value in (self.x, self.y, self.Lcz, self.effective))
        return self._replace(x=x, y=y, Lcz=Lcz, effective=effective)


@formula("Lcx", Text("Effective length about x", "Panjang efektif terhadap sumbu x"), K="Kx", L="Lx")
def effective_length_x(K: Ratio, L: Length) -> Length:
    return K * L


effective_length_y = variant(
    effective_length_x,
    "Lcy",
    Text("Effective length about y", "Panjang efektif terhadap sumbu y"),
    K="Ky",
    L="Ly",
)
effective_length_z = variant(
    effective_length_x,
    "Lcz",
    Text("Effective length for twisting", "Panjang efektif untuk torsi"),
    K="Kz",
    L="Lz",
)


@formula("Lcx / rx", Text("Slenderness about x", "Kelangsingan terhadap sumbu x"), Lc="Lcx", r="rx")
def slenderness_x(Lc: Length, r: Size) -> Ratio:
    return Lc / r


slenderness_y = variant(
    slenderness_x, "Lcy / ry", Text("Slenderness about y", "Kelangsingan terhadap sumbu y"), Lc="Lcy", r="ry"
)


@formula("Lc / r", Text("Governing slenderness", "Kelangsingan yang menentukan"), x="Lcx / rx", y="Lcy / ry")
def governing_slenderness(x: Ratio, y: Ratio) -> Ratio:
    return max(x, y)


@formula(
    "Lc",
    Text("The longer effective length, for both principal axes", "Panjang efektif terbesar, untuk kedua sumbu utama"),
)
def longer_length(Lcx: Length, Lcy: Length) -> Length:
    return max(Lcx, Lcy)


slenderness_major = variant(
    slenderness_x,
    "Lc / rw",
    Text("Slenderness about the major axis w", "Kelangsingan terhadap sumbu kuat w"),
    Lc="Lc",
    r="rw",
)
slenderness_minor = variant(
    slenderness_x,
    "Lc / rz",
    Text("Slenderness about the minor axis z", "Kelangsingan terhadap sumbu lemah z"),
    Lc="Lc",
    r="rz",
)


@formula("Fe", Text("Elastic flexural buckling stress", "Tegangan tekuk lentur elastis"), slenderness="Lc / r")
def euler_stress(E: Stress, slenderness: Ratio) -> Stress:
    return pi**2 * E / slenderness**2


@formula("Fez", Text("Elastic torsional buckling stress", "Tegangan tekuk torsi elastis"))
def torsional_stress(E: Stress, Cw: Warping, Lcz: Length, G: Stress, J: Inertia, Ix: Inertia, Iy: Inertia) -> Stress:
    return (pi**2 * E * Cw / Lcz**2 + G * J) / (Ix + Iy)


@formula(
    "Fez", Text("Elastic stress for twisting about the braced flange", "Tegangan tekuk torsi terhadap sayap terbreis")
)
def offset_torsional_stress(
    E: Stress, Iy: Inertia, Lcz: Length, ho: Size, ya: Size, G: Stress, J: Inertia, Ix: Inertia, Ag: Area
) -> Stress:
    return (pi**2 * E * Iy / Lcz**2 * (ho**2 / 4 + ya**2) + G * J) / (Ix + Iy + Ag * ya**2)


@formula("λ_e", Text("Slenderness with the same elastic stress", "Kelangsingan ekuivalen"), Fe="Fez")
def equivalent_slenderness(E: Stress, Fe: Stress) -> Ratio:
    return pi * sqrt(E / Fe)


def require_sound(steel: Steel, slenderness: Slenderness) -> None:
    """Written so that NaN is refused too."""
    if not (0 < steel.Fy < inf and 0 < steel.E < inf and 0 < steel.G < inf):
        raise InputError(_BAD_STEEL, "Fy")
    if not (0 <= slenderness.x < inf and 0 <= slenderness.y < inf and 0 <= slenderness.Lcz < inf):
        raise InputError(_BAD_LENGTH, "L")


def member_slenderness(section: Section, lengths: Lengths, braces: str = "") -> Slenderness:
    x, y, z = lengths
    if (
        braces == "flange"
        and z > y
        and not (section.shape.closed or isinstance(section.shape, _CREDITED_ON_ONE_FLANGE))
    ):
        remark(_NO_CREDIT)
        lengths = Lengths(x, y := z, z)
    if section.Ixy:
        if not (x >= 0 and y >= 0):
            raise InputError(_BAD_LENGTH, "L")
        Lc = longer_length(x, y)
        return Slenderness(
            slenderness_major(Lc, sqrt(section.Iw / section.A)), slenderness_minor(Lc, section.rz), z, principal=True
        )
    about_x, about_y = slenderness_x(x, section.rx), slenderness_y(y, section.ry)
    return Slenderness(
        x=about_x,
        y=about_y,
        Lcz=z,
        twists_further=lengths.twists_further,
        principal=False,
        effective=0.0,
        braces=braces,
    )
