"""Both sides of each limit on a built-up member, and what the calculator refuses."""

from math import hypot, sqrt

import pytest

from calc.core.errors import InputError
from calc.sections.names import find_section
from tests.checks.built_up.members import run

ANGLE, CHANNEL = find_section("L 100x100x10"), find_section("C12X30")
LIGHT = {"Fy": 240, "P": 10e3}
PAIR = LIGHT | {"section": ANGLE.name, "arrangement": "back-to-back", "ties": "fillers", "gap": 10, "L": 3000}
BOX = LIGHT | {"section": CHANNEL.name, "arrangement": "toe-to-toe", "spacing": 300, "L": 9000}
BATTENED = BOX | {"ties": "battens", "tie_thickness": 10, "tie_width": 250, "tie_spacing": 800}
LACED = BOX | {"ties": "single-lacing", "tie_thickness": 12, "tie_width": 60, "tie_spacing": 160}
TOWER = LACED | {"section": ANGLE.name, "arrangement": "four-angles", "spacing": 400, "L": 6000}
SNI, PPBBG, ASD = ({"code": code} for code in ("sni1729-2002", "ppbbg-1987", "aisc-asd-1989"))
TOWER_SLENDERNESS = 6000 / hypot(ANGLE.rx, 200)
CHANNEL_RX, BAR, SHORT_BAR = sqrt(CHANNEL.Ix / CHANNEL.A), hypot(300, 160), hypot(300, 100)
STOCKY = {"tie_width": 600, "tie_spacing": 100}

# The member, the input that varies, its value at the limit, and whether more of it is safe.
LIMITS = {
    "three quarters": (PAIR, "tie_spacing", 0.75 * ANGLE.rz * 3000 / ANGLE.rx, False),
    "50": (PAIR | SNI | {"L": 4000}, "tie_spacing", 50 * ANGLE.rz, False),
    "1.2, material axis": (BATTENED | PPBBG | {"L": 5000}, "tie_spacing", CHANNEL.rz * 5000 / CHANNEL_RX / 1.2, False),
    "1.2, free axis": (
        BATTENED | SNI | {"Ly": 3000},
        "tie_spacing",
        CHANNEL.rz * 3000 / sqrt(CHANNEL.Iy / CHANNEL.A + 150**2) / sqrt(0.44),
        False,
    ),
    "1.2, no material axis": (
        TOWER | SNI | {"ties": "battens", "tie_width": 300},
        "tie_spacing",
        ANGLE.rz * TOWER_SLENDERNESS / sqrt(0.44),
        False,
    ),
    "laced chord before the member": (TOWER | SNI, "tie_spacing", ANGLE.rz * TOWER_SLENDERNESS / 1.2 / 2, False),
    "lacing stiffness": (
        LACED | SNI | {"L": 3000},
        "tie_width",
        9.8696 * 2 * CHANNEL.A * BAR**3 / (2 * 12 * 160 * 300**2) / (3000 / CHANNEL_RX / 1.2) ** 2,
        True,
    ),
    "three panels": (PAIR | SNI | {"L": 1500, "K": 2}, "tie_spacing", 500, False),
    "three panels, ASD": (PAIR | ASD, "tie_spacing", 1000, False),
    "140": (LACED | {"tie_width": 100}, "tie_thickness", BAR * sqrt(12) / 140, True),
    "200, crossed": (
        LACED | STOCKY | {"ties": "double-lacing"},
        "tie_thickness",
        0.7 * SHORT_BAR * sqrt(12) / 200,
        True,
    ),
    "200, SNI 2002": (LACED | SNI, "tie_thickness", BAR * sqrt(12) / 200, True),
    "batten stiffness": (BATTENED | PPBBG, "tie_width", (10 * CHANNEL.Iy * 300 / 800 * 6 / 10) ** (1 / 3), True),
    "cover plate": (BOX | {"ties": "perforated-plates"}, "tie_thickness", 300 / (1.4 * sqrt(200_000 / 240)), True),
    "cover plate, SNI 2002": (BOX | SNI | {"ties": "perforated-plates"}, "tie_thickness", 300 * sqrt(240) / 830, True),
    "cover plate, ASD": (BOX | ASD | {"ties": "perforated-plates"}, "tie_thickness", 300 * sqrt(34.809) / 317, True),
    "tie plate length": (LACED | {"end_plate_thickness": 8}, "end_plate_length", 300, True),
    "tie plate thickness": (LACED | {"end_plate_length": 320}, "end_plate_thickness", 300 / 50, True),
}


