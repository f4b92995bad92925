"""Columns under ASD 1989 and PPBBG 1987, on both sides of each limit."""

from math import pi, sqrt

import pytest

import calc
from calc.codes.aisc_asd1989.compression import allowable_stress
from calc.codes.common.bending import Span
from calc.codes.flexure import flexural_strength
from calc.codes.ppbbg1987 import nonprismatic
from calc.codes.registry import CODES
from calc.core.working import recording
from calc.mechanics.column import Lengths
from calc.sections import Box, Channel, IShape, Pipe, Round, Tee, find_section
from tests.oracles.allowable_stress import ASD, KGF_CM2, KSI, PPBBG, SIDES, allowable_load, plate_caps

FY = 36 * KSI
ROUND = Round(100).section()
both_sides = pytest.mark.parametrize("side", SIDES)


def strength(code, s, slenderness=0.0, Fy=FY):
    return CODES[code].compressive_strength(s, CODES[code].steel(Fy), Lengths(0, slenderness * s.ry, 0))


def assert_recomputed(code, s, slenderness=0.0):
    expected = allowable_load(code, s, CODES[code].steel(FY), Lengths(0, slenderness * s.ry, 0))
    found = strength(code, s, slenderness)
    assert found.capacity == pytest.approx(expected)
    return found


def warnings_of(s, Fy=FY):
    with recording() as working:
        found = strength(PPBBG, s, Fy=Fy)
    return found, " ".join(warning.en for warning in working.warnings)


@pytest.mark.independent
@both_sides
def test_the_ranges_of_both_column_curves(side):
    lambda_g = pi * sqrt(2.1e6 * KGF_CM2 / (0.7 * FY))
    assert_recomputed(ASD, ROUND, pi * sqrt(2 * 29_000 / 36) * side)
    assert_recomputed(PPBBG, ROUND, lambda_g * side)
    assert (assert_recomputed(PPBBG, ROUND, 0.183 * lambda_g * side).mode.key == "yielding") == (side < 1)


@pytest.mark.independent
def test_the_stress_of_a_column_with_no_length():
    assert allowable_stress(0, CODES[ASD].steel(FY)) == pytest.approx(0.6 * FY)


@pytest.mark.independent
def test_a_slender_tee_of_the_ninth_edition_manual():
    """As STAAD.Pro's verification examples quote it. The table is in whole kips, and today's r differs a little."""
    found = calc.run("compression", code=ASD, section="WT10.5X25", Fy="36 ksi", Lx="30 ft", Ly="5 ft")
    assert found.results["capacity"] == pytest.approx(74 * 4448.22, rel=0.01)


@pytest.mark.independent
@both_sides
@pytest.mark.parametrize("r", [0, 10])
@pytest.mark.parametrize("limit", [95, 195])
def test_the_limits_of_a_flange(limit, r, side):
    assert_recomputed(ASD, IShape(500, 20 * limit / 6 * side, 14, 10, r).section(), 40)


@pytest.mark.independent
@both_sides
def test_the_limits_of_stiffened_plates(side):
    # With no length f is 0.60 Fy, and the width equation reaches the whole width just inside the plate's limit.
    for shape in (IShape(40 + 10 * 253 / 6 * side, 200, 10, 20), Box(*[20 + 10 * 238 / 6 * side] * 2, 10, 10)):
        assert assert_recomputed(ASD, shape.section()).locally_reduced == (side > 1)


@pytest.mark.independent
@both_sides
def test_a_slender_plate_is_whole_at_a_low_stress(side):
    root = sqrt(12 * pi**2 * 29_000 / (23 * 130**2))
    for shape in (
        IShape(40 + 10 * 195.75 / root * side, 200, 10, 20),
        Box(*[20 + 10 * 183.7 / root * side] * 2, 10, 10),
    ):
        assert (strength(ASD, shape.section(), 130).Q < 1) == (side > 1)


@pytest.mark.independent
@both_sides
def test_q_has_no_effect_in_elastic_buckling(side):
    Q = 1.293 - 0.00309 * 25 * 6
    found = assert_recomputed(ASD, IShape(300, 500, 14, 10).section(), pi * sqrt(2 * 29_000 / (36 * Q)) * side)
    assert (found.Q, found.locally_reduced) == (pytest.approx(Q), side < 1)


@pytest.mark.independent
@pytest.mark.parametrize(("ratio", "slenderness", "is_capped"), [(91, 0, False), (150, 0, True), (150, 90, False)])
def test_the_cap_on_a_thin_pipe(ratio, slenderness, is_capped):
    assert (assert_recomputed(ASD, Pipe(4 * ratio, 4).section(), slenderness).mode.key == "local-buckling") == is_capped


@pytest.mark.independent
@pytest.mark.parametrize(("slenderness", "divisor"), [(119.5, 1), (120.5, 0.9975), (199.5, 0.6025), (201, 1)])
def test_a_secondary_member(slenderness, divisor):
    member = {"code": ASD, "section": "round(D=100 mm)", "Fy": 345, "L": 25 * slenderness, "secondary": "yes"}
    Fa = 12 * pi**2 * 29_000 * KSI / (23 * slenderness**2)
    assert calc.run("compression", **member).results["Fa"] == pytest.approx(Fa / divisor)


