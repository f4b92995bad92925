"""B2 may not exceed 1.5 under the effective length method, whoever amplified the moments."""

from math import pi

import pytest

import calc
from calc.calculators import calculator
from calc.sections import find_section

COLUMN = {"section": "WF 300x300x10x15", "Fy": 240, "L": 6000, "P": 3e5, "Mx1": -2e7, "Mx2": 2e7, "Kx": 2}
COLUMN |= {"frame": "sway", "frame_y": "braced", "analysis": "second-order"}
EULER = pi**2 * 2e5 * find_section(COLUMN["section"]).Ix / 12_000**2


def is_over_the_limit(result):
    return result.verdict == "fail" and any("B2 is above 1.5" in warning for warning in result.warnings)


# B2 reaches 1.5 at a third of the buckling load.
@pytest.mark.independent
@pytest.mark.parametrize("share", [0.99, 1.01])
@pytest.mark.parametrize(
    "storey",
    [
        lambda share: {"B2x": 1.5 * share},
        lambda share: {"P_story": 1e7 * share, "Pe_story_x": 3e7},
        lambda share: {"P_story": 1e7 * share, "H_x": 1e5, "drift_x": 17},
        lambda share: {"P": EULER / 3 * share},
        lambda share: {"P": EULER / 3 / 1.6 * share, "method": "asd"},
    ],
    ids=["given", "buckling load", "drift", "its own", "ASD"],
)
def test_second_order_moments_are_held_to_the_limit_and_not_amplified(storey, share):
    result = calc.run("beam-column", **COLUMN | storey(share))
    assert is_over_the_limit(result) == (share > 1) and result.results["Mrx"] == 2e7
    assert result.results["ratio"] < 1 and any("notional loads" in each for each in result.to_dict()["assumptions"])


@pytest.mark.parametrize("inputs", [{"stability": "direct"}, {"code": "sni1729-2002"}, {"frame": "braced"}])
def test_the_limit_belongs_to_that_method_alone(inputs):
    assert calc.run("beam-column", **COLUMN | {"P": EULER / 2.9} | inputs).verdict == "pass"


def test_a_composite_column_is_held_to_it_too():
    inputs = {**calculator("composite").example, "frame": "sway", "K": "1.2", "analysis": "second-order"}
    assert is_over_the_limit(calc.run("composite", **inputs, B2x=1.51))


@pytest.mark.parametrize("storey", [{"P_story": 1e7}, {"P_story": 1e5, "Pe_story_x": 3e7}])
@pytest.mark.parametrize(("force", "is_over"), [({"P": EULER / 2.9}, True), ({"P": "", "T": 1e6}, False)])
def test_data_of_the_storey_that_give_no_B2_are_named_and_the_column_stands_for_it(storey, force, is_over):
    result = calc.run("beam-column", **COLUMN | force | storey)
    assert is_over_the_limit(result) == is_over
    is_sound = "Pe_story_x" in storey and "T" in force
    assert any("were not used" in warning for warning in result.warnings) != is_sound


@pytest.mark.parametrize(
    ("storey", "winner"), [({"B2x": 1.2, "Pe_story_x": 3e7}, "B2x"), ({"Pe_story_x": 3e7, "H_x": 1e5}, "Pe_story_x")]
)
def test_data_of_the_storey_that_others_override_are_named(storey, winner):
    warnings = calc.run("beam-column", **COLUMN | {"analysis": "first-order"}, P_story=1e6, **storey).warnings
    assert any(warning.startswith(f"{winner} was given") for warning in warnings)
