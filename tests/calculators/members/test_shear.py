"""Against a second, model-written calculation from the clauses, in stresses and with none of the package's formulas."""

import random
from math import pi

import pytest

import calc
from calc.codes.registry import CODES
from calc.core.errors import InputError, NotCovered
from tests.oracles.shear import FY, YEARS, E, expected_for_girder, three_ranges
from tests.report.test_substitution import assert_working_is_true

OLDER = [code for code in CODES if code not in YEARS]


def run(code, section, **more):
    return calc.run("shear", **{"code": code, "section": section, "Fy": FY, "E": E} | more)


def capacity(code, section, **more):
    return run(code, section, **more).results["capacity"]


def girder(ratio, r=0):
    return f"I(d={1040 + 2 * r} mm, bf=300 mm, tw={1000 / ratio:.10f} mm, tf=20 mm{f', r={r} mm' if r else ''})"


@pytest.mark.independent
@pytest.mark.parametrize("code", [code for code in CODES if code != "ppbbg-1987"])
@pytest.mark.parametrize("aspect", [None, 0.7, 1.5, 2.99, 3.01])
def test_welded_webs_on_both_sides_of_every_limit(code, aspect):
    for ratio in (30, 63, 63.2, 69.3, 69.5, 69.7, 71.8, 72, 86.5, 86.7, 87, 90.9, 91.1, 100, 120, 149, 152, 179):
        found = capacity(code, girder(ratio), a=aspect and 1000 * aspect)
        assert found == pytest.approx(expected_for_girder(code, ratio, aspect), rel=1e-8), ratio


@pytest.mark.independent
@pytest.mark.parametrize("code", YEARS)
@pytest.mark.parametrize(("ratio", "phi", "Omega"), [(63.3, 1.0, 1.5), (63.4, 0.9, 1.67)])
def test_only_a_stocky_rolled_web_has_the_better_factors(code, ratio, phi, Omega):
    Vn = 0.6 * FY * 1080 * 1000 / ratio
    assert capacity(code, girder(ratio, r=20)) == pytest.approx(phi * Vn)
    assert capacity(code, girder(ratio, r=20), method="asd") == pytest.approx(Vn / Omega)


@pytest.mark.independent
@pytest.mark.parametrize("code", YEARS)
@pytest.mark.parametrize("t", [2, 3.5, 4, 5, 12])
def test_other_plates_under_aisc_360(code, t):
    half = 1 if YEARS[code] == 5 else 0.5
    for section, axis, area, ratio, kv in (
        (f"I(d=400 mm, bf=300 mm, tw=8 mm, tf={t} mm)", "y", 600 * t, half * 300 / t, 1.2),
        (f"Channel(d=400 mm, bf=150 mm, tw=8 mm, tf={t} mm)", "y", 300 * t, 150 / t, 1.2),
        (f"Tube(d=300 mm, b=200 mm, t={t} mm)", "x", 2 * t * (300 - 3 * t), 300 / t - 3, 5),
        (f"Tube(d=300 mm, b=200 mm, t={t} mm)", "y", 2 * t * (200 - 3 * t), 200 / t - 3, 5),
        (f"Box(d=400 mm, b=300 mm, t=10 mm, tf={t} mm)", "y", 560 * t, 280 / t, 5),
        (f"Tee(d=150 mm, bf=200 mm, tw={t} mm, tf=12 mm)", "x", 150 * t, 150 / t, 1.2),
        (f"Angle(d=150 mm, b=90 mm, t={t} mm)", "y", 90 * t, 90 / t, 1.2),
    ):
        expected = 0.9 * 0.6 * FY * area * three_ranges(ratio, kv)
        assert capacity(code, section, axis=axis) == pytest.approx(expected), section


@pytest.mark.independent
def test_a_king_cross_counts_one_web_and_unequal_flanges_add():
    for axis in "xy":
        assert capacity("aisc360-22", "K 400x200x8x13", axis=axis) == pytest.approx(0.9 * 0.6 * FY * 400 * 8)
    mono = "I(d=500 mm, bf=300 mm, tw=8 mm, tf=20 mm, bf2=150 mm, tf2=10 mm)"
    assert capacity("aisc360-22", mono, axis="y") == pytest.approx(0.9 * 0.6 * FY * 7500)
    assert assert_working_is_true(run("aisc360-22", mono, axis="y"))


