"""Two or four equal sections acting as one. In a pair, x runs through both parts and y between them."""

from dataclasses import dataclass
from math import cos, inf, pi, sin, sqrt
from typing import Literal

from calc.core.dimensions import Area, Inertia, Ratio, Size, Warping
from calc.core.errors import InputError, NotCovered
from calc.core.figures import Measure
from calc.core.formula import formula, variant
from calc.core.text import Text
from calc.core.working import NO_STANDARD, heading, under
from calc.sections import properties
from calc.sections.angle import Angle
from calc.sections.channel import Channel
from calc.sections.i_shape import IShape
from calc.sections.polygon import Rings, bounds, moved, plastic_modulus, quarter_turned
from calc.sections.section import Plate, Section, Shape

Arrangement = Literal[
    "back-to-back",
    "long-legs-back-to-back",
    "short-legs-back-to-back",
    "star",
    "toe-to-toe",
    "side-by-side",
    "four-angles",
]

_TITLE = Text("Built-up section", "Penampang tersusun")
_OVERLAP = Text("At this distance the parts would overlap.", "Pada jarak ini profil-profilnya akan saling tumpang.")
_NO_SUCH = Text(
    "{name} cannot be arranged as {arrangement}. It can be: {options}.",
    "{name} tidak dapat disusun sebagai {arrangement}. Susunan yang tersedia: {options}.",
)
_NO_ARRANGEMENT = Text(
    "A built-up member is made of angles, channels or doubly symmetric I shapes.",
    "Batang tersusun dibuat dari siku, kanal, atau profil I simetris ganda.",
)


@formula("A", properties.AREA_TITLE)
def total_area(n: Ratio, A1: Area) -> Area:
    return n * A1


@formula("Ix", properties.IX_TITLE, own="I_x1")
def inertia_through_parts(n: Ratio, own: Inertia) -> Inertia:
    return n * own


@formula("Iy", properties.IY_TITLE, own="I_y1")
def inertia_between_parts(n: Ratio, own: Inertia, A1: Area, h: Size) -> Inertia:
    return n * (own + A1 * (h / 2) ** 2)


inertia_between_rows = variant(inertia_between_parts, "Ix", properties.IX_TITLE, own="I_x1", h="hy")
total_torsion_constant = variant(inertia_through_parts, "J", properties.J_TITLE, own="J1")


@formula("Cw", properties.CW_TITLE, own="C_w1", Ix1="I_x1")
def channels_warping_constant(own: Warping, Ix1: Inertia, h: Size, xo: Size) -> Warping:
    return 2 * (own + Ix1 * (h / 2 + xo) ** 2)


def _mirrored(rings: Rings) -> Rings:
    return [[(-x, y) for x, y in reversed(ring)] for ring in rings]


def _turned(rings: Rings, angle: float) -> Rings:
    return [[(x * cos(angle) - y * sin(angle), x * sin(angle) + y * cos(angle)) for x, y in ring] for ring in rings]


def arrangements_of(part: Section) -> tuple[Arrangement, ...]:
    """The usual one first."""
    if isinstance(part.shape, Angle):
        pairs: tuple[Arrangement, ...] = ("long-legs-back-to-back", "short-legs-back-to-back")
        return ("back-to-back", *pairs, "star", "four-angles") if part.shape.d == part.shape.b else pairs
    if isinstance(part.shape, Channel):
        return ("back-to-back", "toe-to-toe")
    if isinstance(part.shape, IShape):
        return ("side-by-side", "back-to-back", "toe-to-toe")
    raise NotCovered(_NO_ARRANGEMENT, "section")


