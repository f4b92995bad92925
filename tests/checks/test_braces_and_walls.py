"""Braces on one flange, and the design wall, against hand calculations."""

from math import pi, sqrt

import pytest

import calc
from calc.calculators import NAMES, calculator
from calc.checks import Column, check_column
from calc.codes import aisc360
from calc.codes.common.bending import Span
from calc.codes.flexure import flexural_strength
from calc.codes.registry import CODES
from calc.codes.shear import shear_strength
from calc.mechanics.column import Lengths
from calc.sections import find_section

CODE = CODES["sni1729-2020"]
GIRTS = {"section": "WF 450x200x9x14", "Fy": 240, "Lx": 7000, "Ly": 1400}


def on_the_curve(Fy, Fe):
    return 0.658 ** (Fy / Fe) * Fy if Fy / Fe <= 2.25 else 0.877 * Fe


def about_one_flange(E, G):
    """Timoshenko and Gere's column with a prescribed axis of rotation, written with Cw."""
    section, ya = find_section(GIRTS["section"]), 225
    load = pi**2 * E * (section.Cw + section.Iy * ya**2) / 7000**2 + G * section.J
    return load / (ya**2 + section.rx**2 + section.ry**2) / section.A


@pytest.mark.independent
@pytest.mark.parametrize("Lz", [{}, {"Lz": 7000}])
def test_braces_on_one_flange_govern_by_E4d(Lz):
    result = calc.run("compression", **GIRTS, **Lz, braces="flange")
    assert result.results["Fe"] == pytest.approx(about_one_flange(2e5, 77_200), rel=2e-3)
    assert result.results["governing"] == "torsional-buckling" and "AISC 360-22 E4(d)" in str(result)
    assert not any("E4(d)" in warning for warning in result.warnings)


@pytest.mark.independent
def test_an_older_code_takes_that_stress_on_its_own_curve():
    lambda_c = sqrt(240 / about_one_flange(2e5, 80_000))
    found = calc.run("compression", **GIRTS, code="sni1729-2002", braces="flange").results
    assert found["omega"] == pytest.approx(1.25 * lambda_c**2, rel=2e-3)


@pytest.mark.independent
def test_braces_that_let_it_twist_take_the_whole_length_and_no_low_factor():
    section = find_section(GIRTS["section"])
    Fez = (pi**2 * 2e5 * section.Cw / 7000**2 + 77_200 * section.J) / (section.Ix + section.Iy)
    found = calc.run("compression", section=section, Fy=240, L=7000, Ky=0.2, braces="centre")
    assert found.results["Fe"] == pytest.approx(Fez)


@pytest.mark.parametrize(("name", "Lcy"), [("UNP 200x75", 7000), ("Tube 200x100x4.5", 3500)])
def test_an_open_shape_with_no_rule_takes_no_credit_for_braces_on_one_flange(name, Lcy):
    found = calc.run("compression", section=name, Fy=240, Lx=7000, Ly=3500, braces="flange", code="aisc-lrfd-1993")
    assert found.results["slenderness"] == pytest.approx(max(Lcy / find_section(name).ry, 7000 / find_section(name).rx))


def pipe_capacity(t, Fy):
    inner = 165.2 - 2 * t
    A, r = pi * (165.2**2 - inner**2) / 4, sqrt(165.2**2 + inner**2) / 4
    return 0.9 * A * on_the_curve(Fy, pi**2 * 2e5 / (4000 / r) ** 2)


@pytest.mark.independent
@pytest.mark.parametrize(
    ("steel", "t", "ksi"),
    [
        ({"grade": "A53"}, 4.65, 35),
        ({"grade": "A500"}, 4.65, 42),
        ({"grade": "A500-C"}, 4.65, 46),
        ({"grade": "A53", "wall": "full"}, 5, 35),
        ({"grade": "A36"}, 5, 36),
    ],
)
def test_a_typed_pipe_of_a_welded_grade_takes_the_design_wall(steel, t, ksi):
    found = calc.run("compression", section="pipe(D=165.2 mm, t=5 mm)", L="4 m", P="410 kN", **steel)
    assert found.results["capacity"] == pytest.approx(pipe_capacity(t, ksi * 6.894757293168361))
    assert steel != {"grade": "A53"} or found.results["ratio"] == pytest.approx(1.038, abs=5e-4)


@pytest.mark.independent
def test_the_typed_check_of_a_pipe_passes_only_if_its_wall_is_as_typed():
    pipe = Column(CODE, find_section("pipe(D=165.2 mm, t=5 mm)"), CODE.steel(240), Lengths(4000, 4000, 4000))
    found = check_column(pipe, 410e3)
    assert (found.verdict, found.ratio) == ("pass", pytest.approx(410e3 / pipe_capacity(5, 240)))
    assert [(each["inputs"], each["ratio"]) for each in found.conditions] == [
        ({"wall": "reduced"}, pytest.approx(410e3 / pipe_capacity(0.93 * 5, 240)))
    ]


