"""A second implementation of the ten codes for the shapes other than the doubly symmetric I.

A model wrote it from the clauses before reading the package's provisions. Its sources are those of `i_shapes`.
The comparison changed three things in it: bars and boxes are checked for twisting when Lz exceeds Ly, as E4 asks;
PPBBG borrows its limit for pipes from ASD 1989; and ASD 1989's full-width limits are rounded as the package's are.
It takes the section's properties from the package, but measures the plates itself, and finds the elastic
buckling stress as an eigenvalue, not from the codes' quadratic and cubic.
"""

from math import inf, pi, sqrt
from typing import NamedTuple

import numpy as np

from calc.sections import Angle, Box, Channel, KingCross, MonoI, Pipe, Tee, Tube
from tests.oracles.compression.i_shapes import KGF, KIP, _column_curve, _note

KSI, KGF_CM2 = KIP / 25.4**2, KGF / 100


class Refused(Exception):
    """The code has no rule for this member."""


class Element(NamedTuple):
    """`face` is the width with the fillets ignored. `held_by` is the width and thickness of the plates at its edges."""

    kind: str
    copies: int
    b: float
    t: float
    face: float
    web_ratio: float = 0.0
    held_by: tuple = ()


def elements(s):
    def flange(copies, b, t, h):
        return Element("rolled flange" if s.r else "welded flange", copies, b, t, b, h / s.tw)

    def walls(kind, *pairs):
        return [Element(kind, 2, b, t, b, held_by=(other,)) for (b, t), other in zip(pairs, pairs[::-1], strict=True)]

    match s:
        case Angle():
            return [Element("leg", 1, b, s.t, b) for b in (s.d, s.b)]
        case Tee():
            return [flange(2, s.bf / 2, s.tf, 2 * (s.d - s.tf)), Element("stem", 1, s.d, s.tw, s.d)]
        case Channel():
            h = s.d - 2 * (s.tf + s.r)
            return [flange(2, s.bf, s.tf, h), Element("web", 1, h, s.tw, h + 2 * s.r, held_by=((s.bf, s.tf),))]
        case MonoI():
            h, flanges = s.d - s.tf - s.tf2 - 2 * s.r, ((s.bf, s.tf), (s.bf2, s.tf2))
            return [*(flange(2, b / 2, t, h) for b, t in flanges), Element("web", 1, h, s.tw, h + 2 * s.r, 0, flanges)]
        case KingCross():
            h = s.d - 2 * (s.tf + s.r)
            return [flange(8, s.bf / 2, s.tf, h), Element("web", 4, h / 2, s.tw, h / 2 + s.r, held_by=((s.bf, s.tf),))]
        case Tube():
            return walls("tube wall", (s.d - 3 * s.t, s.t), (s.b - 3 * s.t, s.t))
        case Box():
            return walls("box wall", (s.d - 2 * s.tf, s.tw), (s.b - 2 * s.tw, s.tf))
        case Pipe():
            return [Element("pipe", 1, s.D, s.t, s.D)]
    return []


class Member:
    """In N and mm. `flexural` and `coupled` are the elastic stresses without and with twisting."""

    def __init__(self, section, steel, lengths):
        self.shape, self.A, self.elements, self.taken = section.shape, section.A, elements(section.shape), set()
        self.Fy, self.E, self.G = steel
        self.section, (Lx, Ly, self.Lz) = section, lengths
        squared_radii, self.centre = np.array([section.rx, section.ry]) ** 2, np.array([section.xo, section.yo])
        if isinstance(self.shape, Angle):
            inertias, axes = np.linalg.eigh([[section.Ix, -section.Ixy], [-section.Ixy, section.Iy]])
            squared_radii, self.centre, Lx, Ly = inertias / self.A, self.centre @ axes, max(Lx, Ly), max(Lx, Ly)
        self.compliances = np.array([Lx, Ly]) ** 2 / (pi**2 * self.E * squared_radii)
        self.ro2 = self.centre @ self.centre + (section.Ix + section.Iy) / self.A
        self.twists_further = self.Lz > Ly
        self.flexural = _inverse(max(self.compliances))

    def coupled(self, compliances, Cw):
        rigidity = pi**2 * self.E * Cw / self.Lz**2 + self.G * self.section.J if self.Lz else inf
        (xo, yo), root = self.centre, np.sqrt([*compliances, self.A / rigidity])
        geometric = np.array([[1, 0, xo], [0, 1, yo], [xo, yo, self.ro2]])
        return _inverse(np.linalg.eigvalsh(geometric * np.outer(root, root))[-1])

    def elastic(self, *, tee_warps=False, angle_twists_from=0.0):
        s = self.shape
        if isinstance(s, Angle) and not _note(self.taken, "angle checked for twist", s.d / s.t > angle_twists_from):
            return self.flexural
        if not (isinstance(s, Angle | Tee | Channel | MonoI | KingCross) or self.twists_further):
            return self.flexural
        Fe = self.coupled(self.compliances, 0 if isinstance(s, Tee) and not tee_warps else self.section.Cw)
        _note(self.taken, "twisting", Fe < self.flexural * (1 - 1e-12))
        return Fe

    def by_tee_rule(self, curve):
        Fcrx, Fcry = (curve(_inverse(compliance)) for compliance in self.compliances)
        return min(Fcrx, self.coupled([0, 1 / Fcry], 0))

    def curve(self, Fe, Q=1.0):
        return _column_curve(Q * self.Fy, Fe, self.taken)

    def is_nonslender_tee(self, holds):
        return isinstance(self.shape, Tee) and _note(self.taken, "tee rule", holds)


