"""Flexure to SNI 2002 and LRFD 1993: every shape about both axes, and both sides of every limit."""

from math import sqrt

import pytest

import calc
from calc.codes.common.bending import Span
from calc.codes.common.residual_stress_flexure import torsion_factor, warping_term
from calc.codes.flexure import flexural_strength
from calc.codes.registry import CODES
from calc.core.errors import NotCovered
from calc.core.working import recording
from calc.sections import Bar, Box, Channel, IShape, KingCross, Pipe, Round, Tube
from tests.oracles.flexure.i_shapes import INCH, KSI
from tests.oracles.flexure.residual_stress import LRFD, SNI, Again

FY = 290.0
SIDES = (0.995, 1.005)
both_codes = pytest.mark.parametrize("key", [SNI, LRFD])
# Each has the flange ratio that it is given.
BY_FLANGE = {
    "rolled I": lambda ratio: IShape(900, 20 * ratio, 14, 10, 15),
    "welded I": lambda ratio: IShape(900, 20 * ratio, 14, 10),
    "rolled channel": lambda ratio: Channel(900, 10 * ratio, 14, 10, 15),
    "welded channel": lambda ratio: Channel(900, 10 * ratio, 14, 10),
    "king cross": lambda ratio: KingCross(1200, 20 * ratio, 16, 10, 15),
    "tube": lambda ratio: Tube(10 * ratio + 30, 10 * ratio + 30, 10),
    "box": lambda ratio: Box(10 * ratio + 20, 10 * ratio + 20, 10, 10),
    "pipe": lambda ratio: Pipe(4 * ratio, 4),
}
BY_WEB = {
    "I": lambda ratio: IShape(8 * ratio + 60, 300, 8, 30),
    "box": lambda ratio: Box(8 * ratio + 40, 300, 8, 20),
}


def bending(key, section, axis="x", Fy=FY, **span):
    return flexural_strength(CODES[key], section, CODES[key].steel(Fy), axis, Span(**span), "lrfd")


def compare(key, section, axis="x", Lb=0.0, Cb=1.0, P=0.0):
    found = bending(key, section, axis, Lb=Lb, Cb=Cb, compression=P)
    assert found.capacity == pytest.approx(Again(key, section, FY, axis).capacity(Lb, Cb, P), rel=1e-9)
    return found


@pytest.mark.independent
@both_codes
@pytest.mark.parametrize("axis", ["x", "y"])
@pytest.mark.parametrize("name", BY_FLANGE)
def test_flanges_and_walls(key, axis, name):
    make = BY_FLANGE[name]
    compact, slender = Again(key, make(10).section(), FY, axis).flange_limits()
    assert compare(key, make(0.995 * compact).section(), axis).mode.key == "yielding"
    for ratio in (1.005 * compact, 0.995 * slender, 1.005 * slender, 1.3 * slender):
        found = compare(key, make(ratio).section(), axis)
    assert found.mode.key == ("local-buckling" if name == "pipe" else "flange-local-buckling")


@pytest.mark.independent
@both_codes
@pytest.mark.parametrize("axis", ["x", "y"])
@pytest.mark.parametrize("shape", [Tube(400, 250, 5), Box(500, 300, 7, 6), Bar(200, 60), Bar(80, 80), Round(120)])
def test_oblong_and_solid_sections(key, axis, shape):
    compare(key, shape.section(), axis, Lb=6000)


@pytest.mark.independent
@both_codes
@pytest.mark.parametrize("name", BY_WEB)
@pytest.mark.parametrize("n", [0, 0.06, 0.124, 0.126, 0.6, 0.99, 1.2])
def test_webs_under_axial_force(key, name, n):
    for limit in Again(key, BY_WEB[name](50).section(), FY, "x").web_limits(min(n, 1)):
        for side in SIDES if n else (0.995, 0.9):
            section = BY_WEB[name](side * limit).section()
            compare(key, section, P=n * 0.9 * FY * section.A)


@pytest.mark.independent
@both_codes
@pytest.mark.parametrize("side", SIDES)
def test_a_web_that_is_slender_only_under_load_is_flagged(key, side):
    section = BY_WEB["I"](side * Again(key, BY_WEB["I"](50).section(), FY, "x").web_limits(0.5)[1]).section()
    with recording() as working:
        assert bending(key, section, compression=0.45 * FY * section.A).mode.key == "web-local-buckling"
    assert any("only because of the axial force" in text.en for text in working.warnings) == (side > 1)


