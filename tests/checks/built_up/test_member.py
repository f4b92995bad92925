"""Built-up members against the second implementation, and the lacing formula against finite elements."""

from math import inf, pi, sqrt

import pytest

from calc.codes.built_up import Ties
from calc.codes.common.built_up.ideal_slenderness import ideal_slenderness, lacing_flexibility
from calc.codes.registry import CODES
from calc.sections.names import find_section
from tests.checks.built_up.members import PARTS, random_members, run
from tests.oracles.built_up import recompute
from tests.oracles.finite_elements import Structure
from tests.report.displayed import assert_steps_are_true


@pytest.mark.independent
@pytest.mark.parametrize("code", CODES)
def test_random_members(code):
    for member in random_members(code, rounds=4):
        name, steel = member["section"], (member["Fy"], member["E"], member["G"])
        expected, found = recompute(code, find_section(name), PARTS[name], member, steel), run(member).results
        assert {key: found.get(key, inf) for key in expected} == pytest.approx(expected, rel=1e-6), member


@pytest.mark.slow
@pytest.mark.parametrize("code", ["aisc360-22", "aisc360-05", "aisc-asd-1989", "sni1729-2002", "ppbbg-1987"])
def test_the_working_is_true(code):
    for member in list(random_members(code, rounds=1))[::2]:
        found = run(member | {"P": 345e3})
        assert assert_steps_are_true(found.to_dict()["steps"], found.to_html(), "en")


def laced_column(kind, posts, panels, step, h, chord, bar):
    """The slenderness at which it buckles. The two faces are drawn as one, and E is 1.

    The chords are as thin as they can be without buckling first, for the formula leaves out their own bending.
    """
    column = Structure()
    for panel in range(panels):
        low, high = panel * step, (panel + 1) * step
        for x in (0, h):
            column.beam((x, low), (x, high), EA=chord, EI=chord * (step / 25) ** 2)
        start = h * (panel % 2) if kind == "single-lacing" and not posts else 0
        column.bar((start, low), (h - start, high), EA=2 * bar)
        if kind == "double-lacing":
            column.bar((h, low), (0, high), EA=2 * bar)
        if posts and panel:
            column.bar((0, low), (h, low), EA=2 * bar)
    for level, direction in ((0, 1), (panels * step, -1)):
        column.bar((0, level), (h, level), EA=2 * bar)
        column.hold((0, level), "x")
        for x in (0, h):
            column.load((x, level), y=direction / 2)
    column.hold((0, 0), "y")
    return pi * sqrt(2 * chord / column.buckling_factor())


@pytest.mark.slow
@pytest.mark.independent
@pytest.mark.parametrize("posts", [False, True])
@pytest.mark.parametrize("kind", ["single-lacing", "double-lacing"])
@pytest.mark.parametrize("step", [230, 400])
def test_the_lacing_formula_against_finite_elements(kind, posts, step):
    """The bars are light, so that the lacing makes a good part of the slenderness."""
    panels, h, chord, ties = 36, 400, 4000, Ties(kind, step, thickness=2, width=10, posts=posts)
    whole, lambda_1 = panels * step / sqrt(h**2 / 4 + (step / 25) ** 2), lacing_flexibility(2 * chord, ties, step, h)
    exact = laced_column(kind, posts, panels, step, h, chord, 20)
    # The formula smears the panels.
    assert ideal_slenderness(whole, 2, lambda_1) == pytest.approx(exact, rel=0.02)
    # A panel twice as long in the formula's denominator, as in the thesis, halves λ1².
    assert ideal_slenderness(whole, 2, lambda_1 / sqrt(2)) < 0.96 * exact
