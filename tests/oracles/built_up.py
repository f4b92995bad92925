"""A second implementation of built-up members whose plates are not slender, written by a model from the clauses.

It takes the geometry of one part from the package and shares nothing else. Its sources are AISC 360-22 E6,
the AISC Design Examples for the 2005 form, and Maryanto and Siwaraman (1996) for the ideal slenderness.
The member's strength was written before the package's code was read; the spacing and the ties, afterwards.
"""

from math import hypot, inf, pi, sqrt
from typing import NamedTuple

from calc.sections.built_up import distance_with_gap

OMEGA_CODES = ("sni1729-2002", "ppbbg-1987")
ALPHA_RULE = ("aisc360-05", "aisc-lrfd-1993")
TEE_RULE = (*ALPHA_RULE, "aisc360-10", "sni1729-2015", "sni1729-2002")
ANGLE_PAIRS = ("back-to-back", "long-legs-back-to-back", "short-legs-back-to-back")


class Axis(NamedTuple):
    """The length, the radius of one part about its parallel axis, and the distance between the parts across it."""

    L: float
    r_part: float
    h: float

    @property
    def r(self):
        return hypot(self.r_part, self.h / 2)


def stress(code, Fy, E, slenderness):
    """The critical stress, or the allowable one under the two allowable-stress codes."""
    c = slenderness / pi * sqrt(Fy / E)
    if code == "sni1729-2002":
        return Fy / (1 if c <= 0.25 else max(1, 1.43 / (1.6 - 0.67 * c)) if c < 1.2 else 1.25 * c**2)
    if code == "ppbbg-1987":
        s = c * sqrt(0.7)
        return Fy / 1.5 / (1 if s <= 0.183 else 1.41 / (1.593 - s) if s < 1 else 2.381 * s**2)
    if code == "aisc-asd-1989":
        s = c / sqrt(2)
        return Fy * (1 - s**2 / 2) / (5 / 3 + 3 / 8 * s - s**3 / 8) if s < 1 else 12 / 23 * Fy / c**2
    return 0.658 ** (c**2) * Fy if c <= 1.5 else 0.877 * Fy / c**2


def phi(code):
    return {"sni1729-2002": 0.85, "aisc-lrfd-1993": 0.85, "ppbbg-1987": 1, "aisc-asd-1989": 1}.get(code, 0.9)


def axes(part, kind, arrangement, m):
    h = m["spacing"]
    if arrangement == "star":
        longer = max(m["Lx"], m["Ly"])
        return Axis(longer, sqrt(part.Iw / part.A), 0), Axis(longer, part.rz, h)
    rx, ry = sqrt(part.Ix / part.A), sqrt(part.Iy / part.A)
    if arrangement == "four-angles":
        return Axis(m["Lx"], rx, m.get("spacing_y", h)), Axis(m["Ly"], ry, h)
    if kind == "angle":
        rx, ry = sorted((rx, ry), reverse=arrangement != "short-legs-back-to-back")
    return Axis(m["Lx"], rx, 0), Axis(m["Ly"], ry, h)


def lacing_slenderness(A, step, h, bar, crossed, posts):
    """Engesser's truss, laced on two faces; `step` is what one diagonal covers."""
    diagonals = A * hypot(step, h) ** 3 / ((4 if crossed else 2) * bar * step * h**2)
    return pi * sqrt(diagonals + (A * h / (2 * bar * step) if posts and not crossed else 0))


def modified(code, part, kind, axis, m, a):
    plain, ties = axis.L / axis.r, m["ties"]
    if not axis.h or ties == "perforated-plates" or code == "aisc-asd-1989":
        return plain
    if "lacing" in ties:
        if code in OMEGA_CODES:
            A = part.A * (4 if m["arrangement"] == "four-angles" else 2)
            bar = m["tie_thickness"] * m["tie_width"]
            return hypot(plain, lacing_slenderness(A, a, axis.h, bar, ties == "double-lacing", m["posts"] == "yes"))
        if code not in ALPHA_RULE:
            return plain
        a *= 2 if ties == "single-lacing" and m["posts"] == "no" else 1
    if code in OMEGA_CODES or m.get("connectors", "snug") == "snug":
        return hypot(plain, a / part.rz)
    if code in ALPHA_RULE:
        alpha = axis.h / (2 * axis.r_part)
        return sqrt(plain**2 + 0.82 * alpha**2 / (1 + alpha**2) * (a / axis.r_part) ** 2)
    Ki = {"angle": 0.5, "channel": 0.75}.get(kind, 0.86) if m["arrangement"] in ANGLE_PAIRS else 0.86
    return plain if a / part.rz <= 40 else hypot(plain, Ki * a / part.rz)


def _coupled(one, other, H):
    return (one + other) / (2 * H) * (1 - sqrt(1 - 4 * one * other * H / (one + other) ** 2))


