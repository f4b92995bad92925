"""A second implementation of the ten codes for I shapes, written by a model, in each code's own units.

It shares no code with the package. Its sources:
- AISC 360: chapter E of the 2022 text; the Q method of 2005 and 2010 from secondary sources.
- PPBBG 1987 and chapter E of ASD 1989: as quoted by Maryanto and Siwaraman (1996).
- SNI 03-1729-2002: from secondary sources.
- From recall, so checking the arithmetic but not the coefficients: the appendices of ASD 1989 and LRFD 1993,
  and SNI 2002's limit for a welded flange.

Each function adds the branches that it takes to `taken`, so that tests can tell what they have reached.
"""

from math import inf, pi, sqrt
from typing import NamedTuple

KIP, KGF = 4448.2216152605, 9.80665


class Column(NamedTuple):
    """Lengths are effective ones. `r` is zero for a welded section."""

    d: float
    bf: float
    tw: float
    tf: float
    r: float
    Lx: float
    Ly: float
    Lz: float
    A: float
    rx: float
    ry: float
    Ip: float
    J: float
    Cw: float
    Fy: float
    E: float
    G: float

    def in_units(self, force, length):
        powers = [1] * 8 + [2, 1, 1, 4, 4, 6]
        sizes = [length**power for power in powers] + [force / length**2] * 3
        return Column(*(value / size for value, size in zip(self, sizes, strict=True)))

    @property
    def outstand(self):
        return self.bf / (2 * self.tf)

    @property
    def h(self):
        return self.d - 2 * (self.tf + self.r)

    @property
    def slenderness(self):
        return max(self.Lx / self.rx, self.Ly / self.ry)


def _note(taken, name, holds):
    taken.add(name if holds else f"not {name}")
    return holds


def _elastic_stress(c, taken, *, welded_twists):
    flexural = pi**2 * c.E / c.slenderness**2 if c.slenderness else inf
    checked = c.Lz > c.Ly or (welded_twists and not c.r and c.Lz > 0)
    torsional = (pi**2 * c.E * c.Cw / c.Lz**2 + c.G * c.J) / c.Ip if checked else inf
    _note(taken, "twisting", torsional < flexural)
    return min(flexural, torsional)


def _column_curve(Fy, Fe, taken):
    return 0.658 ** (Fy / Fe) * Fy if _note(taken, "inelastic", Fy / Fe <= 2.25) else 0.877 * Fe


def _kc(c, greatest):
    return sorted([0.35, 4 / sqrt(c.h / c.tw), greatest])[1]


def _Qs(c, taken, x, slender, elastic, intercept, slope, euler):
    """Every edition's Qs has this form, in its own normalised ratio x."""
    kind = "rolled" if c.r else "welded"
    if not _note(taken, f"slender {kind} flange", x > slender):
        return 1.0
    if _note(taken, f"elastic {kind} flange", x >= elastic):
        return euler / x**2
    return min(1.0, intercept - slope * x)


def _by_effective_area(c, taken):
    Fn = _column_curve(c.Fy, _elastic_stress(c, taken, welded_twists=True), taken)
    s = sqrt(c.E / c.Fy)
    flange = ("rolled flange", 0.56 * s) if c.r else ("welded flange", 0.64 * sqrt(_kc(c, 0.76)) * s)
    Ae = c.A
    for name, limit, ratio, area, c1, c2 in (
        (*flange, c.outstand, 2 * c.bf * c.tf, 0.22, 1.49),
        ("web", 1.49 * s, c.h / c.tw, c.h * c.tw, 0.18, 1.31),
    ):
        if _note(taken, f"reduced {name}", ratio > limit * sqrt(c.Fy / Fn)):
            root = c2 * limit / ratio * sqrt(c.Fy / Fn)
            Ae -= area * max(0, 1 - (1 - c1 * root) * root)
    return Fn * Ae


def _by_form_factor(c, taken):
    Fe = _elastic_stress(c, taken, welded_twists=True)
    s = sqrt(c.E / c.Fy)
    if c.r:
        Q = _Qs(c, taken, c.outstand / s, 0.56, 1.03, 1.415, 0.74, 0.69)
    else:
        Q = _Qs(c, taken, c.outstand / (s * sqrt(_kc(c, 0.76))), 0.64, 1.17, 1.415, 0.65, 0.90)
    root = sqrt(c.E / _column_curve(c.Fy, Fe, set()))
    if _note(taken, "reduced web", c.h / c.tw >= 1.49 * root):
        be = 1.92 * c.tw * root * (1 - 0.34 * root / (c.h / c.tw))
        Q *= 1 - (c.h - be) * c.tw / c.A
    return _column_curve(Q * c.Fy, Fe, taken) * c.A


def _lrfd_1993(c, taken):
    Fe = _elastic_stress(c, taken, welded_twists=True)
    if c.r:
        Q = _Qs(c, taken, c.outstand * sqrt(c.Fy), 95, 176, 1.415, 0.00437, 20_000)
    else:
        Q = _Qs(c, taken, c.outstand * sqrt(c.Fy / _kc(c, 0.763)), 109, 200, 1.415, 0.00381, 26_200)
    x = c.h / c.tw * sqrt(0.85 * _column_curve(Q * c.Fy, Fe, set()))
    if _note(taken, "reduced web", x >= 253):
        Q *= 1 - c.h * c.tw * (1 - 326 / x * (1 - 57.2 / x)) / c.A
    return 0.85 * _column_curve(Q * c.Fy, Fe, taken) * c.A


