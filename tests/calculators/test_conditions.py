"""Passes that hang on something which the inputs leave open.

The figures in SAMPLES were recomputed by a model, apart from this package.
"""

import json
import re
from html import unescape

import pytest

import calc
from calc.calculators import NAMES, calculator
from calc.calculators.batch import check_batch
from calc.calculators.batch.output import json_pieces
from calc.calculators.batch.report import batch_report
from calc.cli import main
from calc.core.text import Style
from calc.report.sheet import ReportFields
from tests.reference.cases import CASES
from tests.schedule.files import text

BJ_37 = {"grade": "BJ 37"}
H_300 = {**BJ_37, "section": "WF 300x300x10x15"}
GIRTS = {**BJ_37, "section": "WF 450x200x9x14", "Lx": "7 m", "Ly": "1.4 m", "Lz": "7 m", "P": "1250 kN"}
SECOND_ORDER = {"analysis": "second-order"}


def rising(M):
    return {"Mx1": "0 kN*m", "Mx2": f"{M} kN*m"}


PORTAL = {**BJ_37, "section": "WF 400x200x8x13", "Lx": "9 m", "Kx": "2.3", "Ly": "1.5 m", "P": "93 kN", **rising(245)}
PORTAL |= {"frame": "sway", "frame_y": "braced", **SECOND_ORDER}
NO_FRAME = {**H_300, "L": "6 m", "P": "1300 kN", **rising(100)}
NO_KY = {**H_300, "L": "6 m", "frame": "sway", "Kx": "1.5", "P": "1200 kN", **rising(50)}
CANTILEVER = {"section": "WF 588x300x12x20", "grade": "BJ 55", "L": "6.5 m", "K": "2.1", "frame": "sway", "P": "50 kN"}
CANTILEVER |= rising(1500)
ANGLE = {**BJ_37, "section": "L 100x100x10", "L": "2 m", "P": "200 kN"}
ZERO_FROM_SWAY = {**H_300, "L": "4 m", "K": "1.5", "P": "800 kN", "Mx": "190 kN*m", "frame": "sway", "B2x": "1.4"}
ZERO_FROM_SWAY |= {"Mx_lt": "0 kN*m"}
KIP = {**BJ_37, "code": "ppbbg-1987", "section": "WF 200x100x5.5x8", "M": "15 kN*m"}