@pytest.mark.independent
@pytest.mark.parametrize(
    ("t", "Lv", "Fcr"),
    [(10, None, 150), (5, None, 0.78 * E / 200**1.5), (5, 9000, 1.6 * E / 3 / 200**1.25), (5, 1000, 150)],
)
def test_pipes(t, Lv, Fcr):
    found = run("aisc360-22", f"Pipe(D=1000 mm, t={t} mm)", Lv=Lv)
    assert found.results["Vn"] == pytest.approx(Fcr * pi * (1000 - t) * t / 2)
    assert assert_working_is_true(found)


@pytest.mark.independent
@pytest.mark.parametrize(
    ("code", "stress", "on_pipe"),
    [
        ("sni1729-2002", 0.54, 0.324),
        ("aisc-lrfd-1993", 0.54, 0.27),
        ("aisc-asd-1989", 0.4, 0.2),
        ("ppbbg-1987", 0.58 / 1.5, 0.29 / 1.5),
    ],
)
def test_flanges_and_pipes_under_the_older_codes(code, stress, on_pipe):
    assert capacity(code, girder(50), axis="y") == pytest.approx(stress * FY * 8000)
    assert capacity(code, "Pipe(D=200 mm, t=10 mm)") == pytest.approx(on_pipe * FY * pi * 1900)


@pytest.mark.independent
def test_ppbbg_holds_the_stress_at_the_neutral_axis():
    I, S = (300 * 1040**3 - 280 * 1000**3) / 12, 300 * 20 * 510 + 20 * 500 * 250
    assert capacity("ppbbg-1987", girder(50)) * S / (I * 20) == pytest.approx(0.58 * FY / 1.5)


@pytest.mark.independent
def test_the_design_wall_applies():
    found = capacity("sni1729-2020", "Tube(d=200 mm, b=100 mm, t=10 mm)", wall="reduced")
    assert found == pytest.approx(0.9 * 0.6 * FY * 2 * 9.3 * (200 - 27.9))


@pytest.mark.parametrize(
    ("code", "section", "axis"),
    [
        *((code, girder(261), "x") for code in CODES),
        *((code, "Round(D=50 mm)", "x") for code in CODES),
        *((code, section, "x") for code in OLDER for section in ("WT7X15", "L4X4X1/4", "Pipe(D=1000 mm, t=9 mm)")),
        *((code, "I(d=400 mm, bf=350 mm, tw=8 mm, tf=5 mm)", "y") for code in OLDER),
        ("ppbbg-1987", girder(63.2), "x"),
        ("sni1729-2002", girder(180), "x"),
    ],
)
def test_refusals_name_the_section(code, section, axis):
    with pytest.raises(NotCovered) as refusal:
        run(code, section, axis=axis)
    assert refusal.value.field == "section"


@pytest.mark.parametrize("code", CODES)
def test_the_verdict_ignores_the_sign_and_the_working_is_true(code):
    rng = random.Random(code)
    members = [(girder(rng.uniform(30, 60)), "y"), ("HSS6X4X3/8", "x"), ("Pipe(D=200 mm, t=8 mm)", "x")]
    members += [] if code == "ppbbg-1987" else [(girder(ratio), "x") for ratio in (80, 100, 170)]
    for section, axis in members:
        more = {"axis": axis, "a": rng.choice([None, 800, 1500])}
        strength, sign = capacity(code, section, **more), rng.choice([-1, 1])
        assert run(code, section, **more, V=sign * strength * 0.999).verdict == "pass"
        failing = run(code, section, **more, V=sign * strength * 1.001)
        assert failing.verdict == "fail"
        assert assert_working_is_true(failing)
        assert len(failing.figures()[0].curves[0].points) > 1


def test_a_spacing_of_zero_is_refused():
    with pytest.raises(InputError, match=r"^a:"):
        run("aisc360-22", girder(100), a=0)


@pytest.mark.parametrize("section", ["C15X33.9", "C3X3.5", "UNP 200x75"])
def test_the_curve_of_a_tapered_flange_rises_with_its_thickness(section):
    strengths = [strength for _, strength in run("aisc360-22", section, axis="y").figures()[0].curves[0].points]
    assert strengths == sorted(strengths)
    assert len(strengths) > 10
