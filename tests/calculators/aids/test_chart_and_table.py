"""A chart and a table say what the single check says."""

import random
import re
from itertools import pairwise
from xml.etree import ElementTree

import pytest

import calc
from calc.codes.registry import CODES
from calc.core.errors import InputError
from calc.design.families import LOCAL_FAMILIES, sections_of

SVG = "{http://www.w3.org/2000/svg}"
WF = {"family": "WF", "grade": "BJ 37"}
THIN_PIPE = "Pipe(D=1000 mm, t=2 mm)"


def lengths_for(axis, name, Lc):
    if axis == "both" or name.startswith("L"):
        return {"L": Lc}
    return {"Lx": Lc, "Ly": 0} if axis == "x" else {"Lx": 0, "Ly": Lc}


def traces(root):
    return {each.find(f"{SVG}text").text: each for each in root.iter(f"{SVG}g") if each.get("class") == "kb-trace"}


@pytest.mark.slow
@pytest.mark.parametrize("axis", ["both", "x", "y"])
@pytest.mark.parametrize("code", CODES)
def test_table_and_chart_agree_with_the_single_check(code, axis):
    draw = random.Random(code + axis)
    names = [draw.choice(sections_of(family, False)).name for family in (*LOCAL_FAMILIES, "W14", "HSS")]
    names = list(dict.fromkeys([*names, "WF 600x200x11x17"]))
    shared = {
        "code": code,
        "method": draw.choice(CODES[code].methods),
        "grade": draw.choice(["SS400", "BJ 55", "A500"]),
    }
    nominal = "lrfd" in CODES[code].methods and draw.random() < 0.5
    aid = {**shared, "sections": names, "axis": axis, "strength": "nominal" if nominal else None}

    def single(name, Lc):
        results = calc.run("compression", **shared, section=name, **lengths_for(axis, name, Lc)).results
        return results["Pn" if nominal else "capacity"], results["slenderness"]

    table = calc.run("design-table", **aid)
    for rows in table.to_dict()["tables"].values():
        for row in draw.sample([row for row in rows if not isinstance(row["Lc"], str)], 2):
            Lc = row.pop("Lc")
            for name, cell in row.items():
                value, slenderness = single(name, Lc)
                assert cell == (pytest.approx(value, rel=1e-12) if slenderness <= 200 else None), (name, Lc)

    drawn = calc.run("design-chart", **aid).figures()[0].traces
    for trace in drawn:
        assert single(trace.name.rstrip("†"), trace.end) == pytest.approx((trace.at(trace.end), 200))
    for name in set(names) - {trace.name.rstrip("†") for trace in drawn}:
        assert any(name in warning for warning in table.warnings)
        with pytest.raises(InputError):
            single(name, 0)


@pytest.mark.parametrize(("lang", "units", "metre", "force"), [("en", "si", 1000, 1000), ("id", "mks", 10, 9806.65)])
def test_readings_are_the_single_check_rounded_down(lang, units, metre, force):
    name = "WF 400x200x8x13"
    found = calc.run("design-chart", lang=lang, units=units, sections=name, grade="BJ 55", L=3330.0)
    trace = traces(ElementTree.fromstring(found.to_svg()))[f"{name}†"]
    xs, ys = ([float(each.replace(",", ".")) for each in trace.get(f"data-{axis}").split()] for axis in "xy")
    assert xs[int(trace.get("data-start"))] * metre == pytest.approx(3330)
    for x, y in zip(xs[:-1], ys[:-1], strict=True):
        exact = calc.run("compression", section=name, grade="BJ 55", L=x * metre).results["capacity"]
        assert 0.99 * exact < y * force <= exact


@pytest.mark.parametrize("layout", ["panels", "single"])
@pytest.mark.parametrize("scale", ["linear", "log"])
def test_every_wf_is_named_and_no_names_overlap(layout, scale):
    root = ElementTree.fromstring(calc.run("design-chart", **WF, sold_only="no", layout=layout, scale=scale).to_svg())
    assert {name.rstrip("†") for name in traces(root)} == {entry.name for entry in sections_of("WF", False)}
    for panel in root.findall(f"{SVG}svg"):
        heights = [float(trace.find(f"{SVG}text").get("y")) for trace in traces(panel).values()]
        assert all(lower - upper >= float(panel.get("font-size")) for upper, lower in pairwise(heights))
        assert 0 < heights[0] <= heights[-1] < float(panel.get("height"))