# The calculator, its inputs, the ratio, and the adverse ratio where one was recomputed.
SAMPLES = {
    "braces on one flange": ("compression", GIRTS, 0.934, 1.226),
    "braces that let it twist": ("beam-column", PORTAL, 0.911, 1.199),
    "no frame, second order": ("beam-column", NO_FRAME | SECOND_ORDER, 0.970, None),
    "no frame, first order": ("beam-column", NO_FRAME, 0.970, None),
    "a sway axis with no K": ("beam-column", NO_KY, 0.823, 1.144),
    "a cantilever": ("beam-column", CANTILEVER, 0.942, 1.313),
    "an angle": ("compression", ANGLE, 0.834, 1.032),
    "a sway moment of zero": ("beam-column", ZERO_FROM_SWAY, 0.969, 1.162),
}
BRACED = {**H_300, "L": "4 m", "frame": "braced"}
BEAM = {**BJ_37, "section": "WF 400x200x8x13"}
PIPE = {**BJ_37, "section": "pipe(D=165.2 mm, t=5 mm)"}
ENCASED = {name: given for name, given in calculator("composite").example.items() if name != "anchors"}
PAIR = {name: given for name, given in calculator("built-up").example.items() if name != "panels"}
LACED = {**BJ_37, "section": "UNP 200x75", "arrangement": "toe-to-toe", "spacing": "300 mm", "ties": "single-lacing"}
LACED |= {"tie_thickness": "10 mm", "tie_width": "50 mm", "L": "6 m", "P": "500 kN"}
PPBBG, ASD_1989 = {"code": "ppbbg-1987"}, {"code": "aisc-asd-1989"}
THICK = {**BJ_37, "section": "I(d=500 mm, bf=450 mm, tw=30 mm, tf=50 mm)", "L": "4 m", "P": "11000 kN"}
DRIFTING = {**H_300, "L": "4 m", "Kx": "1.5", "frame": "sway", "frame_y": "braced", "P": "800 kN", "Mx": "190 kN*m"}
DRIFTING |= {"P_story": "20000 kN", "H_x": "250 kN", "drift_x": "12 mm"}
# Each has one condition, whose adverse answer sets these inputs.
FURTHER = {
    "twisting in compression": ("compression", {**BEAM, "Lx": "7 m", "Ly": "1.4 m", "P": "1250 kN"}, {"Lz"}),
    "a low Ky for braces": ("compression", {**BEAM, "L": "7 m", "Ky": "0.2", "P": "1250 kN"}, {"Lz"}),
    "girts under an older code": ("compression", GIRTS | {"code": "sni1729-2002", "P": "1000 kN"}, {"braces"}),
    "girts on a channel": ("compression", GIRTS | {"section": "UNP 200x75", "P": "200 kN"}, {"braces"}),
    "girts on a beam-column": ("beam-column", GIRTS, {"braces"}),
    "a typed wall": ("compression", {**PIPE, "L": "4 m", "P": "410 kN"}, {"wall"}),
    "a typed wall in flexure": ("flexure", {**PIPE, "M": "27 kN*m"}, {"wall"}),
    "a typed wall in shear": ("shear", {**PIPE, "V": "158 kN"}, {"wall"}),
    "an unequal angle": ("compression", ANGLE | {"section": "L5X3X3/8", "P": "150 kN"}, {"connected_leg"}),
    "an angle with a low K": ("compression", ANGLE | {"K": "0.8"}, {"connected_leg", "K"}),
    "Fy above its grade": ("compression", {**H_300, "Fy": "410 MPa", "L": "4 m", "P": "3000 kN"}, {"Fy"}),
    "thick steel": ("compression", THICK, {"Fy", "grade"}),
    "K overridden": (
        "compression",
        {**H_300, "L": "4 m", "K": "3", "Kx": "1", "Ky": "1", "P": "2000 kN"},
        {"Kx", "Ky"},
    ),
    "a column of 6 cm": ("compression", {**H_300, "L": "6 cm", "P": "2200 kN"}, {"L"}),
    "a beam of 20 in": ("flexure", {**BEAM, "L": "19 in", "M": "270 kN*m"}, {"L"}),
    "sway with K = 1": ("beam-column", NO_FRAME | SECOND_ORDER | {"frame": "sway", "Kx": "1", "Ky": "1"}, {"Kx"}),
    "braced with K above 1": (
        "beam-column",
        {**BRACED, "Kx": "1.9", "P": "1300 kN", "Mx1": "-120 kN*m", "Mx2": "120 kN*m"},
        {"frame", "frame_y"},
    ),
    "one end moment": ("beam-column", {**BRACED, "L": "6 m", "P": "1300 kN", "Mx2": "100 kN*m"}, {"Mx1"}),
    "a cantilever in flexure": ("flexure", {**BEAM, "Lb": "6 m", "M1": "0", "M2": "270 kN*m"}, {"Cb"}),
    "a cantilever under PPBBG": (
        "beam-column",
        {**BEAM, **PPBBG, "L": "7 m", "K": "2.1", "Ky": "1", "frame": "sway", "frame_y": "braced", "P": "5 kN"}
        | {**rising(85), "confirmed": "kip-step"},
        {"Mx", "Mx1", "Mx2", "Mx_mid"},
    ),
    "Cb from the ends alone": (
        "flexure",
        {**BEAM, **ASD_1989, "Lb": "9 m", "M1": "-90 kN*m", "Mmid": "72 kN*m", "M2": "18 kN*m"},
        {"Cb"},
    ),
    "the step in kip": ("flexure", KIP | {"Lb": "3.4 m"}, {"Lb"}),
    "the step in kip, in a column": (
        "beam-column",
        {**BJ_37, **PPBBG, "section": KIP["section"], "L": "3.4 m", "Mx": "15 kN*m", "frame": "braced"},
        {"Lb", "Lx"},
    ),
    "the step at fa/Fa = 0.15": (
        "beam-column",
        {**BRACED, **ASD_1989, "L": "9 m", "P": "140 kN", "My1": "-73 kN*m", "My2": "73 kN*m"},
        {"P"},
    ),
    "axes taken apart": (
        "beam-column",
        {**BRACED, **PPBBG, "L": "6 m", "P": "900 kN", "Mx": "55 kN*m"},
        {"My", "My1", "My2", "My_mid"},
    ),
    "a low equivalent moment": (
        "beam-column",
        {**BRACED, **PPBBG, "L": "7 m", "P": "600 kN", "Mx1": "-70 kN*m", "Mx_mid": "60 kN*m", "Mx2": "0"},
        {"Mx", "Mx1", "Mx2", "Mx_mid"},
    ),
    "a low K beside Kx": ("compression", {**BEAM, "L": "7 m", "Kx": "1", "K": "0.2", "P": "1250 kN"}, {"Lz", "Kz"}),
    "Ky of 1 under a moment in sway": (
        "beam-column",
        NO_KY | {"Ky": "1", "P": "1000 kN", "My1": "0", "My2": "20 kN*m"},
        {"Ky"},
    ),
    "sway about y alone": (
        "beam-column",
        {**H_300, "L": "6 m", "P": "1200 kN", "Mx": "1 kN*m", "frame": "braced", "frame_y": "sway"},
        {"Ky"},
    ),
    "no frame in direct analysis": (
        "beam-column",
        {**H_300, "L": "4 m", "P": "100 kN", "Mx": "260 kN*m", "stability": "direct"},
        {"frame", "B2x"},
    ),
    "a cantilever with a moment at its tip": ("beam-column", CANTILEVER | {"Mx1": "500 kN*m"}, {"Cb"}),
    "B2 over the drift": ("beam-column", DRIFTING | {"B2x": "1.05"}, {"B2x"}),
    "a buckling load over the drift": ("beam-column", DRIFTING | {"Pe_story_x": "900000 kN"}, {"Pe_story_x"}),
    "anchors": ("composite", ENCASED, {"anchors"}),
    "the frame of a composite column": (
        "composite",
        {name: given for name, given in ENCASED.items() if name != "frame"} | {"anchors": "yes"},
        {"frame", "K"},
    ),
    "the layout of bars": (
        "composite",
        ENCASED
        | {"anchors": "yes", "bars": "8", "b": "600 mm", "h": "600 mm", "P": "1500 kN"}
        | dict.fromkeys(("Mx1", "Mx2"), "700 kN*m"),
        {"bars_top"},
    ),
    "the number of panels": ("built-up", PAIR | {"P": "100 kN"}, {"panels"}),
    "the angle of lacing": ("built-up", LACED, {"lacing_angle"}),
}
EVERY = {name: case[:2] for name, case in (SAMPLES | FURTHER).items()}


