"""Each limit on a composite column's walls, bars and ties, from both sides and under each code that has it."""

from math import pi, sqrt

import pytest

import calc
from calc.codes.aisc360.composite import limits as composite_limits
from calc.codes.aisc360.composite import walls as composite_walls
from calc.codes.aisc_lrfd1993 import composite as lrfd1993
from calc.codes.common.composite import modified_limits
from calc.codes.common.composite.column import Column, Materials, Ties, areas_of
from calc.codes.registry import CODES
from calc.codes.sni2002 import composite as sni2002
from calc.core.errors import NotCovered
from calc.core.text import Style
from calc.mechanics.column import Lengths
from calc.sections import Box, IShape, Pipe
from calc.sections.composite import Bars, Composite

RULES = {"sni1729-2002": sni2002.RULES, "aisc-lrfd-1993": lrfd1993.RULES}
SNI, AISC = ["sni1729-2020", "sni1729-2015"], ["aisc360-22", "aisc360-16", "aisc360-10"]
S = sqrt(200_000 / 250)
CORE = IShape(d=250, bf=250, tw=20, tf=30).section("core")


def area(diameter):
    return diameter and pi * diameter**2 / 4


def column(steel=CORE, b=600, h=None, bars=4, bar=25, cover=70, tie=10, spacing=200):
    section = Composite(steel, (b, h or b) if steel is CORE else None, Bars(bars, area(bar), cover, bars // 4 + 1))
    return Column(section, Materials(250, 200_000, 30, 2400, 400), Lengths(0, 0, 0), Ties(area(tie), spacing))


def unmet(code, **sizes):
    built = column(**sizes)
    areas = areas_of(built.section)
    if code in RULES:
        found = modified_limits.unmet(built, areas, RULES[code].detailing)
    else:
        found = composite_limits.unmet(built, areas, CODES[code].edition)
    return " ".join(text.render(Style()) for text in found)


def each(*rows):
    return [(code, *rest) for codes, *rest in rows for code in codes]


FILLED = {"steel": Box(d=500, b=500, tw=20, tf=20).section("box")}
LARGE = {"b": 1000, "bars": 8, "bar": 30}
FIRST = ["aisc360-05"]


@pytest.mark.independent
@pytest.mark.parametrize(
    ("code", "others", "name", "passes", "fails", "words"),
    each(
        (SNI + AISC + FIRST, {}, "bar", 21.42, 21.40, "Ratio of the longitudinal"),
        (["aisc360-22"], FILLED, "bar", 17.85, 17.83, "Ratio of the longitudinal"),
        (SNI + AISC, {"bars": 12, "cover": 85, "tie": 13, "b": 620}, "bar", 57.1, 57.2, "Ratio of the longitudinal"),
        (SNI + AISC, FILLED | {"bars": 8, "cover": 105}, "bar", 51.9, 52.0, "Ratio of the longitudinal"),
        (SNI, {"bars": 32, "bar": 20}, "b", 620, 619, "between the bars"),
        (AISC + FIRST, {"bars": 32, "bar": 20}, "b", 604, 603, "between the bars"),
        (SNI + AISC, {"bars": 24, "bar": 30}, "b", 590, 589, "between the bars"),
        (SNI + AISC, {"bars": 8, "bar": 20}, "cover", 127, 127.2, "bars to the steel"),
        (SNI + AISC, {"bars": 8, "bar": 30}, "cover", 115, 115.2, "bars to the steel"),
        (["aisc360-22"], FILLED, "cover", 50.5, 50.3, "bars to the steel"),
        ([*SNI, "sni1729-2002"], {}, "cover", 62.5, 62.3, "Clear cover"),
        ([*AISC, *FIRST, "aisc-lrfd-1993"], {}, "cover", 60.5, 60.3, "Clear cover"),
        (SNI, {}, "tie", 9.96, 9.94, "Diameter of the ties"),
        (AISC, {}, "tie", 9.46, 9.44, "Diameter of the ties"),
        (["aisc360-22"], FILLED, "tie", 9.46, 9.44, "Diameter of the ties"),
        (SNI + AISC + FIRST, {}, "bar", 32.3, 32.4, "Diameter of the ties"),
        (SNI, {"bar": 36, "cover": 80}, "tie", 13, 12.9, "Diameter of the ties"),
        (AISC + FIRST, {"bar": 36, "cover": 80}, "tie", 12.7, 12.6, "Diameter of the ties"),
        (SNI, LARGE | {"tie": 12.9}, "spacing", 300, 301, "Spacing"),
        (SNI, LARGE | {"tie": 13}, "spacing", 400, 401, "Spacing"),
        (SNI, LARGE | {"tie": None}, "spacing", 400, 401, "Spacing"),
        (AISC, LARGE | {"tie": 12.6}, "spacing", 304.8, 305, "Spacing"),
        (AISC, LARGE | {"tie": 12.7}, "spacing", 406.4, 407, "Spacing"),
        (SNI + AISC + FIRST, {"b": 520, "h": 600}, "spacing", 260, 261, "Spacing"),
        (SNI + AISC + FIRST, {"bars": 8, "bar": 16}, "spacing", 256, 257, "Spacing"),
        (FIRST, LARGE | {"bar": 32}, "spacing", 480, 481, "Spacing"),
        (FIRST, {}, "tie", 7.63, 7.62, "Area of one tie"),
        (["sni1729-2002"], {}, "tie", 6.771, 6.769, "Area of one tie"),
        (["aisc-lrfd-1993"], {}, "tie", 6.73, 6.72, "Area of one tie"),
        (["sni1729-2002"], {}, "bar", 10.27, 10.26, "Area of one bar"),
        (["aisc-lrfd-1993"], {}, "bar", 10.21, 10.20, "Area of one bar"),
        (RULES, {"h": 700}, "spacing", 400, 401, "Spacing"),
    ),
)
def test_both_sides_of_a_limit(code, others, name, passes, fails, words):
    assert words not in unmet(code, **others | {name: passes})
    assert words in unmet(code, **others | {name: fails})


@pytest.mark.parametrize(
    ("code", "sizes", "words"),
    each(
        ([*SNI, "aisc360-16", "aisc360-10"], FILLED | {"bar": 10, "cover": 20, "tie": 6, "spacing": 500}, ""),
        (FIRST, {"bars": 8, "cover": 150}, ""),
        ([*SNI, *FIRST, *RULES], {"tie": None, "spacing": None}, ""),
        ([*SNI, *FIRST, *RULES], {"bars": 0}, "The encasement has no longitudinal bars, which the code requires."),
    ),
)
def test_limits_that_do_not_apply(code, sizes, words):
    assert unmet(code, **sizes) == words


@pytest.mark.independent
@pytest.mark.parametrize(("tie_area", "verdict"), [(35.6, "pass"), (35.5, "fail")])
def test_the_ties_of_lrfd_1993_decide_the_verdict(tie_area, verdict):
    member = {"code": "aisc-lrfd-1993", "section": "W14X61", "b": 500, "h": 500, "Fy": 250, "fc": 30, "L": 0, "P": 1e5}
    assert calc.run("composite", **member, tie_area=tie_area, tie_spacing=200).verdict == verdict


@pytest.mark.parametrize(("b", "is_met"), [(350, True), (349, False)])
def test_the_cover_of_the_steel_shape_itself(b, is_met):
    for bars in (0, 4):
        assert ("Clear cover" not in unmet("sni1729-2020", b=b, bars=bars, bar=12, cover=60)) == is_met


@pytest.mark.parametrize(("code", "b", "words"), [("aisc360-16", 1370, "0.99"), ("sni1729-2002", 685, "3.99% .* 4% ")])
def test_too_little_steel(code, b, words):
    unmet(code, b=b)
    with pytest.raises(NotCovered, match=words):
        unmet(code, b=b + (2 if b > 1000 else 1))


def walls(flange, web):
    return column(Box(d=10 * web + 20, b=10 * flange + 20, tw=10, tf=10).section("box"), bars=0)


@pytest.mark.independent
@pytest.mark.parametrize(
    ("wall", "limit", "below", "above"),
    [
        ("flange", 2.26 * S, "compact", "noncompact"),
        ("flange", 3 * S, "noncompact", "slender"),
        ("flange", 5 * S, "slender", None),
        ("web", 3 * S, "compact", "noncompact"),
        ("web", 5.7 * S, "noncompact", None),
        ("round", 0.09 * S**2, "compact", "noncompact"),
        ("round", 0.31 * S**2, "noncompact", None),
    ],
)
def test_the_classes_in_flexure(wall, limit, below, above):
    def kind(ratio):
        built = {"flange": walls(ratio, 30), "web": walls(30, ratio)}.get(wall)
        built = built or column(Pipe(D=10 * ratio, t=10).section("pipe"), bars=0)
        return composite_walls.in_flexure(built, "x", CODES["aisc360-22"].edition)[wall == "web"].kind.key

    assert kind(0.998 * limit) == below
    if above:
        assert kind(1.002 * limit) == above
    else:
        with pytest.raises(NotCovered, match=f"permits at most {limit:.4g}"):
            kind(1.002 * limit)


@pytest.mark.independent
def test_the_thinnest_round_wall_in_compression():
    edition = CODES["aisc360-22"].edition
    permitted, too_thin = (column(Pipe(D=k * S**2, t=1).section("pipe"), bars=0) for k in (0.309, 0.311))
    assert composite_walls.in_compression(permitted, edition).kind.key == "slender"
    with pytest.raises(NotCovered, match="permits at most 248"):
        composite_walls.in_compression(too_thin, edition)


@pytest.mark.independent
@pytest.mark.parametrize("Fy", [250, 410])
@pytest.mark.parametrize(
    ("section", "k"),
    [
        ("tube(d=300 mm, b=400 mm, t={} mm)", 3),
        ("box(d=300 mm, b=400 mm, t=20 mm, tf={} mm)", 3),
        ("box(d=400 mm, b=300 mm, t={} mm, tf=20 mm)", 3),
        ("pipe(D=400 mm, t={} mm)", 8),
    ],
)
def test_the_least_wall_of_the_older_codes_follows_the_whole_yield_stress(section, k, Fy):
    least, member = 400 * sqrt(Fy / (k * 200_000)), {"code": "sni1729-2002", "Fy": Fy, "fc": 30, "L": 3000, "P": 1e6}
    assert calc.run("composite", section=section.format(1.002 * least), **member).verdict == "pass"
    with pytest.raises(NotCovered, match="no rule for a thinner"):
        calc.run("composite", section=section.format(0.998 * least), **member)


@pytest.mark.parametrize("tf", [12, 16])
def test_a_box_of_two_thicknesses_is_warned_of(tf):
    found = calc.run("composite", section=f"box(d=400 mm, b=300 mm, t=12 mm, tf={tf} mm)", Fy=250, fc=30, L=3000)
    assert any("uniform thickness" in warning for warning in found.warnings) == (tf != 12)
