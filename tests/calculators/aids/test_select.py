"""`select` against every candidate checked one by one."""

import random

import pytest

import calc
from calc.codes.registry import CODES
from calc.core.errors import InputError, NotCovered
from calc.design.families import sections_of

COLUMN = {"grade": "BJ 37", "L": "4 m", "P": "1000 kN"}
BENT = COLUMN | {"frame": "braced", "Mx1": "-60 kN·m", "Mx2": "120 kN·m", "My2": "10 kN·m", "My1": "0 kN·m"}
ANGLE = {"grade": "SS400", "L": "2 m", "P": "60 kN"}
CASES = {
    "thick SS400": ("H", "compression", {"grade": "SS400", "L": "3 m", "P": "4400 kN"}),
    "design wall": ("Pipe", "compression", {"grade": "A500", "L": "3 m", "P": "300 kN"}),
    "full wall": ("Tube", "compression", {"grade": "BJ 37", "L": "3 m", "P": "300 kN", "wall": "full"}),
    "one leg": ("L", "compression", ANGLE | {"connected_leg": "long", "truss": "space"}),
    "short leg": ("AISC-L", "compression", ANGLE | {"connected_leg": "short", "code": "aisc360-22"}),
    "centroid": ("L", "compression", ANGLE | {"code": "sni1729-2002"}),
    "too slender": ("WF", "compression", COLUMN | {"P": "5 kN", "L": "8 m", "code": "ppbbg-1987"}),
    "secondary": ("Pipe", "compression", COLUMN | {"P": "17 kN", "code": "aisc-asd-1989", "secondary": "yes"}),
    "all W": ("W", "beam-column", BENT | {"method": "asd"}),
    "sway": ("H", "beam-column", BENT | {"frame": "sway", "K": 1.4, "B2x": 1.2, "B2y": 1.1, "P_lt": "90 kN"}),
    "sway, no storey": ("H", "beam-column", BENT | {"frame": "sway", "K": 2}),
    "too much sway": ("H", "beam-column", BENT | {"frame": "sway", "K": 1.4, "B2x": 1.51, "B2y": 1.1}),
    "direct": ("H", "beam-column", BENT | {"frame": "sway", "stability": "direct", "B2x": 1.51, "B2y": 1.1}),
    "tension": ("WF", "beam-column", {"grade": "BJ 41", "L": "6 m", "T": "500 kN", "Mx": "5 kN·m"}),
    "shear": ("UNP", "beam-column", {"grade": "BJ 37", "L": "1 m", "V": "200 kN", "code": "sni1729-2002"}),
    "none as a column": ("WF", "compression", COLUMN | {"P": "9000 kN"}),
    "all too slender": ("WF", "beam-column", BENT | {"P": "5 kN", "L": "25 m", "code": "aisc-lrfd-1993"}),
    "slender but allowed": ("WF", "compression", COLUMN | {"P": "5 kN", "L": "8 m"}),
    "none when bent": ("W12", "beam-column", BENT | {"Mx2": "3000 kN·m"}),
}


def one_by_one(family, calculator, inputs):
    """Each candidate's mass, ratio, name and verdict, lightest first; and the names of those refused."""
    checked, refused = [], []
    for entry in sections_of(family, sold_only=True):
        try:
            found = calc.run(calculator, section=entry.name, **inputs)
        except NotCovered:
            refused.append(entry.name)
        else:
            checked.append((entry.section.mass, found.results["ratio"], entry.name, found.verdict))
    return sorted(checked, key=lambda row: row[:2]), refused


def assert_agrees(family, calculator, inputs):
    checked, _ = one_by_one(family, calculator, inputs)
    passing = [row for row in checked if row[3] == "pass"]
    expected = passing[:5] or [min(checked, key=lambda row: row[1])]
    found = calc.run("select", family=family, **inputs)
    rows = found.outcome.tables[0].rows
    assert [(row.cells[1], row.cells[2], row.cells[0]) for row in rows] == [row[:3] for row in expected]
    assert found.verdict == ("pass" if passing else "fail")
    assert found.results.get("section") == (passing[0][2] if passing else None)
    for row in rows:
        opened = calc.run(row.handover.calculator, **row.handover.inputs)
        assert (opened.calculator, opened.results["ratio"]) == (calculator, row.cells[2])
        assert opened.results["governing"] == row.cells[3].key


@pytest.mark.slow
@pytest.mark.parametrize("name", CASES)
def test_it_agrees_with_checking_every_candidate(name):
    assert_agrees(*CASES[name])


