"""What the ties of a built-up member cost it, and what is asked of them, by hand."""

from math import hypot, inf, pi, sqrt

import pytest

from calc import InputError
from calc.codes.built_up import Ties, built_up_strength
from calc.codes.registry import CODES
from calc.core.working import Remark, recording
from calc.mechanics.column import Lengths, Steel
from calc.sections import find_section
from calc.sections.built_up import assemble
from tests.checks.built_up.members import run
from tests.oracles.built_up import phi, recompute, stress
from tests.oracles.finite_elements import Structure

BOTH_SIDES = pytest.mark.parametrize("share", [0.995, 1.005])
CHANNEL, ANGLE = find_section("C12X30"), find_section("L 100x100x10")
STEEL = Steel(240, 2e5)
BATTENS = Ties("battens", 800, "welded", 10, 250)
LACING = Ties("single-lacing", 160, "welded", 12, 60)


def strength(code, ties, h=300, Lx=9000, Ly=9000, P=None, method=None, part=CHANNEL, arrangement="toe-to-toe", hy=None):
    """The result, and its working."""
    shape, code = assemble(part, arrangement, h, hy, on_fillers=ties.kind == "fillers"), CODES[code]
    with recording() as working:
        lengths = Lengths(Lx, Ly, Ly)
        return built_up_strength(code, shape, STEEL, lengths, max(Lx, Ly), ties, code.method(method), P), working


def says(texts, words):
    return any(words in text.en for text in texts)


@pytest.mark.independent
@BOTH_SIDES
@pytest.mark.parametrize("code", ["sni1729-2020", "ppbbg-1987"])
@pytest.mark.parametrize("span", [None, 250])
def test_a_batten_is_at_least_a_fiftieth_of_its_span_thick(code, span, share):
    found, _ = strength(code, BATTENS._replace(thickness=share * (span or 300) / 50, span=span))
    assert [says([cause], "could buckle") for cause in found.member.unmet] == [True] * (share < 1)


SLENDER = {"ties": Ties("battens", 1200, "welded", 10, 200), "h": 178, "Lx": 4000, "Ly": 12_000}
SLENDER_IDEAL = hypot(12_000 / sqrt(CHANNEL.Iy / CHANNEL.A + 89**2), 1200 / CHANNEL.rz)


@pytest.mark.independent
@pytest.mark.parametrize("code", ["sni1729-2020", "aisc360-05", "aisc-lrfd-1993", "aisc-asd-1989"])
def test_battens_under_aisc_allow_no_more_than_the_ideal_slenderness(code):
    found, _ = strength(code, **SLENDER)
    assert found.tie_mode.key == "ideal-slenderness"
    assert found.tie_capacity == pytest.approx(phi(code) * stress(code, 240, 2e5, SLENDER_IDEAL) * 2 * CHANNEL.A)


def test_the_least_stiff_battens_give_the_ideal_slenderness_by_finite_elements():
    """AISC's Ki = 0.86 and ASD 1989's solid member are both stiffer than the frame. E is 1."""
    panels, a, h, A, r = 10, 1000, 400, 4000, 20
    frame = Structure()
    for level in range(panels + 1):
        frame.beam((0, level * a), (h, level * a), EA=1e6, EI=10 * A * r**2 * h / a)
    for x in (0, h):
        frame.beam((x, 0), (x, panels * a), EA=A, EI=A * r**2, parts=2 * panels)
        frame.load((x, 0), y=0.5)
        frame.load((x, panels * a), y=-0.5)
    frame.hold((0, 0), "xy")
    frame.hold((0, panels * a), "x")
    exact, whole = pi * sqrt(2 * A / frame.buckling_factor()), panels * a / hypot(r, h / 2)
    # The formula smears the panels.
    assert exact == pytest.approx(hypot(whole, a / r), rel=0.02)
    assert exact > 1.05 * hypot(whole, 0.86 * a / r)


@pytest.mark.independent
@pytest.mark.parametrize(("method", "share"), [("lrfd", 0.9), ("asd", 1 / 1.67)])
def test_the_shear_in_a_batten_under_aisc_360(method, share):
    found, _ = strength("aisc360-22", Ties("battens", 800, "welded", 1, 400), h=150, method=method, P=1e5)
    assert found.tie_mode.key == "batten-shear"
    assert 0.02 * found.tie_capacity * 800 / (2 * 150) == pytest.approx(0.6 * share * 240 * 400 / 1.5)


