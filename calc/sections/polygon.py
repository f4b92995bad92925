"""Integrals over an outline, by Green's theorem. Rings run anticlockwise around steel and clockwise around holes."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from calc.core.figures import Point

Rings = Sequence[Sequence[Point]]


class PolygonProperties(NamedTuple):
    """The centroid (`x`, `y`), and the inertias about axes through it."""

    A: float
    x: float
    y: float
    Ix: float
    Iy: float
    Ixy: float


def _edges(rings: Rings) -> Iterator[tuple[Point, Point]]:
    for ring in rings:
        yield from zip(ring, [*ring[1:], ring[0]], strict=True)


def polygon_properties(rings: Rings) -> PolygonProperties:
    A = Qx = Qy = Ix = Iy = Ixy = 0.0
    for (x1, y1), (x2, y2) in _edges(rings):
        cross = x1 * y2 - x2 * y1
        A += cross / 2
        Qx += cross * (y1 + y2) / 6
        Qy += cross * (x1 + x2) / 6
        Ix += cross * (y1 * y1 + y1 * y2 + y2 * y2) / 12
        Iy += cross * (x1 * x1 + x1 * x2 + x2 * x2) / 12
        Ixy += cross * (x1 * y2 + 2 * x1 * y1 + 2 * x2 * y2 + x2 * y1) / 24
    x, y = Qy / A, Qx / A
    return PolygonProperties(A=A, x=x, y=y, Ix=Ix - A * y * y, Iy=Iy - A * x * x, Ixy=Ixy - A * x * y)


def moved(rings: Rings, dx: float, dy: float) -> list[list[Point]]:
    return [[(x + dx, y + dy) for x, y in ring] for ring in rings]


def centred(rings: Rings) -> list[list[Point]]:
    found = polygon_properties(rings)
    return moved(rings, -found.x, -found.y)


def quarter_turned(rings: Rings) -> list[list[Point]]:
    return [[(-y, x) for x, y in ring] for ring in rings]


def bounds(rings: Rings) -> tuple[float, float, float, float]:
    """Left, bottom, right and top."""
    xs, ys = zip(*(point for ring in rings for point in ring), strict=True)
    return min(xs), min(ys), max(xs), max(ys)


def part_above(rings: Rings, level: float) -> tuple[float, float]:
    """The area above y = `level`, and its first moment about that line."""
    area = moment = 0.0
    for (x1, y1), (x2, y2) in _edges(rings):
        y1, y2 = y1 - level, y2 - level
        if y1 <= 0 and y2 <= 0:
            continue
        if y1 < 0:
            x1, y1 = x1 + (x2 - x1) * y1 / (y1 - y2), 0.0
        elif y2 < 0:
            x2, y2 = x1 + (x2 - x1) * y1 / (y1 - y2), 0.0
        # The cut itself lies on the line, so it adds nothing to either integral.
        area -= (x2 - x1) * (y1 + y2) / 2
        moment -= (x2 - x1) * (y1 * y1 + y1 * y2 + y2 * y2) / 6
    return area, moment


def plastic_modulus(rings: Rings, A: float) -> float:
    """About the level line that halves the area of rings that are centred on their centroid."""
    _, low, _, high = bounds(rings)
    level = 0.0
    # The modulus is stationary at the true line, so a rough level gives a sharp modulus.
    for _ in range(20):
        area, moment = part_above(rings, level)
        found = 2 * moment + A * level
        if abs(area - A / 2) < 1e-6 * A:
            break
        low, high = (level, high) if area > A / 2 else (low, level)
        level = (low + high) / 2
    return found
