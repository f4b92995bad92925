"""Properties from dimensions, against integration of the outline and against AISC's table."""

import random

import pytest

from calc.sections import IShape, catalogue, find_section
from tests.codes.members import random_shape
from tests.oracles.outline import integrated

W_SHAPES = [entry.section for entry in catalogue() if entry.family == "W"]


@pytest.mark.independent
def test_properties_match_the_outline(monkeypatch):
    # With this many chords a fillet's area is right to 1 part in 10 000, and it is under a tenth of the whole.
    monkeypatch.setattr("calc.sections.outline._CHORDS_PER_CORNER", 128)
    rng = random.Random(3192)
    shapes = [entry.section.shape for entry in catalogue() if entry.family == "WF"]
    for shape in shapes + [random_shape(rng) for _ in range(40)]:
        expected, section = integrated(shape), shape.section()
        found = {name: getattr(section, name) for name in expected}
        assert found == pytest.approx(expected, rel=1e-12 if shape.welded else 2e-5), shape


@pytest.mark.independent
@pytest.mark.parametrize(
    ("name", "tolerance"),
    [
        *((name, 0.015) for name in ("A", "Ix", "Sx", "Zx", "rx", "ry", "mass")),
        *((name, 0.025) for name in ("Iy", "Sy", "Zy", "J", "Cw")),
    ],
)
def test_w_shapes_from_their_dimensions(name, tolerance):
    """AISC Shapes Database v16.

    Three figures leave up to 0.5% in each dimension and in the property. The second group cubes a dimension.
    """
    assert len(W_SHAPES) > 280
    for tabulated in W_SHAPES:
        computed = tabulated.shape.section()
        assert getattr(computed, name) == pytest.approx(getattr(tabulated, name), rel=tolerance), tabulated.name


def test_a_tabulated_section_keeps_its_published_properties():
    """AISC Shapes Database v16."""
    section = find_section("W14X90")
    assert (section.A / 25.4**2, section.rx / 25.4, section.ry / 25.4) == pytest.approx((26.5, 6.14, 3.70))


@pytest.mark.independent
def test_torsional_constants_of_a_welded_shape():
    """The sum of b t³/3, and Iy ho²/4 from the user note to AISC 360-22 E4, in which the web has a 0.02% share."""
    section = IShape(17, 8, 0.25, 1).section()
    J, Cw = sum(b * t**3 / 3 for b, t in ((8, 1), (8, 1), (15, 0.25))), section.Iy * 16**2 / 4
    assert (section.J, section.Cw) == pytest.approx((J, Cw), rel=3e-4)
