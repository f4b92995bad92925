"""Shear under ASD 1989 and PPBBG 1987: every shape, and both sides of every limit."""

from math import sqrt

import pytest

import calc
from calc.codes.registry import CODES
from calc.codes.shear import shear_strength
from calc.sections import IShape, MonoI, Pipe, Tee, find_section
from tests.oracles.allowable_stress import ASD, KSI, PPBBG, SHAPES, SIDES, allowable_shear

FY = 36 * KSI
MONO = MonoI(300, 250, 12, 20, 150, 16).section()
both_codes = pytest.mark.parametrize("code", [ASD, PPBBG])


def strength(code, s, axis="x", spacing=None):
    return shear_strength(CODES[code], s, CODES[code].steel(FY), axis, "asd", spacing)


def girder(ratio):
    return IShape(1040, 300, 1000 / ratio, 20).section()


@pytest.mark.independent
@both_codes
@pytest.mark.parametrize("axis", "xy")
@pytest.mark.parametrize("name", [name for name in SHAPES if name != "round"])
def test_every_shape(name, axis, code):
    assert strength(code, SHAPES[name], axis).capacity == pytest.approx(allowable_shear(code, SHAPES[name], FY, axis))


@pytest.mark.independent
def test_the_web_between_unequal_flanges():
    assert strength(ASD, MONO).capacity == pytest.approx(0.4 * FY * 300 * 12)


@pytest.mark.independent
def test_a_shear_of_the_ninth_edition_manual():
    """Page 2-34, as STAAD.Pro's verification examples quote it: 17 kip/ft over 6 ft, to two figures."""
    assert strength(ASD, find_section("W10X45")).capacity == pytest.approx(51 * 4448.22, rel=0.005)


@pytest.mark.independent
@pytest.mark.parametrize("side", SIDES)
@pytest.mark.parametrize("aspect", [None, 0.6, 0.99, 1.01, 2.0])
def test_the_ranges_of_f4(aspect, side):
    kv = 5.34 if aspect is None else 4 + 5.34 / aspect**2 if aspect < 1 else 5.34 + 4 / aspect**2
    buckles, elastic = 190 * sqrt(kv) / (0.4 * 2.89), sqrt(45_000 * kv / 0.8)
    for x in (380 * side, buckles * side, elastic * side):
        s, spacing = girder(x / 6), aspect and 1000 * aspect
        found = strength(ASD, s, spacing=spacing)
        assert found.capacity == pytest.approx(allowable_shear(ASD, s, FY, "x", spacing or float("inf")))
        mode = "shear-yielding" if x < max(380, buckles) else f"{'in' * (x < elastic)}elastic-shear-buckling"
        assert found.mode.key == mode


@pytest.mark.independent
def test_ppbbg_takes_only_a_web_that_asd_1989_calls_stocky():
    stocky, thin = (girder(380 / 6 * side) for side in SIDES)
    assert strength(PPBBG, stocky).capacity == pytest.approx(allowable_shear(PPBBG, stocky, FY, "x"))
    with pytest.raises(calc.NotCovered, match="buckle in shear"):
        strength(PPBBG, thin)


@pytest.mark.independent
@both_codes
def test_a_flange_or_pipe_that_buckles_by_aisc_360_is_refused(code):
    flange, wall = 1.10 * sqrt(1.2 * CODES[code].E / FY), (0.78 * CODES[code].E / (0.6 * FY)) ** (2 / 3)
    for stocky, thin in (
        [IShape(600, 16 * flange * side, 10, 8).section() for side in SIDES],
        [Pipe(5 * wall * side, 5).section() for side in SIDES],
    ):
        assert strength(code, stocky, "y").capacity == pytest.approx(allowable_shear(code, stocky, FY, "y"))
        with pytest.raises(calc.NotCovered, match="buckle in shear"):
            strength(code, thin, "y")


@pytest.mark.parametrize(
    ("code", "section", "axis"),
    [(PPBBG, MONO, "x"), (ASD, MONO, "y"), (ASD, Tee(150, 150, 10, 12).section(), "x"), (PPBBG, SHAPES["round"], "x")],
)
def test_a_shape_with_no_rule_is_refused(code, section, axis):
    with pytest.raises(calc.NotCovered, match=f"Shear is not covered .* about {axis}"):
        strength(code, section, axis)
