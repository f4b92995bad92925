"""F7, F8 and F11 under every edition, against a model's calculation from the clauses, at each limit."""

from math import pi, sqrt

import pytest

from calc.codes.common.bending import Span
from calc.codes.flexure import flexural_strength
from calc.codes.registry import CODES
from calc.core.errors import NotCovered
from calc.core.working import Equation, recording
from calc.sections import Bar, Box, Pipe, Round, Tube
from tests.codes.aisc360.editions import FY, STEEL, YEARS, E, around, both_axes, every_edition, exactly, moduli
from tests.oracles.flexure.i_shapes import between

tubes_and_boxes = pytest.mark.parametrize("family", [Tube, Box])


def strength(key, section, axis, *span):
    return flexural_strength(CODES[key], section, STEEL, axis, Span(*span), "lrfd")


def hollow(family, flange, web, axis):
    """With these ratios when bent about `axis`. The flanges are 10 thick, and a box's webs 8."""
    if family is Tube:
        sides = 10 * web + 30, 10 * flange + 30
        return Tube(*(sides if axis == "x" else sides[::-1]), 10).section()
    depth, width = 8 * web + 20, 10 * flange + 16
    return (Box(depth, width, 8, 10) if axis == "x" else Box(width, depth, 10, 8)).section()


@pytest.mark.independent
@every_edition
@both_axes
@tubes_and_boxes
def test_flanges(key, axis, family):
    year = YEARS[key]
    limit, c = (37.25, 0.34) if family is Box and year >= 2016 else (35, 0.38)
    for ratio in (*around(28, limit), 28.01, 32, 70):
        s = hollow(family, ratio, 40, axis)
        My, Mp = moduli(s, axis)
        if ratio > limit:
            depth = s.shape.d if axis == "x" else s.shape.b
            lost = 10 * ratio - 480 * (1 - 25 * c / ratio)
            expected = My - FY * lost * (depth**3 - (depth - 20) ** 3) / (6 * depth)
        else:
            way = (ratio - 28) / (limit - 28) if year == 2022 else 3.57 * ratio / 25 - 4
            expected = between(max(way, 0), 0, 1, Mp, My)
        found = strength(key, s, axis)
        assert (found.capacity, found.Mp) == exactly((0.9 * expected, Mp))
        assert found.mode.key == ("flange-local-buckling" if expected < Mp else "yielding")


@pytest.mark.independent
@every_edition
@both_axes
@tubes_and_boxes
def test_compact_and_noncompact_webs(key, axis, family):
    for ratio in (*around(60.5), 100, 142.4):
        s = hollow(family, 25, ratio, axis)
        My, Mp = moduli(s, axis)
        way = (ratio - 60.5) / 82 if YEARS[key] == 2022 else 0.305 * ratio / 25 - 0.738
        found = strength(key, s, axis)
        assert found.Mn == exactly(between(max(way, 0), 0, 1, Mp, My))
        assert found.mode.key == ("web-local-buckling" if way > 0 else "yielding")


@pytest.mark.independent
@every_edition
@both_axes
def test_slender_webs(key, axis):
    if YEARS[key] < 2016:
        with pytest.raises(NotCovered, match="only from AISC 360-16"):
            strength(key, hollow(Box, 25, 142.6, axis), axis)
        return
    for flange, web in ((27, 142.6), (27, 160), (27, 249), (15, 160)):
        s, aw = hollow(Box, flange, web, axis), min(10, 128 * web / (100 * flange))
        assert strength(key, s, axis).Mn == exactly((1 - (web - 142.5) / (300 + 1200 / aw)) * moduli(s, axis)[0])
    for flange, web, cause in ((37.3, 160, "not slender too"), (27, 251, r"F13\.2")):
        with pytest.raises(NotCovered, match=cause):
            strength(key, hollow(Box, flange, web, axis), axis)


@pytest.mark.independent
def test_the_working_of_a_slender_web_shows_no_area_ratio_but_its_own():
    with recording() as working:
        strength("sni1729-2020", hollow(Box, 27, 160, "x"), "x")
    shown = [step.operands["aw"] for step in working.steps if isinstance(step, Equation) and "aw" in step.operands]
    assert shown == exactly([2 * 1280 * 8 / (270 * 10)])


