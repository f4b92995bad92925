"""Beam-columns that are not I shapes, under every code, against the separate calculation."""

import pytest

import calc
from calc.codes.registry import CODES
from calc.sections import find_section
from tests.oracles.beam_column import expected_ratio

SHAPES = {
    "channel": "C12X30",
    "tube": "tube(d=250 mm, b=150 mm, t=10 mm)",
    "box": "box(d=400 mm, b=300 mm, t=16 mm)",
    "pipe": "pipe(D=300 mm, t=10 mm)",
    "king cross": "KC 200x100",
    "bar": "bar(d=200 mm, b=80 mm)",
    "round": "round(D=120 mm)",
}
NO_RULE_FOR_A_BAR_ON_EDGE = ("ppbbg-1987", "aisc-asd-1989")


def member_of(code, shape, share):
    """`share` is of the squash load. The solid shapes have no rule for shear, so their moments are uniform."""
    section, Fy = find_section(SHAPES[shape]), 240.0
    member = {"code": code, "method": CODES[code].methods[0], "section": SHAPES[shape], "Fy": Fy, "E": 2e5}
    member |= {"L": round(75 * section.ry), "Kx": 1, "Ky": 1, "frame": "braced", "P": share * Fy * section.A}
    Mx, My, smaller = 0.2 * Fy * section.Sx, 0.1 * Fy * section.Sy, 1 if shape in ("bar", "round") else 0.9
    return member | {"Mx1": smaller * Mx, "Mx2": Mx, "My1": smaller * My, "My2": My}


@pytest.mark.independent
@pytest.mark.parametrize(
    ("code", "shape"),
    [(code, shape) for code in CODES for shape in SHAPES if shape != "bar" or code not in NO_RULE_FOR_A_BAR_ON_EDGE],
)
def test_biaxial_bending_with_a_light_and_a_heavy_load(code, shape):
    for member in (member_of(code, shape, share) for share in (0.05, 0.3)):
        assert calc.run("beam-column", **member).results["ratio"] == pytest.approx(expected_ratio(member), rel=1e-5)


@pytest.mark.parametrize("code", NO_RULE_FOR_A_BAR_ON_EDGE)
def test_a_limit_state_of_flexure_that_is_not_covered_refuses_the_beam_column(code):
    with pytest.raises(calc.NotCovered, match="lateral-torsional buckling"):
        calc.run("beam-column", **member_of(code, "bar", 0.3))
