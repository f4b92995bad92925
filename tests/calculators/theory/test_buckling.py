import random
from math import pi, sqrt

import pytest

import calc
from tests.report.test_substitution import assert_working_is_true

THEORIES = ("euler", "johnson", "tetmajer", "tangent-modulus", "double-modulus")
BAR = {"section": "bar(d=200 mm, b=100 mm)", "Fy": "240 MPa"}
CC = pi * sqrt(2 * 200_000 / 240)
CAST_IRON = {"solve": "wall", "D": "200 mm", "L": "8 m", "ends": "jepit-sendi", "E": "80 GPa", "P": "400 kN"}


def at(slenderness, theory, **changes):
    return calc.run("buckling", **{**BAR, "theory": theory, "L": f"{slenderness * 100 / sqrt(12)} mm", **changes})


def euler(slenderness):
    return pi**2 * 200_000 / slenderness**2


@pytest.mark.independent
@pytest.mark.parametrize(
    ("theory", "slenderness", "Fcr", "warning"),
    [
        ("euler", 128.3, euler(128.3), ""),
        ("euler", 128.2, euler(128.2), "proportional limit"),
        ("euler", 90.7, euler(90.7), "proportional limit"),
        ("euler", 90.6, euler(90.6), "above Fy"),
        ("johnson", 128.2, 240 - 240**2 / (4 * euler(128.2)), ""),
        ("johnson", 128.3, euler(128.3), "Euler's stress was taken"),
        ("tangent-modulus", 60, 240 - 240**2 / (4 * euler(60)), ""),
        ("tangent-modulus", 128.3, euler(128.3), "Euler's stress was taken"),
        ("double-modulus", 128.3, euler(128.3), "Euler's stress was taken"),
        ("tetmajer", 29.9, 240, "30 to 110"),
        ("tetmajer", 30.1, 240, "lies above"),
        ("tetmajer", 80, 214, ""),
        ("tetmajer", 109.9, euler(109.9), "lies above"),
        ("tetmajer", 110.1, euler(110.1), "30 to 110"),
    ],
)
def test_each_theory_on_both_sides_of_its_limits(theory, slenderness, Fcr, warning):
    found = at(slenderness, theory)
    assert found.results["Fcr"] == pytest.approx(Fcr)
    assert [warning in each for each in found.warnings] == [True] * bool(warning)
    assert assert_working_is_true(found)


@pytest.mark.independent
@pytest.mark.parametrize(
    ("slenderness", "name"),
    [(29.9, "short"), (30.1, "intermediate"), (CC - 0.1, "intermediate"), (CC + 0.1, "slender")],
)
def test_ranges(slenderness, name):
    assert at(slenderness, "euler").results["range"] == name


@pytest.mark.independent
@pytest.mark.parametrize("f", [181, 210, 239.9])
def test_tangent_and_double_modulus_of_a_rectangle(f):
    Et = 200_000 * f * (240 - f) / (180 * 60)
    Er = 4 * 200_000 * Et / (sqrt(200_000) + sqrt(Et)) ** 2
    for theory, name, modulus in (("tangent", "Et", Et), ("double", "Er", Er)):
        found = at(pi * sqrt(modulus / f), theory, Fp=180)
        assert (found.results["Fcr"], found.results[name]) == pytest.approx((f, modulus))
        assert assert_working_is_true(found, whole_page=True)


def test_the_double_modulus_lies_between_the_tangent_modulus_and_euler_or_yield():
    chance = random.Random(3)
    for section in ("W14X90", "L4X3X1/4", "WT6X20", "C10X20", "HSS6X4X1/4", "round(D=60 mm)") * 3:
        Fy, L = chance.uniform(200, 500), 10 ** chance.uniform(1.7, 4)
        found = calc.run("buckling", section=section, L=L, Fy=Fy, Fp=Fy * chance.uniform(0.5, 0.99)).results
        if found["range"] == "slender":
            assert not {"Fcr_tangent", "Fcr_double"} & set(found)
        else:
            assert found["Fcr_tangent"] - 1e-9 <= found["Fcr_double"] <= min(Fy, found["Fe"])


