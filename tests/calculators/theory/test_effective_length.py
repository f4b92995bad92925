import random
from math import inf

import pytest

import calc
from calc.calculators.theory.length_handover import rounded_up
from calc.core.errors import InputError
from calc.core.text import Style
from tests.report.test_substitution import assert_working_is_true

JOINT = {"columns_A": "W14X34", "column_lengths_A": "4 m", "beams_A": "W14X34; W14X34", "beam_lengths_A": "8 m"}
LOADED = {"inelastic": "yes", "section": "W14X34", "Fy": "50 ksi", "P": "400 kip"}


def run(**inputs):
    return calc.run("effective-length", **{"frame": "sway", "GB": "pinned"} | inputs)


@pytest.mark.independent
def test_the_joints_of_the_thesis_chapter():
    """Analisis dan Disain prints GA = 2.6893 and GB = 5.3785 for these members."""
    both = {"column_lengths": "147.6378 in", "beams": "118 in4", "beam_lengths": "137.7953 in"}
    members = {f"{name}_{end}": text for name, text in both.items() for end in "AB"}
    found = run(GB="", columns_A="W14X34", columns_B="340 in4; W14X34", **members).results
    assert (found["GA"], found["GB"]) == pytest.approx((2.6893, 5.3785), abs=1e-4)


@pytest.mark.independent
def test_only_the_columns_follow_the_axis():
    assert run(**JOINT).results["GA"] == pytest.approx(1)
    assert run(**JOINT, axis="y").results["GA"] == pytest.approx(23.3 / 340)


@pytest.mark.independent
@pytest.mark.parametrize(
    "beam", ["400x200", "I(d=400 mm; bf=200 mm; tw=8 mm; tf=13 mm; r=16 mm)", "23700 cm4", "2.37x10^8 mm4", 2.37e8]
)
def test_ways_to_give_a_member_and_their_links(beam):
    found = run(**JOINT | {"columns_A": "23700 cm4", "beams_A": beam})
    assert found.results["GA"] == pytest.approx(2, rel=1e-3)
    assert calc.run("effective-length", **found.inputs).results == found.results


@pytest.mark.independent
@pytest.mark.parametrize(("word", "G"), [("pinned", 10), ("Sendi", 10), ("fixed", 1), ("jepit", 1), ("∞", "infinite")])
def test_a_base_is_not_softened(word, G):
    found = run(GA=2, GB=word, **LOADED).results
    assert (found["GA"], found["GB"]) == (pytest.approx(2 * 0.64), G)


def test_a_base_typed_as_a_number_is_pointed_out():
    assert any("a base is not reduced" in warning for warning in run(GA=2, GB=10, **LOADED).warnings)


@pytest.mark.parametrize(
    ("inputs", "field"),
    [
        ({}, "GA"),
        ({"GA": -1}, "GA"),
        ({"GA": "nan"}, "GA"),
        ({"GA": 1, "frame": ""}, "frame"),
        ({"GA": inf, "GB": "inf"}, "GB"),
        (JOINT | {"beams_A": ""}, "beams_A"),
        (JOINT | {"beams_A": "W14X34;;W14X34"}, "beams_A"),
        (JOINT | {"beams_A": "W14X34;" * 9}, "beams_A"),
        (JOINT | {"columns_A": "WF 1"}, "columns_A"),
        (JOINT | {"beams_A": "L 100x100x10"}, "beams_A"),
        (JOINT | {"columns_A": "4 m"}, "columns_A"),
        (JOINT | {"columns_A": []}, "columns_A"),
        (JOINT | {"column_lengths_A": "0"}, "column_lengths_A"),
        (JOINT | {"beam_lengths_A": "4 m; 5 m; 6 m"}, "beam_lengths_A"),
        (JOINT | {"far_ends_A": "glued"}, "far_ends_A"),
        (JOINT | LOADED | {"P": ""}, "P"),
        (JOINT | LOADED | {"P": "501 kip"}, "P"),
        (JOINT | LOADED | {"code": "ppbbg-1987"}, "inelastic"),
    ],
)
def test_refusals_name_the_field(inputs, field):
    with pytest.raises(InputError) as refusal:
        run(**inputs)
    assert refusal.value.field == field