@pytest.mark.independent
@pytest.mark.parametrize("limit", LIMITS)
def test_both_sides_of_a_limit(limit):
    member, name, value, more_is_safe = LIMITS[limit]
    verdicts = [run(member | {name: value * factor}).verdict for factor in (0.998, 1.002)]
    assert verdicts == (["fail", "pass"] if more_is_safe else ["pass", "fail"])


@pytest.mark.independent
def test_firm_connectors_cost_nothing_up_to_40():
    member = PAIR | {"connectors": "welded", "Lx": 1000}
    below, above = (run(member | {"tie_spacing": ratio * ANGLE.rz}).results for ratio in (39.99, 40.01))
    assert below["slenderness"] == pytest.approx(3000 / below["ry"])
    assert above["slenderness"] == pytest.approx(hypot(3000 / above["ry"], 0.5 * 40.01))


def test_the_least_number_of_panels_is_taken_with_a_warning_and_is_the_least():
    found = run(PAIR | {"L": 5000} | SNI)
    least = found.results["panels_min"]
    assert any("least number of panels" in warning for warning in found.to_dict()["warnings"])
    assert [run(PAIR | {"L": 5000, "panels": n} | SNI).verdict for n in (least - 1, least)] == ["fail", "pass"]


def test_the_ratio_uses_the_lesser_capacity():
    found = run(BATTENED).results
    assert found["capacity_ties"] < found["capacity"]
    assert [run(BATTENED | {"P": found["capacity_ties"] * k}).verdict for k in (0.999, 1.001)] == ["pass", "fail"]


def test_aisc_lacing_must_carry_2_percent_of_the_strength_whatever_the_load():
    weak = LACED | {"tie_thickness": 9, "tie_width": 20}
    assert [run(weak | code).verdict for code in ({}, ASD)] == ["fail", "pass"]


def test_slender_plates_weaken_the_chord_between_battens():
    member = BATTENED | PPBBG | {"section": "I(d=300 mm, bf=280 mm, tw=8 mm, tf=6 mm)", "arrangement": "side-by-side"}
    found = run(member | {"L": 5000, "tie_width": 400}).results
    # The flanges cap the stress, and the chord's bending comes on top of it.
    assert found["governing"] == "chord"
    assert found["capacity_ties"] < found["A"] * 100 * 3267 / (140 / 6) ** 2 * 0.0980665


@pytest.mark.parametrize(
    ("member", "field"),
    [
        (PAIR | {"gap": 51}, "ties"),
        (PAIR | {"gap": None}, "gap"),
        (PAIR | {"spacing": 70}, "spacing"),
        (PAIR | {"L": 0}, "L"),
        (PAIR | {"section": "L5X3X1/2", "arrangement": "star"}, "arrangement"),
        (PAIR | {"section": "HSS6X6X1/4"}, "section"),
        (PAIR | {"ties": "battens", "tie_thickness": 8, "tie_width": 100}, "ties"),
        (BOX | {"ties": "fillers"}, "ties"),
        (BOX | PPBBG | {"ties": "perforated-plates", "tie_thickness": 8}, "ties"),
        (BOX | {"ties": "perforated-plates", "tie_thickness": 2, "tie_span": 50}, "tie_span"),
        (BATTENED | {"spacing": 100}, "spacing"),
        (BATTENED | {"connectors": "snug"}, "connectors"),
        (BATTENED | {"tie_width": 800}, "tie_width"),
        (LACED | {"end_plate_length": 300}, "end_plate_thickness"),
    ],
)
def test_refusals_name_the_field(member, field):
    with pytest.raises(InputError) as refusal:
        run(member)
    assert refusal.value.field == field
