"""The limits, refusals and invariants of the composite calculator."""

import random
from dataclasses import replace
from math import sqrt

import pytest
from pytest import approx

import calc
from calc.core.errors import InputError, NotCovered
from calc.core.text import Style
from tests.report.test_substitution import assert_working_is_true

MODIFIED = ["sni1729-2002", "aisc-lrfd-1993"]
CODES = ["sni1729-2020", "sni1729-2015", "aisc360-22", "aisc360-16", "aisc360-10", "aisc360-05", *MODIFIED]
BARS = {"bars": 4, "bar_diameter": 22, "bar_cover": 65, "Fyr": 370, "tie_diameter": 10, "tie_spacing": 200}
ENCASED = {"section": "WF 300x300x10x15", "Fy": 240, "b": 520, "h": 520, "fc": 30, "L": 4000, "P": 1e6, **BARS}
FILLED = {"section": "box(d=400 mm, b=300 mm, t=12 mm)", "Fy": 240, "fc": 30, "L": 4000, "P": 1e6}
LARGE_BARS = {"section": "WF 125x125x6.5x9", "bars": 12, "bar_cover": 80, "tie_diameter": 13}
PIPE = FILLED | {"section": "pipe(D=400 mm, t=10 mm)"}
THESIS = {"section": "W14X61", "Fy": "36 ksi", "b": "18 in", "h": "18 in", "fc": "3.5 ksi", "L": "12 ft", "P": "9 kip"}


def run(column, **changes):
    return calc.run("composite", **column | changes)


@pytest.mark.independent
@pytest.mark.parametrize(
    ("code", "others", "name", "passes", "fails", "words"),
    [
        ("sni1729-2020", {"bar_diameter": None}, "bar_area", 270.4, 270, "Ratio of the longitudinal"),
        ("sni1729-2020", LARGE_BARS, "bar_diameter", 47.8, 48, "allowed"),
        ("sni1729-2020", {"b": 800, "h": 800, "bars": 44}, "bar_diameter", 20.8, 21, "between the bars"),
        ("sni1729-2020", {}, "bar_cover", 61, 60.9, "Clear cover"),
        ("sni1729-2020", {}, "bar_cover", 75, 76, "bars to the steel"),
        ("sni1729-2020", {}, "tie_diameter", 10, 9.8, "Diameter of the ties"),
        ("sni1729-2020", {}, "tie_spacing", 260, 261, "Spacing"),
        ("sni1729-2020", {"b": 900, "h": 900, "bars": 12}, "tie_spacing", 300, 301, "Spacing"),
        ("sni1729-2020", {"b": 900, "h": 900, "bars": 12, "tie_diameter": 13}, "tie_spacing", 352, 353, "Spacing"),
        ("aisc360-22", {"b": 700, "h": 700, "bars": 8, "tie_diameter": "0.375 in"}, "tie_spacing", "12 in", 306, "Spa"),
        ("aisc360-05", {"tie_diameter": None}, "tie_area", 45.72, 45.6, "Area of one tie"),
        ("sni1729-2002", {}, "tie_spacing", 346, 347, "Spacing"),
        ("sni1729-2002", {"tie_diameter": None}, "tie_area", 36, 35.9, "Area of one tie"),
        ("sni1729-2002", {"bar_diameter": None}, "bar_area", 70.2, 70, "Area of one bar"),
        ("sni1729-2002", {"b": 600, "bar_cover": 70}, "h", 400, 399, "Clear cover"),
        ("sni1729-2002", {"P": 1}, "L", 31_100, 31_300, "above 200"),
        ("aisc-lrfd-1993", {}, "bars", 4, 0, "no longitudinal bars"),
    ],
)
def test_both_sides_of_each_detailing_limit(code, others, name, passes, fails, words):
    column = ENCASED | others | {"code": code}
    assert run(column, **{name: passes}).verdict == "pass"
    broken = run(column, **{name: fails})
    assert broken.verdict == "fail"
    assert any(words in warning for warning in broken.warnings)


def test_ties_exactly_on_their_limit_in_inches():
    bars = {"bars": 4, "bar_area": "0.79 in2", "bar_cover": "2.375 in", "Fyr": "55 ksi"}
    assert run(THESIS, code="aisc-lrfd-1993", **bars, tie_area="0.11 in2", tie_spacing="12 in").verdict == "pass"


