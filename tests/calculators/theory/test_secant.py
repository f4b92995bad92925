from math import pi, sqrt

import pytest

import calc
from tests.report.test_substitution import assert_working_is_true

A, I = 40 * 80, 80 * 40**3 / 12
PE = pi**2 * 200_000 * I / 2000**2


def bar(**changes):
    return calc.run("secant", **{"section": "bar(d=80 mm, b=40 mm)", "L": 2000, "e": 10, **changes})


@pytest.mark.independent
def test_a_quarter_of_eulers_load_amplifies_by_root_two():
    found = bar(P=PE / 4)
    expected = {
        "deflection": 10 * (sqrt(2) - 1),
        "M": PE / 4 * 10 * sqrt(2),
        "Fmax": PE / 4 / A * (1 + 6 * 10 / 40 * sqrt(2)),
        "sec_webb1": 1.065 / 0.75,
        "sec_webb2": (160 + pi**2) / (160 - 4 * pi**2),
    }
    assert {name: found.results[name] for name in expected} == pytest.approx(expected)
    assert assert_working_is_true(found, whole_page=True)


@pytest.mark.independent
def test_webbs_load_is_the_lesser_root_of_his_quadratic():
    a, b, c = 1 - 0.26 * 1.5, -(2.5 * PE + 200 * A), 200 * A * PE
    assert bar(Fmax=200).results["P_webb1"] == pytest.approx((-b - sqrt(b * b - 4 * a * c)) / (2 * a))


@pytest.mark.parametrize(("share", "verdict"), [(0, None), (0.999, None), (1, "fail"), (1.5, "fail"), (16, "fail")])
def test_eulers_load_is_instability(share, verdict):
    found = bar(P=share * bar(P=1).results["Pe"])
    assert found.verdict == verdict
    assert ("Fmax" in found.results) == (verdict is None)
    assert assert_working_is_true(found, whole_page=True)


def test_a_stress_above_the_limit_fails_and_one_below_it_is_no_pass():
    limit_load = bar(Fmax=200).results["P"]
    assert [bar(Fmax=200, P=share * limit_load).verdict for share in (0.999, 1.001)] == [None, "fail"]


@pytest.mark.independent
def test_bending_about_the_strong_axis_does_not_hide_buckling_about_the_weak_one():
    assert [bar(axis="x", P=share * PE).verdict for share in (0.99, 1.01)] == [None, "fail"]
    assert bar(axis="x", P=1.01 * PE, braced="yes").verdict is None
    assert bar(axis="x", Fmax=240).results["P"] == pytest.approx(PE)
    assert bar(axis="x", Fmax=240, braced="yes").results["P"] > PE


@pytest.mark.independent
def test_without_eccentricity_the_load_is_the_squash_load_or_eulers():
    assert bar(e=0, Fmax=50).results["P"] == pytest.approx(50 * A)
    slender = bar(e=0, Fmax=240)
    assert slender.results["P"] == pytest.approx(PE)
    assert "buckles before" in slender.warnings[-1]
    assert assert_working_is_true(slender, whole_page=True)


def test_a_load_or_a_limit_is_needed():
    with pytest.raises(calc.InputError, match="P: Give the load"):
        bar()