def test_handovers_round_up_and_clear_what_would_override_them():
    assert (rounded_up(1.0001), rounded_up(2.6), rounded_up(1.1)) == (1.001, 2.6, 1.1)
    offered = run(frame="braced", GA=1, GB=1).outcome.handovers
    links = [link.inputs for link in offered if link.calculator == "compression"]
    assert [link.inputs for link in offered if link.calculator == "built-up"] == links[:1]
    assert links == [{"K": "0.775", "Kx": "", "Ky": "", "Kz": ""}, {"Kx": "0.775"}, {"Ky": "0.775"}]


def test_K_from_named_columns_goes_to_their_axis_alone():
    carried = [list(link.inputs) for link in run(**JOINT, axis="y").outcome.handovers]
    assert carried == [["section", "Ly", "Ky"], ["section", "Ly", "Ky", "frame_y"]]


@pytest.mark.parametrize("frame", ["braced", "sway"])
@pytest.mark.parametrize(("GA", "GB"), [(0, 0), (1, 1), (10, 10), (0, inf), (inf, 0)])
def test_the_line_is_straight_and_meets_its_ticks_where_the_chart_is_exact(frame, GA, GB):
    (chart,) = run(frame=frame, GA=GA, GB=GB).figures()
    start, crossing, end = next(line.points for line in chart.lines if line.role == "highlight")
    assert crossing == chart.marks[0].at
    assert crossing[1] == pytest.approx((start[1] + end[1]) / 2)
    ticks = {label.text.render(Style()): label.at[1] for label in chart.labels if label.at[0] < 0}
    assert [start[1], end[1]] == [ticks["∞" if inf == G else str(G)] for G in (GA, GB)]


@pytest.mark.parametrize("frame", ["braced", "sway"])
def test_the_working_is_true(frame):
    chance = random.Random(frame)
    ends = [(0, 0), (0, "inf"), (0.001, 0.001), (1e6, 1e6), (0.001, 1e6), ("inf", 2)]
    ends += [(10 ** chance.uniform(-2, 2), 10 ** chance.uniform(-2, 2)) for _ in range(6)]
    for GA, GB in ends:
        assert assert_working_is_true(run(frame=frame, GA=GA, GB=GB), whole_page=True)


@pytest.mark.parametrize("code", ["sni1729-2020", "aisc360-05", "aisc-lrfd-1993", "aisc-asd-1989"])
def test_the_working_of_a_reduction_is_true(code):
    for P in ("50 kip", "280 kip"):
        assert assert_working_is_true(run(**JOINT | LOADED | {"code": code, "P": P, "far_ends_A": "fixed; pinned"}))


def handed(**inputs):
    return [link for link in run(**inputs).outcome.handovers if link.calculator == "compression"]


def test_each_column_that_K_may_belong_to_has_its_link_until_the_other_joint_settles_it():
    at_A = JOINT | {"columns_A": "W14X34; W14X90", "column_lengths_A": "4 m; 350 cm"}
    at_B = {name.replace("_A", "_B"): text for name, text in JOINT.items()} | {"GB": "", "column_lengths_B": "400 cm"}
    found = [(link.inputs["section"], link.inputs["Lx"], link.defaults) for link in handed(**at_A)]
    assert found == [("W14X34", "4 m", {"L": "4 m"}), ("W14X90", "3.5 m", {"L": "3.5 m"})]
    assert [link.inputs["section"] for link in handed(**at_A, **at_B)] == ["W14X34"]


def test_a_reduced_K_goes_with_the_section_steel_and_load_that_it_holds_for():
    for link in run(GA=2, code="aisc360-16", method="asd", **LOADED | {"P": "200 kip"}).outcome.handovers:
        carried = [link.inputs[name] for name in ("code", "method", "section", "grade", "Fy", "P")]
        assert carried == ["aisc360-16", "asd", "W14X34", "", "50 ksi", "200 kip"]
