"""Composite columns worked out again from the clauses, in plain arithmetic and with the fibre model. Model-written."""

from functools import cache
from math import pi, sqrt
from typing import NamedTuple

from tests.oracles import fibre_model as fibre

KSI, PCF = 6.894757, 16.018463
YEARS = {
    "sni1729-2020": 2016,
    "sni1729-2015": 2010,
    "aisc360-22": 2022,
    "aisc360-16": 2016,
    "aisc360-10": 2010,
    "aisc360-05": 2005,
}
OLDER = ["sni1729-2002", "aisc-lrfd-1993"]
CODES = [*YEARS, *OLDER]
E, FY, FC, FYR, BAR, COVER = 200_000, 250, 30, 370, 25, 70
ASR = 4 * pi * BAR**2 / 4
MATERIALS = {"E": E, "Fy": FY, "fc": FC, "bars": 4, "bar_diameter": BAR, "bar_cover": COVER, "Fyr": FYR}


class Member(NamedTuple):
    """`steel` and `whole` are (A, Ix, Iy), and `size` is the concrete's width and depth."""

    inputs: dict
    steel: tuple
    whole: tuple
    size: tuple
    bars: list


def _rounded(b, d, r=0.0):
    corner = (1 - pi / 4) * r**2

    def inertia(b, d):
        return b * d**3 / 12 - 4 * ((1 / 3 - pi / 16) * r**4 + (d / 2 - r) * r**3 / 3 + (d / 2 - r) ** 2 * corner)

    return b * d - 4 * corner, inertia(b, d), inertia(d, b)


def _less(whole, part):
    return tuple(a - b for a, b in zip(whole, part, strict=True))


def _corners(b, h):
    return [(x * (b / 2 - COVER), y * (h / 2 - COVER)) for x in (-1, 1) for y in (-1, 1)]


def _filled(section, b, d, t, r):
    size, whole = (b - 2 * t, d - 2 * t), _rounded(b, d, r)
    reach = size[0] / 2 - COVER
    bars = [(reach, 0), (0, reach), (-reach, 0), (0, -reach)] if 2 * r == b else _corners(*size)
    return Member({"section": section}, _less(whole, _rounded(*size, max(r - t, 0))), whole, size, bars)


_I = (16_320, (300 * 400**3 - 288 * 360**3) / 12, (40 * 300**3 + 360 * 12**3) / 12)
_ENCASED = {"section": "I(d=400 mm, bf=300 mm, tw=12 mm, tf=20 mm)", "b": 600, "h": 640}
MEMBERS = {
    "IShape": Member(_ENCASED, _I, _rounded(600, 640), (600, 640), _corners(600, 640)),
    "Box": _filled("box(d=500 mm, b=400 mm, t=15 mm)", 400, 500, 15, 0),
    "Tube": _filled("tube(d=400 mm, b=500 mm, t=15 mm)", 500, 400, 15, 30),
    "Pipe": _filled("pipe(D=600 mm, t=15 mm)", 600, 600, 15, 300),
}
_FIBRES = {
    "IShape": lambda: fibre.encased(600, 640, 400, 300, 12, 20),
    "Box": lambda: fibre.filled(400, 500, 15),
    "Tube": lambda: fibre.filled(500, 400, 15, 30),
    "Pipe": lambda: fibre.filled(600, 600, 15, 300),
}


def concrete_modulus(code):
    if code.startswith("sni"):
        return (0.041 if code == "sni1729-2002" else 0.043) * 2400**1.5 * sqrt(FC)
    return 145**1.5 * sqrt(FC / KSI) * KSI


def _chapter_i(code, shape, axis, L):
    member, year, Ec = MEMBERS[shape], YEARS[code], concrete_modulus(code)
    As, Ag, Is = member.steel[0], member.whole[0], member.steel[1 + "xy".index(axis)]
    Isr = sum(pi * BAR**4 / 64 + ASR / 4 * bar["yx".index(axis)] ** 2 for bar in member.bars)
    Ac, Ic = Ag - As - ASR, member.whole[1 + "xy".index(axis)] - Is - Isr
    C2 = 0.95 if shape == "Pipe" else 0.85
    bars = FYR if shape == "IShape" or year == 2005 else C2 * FC * E / Ec
    Pno = FY * As + bars * ASR + C2 * FC * Ac
    if year >= 2016:
        start, most = (0.25, 0.7) if shape == "IShape" else (0.45, 0.9)
        EI = E * (Is + Isr) + min(start + 3 * (As + ASR) / Ag, most) * Ec * Ic
    else:
        start, most, counted = (0.1, 0.3, 0.5) if shape == "IShape" else (0.6, 0.9, 1)
        EI = E * (Is + counted * Isr) + min(start + 2 * As / (Ac + As), most) * Ec * Ic
    Pe = pi**2 * EI / L**2
    return Pno * 0.658 ** (Pno / Pe) if Pno / Pe <= 2.25 else 0.877 * Pe


def _modified(code, shape, axis, L):
    member = MEMBERS[shape]
    As, r = member.steel[0], sqrt(member.steel[1 + "xy".index(axis)] / member.steel[0])
    Ac, (c1, c2, c3) = member.whole[0] - As - ASR, (0.7, 0.6, 0.2) if shape == "IShape" else (1, 0.85, 0.4)
    if shape == "IShape":
        r = max(r, 0.3 * member.size["yx".index(axis)])
    Fmy, Em = FY + (c1 * FYR * ASR + c2 * FC * Ac) / As, E + c3 * concrete_modulus(code) * Ac / As
    slender = L / (pi * r) * sqrt(Fmy / Em)
    if code == "aisc-lrfd-1993":
        return As * Fmy * (0.658 ** (slender**2) if slender <= 1.5 else 0.877 / slender**2)
    return As * Fmy / (1 if slender <= 0.25 else 1.43 / (1.6 - 0.67 * slender) if slender < 1.2 else 1.25 * slender**2)


def nominal_strength(code, shape, axis, L):
    return (_modified if code in OLDER else _chapter_i)(code, shape, axis, L)


@cache
def _fibres(shape):
    return _FIBRES[shape]().with_bars(MEMBERS[shape].bars, BAR)


@cache
def plastic_moment(shape, axis, C2):
    return fibre.plastic_moment(_fibres(shape), axis, FY, FYR, C2 * FC)


@cache
def steel_moment(shape, axis):
    levels, steel, *_ = _fibres(shape).strips(axis)
    return FY * abs(levels) @ steel


def approximate_moment(shape, axis):
    h1, h2 = MEMBERS[shape].size[:: 1 if axis == "x" else -1]
    web = 400 * 12 * FY if shape == "IShape" else 0
    return steel_moment(shape, axis) + (h2 - 2 * COVER) * ASR * FYR / 3 + (h2 / 2 - web / (1.7 * FC * h1)) * web