def _allowable_1989(Fy, Fe, taken):
    relative = sqrt(Fy / (2 * Fe))  # KL/r over Cc
    if _note(taken, "inelastic", relative < 1):
        return Fy * (1 - relative**2 / 2) / (5 / 3 + 3 / 8 * relative - relative**3 / 8)
    return 12 / 23 * Fe


def _asd_1989(c, taken):
    Fe = _elastic_stress(c, taken, welded_twists=True)
    h = c.d - 2 * c.tf
    kc = 4.05 / (h / c.tw) ** 0.46 if not c.r and _note(taken, "thin web", h / c.tw > 70) else 1
    Q = _Qs(c, taken, c.outstand * sqrt(c.Fy / kc), 95, 195, 1.293, 0.00309, 26_200)
    x = h / c.tw * sqrt(_allowable_1989(Q * c.Fy, Fe, set()))
    # The width equation peaks at x = 88.6, above b, and falls away on the stocky side of that.
    effective = 253 / x * (1 - 44.3 / x) if x > 88.6 else 1
    if _note(taken, "reduced web", h / c.tw > 253 / sqrt(c.Fy) and effective < 1):
        Q *= 1 - h * c.tw * (1 - effective) / c.A
    return _allowable_1989(Q * c.Fy, Fe, taken) * c.A


def _sni_2002(c, taken):
    lambda_c = sqrt(c.Fy / _elastic_stress(c, taken, welded_twists=False))
    if _note(taken, "stocky", lambda_c <= 0.25):
        omega = 1
    elif _note(taken, "inelastic", lambda_c < 1.2):
        omega = max(1, 1.43 / (1.6 - 0.67 * lambda_c))
    else:
        omega = 1.25 * lambda_c**2
    Nn = c.A * c.Fy / omega
    kind, limit = ("rolled", 250) if c.r else ("welded", 290 * sqrt(_kc(c, 0.763)))
    flange = _note(taken, f"slender {kind} flange", c.outstand > limit / sqrt(c.Fy))
    web = _note(taken, "slender web", c.h / c.tw > 665 / sqrt(c.Fy))
    if flange or web:
        rational = _by_form_factor(c, set())
        if _note(taken, "AISC governs", rational < Nn):
            Nn = rational
    return 0.85 * Nn


def _ppbbg_1987(c, taken):
    lambda_s = sqrt(0.7 * c.Fy / _elastic_stress(c, taken, welded_twists=False))
    if _note(taken, "stocky", lambda_s <= 0.183):
        omega = 1
    elif _note(taken, "inelastic", lambda_s < 1):
        omega = 1.41 / (1.593 - lambda_s)
    else:
        omega = 2.381 * lambda_s**2
    web, stiffened = (c.d - 2 * c.tf) / c.tw, False
    if _note(taken, "web within 60", web <= 60):
        needed = 4.8 if _note(taken, "web within 13", web <= 13) else 2.8 * (web**2 - 144) ** (1 / 6)
        # The package's reading: a flange counts as no thicker than the web that it stiffens.
        stiffened = _note(taken, "stiffener suffices", c.bf / min(c.tf, c.tw) >= needed)
    buckling = c.Fy / 1.5 / omega
    by_flange, by_web = 100 * 3267 / c.outstand**2, 100 * (30_667 if stiffened else 3267) / web**2
    _note(taken, "flange caps", by_flange < min(buckling, by_web))
    _note(taken, "web caps", by_web < min(buckling, by_flange))
    return min(buckling, by_flange, by_web) * c.A


_US, _SI, _MKS = (KIP, 25.4), (1, 1), (KGF, 10)
_AISC_360 = {
    "sni1729-2020": (_by_effective_area, _SI),
    "sni1729-2015": (_by_form_factor, _SI),
    "aisc360-22": (_by_effective_area, _US),
    "aisc360-16": (_by_effective_area, _US),
    "aisc360-10": (_by_form_factor, _US),
    "aisc360-05": (_by_form_factor, _US),
}
OLDER_CODES = {
    "aisc-lrfd-1993": (_lrfd_1993, _US),
    "aisc-asd-1989": (_asd_1989, _US),
    "sni1729-2002": (_sni_2002, _SI),
    "ppbbg-1987": (_ppbbg_1987, _MKS),
}


def recompute(code, section, steel, lengths, method=None):
    """The available strength in N, and the branches taken."""
    function, (force, length) = (_AISC_360 | OLDER_CODES)[code]
    shape, taken = section.shape, set()
    sizes = (shape.d, shape.bf, shape.tw, shape.tf, shape.r)
    properties = (section.A, section.rx, section.ry, section.Ix + section.Iy, section.J, section.Cw)
    capacity = force * function(Column(*sizes, *lengths, *properties, *steel).in_units(force, length), taken)
    if code in _AISC_360:
        capacity *= 1 / 1.67 if method == "asd" else 0.9
    return capacity, frozenset(taken)