@pytest.mark.parametrize("code", CODES)
def test_what_was_not_given_is_listed_as_assumed(code):
    def assumed(column):
        return " ".join(text.render(Style()) for text in run(column, code=code).assumptions)

    phrases = ("No bars were given", "size of the ties", "spacing of the ties")
    assert all(phrase in assumed(THESIS) for phrase in phrases)
    assert not any(phrase in assumed(ENCASED) for phrase in phrases)


def wall(ratio):
    return f"box(d={10 * (ratio + 2)} mm, b=300 mm, t=10 mm)"


def pipe(ratio):
    return f"pipe(D={5 * ratio} mm, t=5 mm)"


S = sqrt(200_000 / 240)


@pytest.mark.parametrize(
    ("column", "code", "name", "covered", "refused", "field"),
    [
        (ENCASED, "sni1729-2020", "fc", 21, 20.9, "fc"),
        (ENCASED, "sni1729-2020", "fc", 69, 70, "fc"),
        (ENCASED | {"wc": 1800}, "sni1729-2020", "fc", 41, 42, "fc"),
        (ENCASED, "aisc360-16", "fc", "3 ksi", "2.9 ksi", "fc"),
        (ENCASED, "aisc-lrfd-1993", "fc", "8 ksi", "8.1 ksi", "fc"),
        (ENCASED | {"wc": 1800}, "sni1729-2002", "fc", 28, 27, "fc"),
        (ENCASED, "sni1729-2002", "b", 575, 577, "section"),
        (ENCASED, "sni1729-2020", "b", 2300, 2310, "section"),
        (FILLED, "aisc360-22", "Fy", 525, 530, "Fy"),
        (FILLED, "sni1729-2020", "section", wall(4.99 * S), wall(5.01 * S), "section"),
        (FILLED, "sni1729-2020", "section", pipe(0.309 * S**2), pipe(0.311 * S**2), "section"),
        (FILLED, "aisc360-05", "section", wall(2.25 * S), wall(2.27 * S), "section"),
        (FILLED, "sni1729-2002", "section", wall(47.9), wall(48.1), "section"),
        (FILLED, "sni1729-2002", "section", pipe(81.5), pipe(81.8), "section"),
        (FILLED, None, "code", "aisc-lrfd-1993", "aisc-asd-1989", "code"),
        (FILLED, None, "code", "sni1729-2002", "ppbbg-1987", "code"),
        (ENCASED, None, "kind", "encased", "filled", "kind"),
        (ENCASED, None, "section", "WF 250x250x9x14", "L 100x100x10", "section"),
    ],
)
def test_both_sides_of_each_refusal(column, code, name, covered, refused, field):
    column = column | {"code": code}
    assert run(column, **{name: covered}).results["capacity"] > 0
    with pytest.raises(NotCovered) as refusal:
        run(column, **{name: refused})
    assert refusal.value.field == field


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"b": 300}, "b"),
        ({"h": None}, "h"),
        ({"bars": 5}, "bars"),
        ({"bars": 2}, "bars"),
        ({"bars": 60, "bar_diameter": 32}, "bars"),
        ({"bars_top": 3}, "bars_top"),
        ({"bar_diameter": None}, "bar_diameter"),
        ({"bar_cover": 10}, "bar_cover"),
        ({"bar_cover": 115}, "bar_cover"),
        ({"bar_cover": 300}, "bar_cover"),
        ({"Fyr": None}, "Fyr"),
        ({"P": -1}, "P"),
    ],
)
def test_a_column_that_cannot_be_built_names_its_field(changes, field):
    with pytest.raises(InputError) as error:
        run(ENCASED, **changes)
    assert error.value.field == field


@pytest.mark.parametrize(
    ("code", "name", "limit"),
    [
        ("sni1729-2002", "Fy", 380),
        ("sni1729-2002", "Fyr", 380),
        ("sni1729-2020", "Fy", 525),
        ("sni1729-2015", "Fyr", 525),
    ],
)
def test_a_yield_stress_counts_only_up_to_the_limit(code, name, limit):
    at_limit, above = (run(ENCASED, code=code, **{name: stress}) for stress in (limit, 600))
    assert all(above.results[key] == at_limit.results[key] for key in ("capacity", "capacity_Mx"))
    assert [any(f"{name} is taken as" in text for text in found.warnings) for found in (at_limit, above)] == [0, 1]


def test_a_catalogue_tube_has_its_design_wall():
    sold, thinned = "tube(d=200 mm, b=200 mm, t=6 mm)", "tube(d=200 mm, b=200 mm, t=5.58 mm)"
    assert run(FILLED, section=sold, wall="reduced").results == approx(run(FILLED, section=thinned).results)


