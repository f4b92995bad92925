"""Flexure under PPBBG 1987: every shape, the kip stress and the plate rule."""

from math import sqrt

import pytest

import calc
from calc.codes.common.bending import Span
from calc.codes.flexure import flexural_strength
from calc.codes.registry import CODES
from calc.core.working import recording
from calc.sections import Bar, Box, Channel, IShape, Pipe
from tests.oracles.allowable_stress import (
    KGF_CM2,
    KSI,
    PPBBG,
    SHAPES,
    SIDES,
    bending_stress_ppbbg,
    modulus,
)

FY = 2400 * KGF_CM2
BEAM = IShape(400, 150, 10, 25).section()
both_sides = pytest.mark.parametrize("side", SIDES)


def strength(s, axis="x", Lb=0.0, beta_star=None, stiffened=False):
    span = Span(Lb, beta_star=beta_star, stiffened_at_supports=stiffened)
    return flexural_strength(CODES[PPBBG], s, CODES[PPBBG].steel(FY), axis, span, "asd")


def assert_recomputed(s, axis="x", **span):
    found = strength(s, axis, **span)
    assert found.capacity == pytest.approx(bending_stress_ppbbg(s, FY, axis, **span) * modulus(s, axis))
    return found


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
@both_sides
def test_the_conditions_for_keeping_the_shape(side):
    assert_recomputed(BEAM, Lb=1.25 * 150 / 25 * 400 * side, stiffened=True)
    assert_recomputed(IShape(400, 150, 400 / 75 / side, 25).section(), Lb=6000, stiffened=True)


@pytest.mark.independent
@both_sides
@pytest.mark.parametrize("stiffened", [False, True])
@pytest.mark.parametrize("beta_star", [None, 0.3, 1.0, 1.3])
def test_the_ranges_of_the_kip_stress(beta_star, stiffened, side):
    factor = 0.63 if beta_star is None else 0.21 * (1 + beta_star) * (3 - 2 * beta_star)
    for c1 in (250, 400, factor * 2.1e6 / 1600, 1500):
        assert_recomputed(
            IShape(300, 150, 8, 25).section(), Lb=12.5 * c1 * side, beta_star=beta_star, stiffened=stiffened
        )


@pytest.mark.independent
@pytest.mark.parametrize(
    ("shape", "axis", "Lb", "mode"),
    [
        (BEAM.shape, "x", 0, "yielding"),
        (BEAM.shape, "x", 6000, "lateral-torsional-buckling"),
        (IShape(300, 400, 8, 10), "x", 0, "flange-local-buckling"),
        (Channel(300, 150, 10, 9), "y", 0, "flange-local-buckling"),
        (Channel(400, 120, 5, 10), "y", 0, "web-local-buckling"),
    ],
)
def test_the_limit_state_that_is_named(shape, axis, Lb, mode):
    assert assert_recomputed(shape.section(), axis, Lb=Lb).mode.key == mode


@pytest.mark.independent
@both_sides
def test_a_channel_bent_about_y_warns_of_an_unstiffened_web_only_if_it_governs(side):
    s = Channel(300, 50, 7, 10).section()
    cap = 3267 * KGF_CM2 * (10 / 40) ** 2 * (50 - s.xc) / s.xc
    with recording() as working:
        found = flexural_strength(CODES[PPBBG], s, CODES[PPBBG].steel(1.5 * cap * side), "y", Span(), "asd")
    assert found.capacity == pytest.approx(min(side, 1) * cap * s.Sy)
    assert any("unstiffened" in warning.en for warning in working.warnings) == (side > 1)


@pytest.mark.independent
@pytest.mark.parametrize(
    ("covered", "beyond", "Lb", "cause"),
    [
        (Box(597, 100, 10, 10), Box(603, 100, 10, 10), 1000, "^Lb: .*braced throughout"),
        (Bar(80, 80), Bar(81, 80), 1000, "^Lb: .*braced throughout"),
        (*(Pipe(5 * 3300 * KSI / FY * side, 5) for side in SIDES), 0, "^section: .*slender wall"),
        (*(IShape(32 + 4 * 760 / sqrt(0.6 * FY / KSI) * side, 200, 4, 16) for side in SIDES), 0, "plate girder"),
    ],
)
def test_what_has_no_rule_is_refused(covered, beyond, Lb, cause):
    assert_recomputed(covered.section(), Lb=Lb)
    with pytest.raises(calc.NotCovered, match=cause):
        strength(beyond.section(), Lb=Lb)