@pytest.mark.independent
@pytest.mark.parametrize(
    ("code", "share"),
    [("aisc-lrfd-1993", 0.54), ("sni1729-2002", 0.54), ("aisc-asd-1989", 0.4), ("ppbbg-1987", 0.58 / 1.5)],
)
def test_the_shear_in_a_batten_under_the_older_codes(code, share):
    found, _ = strength(code, Ties("battens", 800, "welded", 1, 400), h=150)
    assert 0.02 * found.tie_capacity * 800 / (2 * 150) == pytest.approx(share * 240 * 400 / 1.5)


@pytest.mark.independent
def test_the_narrower_face_of_four_angles_has_the_greater_shear_in_its_battens():
    tower = {"part": ANGLE, "arrangement": "four-angles", "h": 400, "hy": 150}
    found, _ = strength("sni1729-2002", Ties("battens", 800, "welded", 0.2, 400), **tower)
    assert 0.02 * found.tie_capacity * 800 / (2 * 150) == pytest.approx(0.54 * 240 * 0.2 * 400 / 1.5)


@pytest.mark.parametrize(("code", "least"), [("aisc360-22", 1), ("ppbbg-1987", 3)])
def test_the_least_number_of_panels_in_a_short_member(code, least):
    pair, lengths = assemble(ANGLE, "back-to-back", 70, on_fillers=True), Lengths(3000, 3000, 3000)
    for share in (1, 1.005):
        ties = Ties("fillers", share * 900 / least)
        found = built_up_strength(CODES[code], pair, STEEL, lengths, 900, ties, CODES[code].method())
        assert (found.panels.least, says(found.member.unmet, "at least")) == (least, share > 1)


def test_the_lines_of_welds_may_be_at_the_edges_of_the_gap():
    gap = 300 - 2 * (CHANNEL.shape.bf - CHANNEL.xc)
    assert not strength("aisc360-22", BATTENS._replace(span=gap))[0].member.unmet


@pytest.mark.independent
@pytest.mark.parametrize(
    ("code", "is_modified"),
    [("aisc-lrfd-1993", True), ("aisc360-05", True), ("aisc360-10", False), ("aisc-asd-1989", False)],
)
def test_lacing_modifies_the_slenderness_until_2005(code, is_modified):
    whole, rib = 9000 / sqrt(CHANNEL.Iy / CHANNEL.A + 150**2), sqrt(CHANNEL.Iy / CHANNEL.A)
    alpha = 150 / rib
    modified = sqrt(whole**2 + 0.82 * alpha**2 / (1 + alpha**2) * (320 / rib) ** 2)
    assert strength(code, LACING)[0].slenderness.y == pytest.approx(modified if is_modified else whole)


@BOTH_SIDES
def test_lacing_that_would_add_five_percent_to_the_slenderness_is_warned_of(share):
    whole = 9000 / sqrt(CHANNEL.Iy / CHANNEL.A + 150**2)
    area = pi**2 * 2 * CHANNEL.A * 340**3 / (2 * 160 * 300**2) / (((1.05 * share) ** 2 - 1) * whole**2)
    _, working = strength("aisc360-22", LACING._replace(width=area / 12), Lx=3000)
    assert says(working.warnings, "In theory") == (share > 1)


@pytest.mark.independent
@BOTH_SIDES
def test_aisc_lacing_carries_two_percent_of_the_strength(share):
    member = stress("aisc360-22", 240, 2e5, 9000 / sqrt(CHANNEL.Ix / CHANNEL.A)) * 2 * CHANNEL.A
    width = 0.02 * member / 2 * 340 / 300 / stress("aisc360-22", 240, 2e5, 340 * sqrt(12) / 9) / 9
    found, _ = strength("aisc360-22", LACING._replace(thickness=9, width=share * width), P=1e3)
    assert [says([cause], "2%") for cause in found.member.unmet] == [True] * (share < 1)


@BOTH_SIDES
@pytest.mark.parametrize(("kind", "slope"), [("single-lacing", sqrt(3)), ("double-lacing", 1)])
def test_lacing_flatter_than_aisc_advises(kind, slope, share):
    ties = LACING._replace(kind=kind, step=share * 300 / slope)
    assert says(strength("aisc360-22", ties)[1].warnings, "is advised") == (share > 1)
    assert not says(strength("sni1729-2002", ties)[1].warnings, "is advised")


@BOTH_SIDES
def test_single_flats_wider_than_aisc_advises(share):
    _, working = strength("aisc360-22", LACING._replace(span=380 * share))
    assert says(working.warnings, "380 mm") == (share > 1)


