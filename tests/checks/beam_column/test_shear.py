"""The shear of a beam-column: as given, as its moments imply it, and together with bending under SNI 2002."""

from math import hypot, pi

import pytest

import calc
from calc.codes.registry import CODES
from calc.sections import find_section
from tests.checks.beam_column.typed import FY, H300, checked

BOTH_SIDES = pytest.mark.parametrize("share", [0.995, 1.005])
SNI = "sni1729-2002"
PIPE, BOX = find_section("pipe(D=300 mm, t=10 mm)"), find_section("box(d=300 mm, b=300 mm, t=16 mm)")
WEB = 0.6 * FY * 300 * 10
PIPE_SHEAR = 0.9 * 0.6 * FY * pi * 290 * 10 / 2
PIPE_SHEAR_2002 = 0.9 * 0.36 * FY * pi * 290 * 10
PIPE_MOMENT = 0.9 * FY * (300**3 - 280**3) / 6


def assert_shown_only_above_one(found, ratio, governing):
    if ratio > 1:
        assert (found.ratio, found.governing.key) == (pytest.approx(ratio), governing)
    else:
        assert found.ratio < 1
        assert "ratio_shear" not in found.values


@pytest.mark.independent
@BOTH_SIDES
@pytest.mark.parametrize(
    "forces",
    [
        lambda VL: {"x": (-VL / 4, 3 * VL / 4)},
        # wL²/8 with V = wL/2, on top of a straight diagram that takes half the shear.
        lambda VL: {"x": (0, VL / 2, VL / 4 + VL / 8)},
        lambda VL: {"x": (0, VL / 2), "M_lt": -VL / 2},
    ],
    ids=["end moments", "transverse load", "sway"],
)
def test_the_shear_that_the_moments_need(forces, share):
    assert_shown_only_above_one(checked("aisc360-22", L=500, **forces(share * WEB * 500)), share, "shear")


@pytest.mark.independent
@BOTH_SIDES
def test_the_shear_that_moments_about_y_need(share):
    V = share * 0.9 * 0.6 * FY * 2 * 300 * 15
    assert_shown_only_above_one(checked("aisc360-22", L=100, y=(0, V * 100)), share, "shear")


@pytest.mark.independent
@BOTH_SIDES
@pytest.mark.parametrize("axis", ["x", "y"])
def test_a_small_given_shear_does_not_hide_that_of_the_moments(axis, share):
    strength = WEB if axis == "x" else 0.9 * 0.6 * FY * 2 * 300 * 15
    found = checked("aisc360-22", L=100, shears=(1e3, 1e3), **{axis: (0, share * strength * 100)})
    assert found.values["ratio_shear"] == pytest.approx(share if share > 1 else 1e3 / WEB)


@pytest.mark.parametrize("code", CODES)
def test_giving_a_small_shear_turns_no_fail_into_a_pass(code):
    member = {"code": code, "section": "WF 300x300x10x15", "grade": "BJ 37", "L": "1 m", "P": "10 kN"}
    verdicts = set()
    for M in range(60, 260, 10):
        loaded = member | {"Mx1": f"{M} kN*m", "Mx2": f"{-M} kN*m"}
        verdict = calc.run("beam-column", **loaded).verdict
        assert calc.run("beam-column", **loaded, V="1 kN").verdict == verdict
        verdicts.add(verdict)
    assert verdicts == {"pass", "fail"}


@pytest.mark.independent
def test_the_greater_of_two_given_shears_is_reported():
    found = checked("aisc360-22", P=1, shears=(0.8 * WEB, 0.3 * 0.9 * 0.6 * FY * 2 * 300 * 15))
    assert (found.ratio, found.values["ratio_shear"]) == pytest.approx((0.8, 0.8))


@pytest.mark.independent
@BOTH_SIDES
@pytest.mark.parametrize("given", ["", "x", "y"])
def test_a_pipe_takes_the_resultant_of_given_and_implied_shears(given, share):
    Vx, Vy = 0.6 * share * PIPE_SHEAR, 0.8 * share * PIPE_SHEAR
    shears = Vx * (given == "x"), Vy * (given == "y")
    found = checked("aisc360-22", PIPE, L=100, x=(0, Vx * 100), y=(0, Vy * 100), shears=shears)
    assert found.ratio == pytest.approx(share) if share > 1 else found.ratio < 0.9


