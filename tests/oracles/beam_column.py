"""Amplification and interaction, model-written from the clauses before the package's own code was read.

AISC 360-22 chapter H and appendix 8, and chapter V of Maryanto and Siwaraman (1996). Only the separate capacities
come from the package. Added afterwards, where the package is the stricter: Pns in τb, the greatest moment in
PPBBG's check of stress, and its plate rule in ω max. A member is a dictionary of the calculator's inputs, in N and mm.
"""

from math import inf, pi

import calc
from calc.codes.common.bending import Span
from calc.codes.flexure import flexural_strength
from calc.codes.registry import CODES
from calc.codes.shear import shear_strength
from calc.sections import find_section
from tests.oracles.allowable_stress import plate_caps, stub_factor

PSI = {
    "pinned-uniform": 0.0,
    "propped-uniform": -0.4,
    "fixed-uniform": -0.4,
    "pinned-point": -0.2,
    "propped-point": -0.3,
    "fixed-point": -0.2,
}


class Plane:
    """One axis of bending."""

    def __init__(self, member, section, axis):
        first, second = member.get(f"M{axis}1", 0.0), member.get(f"M{axis}2", 0.0)
        self.axis, self.ends = axis, (first, second)
        self.M1, self.M2 = sorted(self.ends, key=abs)
        self.single_curvature = self.M1 / self.M2 if self.M2 else 1.0
        self.MD = member[f"M{axis}_mid"] - (first + second) / 2 if f"M{axis}_mid" in member else 0.0
        self.peak = max(abs(self.at(step / 2000)) for step in range(2001)) if self.MD else abs(self.M2)
        self.sways = member.get(f"frame_{axis}", member["frame"]) == "sway"
        self.K, self.L = member[f"K{axis}"], member["L"]
        self.I, self.S = getattr(section, f"I{axis}"), getattr(section, f"S{axis}")
        if member["code"] in ("aisc-asd-1989", "ppbbg-1987"):
            # These work in KL/r, and a tabulated r is rounded apart from its I.
            self.I = section.A * getattr(section, f"r{axis}") ** 2
        self.euler = pi**2 * member["E"] * self.I / (self.K * self.L) ** 2

    def at(self, s):
        return self.ends[0] * (1 - s) + self.ends[1] * s + 4 * self.MD * s * (1 - s)


def _column(member, **changes):
    names = ("code", "method", "section", "Fy", "E", "L", "Kx", "Ky")
    return calc.run("compression", **{name: member[name] for name in names} | changes).results


def _bending(member, section, plane, Cb, P):
    code = CODES[member["code"]]
    span = Span(member["L"], Cb, P, end_ratio=-plane.single_curvature)
    steel = code.steel(member["Fy"])._replace(E=member["E"])
    return flexural_strength(code, section, steel, plane.axis, span, member["method"])


def _quarter_point_Cb(member, x):
    if not x.peak or "Mx_lt" in member:
        return member.get("Cb", 1.0)
    Cb = 12.5 * x.peak / (2.5 * x.peak + 3 * abs(x.at(0.25)) + 4 * abs(x.at(0.5)) + 3 * abs(x.at(0.75)))
    return min(Cb, {"sni1729-2002": 2.3, "aisc360-05": 3.0}.get(member["code"], inf))


def _B2(member, plane, alpha):
    if not plane.sways:
        return 1.0
    load, buckling = member.get("P", 0.0), plane.euler
    if f"H_{plane.axis}" in member:
        RM = 0.85 if CODES[member["code"]].edition else 1.0
        load, buckling = member["P_story"], RM * member[f"H_{plane.axis}"] * plane.L / member[f"drift_{plane.axis}"]
    return 1 / (1 - alpha * load / buckling) if alpha * load < buckling else inf


def _B1(member, section, plane, alpha, P):
    Pe1 = plane.euler * max(plane.K, 1) ** 2
    if member.get("stability") == "direct":
        has_Pns = CODES[member["code"]].edition.year >= 2016
        squash = alpha * P / (_column(member, L=0)["Pn"] if has_Pns else member["Fy"] * section.A)
        Pe1 *= 0.8 * (1 if squash <= 0.5 else 4 * squash * (1 - squash))
    Cm = 1.0 if plane.MD else 0.6 + 0.4 * plane.single_curvature
    return max(1, Cm / (1 - alpha * P / Pe1)) if alpha * P < Pe1 else inf


def _limit_states(member, section, planes):
    alpha = 1.6 if member["method"] == "asd" else 1.0
    B2 = [_B2(member, plane, alpha) if plane.peak or "P_story" in member else 1 for plane in planes]
    if inf in B2:
        return inf
    P = member.get("P", 0.0)
    if "T" in member:
        axial = member["T"] / (member["Fy"] * section.A * (0.9 if alpha == 1 else 1 / 1.67))
    else:
        axial = P / _column(member)["capacity"]
    bending = 0.0
    for plane, sway_factor in zip(planes, B2, strict=True):
        B1, Mlt = _B1(member, section, plane, alpha, P) if plane.peak else 1, member.get(f"M{plane.axis}_lt")
        if inf == B1:
            return inf
        Mr = max(B1, sway_factor) * plane.peak if Mlt is None else B1 * plane.peak + sway_factor * abs(Mlt)
        if Mr:
            Cb = _quarter_point_Cb(member, plane) if plane.axis == "x" else 1.0
            bending += Mr / _bending(member, section, plane, Cb, P).capacity
    return max(axial, axial + 8 / 9 * bending if axial >= 0.2 else axial / 2 + bending)