@pytest.mark.parametrize("axis", ["both", "x", "y"])
def test_each_row_under_the_chart_opens_the_check_that_gives_it(axis):
    sections = "H 200x200; Tube 100x100x3.2; I(d=300 mm, bf=300 mm, tw=10 mm, tf=15 mm)"
    found = calc.run(
        "design-chart", sections=sections, grade="SS400", L="3 m", K=1.2, P="500 kN", axis=axis, wall="full"
    )
    for row in found.outcome.tables[0].rows:
        results = calc.run(row.handover.calculator, **row.handover.inputs).results
        assert row.cells[2:] == pytest.approx((results["capacity"], results["ratio"]))


def test_a_nominal_chart_does_not_make_a_section_carry_more():
    column = {"grade": "BJ 37", "L": "4 m"}
    capacity = calc.run("compression", section="H 200x200", **column).results["capacity"]
    for share, carrying in ((1, 1), (1.0001, 0)):
        found = calc.run("design-chart", sections="H 200x200", strength="nominal", P=share * capacity, **column)
        assert found.results["carrying"] == carrying
        assert found.verdict is None
        assert any("nominal" in warning for warning in found.warnings)


def test_a_section_beyond_200_carries_nothing():
    assert calc.run("design-chart", sections="WF 100x50", grade="BJ 37", L="3 m", P="1 kN").results["carrying"] == 0


@pytest.mark.parametrize(("name", "saved"), [("design-chart", "to_svg"), ("design-table", "to_text")])
def test_a_refused_section_is_named(name, saved):
    found = calc.run(name, sections=f"H 200x200; {THIN_PIPE}", grade="BJ 37")
    assert (found.results["count"], found.results["refused"]) == (1, 1)
    assert any("D=1000" in warning for warning in found.warnings)
    assert "D=1000" in getattr(found, saved)()
    with pytest.raises(InputError, match="D=1000"):
        calc.run(name, sections=THIN_PIPE, grade="BJ 37")


@pytest.mark.independent
@pytest.mark.parametrize(
    ("code", "limit"),
    [("sni1729-2020", 1.49**2 * 200_000), ("sni1729-2015", 1.49**2 * 200_000), ("sni1729-2002", 665**2)],
)
def test_the_slender_mark_appears_at_the_limit_of_the_web(code, limit):
    web = (400 - 2 * (13 + 16)) / 8
    for share, mark in ((0.999, ""), (1.001, "†")):
        found = calc.run("design-table", code=code, sections="WF 400x200x8x13", Fy=share * limit / web**2)
        assert found.to_csv().startswith(f"KL (m),WF 400x200x8x13{mark} (kN)")


def test_both_layouts_hold_the_same_figures():
    given = {"sections": "H 300x300", "grade": "BJ 37", "lengths": "4 m; 16 m"}
    (across,) = calc.run("design-table", **given).to_dict()["tables"].values()
    ((down,),) = calc.run("design-table", **given, layout="list").to_dict()["tables"].values()
    by_row = {row["Lc"]: row["WF 300x300x10x15"] for row in across}
    assert (down["4000"], down["16000"], down["rx_ry"]) == (by_row[4000], None, by_row["rx/ry"])
    assert down["rx_ry"] == pytest.approx(13.1 / 7.51, rel=0.005)


@pytest.mark.parametrize(
    ("inputs", "field"),
    [
        ({"grade": "BJ 37"}, "family"),
        ({"family": "WF"}, "grade"),
        ({"sections": "H 200x200; nothing", "grade": "BJ 37"}, "sections"),
        ({"sections": ";", "grade": "BJ 37"}, "sections"),
        ({**WF, "step": "50 mm", "axis": "x"}, "step"),
        ({**WF, "code": "ppbbg-1987", "method": "lrfd"}, "method"),
    ],
)
def test_bad_input_names_its_field(inputs, field):
    with pytest.raises(InputError) as refusal:
        calc.run("design-table", **inputs)
    assert refusal.value.field == field


@pytest.mark.parametrize(("count", "step"), [(50, "0.5"), (51, "1")])
def test_a_chart_of_many_sections_is_read_at_longer_steps_and_still_at_the_marked_length(count, step):
    others = [entry.name for entry in sections_of("W", False)[: count - 1]]
    chart = calc.run("design-chart", sections="; ".join(["WF 200x200x8x12", *others]), grade="BJ 37", L="3.3 m")
    stations = re.search(r'data-x="([^"]*)"(?:(?!data-x).)*?>WF 200x200x8x12<', chart.to_svg())[1].split()
    assert stations[:2] == ["0", step]
    assert "3.3" in stations
