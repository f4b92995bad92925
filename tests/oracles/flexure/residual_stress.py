"""Flexure of every shape to SNI 2002 and LRFD 1993, worked again by a model with none of the package's formulas.

Only the section's properties are shared. Stresses are in the code's own unit, and lengths in mm.
"""

from math import inf, sqrt

from calc.sections import Box, Channel, IShape, KingCross, Pipe, Tube
from tests.oracles.flexure.i_shapes import KSI, between, classical_moment, length_at

SNI, LRFD = "sni1729-2002", "aisc-lrfd-1993"


def _ratios(shape, axis):
    """Of the flange, or a pipe's wall, and of the web."""
    match shape:
        case IShape() | KingCross() | Channel():
            outstand = shape.bf if isinstance(shape, Channel) else shape.bf / 2
            return outstand / shape.tf, (shape.d - 2 * shape.tf - 2 * shape.r) / shape.tw
        case Tube(d, b, t):
            return (b / t - 3, d / t - 3)[:: 1 if axis == "x" else -1]
        case Box(d, b, tw, tf):
            return ((b - 2 * tw) / tf, (d - 2 * tf) / tw)[:: 1 if axis == "x" else -1]
        case Pipe(D, t):
            return D / t, 0
    return 0, 0


class Again:
    def __init__(self, code, section, Fy, axis):
        s, shape = section, section.shape
        self.s, self.axis, self.sni = s, axis, code == SNI
        self.unit = 1 if self.sni else KSI
        self.Fy = Fy / self.unit
        self.S, Z, self.I, other = (s.Sx, s.Zx, s.Ix, s.Iy) if axis == "x" else (s.Sy, s.Zy, s.Iy, s.Ix)
        self.r, self.open = sqrt(other / s.A), isinstance(shape, IShape | Channel)
        self.sways = 1.000001 * other < self.I and not isinstance(shape, KingCross)
        welded = isinstance(shape, Box | KingCross) or (self.open and not shape.r)
        self.FL = self.Fy - ((70, 115) if self.sni else (10, 16.5))[welded]
        self.My, self.Mr = self.Fy * self.S, self.FL * self.S
        self.Mp = min(self.Fy * Z, 1.5 * self.My)
        self.flange, self.web = _ratios(shape, axis)
        self.kc = min(0.763, max(0.35, 4 / sqrt(self.web or 1)))

    def flange_limits(self):
        shape, Fy, column = self.s.shape, self.Fy, not self.sni
        if isinstance(shape, Pipe):
            return (14_800, 2070)[column] / Fy, (62_000, 8970)[column] / Fy
        if isinstance(shape, Tube | Box):
            return (500, 190)[column] / sqrt(Fy), (625, 238)[column] / sqrt(Fy)
        slender = (370, 141)[column] if getattr(shape, "r", 1) else (420, 162)[column] * sqrt(self.kc)
        return (170, 65)[column] / sqrt(Fy), slender / sqrt(self.FL)

    def web_limits(self, n):
        low, high, floor, slender = (1680, 500, 665, 2550) if self.sni else (640, 191, 253, 970)
        compact = low * (1 - 2.75 * n) if n <= 0.125 else max(high * (2.33 - n), floor)
        return compact / sqrt(self.Fy), slender * (1 - 0.74 * n) / sqrt(self.Fy)

    def _falling(self, ratio, compact, slender, Mr):
        if ratio <= compact:
            return self.Mp
        return between(ratio, compact, slender, self.Mp, Mr) if ratio <= slender else Mr * slender**2 / ratio**2

    def _with_effective_flanges(self):
        shape, root = self.s.shape, sqrt(self.Fy)
        along, across = (shape.tf, shape.tw) if isinstance(shape, Box) else (shape.t, shape.t)
        depth, t = (shape.d, along) if self.axis == "x" else (shape.b, across)
        lost = t * (self.flange - 326 / root * (1 - 64.9 / self.flange / root))
        return self.Fy * (self.I - lost * (depth**3 - (depth - 2 * t) ** 3) / 12) * 2 / depth

    def by_flange(self):
        shape, ratio, (compact, slender) = self.s.shape, self.flange, self.flange_limits()
        if self.sni or ratio <= compact:
            return self._falling(ratio, compact, slender, self.Mr)
        if isinstance(shape, Pipe):
            return self.S * (600 / ratio + self.Fy if ratio <= slender else 9570 / ratio)
        hollow = isinstance(shape, Tube | Box)
        if ratio <= slender:
            return self._falling(ratio, compact, slender, self.My if hollow else self.Mr)
        if hollow:
            return self._with_effective_flanges()
        return self.S * (20_000 if shape.r else 26_200 * self.kc) / ratio**2

    def by_web(self, P):
        if self.open and self.axis == "y":
            return inf
        n = min(1, P / self.unit / (0.9 * self.Fy * self.s.A))
        return self._falling(self.web, *self.web_limits(n), self.Mr if self.sni else self.My)

    def _Mcr(self, L):
        if self.open:
            return classical_moment(self.s, *((2e5, 8e4) if self.sni else (29_000, 11_200)), L)
        return (400_000 if self.sni else 57_000) * sqrt(self.s.J * self.s.A) * self.r / L

    def _lateral_Mr(self):
        return self.Mr if self.open or self.sni else self.My

    def lengths(self):
        if self.open:
            Lp = self.r * (1.76 * sqrt(2e5) if self.sni else 300) / sqrt(self.Fy)
        else:
            Lp = (26_000 if self.sni else 3750) * self.r * sqrt(self.s.J * self.s.A) / self.Mp
        return Lp, length_at(self._lateral_Mr(), self._Mcr)

    def laterally(self, Lb, Cb):
        if not self.sways:
            return inf
        Lp, Lr = self.lengths()
        if Lb <= Lp:
            return self.Mp
        return Cb * (between(Lb, Lp, Lr, self.Mp, self._lateral_Mr()) if Lb <= Lr else self._Mcr(Lb))

    def capacity(self, Lb=0.0, Cb=1.0, P=0.0):
        """In N·mm, for P in N."""
        return 0.9 * self.unit * min(self.Mp, self.by_flange(), self.by_web(P), self.laterally(Lb, Cb))