@dataclass(frozen=True)
class BuiltUp(Shape):
    """`h` is the distance between the parts' centroids along x, and `hy` that along y for four angles."""

    part: Section
    arrangement: Arrangement
    h: float
    hy: float = 0.0

    @property
    def parts(self) -> int:
        return 4 if self.arrangement == "four-angles" else 2

    @property
    def part_inertias(self) -> tuple[float, float]:
        """Of one part as it is placed, about its own axes parallel to x and to y."""
        part = self.part
        turned = {"star": (part.Iw, part.Iz), "short-legs-back-to-back": (part.Iy, part.Ix)}
        return turned.get(self.arrangement, (part.Ix, part.Iy))

    def _right_hand_part(self) -> Rings:
        """About its own centroid. An angle has its outstanding leg on top."""
        rings = self.part.shape.outline()
        if self.arrangement == "star":
            return _turned(rings, -pi / 4)
        if self.arrangement == "four-angles":
            return _turned(rings, pi)
        if self.arrangement == "short-legs-back-to-back":
            return _turned(rings, -pi / 2)
        if self.arrangement == "toe-to-toe":
            return _mirrored(rings)
        return _mirrored(_turned(rings, pi)) if self.part.Ixy else rings

    def outline(self) -> Rings:
        right = moved(self._right_hand_part(), self.h / 2, self.hy / 2)
        pair = [*right, *_mirrored(right)]
        return [*pair, *_turned(pair, pi)] if self.parts == 4 else pair

    def plates(self) -> tuple[Plate, ...]:
        return tuple(plate._replace(copies=plate.copies * self.parts) for plate in self.part.plates)

    def sizes(self) -> dict[str, float]:
        return {"h": self.h} | ({"hy": self.hy} if self.hy else {})

    def measures(self) -> list[Measure]:
        x, y = self.h / 2, self.hy / 2
        return [Measure("h", (-x, y), (x, y), "top"), *([Measure("hy", (-x, -y), (-x, y), "left")] if y else [])]

    def section(self, name: str = "") -> Section:
        part, n, (Ix1, Iy1) = self.part, self.parts, self.part_inertias
        under(NO_STANDARD)
        heading(_TITLE)
        A = total_area(n, part.A)
        Ix = inertia_between_rows(n, Ix1, part.A, self.hy) if self.hy else inertia_through_parts(n, Ix1)
        Iy = inertia_between_parts(n, Iy1, part.A, self.h)
        rx, ry = properties.radius_of_gyration_x(Ix, A), properties.radius_of_gyration_y(Iy, A)
        # Each part twists on its own: a lower bound, which owes nothing to the ties.
        J, Cw, yo = n * part.J, n * part.Cw, 0.0
        if not self.closed:
            J = total_torsion_constant(n, part.J)
            if isinstance(part.shape, Channel):
                Cw = channels_warping_constant(part.Cw, part.Ix, self.h, part.xo)
            elif self.tee_like:
                yo = -(part.xo if self.arrangement == "short-legs-back-to-back" else part.yo)
        rings = self.outline()
        _, bottom, right, top = bounds(rings)
        return Section(
            name=name,
            shape=self,
            plates=self.plates(),
            A=A,
            Ix=Ix,
            Iy=Iy,
            rx=rx,
            ry=ry,
            Sx=Ix / max(top, -bottom),
            Sy=Iy / right,
            Zx=plastic_modulus(rings, A),
            Zy=plastic_modulus(quarter_turned(rings), A),
            J=J,
            Cw=Cw,
            mass=n * part.mass,
            yo=yo,
        )


class DoubleAngle(BuiltUp):
    tee_like = True


class Star(BuiltUp):
    twists_readily = True
    welded = True


class ChannelsOnFillers(BuiltUp):
    welded = True


class TiedOnTwoFaces(BuiltUp):
    closed = True


def touching_distance(part: Section, arrangement: Arrangement) -> float:
    """Between the centroids, when there is no gap."""
    shape = part.shape
    if isinstance(shape, IShape):
        return shape.bf
    if arrangement == "star":
        return 2 * sqrt(2) * part.xc
    if isinstance(shape, Angle) and arrangement == "four-angles":
        return 2 * (shape.b - part.xc)
    if isinstance(shape, Channel) and arrangement == "toe-to-toe":
        return 2 * (shape.bf - part.xc)
    return 2 * (part.yc if arrangement == "short-legs-back-to-back" else part.xc)


def distance_with_gap(part: Section, arrangement: Arrangement, gap: float) -> float:
    """In a star the gap is that of both sets of fillers, which cross at right angles."""
    return touching_distance(part, arrangement) + gap * (sqrt(2) if arrangement == "star" else 1)


def assemble(
    part: Section, arrangement: Arrangement, h: float, hy: float | None = None, *, on_fillers: bool
) -> BuiltUp:
    options = arrangements_of(part)
    if arrangement not in options:
        raise InputError(
            _NO_SUCH.fill(name=part.name, arrangement=arrangement, options=", ".join(options)), "arrangement"
        )
    least = touching_distance(part, arrangement) * (1 - 1e-9)
    for field, distance in (("spacing", h), ("spacing_y", hy)):
        if distance is not None and not least <= distance < inf:
            raise InputError(_OVERLAP, field)
    if arrangement == "four-angles":
        return TiedOnTwoFaces(part, arrangement, h, hy or h)
    if isinstance(part.shape, Angle):
        return (Star if arrangement == "star" else DoubleAngle)(part, arrangement, h)
    return (ChannelsOnFillers if on_fillers else TiedOnTwoFaces)(part, arrangement, h)
