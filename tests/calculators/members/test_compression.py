import pytest

import calc
from calc.codes.registry import CODES

COLUMN = {"section": "WF 300x300x10x15", "Fy": "240 MPa"}


def column(**inputs):
    return calc.run("compression", **COLUMN | inputs)


@pytest.mark.parametrize("code", CODES)
def test_the_verdict_turns_exactly_at_the_capacity(code):
    capacity = column(code=code, L="4 m").results["capacity"]
    assert column(code=code, L="4 m", P=capacity).verdict == "pass"
    over = column(code=code, L="4 m", P=capacity * (1 + 1e-9))
    assert over.verdict == "fail"
    assert "1.001" in over.to_text().splitlines()[-3]


@pytest.mark.parametrize("code", CODES)
def test_slenderness_above_200_fails_the_older_codes_and_is_advice_in_the_others(code):
    result = column(code=code, L="16 m", P="1 kN")
    assert result.verdict == ("pass" if CODES[code].edition else "fail")
    assert "above 200" in result.warnings[0]


def test_one_axis_overrides_the_whole_and_twisting_follows_y():
    assert column(L="8 m", K=2, Ly="3 m", Ky=1).results == column(Lx="16 m", Ly="3 m", Lz="3 m").results
    assert column(L="8 m", Ly="1 m", Lx="1 m").results["governing"] == "flexural-buckling-y"
    assert column(L="1 m", Lz="8 m").results["governing"] == "torsional-buckling"
    assert column(L=0).results["governing"] == "yielding"


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("lengths", [{"L": 0}, {"L": "4 m"}, {"L": "20 m"}, {"L": 0, "Lz": "9 m"}])
def test_the_column_lies_on_its_own_curve(code, lengths):
    result = column(code=code, **lengths)
    (plot,) = result.figures()
    slenderness, capacity = plot.marks[0].at
    assert (slenderness, capacity) == (result.results["slenderness"], result.results["capacity"])
    assert dict(plot.curves[0].points)[slenderness] == pytest.approx(capacity)


@pytest.mark.parametrize("code", CODES)
def test_every_equation_of_a_check_cites_a_clause(code):
    steps = column(code=code, section="WF 600x200", L="4 m", P="500 kN").to_dict()["steps"]
    uncited = [step for step in steps if step["kind"] == "equation" and step["clause"] in ("", CODES[code].name)]
    assert uncited == []


def test_a_low_ky_does_not_shorten_a_twisting_length_that_was_given():
    assert column(L="9 m", Ky=0.25, Lz="9 m").results == column(Lx="9 m", Ly="2.25 m", Lz="9 m").results


def test_the_secondary_increase_is_refused_unless_k_is_one():
    with pytest.raises(calc.NotCovered, match="K = 1"):
        column(code="aisc-asd-1989", L="12 m", K=0.8, secondary="yes")
