"""The terms of H1-1, and the lines that are drawn for it."""

import pytest

from calc.codes.common.beam_column.interaction import on_one_line, two_line_interaction
from calc.codes.registry import CODES


def h1_1(axial, x, y):
    return two_line_interaction(CODES["aisc360-22"].in_strengths, (axial * 1e6, 1e6), (x * 1e8, 1e8), (y * 1e7, 1e7))


@pytest.mark.independent
@pytest.mark.parametrize(("axial", "shares"), [(0.199, (0.0995, 0.45, 0.18)), (0.201, (0.201, 0.4, 0.16))])
def test_the_terms_on_both_sides_of_a_fifth(axial, shares):
    found = h1_1(axial, 0.45, 0.18)
    assert (*found.shares, found.ratio, *found.point) == pytest.approx((*shares, sum(shares), 0.63, axial))


@pytest.mark.independent
def test_the_boundaries_are_the_equations_at_one():
    knee = (1 - 0.2) * 9 / 8
    assert list(h1_1(0.5, 0.1, 0).boundary) == [(0, 1), pytest.approx((knee, 0.2)), (1, 0)]
    assert on_one_line(0.5, 0.1, 0).boundary == ((0, 1), (1, 0))