@both_sides
@pytest.mark.parametrize(
    ("shape", "holds_below"),
    [
        (lambda side: Channel(800, 200 * side, 4, 10), True),
        (lambda side: Channel(400, 200 * side, 6, 10), True),
        (lambda side: Channel(900, 220, 4, 12 * side), True),
        (lambda side: Channel(500, 220, 6, 12 * side), True),
        (lambda side: Tee(300, 150 * side, 10, 15), False),
        (lambda side: Tee(300, 200, 10, 12.5 * side), False),
        (lambda side: Tee(300, 200, 10, 11 * side, 12), False),
    ],
)
def test_the_proportions_of_table_a_b5_1(shape, holds_below, side):
    unmet = strength(ASD, shape(side).section(), 40).unmet
    assert ["Table A-B5.1" in cause.en for cause in unmet] == ([] if (side < 1) == holds_below else [True])


@pytest.mark.independent
@both_sides
def test_those_proportions_are_asked_only_of_a_slender_outstand(side):
    channel = Channel(250, 10 * 95 / 6 * side, 10, 10).section()
    bent = flexural_strength(CODES[ASD], channel, CODES[ASD].steel(FY), "x", Span(), "asd")
    for found in (strength(ASD, channel), bent, strength(ASD, Tee(10 * 127 / 6 * side, 200, 10, 10).section())):
        assert bool(found.unmet) == (side > 1)


@pytest.mark.independent
@both_sides
@pytest.mark.parametrize(
    "shape",
    [
        lambda side: IShape(40 + 600 * side, 200, 10, 20),
        lambda side: IShape(540, 28 * (50**2 - 144) ** (1 / 6) * side, 10, 20),
        lambda side: IShape(160, 48 * side, 10, 20),
        lambda side: IShape(40 + 130 * side, 48.3, 10, 20),
    ],
)
def test_the_stiffener_rule(shape, side):
    """In so strong a steel the plate rule always governs."""
    s = shape(side).section()
    assert strength(PPBBG, s, Fy=1e5).Fa == pytest.approx(min(plate_caps(s)))


@both_sides
@pytest.mark.parametrize(
    ("shape", "ratio", "words"),
    [(IShape(690, 200, 10, 20), 65, "counts as unstiffened"), (IShape(240, 100, 10, 20), 20, "own thickness")],
)
def test_the_stiffener_rule_warns_only_when_it_matters(shape, ratio, words, side):
    _, warnings = warnings_of(shape.section(), Fy=1.5 * 3267 * KGF_CM2 * (10 / ratio) ** 2 * side)
    assert (words in warnings) == (side > 1)


@both_sides
def test_a_flange_that_meets_the_rule_by_its_letter_needs_no_warning(side):
    _, warnings = warnings_of(IShape(240, 20 * 2.8 * 256 ** (1 / 6) * side, 10, 20).section())
    assert ("own thickness" in warnings) == (side < 1)


@pytest.mark.independent
def test_the_web_of_a_rolled_channel_counts_as_stiffened():
    found, warnings = warnings_of(find_section("C15X50"))
    assert found.Fa == pytest.approx(FY / 1.5)
    assert "rolled channel" in warnings


@pytest.mark.independent
@pytest.mark.parametrize(("ratio", "mode"), [(42.5, "yielding"), (42.8, "local-buckling")])
def test_the_plate_rule_governs_a_short_column(ratio, mode):
    assert assert_recomputed(PPBBG, Box(20 + 10 * ratio, 300, 10, 10).section()).mode.key == mode


# Tables 4.3 to 4.6 of Maryanto and Siwaraman (1996), in hundredths above 1, by Le/L = 0, 0.1, ...
PRINTED = {
    "STEPPED": "0 0 0 0 0, 10 6 4 2 1, 50 22 12 8 4, 110 56 30 12 8, 160 90 40 20 10",
    "TAPERED_BOTH_WAYS": "0 0 0 0 0, 0 0 0 0 0, 4 3 2 0 0, 14 8 4 2 1, 27 18 9 5 2, 43 28 15 8 3",
    "TAPERED_ACROSS_BUCKLING": "0 0 0 0 0, 0 0 0 0 0, 3 2 2 0 0, 7 5 4 2 1, 14 12 7 4 2, 23 18 12 7 3",
    "TAPERED_ALONG_BUCKLING": "0 0 0 0 0, 0 0 0 0 0, 4 3 2 0 0, 13 8 5 3 2, 20 16 9 5 3, 40 27 15 8 4",
}


@pytest.mark.parametrize("name", PRINTED)
def test_the_tables_for_members_that_grow_towards_the_middle(name):
    table = getattr(nonprismatic, name)
    rows = [[1 + int(cell) / 100 for cell in f"{row} 0".split()] for row in PRINTED[name].split(",")]
    for tenths, row in enumerate(rows):
        found = [nonprismatic.table_factor(table, tenths / 10, ratio) for ratio in (0.1, 0.2, 0.4, 0.6, 0.8, 1)]
        assert found == pytest.approx(row)
    between = 0.75 * (rows[1][1] + rows[1][2]) / 2 + 0.25 * (rows[2][1] + rows[2][2]) / 2
    assert nonprismatic.table_factor(table, 0.125, 0.3) == pytest.approx(between)
    for fraction, ratio in ((-0.001, 0.5), (tenths / 10 + 0.001, 0.5), (0.2, 0.0995), (0.2, 1.005)):
        with pytest.raises(calc.NotCovered, match=f"outside table {table.number}"):
            nonprismatic.table_factor(table, fraction, ratio)