@pytest.mark.independent
@both_codes
def test_tension_does_not_raise_the_limits_of_a_web(key):
    section = BY_WEB["I"](120).section()
    assert bending(key, section, compression=-1e6).capacity == pytest.approx(Again(key, section, FY, "x").capacity())


@pytest.mark.parametrize(("key", "limit"), [(SNI, 2550 / sqrt(FY)), (LRFD, 970 / sqrt(FY / KSI))])
@pytest.mark.parametrize("name", BY_WEB)
def test_a_plate_girder_is_refused(key, limit, name):
    with pytest.raises(NotCovered, match="plate girder"):
        bending(key, BY_WEB[name](1.005 * limit).section())


@pytest.mark.independent
@pytest.mark.parametrize(("key", "limit"), [(SNI, 90_000 / FY), (LRFD, 13_000 * KSI / FY)])
def test_the_thinnest_pipe(key, limit):
    compare(key, BY_FLANGE["pipe"](0.995 * limit).section())
    with pytest.raises(NotCovered, match="too thin"):
        bending(key, BY_FLANGE["pipe"](1.005 * limit).section())


@pytest.mark.independent
@both_codes
@pytest.mark.parametrize(
    ("shape", "axis"),
    [
        (IShape(400, 200, 8, 13, 16), "x"),
        (IShape(400, 200, 8, 13), "x"),
        (Channel(300, 90, 9, 13, 14), "x"),
        (Tube(300, 100, 9), "x"),
        (Box(150, 500, 12, 10), "y"),
        (Bar(200, 12), "x"),
        (Bar(12, 200), "y"),
    ],
)
def test_lateral_buckling(key, shape, axis):
    section = shape.section()
    Lp, Lr = Again(key, section, FY, axis).lengths()
    for Lb in (0.995 * Lp, 1.005 * Lp, (Lp + Lr) / 2, 0.995 * Lr, 1.005 * Lr, 3 * Lr):
        compare(key, section, axis, Lb)
        found = compare(key, section, axis, Lb, Cb=1.14)
    assert (found.Lp, found.Lr) == pytest.approx((Lp, Lr))
    assert found.mode.key == "lateral-torsional-buckling"


@pytest.mark.independent
@pytest.mark.parametrize("Lb", [1000, 1100, 1300, 3000])
def test_a_bar_under_lrfd_1993_stays_within_its_elastic_moment(Lb):
    s = Bar(200, 10).section()
    assert bending(LRFD, s, Fy=210, Lb=Lb).Mn == pytest.approx(57_000 * KSI * sqrt(s.J * s.A) * s.ry / Lb)


@pytest.mark.parametrize(("key", "residual"), [(SNI, 115), (LRFD, 16.5 * KSI)])
def test_steel_no_stronger_than_its_residual_stress_is_refused(key, residual):
    with pytest.raises(NotCovered, match="residual stress") as refusal:
        bending(key, IShape(400, 200, 8, 13).section(), Fy=residual)
    assert refusal.value.field == "Fy"


@pytest.mark.independent
def test_printed_noncompact_flange():
    """STAAD.Pro's verification example "AISC LRFD - Non Compact Wide Flange 1", from the Manual of 2001."""
    found = calc.run("flexure", code=LRFD, section="W14X90", Fy="50 ksi", Lb=0).results["capacity"]
    # That edition's limits are 9.15 and 22.35, where those of 1993 are 9.19 and 22.29.
    assert found / (KSI * INCH**3) == pytest.approx(6913, rel=1e-3)


@pytest.mark.independent
def test_printed_buckling_factors():
    """M. Noer Ilham (2011), Perhitungan Balok dengan Pengaku Badan: a WF 400x200x8x13."""
    Sx, G, J = 1_190_000, 76_923, 356_762.7
    assert torsion_factor(Sx, 200_000, G, J, 8410) == pytest.approx(12_682.9, abs=0.05)
    assert warping_term(6.515e11, 17_400_000, Sx, 1, G, J) == pytest.approx(0.0002816, abs=5e-8)