@pytest.mark.independent
def test_a_theory_fails_a_column_but_never_passes_one():
    Pcr = euler(150) * 20_000
    verdicts = [
        at(150, "euler", P=share * Pcr, FS=FS).verdict
        for share, FS in ((0.49, 2), (0.51, 2), (0.99, None), (1.01, None))
    ]
    assert verdicts == [None, "fail", None, "fail"]
    assert "not a design check" in at(150, "euler", P=1000).to_text()


def test_the_handover_takes_the_recommended_factor_and_no_load():
    (handover,) = at(80, "johnson", ends="free-fixed", P=1000).outcome.handovers
    assert (handover.inputs["K"], "P" in handover.inputs) == ("2.1", False)
    assert calc.run(handover.calculator, **handover.inputs).results["slenderness"] == pytest.approx(168)


def test_recommended_factors_of_the_aisc_commentary():
    ends = ("fixed-fixed", "fixed-pinned", "fixed-guided", "pinned-pinned", "fixed-free", "pinned-guided")
    factors = [at(80, "euler", ends=each, K_basis="recommended").results["K"] for each in ends]
    assert factors == [0.65, 0.8, 1.2, 1.0, 2.1, 2.0]


@pytest.mark.independent
def test_the_wall_of_a_cast_iron_pipe():
    found = calc.run("buckling", **CAST_IRON)
    # 20.19 EI/L² is the textbook load of a fixed and pinned column.
    assert pi / 64 * (200**4 - (200 - 2 * found.results["t"]) ** 4) == pytest.approx(
        4e5 * 8000**2 / (20.19 * 8e4), 1e-4
    )
    assert "Without Fy" in found.warnings[-1]
    assert not found.outcome.handovers
    assert assert_working_is_true(found, whole_page=True)


@pytest.mark.slow
@pytest.mark.parametrize("theory", THEORIES)
def test_the_wall_found_carries_the_load_times_the_factor_of_safety(theory):
    column = {"theory": theory, "L": 4000, "Fy": "240 MPa"}
    found = calc.run("buckling", solve="wall", D=150, P=3e5, FS=2, **column)
    again = calc.run("buckling", section=f"pipe(D=150 mm, t={found.results['t']} mm)", **column)
    assert again.results["Pcr"] == pytest.approx(6e5)
    assert assert_working_is_true(found)
    assert calc.run("buckling", solve="wall", D=150, P=10, **column).results["t"] == 0.5
    with pytest.raises(calc.InputError, match="D: Even a solid bar"):
        calc.run("buckling", solve="wall", D=50, P=3e5, **column)


@pytest.mark.independent
def test_the_inertia_needed():
    found = calc.run("buckling", solve="inertia", L=3000, ends="fixed-free", P=1e5, FS=2.5, Fy=250)
    assert (found.results["I"], found.results["A_min"]) == pytest.approx((4.5e7 / pi**2, 2000))
    assert assert_working_is_true(found, whole_page=True)


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"Fy": None}, "Fy"),
        ({"Fp": 119}, "Fp"),
        ({"Fp": 240}, "Fp"),
        ({"L": 0}, "L"),
        ({"FS": 0.9}, "FS"),
        ({"section": "L4X3X1/4", "axis": "x"}, "axis"),
        ({"solve": "inertia", "P": 0}, "P"),
        ({"solve": "wall", "P": 1000}, "D"),
    ],
)
def test_refusals_name_their_field(changes, field):
    with pytest.raises(calc.InputError, match=f"^{field}: "):
        at(80, "tangent", **changes)


def test_the_strong_axis_comes_with_a_warning():
    found = at(300, "euler", axis="x")
    assert found.results["slenderness"] == pytest.approx(150)
    assert "not the weakest" in found.warnings[-1]


def test_the_plot_names_the_ranges_and_the_theories():
    html = at(80, "johnson").to_html()
    assert all(f">{name}</text>" in html for name in ("Short", "Intermediate", "Slender", "Euler", "Double modulus"))