def loaded_columns(code):
    chance = random.Random(code)
    for column in (ENCASED, FILLED, PIPE):
        ends = {name: chance.uniform(-8e7, 8e7) for name in ("Mx1", "Mx2", "My1", "My2")}
        yield (
            column
            | ends
            | {"code": code, "frame": "braced", "L": chance.uniform(2e3, 9e3), "P": chance.uniform(1e5, 3e6)}
        )


@pytest.mark.slow
@pytest.mark.parametrize("code", CODES)
def test_swapping_the_ends_or_reversing_the_signs_changes_nothing(code):
    for column in loaded_columns(code):
        swapped = {f"M{axis}{end}": column[f"M{axis}{3 - end}"] for axis in "xy" for end in (1, 2)}
        reversed_signs = {name: -column[name] for name in swapped}
        assert run(column).results == run(column, **swapped).results == run(column, **reversed_signs).results


@pytest.mark.slow
@pytest.mark.parametrize("code", CODES)
def test_more_load_never_lowers_the_ratio(code):
    """Except where the code itself does so: H1-1 steps at 0.2, and the older codes' Mn grows with P up to 0.3."""
    for column in loaded_columns(code):
        capacity = run(column).results["capacity"]
        for shares in [(0.3, 0.6, 1.1, 40)] if code in MODIFIED else [(0, 0.1, 0.199), (0.201, 0.6, 1.1, 40)]:
            ratios = [run(column, P=share * capacity).results["ratio"] for share in shares]
            assert ratios == sorted(ratios)
        more = {name: 1.2 * column[name] for name in ("Mx1", "Mx2")}
        assert run(column, **more).results["ratio"] > run(column).results["ratio"]


@pytest.mark.parametrize("code", CODES)
def test_zero_moment_gives_the_axial_verdict(code):
    capacity = run(ENCASED, code=code).results["capacity"]
    for share, verdict in ((0.1, "pass"), (0.999, "pass"), (1.001, "fail")):
        found = run(ENCASED, code=code, P=share * capacity, Mx=0)
        assert (found.results["ratio"], found.verdict) == (approx(share), verdict)


@pytest.mark.parametrize("code", CODES)
def test_the_unit_system_changes_no_result(code):
    typed = {"b": "52 cm", "h": f"{520 / 25.4} in", "fc": f"{30 / 0.0980665} kgf/cm2", "P": f"{1e6 / 9806.65} tf"}
    expected = run(ENCASED, code=code, wc=2400, Mx=1e8).results
    assert run(ENCASED, code=code, **typed, wc="149.8271 pcf", Mx="100 kN*m", units="us").results == approx(expected)


@pytest.mark.parametrize("code", CODES)
def test_a_load_above_the_euler_load_is_unstable(code):
    found = run(FILLED, code=code, L=20_000, P=3e6, Mx=1e6, frame="braced")
    assert (found.verdict, found.results["governing"]) == ("fail", "instability")


@pytest.mark.parametrize(
    "column",
    [
        ENCASED | {"code": "sni1729-2002", "Fyr": 420, "My": 1e8, "L": 25_000, "P": 1e5},
        ENCASED | {"code": "aisc360-10", "anchors": "no", "method": "asd", "Mx": 1e8, "frame": "sway", "K": 1.4},
        FILLED | BARS | {"code": "aisc-lrfd-1993", "Mx": 1e8},
        FILLED | BARS | {"code": "aisc360-22", "section": wall(4 * S), "L": 0},
        FILLED | {"section": pipe(0.25 * S**2), "L": 90_000},
        FILLED | {"section": "box(d=200 mm, b=200 mm, t=25 mm)"},
    ],
)
def test_the_working_of_each_branch_is_true(column):
    assert assert_working_is_true(run(column))


def test_the_section_and_the_interaction_diagram_are_drawn():
    found = run(ENCASED, Mx=1e8, frame="braced")
    drawing, diagram = found.figures()
    assert [region.role for region in drawing.regions] == ["concrete", "steel", "tie", "highlight"]
    moment, force = found.results["Mrx"] / found.results["capacity_Mx"], 1e6 / found.results["capacity"]
    assert diagram.marks[0].at == approx((moment, force))
    assert 'class="kb-concrete"' in replace(found, style=Style("id", "mks")).to_html()
