"""PPBBG's ideal stress, against stresses found at points of the section."""

from math import cos, hypot, pi, sin

import pytest

import calc
from calc.codes.common.beam_column.actions import Actions, Plane
from calc.codes.ppbbg1987.ideal_stress import ideal_stress_ratio
from calc.codes.registry import CODES
from calc.mechanics.moment_diagram import MomentDiagram
from tests.oracles.allowable_stress import PPBBG, SHAPES, SIDES, allowable_shear
from tests.report.test_substitution import assert_working_is_true

FY, BASIC = 240.0, 160.0


def ratio(s, fa, fbx=(), fby=(), shears=(0, 0), L=3000):
    """The diagrams are given as stresses, and the shears as shares of those allowed."""
    x = Plane("x", L, MomentDiagram(*(stress * s.Sx for stress in fbx)))
    y = Plane("y", L, MomentDiagram(*(stress * s.Sy for stress in fby)))
    V = [share and share * allowable_shear(PPBBG, s, FY, axis) for share, axis in zip(shears, "xy", strict=True)]
    return ideal_stress_ratio(s, CODES[PPBBG].steel(FY), Actions(fa * s.A, x, y), tuple(V))


@pytest.mark.independent
@pytest.mark.parametrize("fa", [40, -40])
@pytest.mark.parametrize(
    ("name", "edge", "from_y"),
    [("rolled I", 0.9, 0), ("king cross", 0.935, 0), ("channel", 274 / 300, 20), ("box", 0.92, 20), ("tube", 0.92, 20)],
)
def test_the_edge_of_a_web(name, edge, from_y, fa):
    found = ratio(SHAPES[name], fa, (0, 0, 80), (20, 20), (-0.6, 0))
    assert found == pytest.approx(hypot((40 + edge * 80 + from_y) / BASIC, 0.6))


@pytest.mark.independent
def test_both_shears_meet_in_a_tube():
    found = ratio(SHAPES["tube"], 40, (), (60, 60), (0.3, 0.4))
    assert found == pytest.approx(hypot(100 / BASIC, 0.5))


@pytest.mark.independent
@pytest.mark.parametrize("tau", [0.455, 0.8])
def test_the_worst_point_round_a_pipe(tau):
    angles = (step * pi / 2000 for step in range(1001))
    expected = max(hypot((48 + 52 * cos(angle)) / BASIC, tau * sin(angle)) for angle in angles)
    assert ratio(SHAPES["pipe"], 48, (52, 52), (), (tau, 0)) == pytest.approx(expected, rel=1e-6)


def test_a_low_shear_leaves_the_extreme_fibre_to_govern():
    """The worst point leaves the edge at a shear of √(52 × 100)/160 = 0.451."""
    assert ratio(SHAPES["pipe"], 48, (52, 52), (), (0.449, 0)) == 0


@pytest.mark.independent
def test_a_pipe_s_greatest_shear_meets_its_other_moment():
    assert ratio(SHAPES["pipe"], 40, (), (60, 60), (0.5, 0)) == pytest.approx(hypot(100 / BASIC, 0.5))


@pytest.mark.independent
@pytest.mark.parametrize("tau", [0.5, 0.9])
def test_no_point_of_a_flange_is_missed(tau):
    points = (step / 200 for step in range(201))
    exact = max(hypot((30 + 40 + 30 * at) / BASIC, tau * (1 - at**2)) for at in points)
    assert exact - 1e-12 <= ratio(SHAPES["rolled I"], 30, (40, 40), (30, 30), (0, tau)) < 1.02 * exact


@pytest.mark.independent
@pytest.mark.parametrize("side", SIDES)
def test_the_shear_of_the_diagram_counts_only_if_it_fails_the_member(side):
    s = SHAPES["rolled I"]
    # The normal stress at the web's edge is 0.8 of the basic stress, and the shear 0.6 of that allowed.
    fa, fb = 38 * side, 100 * side
    L = 2 * 100 * s.Sx / (0.6 * allowable_shear(PPBBG, s, FY, "x"))
    assert ratio(s, fa, (-fb, fb), L=L) == pytest.approx(side if side > 1 else 0)


def test_a_span_s_greatest_shear_does_not_meet_its_greatest_moment():
    s = SHAPES["rolled I"]
    assert ratio(s, 0, (0, 0, 150), L=4 * 150 * s.Sx / (0.9 * allowable_shear(PPBBG, s, FY, "x"))) == 0


def test_a_shape_with_no_rule_for_shear_is_left_to_the_other_checks():
    assert ratio(SHAPES["round"], 200, (-100, 100)) == 0


@pytest.mark.independent
def test_a_member_fails_though_bending_and_shear_each_pass():
    s = SHAPES["rolled I"]
    forces = {"P": 40 * s.A, "Mx": 110 * s.Sx, "V": 0.9 * allowable_shear(PPBBG, s, FY, "x")}
    found = calc.run("beam-column", code=PPBBG, section=s.name, Fy=FY, L=1000, frame="braced", **forces)
    assert found.results["ratio"] == pytest.approx(hypot(139 / BASIC, 0.9))
    assert (found.verdict, found.results["governing"]) == ("fail", "shear-with-bending")
    assert assert_working_is_true(found)
