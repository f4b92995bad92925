import pytest

import calc
from calc.codes.registry import CODES
from tests.report.test_substitution import assert_working_is_true

STEEL = {"section": "WF 200x200x8x12", "grade": "BJ 37"}
# A 3-4-5 triangle: the prop holds up 1.5 P, so the strut carries 2.5 P and pulls the beam with 2 P.
FRAME = {"span": "6 m", "a": "4 m", "drop": "3 m"}


@pytest.mark.parametrize("code", CODES)
def test_the_strut_is_the_column_of_the_same_length_and_force(code):
    found = calc.run("strut", code=code, P=1e5, **STEEL, **FRAME)
    column = calc.run("compression", code=code, L=5000, P=2.5e5, **STEEL).results
    assert (found.results["N"], found.results["T"]) == pytest.approx((2.5e5, 2e5))
    assert found.results["capacity"] == pytest.approx(column["capacity"] / 2.5)
    assert ("capacity_service" in found.results) == (CODES[code].methods[0] == "lrfd")
    (handover,) = found.outcome.handovers
    ratios = [found.results["ratio"], calc.run("compression", **handover.inputs).results["ratio"]]
    assert ratios == pytest.approx([column["ratio"]] * 2)
    assert assert_working_is_true(found)


def test_the_greatest_load_is_where_the_verdict_turns():
    greatest = calc.run("strut", **STEEL, **FRAME).results["capacity"]
    verdicts = [calc.run("strut", P=share * greatest, **STEEL, **FRAME).verdict for share in (0.9999, 1.0001)]
    assert verdicts == ["pass", "fail"]


def test_a_code_that_forbids_the_slenderness_fails_the_strut_under_any_load():
    exam = {"section": "WF 244x175x7x11", "Fy": 250, "span": 8000, "a": 6000, "drop": 6000, "P": 1000}
    assert [calc.run("strut", code=code, **exam).verdict for code in ("aisc360-05", "sni1729-2002")] == ["pass", "fail"]


def test_a_strut_beyond_the_load_is_refused():
    with pytest.raises(calc.InputError, match="a: The strut must meet"):
        calc.run("strut", **STEEL, span="3 m", a="4 m", drop="3 m")


@pytest.mark.parametrize(
    "member",
    [{"section": "pipe(D=165 mm, t=5 mm)", "wall": "reduced"}, {"section": "L 150x150x15", "connected_leg": "long"}],
)
def test_a_design_wall_and_an_angle_on_one_leg_are_treated_as_in_compression(member):
    found = calc.run("strut", Fy=240, **member, **FRAME)
    assert found.results["Pn"] == calc.run("compression", Fy=240, L=5000, **member).results["Pn"]
    assert found.results["Pn"] == calc.run("compression", **found.outcome.handovers[0].inputs).results["Pn"]


# A 3-4-5 triangle: the strut is 2 m long and carries 5/3 of the load.
BRACKET = {"grade": "BJ 37", "span": "1.6 m", "a": "1.6 m", "drop": "1.2 m", "P": "120 kN"}


@pytest.mark.independent
def test_a_single_angle_passes_only_if_it_is_loaded_at_its_centroid():
    (condition,) = calc.run("strut", section="L 100x100x10", **BRACKET).conditions
    # E5: Lc/r = 72 + 0.75 × 2000/30.4 = 121.3, Fcr = 113.5 MPa, and 200 kN over 0.9 × 113.5 × 1900 N.
    assert condition["ratio"] == pytest.approx(1.031, rel=3e-3)


@pytest.mark.parametrize(
    "inputs",
    [
        {"section": "L 100x100x10"},
        {"section": "WF 150x75", "Fy": "410 MPa", "P": "156 kN", "K": 0.8},
        {"section": "I(d=300 mm, bf=300 mm, tw=30 mm, tf=50 mm)", "P": "4350 kN"},
    ],
)
def test_each_answer_is_an_input_of_the_strut_and_settles_its_condition(inputs):
    (condition,) = calc.run("strut", **BRACKET | inputs).outcome.conditions
    assert calc.run("strut", **BRACKET | inputs | condition.confirm[0].inputs).standing == "pass"
    assert calc.run("strut", **BRACKET | inputs | condition.adverse.inputs).standing == "fail"


def test_a_very_short_strut_is_not_asked_about_a_length_that_nobody_typed():
    stub = {"span": "0.16 m", "a": "0.16 m", "drop": "0.12 m"}
    assert calc.run("strut", section="WF 300x300", **BRACKET | stub).standing == "pass"
