"""Seeded random beam-columns, as inputs of the calculator in N and mm."""

import random

from calc.codes.registry import CODES
from calc.sections import find_section
from tests.oracles.beam_column import PSI

SECTIONS = ("WF 300x300x10x15", "WF 200x200x8x12", "WF 400x200x8x13", "WF 250x125x6x9", "W14X90", "W10X33", "W12X65")
KINDS = ("ends", "transverse", "sway", "storey", "tension", "direct")


def _add_moments(member, section, rng, *, transverse):
    for axis in rng.choice(["x", "y", "xy", "xy"]):
        scale = member["Fy"] * getattr(section, f"S{axis}") * 0.3
        for place in ("1", "2", "_mid")[: 2 + transverse]:
            member[f"M{axis}{place}"] = scale * rng.uniform(-1, 1)
        if transverse and member["code"] == "aisc-asd-1989" and rng.random() < 0.7:
            member[f"transverse_{axis}"] = rng.choice(list(PSI))


def _add_storey(member, rng):
    if member["code"] == "ppbbg-1987":
        member["P_stabilised"] = member["P"] * rng.uniform(1, 2)
    elif member["code"] != "aisc-asd-1989":
        member["P_story"] = member["P"] * rng.uniform(4, 20)
        for axis in "xy":
            member |= {f"H_{axis}": member["P_story"] * rng.uniform(0.01, 0.1), f"drift_{axis}": member["L"] / 400}
        if "Mx2" in member and rng.random() < 0.5:
            member |= {"Mx_lt": member["Mx2"] * rng.uniform(-1, 1), "Cb": 1.0}


def random_beam_columns(code, count, seed=0):
    rng = random.Random(f"{code}{seed}")
    for index in range(count):
        kind, name, Fy = KINDS[index % len(KINDS)], rng.choice(SECTIONS), rng.choice([240.0, 290.0, 345.0])
        section, sways = find_section(name), kind in ("sway", "storey")
        member = {"code": code, "method": rng.choice(CODES[code].methods), "section": name, "Fy": Fy, "E": 2e5}
        member |= {"L": round(section.ry * rng.uniform(20, 110)), "frame": "sway" if sways else "braced"}
        member["T" if kind == "tension" else "P"] = Fy * section.A * rng.uniform(0.1, 0.8) ** 2
        for axis in "xy":
            member[f"K{axis}"] = rng.uniform(1, 1.6) if sways else rng.choice([1, 1, 0.8])
        _add_moments(member, section, rng, transverse=kind == "transverse")
        if kind == "storey":
            _add_storey(member, rng)
        if kind == "direct" and CODES[code].edition:
            member |= {"stability": "direct", "Kx": 1, "Ky": 1}
        yield member
