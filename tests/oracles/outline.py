"""The properties of a doubly symmetric shape, by integration round its outline."""

from itertools import pairwise
from math import sqrt


def moment(ring, weight):
    """The integral of a function of x over a polygon, by Green's theorem. `weight` is its antiderivative.

    Edges are cut at x = 0, so that Simpson's rule is exact for |x| too.
    """
    total = 0
    for start, end in pairwise([*ring, ring[0]]):
        (x0, y0), (x1, y1) = start, end
        cut = [(0, y0 + (y1 - y0) * x0 / (x0 - x1))] if x0 * x1 < 0 else []
        for (xa, ya), (xb, yb) in pairwise([start, *cut, end]):
            total += (yb - ya) * (weight(xa) + 4 * weight((xa + xb) / 2) + weight(xb)) / 6
    return total


def integrated(shape):
    (ring,) = shape.outline()
    A = moment(ring, lambda x: x)
    found = {"A": A, "mass": 7850e-6 * A}
    for axis, points in (("y", ring), ("x", [(y, -x) for x, y in ring])):
        I = moment(points, lambda x: x**3 / 3)
        found[f"I{axis}"], found[f"r{axis}"] = I, sqrt(I / A)
        found[f"S{axis}"] = I / max(x for x, _ in points)
        found[f"Z{axis}"] = moment(points, lambda x: x * abs(x) / 2)
    return found