def test_an_adverse_answer_that_the_typed_check_cannot_calculate_is_a_condition_with_no_ratio():
    code = CODES["sni1729-2002"]
    angle = Column(code, find_section("L 100x100x10"), code.steel(240), Lengths(2000, 2000, 2000))
    (condition,) = check_column(angle, 20e3).conditions
    assert (condition["inputs"], condition["ratio"]) == ({"connected_leg": "long"}, None)


@pytest.mark.parametrize("name", NAMES)
def test_the_wall_is_read_after_the_grade_that_it_hangs_on(name):
    names = [each.name for each in calculator(name).inputs]
    assert not {"wall", "grade"} <= set(names) or names.index("grade") < names.index("wall")


def test_the_typed_functions_take_the_design_wall_of_a_catalogue_tube():
    sold, thinner = find_section("Tube 100x100x2.3"), find_section("tube(d=100 mm, b=100 mm, t=2.139 mm)")
    steel, lengths = CODE.steel(240), Lengths(2000, 2000, 2000)
    strengths = [
        lambda section: CODE.compressive_strength(section, steel, lengths),
        lambda section: aisc360.compressive_strength(section, steel, lengths),
        lambda section: check_column(Column(CODE, section, steel, lengths)).strength,
        lambda section: flexural_strength(CODE, section, steel, "x", Span(2000), "lrfd"),
        lambda section: shear_strength(CODE, section, steel, "x", "lrfd"),
    ]
    assert [each(sold).capacity for each in strengths] == pytest.approx([each(thinner).capacity for each in strengths])
    assert [each(sold).capacity for each in strengths[:3]] == pytest.approx([155.2e3] * 3, abs=100)
    assert check_column(Column(CODE, sold, steel, lengths, wall="full")).strength.capacity == pytest.approx(
        168.1e3, abs=100
    )


@pytest.mark.parametrize(
    ("changes", "P", "field"),
    [
        ({"braces": "girt"}, 1, "braces"),
        ({"braces": "flange", "lengths": Lengths(7000, 1400, 1400)}, 1, "braces"),
        ({"lengths": Lengths(4, 4, 4)}, 1, "L"),
        ({}, -1, "P"),
        ({}, float("nan"), "P"),
    ],
)
def test_the_typed_check_refuses_by_name(changes, P, field):
    column = Column(CODE, find_section("WF 300x300"), CODE.steel(240), Lengths(4000, 4000, 4000))
    with pytest.raises(calc.InputError) as caught:
        check_column(column._replace(**changes), P)
    assert caught.value.field == field


@pytest.mark.parametrize(("Fy", "is_warned"), [(690, False), (691, True)])
def test_the_typed_check_warns_of_a_steel_beyond_the_codes(Fy, is_warned):
    found = check_column(Column(CODE, find_section("WF 300x300"), CODE.steel(Fy), Lengths(4000, 4000, 4000)))
    assert any("above 690 MPa" in warning for warning in found.warnings) == is_warned


def test_the_typed_check_takes_a_length_from_25_mm():
    column = Column(CODE, find_section("WF 300x300"), CODE.steel(240), Lengths(25, 25, 25))
    assert check_column(column, 1e3).verdict == "pass"
    with pytest.raises(calc.InputError, match="Lengths are in mm"):
        check_column(column._replace(lengths=Lengths(24.9, 25, 25)))


@pytest.mark.independent
def test_the_typed_check_twists_a_column_about_braces_on_one_flange():
    column = Column(CODE, find_section(GIRTS["section"]), CODE.steel(240), Lengths(7000, 1400, 7000), braces="flange")
    assert check_column(column).strength.Fe == pytest.approx(about_one_flange(2e5, 77_200), rel=2e-3)


@pytest.mark.independent
@pytest.mark.parametrize("lengths", [Lengths(2000, 1000, 1000), Lengths(1000, 2000, 2000)])
def test_an_angle_loaded_through_one_leg_takes_the_longer_of_its_lengths(lengths):
    """E5-1 of AISC 360-22."""
    angle = find_section("L 100x100x10")
    found = check_column(Column(CODE, angle, CODE.steel(240), lengths, connected_leg="long"))
    Fe = pi**2 * 2e5 / (72 + 0.75 * 2000 / angle.rx) ** 2
    assert found.strength.capacity == pytest.approx(0.9 * on_the_curve(240, Fe) * angle.A)
