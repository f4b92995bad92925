"""F2 to F6 and F13.2 under every edition, against a model's calculation from the clauses, at each limit."""

from math import sqrt

import pytest

from calc.codes.aisc360.flexure.girders import bend_buckling_factor
from calc.codes.common.bending import Span
from calc.codes.flexure import flexural_strength
from calc.codes.registry import CODES
from calc.core.errors import NotCovered
from calc.sections import Channel, IShape, KingCross
from tests.codes.aisc360.editions import FY, STEEL, YEARS, E, around, both_axes, every_edition, exactly, moduli
from tests.oracles.flexure.aisc360_open_beams import by_flange, by_web, flange_limit, lateral_curve
from tests.oracles.flexure.i_shapes import between

LATERAL, FLANGE, WEB = "lateral-torsional-buckling", "flange-local-buckling", "web-local-buckling"


def strength(key, section, axis="x", *span, method="lrfd", steel=STEEL):
    return flexural_strength(CODES[key], section, steel, axis, Span(*span), method)


def i_shape(flange, web, r=0, family=IShape):
    """Flanges 400 wide and a web 1000 clear, with these ratios."""
    tf = 200 / flange
    return family(1000 + 2 * (tf + r), 400, 1000 / web, tf, r).section()


def channel(flange, web, r=0):
    tf = 100 / flange
    return Channel(300 + 2 * (tf + r), 100, 300 / web, tf, r).section()


def assert_follows(key, s, Lp, Lr, Mn, top, factor=1):
    for Lb in (*around(Lp, Lr), (Lp + Lr) / 2, 3 * Lr):
        for Cb in (0.9, 1, 1.2, 2.5):
            found = strength(key, s, "x", Lb, Cb)
            assert (found.Mn, found.Lp, found.Lr) == exactly((factor * Mn(Lb, Cb), Lp, Lr))
            assert (found.mode.key == LATERAL) == (Mn(Lb, Cb) < top)


@pytest.mark.independent
@every_edition
@pytest.mark.parametrize("web", [40, *around(94, 142.5), 200])
def test_an_i_shape_at_every_length(key, web):
    s = i_shape(8, web)
    top, Rpg, r, Lp, j = by_web(s, web, YEARS[key])
    assert_follows(key, s, Lp, *lateral_curve(s, r, Lp, j, top), top, Rpg)
    assert strength(key, s).mode.key == ("yielding" if web < 94 else WEB)


@pytest.mark.independent
@every_edition
@pytest.mark.parametrize("r", [0, 20])
def test_flanges_about_x(key, r):
    for web in (20, 60, 120, 160):
        for flange in (*around(9.5, flange_limit(web, r)), 30):
            s = i_shape(flange, web, r)
            top, Rpg, *_ = by_web(s, web, YEARS[key])
            found = strength(key, s)
            assert found.Mn == exactly(Rpg * by_flange(flange, web, r, top, FY * s.Sx))
            assert (found.mode.key == FLANGE) == (flange > 9.5)


@pytest.mark.independent
@every_edition
@pytest.mark.parametrize("r", [0, 10])
def test_a_compact_channel_at_every_length(key, r):
    s = channel(9.48, 93.8, r)
    ho, Mp = s.shape.d - s.shape.tf, FY * s.Zx
    j = s.J * sqrt(s.Iy / s.Cw) / (2 * s.Sx)
    assert ho * sqrt(s.Iy / s.Cw) / 2 > 1.05
    assert_follows(key, s, 44 * s.ry, *lateral_curve(s, (s.Iy * s.Cw / s.Sx**2) ** 0.25, 44 * s.ry, j, Mp), Mp)
    for beyond in (channel(9.52, 40, r), channel(8, 94.2, r)):
        with pytest.raises(NotCovered, match="F2 covers a channel"):
            strength(key, beyond)


@pytest.mark.independent
@every_edition
@pytest.mark.parametrize("r", [0, 10])
@pytest.mark.parametrize("shape", [i_shape, channel])
def test_flanges_about_y(key, shape, r):
    year = YEARS[key]
    limit = flange_limit(80, r) if year == 2005 else 25
    for flange in (*around(9.5, limit), 15, 40):
        s = shape(flange, 80, r)
        My, Mp = moduli(s, "y")
        Mp = min(Mp, 1.6 * My)
        # The cap at 0.7 My is the package's. It acts only on a welded flange in 2005.
        slender = My * min(0.7, (0.70 if year == 2022 else 0.69) * 625 / flange**2)
        found = strength(key, s, "y", 50_000)
        assert found.Mn == exactly(slender if flange > limit else min(Mp, between(flange, 9.5, limit, Mp, 0.7 * My)))
        assert (found.Mp, found.mode.key) == (exactly(Mp), FLANGE if flange > 9.5 else "yielding")


@every_edition
def test_a_thinner_welded_flange_is_never_stronger_about_y(key):
    strengths = [strength(key, i_shape(ratio / 2, 140), "y").Mn for ratio in range(16, 70)]
    assert strengths == sorted(strengths, reverse=True)


@pytest.mark.independent
@every_edition
@both_axes
def test_a_king_cross_has_the_plates_of_its_i_shape_and_no_lateral_buckling(key, axis):
    for flange in around(9.5, 25):
        s = i_shape(flange, 93.8, 20, KingCross)
        My, Mp = moduli(s, axis)
        assert strength(key, s, axis, 100_000).Mn == exactly(by_flange(flange, 93.8, 20, Mp, My))
    with pytest.raises(NotCovered, match="king cross are not compact"):
        strength(key, i_shape(8, 94.2, 20, KingCross), axis)


@pytest.mark.independent
@every_edition
def test_the_factors_and_the_span_that_is_assumed(key):
    s = i_shape(8, 40)
    assert strength(key, s).capacity == exactly(0.9 * FY * s.Zx)
    assert strength(key, s, method="asd").capacity == exactly(FY * s.Zx / 1.67)
    top, _, r, Lp, j = by_web(s, 40, YEARS[key])
    assert strength(key, s, "x", 9000).Mn == exactly(lateral_curve(s, r, Lp, j, top)[1](9000, 1))


@pytest.mark.independent
@every_edition
@pytest.mark.parametrize("Fy", [250, 400])
def test_the_thinnest_web_without_stiffeners(key, Fy):
    steel = STEEL._replace(Fy=Fy)
    within, beyond = around(min(260, (0.42 if YEARS[key] == 2005 else 0.40) * E / Fy))
    s = i_shape(8, within)
    aw = 1000 * s.shape.tw / (400 * 25)
    Rpg = 1 - (within - 5.7 * sqrt(E / Fy)) / (300 + 1200 / aw)
    assert strength(key, s, steel=steel).Mn == exactly(Rpg * Fy * s.Sx)
    with pytest.raises(NotCovered, match=r"thinner than F13\.2"):
        strength(key, i_shape(8, beyond), steel=steel)


@pytest.mark.independent
@every_edition
def test_the_smallest_flange_of_a_girder(key):
    within, beyond = (IShape(1520, 1500 / aw, 10, 10).section() for aw in around(10))
    assert strength(key, within).Mn == exactly((1 - 7.5 / (300 + 1200 / 9.97)) * FY * within.Sx)
    with pytest.raises(NotCovered, match="10 times"):
        strength(key, beyond)


@pytest.mark.independent
def test_rpg_never_exceeds_one():
    assert [bend_buckling_factor(4, web, E, FY) for web in (142, 143)] == exactly([1, 1 - 0.5 / 600])