@pytest.mark.independent
@BOTH_SIDES
def test_sni_2002_combines_the_implied_shear_with_bending(share):
    M, V = 0.95 * 0.9 * FY * H300.Zx, (1.375 * share - 0.95) / 0.625 * 0.9 * WEB
    assert_shown_only_above_one(checked(SNI, L=M / V, x=(0, M)), share, "shear-with-bending")


@pytest.mark.independent
@BOTH_SIDES
def test_sni_2002_holds_a_small_moment_to_the_shear_strength(share):
    assert_shown_only_above_one(checked(SNI, L=100, x=(0, share * 0.9 * WEB * 100)), share, "shear")


@pytest.mark.independent
def test_a_moment_that_fails_by_itself_is_not_put_down_to_shear():
    found = checked(SNI, Lb=0, x=(0, 1.5 * 0.9 * FY * H300.Zx))
    assert found.ratio == pytest.approx(1.5)
    assert "ratio_shear" not in found.values


@pytest.mark.independent
@pytest.mark.parametrize("axis", ["x", "y"])
def test_sni_2002_combines_them_in_a_box_about_either_axis(axis):
    shears = {"x": (1e6, 0), "y": (0, 1e6)}[axis]
    M = 0.95 * 0.9 * FY * (300**3 - 268**3) / 4
    found = checked(SNI, BOX, Lb=0, L=500, shears=shears, **{axis: (M, M)})
    assert found.ratio == pytest.approx((0.95 + 0.625 * 1e6 / found.values[f"capacity_V{axis}"]) / 1.375)
    assert found.governing.key == "shear-with-bending"


@pytest.mark.independent
def test_sni_2002_does_not_combine_them_in_flanges_or_with_no_moment():
    M, flanges = 0.95 * 0.9 * FY * 1.5 * H300.Sy, checked(SNI, shears=(0, 1)).values["capacity_Vy"]
    assert checked(SNI, y=(M, M), shears=(0.9 * 0.9 * WEB, 0.9 * flanges)).ratio == pytest.approx(0.95)
    assert checked(SNI, PIPE, shears=(0.9 * PIPE_SHEAR_2002, 0)).ratio == pytest.approx(0.9)


@pytest.mark.independent
@pytest.mark.parametrize(("about_x", "about_y"), [(0.9, 0), (0, 0.9), (0.85, 0.05)])
def test_sni_2002_combines_the_resultants_in_a_pipe(about_x, about_y):
    x, y = ((share * PIPE_MOMENT,) * 2 for share in (about_x, about_y))
    found = checked(SNI, PIPE, x=x, y=y, shears=(0.54 * PIPE_SHEAR_2002, 0.72 * PIPE_SHEAR_2002))
    assert found.ratio == pytest.approx((hypot(about_x, about_y) + 0.625 * 0.9) / 1.375)


# G2.1 of AISC 360-22 in ASD: Cv1 = 1.10 √(5.34 E/Fy) / (h/tw).
GIRDER_SHEAR = 0.6 * FY * 800 * 6 * 1.1 * (5.34 * 2e5 / FY) ** 0.5 / (760 / 6) / 1.67


@pytest.mark.parametrize(
    ("code", "section", "L", "safe"),
    [
        ("ppbbg-1987", "I(d=800 mm, bf=300 mm, tw=6 mm, tf=20 mm)", 1000, GIRDER_SHEAR),
        ("aisc360-22", "bar(d=200 mm, b=80 mm)", 50, 0.4 * FY * 200 * 80 / 1.5),
    ],
)
def test_with_no_rule_for_shear_an_implied_one_is_refused_unless_it_is_small(code, section, L, safe):
    assert checked(code, find_section(section), L, x=(0, 0.995 * safe * L)).ratio < 1
    with pytest.raises(calc.NotCovered, match=r"(?i)shear"):
        checked(code, find_section(section), L, x=(0, 1.005 * safe * L))


def test_the_working_states_the_implied_shear():
    found = calc.run("beam-column", section=H300.name, Fy=FY, L=500, Mx1=0, Mx2=2.563e8, frame="braced")
    assert "need a shear of 513 kN" in found.to_html().replace("\N{NO-BREAK SPACE}", " ")
