"""Limit states and conditions of AISC 360-22 that a member could otherwise pass without meeting."""

from math import pi, sqrt

import pytest

import calc
from calc.checks.beam_column.member import BeamColumn, check_beam_column
from calc.codes.common.beam_column.actions import Actions, Plane, diagram_shear
from calc.codes.common.bending import Span
from calc.codes.common.torsion import stress_on_one_flange
from calc.codes.registry import CODES
from calc.core.errors import MissingInput
from calc.core.text import Style
from calc.mechanics.column import Lengths
from calc.mechanics.moment_diagram import MomentDiagram
from calc.report.plain import to_text
from calc.sections import Bar, Tube, find_section

MEMBER = {"code": "aisc360-22", "section": "WF 400x200x8x13", "Fy": "345 MPa"}
CODE = CODES["aisc360-22"]


@pytest.mark.independent
@pytest.mark.parametrize(("shear", "governing"), [(1.01, "shear"), (0.99, "interaction")])
def test_the_shear_of_the_moment_diagram_fails_a_short_member(shear, governing):
    M = shear * (0.6 * 345 * 400 * 8) * 1000 / 2
    found = calc.run("beam-column", **MEMBER, L=1000, P=1e5, Mx1=-M, Mx2=M, frame="braced").results
    assert found["governing"] == governing
    assert found["ratio"] == pytest.approx(shear) if shear > 1 else found["ratio"] < 1


@pytest.mark.independent
def test_the_shear_of_a_propped_beam_under_an_even_load_is_five_eighths():
    w, L = 10.0, 4000.0
    assert diagram_shear(Plane("x", L, MomentDiagram(0, -w * L**2 / 8, w * L**2 / 16))) == pytest.approx(5 * w * L / 8)


@pytest.mark.independent
def test_a_bar_with_no_rule_for_shear_is_still_checked_in_bending():
    member = BeamColumn(Bar(100, 100).section(), CODE.steel(250), Lengths(500, 500, 500), Span(500))
    actions = Actions(0, Plane("x", 500, MomentDiagram(-1e7, 1e7)), Plane("y", 500))
    assert check_beam_column(CODE, "lrfd", member, actions).ratio == pytest.approx(1e7 / (0.9 * 250 * 100**3 / 4))


@pytest.mark.parametrize("code", ["aisc360-22", "aisc360-05", "sni1729-2020", "sni1729-2002", "aisc-lrfd-1993"])
def test_second_order_moments_do_not_excuse_a_column_from_its_K_in_sway(code):
    member = MEMBER | {"code": code, "L": 3000, "P": 5e5, "Mx": 5e7, "frame": "sway", "analysis": "second-order"}
    with pytest.raises(MissingInput, match="Kx"):
        calc.run("beam-column", **member)
    assert calc.run("beam-column", **member, Kx=1.5).results["ratio"] < 1
    if CODES[code].edition:
        assert calc.run("beam-column", **member, stability="direct").results["ratio"] < 1


def moment_about_y(shape, Lx, span):
    member = BeamColumn(shape.section(), CODE.steel(345), Lengths(Lx, 1000, 1000), span)
    actions = Actions(0, Plane("x", Lx), Plane("y", 1000, MomentDiagram(1e7, 1e7)))
    return check_beam_column(CODE, "lrfd", member, actions).values["capacity_My"]


@pytest.mark.independent
@pytest.mark.parametrize("span", [Span(1000), Span(8000, 2.27)])
def test_a_flat_section_buckles_between_its_braces_about_x_and_takes_no_Cb_from_x(span):
    F11_4 = 1.9 * CODE.E / (8000 * 200 / 20**2)
    assert moment_about_y(Bar(20, 200), 8000, span) == pytest.approx(0.9 * F11_4 * 20 * 200**2 / 6)

    tube = Tube(50, 300, 8).section()
    Mp, Mr, stiffness = 345 * tube.Zy, 0.7 * 345 * tube.Sy, CODE.E * tube.rx * sqrt(tube.J * tube.A)
    Lp, Lr = 0.13 * stiffness / Mp, 2 * stiffness / Mr
    assert moment_about_y(tube.shape, 8000, span) == pytest.approx(0.9 * (Mp - (Mp - Mr) * (8000 - Lp) / (Lr - Lp)))


@pytest.mark.independent
def test_twisting_about_braces_on_one_flange():
    """Timoshenko and Gere's column with a prescribed axis of rotation, written with Cw."""
    section, steel, L, ya = find_section("WF 400x200x8x13"), CODE.steel(345), 8000, 200
    load = pi**2 * steel.E * (section.Cw + section.Iy * ya**2) / L**2 + steel.G * section.J
    expected = load / (ya**2 + section.rx**2 + section.ry**2) / section.A
    assert stress_on_one_flange(section, steel, L) == pytest.approx(expected, rel=2e-3)


@pytest.mark.parametrize(("Lx", "Lz", "warned"), [(8000, 8000, True), (8000, 2000, False), (30_000, 4000, False)])
def test_braces_on_one_flange_are_warned_of_where_they_would_govern(Lx, Lz, warned):
    warnings = calc.run("compression", **MEMBER, Lx=Lx, Ly=2000, Lz=Lz).warnings
    assert any("E4(d)" in str(warning) for warning in warnings) == warned


def test_the_least_ratio_of_bars_in_a_filled_section_is_cited_from_flexure():
    filled = {"section": "HSS16X16X1/2", "kind": "filled", "fc": "35 MPa", "L": 4000, "Fyr": "420 MPa"}
    bars = {"bars": 4, "bar_diameter": "20 mm", "bar_cover": "70 mm"}
    assert "I3.4a" in to_text(calc.run("composite", **MEMBER | filled | bars), Style())
