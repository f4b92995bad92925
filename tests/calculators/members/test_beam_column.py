"""Both sides of each limit of the beam-column check, and forces that must not be set aside."""

from math import hypot

import pytest

import calc
from calc import InputError
from calc.sections import find_section
from tests.oracles.beam_column import expected_ratio
from tests.report.test_substitution import assert_working_is_true

H300 = {"section": "WF 300x300x10x15", "Fy": 240.0, "E": 2e5, "L": 4000, "frame": "braced"}
SWAYING = {"frame": "sway", "frame_y": "braced", "P": 5e5, "Mx": 5e7}
HAIR = pytest.mark.parametrize("hair", [-1e-6, 1e-6])


def run(**inputs):
    return calc.run("beam-column", **H300 | inputs)


def assert_recomputed(code, method, **inputs):
    member = {**H300, "code": code, "method": method, "Kx": 1, "Ky": 1, **inputs}
    assert run(**member).results["ratio"] == pytest.approx(expected_ratio(member), rel=1e-5)


@pytest.mark.independent
@HAIR
@pytest.mark.parametrize(("code", "method", "limit"), [("aisc360-22", "lrfd", 0.2), ("aisc-asd-1989", "asd", 0.15)])
def test_the_change_of_equation(code, method, limit, hair):
    P = run(code=code).results["capacity"] * (limit + hair)
    assert_recomputed(code, method, P=P, Mx1=-5e7, Mx2=9e7)


@pytest.mark.independent
@pytest.mark.parametrize("code", ["aisc360-10", "aisc360-16"])
@pytest.mark.parametrize("share", [0.4, 0.49, 0.51, 0.7])
def test_tau_b_with_a_slender_web(code, share):
    P = share * 345 * find_section("WF 600x200x11x17").A
    member = {"section": "WF 600x200x11x17", "Fy": 345.0, "L": 2000, "stability": "direct"}
    assert_recomputed(code, "lrfd", **member, P=P, My1=1e7, My2=1e7)


@pytest.mark.independent
@HAIR
def test_ppbbg_leaves_out_an_opposing_moment_up_to_twice_the_end_moment(hair):
    assert_recomputed("ppbbg-1987", "asd", L=9000, P=5e5, Mx1=0, Mx2=3e7, Mx_mid=1.5e7 - 6e7 * (1 + hair))


def test_ppbbg_warns_when_that_leaves_less_than_the_moment_at_mid_length():
    for middle, warns in ((-1e7, False), (-4e7, True)):
        found = run(code="ppbbg-1987", P=5e5, Mx1=0, Mx2=3e7, Mx_mid=middle)
        assert any("mid-length" in warning for warning in found.warnings) == warns


@pytest.mark.independent
@pytest.mark.parametrize("K", [0.99, 1, 1.01])
def test_ppbbg_floor_on_beta(K):
    assert_recomputed("ppbbg-1987", "asd", L=9000, Kx=K, P=5e5, Mx1=-3e7, Mx2=3e7, My1=0, My2=1e6)


def test_ppbbg_sway_is_no_kinder_than_bracing_to_a_column_that_twists():
    column = {"code": "ppbbg-1987", "K": 1.2, "Ly": 1000, "Lz": 12000, "Lb": 0, "P": 9e5, "Mx": 4e7, "My": 5e6}
    axial = [run(**column, frame=frame).results["share_P"] for frame in ("sway", "braced")]
    assert axial[0] == pytest.approx(axial[1])


def test_ppbbg_keeps_the_plate_rule_in_tension():
    thin = {"code": "ppbbg-1987", "section": "I(d=300 mm, bf=400 mm, tw=8 mm, tf=9 mm)", "L": 1000, "T": 1}
    Mc = run(**thin, Mx=1e6).results["capacity_Mx"]
    assert [run(**thin, Mx1=-M, Mx2=M).verdict for M in (0.99 * Mc, 1.01 * Mc)] == ["pass", "fail"]


@HAIR
def test_B2_above_one_and_a_half_fails_the_effective_length_method_only(hair):
    assert run(**SWAYING, Kx=1.5, B2x=1.5 + hair).verdict == ("fail" if hair > 0 else "pass")
    assert run(**SWAYING | {"Mx": 0}, Kx=1.5, B2x=1.5 + hair).verdict == ("fail" if hair > 0 else "pass")
    assert run(**SWAYING, stability="direct", B2x=1.5 + hair).verdict == "pass"


@pytest.mark.independent
def test_K_may_be_left_out_up_to_a_B2_of_1_1():
    assert run(**SWAYING, B2x=1.1).results["Mrx"] == pytest.approx(5.5e7)


@pytest.mark.independent
def test_B2_amplifies_the_compression_from_sway():
    assert run(**SWAYING, Kx=1.5, B2x=1.2, P_lt=1e5).results["Pr"] == pytest.approx(6.2e5)


