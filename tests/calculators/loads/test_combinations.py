"""Expected values are model-written arithmetic from the combinations as published."""

import random

import pytest
from pytest import approx

import calc
from calc.codes.registry import CODES
from calc.loads.combination_sets import lrfd_1993, sni1727_2020
from calc.loads.combinations import gravity_combinations

COLUMN = {"section": "WF 300x300x10x15", "grade": "BJ 37", "L": "4 m"}


def run(**inputs):
    return calc.run("load-combinations", **inputs)


def envelope(method, sign, D, L, Lr, R, W, E, SDS, rho):
    """The greatest force in one sense, with each variable load at its worst or absent."""
    D, L, X, W, E = sign * D, max(sign * L, 0), max(sign * Lr, sign * R, 0), abs(W), rho * abs(E)
    Ev = 0.2 * SDS * D
    if method == "lrfd":
        heavy = [1.6 * L + 0.5 * X, 1.6 * X + max(L, 0.5 * W), W + L + 0.5 * X, Ev + E + L]
        return max(1.4 * D, 1.2 * D + max(heavy), 0.9 * D + W, 0.9 * D - Ev + E)
    heavy = [L, X, 0.6 * W, 0.75 * (L + X + 0.6 * W), 0.7 * (Ev + E), 0.75 * (L + 0.7 * (Ev + E))]
    return max(D + max(heavy), 0.6 * (D + W), 0.6 * D + 0.7 * (E - Ev))


@pytest.mark.independent
@pytest.mark.parametrize("method", ["lrfd", "asd"])
@pytest.mark.parametrize("seed", range(40))
def test_the_envelope_agrees_with_a_closed_form(method, seed):
    draw = random.Random(seed)
    loads = {load: draw.uniform(-1e6, 1e6) * draw.choice((0.05, 1, 2)) for load in ("L", "Lr", "R", "W", "E")}
    loads |= {"D": draw.uniform(1e4, 1e6), "SDS": draw.uniform(0, 1.5), "rho": draw.choice((1, 1.3))}
    found = run(method=method, **loads).results
    assert found["P_max"] == approx(envelope(method, 1, **loads))
    assert found.get("T", 0) == approx(max(envelope(method, -1, **loads), 0))


@pytest.mark.independent
@pytest.mark.parametrize(
    ("inputs", "governing", "P"),
    [
        ({"L": 12}, "1.4D", 140),
        ({"L": 13}, "1.2D + 1.6L", 140.8),
        ({"L": 50, "method": "asd"}, "D + L", 150),
        ({"L": 50, "W": -90}, "1.2D - W + L", 260),
        ({"L": 50, "W": -90, "half_live": "yes"}, "1.2D - W + 0.5L", 235),
        ({"L": -50, "W": 90}, "1.2D + W", 210),
        ({"L": 50, "E": 90, "code": "lrfd-1993"}, "1.2D + 0.5L + E", 235),
        ({"D": -100, "L": -50}, "1.2D + 1.6L", -140),
    ],
)
def test_the_governing_combination_is_named(inputs, governing, P):
    found = run(**{"D": 100} | inputs).results
    assert (found["governing"], found["P_max"]) == (governing, approx(P))


def test_whole_sets_with_the_rows_that_seldom_govern():
    def names(found):
        return "; ".join(each.name.en.replace(" ", "") for each in found)

    assert names(lrfd_1993("DLE")) == "1.4D; 1.2D+1.6L; 1.2D+0.5L+E; 1.2D+0.5L−E; 0.9D+E; 0.9D−E"
    assert names(sni1727_2020("asd", ("D", "L", "Lr"))) == "D; D+L; D+Lr; D+0.75L+0.75Lr"
    assert names(sni1727_2020("lrfd", "DE")) == "1.4D; 1.2D+E; 1.2D−E; 0.9D+E; 0.9D−E"


@pytest.mark.independent
def test_net_tension_is_named_and_goes_to_the_check_that_takes_it():
    assert "T" not in run(D=100e3, E=89e3, code="lrfd-1993").results
    found = run(D=100e3, E=120e3, code="lrfd-1993")
    assert (found.results["T"], found.results["governing_min"]) == (approx(30e3), "0.9D - E")
    link = found.outcome.handovers[-1]
    assert (link.calculator, link.inputs["T"], link.inputs["P"]) == ("beam-column", "30 kN", "")


@pytest.mark.independent
@pytest.mark.parametrize("method", ["lrfd", "asd"])
@pytest.mark.parametrize("E", [0, None])
def test_the_vertical_earthquake_acts_where_the_horizontal_one_gives_no_force(method, E):
    found = run(method=method, D=1000, L=200, E=E, SDS=1).results
    assert (found["P_max"], found["P_min"]) == approx((1600, 700) if method == "lrfd" else (1255, 460))
    assert run(method=method, D=0, L=200, E=E, SDS=1).results["P_max"] == approx(320 if method == "lrfd" else 200)


