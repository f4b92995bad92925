"""A member that is checked for one set of forces after another, against hand calculations of each."""

from math import pi, sqrt

import pytest

import calc
from calc.calculators.batch.demand import Demand
from calc.calculators.batch.members import Member
from calc.mechanics.moment_diagram import MomentDiagram
from calc.sections import find_section
from tests.oracles.beam_column import expected_ratio

BEAM = "WF 400x200x8x13"
HALF, REVERSED = MomentDiagram(5e7, 1e8), MomentDiagram(-1e8, 1e8)


def prepared(code="aisc360-22", section=BEAM, L="6 m", **inputs):
    return Member({"code": code, "section": section, "Fy": "240 MPa", "E": "200 GPa", "L": L, **inputs})


@pytest.mark.independent
@pytest.mark.parametrize("code", ["sni1729-2020", "sni1729-2002"])
@pytest.mark.parametrize("L", [2500, 7000])
def test_no_capacity_is_remembered_where_it_has_changed(code, L):
    member = prepared(code, L=f"{L} mm", frame="braced")
    inputs = {"code": code, "method": "lrfd", "section": BEAM, "Fy": 240, "E": 2e5, "L": L, "Kx": 1, "Ky": 1}
    for P, smaller in ((1e5, 5e7), (1e5, 5e7), (1e5, -5e7), (1e5, 1e8), (1e5, 8e7), (-1e5, 8e7), (2e5, 8e7)):
        forces = {"T" if P < 0 else "P": abs(P), "Mx1": smaller, "Mx2": 1e8, "My1": 0, "My2": 1e7, "frame": "braced"}
        found = member.quickly(Demand(P, MomentDiagram(smaller, 1e8), MomentDiagram(0, 1e7)))
        assert found.ratio == pytest.approx(expected_ratio(inputs | forces), rel=1e-5)


@pytest.mark.independent
def test_a_web_that_is_compact_only_under_a_light_load_is_classed_again():
    girder = {"section": "I(d=600 mm, bf=250 mm, tw=7 mm, tf=16 mm)", "code": "sni1729-2002", "frame": "braced"}
    member, inputs = prepared(L="2 m", **girder), girder | {"method": "lrfd", "Fy": 240, "E": 2e5, "L": 2000}
    for P in (1e4, 1e6):
        expected = expected_ratio(inputs | {"Kx": 1, "Ky": 1, "P": P, "Mx1": 2e8, "Mx2": 2e8})
        assert member.quickly(Demand(P, MomentDiagram(2e8, 2e8))).ratio == pytest.approx(expected)


QUARTER_POINTS = 12.5 / (2.5 + 3 * 0.625 + 4 * 0.75 + 3 * 0.875)


@pytest.mark.independent
@pytest.mark.parametrize(
    ("inputs", "x", "y", "factors"),
    [
        ({}, HALF, REVERSED, (0.8, 0.2, QUARTER_POINTS)),
        ({}, None, MomentDiagram(), (None, None, None)),
        ({"Cmx": "0.9", "Cb": "1.1"}, HALF, HALF, (None, 0.8, None)),
        ({"analysis": "second-order"}, HALF, HALF, (None, None, QUARTER_POINTS)),
        ({"Lb": "3 m"}, HALF, None, (0.8, None, None)),
        ({"code": "aisc-asd-1989", "frame": "sway", "frame_y": "braced", "Kx": "2"}, HALF, HALF, (None, 0.8, 1.3)),
        ({"code": "ppbbg-1987", "Ky": "0.8"}, REVERSED, REVERSED, (0.4, 0.6, None)),
    ],
)
def test_the_factors_of_whole_diagrams(inputs, x, y, factors):
    assert prepared(**inputs).prepared.factors_of(x, y) == pytest.approx(factors)


@pytest.mark.parametrize(("inputs", "Cm"), [({}, 0.99), ({"Cmx": "1"}, 1)])
def test_a_station_takes_the_factor_of_its_diagram_unless_the_user_gave_one(inputs, Cm):
    actions = prepared(**inputs).prepared.loaded(1e5, HALF, REVERSED, 0.99, 0.5)
    assert (actions.P, actions.x.diagram, actions.x.Cm, actions.y.Cm) == (1e5, HALF, Cm, 0.5)


@pytest.mark.independent
def test_a_bar_laid_flat_buckles_sideways_between_the_braces_about_x():
    flat = {"section": "bar(d=20 mm, b=200 mm)", "Fy": 240, "E": 2e5, "Lx": 4000, "Ly": 500, "My": 1e6}
    # F11-4 of AISC 360-16.
    assert calc.run("beam-column", **flat).results["capacity_My"] == pytest.approx(
        0.9 * 1.9 * 2e5 / (4000 * 200 / 20**2) * 20 * 200**2 / 6
    )


@pytest.mark.independent
@pytest.mark.parametrize(("Cb", "in_H1_1"), [(0.99, 0.99), (1.01, 1)])
def test_asd_1989_takes_no_more_than_a_Cb_of_one_in_a_braced_frame(Cb, in_H1_1):
    section, ksi = find_section(BEAM), 6.894757293168361
    column = {"code": "aisc-asd-1989", "section": BEAM, "Fy": 240, "E": 2e5, "L": 8000, "frame": "braced"}
    found = calc.run("beam-column", **column, P=1e5, Mx=4e7, Cb=Cb).results
    euler = 12 / 23 * pi**2 * 2e5 * section.A / (8000 / sqrt(section.Ix / section.A)) ** 2
    Fb = 12_000 * ksi * in_H1_1 / (8000 * 400 / (200 * 13))  # F1-8
    assert found["share_Mx"] == pytest.approx(4e7 / section.Sx / Fb / (1 - 1e5 / euler), rel=1e-4)
