"""Local buckling about y and in boxes, worked from the clauses. With Fy = 320 MPa, √(E/Fy) is 25."""

from math import sqrt

import pytest

from calc.codes.common.bending import Span
from calc.codes.flexure import flexural_strength
from calc.codes.registry import CODES
from calc.core.errors import NotCovered
from calc.mechanics.column import Steel
from calc.sections import Box, Channel, IShape, find_section
from tests.oracles.flexure.i_shapes import KSI, between

FY, E = 320.0, 200_000.0


def strength(key, section, axis="x"):
    return flexural_strength(CODES[key], section, Steel(FY, E, 77_200), axis, Span(), CODES[key].method())


def box(flange_ratio, web_ratio):
    return Box(10 * web_ratio + 20, 10 * flange_ratio + 20, 10, 10).section()


def without(section, lost):
    """The modulus with a strip `lost` wide cut from both flanges."""
    d = section.shape.d
    return (section.Ix - lost * (d**3 - (d - 20) ** 3) / 12) / (d / 2)


@pytest.mark.independent
@pytest.mark.parametrize("ratio", [9.49, 9.51, 24.9, 25.1])
@pytest.mark.parametrize(("key", "coefficient"), [("aisc360-16", 0.69), ("aisc360-22", 0.70)])
def test_flanges_about_y(key, coefficient, ratio):
    s = IShape(600, 20 * ratio, 8, 10).section()
    Mp = FY * min(s.Zy, 1.6 * s.Sy)
    line = min(Mp, between(ratio, 9.5, 25, Mp, 0.7 * FY * s.Sy))
    assert strength(key, s, "y").Mn == pytest.approx(line if ratio < 25 else coefficient * E * s.Sy / ratio**2)


@pytest.mark.independent
@pytest.mark.parametrize(
    ("key", "flange", "web", "way_to_yield"),
    [
        ("aisc360-22", 27.9, 60.4, 0),
        ("aisc360-22", 37.2, 40, 9.2 / 9.25),
        ("aisc360-10", 34.9, 40, 3.57 * 34.9 / 25 - 4),
        ("aisc360-22", 25, 142, 81.5 / 82),
        ("aisc360-16", 25, 100, 0.305 * 4 - 0.738),
        ("aisc-lrfd-1993", 32, 40, (32 * sqrt(FY / KSI) - 190) / 48),
    ],
)
def test_noncompact_boxes(key, flange, web, way_to_yield):
    s = box(flange, web)
    assert strength(key, s).Mn == pytest.approx(FY * between(way_to_yield, 0, 1, s.Zx, s.Sx))


@pytest.mark.independent
@pytest.mark.parametrize(
    ("key", "be"),
    [
        ("aisc360-16", 480 * (1 - 0.34 / 2)),
        ("aisc360-10", 480 * (1 - 0.38 / 2)),
        ("aisc-lrfd-1993", 3260 / sqrt(FY / KSI) * (1 - 64.9 / 50 / sqrt(FY / KSI))),
    ],
)
def test_slender_box_flanges(key, be):
    s = box(50, 50)
    assert strength(key, s).Mn == pytest.approx(FY * without(s, 500 - be))


@pytest.mark.independent
def test_slender_box_flanges_under_sni_2002_and_asd_1989():
    s, root = box(50, 50), sqrt(0.6 * FY / KSI)
    assert strength("sni1729-2002", s).Mn == pytest.approx((FY - 115) * s.Sx * 625**2 / FY / 50**2)
    be = 2530 / root * (1 - 50.3 / 50 / root)
    assert strength("aisc-asd-1989", s).capacity == pytest.approx(0.6 * FY * without(s, 500 - be))


@pytest.mark.independent
def test_slender_box_webs():
    s = box(32, 160)
    assert strength("aisc360-22", s).Mn == pytest.approx((1 - 10 / 4200 * 17.5) * FY * s.Sx)
    for key, section in (("aisc360-10", s), ("aisc360-22", box(40, 160))):
        with pytest.raises(NotCovered, match="slender in flexure"):
            strength(key, section)


@pytest.mark.parametrize(
    ("section", "axis", "cause"),
    [
        (Channel(300, 100, 8, 8), "x", "only if its web and flanges are compact"),
        (Channel(600, 100, 4, 12), "y", "uniform compression"),
        (IShape(100, 300, 8, 20), "y", "stiffer about y"),
        (IShape(1600, 400, 6, 25), "x", "without transverse stiffeners"),
        (IShape(1600, 120, 10, 10), "x", "10 times"),
    ],
)
def test_what_is_not_covered_is_refused_by_name(section, axis, cause):
    with pytest.raises(NotCovered, match=cause):
        strength("aisc360-22", section.section(), axis)


@pytest.mark.independent
def test_a_compact_king_cross_is_plastic_about_both_axes():
    s = find_section("KC 400x200")
    assert [strength("sni1729-2020", s, axis).Mn for axis in "xy"] == pytest.approx([FY * s.Zx, FY * s.Zy])
