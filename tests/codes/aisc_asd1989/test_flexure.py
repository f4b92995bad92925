"""Chapter F of ASD 1989: every shape, and both sides of every limit."""

from math import inf, sqrt

import pytest

import calc
from calc.codes.aisc_asd1989.lateral_buckling import larger_stress
from calc.codes.common.bending import Span
from calc.codes.flexure import flexural_strength
from calc.codes.registry import CODES
from calc.core.working import recording
from calc.sections import Bar, Box, Channel, IShape, Pipe, Round, find_section
from tests.oracles.allowable_stress import ASD, KSI, SHAPES, SIDES, bending_stress_1989, modulus

FY = 36 * KSI
KIP_FOOT = 1_355_817.95
both_sides = pytest.mark.parametrize("side", SIDES)


def strength(s, axis="x", Fy=FY, Lb=0.0, Cb=1.0, P=0.0, end_ratio=-1.0):
    span = Span(Lb, Cb, P, end_ratio=end_ratio)
    return flexural_strength(CODES[ASD], s, CODES[ASD].steel(Fy), axis, span, "asd")


def assert_recomputed(s, axis="x", Fy=FY, **span):
    found, Fb = strength(s, axis, Fy, **span), bending_stress_1989(s, Fy, axis, **span)
    assert (found.Fb, found.capacity) == pytest.approx((Fb, Fb * modulus(s, axis)))
    return found


def girder(flange=6.0, web=30.0, r=0.0):
    """By bf/2tf and h/tw."""
    return IShape(632, 32 * flange, 600 / web, 16, r).section()


@pytest.mark.independent
@pytest.mark.parametrize("axis", "xy")
@pytest.mark.parametrize("name", SHAPES)
def test_every_shape(name, axis):
    for Lb in (0, 3000, 9000):
        assert_recomputed(SHAPES[name], axis, Lb=Lb)


@pytest.mark.independent
@pytest.mark.parametrize(("axis", "Lb"), [("x", 0), ("y", 6000)])
def test_a_flat_bar(axis, Lb):
    assert_recomputed(Bar(200, 80).section(), axis, Lb=Lb)


@pytest.mark.independent
@pytest.mark.parametrize(("section", "Lb", "printed"), [("W16X40", 1828.8, 128), ("MC18X58", 0, 43 * 25 / 8)])
def test_moments_of_the_ninth_edition_manual(section, Lb, printed):
    """Pages 2-5 and 2-80, as STAAD.Pro's verification examples quote them. The load is rounded to 1 kip in 43."""
    assert strength(find_section(section), Lb=Lb).capacity / KIP_FOOT == pytest.approx(printed, rel=0.012)


@pytest.mark.independent
@both_sides
@pytest.mark.parametrize("axis", "xy")
@pytest.mark.parametrize("limit", [65, 95, 195])
def test_the_limits_of_a_flange(limit, axis, side):
    found = assert_recomputed(girder(flange=limit / 6 * side), axis)
    assert (found.mode.key == "yielding") == (limit * side < 65)


@pytest.mark.independent
@both_sides
@pytest.mark.parametrize("flange", [10.0, 11.5, 20.0, 35.0])
def test_a_welded_flange_loses_restraint_past_a_web_of_70(flange, side):
    assert_recomputed(girder(flange, 70 * side))


@pytest.mark.independent
def test_a_flange_that_is_slender_by_kc_is_not_compact():
    """At h/tw = 160, 95 √kc is below 65."""
    assert assert_recomputed(girder(10.5, 160)).mode.key == "flange-local-buckling"


@pytest.mark.independent
@both_sides
@pytest.mark.parametrize(("share", "limit"), [(0, 640), (0.1, 640 * 0.626), (0.159, 259.42), (0.161, 257), (0.4, 257)])
def test_the_compact_web_under_axial_force(share, limit, side):
    s = IShape(632, 150, 632 * 6 / (limit * side), 16).section()
    found = assert_recomputed(s, P=share * FY * s.A)
    assert (found.Fb / FY, found.mode.key) == (
        (pytest.approx(0.66), "yielding") if side < 1 else (pytest.approx(0.6), "web-local-buckling")
    )


@pytest.mark.independent
def test_a_plate_girder_is_refused():
    limit = 760 / sqrt(0.6 * 36)
    assert_recomputed(girder(web=limit * 0.995))
    with pytest.raises(calc.NotCovered, match="plate girder"):
        strength(girder(web=limit * 1.005))


