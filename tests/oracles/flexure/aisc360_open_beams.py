"""F2 to F5, model-written from the clauses for one steel, and for flanges 400 wide on a web 1000 clear.

With Fy = 320 MPa, √(E/Fy) is 25 and E/Fy is 625.
"""

from math import pi, sqrt

from tests.oracles.flexure.i_shapes import between

FY, E = 320.0, 200_000.0


def kc(web):
    return sorted([0.35, 4 / sqrt(web), 0.76])[1]


def flange_limit(web, r):
    return 25 if r else 0.95 * 25 * sqrt(kc(web) / 0.7)


def by_flange(flange, web, r, top, My):
    limit = flange_limit(web, r)
    if flange > limit:
        return 0.9 * 625 * kc(web) * My / flange**2
    return min(top, between(flange, 9.5, limit, top, 0.7 * My))


def lateral_curve(s, r, Lp, j, top):
    """Lr, and Mn from Lb and Cb. F5 is the same curve with no torsional stiffness."""
    Mr = 0.7 * FY * s.Sx
    Lr = 1.95 * r * 625 / 0.7 * sqrt(j + sqrt(j * j + 6.76 * (0.7 / 625) ** 2)) if j else 25 * pi * r / sqrt(0.7)

    def Mn(Lb, Cb):
        if Lb > Lr:
            return min(top, Cb * s.Sx * pi**2 * E * r / Lb * sqrt((r / Lb) ** 2 + 0.078 * j))
        return top if Lb <= Lp else min(top, Cb * between(Lb, Lp, Lr, top, Mr))

    return Lr, Mn


def by_web(s, web, year):
    """The plateau, Rpg, and the radius, Lp and torsional term for lateral buckling."""
    i, My, Mp = s.shape, FY * s.Sx, FY * s.Zx
    ho, aw = i.d - i.tf, 1000 * i.tw / (400 * i.tf)
    j = s.J / (s.Sx * ho)
    if web <= 94:
        return Mp, 1, (s.Iy * s.Cw) ** 0.25 / sqrt(s.Sx), 44 * s.ry, j
    rt = 400 / sqrt(12 + 2 * aw if year >= 2016 else 12 * ho / i.d + 2e6 * aw / (ho * i.d))
    if web <= 142.5:
        return between(web, 94, 142.5, Mp, My), 1, rt, 27.5 * rt, j
    return My, 1 - (web - 142.5) / (300 + 1200 / aw), rt, 27.5 * rt, 0