def test_an_earthquake_without_its_vertical_effect_is_warned_of():
    assert any("vertical" in warning for warning in run(D=100, E=50).warnings)
    assert not any("vertical" in warning for warning in run(D=100, E=50, SDS=0.5).warnings)


@pytest.mark.independent
def test_the_headline_says_when_the_vertical_effect_that_would_lift_the_column_is_left_out():
    loads = {"D": "600 kN", "L": "250 kN", "E": "420 kN"}
    without, whole = run(**loads), run(**loads, SDS=0.9, rho=1.3)
    assert "T" not in without.results
    assert any(row.headline and "vertical effect" in row.display.render(without.style) for row in without.shown())
    assert whole.results["T"] == approx(1.3 * 420e3 - (0.9 - 0.2 * 0.9) * 600e3) == 114e3
    assert "caveats" not in whole.results


@pytest.mark.parametrize("code", CODES.values(), ids=CODES)
def test_the_headline_says_when_the_factors_are_not_those_of_the_member_s_code(code):
    found = run(D=100, W=50, method=code.methods[0], member_code=code.key)
    is_older = code.key in ("sni1729-2002", "ppbbg-1987", "aisc360-05", "aisc-lrfd-1993", "aisc-asd-1989")
    assert found.results.get("caveats") == ("other-factors" if is_older else None)
    assert any(code.name in warning for warning in found.warnings) == is_older


def test_zeros_at_one_end_are_handed_on_with_the_moments_at_the_other():
    inputs = run(D="500 kN", cases="D", Mx1="10 kNm", Mx2="0 kNm", My1="0 kNm").outcome.handovers[0].inputs
    assert (inputs["Mx1"], inputs["Mx2"], inputs["My1"]) == ("14 kN·m", "0 kN·m", "")


@pytest.mark.parametrize(("method", "P"), [("lrfd", 1200e3), ("asd", 900e3)])
@pytest.mark.parametrize("earlier", CODES)
def test_a_handover_keeps_its_method_whatever_was_there_before(method, P, earlier):
    column, beam_column = run(D="600 kN", L="300 kN", method=method).outcome.handovers
    capacity = calc.run("compression", **COLUMN, method=method).results["capacity"]
    before = COLUMN | {"code": earlier, "method": CODES[earlier].methods[-1], "P": "1 kN"}
    assert calc.run(column.calculator, **before | column.inputs).results["ratio"] == approx(P / capacity)
    found = calc.run(beam_column.calculator, **before | {"Mx": "90 kN*m"} | beam_column.inputs).results
    assert (found["Pr"], found["capacity"], found.get("Mrx", 0)) == approx((P, capacity, 0))


@pytest.mark.independent
def test_moments_reverse_with_their_load_and_never_go_to_the_axial_check():
    found = run(D="500 kN", W="100 kN", cases="D; W", Mx1="10 kNm; -80 kNm", Mx2="; 60 kNm")
    assert (found.results["Mx_max"], found.results["governing_Mx"]) == (approx(92e6), "1.2D - W")
    links = [*found.outcome.handovers, *(row.handover for row in found.outcome.tables[0].rows)]
    assert {link.calculator for link in links} == {"beam-column"}
    inputs = found.outcome.handovers[-1].inputs
    assert (inputs["P"], inputs["Mx1"], inputs["Mx2"]) == ("500 kN", "92 kN·m", "-60 kN·m")
    assert calc.run("beam-column", **COLUMN | inputs).results["Mrx"] == approx(92e6)


@pytest.mark.parametrize(
    ("inputs", "field"),
    [
        ({"method": "asd", "member_code": "sni1729-2002"}, "member_code"),
        ({"member_code": "ppbbg-1987"}, "member_code"),
        ({"code": "lrfd-1993", "method": "asd"}, "method"),
        ({"code": "lrfd-1993", "W": 5}, "W"),
        ({"cases": "D; D", "Mx1": "1 kNm; 2 kNm"}, "cases"),
        ({"Mx1": "1 kNm"}, "cases"),
        ({"D": 0}, "D"),
    ],
)
def test_refusals(inputs, field):
    with pytest.raises(calc.InputError) as refusal:
        run(**{"D": 100} | inputs)
    assert refusal.value.field == field


@pytest.mark.parametrize("code", CODES.values(), ids=CODES)
def test_every_steel_code_has_gravity_combinations_for_its_own_methods_only(code):
    for method, names in {"lrfd": ["1.4D", "1.2D + 1.6L"], "asd": ["D", "D + L"]}.items():
        if method in code.methods:
            assert [each.name.en for each in gravity_combinations(code.loads, method)] == names
        else:
            with pytest.raises(calc.NotCovered):
                gravity_combinations(code.loads, method)