@pytest.mark.independent
@BOTH_SIDES
@pytest.mark.parametrize("code", ["sni1729-2002", "ppbbg-1987"])
def test_the_lacing_of_a_slender_member_has_a_slenderness_of_50_at_most(code, share):
    area = pi**2 * 2 * CHANNEL.A * 340**3 / (2 * 160 * 300**2) / (50 * share) ** 2
    found, _ = strength(code, LACING._replace(thickness=7, width=area / 7))
    assert says(found.member.unmet, "too flexible") == (share > 1)


@BOTH_SIDES
@pytest.mark.parametrize("gap", [0, 1.01])
def test_parts_that_touch_are_joined_every_24_inches_under_asd_1989(gap, share):
    pair = {"part": ANGLE, "arrangement": "back-to-back", "h": 2 * ANGLE.xc + gap, "Lx": 3000, "Ly": 3000}
    found, _ = strength("aisc-asd-1989", Ties("fillers", share * 609.6), **pair)
    assert bool(found.member.unmet) == (share > 1 and not gap)


@pytest.mark.independent
@pytest.mark.parametrize("code", ["aisc360-22", "ppbbg-1987"])
@pytest.mark.parametrize(
    ("ties", "gap"), [("fillers", 10), ("perforated-plates", 49.9), ("battens", 49.9), ("battens", 50.1)]
)
def test_channels_that_are_close_together_can_twist(code, ties, gap):
    if (code, ties) == ("ppbbg-1987", "perforated-plates"):
        ties = "fillers"
    member = {"code": code, "section": "C12X30", "arrangement": "back-to-back", "ties": ties, "connectors": "welded"}
    member |= {"spacing": 2 * CHANNEL.xc + gap, "Lx": 3000, "Ly": 1000, "Lz": 9000, "Fy": 240, "E": 2e5, "G": 77_200}
    member |= {"tie_spacing": 300, "tie_thickness": 10, "tie_width": 200}
    found, expected = run(member).results, recompute(code, CHANNEL, "channel", member, STEEL)
    assert found["capacity"] == pytest.approx(expected["capacity"])


def test_panels_divide_the_longest_length_even_if_it_is_that_for_twisting():
    pair = {"section": ANGLE.name, "arrangement": "back-to-back", "ties": "fillers", "gap": 10, "Fy": 240, "P": 1e5}
    found = run(pair | {"Lx": 3000, "Ly": 3000, "Lz": 9000, "panels": 3})
    assert (found.results["a"], found.verdict) == (pytest.approx(3000), "fail")


@pytest.mark.parametrize(("code", "warns"), [("aisc360-05", False), ("aisc360-10", True)])
def test_four_angles_are_outside_the_words_of_the_later_editions(code, warns):
    _, working = strength(code, LACING, part=ANGLE, arrangement="four-angles")
    assert says(working.warnings, "two shapes") == warns


@pytest.mark.parametrize(
    ("code", "ties", "clauses"),
    [
        ("aisc360-16", BATTENS, set()),
        ("aisc360-10", BATTENS, {"E6.1"}),
        ("aisc360-05", LACING, set()),
        ("aisc-lrfd-1993", LACING, {"E4"}),
        ("sni1729-2002", LACING, {"9.3", "9.5"}),
        ("ppbbg-1987", LACING, {"eq. 4.18"}),
    ],
)
def test_what_is_marked_as_unconfirmed(code, ties, clauses):
    cited = [step.citation for step in strength(code, ties)[1].steps if not isinstance(step, Remark)]
    of_ties = {"E6.1", "E6.2", "E4", "9.3", "9.5", "eq. 4.11", "eq. 4.18", "4.2.2"}
    assert {each.clause for each in cited if not each.confirmed} & of_ties == clauses


@pytest.mark.parametrize(
    ("ties", "field"),
    [
        (Ties("fillers", 500), "ties"),
        (BATTENS._replace(thickness=0), "tie_thickness"),
        (BATTENS._replace(thickness=inf), "tie_thickness"),
        (LACING._replace(width=0), "tie_thickness"),
        (LACING._replace(step=0), "tie_spacing"),
        (LACING._replace(span=0.995 * (300 - 2 * (CHANNEL.shape.bf - CHANNEL.xc))), "tie_span"),
    ],
)
def test_ties_that_cannot_be_made_are_refused(ties, field):
    with pytest.raises(InputError) as refusal:
        strength("aisc360-22", ties)
    assert refusal.value.field == field
