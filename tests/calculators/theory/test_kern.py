"""Against closed forms, and against a stress plane that NumPy fits to equilibrium over Gauss points."""

import random
from math import cos, pi, sin

import pytest

import calc
from calc.calculators import calculator
from calc.calculators.declaration.calculator import Entry
from calc.core.errors import InputError
from calc.core.reader import Reader
from calc.core.text import Style
from tests.oracles.stress_plane import stresses_by_equilibrium
from tests.report.test_substitution import assert_working_is_true

RECTANGLE = "0 0; 350 0; 350 600; 0 600"
ANGLE = "0 0; 100 0; 100 20; 20 20; 20 150; 0 150"


def results(**inputs):
    return calc.run("kern", **inputs).results


def star(seed):
    """A polygon that is seldom convex and never symmetric. Every vertex can be seen from the origin."""
    draw = random.Random(seed)
    count = draw.randint(4, 11)
    polar = [(draw.uniform(40, 300), 2 * pi * (i + draw.uniform(0, 0.8)) / count) for i in range(count)]
    return [(radius * cos(angle), radius * sin(angle)) for radius, angle in polar]


@pytest.mark.independent
@pytest.mark.parametrize("seed", range(25))
def test_any_polygon_against_equilibrium(seed):
    polygon, draw = star(seed), random.Random(seed)
    ex, ey = draw.uniform(-60, 60), draw.uniform(-60, 60)
    expected = stresses_by_equilibrium(polygon, 1e6, ex, ey)
    moved = [(x + 5000, y - 900) for x, y in reversed(polygon)]
    for found in (
        results(polygon=polygon, P=1e6, ex=ex, ey=ey),
        results(polygon=moved, P=1e6, Mx=1e6 * ey, My=1e6 * ex),
    ):
        assert (found["sigma_max"], found["sigma_min"]) == pytest.approx((expected.max(), expected.min()))
        assert found["position"] == ("inside" if expected.min() > 0 else "outside")
    reaches = [(found["kern_right"], 0), (-found["kern_left"], 0), (0, found["kern_top"]), (0, -found["kern_bottom"])]
    corners = calc.run("kern", polygon=polygon).figures()[0].regions[-1].rings[0]
    for point in [*reaches, *corners, (ex / found["kern_ratio"], ey / found["kern_ratio"])]:
        assert stresses_by_equilibrium(polygon, 1e6, *point).min() == pytest.approx(0, abs=1e-7)


@pytest.mark.independent
def test_the_neutral_line_of_a_load_at_a_corner_of_the_kern_is_a_side():
    # A triangle's kern is the triangle itself at a quarter of the size, about the centroid.
    found = results(polygon="0 0; 120 0; 0 240", ex=-10, ey=-20)
    assert (found["neutral_x"], found["neutral_y"]) == pytest.approx((120 / 3, 240 / 3))
    assert found["neutral_angle"] == pytest.approx(-63.43495)
    assert "sigma_max" not in found


@pytest.mark.independent
@pytest.mark.parametrize(
    ("ey", "position", "verdict"), [(99.999, "inside", None), (100, "inside", None), (100.001, "outside", "fail")]
)
def test_the_middle_third(ey, position, verdict):
    found = calc.run("kern", polygon=RECTANGLE, P="100 kN", ey=ey, Ft=0)
    assert (found.results["position"], found.verdict) == (position, verdict)
    assert found.results["neutral_y"] == pytest.approx(-(600**2) / 12 / ey)
    assert "neutral_x" not in found.results


@pytest.mark.independent
def test_a_lopsided_kern_gives_its_shorter_reach():
    found = results(polygon="-60 0; 60 0; 0 240")
    assert [found[name] for name in ("kern_top", "kern_bottom", "kern_y", "yc")] == pytest.approx([40, 20, 20, 80])


@pytest.mark.independent
def test_a_hole_widens_the_kern():
    found = results(polygon="0 0; 200 0; 200 200; 0 200", holes="50 50; 100 50; 50 150 | 150 150; 100 150; 150 50")
    assert found["A"] == pytest.approx(35_000)
    box = results(polygon="0 0; 200 0; 200 200; 0 200", holes="50 50; 150 50; 150 150; 50 150")
    assert box["kern_x"] == pytest.approx((200**2 + 100**2) / (6 * 200))


@pytest.mark.independent
@pytest.mark.parametrize(
    ("section", "reach"), [("round(D=80 mm)", 80 / 8), ("pipe(D=70 mm, t=5 mm)", (70**2 + 60**2) / (8 * 70))]
)
def test_round_sections(section, reach):
    found = results(section=section, ex=reach * cos(1), ey=reach * sin(1))
    assert (found["kern_x"], found["kern_y"], found["kern_ratio"]) == pytest.approx((reach, reach, 1), rel=1e-3)


@pytest.mark.independent
@pytest.mark.parametrize("name", ["L 120x120x11", "L6X4X1/2", "C12X30", "WT7X34"])
def test_a_catalogue_section_agrees_with_its_own_outline(name):
    found = calc.run("kern", section=name, P=1e5, ex=10, ey=-25)
    expected = stresses_by_equilibrium(found.figures()[0].regions[0].rings[0], 1e5, 10, -25)
    # Tabulated properties have three digits, and fillets of their own.
    assert found.results["sigma_max"] == pytest.approx(expected.max(), rel=0.03)


