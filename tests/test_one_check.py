"""A member gets the same ratio, verdict, warnings and conditions, however it is reached and whatever came before."""

import json
import random
from collections import Counter

import pytest

import calc
from calc.calculators.aids.select import run as select
from calc.calculators.batch import check_batch
from calc.calculators.batch.output import json_pieces
from calc.checks import Column, check_column
from calc.codes.registry import CODES
from calc.core.text import Style
from calc.design.families import families_of
from calc.mechanics.column import Lengths
from calc.sections import find_section
from calc.sections.catalogue import entry_named
from tests.schedule.files import assignments, case, etabs, text

SECTIONS = ["WF 200x200x8x12", "WF 300x300x10x15", "WF 400x200x8x13", "WF 600x200x11x17", "Tube 200x100x4.5"]
ONLY_AXIAL = ["L 100x100x10", "L5X3X3/8", "UNP 200x75"]
FRAMES = [
    {},
    {},
    {"analysis": "second-order"},
    {"frame": "braced"},
    {"frame": "braced", "Kx": "1.6"},
    {"frame": "sway", "K": "1.3"},
    {"frame": "sway", "Kx": "2.1", "frame_y": "braced"},
    {"frame": "sway", "K": "1", "analysis": "second-order"},
]
FORCES = ("P", "T", "Mx1", "Mx2", "My1", "My2")


def summary(ratio, verdict, warnings, conditions):
    rounded = [(each["text"], each["ratio"] and round(each["ratio"], 8), each["inputs"]) for each in conditions]
    return round(ratio, 8), verdict, sorted(warnings), rounded


def of_result(result):
    return summary(result.results["ratio"], result.verdict, result.warnings, result.conditions)


def in_batch(rows, defaults):
    data = json.loads("".join(json_pieces(check_batch(text(rows), {**defaults, "lightest": "no"}), Style())))
    assert data["problems"] == []
    keys = ("ratio", "verdict", "warnings", "conditions")
    return {each["id"].split("/")[-1]: summary(*(each[key] for key in keys)) for each in data["members"]}


def calculator_for(member):
    return "beam-column" if member.keys() & {"T", "Mx1", "My1", "frame", "analysis"} else "compression"


def near_its_limit(chance, member):
    """Scaled so that many pass narrowly, since only those have conditions."""
    for _ in range(3):
        ratio = calc.run(calculator_for(member), **member).results["ratio"]
        scale = max(chance.uniform(0.8, 1.05) / ratio, 0.3)
        for name in member.keys() & set(FORCES):
            number, unit = member[name].split()
            member[name] = f"{float(number) * scale:.2f} {unit}"
    return member


def random_member(chance, setting):
    """`setting` is what an export can give only as defaults."""
    is_axial = not setting.keys() & {"frame", "analysis"} and chance.random() < 0.5
    member = {**setting, "section": chance.choice(SECTIONS + ONLY_AXIAL * is_axial), "P": "200 kN"}
    member["L"] = f"{chance.uniform(2.2, 3 if member['section'] in ONLY_AXIAL else 6.5):.1f} m"
    if not is_axial:
        if "sway" not in setting.values() and chance.random() < 0.15:
            member["T"] = member.pop("P")
        for axis, most in (("x", 60), ("y", 6))[: chance.choice([1, 1, 2])]:
            member[f"M{axis}1"] = f"{chance.choice([0, chance.uniform(-most, most)]):.2f} kN*m"
            member[f"M{axis}2"] = f"{chance.uniform(0.3, 1) * most:.2f} kN*m"
        if "Ly" in setting and "My1" in member:
            # Alone, the diagram about y is that over Ly. An export does not say where those braces are.
            member["My1"] = member["My2"]
    return near_its_limit(chance, member)


def as_schedule(members, setting):
    names = ["section", "L", *setting, *FORCES]
    return [["id", *names], *([key, *map(member.get, names)] for key, member in members.items())]


def as_export(members):
    cases, sections = [], []
    for place, (key, member) in enumerate(members.items()):
        L, P, T, Mx1, Mx2, My1, My2 = (float(member.get(name, "0").split()[0]) for name in ("L", *FORCES))
        forces = [
            [L * at, T - P, 0, 0, 0, My1 * (1 - at) + My2 * at, Mx1 * (1 - at) + Mx2 * at] for at in (0, 0.25, 0.5, 1)
        ]
        cases.append(case("COMB1", forces, label=key, unique=place))
        sections.append(["Story1", key, place, "Column", L * 1000, member["section"], member["section"]])
    return etabs(*cases) + assignments(*sections)


def by_the_typed_function(member):
    code, (L, P) = CODES[member["code"]], (float(member[name].split()[0]) * 1000 for name in ("L", "P"))
    Ly, Lz = (float(member[name].split()[0]) * 1000 if name in member else L for name in ("Ly", "Lz"))
    column = Column(code, find_section(member["section"]), code.steel(240), Lengths(L, Ly, Lz))
    return summary(*check_column(column, P)[1:])


def by_select(member, monkeypatch):
    section = find_section(member["section"])
    monkeypatch.setattr(select, "_candidates", lambda _: [section])
    family = families_of(entry_named(section.name))[0]
    result = calc.run("select", **{name: given for name, given in member.items() if name != "section"}, family=family)
    own = [each for each in result.warnings if not each.startswith(("No candidate passes", "Its ratio of"))]
    return summary(result.results["ratio"], result.verdict, own, result.conditions)


def shuffled(chance, members):
    return dict(chance.sample(list(members.items()), len(members)))


@pytest.mark.slow
@pytest.mark.parametrize("code", CODES)
def test_random_members_agree_by_every_way_in(code, monkeypatch):
    chance, seen = random.Random(code), Counter()
    for frame in FRAMES:
        braces = chance.choice([{}, {}, {"Ly": "1.1 m"}, {"Ly": "1.1 m", "Lz": "2.2 m"}])
        setting = {"code": code, "Fy": "240 MPa", **frame, **braces}
        members = {f"K{place}": random_member(chance, setting) for place in range(6)}
        alone = {
            key: of_result(calc.run(calculator_for(each), **each)) for key, each in shuffled(chance, members).items()
        }

        assert in_batch(as_schedule(shuffled(chance, members), setting), {}) == alone
        # An export goes to beam-column, which refuses an angle.
        exported = {key: each for key, each in members.items() if not each["section"].startswith("L")}
        assert in_batch(as_export(shuffled(chance, exported)), setting) == {key: alone[key] for key in exported}
        for key, member in shuffled(chance, members).items():
            assert by_select(member, monkeypatch) == alone[key]
            # Its lengths always state the twisting.
            if calculator_for(member) == "compression" and braces.keys() != {"Ly"}:
                assert by_the_typed_function(member) == alone[key]
                seen["typed"] += 1
            seen["conditional" if alone[key][3] else alone[key][1]] += 1
    assert all(seen[each] for each in ("pass", "conditional", "fail", "typed"))