def answers_on_the_page(result):
    return [json.loads(unescape(each)) for each in re.findall(r'data-answer="([^"]*)"', result.to_html())]


@pytest.mark.independent
@pytest.mark.parametrize("name", SAMPLES)
def test_the_recomputed_ratios(name):
    chosen, inputs, ratio, adverse = SAMPLES[name]
    result = calc.run(chosen, **inputs)
    (condition,) = result.conditions
    assert (result.verdict, result.results["ratio"]) == ("pass", pytest.approx(ratio, abs=1e-3))
    assert condition["ratio"] == pytest.approx(adverse, abs=1e-3) if adverse else condition["ratio"] > 1


@pytest.mark.parametrize("name", FURTHER)
def test_further_doubts(name):
    chosen, inputs, changed = FURTHER[name]
    assert [set(each["inputs"]) for each in calc.run(chosen, **inputs).conditions] == [changed]


@pytest.mark.parametrize("lang", ["en", "id"])
@pytest.mark.parametrize("name", EVERY)
def test_one_answer_gives_a_plain_pass_and_the_other_the_adverse_ratio(name, lang):
    chosen, inputs = EVERY[name]
    result = calc.run(chosen, **inputs, lang=lang)
    yes, no = answers_on_the_page(result)
    confirmed, adverse = (calc.run(chosen, **inputs | each, lang=lang) for each in (yes, no))
    assert (confirmed.verdict, confirmed.conditions) == ("pass", [])
    assert confirmed.results["ratio"] == pytest.approx(result.results["ratio"], rel=1e-12)
    assert (adverse.verdict, adverse.conditions) == ("fail", [])
    assert (no, adverse.results["ratio"]) == (result.conditions[0]["inputs"], result.conditions[0]["ratio"])


@pytest.mark.parametrize("name", SAMPLES)
def test_a_member_that_passes_either_way_has_no_condition(name):
    chosen, inputs, *_ = SAMPLES[name]
    light = {
        key: f"{float(given.split()[0]) / 20} {given.split()[1]}" for key, given in inputs.items() if key[0] in "PM"
    }
    result = calc.run(chosen, **inputs | light)
    assert (result.verdict, result.conditions) == ("pass", [])
    assert 'data-verdict="pass"' in result.to_html()