def _inverse(value):
    return 1 / float(value) if value else inf


def _kc(element, greatest):
    return sorted([0.35, 4 / sqrt(element.web_ratio), greatest])[1] if element.kind == "welded flange" else 1


def _Qs(m, rules, scale):
    """Each rule is the slender limit, the elastic limit, and the constants of the line and of the curve."""
    Qs = 1.0
    for e in m.elements:
        if e.kind in rules:
            x, (slender, elastic, intercept, slope, euler) = e.b / e.t * scale(e), rules[e.kind]
            if _note(m.taken, f"slender {e.kind}", x > slender):
                is_elastic = _note(m.taken, f"elastic {e.kind}", x >= elastic)
                Qs = min(Qs, euler / x**2 if is_elastic else intercept - slope * x)
    return Qs


def _Qa(m, rules, root, width=lambda e: e.b):
    """Each rule is the limit and the two constants of the width equation. `root` scales b/t by the stress."""
    lost = 0
    for e in m.elements:
        if e.kind in rules:
            x, (limit, a, c) = width(e) / e.t * root, rules[e.kind]
            if x >= limit:
                lost += e.copies * width(e) * e.t * max(0, 1 - a / x * (1 - c / x))
    return 1 - lost / m.A


def _pipe(m, slender, greatest, numerator):
    ratio = m.shape.D / m.shape.t
    if _note(m.taken, "pipe refused", ratio >= greatest):
        raise Refused
    return min(1, numerator / ratio + 2 / 3) if _note(m.taken, "slender pipe", ratio > slender) else 1


def _aisc_pipe(m):
    return _pipe(m, *(factor * m.E / m.Fy for factor in (0.11, 0.45, 0.038)))


_WIDTHS_2016 = {
    "rolled flange": (0.56, 0.22, 1.49),
    "welded flange": (0.64, 0.22, 1.49),
    "leg": (0.45, 0.22, 1.49),
    "stem": (0.75, 0.22, 1.49),
    "web": (1.49, 0.18, 1.31),
    "box wall": (1.49, 0.18, 1.31),
    "tube wall": (1.40, 0.20, 1.38),
}


def by_effective_area(m):
    s = sqrt(m.E / m.Fy)
    Fn = m.curve(m.elastic(tee_warps=True, angle_twists_from=0.71 * s))
    if isinstance(m.shape, Pipe):
        return Fn * m.A * _aisc_pipe(m)
    Ae = m.A
    for e in m.elements:
        factor, c1, c2 = _WIDTHS_2016[e.kind]
        limit = factor * s * sqrt(_kc(e, 0.76) * m.Fy / Fn)
        if _note(m.taken, f"reduced {e.kind}", e.b / e.t > limit):
            root = c2 * limit * e.t / e.b
            Ae -= e.copies * e.b * e.t * max(0, 1 - (1 - c1 * root) * root)
    return Fn * Ae


_QS_2005 = {
    "rolled flange": (0.56, 1.03, 1.415, 0.74, 0.69),
    "welded flange": (0.64, 1.17, 1.415, 0.65, 0.90),
    "leg": (0.45, 0.91, 1.34, 0.76, 0.53),
    "stem": (0.75, 1.03, 1.908, 1.22, 0.69),
}
_QA_2005 = {"web": (1.49, 1.92, 0.34), "tube wall": (1.40, 1.92, 0.38), "box wall": (1.40, 1.92, 0.38)}


def _consistent(Qa_at, stress_at):
    """The Qa that gives back the stress from which it was found."""
    low, high = 0.0, 1.0
    for _ in range(50):
        middle = (low + high) / 2
        low, high = (middle, high) if Qa_at(stress_at(middle)) >= middle else (low, middle)
    return low


def by_form_factor(m, angle_twists_from):
    Fe = m.elastic(angle_twists_from=angle_twists_from)
    Qs = _Qs(m, _QS_2005, lambda e: sqrt(m.Fy / m.E / _kc(e, 0.76)))
    limits = ((e.b / e.t, _QS_2005[e.kind][0] * sqrt(m.E / m.Fy * _kc(e, 0.76))) for e in m.elements)
    if isinstance(m.shape, Tee) and m.is_nonslender_tee(all(ratio <= limit for ratio, limit in limits)):
        return m.by_tee_rule(m.curve) * m.A

    def Qa_at(f):
        return _Qa(m, _QA_2005, sqrt(f / m.E))

    if isinstance(m.shape, Pipe):
        Qa = _aisc_pipe(m)
    elif isinstance(m.shape, Tube | Box):
        Qa = _consistent(Qa_at, lambda Qa: _column_curve(Qa * m.Fy, Fe, set()) / Qa)
    else:
        Qa = Qa_at(_column_curve(m.Fy, Fe, set()))
    _note(m.taken, "reduced area", Qa < 1 - 1e-12)
    return m.curve(Fe, Qs * Qa) * m.A