@pytest.mark.independent
@every_edition
@both_axes
@tubes_and_boxes
def test_lateral_buckling_about_the_stiffer_axis(key, axis, family):
    s = hollow(family, 8, 55, axis)
    My, Mp = moduli(s, axis)
    rigidity = E * sqrt(min(s.Ix, s.Iy) * s.J)
    Lp, Lr = 0.13 * rigidity / Mp, 2 * rigidity / (0.7 * My)
    for Lb in (*around(Lp, Lr), Lr / 2):
        for Cb in (0.9, 1, 1.1, 2):
            uniform = between(Lb, Lp, Lr, Mp, 0.7 * My) if Lb <= Lr else 2 * rigidity / Lb
            expected = min(Mp, Cb * uniform) if Lb > Lp and YEARS[key] >= 2016 else Mp
            assert strength(key, s, axis, Lb, Cb).Mn == exactly(expected)


@pytest.mark.independent
@every_edition
@both_axes
def test_no_lateral_buckling_unless_that_axis_is_the_stiffer(key, axis):
    for web in (19, 20):
        s = hollow(Tube, 20, web, axis)
        assert strength(key, s, axis, 200_000).Mn == exactly(moduli(s, axis)[1])
    s = hollow(Tube, 20, 20.05, axis)
    assert (strength(key, s, axis, 200_000).Mn < moduli(s, axis)[1]) == (YEARS[key] >= 2016)


@pytest.mark.independent
@every_edition
@both_axes
def test_pipes(key, axis):
    for ratio in (20, *around(43.75, 193.75), 100, 281):
        D, inner = 10 * ratio, 10 * ratio - 20
        S, Mp = pi * (D**4 - inner**4) / (32 * D), FY * (D**3 - inner**3) / 6
        local = Mp if ratio < 43.75 else S * (FY + 4200 / ratio if ratio < 193.75 else 66_000 / ratio)
        found = strength(key, Pipe(D, 10).section(), axis, 100_000)
        assert found.Mn == exactly(min(Mp, local))
        assert found.mode.key == ("local-buckling" if local < Mp else "yielding")
    with pytest.raises(NotCovered, match="D/t is beyond"):
        strength(key, Pipe(2815, 10).section(), axis)


@pytest.mark.independent
@every_edition
@both_axes
def test_a_bar_on_edge_and_flat(key, axis):
    on_edge, flat = (Bar(*sides).section() for sides in ((200, 20), (20, 200))[:: 1 if axis == "x" else -1])
    S = 20 * 200**2 / 6
    for x in (*around(0.08, 1.9), 1, 4):  # Lb d / t², over E / Fy
        for Cb in (0.9, 1, 1.2, 2):
            share = 1.5 if x < 0.08 else min(1.5, Cb * (1.52 - 0.274 * x if x < 1.9 else 1.9 / x))
            found = strength(key, on_edge, axis, 1250 * x, Cb)
            assert (found.Mn, found.Lp, found.Lr) == exactly((share * FY * S, 100, 2375))
    assert strength(key, flat, axis, 100_000).Mn == exactly(FY * 200 * 20**2 / 4)


@pytest.mark.independent
@every_edition
@both_axes
def test_a_round_is_held_to_1_6_times_its_yield_moment(key, axis):
    assert strength(key, Round(80).section(), axis, 100_000).Mn == exactly(1.6 * FY * pi * 80**3 / 32)


@every_edition
def test_the_cap_that_a_bar_shows(key):
    """A rectangle's shape factor is 1.5, so only the working can tell the two caps apart."""
    with recording() as working:
        strength(key, Bar(50, 50).section(), "x")
    (step,) = (step for step in working.steps if isinstance(step, Equation) and step.formula.symbol == "Mp")
    assert step.formula.function(FY, Z=2, S=1) == exactly(FY * (1.5 if YEARS[key] == 2022 else 1.6))