@pytest.mark.independent
@pytest.mark.parametrize("Fy", [65 * KSI, 65.3 * KSI])
@pytest.mark.parametrize("shape", [IShape(300, 200, 12, 20), Box(300, 300, 20, 20), Pipe(300, 10), Round(100)])
def test_the_higher_stresses_stop_at_65_ksi(shape, Fy):
    for axis in "xy":
        assert (assert_recomputed(shape.section(), axis, Fy).Fb > 0.65 * Fy) == (Fy < 65.1 * KSI)


@pytest.mark.independent
@both_sides
@pytest.mark.parametrize("shape", [IShape(300, 300, 10, 20), IShape(632, 192, 12, 16), IShape(632, 192, 12, 12)])
def test_the_lengths_of_an_i_shape(shape, side):
    s, Af, Cb = shape.section(), shape.bf * shape.tf, 1.3
    rT = sqrt(Af * shape.bf**2 / 12 / (Af + (shape.d - 2 * shape.tf) * shape.tw / 6))
    by_twisting = 20_000 * Af / (shape.d * 36)
    Lc, Lu = min(76 * shape.bf / 6, by_twisting), max(rT * sqrt(102_000 * Cb / 36), Cb * by_twisting)
    for Lb in (Lc, Lu, rT * sqrt(510_000 * Cb / 36)):
        found = assert_recomputed(s, Lb=Lb * side, Cb=Cb)
        assert (found.Lc, found.Lu, found.rT) == pytest.approx((Lc, Lu, rT))
        assert (found.mode.key == "yielding") == (Lb * side < Lc)


@pytest.mark.independent
def test_no_stress_beyond_lc_exceeds_0_60_fy():
    assert larger_stress(150, 100, 240) == pytest.approx(144)


@pytest.mark.independent
def test_a_tapered_flange_has_half_of_iy():
    s = find_section("S12X35")
    area = s.shape.bf * s.shape.tf + (s.shape.d - 2 * s.shape.tf) * s.shape.tw / 6
    assert strength(s, Lb=3000).rT == pytest.approx(sqrt(s.Iy / 2 / area))


@pytest.mark.independent
@both_sides
def test_a_channel_has_only_f1_8(side):
    Lu = 20_000 * 1.5 * 90 * 13 / (300 * 36)
    assert assert_recomputed(Channel(300, 90, 9, 13).section(), Lb=Lu * side, Cb=1.5).Lu == pytest.approx(Lu)


@pytest.mark.independent
@both_sides
@pytest.mark.parametrize("limit", [190, 238, 183.7 / sqrt(0.6)])
def test_the_limits_of_a_box_flange(limit, side):
    assert_recomputed(Box(400, 20 + 10 * limit / 6 * side, 10, 10).section())


@pytest.mark.independent
@both_sides
@pytest.mark.parametrize(("end_ratio", "coefficient"), [(-1, 1200), (-0.5, 1350), (1, 3150)])
def test_the_compact_length_of_a_box(end_ratio, coefficient, side):
    Lc = coefficient * 200 / 36
    found = assert_recomputed(Box(400, 200, 12, 12).section(), Lb=Lc * side, end_ratio=end_ratio)
    assert (found.Lc, found.mode.key) == (pytest.approx(Lc), "yielding" if side < 1 else "lateral-torsional-buckling")


@pytest.mark.independent
@both_sides
def test_the_proportions_of_a_compact_box(side):
    for shape in (Box(600 * side, 100, 10, 10), Box(400, 200, 10, 20 * side)):
        assert assert_recomputed(shape.section()).Fb == pytest.approx((0.66 if side < 1 else 0.6) * FY)


@pytest.mark.independent
def test_a_box_with_a_noncompact_web():
    assert assert_recomputed(Box(700, 200, 6, 10).section()).mode.key == "web-local-buckling"


@pytest.mark.independent
def test_a_box_of_unknown_length_has_the_lower_stress():
    with recording() as working:
        assert strength(Box(300, 300, 12, 12).section(), Lb=inf).Fb == pytest.approx(0.6 * FY)
    assert "Lb was not given" in working.warnings[0].en


@pytest.mark.parametrize("shape", [Box(603, 100, 10, 10), Bar(200, 80)])
def test_a_narrow_section_must_be_braced_throughout(shape):
    with pytest.raises(calc.NotCovered, match=r"^Lb: .*braced throughout"):
        strength(shape.section(), Lb=1000)


@pytest.mark.independent
@both_sides
def test_the_limit_of_a_compact_pipe(side):
    assert_recomputed(Pipe(5 * 3300 / 36 * side, 5).section())


@pytest.mark.independent
def test_the_thinnest_pipe():
    assert_recomputed(Pipe(3 * 13_000 / 36 * 0.995, 3).section())
    with pytest.raises(calc.NotCovered, match="wall is too thin"):
        strength(Pipe(3 * 13_000 / 36 * 1.005, 3).section())
