"""A composite column does not pass with a moment diagram whose shear its steel cannot carry."""

import pytest

import calc
from tests.oracles.composite import CODES
from tests.report.test_substitution import assert_working_is_true

BARS = {"bars": 8, "bar_diameter": 25, "bar_cover": 63, "Fyr": 370, "tie_diameter": 10, "tie_spacing": 200}
ENCASED = {"section": "I(d=250 mm, bf=250 mm, tw=8 mm, tf=20 mm)", "b": 520, "h": 520, **BARS}
MEMBER = {"Fy": 250, "fc": 30, "L": 1000, "P": 5e5, "frame": "braced"}
WEB, FLANGES = 0.6 * 250 * 250 * 8, 0.6 * 250 * 2 * 250 * 20


def under_shear(V, axis="x", column=ENCASED, **more):
    inputs = MEMBER | column | more
    M = V * inputs["L"] / 2
    return calc.run("composite", **inputs, **{f"M{axis}1": -M, f"M{axis}2": M})


@pytest.mark.independent
@pytest.mark.parametrize("code", CODES)
def test_the_web_of_an_encased_shape(code):
    assert under_shear(0.995 * 0.9 * WEB, code=code).verdict == "pass"
    found = under_shear(1.005 * 0.9 * WEB, code=code)
    assert (found.verdict, found.results["ratio"] < 0.5) == ("fail", True)
    assert any("the steel section carries 270" in text for text in found.warnings)


@pytest.mark.independent
@pytest.mark.parametrize(("side", "verdict"), [(0.995, "pass"), (1.005, "fail")])
def test_allowable_stress_the_weak_axis_and_a_filled_box(side, verdict):
    assert under_shear(side * WEB / 1.67, method="asd").verdict == verdict
    assert under_shear(side * 0.9 * FLANGES, "y", L=200).verdict == verdict
    box = {"section": "box(d=400 mm, b=400 mm, t=12 mm)"}
    assert under_shear(side * 0.9 * 0.6 * 250 * 2 * 376 * 12, column=box, L=500).verdict == verdict


def test_the_working_is_true():
    assert assert_working_is_true(under_shear(WEB))