@pytest.mark.independent
def test_a_longer_length_about_the_other_axis_does_not_stiffen_the_storey():
    storey = {"frame_y": "sway", "Ky": 1.2, "P": 5e5, "My": 1e7, "P_story": 6.8e6, "H_y": 1e5, "drift_y": 10}
    assert run(**storey, Lx=8000).results["B2y"] == pytest.approx(1 / (1 - 6.8e6 / (0.85 * 1e5 * 4000 / 10)))


@pytest.mark.parametrize(
    ("inputs", "field"),
    [
        ({**SWAYING, "B2x": 1.101}, "Kx"),
        ({**SWAYING, "Kx": 1.5, "P_story": 4.9e5, "Pe_story_x": 1e7}, "P_story"),
        ({**SWAYING, "Kx": 1.5, "P_story": 5e6}, "B2x"),
        ({**SWAYING, "Kx": 1.5, "P": 0, "T": 1e5, "P_lt": 9e4, "B2x": 1.4}, "P_lt"),
        ({**SWAYING, "code": "ppbbg-1987", "Kx": 1.5, "P_stabilised": 4.9e5}, "P_stabilised"),
        ({**SWAYING, "code": "aisc-asd-1989", "Kx": 1.5, "Mx_lt": 1e7}, "Mx_lt"),
        ({"P": 1e5, "Mx_lt": 1e7}, "Mx_lt"),
        ({"P": 1e5, "P_lt": 1e5}, "P_lt"),
        ({"P": 1e5, "T": 1e5}, "T"),
        ({"Mx": 1e7, "Mx1": 1e7}, "Mx"),
        ({"Mx": 1e7, "K": 1.01, "frame": ""}, "frame"),
        ({"Mx": 1e7, "section": "L 100x100x10"}, "section"),
    ],
)
def test_refusals(inputs, field):
    with pytest.raises(InputError) as refusal:
        run(**inputs)
    assert refusal.value.field == field


@pytest.mark.parametrize("K", [1, 1.01])
def test_a_braced_frame_with_K_above_one_is_questioned(K):
    assert any("given as braced" in warning for warning in run(P=1e5, Mx=1e7, K=K).warnings) == (K > 1)


@pytest.mark.independent
@HAIR
def test_shear_alone_can_fail_the_member(hair):
    found = run(P=1e5, Mx=1e7, V=-0.6 * 240 * 300 * 10 * (1 + hair))
    assert (found.results["governing"], found.verdict) == ("shear", "fail" if hair > 0 else "pass")


def test_a_pipe_takes_the_resultant_of_its_shears():
    pipe = {"section": "pipe(D=200 mm, t=8 mm)", "P": 1e4}
    found = run(**pipe, V=2.5e5, Vy=-2.5e5)
    assert found.results["ratio"] == pytest.approx(run(**pipe, V=hypot(2.5e5, 2.5e5)).results["ratio"])
    assert found.verdict == "fail"
    assert assert_working_is_true(found)


@pytest.mark.independent
def test_sni_2002_checks_shear_with_bending():
    alone = run(code="sni1729-2002", Mx=1, V=1).results
    found = run(code="sni1729-2002", Mx=0.9 * alone["capacity_Mx"], V=0.9 * alone["capacity_Vx"])
    assert found.results["ratio"] == pytest.approx(0.9 * 1.625 / 1.375)


@HAIR
def test_the_slenderness_limit_in_tension(hair):
    L = 240 * find_section(H300["section"]).ry * (1 + hair)
    assert run(code="sni1729-2002", L=L, T=1e5).verdict == ("fail" if hair > 0 else "pass")


def test_K_arrives_with_its_frame():
    offered = calc.run("effective-length", frame="sway", GA=2.6893, GB=5.3785).outcome.handovers
    assert [link.inputs for link in offered if link.calculator == "beam-column"] == [
        {"K": "1.997", "Kx": "", "Ky": "", "Kz": "", "frame": "sway", "frame_y": ""},
        {"Kx": "1.997", "frame": "sway"},
        {"Ky": "1.997", "frame_y": "sway"},
    ]


@pytest.mark.parametrize(("axis", "K", "moment"), [("weakest", 1, "Mry"), ("x", 2, "Mrx")])
def test_an_eccentric_load_arrives_as_a_service_load_and_its_moment(axis, K, moment):
    (link,) = calc.run("secant", section=H300["section"], L=3000, K=K, axis=axis, e=50, P=4e5).outcome.handovers
    found = calc.run(link.calculator, **link.inputs, grade="BJ 37").results
    amplifier = max(value for name, value in found.items() if name.startswith(("B1", "B2")))
    assert (link.inputs["method"], link.inputs["frame"]) == ("asd", "sway" if K > 1 else "braced")
    assert (found["Pr"], found[moment]) == pytest.approx((4e5, 2e7 * amplifier))


@pytest.mark.parametrize("code", ["ppbbg-1987", "aisc-asd-1989"])
def test_second_order_moments_do_not_excuse_a_swaying_column_from_its_k(code):
    column = {"section": "WF 300x300", "Fy": "240 MPa", "L": "4 m", "P": "500 kN", "Mx": "50 kNm"}
    with pytest.raises(calc.MissingInput, match="Kx"):
        calc.run("beam-column", code=code, frame="sway", analysis="second-order", **column)