@pytest.mark.slow
@pytest.mark.parametrize("code", CODES)
def test_it_agrees_for_random_beam_columns(code):
    rng = random.Random(code)
    for family in ("WF", rng.choice(["W10", "KC", "Tube"])):
        size = 1 / 8 if family == "Tube" else 1
        loads = {"P": size * rng.uniform(1e5, 2e6), "Mx1": size * rng.uniform(-1e8, 1e8), "Mx2": size * 1e8}
        member = {"code": code, "method": rng.choice(CODES[code].methods), "grade": "SS400", "frame": "braced"}
        assert_agrees(family, "beam-column", member | loads | {"Lx": rng.uniform(2e3, 7e3), "Ly": 3e3})


def test_when_none_passes_it_says_how_far_the_best_falls_short():
    capacity = calc.run("compression", section="W8X67", grade="A992", L="4 m").results["capacity"]
    found = calc.run("select", family="W8", grade="A992", L="4 m", P=1.25 * capacity)
    assert (found.verdict, found.results["nearest"]) == ("fail", "W8X67")
    assert "25% above the limit" in found.warnings[1]


def test_no_section_saves_an_unstable_storey():
    storey = {"frame": "sway", "frame_y": "braced", "Kx": 1.5, "P_story": "9000 kN", "Pe_story_x": "8000 kN"}
    found = calc.run("select", family="W8", **BENT | storey)
    assert (found.verdict, found.results["nearest"], found.results["governing"]) == ("fail", "W8X67", "instability")


def test_refused_candidates_are_counted_and_named():
    family, calculator, inputs = CASES["short leg"]
    _, refused = one_by_one(family, calculator, inputs | {"P": "300 kN", "L": "1 m"})
    found = calc.run("select", family=family, **inputs | {"P": "300 kN", "L": "1 m"}, count=50)
    heaviest = found.outcome.tables[0].rows[-1].cells[1]
    masses = {entry.name: entry.section.mass for entry in sections_of(family, sold_only=True)}
    lighter = sorted((name for name in refused if masses[name] <= heaviest), key=masses.get)
    assert found.results["refused"] == len(lighter) > 0
    assert any(f": {len(lighter)} ({lighter[0]}" in warning for warning in found.warnings)


def test_limits_on_size_and_supply():
    def rows(**inputs):
        return calc.run("select", family="WF", count=50, **COLUMN, **inputs).to_dict()["tables"]["sections"]

    every = rows()
    assert rows(max_depth="0.3 m", max_width=250) == [
        row for row in every if row["depth"] <= 300 and row["width"] <= 250
    ]
    sold = {entry.name for entry in sections_of("WF", sold_only=True)}
    assert {row["section"] for row in every} <= sold
    assert {row["section"] for row in rows(sold_only="no")} - sold


@pytest.mark.parametrize(
    ("inputs", "field"),
    [
        (COLUMN | {"P": None}, "P"),
        (COLUMN | {"grade": None}, "grade"),
        (COLUMN | {"max_depth": "20 mm"}, "max_depth"),
        (COLUMN | {"max_depth": "300 mm", "max_width": "20 mm"}, "max_width"),
        (COLUMN | {"family": "Z"}, "family"),
        (BENT | {"family": "L"}, "family"),
        (BENT | {"frame": None, "K": 2}, "frame"),
        (ANGLE | {"family": "L", "connected_leg": "long", "code": "ppbbg-1987"}, "connected_leg"),
    ],
)
def test_refusals_name_their_field(inputs, field):
    with pytest.raises(InputError) as refusal:
        calc.run("select", **inputs)
    assert refusal.value.field == field


@pytest.mark.parametrize("case", CASES)
def test_a_single_check_hands_on_the_selection_that_it_belongs_to(case):
    family, calculator, inputs = CASES[case]
    direct = calc.run("select", family=family, **inputs)
    section = direct.results.get("section") or direct.results["nearest"]
    (link,) = calc.run(calculator, section=section, **inputs).outcome.handovers
    # The wider family is offered, which can only find a lighter one.
    assert link.inputs["family"] == {"H": "WF", "W12": "W"}.get(family, family)
    assert calc.run(link.calculator, **link.inputs | {"family": family}).results == pytest.approx(direct.results)


def test_no_selection_is_offered_without_a_load_or_a_family():
    assert not calc.run("compression", section="W14X90", grade="A992", L="4 m").outcome.handovers
    assert not calc.run("compression", section="I(d=400 mm, bf=300 mm, tw=9 mm, tf=17 mm)", **COLUMN).outcome.handovers


def test_a_size_that_is_not_sold_is_among_its_own_candidates():
    unsold = next(entry for entry in sections_of("WF", False) if not entry.sold_in_indonesia)
    (link,) = calc.run("compression", section=unsold.name, **COLUMN).outcome.handovers
    assert link.inputs["sold_only"] == "no"