@pytest.mark.parametrize("name", SAMPLES)
def test_every_form_of_a_result_says_so_in_its_verdict(name, capsys):
    chosen, inputs, *_ = SAMPLES[name]
    result = calc.run(chosen, **inputs)
    said = result.conditions[0]["text"]
    assert said.startswith("Passes only if ") and f"{result.conditions[0]['ratio']:.3f}" in said
    assert (result.to_dict()["verdict"], result.to_dict()["conditions"]) == ("pass", result.conditions)
    for page in (result.to_html(), result.to_html_report()):
        shown = unescape(re.sub("<[^>]*>", "", page))
        assert said in shown and set(re.findall(r'<\w[^>]* data-verdict="(\w+)"', page)) == {"conditional"}
    assert f"**Verdict: {said}**" in result.to_markdown().replace("\\", "")
    assert calc.run(chosen, **inputs, lang="id").conditions[0]["text"].startswith("Memenuhi hanya jika ")

    words = [chosen, *(f"{key}={given}" for key, given in inputs.items())]
    assert (main(words), main([*words, "--strict"])) == (0, 1)
    assert said in capsys.readouterr().out


@pytest.mark.parametrize("name", SAMPLES)
def test_a_schedule_has_them_for_each_member_and_for_the_whole(name, tmp_path):
    chosen, inputs, *_ = SAMPLES[name]
    (alone,) = calc.run(chosen, **inputs).conditions
    source = text([["id", *inputs], ["K1", *inputs.values()]])
    batch = check_batch(source)
    data = json.loads("".join(json_pieces(batch, Style())))
    alone["ratio"] = pytest.approx(alone["ratio"], rel=1e-9)
    assert (data["verdict"], data["members"][0]["verdict"], data["members"][0]["conditions"]) == (
        "pass",
        "pass",
        [alone],
    )
    assert data["conditions"] == [alone | {"text": alone["text"] + " Members: K1."}]
    report = batch_report(batch, Style(), ReportFields(), "html")
    assert set(re.findall(r'<\w[^>]* data-verdict="(\w+)"', report)) == {"conditional"}
    (tmp_path / "in.csv").write_text(source, encoding="utf-8")
    assert [main(["batch", str(tmp_path / "in.csv"), *flags]) for flags in ([], ["--strict"])] == [0, 1]


@pytest.mark.parametrize("name", [name for name in SAMPLES if name != "an angle"])
def test_select_has_those_of_the_section_that_it_offers(name):
    chosen, inputs, *_ = SAMPLES[name]
    shared = {key: given for key, given in inputs.items() if key != "section"}
    selected = calc.run("select", **shared, max_width="200 mm" * (inputs is GIRTS))
    alone = calc.run(chosen, **shared, section=selected.results["section"])
    assert selected.conditions == alone.conditions != []
    assert selected.to_dict()["tables"]["sections"][0]["verdict"] == "conditional"


def test_select_asks_how_an_angle_is_loaded():
    shared = {key: given for key, given in ANGLE.items() if key != "section"} | {"P": "220 kN"}
    assert "through one leg" in calc.run("select", **shared, family="L").conditions[0]["text"]


def test_compare_has_the_worst_case_of_any_code():
    loads = {**H_300, "L": "6 m", "P_dead": "400 kN", "P_live": "300 kN", "Mx1_dead": "0", "Mx2_dead": "50 kN*m"}
    (condition,) = calc.run("compare", **loads).conditions
    adverse = calc.run("compare", **loads | condition["inputs"])
    assert (adverse.verdict, adverse.results["ratio"]) == ("fail", condition["ratio"])
    assert calc.run("compare", **loads, frame="braced").conditions == []


@pytest.mark.parametrize(("Lb", "ratio", "verdict"), [("3.1 m", 1.391, "fail"), ("3.4 m", 0.844, "pass")])
def test_the_two_sides_of_the_step_in_kip(Lb, ratio, verdict):
    result = calc.run("flexure", **KIP, Lb=Lb)
    assert (result.verdict, result.results["ratio"]) == (verdict, pytest.approx(ratio, abs=1e-3))
    assert [each["inputs"] for each in result.conditions] == [{"Lb": "3.12 m"}] * (verdict == "pass")


