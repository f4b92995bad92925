"""Assembled properties against the drawn outline, and against AISC's table of double angles."""

import pytest

from calc.sections.built_up import arrangements_of, assemble, distance_with_gap
from calc.sections.names import find_section
from calc.sections.polygon import bounds, polygon_properties

INCH = 25.4
PARTS = ["L 100x100x10", "L(d=150 mm, b=90 mm, t=12 mm)", "UNP 200x75x8.5x11.5", "WF 200x200x8x12"]


def built(name, arrangement, gap):
    part = find_section(name)
    return assemble(part, arrangement, distance_with_gap(part, arrangement, gap), on_fillers=True)


@pytest.mark.parametrize(
    ("name", "arrangement"), [(name, each) for name in PARTS for each in arrangements_of(find_section(name))]
)
def test_properties_are_those_of_the_outline(name, arrangement):
    shape = built(name, arrangement, 20)
    section, drawn = shape.section(), polygon_properties(shape.outline())
    # The outline's arcs are chords.
    assert (section.A, section.Ix, section.Iy) == pytest.approx((drawn.A, drawn.Ix, drawn.Iy), rel=2e-3)
    assert (drawn.x, drawn.y, drawn.Ixy / drawn.Ix) == pytest.approx((0, 0, 0), abs=0.01)
    clear = 2 * bounds(shape.outline()[:1])[0]
    assert clear == pytest.approx(20 * 2**0.5 if arrangement == "star" else 20, abs=0.05)


# AISC Shapes Database v16: A, rx, ry, ro in inches, and H.
@pytest.mark.independent
@pytest.mark.parametrize(
    ("name", "legs", "gap", "published"),
    [
        ("L4X4X1/2", "long", 0, (7.50, 1.21, 1.69, 2.28, 0.834)),
        ("L4X4X1/2", "long", 0.375, (7.50, 1.21, 1.83, 2.38, 0.848)),
        ("L8X4X1/2", "long", 0.375, (11.6, 2.58, 1.50, 3.95, 0.571)),
        ("L5X3X1/4", "long", 0.75, (3.88, 1.62, 1.33, 2.59, 0.657)),
        ("L4X3-1/2X3/8", "long", 0.75, (5.36, 1.25, 1.69, 2.33, 0.813)),
        ("L8X4X1/2", "short", 0, (11.6, 1.08, 3.83, 4.03, 0.978)),
        ("L5X3X1/4", "short", 0.375, (3.88, 0.853, 2.44, 2.64, 0.961)),
        ("L4X3-1/2X3/8", "short", 0.75, (5.36, 1.05, 2.00, 2.39, 0.899)),
    ],
)
def test_double_angles_against_aisc(name, legs, gap, published):
    s = built(name, f"{legs}-legs-back-to-back", gap * INCH).section()
    ro = (s.rx**2 + s.ry**2 + s.yo**2) ** 0.5
    found = (s.A / INCH**2, s.rx / INCH, s.ry / INCH, ro / INCH, 1 - (s.yo / ro) ** 2)
    # Both tables have three figures.
    assert found == pytest.approx(published, rel=5e-3)
