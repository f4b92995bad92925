import random

import numpy as np
import pytest

import calc
from calc.core.errors import InputError

L, M = 6000.0, 50e6
EI = 200_000 * 100 * 300**3 / 12


def run(**inputs):
    return calc.run("deflection", **{"section": "Bar(d=300 mm, b=100 mm)", "L": L} | inputs)


@pytest.mark.independent
@pytest.mark.parametrize(
    ("moments", "midspan", "greatest", "place"),
    [
        ({"Mmid": M}, 5 / 48, 5 / 48, 0.5),
        ({"M1": -2 * M, "Mmid": M, "M2": -2 * M}, 1 / 16, 1 / 16, 0.5),
        ({"M1": -2 * M, "Mmid": M}, 16 / 192, 16 / 184.634, 0.578465),
        ({"M2": M}, 1 / 16, 1 / (9 * 3**0.5), 3**-0.5),
        ({"M1": M, "M2": M}, 1 / 8, 1 / 8, 0.5),
    ],
)
def test_textbook_spans(moments, midspan, greatest, place):
    found = run(**moments).results
    expected = [midspan * M * L**2 / EI, greatest * M * L**2 / EI, place * L]
    assert [found[name] for name in ("deflection", "deflection_max", "x_max")] == pytest.approx(expected, rel=1e-5)


@pytest.mark.independent
def test_double_curvature_fails_though_the_middle_does_not_move():
    greatest = 40 * M * L**2 / (36 * 3**0.5 * EI)
    found = run(M1=40 * M, M2=-40 * M)
    assert (found.results["deflection"], found.verdict) == (0, "fail")
    assert found.results["ratio"] == pytest.approx(greatest / (L / 360))
    assert run(M1=40 * M, M2=-40 * M, limit="L/200").verdict == "pass"


@pytest.mark.independent
def test_against_numerical_integration_whatever_the_ends_and_signs():
    rng, x = random.Random(4), np.linspace(0, L, 4001)
    for _ in range(60):
        M1, Mmid, M2 = (rng.uniform(-M, M) for _ in range(3))
        curve = np.polynomial.Polynomial.fit([0, L / 2, L], [M1, Mmid, M2], 2).integ(2)(x) / EI
        expected = abs(curve - np.linspace(curve[0], curve[-1], len(x))).max()
        for a, b, c in ((M1, Mmid, M2), (M2, Mmid, M1), (-M1, -Mmid, -M2)):
            assert run(M1=a, Mmid=b, M2=c).results["deflection_max"] == pytest.approx(expected, rel=1e-5)


@pytest.mark.independent
def test_the_weak_axis_and_no_moment():
    assert run(Mmid=M, axis="y").results["deflection"] == pytest.approx(9 * 5 * M * L**2 / (48 * EI))
    assert run(Mmid=0).results["ratio"] == 0
    assert "<svg" in run(Mmid=0).to_html()


@pytest.mark.parametrize(
    ("inputs", "field"),
    [
        ({}, "Mmid"),
        ({"Mmid": M, "L": 0}, "L"),
        ({"Mmid": M, "limit": 0}, "limit"),
        ({"Mmid": M, "section": "L4X4X1/4"}, "section"),
    ],
)
def test_refusals(inputs, field):
    with pytest.raises(InputError) as refusal:
        run(**inputs)
    assert refusal.value.field == field


# Ix = 100e6 mm4, so that M L² / (E I) is 18 mm for 40 kN·m.
OVERHANG = {"section": "bar(d=200 mm, b=150 mm)", "L": "3 m", "E": "200 GPa"}


@pytest.mark.independent
@pytest.mark.parametrize(
    ("moments", "at_midspan", "greatest", "x"),
    [
        ({"M1": -40e6}, 18 * 5 / 48, 18 / 3, 3000),
        ({"M2": -40e6}, 18 * 5 / 48, 18 / 3, 0),
        ({"M1": -40e6, "Mmid": -10e6}, 18 * 17 / 192, 18 / 4, 3000),
        ({"M1": -40e6, "M2": -40e6}, 18 / 8, 18 / 2, 3000),
        # A propped cantilever under an even load, M = w L²/8: w L⁴/(192 E I), and w L⁴/(184.6 E I) at 0.5785 L.
        ({"M1": -40e6, "Mmid": 20e6}, 18 * 8 / 192, 18 * 8 / 184.634, 1735.39),
    ],
)
def test_a_cantilever_agrees_with_the_beam_tables(moments, at_midspan, greatest, x):
    found = calc.run("deflection", **OVERHANG, supports="cantilever", **moments).results
    assert (found["deflection"], found["deflection_max"], found["x_max"]) == pytest.approx(
        (at_midspan, greatest, x), rel=1e-5
    )


@pytest.mark.independent
def test_a_span_that_would_fail_as_the_cantilever_it_looks_like_passes_on_a_condition():
    (condition,) = calc.run("deflection", **OVERHANG, M1=-60e6).conditions
    assert (condition["inputs"], condition["ratio"]) == ({"supports": "cantilever"}, pytest.approx(9 / (3000 / 360)))


@pytest.mark.parametrize(
    ("inputs", "is_conditional"),
    [
        ({"M1": -55e6}, False),
        ({"M1": -56e6}, True),
        ({"M2": -90e6, "Mmid": -22.5e6}, True),
        ({"M1": -90e6, "supports": "both-ends"}, False),
        ({"M1": -90e6, "M2": -8.9e6}, True),
        ({"M1": -90e6, "M2": -9.1e6}, False),
        ({"M1": -200e6, "Mmid": -1e6}, True),
        ({"M1": -200e6, "Mmid": 1e6}, False),
        ({"Mmid": 90e6 / 2}, False),
    ],
)
def test_only_a_cantilever_s_moments_raise_the_doubt(inputs, is_conditional):
    found = calc.run("deflection", **OVERHANG, **inputs)
    assert (found.verdict, bool(found.conditions)) == ("pass", is_conditional)