@pytest.mark.parametrize("section", ["I(d=900 mm, bf=250 mm, tw=10 mm, tf=20 mm)", "bar(d=100 mm, b=100 mm)"])
def test_a_section_with_no_step_in_kip_has_no_such_condition(section):
    result = calc.run("flexure", **KIP | {"section": section, "M": "10 kN*m"}, Lb="15 m" * ("I(" in section))
    assert (result.verdict, result.conditions) == ("pass", [])


@pytest.mark.independent
def test_doubts_that_fail_a_member_only_together_are_a_condition():
    inputs = {key: given for key, given in GIRTS.items() if key != "Lz"}
    (condition,) = calc.run("compression", **inputs).conditions
    assert condition["inputs"] == {"Lz": "7 m", "braces": "flange"}
    assert condition["ratio"] == pytest.approx(1.226, abs=1e-3)


@pytest.mark.parametrize(("Ky", "count"), [(0.5, 1), (0.51, 0)])
def test_a_Ky_that_fixed_ends_could_give_is_not_taken_for_braces(Ky, count):
    result = calc.run("compression", **H_300, L="8 m", Ky=Ky, P="2000 kN")
    assert (result.verdict, len(result.conditions)) == ("pass", count)


def test_one_confirmation_settles_one_question():
    inputs = {
        **BJ_37,
        **PPBBG,
        "section": KIP["section"],
        "L": "3.4 m",
        "frame": "braced",
        "P": "30 kN",
        "Mx": "14 kN*m",
    }
    result = calc.run("beam-column", **inputs)
    first, second = result.conditions
    yes_to_first, _, yes_to_second, _ = answers_on_the_page(result)
    assert calc.run("beam-column", **inputs | yes_to_first).conditions == [second]
    assert calc.run("beam-column", **inputs | yes_to_second).conditions == [first]


@pytest.mark.parametrize("stated", [{"frame_y": "sway"}, {"stability": "direct"}])
def test_a_frame_that_is_half_stated_leaves_a_light_member_plain(stated):
    assert calc.run("beam-column", **H_300, L="4 m", P="20 kN", Mx="2 kN*m", **stated).standing == "pass"


def test_a_storey_lighter_than_its_column_withholds_the_plain_pass():
    result = calc.run("beam-column", **DRIFTING | SECOND_ORDER | {"P_story": "20 kN"})
    assert [each["inputs"] for each in result.conditions] == [{"P_story": ""}]


def test_compare_asks_for_K_in_sway_without_any_moment():
    loads = {**H_300, "L": "6 m", "P_dead": "700 kN", "P_live": "400 kN"}
    assert [calc.run("compare", **loads, frame=frame).standing for frame in ("braced", "sway")] == [
        "pass",
        "conditional",
    ]


def test_compare_offers_no_either_or_that_another_code_belies():
    loads = {
        **BJ_37,
        "section": "WF 588x300",
        "Lx": "8 m",
        "Ly": "4 m",
        "Kx": "1.2",
        "P_dead": "1330 kN",
        "P_live": "887 kN",
    }
    (condition,) = calc.run("compare", **loads).conditions
    assert calc.run("compare", **loads | condition["inputs"]).results["ratio"] == condition["ratio"]


def test_braces_are_not_suggested_further_apart_than_the_member_is_long():
    assert "Ly is only 0.2 m. Did you mean 2 m?" in calc.run("compression", **BEAM, Lx="8 m", Ly="0.2 m").warnings


def test_an_adverse_answer_that_the_code_does_not_cover_is_a_condition():
    (condition,) = calc.run("compression", **ANGLE | {"P": "20 kN"}, code="sni1729-2002").conditions
    assert condition["ratio"] is None and "no shortcut" in condition["text"]


@pytest.mark.parametrize(("B2x", "count"), [("1.1", 0), ("1.11", 1)])
def test_a_K_of_one_in_sway_is_not_doubted_where_B2_allows_it(B2x, count):
    inputs = NO_FRAME | {"frame": "sway", "frame_y": "braced", "K": "1", "B2x": B2x, "P": "1250 kN", "Cb": "1"}
    assert len(calc.run("beam-column", **inputs).conditions) == count


@pytest.mark.parametrize(("L", "is_queried"), [("249 mm", True), ("250 mm", False), ("0 m", False)])
def test_a_length_that_can_only_be_a_slip_is_queried_whatever_the_load(L, is_queried):
    result = calc.run("compression", **BEAM, Lx="4 m", Ly=L, Lz=L, P="1 kN")
    assert any("Did you mean" in warning for warning in result.warnings) == is_queried


