"""Flexural-torsional buckling, against the eigenvalue of the three coupled equations."""

from math import inf

import pytest

from calc.mechanics.column import Lengths, Steel, member_slenderness
from calc.mechanics.twisting import flexural_torsional_stress, polar_constants
from calc.sections import Angle, find_section
from tests.codes.members import random_members, random_other_shape
from tests.oracles.compression.other_shapes import Member

STEEL = Steel(345)


def stress(section, lengths):
    return flexural_torsional_stress(section, STEEL, member_slenderness(section, lengths))


@pytest.mark.independent
def test_the_quadratic_and_the_cubic_give_the_lowest_eigenvalue():
    members = [each for each in random_members(300, seed=4, shape=random_other_shape) if each[0].xo or each[0].yo]
    assert len(members) > 80
    for section, _, lengths in members:
        member = Member(section, STEEL, lengths)
        expected = member.coupled(member.compliances, section.Cw)
        assert min(stress(section, lengths), member.flexural) == pytest.approx(expected, rel=1e-9), section.shape


def test_nearly_equal_legs_twist_as_equal_ones_do():
    lengths = Lengths(1000, 1000, 1000)
    equal, nearly = (stress(Angle(150, b, 5).section(), lengths) for b in (150, 149.99))
    assert nearly == pytest.approx(equal, rel=2e-4)


def test_a_member_held_against_twisting_has_no_such_mode():
    assert stress(find_section("WT7X34"), Lengths(3000, 3000, 0)) == inf


@pytest.mark.independent
def test_polar_constants_of_a_tee():
    """AISC Shapes Database v16."""
    ro, H = polar_constants(find_section("WT7X34"))
    assert (ro / 25.4, H) == pytest.approx((3.19, 0.916), rel=0.005)
