"""Stepped and tapered members against finite elements, a closed form, and PPBBG's tables."""

import random
from math import atan, nan, pi, sqrt

import pytest

import calc
from calc.calculators.theory.nonprismatic.profiles import PROFILES, Layout
from calc.codes.ppbbg1987.nonprismatic import INERTIA_RATIOS
from calc.core.errors import InputError
from calc.mechanics.nonprismatic import Segment, length_factor, tapered
from tests.oracles.finite_elements import Structure

# Both solutions cut a taper into prismatic pieces, of different lengths.
SLICING_ERROR = 5e-4
POWERS = {"tapered": 4, "tapered-width": 1, "tapered-depth": 3}


def by_elements(pieces, foot="xy", head="x"):
    """`pieces` are (length, EI, parts), from the head down."""
    column, top = Structure(), 1.0
    for length, EI, parts in pieces:
        if length > 1e-9:
            column.beam((0, top), (0, top - length), 1e3, EI, parts)
            top -= length
    column.hold((0, 0), foot)
    column.hold((0, 1), head)
    column.load((0, 1), y=-1)
    return pi / sqrt(column.buckling_factor())


def symmetric_by_elements(profile, a, ratio):
    if profile == "stepped":
        return by_elements([(a, ratio, 8), (1 - 2 * a, 1, 8), (a, ratio, 8)])
    n = POWERS[profile]

    def growing(along):
        return (ratio ** (1 / n) * (1 - along) + along) ** n

    # Half the member, guided at the middle.
    return by_elements([(2 * a, growing, 64), (1 - 2 * a, 1, 6)], foot="yr") / 2


def K_of(profile, a, ratio, **more):
    return calc.run("nonprismatic", profile=profile, end_fraction=a, inertia_ratio=ratio, **more).results["K"]


@pytest.mark.slow
@pytest.mark.independent
@pytest.mark.parametrize("profile", ["stepped", *POWERS])
@pytest.mark.parametrize(("a", "ratio"), [(0.5, 0.1), (0.4, 0.01), (0.3, 0.4), (0.1, 0.2)])
def test_symmetric_members(profile, a, ratio):
    assert K_of(profile, a, ratio) == pytest.approx(symmetric_by_elements(profile, a, ratio), rel=SLICING_ERROR)


@pytest.mark.independent
@pytest.mark.parametrize(("a", "ratio"), [(0.2, 0.1), (0.5, 0.5), (0.9, 0.01), (0.05, 0.001)])
@pytest.mark.parametrize(("supports", "foot", "head"), [("pinned", "xy", "x"), ("cantilever", "xyr", "")])
def test_two_segments(a, ratio, supports, foot, head):
    expected = by_elements([(a, ratio, 10), (1 - a, 1, 10)], foot, head)
    assert K_of("two-segment", a, ratio, supports=supports) == pytest.approx(expected, rel=1e-4)


@pytest.mark.independent
@pytest.mark.parametrize("ratio", [0.001, 0.1, 0.5])
def test_a_double_cone_has_the_fourth_power_closed_form(ratio):
    """With I as x⁴, y = x sin(A/x + B), and the slope vanishes at the middle when tan(φ) = −φ t/(1 − t)."""
    tip = ratio**0.25
    phase = 2.0
    for _ in range(60):
        phase = pi - atan(phase * tip / (1 - tip))
    assert length_factor(tapered(0.5, ratio, 4)) == pytest.approx(pi / (2 * phase * tip), rel=SLICING_ERROR)


def test_K_lies_between_the_prismatic_bounds_and_falls_as_the_ends_stiffen():
    chance = random.Random(2)
    for _ in range(40):
        layout = Layout(chance.choice(list(PROFILES.values())), chance.uniform(0.05, 0.5))
        ratio = 10 ** chance.uniform(-3, -0.1)
        K, stiffer = (length_factor(layout.pinned_segments(each)) for each in (ratio, ratio * 1.2))
        assert 1 < stiffer < K < 1 / sqrt(ratio)


@pytest.mark.parametrize("segments", [[], [(1, 0)], [(1, nan)], [(1, 2)], [(0.5, 1)], [(2, 1), (-1, 1)]])
def test_impossible_segments_are_refused(segments):
    with pytest.raises(InputError):
        length_factor([Segment(*each) for each in segments])


def test_the_table_entries_that_are_unsafe_are_those_that_the_page_names():
    shortfalls = {
        (profile.table.number, a, ratio): 1 - c / length_factor(Layout(profile, a).pinned_segments(ratio))
        for profile in PROFILES.values()
        if profile.table
        for a, row in profile.table.rows.items()
        for ratio, c in zip(INERTIA_RATIOS, row, strict=True)
    }
    assert {entry for entry, shortfall in shortfalls.items() if shortfall > 0.01} == {("4.6", 0.4, 0.1)}
    assert min(shortfalls.values()) > -0.08