def test_a_value_with_no_part_withholds_the_plain_pass_until_it_is_removed():
    inputs = {**BRACED, "P": "100 kN", "Mx": "10 kN*m"}
    result = calc.run("beam-column", **inputs, B2x="1.4")
    assert [(each["inputs"], each["ratio"]) for each in result.conditions] == [({"B2x": ""}, None)]
    assert calc.run("beam-column", **inputs, B2x="").conditions == []
    assert calc.run("beam-column", **inputs, ppbbi_1984="no", Mx_lt="0").conditions == []


@pytest.mark.parametrize(
    ("chosen", "inputs", "unused"),
    [
        ("compression", {"L": "8 m", "Lx": "4 m", "Ly": "3 m"}, "L"),
        ("compression", {"L": "4 m", "K": "0.8", "Kx": "1", "Ky": "1"}, "K"),
        ("compression", {"Lx": "8 m", "Ly": "4 m", "Lz": "4 m", "braces": "flange"}, "braces"),
        ("flexure", {"L": "8 m", "Lb": "4 m"}, "L"),
        ("beam-column", {"L": "4 m", "Cb": "1.3"}, "Cb"),
        ("beam-column", {"L": "4 m", "Cmy": "0.8"}, "Cmy"),
    ],
)
def test_a_value_that_went_unused_is_named(chosen, inputs, unused):
    assert any(f"so {unused} was not used" in warning for warning in calc.run(chosen, **H_300, **inputs).warnings)


@pytest.mark.parametrize("name", NAMES)
def test_no_example_has_a_condition(name):
    assert calc.run(name, **calculator(name).example).conditions == []


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["id"])
def test_no_published_case_has_a_condition_once_its_bracing_is_stated(case):
    has_braces = any(each.name == "braces" for each in calculator(case["calculator"]).inputs)
    stated = {"braces": "twisting"} if has_braces else {}
    assert calc.run(case["calculator"], **case["inputs"], **stated).conditions == []


@pytest.mark.parametrize("lengths", [{"L": "1.4 m"}, {"L": "7 m", "K": "0.2"}])
@pytest.mark.parametrize("chosen", ["compression", "beam-column"])
def test_girts_with_no_length_to_twist_over_withhold_the_plain_pass(chosen, lengths):
    inputs = {**BJ_37, "section": "WF 450x200x9x14", "P": "1250 kN", **lengths}
    result, without = calc.run(chosen, **inputs, braces="flange"), calc.run(chosen, **inputs)
    assert [each["inputs"] for each in result.conditions] == [{"braces": ""}]
    assert (without.standing, without.results) == ("pass", result.results)
    assert calc.run(chosen, **inputs, braces="twisting").standing == "pass"
    assert calc.run(chosen, **inputs, braces="flange", Lz="7 m", Kz="1").standing == "fail"


def test_girts_as_a_default_leave_a_member_without_any_plain():
    rows = "id,L,Ly,P\ngirts,7 m,1.4 m,1250 kN\nplain,1.4 m,,1250 kN\n"
    batch = check_batch(rows, {**BJ_37, "section": "WF 450x200x9x14", "braces": "flange", "lightest": "no"})
    assert {each.id: each.standing for each in batch.members} == {"girts": "fail", "plain": "pass"}
    assert list(batch.unused_defaults) == ["braces"]


@pytest.mark.parametrize(
    ("storey", "unused"),
    [
        ({"Pe_story_x": "1000 kN"}, ["Pe_story_x"]),
        ({"H_x": "10 kN", "drift_x": "50 mm"}, ["H_x", "drift_x"]),
        ({"P_story": "9000 kN", "drift_x": "50 mm"}, ["P_story", "drift_x"]),
        ({"P_story": "9000 kN"}, ["P_story"]),
        ({"P_story": "9000 kN", "Pe_story_x": "90000 kN"}, []),
        ({"P_story": "9000 kN", "B2x": "1.2"}, []),
        ({}, []),
    ],
)
def test_half_of_a_storey_s_data_withholds_the_plain_pass_at_second_order(storey, unused):
    """600 kN alone on a storey that buckles at 1000 kN would make B2 = 2.5."""
    column = {**H_300, "L": "6 m", "P": "600 kN", **rising(50), "frame": "sway", "frame_y": "braced", "Kx": "1.5"}
    result = calc.run("beam-column", **column, **SECOND_ORDER, **storey)
    assert result.verdict == "pass"
    assert [name for each in result.conditions for name in each["inputs"]] == unused
