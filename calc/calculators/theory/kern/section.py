"""The cross-section of `kern`: a named section, or a polygon with holes."""

from collections.abc import Sequence
from dataclasses import replace
from math import sqrt
from typing import NamedTuple

from calc.calculators.declaration import Values
from calc.calculators.declaration.polygons import Polygons
from calc.calculators.inputs import member
from calc.calculators.members.section import state_dimensions
from calc.calculators.outputs.caveats import caveat
from calc.core.dimensions import AREA, INERTIA
from calc.core.errors import InputError, MissingInput
from calc.core.figures import Point
from calc.core.text import Text, verbatim
from calc.core.working import givens, heading
from calc.mechanics.eccentric import CrossSection
from calc.mechanics.kern import state_point
from calc.mechanics.plane import Ring, convex_hull, encloses, rings_meet
from calc.sections.polygon import polygon_properties

_POLYGON = Text("Polygon", "Poligon")
_PROPERTIES = Text("Properties about the centroid", "Properti terhadap titik berat")
_CENTROID = Text(
    "The centroid, from which x and y are measured below",
    "Titik berat, yang menjadi titik asal x dan y di bawah ini",
)
_ONE_OR_OTHER = Text("Give a section, or a polygon.", "Isikan profil, atau poligon.")
_POLYGON_WINS_BRIEF = Text("For the polygon, not the section.", "Untuk poligon, bukan profil.")
_POLYGON_WINS = Text(
    "A polygon was given, so {section} was not used.", "Poligon telah diisi, sehingga {section} tidak dipakai."
)
_HOLE_OUTSIDE = Text(
    "Hole {place} must lie wholly inside the polygon, without touching its edge.",
    "Lubang ke-{place} harus seluruhnya berada di dalam poligon, tanpa menyentuh tepinya.",
)
_HOLES_OVERLAP = Text(
    "Holes {one} and {other} overlap or touch.", "Lubang ke-{one} dan ke-{other} bertumpang tindih atau bersentuhan."
)
_HOLES_NEED_POLYGON = Text("Holes need a polygon to lie in.", "Lubang memerlukan poligon sebagai tepi luarnya.")
_EXAMPLE = Text(
    "In place of a section: x y; x y; … in order around it, such as 0 0; 350 0; 350 600; 0 600.",
    "Pengganti profil: x y; x y; … berurutan mengelilinginya, misalnya 0 0; 350 0; 350 600; 0 600.",
)
_AS_THE_POLYGON = Text(
    "Written like the polygon, with | between holes.", "Ditulis seperti poligon, dengan | di antara lubang."
)


def _check_holes(holes: Sequence[Ring], values: Values) -> None:
    polygon = values.get(POLYGON)
    if polygon is None:
        raise InputError(_HOLES_NEED_POLYGON)
    for place, hole in enumerate(holes, 1):
        if rings_meet(hole, polygon[0]) or not encloses(polygon[0], hole[0]):
            raise InputError(_HOLE_OUTSIDE.fill(place=str(place)))
        for earlier, other in enumerate(holes[: place - 1], 1):
            if rings_meet(hole, other) or encloses(other, hole[0]) or encloses(hole, other[0]):
                raise InputError(_HOLES_OVERLAP.fill(one=str(earlier), other=str(place)))


SECTION = replace(member.SECTION, required=False)
POLYGON = Polygons("polygon", _POLYGON, help=_EXAMPLE, hint=lambda _: _EXAMPLE)
HOLES = Polygons(
    "holes",
    Text("Holes", "Lubang"),
    several=True,
    help=_AS_THE_POLYGON,
    hint=lambda _: _AS_THE_POLYGON,
    applies=lambda values: values.given(POLYGON),
    check=_check_holes,
)


class Outlined(NamedTuple):
    """`rings` are about the centroid. `centroid` is in a polygon's own coordinates."""

    name: Text
    rings: Sequence[Ring]
    section: CrossSection
    centroid: Point | None = None


def _outlined(name: Text, rings: Sequence[Ring], A: float, Ix: float, Iy: float, Ixy: float) -> Outlined:
    # Rounding leaves a trace of Ixy in a symmetric outline.
    Ixy = Ixy if abs(Ixy) > 1e-10 * sqrt(Ix * Iy) else 0.0
    givens(_PROPERTIES, ("A", A, AREA), ("Ix", Ix, INERTIA), ("Iy", Iy, INERTIA), ("Ixy", Ixy, INERTIA))
    hull = convex_hull((round(x, 9) + 0.0, round(y, 9) + 0.0) for ring in rings for x, y in ring)
    return Outlined(name, rings, CrossSection(A=A, Ix=Ix, Iy=Iy, Ixy=Ixy, hull=hull))


def _from_polygon(outer: Ring, holes: Sequence[Ring]) -> Outlined:
    # Integrating about a vertex keeps the digits that a distant origin would cancel.
    x1, y1 = outer[0]
    rings = [[(x - x1, y - y1) for x, y in ring] for ring in (outer, *(hole[::-1] for hole in holes))]
    found = polygon_properties(rings)
    centroid = round(x1 + found.x, 9) + 0.0, round(y1 + found.y, 9) + 0.0
    heading(_POLYGON)
    state_point(_CENTROID, centroid)
    centred = [[(x - found.x, y - found.y) for x, y in ring] for ring in rings]
    return _outlined(_POLYGON, centred, found.A, found.Ix, found.Iy, found.Ixy)._replace(centroid=centroid)


def outlined_section(values: Values) -> Outlined:
    section, polygon = values.get(SECTION), values.get(POLYGON)
    if polygon:
        if section:
            caveat("section-unused", _POLYGON_WINS_BRIEF, _POLYGON_WINS.fill(section=section.name))
        return _from_polygon(polygon[0], values.get(HOLES) or ())
    if section is None:
        raise MissingInput(_ONE_OR_OTHER, SECTION.name)
    heading(verbatim(section.name))
    state_dimensions(section)
    return _outlined(verbatim(section.name), section.shape.outline(), section.A, section.Ix, section.Iy, section.Ixy)