@pytest.mark.independent
def test_bending_alone():
    found = results(polygon=RECTANGLE, P=0, Mx="21 kN*m")
    assert [found[name] for name in ("sigma_max", "sigma_min", "neutral_angle")] == pytest.approx([1, -1, 0])


@pytest.mark.parametrize("limits", [{"Fc": 60, "Ft": 5}, {"Fc": 40, "Ft": 90}, {"Fc": 60}, {"Ft": 0}])
def test_the_greatest_moment_is_the_last_that_does_not_fail(limits):
    given = {"polygon": ANGLE, "P": 1e5, "ex": 2, "ey": -4, **limits}
    greatest = results(**given)["Mx_max"]
    assert [calc.run("kern", **given, Mx=greatest * factor).verdict for factor in (0.9999, 1.0001)] == [None, "fail"]


@pytest.mark.independent
def test_no_load_is_offered_where_the_limits_cannot_be_met():
    assert "Mx_max" not in results(polygon=RECTANGLE, P="2500 kN", Fc=10, Ft=5)
    at_supports = results(polygon=RECTANGLE, P="2500 kN", ey=-250, Fc=50, Ft=5, span="8 m")
    assert at_supports["Mx_max"] == pytest.approx(355e6 + 2.5e6 * 250)
    assert "w_max" not in at_supports


@pytest.mark.independent
@pytest.mark.parametrize(
    "polygon",
    [
        "0,0; 350,0; 350,600; 0,600; 0,0;",
        "(0, 0); (0, 600); (350, 600); (350, 300); (350, 0)",
        "0 0\n0,35 m 0\n35cm 60cm\n0 0.6 m",
    ],
)
def test_ways_to_write_a_polygon(polygon):
    found = calc.run("kern", polygon=polygon)
    assert (found.results["kern_x"], found.results["kern_y"]) == pytest.approx((350 / 6, 100))
    assert calc.run("kern", units="us", **found.inputs).results == found.results


@pytest.mark.parametrize(("polygon", "notes"), [("0 0; 30 0; 30 60", 0), ("0 0; 30 cm 0; 30 60 cm", 1)])
def test_a_form_points_out_bare_numbers_among_units(polygon, notes):
    attempt = calculator("kern").attempt({"polygon": Entry(polygon, Reader(unit_is_on_show=True))}, Style())
    assert attempt.calculation.warnings == ["polygon: Coordinates with no unit were read in mm."] * notes


@pytest.mark.parametrize(
    ("inputs", "message"),
    [
        ({"polygon": "0 0; 90 90; 90 0; 0 90"}, "polygon: .*self-crossing.* 1 and 3"),
        ({"polygon": "0 0; 90 0; 90 90; 45 0; 0 90"}, "self-crossing"),
        ({"polygon": "0 0; 90 0; 50 0; 50 50"}, "self-crossing"),
        ({"polygon": "0 0; 1 1; 3 3"}, "degenerate.*one line"),
        ({"polygon": "0 0; 900 0; 400 0.001"}, "degenerate"),
        ({"polygon": "0 0; 5 5; 0 0"}, "degenerate.*three"),
        ({"polygon": ";"}, "degenerate"),
        ({"polygon": "0 0; 5; 0 5"}, "Vertex 2: .*not an x and a y"),
        ({"polygon": "0 0; 5 kN 0; 0 5"}, "Vertex 2: .*wrong unit"),
        ({"polygon": "1 1;" * 201}, "at most 200"),
        ({"polygon": f"{ANGLE} | {ANGLE}"}, "one polygon"),
        ({"polygon": ANGLE, "holes": "50 50; 60 50; 60 60"}, "holes: Hole 1 must lie"),
        ({"polygon": ANGLE, "holes": "10 10; 90 10; 10 90"}, "holes: Hole 1 must lie"),
        ({"polygon": RECTANGLE, "holes": "9 9; 99 9; 9 99 | 20 20; 30 20; 20 30"}, "Holes 1 and 2 overlap"),
        ({"section": "W14X90", "holes": ANGLE}, "holes: .*need a polygon"),
        ({"section": "W14X90", "Mx": "5 kN*m"}, "P: .*need the force"),
        ({"section": "W14X90", "P": "-5 kN"}, "P: .*negative"),
        ({}, "section: .*or a polygon"),
    ],
)
def test_refusals(inputs, message):
    with pytest.raises(InputError, match=message) as refusal:
        calc.run("kern", **inputs)
    assert refusal.value.render(Style("id")) != str(refusal.value)


@pytest.mark.parametrize(
    "inputs",
    [
        {"polygon": ANGLE, "P": 1e5, "ex": -7, "ey": 30, "My": 2e5, "Fc": 160, "Ft": 100, "span": 3000},
        {"polygon": RECTANGLE, "P": 1e5, "ey": 100, "Ft": 0},
        {"polygon": RECTANGLE, "P": 0},
    ],
)
def test_the_working_is_true(inputs):
    assert assert_working_is_true(calc.run("kern", **inputs), whole_page=True)