def twisting_stress(code, part, kind, m, x, y, about_y, steel):
    Fy, E, G = steel
    polar = x.r**2 + y.r**2
    if kind == "channel" and m["arrangement"] == "back-to-back" and m["spacing"] - 2 * part.xc <= 50 and "Lz" in m:
        # Each channel bends about x at its own shear centre's distance from the middle.
        warping = part.Cw + part.Ix * (m["spacing"] / 2 - abs(part.xo)) ** 2
        return stress(code, Fy, E, pi * sqrt(E * part.A * polar / (G * part.J + pi**2 * E * warping / m["Lz"] ** 2)))
    if m["ties"] != "fillers" or kind != "angle":
        return inf
    torsion = G * part.J + pi**2 * E * part.Cw / m["Ly"] ** 2
    if m["arrangement"] == "star":
        return stress(code, Fy, E, pi * sqrt(E * part.A * polar / torsion))
    heel = sorted((part.xc, part.yc))[m["arrangement"] != "short-legs-back-to-back"]
    yo = heel - part.thickest / 2
    polar += yo**2
    H = 1 - yo**2 / polar
    if code in TEE_RULE:
        return _coupled(stress(code, Fy, E, about_y), G * part.J / (part.A * polar), H)
    if code in ("ppbbg-1987", "aisc-asd-1989"):
        torsion = G * part.J  # Before 2016 a pair of angles is given no warping stiffness.
    Fe = _coupled(pi**2 * E / about_y**2, torsion / (part.A * polar), H)
    return stress(code, Fy, E, pi * sqrt(E / Fe))


def greatest_spacing(code, part, x, y, m):
    greater = max(axis.L / axis.r for axis in (x, y))
    if code not in OMEGA_CODES:
        touch = m["ties"] == "fillers" and m["spacing"] < distance_with_gap(part, m["arrangement"], 1)
        return min(0.75 * greater * part.rz, 24 * 25.4 if touch and code == "aisc-asd-1989" else inf)
    # About a free axis, λo² + λ1² ≥ (1.2 λ1)².
    limits = [axis.L / axis.r / (sqrt(0.44) if axis.h else 1.2) for axis in (x, y)]
    return part.rz * min(50, *limits, greater / 1.2 if "lacing" in m["ties"] else inf)


def lacing_capacity(code, m, steel):
    """The load at which 2% of it, as shear, buckles a bar."""
    t, crossed, step = m["tie_thickness"], m["ties"] == "double-lacing", m["tie_spacing"]
    loads = []
    for h in (m["spacing"], m.get("spacing_y", m["spacing"])):
        length = hypot(step, h)
        slenderness = (0.7 if crossed and code not in OMEGA_CODES else 1) * length / (t / sqrt(12))
        bar = phi(code) * stress(code, *steel[:2], slenderness) * t * m["tie_width"]
        loads.append(bar * (4 if crossed else 2) * h / length / 0.02)
    return min(loads)


def batten_capacity(code, part, m, Fy):
    """By statics of the frame, with hinges halfway along each batten and each chord."""
    a, t, b, n = m["tie_spacing"], m["tie_thickness"], m["tie_width"], 4 if "spacing_y" in m else 2
    normal = Fy * {"ppbbg-1987": 1 / 1.5, "aisc-asd-1989": 0.6}.get(code, phi(code))
    shear = Fy * {"ppbbg-1987": 0.58 / 1.5, "aisc-asd-1989": 0.4}.get(code, 0.54)
    modulus = part.Sy if phi(code) == 1 else min(part.Zy, 1.5 * part.Sy)
    arm = (a - b * (m["connectors"] == "welded")) / 2
    return min(
        normal * t * b**2 / 6 / (0.01 * a / 2),
        shear * t * b / 1.5 / (0.01 * a / m["spacing"]),
        normal * n / (1 / part.A + 0.02 * arm / modulus),
    )


def recompute(code, part, kind, m, steel):
    """`m` holds the calculator's inputs in N and mm, with `tie_spacing` as the length of a panel."""
    x, y = axes(part, kind, m["arrangement"], m)
    about_x, about_y = (modified(code, part, kind, axis, m, m.get("tie_spacing")) for axis in (x, y))
    Fy, E, _ = steel
    F = min(stress(code, Fy, E, max(about_x, about_y)), twisting_stress(code, part, kind, m, x, y, about_y, steel))
    A = part.A * (4 if m["arrangement"] == "four-angles" else 2)
    found = {"capacity": phi(code) * F * A, "slenderness": max(about_x, about_y), "rx": x.r, "ry": y.r}
    if m["ties"] == "perforated-plates":
        return found
    ties = inf
    if m["ties"] != "fillers":
        ties = batten_capacity(code, part, m, Fy) if m["ties"] == "battens" else lacing_capacity(code, m, steel)
    if m["ties"] == "battens" and code not in OMEGA_CODES:
        ideal = max(hypot(axis.L / axis.r, m["tie_spacing"] / part.rz if axis.h else 0) for axis in (x, y))
        ties = min(ties, phi(code) * stress(code, Fy, E, ideal) * A)
    found["a_max"] = greatest_spacing(code, part, x, y, m)
    return found | {"capacity_ties": ties if ties < found["capacity"] * (1 - 1e-9) else inf}
