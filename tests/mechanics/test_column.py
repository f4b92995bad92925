"""Elastic buckling against the eigenvalue of a finite-difference column."""

import numpy as np
import pytest

from calc.mechanics.column import Lengths, equivalent_slenderness, euler_stress, member_slenderness, torsional_stress
from calc.sections import find_section

E, G = 200_000, 77_200
SECTION = find_section("WF 400x200x8x13")


def least_load(length, fourth_order, second_order=0.0, intervals=200):
    """The least p in a u'''' + (p - b) u'' = 0 with pinned ends. The grid's error is 2 parts in 100 000."""
    size = intervals - 1
    curvature = (2 * np.eye(size) - np.eye(size, k=1) - np.eye(size, k=-1)) * (intervals / length) ** 2
    return np.linalg.eigvalsh(fourth_order * curvature + second_order * np.eye(size))[0]


@pytest.mark.independent
@pytest.mark.parametrize("length", [2000, 9000])
def test_flexural_buckling(length):
    slenderness = member_slenderness(SECTION, Lengths(length, length, length))
    for ratio, I in ((slenderness.x, SECTION.Ix), (slenderness.y, SECTION.Iy)):
        assert euler_stress(E, ratio) * SECTION.A == pytest.approx(least_load(length, E * I), rel=3e-5)


@pytest.mark.independent
@pytest.mark.parametrize("length", [2000, 9000])
def test_torsional_buckling(length):
    stress = torsional_stress(E, SECTION.Cw, length, G, SECTION.J, SECTION.Ix, SECTION.Iy)
    expected = least_load(length, E * SECTION.Cw, G * SECTION.J) / (SECTION.Ix + SECTION.Iy)
    assert stress == pytest.approx(expected, rel=3e-5)


def test_the_equivalent_slenderness_has_the_same_elastic_stress():
    assert euler_stress(E, equivalent_slenderness(E, 321.0)) == pytest.approx(321.0)


@pytest.mark.parametrize(("z", "further"), [(0, False), (3000, False), (3000 + 1e-9, False), (3001, True)])
def test_twisting_is_further_only_beyond_rounding_error(z, further):
    assert member_slenderness(SECTION, Lengths(6000, 3000, z)).twists_further is further
