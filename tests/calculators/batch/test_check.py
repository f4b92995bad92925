"""A batch says what the single checks say, under every code."""

import random

import pytest

import calc
from calc.calculators.batch import check_batch
from calc.core.errors import InputError
from calc.design.families import sections_of
from calc.sections import find_section
from tests.schedule.files import MEMBER, SECTION, case, etabs, stations, text

CODES = [
    *("sni1729-2020", "sni1729-2015", "sni1729-2002", "ppbbg-1987", "aisc-lrfd-1993", "aisc-asd-1989"),
    *("aisc360-22", "aisc360-16", "aisc360-10", "aisc360-05"),
]
DEFAULTS = {
    "braced": {},
    "sway": {"frame": "sway", "K": "1.4", "B2x": "1.15", "B2y": "1.1"},
    "second order": {"analysis": "second-order", "frame": "sway", "K": "1.2"},
    "braced between": {"Ly": "2 m", "Cmx": "0.9"},
    "own Cb": {"Cb": "1.2", "frame": "sway", "frame_y": "braced", "Kx": "1.3", "B2x": "1.2"},
}
SECTIONS = ["WF 200x200x8x12", SECTION, "WF 400x200x8x13"]


def run(inputs):
    result = calc.run("beam-column", **inputs)
    return result.verdict, result.results["ratio"]


def about(outcome):
    verdict, ratio = outcome
    return verdict, None if ratio is None else pytest.approx(ratio, rel=1e-9)


def severity(outcome):
    verdict, ratio = outcome
    return verdict == "fail", -1 if ratio is None else ratio


def passes(section, loads):
    try:
        return all(run(load | {"section": section})[0] == "pass" for load in loads)
    except InputError:
        return False


def random_load(chance):
    load = {chance.choice("PPPT"): f"{chance.uniform(0, 600):.1f} kN"}
    for axis, most in (("x", 50), ("y", 12)):
        for end in chance.choice([[], [""], ["1", "2"], ["1", "2"]]):
            load[f"M{axis}{end}"] = f"{chance.uniform(-most, most):.1f} kN*m"
    return load | {name: f"{chance.uniform(-150, 150):.1f} kN" for name in ("V", "Vy") if chance.random() < 0.3}


def schedule(members):
    names = ["section", "L", "Ly", "P", "T", "Mx", "Mx1", "Mx2", "My", "My1", "My2", "V", "Vy"]
    rows = [[key, place, *map(load.get, names)] for key, loads in members.items() for place, load in enumerate(loads)]
    return text([["id", "case", *names], *rows])


def random_members(chance, count, defaults):
    """A row's own L would set aside a default Ly, so the row repeats it."""
    own = {name: defaults[name] for name in defaults.keys() & {"Ly"}}
    shapes = [{"section": chance.choice(SECTIONS), "L": f"{chance.uniform(2.5, 6):.2f} m", **own} for _ in range(count)]
    return {f"K{place}": [shape | random_load(chance) for _ in range(4)] for place, shape in enumerate(shapes)}


@pytest.mark.slow
@pytest.mark.parametrize("frame", DEFAULTS)
@pytest.mark.parametrize("code", CODES)
def test_a_schedule_gives_each_member_its_worst_single_check(code, frame):
    defaults = {"code": code, "grade": "BJ 37", **DEFAULTS[frame]}
    members = random_members(random.Random(code + frame), 3, defaults)
    batch = check_batch(schedule(members), defaults | {"lightest": "no"})
    assert batch.problems == []
    for key, loads in members.items():
        member, outcomes = batch.by_id[key], [run(defaults | load) for load in loads]
        expected = about(max(outcomes, key=severity))
        assert (member.verdict, member.ratio) == expected
        assert outcomes[int(member.combination)] == expected
        assert run(member.worst.inputs) == expected


@pytest.mark.slow
@pytest.mark.parametrize("frame", DEFAULTS)
@pytest.mark.parametrize("code", CODES)
def test_an_export_gives_the_single_check_of_its_end_moments(code, frame):
    chance, defaults = random.Random(code + frame), {**MEMBER, "code": code, **DEFAULTS[frame]}
    forces = [[round(chance.uniform(*span), 1) for span in ((-400, 1200), (-90, 90), (-90, 90))] for _ in range(6)]
    rows = etabs(*(case(f"U{at}", stations(-P, *ends), label=f"C{at % 3}") for at, (P, *ends) in enumerate(forces)))
    batch = check_batch(text(rows), defaults | {"lightest": "no"})
    outcomes = [
        run(defaults | {"P" if P > 0 else "T": f"{abs(P)} kN", "Mx1": f"{start} kN*m", "Mx2": f"{end} kN*m"})
        for P, start, end in forces
    ]
    assert batch.problems == []
    for place in range(3):
        member = batch.by_id[f"Story1/C{place}"]
        assert run(member.worst.inputs) == about((member.verdict, member.ratio))
        assert (member.verdict, member.ratio) == about(max(outcomes[place::3], key=severity))


@pytest.mark.slow
@pytest.mark.parametrize("code", CODES)
def test_the_lightest_section_is_the_first_by_mass_to_pass_every_single_check(code):
    chance = random.Random(code)
    defaults = {"code": code, "grade": "BJ 37", **chance.choice(list(DEFAULTS.values()))}
    members = random_members(chance, 2, defaults)
    batch = check_batch(schedule(members), defaults)
    candidates = sorted((entry.section for entry in sections_of("WF", sold_only=True)), key=lambda each: each.mass)
    for key, loads in members.items():
        given = [defaults | load for load in loads]
        assert batch.by_id[key].lightest == next((each.name for each in candidates if passes(each.name, given)), None)


def test_no_lightest_section_is_offered_on_some_of_the_loads():
    assert check_batch("id,P\nK1,500\nK1,?\n", MEMBER).members[0].lightest is None


def test_the_mass_counts_each_member_once():
    batch = check_batch("id,L,P\nK1,4,500\nK1,4,600\nK2,3,500\n", MEMBER)
    assert batch.mass == pytest.approx(7 * find_section(SECTION).mass)


def test_progress_rises_from_nothing_to_no_more_than_all():
    shares = []
    check_batch(text(etabs(*(case("U", stations(-9), label=at) for at in range(400)))), MEMBER, progress=shares.append)
    assert shares == sorted(shares) and 0 <= shares[0] < shares[-1] <= 1
