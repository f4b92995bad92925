"""Seeded built-up members in every arrangement and with every kind of tie, as the calculator's inputs in N and mm."""

import random
from itertools import product

import calc
from calc.sections.built_up import distance_with_gap
from calc.sections.names import find_section
from tests.oracles.built_up import ALPHA_RULE

PARTS = {
    "L 100x100x10": "angle",
    "L6X6X3/4": "angle",
    "L4X3X1/2": "angle",
    "C12X30": "channel",
    "C8X18.75": "channel",
    "WF 200x200x8x12": "I",
}
_TWO_FACES = ("battens", "single-lacing", "double-lacing", "perforated-plates")
LAYOUTS = [
    *product(["L 100x100x10", "L6X6X3/4"], ["back-to-back", "star"], ["fillers"]),
    *product(["L4X3X1/2"], ["long-legs-back-to-back", "short-legs-back-to-back"], ["fillers"]),
    ("C8X18.75", "back-to-back", "fillers"),
    *product(["L 100x100x10"], ["four-angles"], _TWO_FACES),
    *product(["C12X30"], ["back-to-back", "toe-to-toe"], _TWO_FACES),
    *product(["WF 200x200x8x12"], ["side-by-side"], _TWO_FACES),
]


def run(member):
    plain = ("panels", "K", "Kx", "Ky")
    units = {"Fy": "MPa", "E": "MPa", "G": "MPa", "P": "N", "lacing_angle": "deg"}
    typed = {
        name: value if isinstance(value, str) or name in plain else f"{value:.9f} {units.get(name, 'mm')}"
        for name, value in member.items()
        if value is not None
    }
    return calc.run("built-up", **typed)


def random_members(code, rounds):
    rng = random.Random(code)
    for name, arrangement, ties in LAYOUTS * rounds:
        if (code, ties) == ("ppbbg-1987", "perforated-plates"):
            continue
        gap = rng.uniform(0, 25) if ties == "fillers" else rng.uniform(10, 350)
        h = distance_with_gap(find_section(name), arrangement, gap)
        longest = 5000 if ties == "fillers" else 16_000
        member = {"code": code, "section": name, "arrangement": arrangement, "ties": ties, "spacing": h}
        member |= {"Lx": rng.uniform(1500, longest), "Ly": rng.uniform(1500, longest)}
        member |= {"Fy": rng.choice([210, 240, 290]), "E": 200_000, "G": 77_200}
        if arrangement == "four-angles":
            member["spacing_y"] = h * rng.uniform(1, 1.6)
        if ties != "fillers":
            member["tie_thickness"] = rng.uniform(5, 16)
        if ties in ("fillers", "battens"):
            member["tie_spacing"] = rng.uniform(400, 1500)
            member["connectors"] = rng.choice(["welded", "pretensioned", *["snug"] * (ties == "fillers")])
        if ties == "battens":
            member["tie_width"] = rng.uniform(80, 350)
        if "lacing" in ties:
            member |= {"tie_spacing": h * rng.uniform(0.4, 1.3), "tie_width": rng.uniform(30, 80)}
            member["posts"] = rng.choice(["yes", "no"])
            if code in ALPHA_RULE:
                member["connectors"] = rng.choice(["welded", "snug"])
        yield member