def _asd_1989(member, section, planes):
    P, A, Fy = member.get("P", 0.0), section.A, member["Fy"]
    plain = amplified = 0.0
    for plane in planes:
        if not plane.peak:
            continue
        euler_share = P / (12 / 23 * plane.euler)
        if euler_share >= 1:
            return inf
        Cb, r = 1.0, -plane.single_curvature
        if plane.axis == "x" and plane.peak <= abs(plane.M2) * (1 + 1e-9):
            Cb = min(2.3, 1.75 + 1.05 * r + 0.3 * r * r)
        Cm = 0.6 - 0.4 * r
        if plane.MD:
            Cm = 1 + PSI.get(member.get(f"transverse_{plane.axis}"), 0) * euler_share
        Cm, stability_Cb = (0.85, Cb) if plane.sways else (Cm, 1.0)
        plain += plane.peak / _bending(member, section, plane, Cb, P).capacity
        amplified += Cm / (1 - euler_share) * plane.peak / _bending(member, section, plane, stability_Cb, P).capacity
    if "T" in member:
        return member["T"] / (0.6 * Fy * A) + plain
    axial = P / _column(member)["capacity"]
    return (
        axial + plain
        if axial <= 0.15
        else max(axial + amplified, P / (0.6 * Fy * A * stub_factor(section, Fy)) + plain)
    )


def _ppbbg(member, section, planes):
    x, y = planes
    N, A, Fy = member.get("P", 0.0), section.A, member["Fy"]
    basic = Fy / 1.5
    kip = _bending(member, section, x, 1, N).Fb if x.peak else basic
    theta = max(1, 5 * basic / (kip * (8 - 3 * (1 if x.MD else x.single_curvature))))
    sways = x.sways or y.sways
    omegas = [_column(member, Ly=0, Lz=0)["omega"], _column(member, Lx=0)["omega"]]
    at_ends, bending, leaning = (N + member.get("T", 0.0)) / A, 0.0, []
    in_the_web = N / A * basic / min(basic, plate_caps(section)[1])
    for plane, omega, factor in zip(planes, omegas, (theta, 1), strict=True):
        V = member.get("P_stabilised", N) if plane.sways else N
        load = V * (1.5 if member.get("ppbbi_1984") == "yes" else 1)
        if load >= plane.euler:
            return inf
        amplifier = 1 / (1 - load / plane.euler)
        delta = (omega - 1) * (1 - Fy * A / (omega * plane.euler))
        leaning.append(amplifier * (V - N) * delta / A)
        MD = 0 if plane.MD * plane.M2 < 0 and abs(plane.MD) <= 2 * abs(plane.M2) else plane.MD
        beta = max(0.6 + 0.4 * plane.single_curvature, 0.4 if plane.K == 1 else 0.6)
        in_eq_5_26 = amplifier if plane is y and (x.MD or y.MD) else 1
        at_ends += factor * in_eq_5_26 * max(abs(plane.M2 + MD), plane.peak) / plane.S
        moment = 0.85 * theta * plane.peak if sways else factor * abs(beta * plane.M2 + MD)
        bending += amplifier * moment / plane.S
        equivalent = 0.85 * plane.peak if sways else abs(beta * plane.M2 + MD)
        in_the_web += max(abs(plane.M2 + MD), plane.peak, amplifier * equivalent) / plane.S
    if "T" in member:
        return at_ends / basic
    stresses = [omega * N / A + sway_term + bending for omega, sway_term in zip(omegas, leaning, strict=True)]
    if not sways and not (x.peak and y.peak) and not (x.MD or y.MD):
        stresses = [omega * N / A + (bending if plane.peak else 0) for omega, plane in zip(omegas, planes, strict=True)]
    else:
        stresses.append(basic * N / _column(member)["capacity"] + bending)
    return max(max(at_ends, in_the_web, *stresses) / basic, N / _column(member)["capacity"])


def _failing_shear(member, section, plane):
    """The ratio of the diagram's own shear, which counts only above 1. A central difference is exact on a parabola."""
    code = CODES[member["code"]]
    steel = code.steel(member["Fy"])._replace(E=member["E"])
    V = max(abs(plane.at(end + 0.5) - plane.at(end - 0.5)) for end in (0, 1)) / plane.L
    ratio = V > 1e-6 and V / shear_strength(code, section, steel, plane.axis, member["method"]).capacity
    return ratio if ratio > 1 else 0.0


def expected_ratio(member):
    """Infinite for an unstable member."""
    section = find_section(member["section"])
    check = {"aisc-asd-1989": _asd_1989, "ppbbg-1987": _ppbbg}.get(member["code"], _limit_states)
    planes = [Plane(member, section, axis) for axis in "xy"]
    return max(check(member, section, planes), *(_failing_shear(member, section, plane) for plane in planes))
