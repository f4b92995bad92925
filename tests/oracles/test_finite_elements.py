"""The test's own solver, against closed forms."""

from math import pi, radians, sin, sqrt

import pytest

from tests.oracles.finite_elements import Structure


@pytest.mark.parametrize(("foot", "head", "K"), [("xy", "x", 1), ("xyr", "", 2), ("xyr", "xr", 0.5)])
def test_euler_columns(foot, head, K):
    column = Structure()
    column.beam((0, 0), (0, 3), EA=1e4, EI=2, parts=16)
    column.hold((0, 0), foot)
    column.hold((0, 3), head)
    column.load((0, 3), y=-1)
    assert column.buckling_factor() == pytest.approx(pi**2 * 2 / (K * 3) ** 2, rel=1e-4)


def test_a_bar_held_by_a_spring_buckles_at_kL():
    truss = Structure()
    truss.bar((0, 0), (0, 3), EA=1e9)
    truss.bar((0, 3), (2, 3), EA=10)
    truss.hold((0, 0), "xy")
    truss.hold((2, 3), "xy")
    truss.load((0, 3), y=-1)
    assert truss.buckling_factor() == pytest.approx(10 / 2 * 3)


def test_a_laced_column_agrees_with_engesser():
    panels, chord, diagonal = 30, 1.0, 0.02
    column = Structure()
    for level in range(panels):
        for x in (0, 1):
            column.beam((x, level), (x, level + 1), EA=chord, EI=1e-2 / 4)
        column.bar((level % 2, level), (1 - level % 2, level + 1), EA=diagonal)
    for level in (0, panels):
        column.bar((0, level), (1, level), EA=100)
        column.hold((0, level), "x")
    column.hold((0, 0), "y")
    for x in (0, 1):
        column.load((x, panels), y=-0.5)
        column.load((x, 0), y=0.5)
    euler, shear = pi**2 * chord / 2 / panels**2, diagonal * sin(radians(45)) ** 2 / sqrt(2)
    # The formula smears the panels and leaves out the chords' own bending.
    assert column.buckling_factor() == pytest.approx(1 / (1 / euler + 1 / shear), rel=0.03)
