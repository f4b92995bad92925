"""Steps that several codes share, at limits that a strength alone does not show."""

from math import sqrt

import pytest

from calc.codes.common.ksi_form_factor import KSI_ANGLE_LEG, KSI_TEE_STEM, ksi_welded_outstand
from calc.codes.common.shear import long_pipe_stress, outstand_yields, pipe_yields
from calc.codes.common.shear_panels import shear_panels
from calc.sections import Box, Channel, IShape, Tube
from tests.codes.aisc360.editions import FY, STEEL, E, around, exactly


@pytest.mark.independent
@pytest.mark.parametrize(
    ("shape", "axis", "count", "overall", "t", "flat", "between_faces"),
    [
        (IShape(400, 200, 8, 13, 16), "x", 1, 400, 8, 342, 374),
        (Channel(300, 90, 9, 13), "y", 2, 90, 13, 90, 90),
        (Tube(300, 200, 10), "x", 2, 300, 10, 270, 280),
        (Tube(300, 200, 10), "y", 2, 200, 10, 170, 180),
        (Box(400, 300, 10, 16), "x", 2, 400, 10, 368, 368),
        (Box(400, 300, 10, 16), "y", 2, 300, 16, 280, 280),
    ],
)
def test_the_plates_that_carry_shear(shape, axis, count, overall, t, flat, between_faces):
    (panel,) = shear_panels(shape.section(), axis)
    assert (panel.n, panel.d, panel.t, panel.h, panel.h_to_face) == (count, overall, t, flat, between_faces)


@pytest.mark.independent
def test_where_a_flange_stops_yielding_in_shear():
    """AISC 360-16 G6."""
    panels = (shear_panels(IShape(600, 300, 10, 150 / each).section(), "y")[0] for each in around(27.5 * sqrt(1.2)))
    assert [outstand_yields(panel, STEEL) for panel in panels] == [True, False]


@pytest.mark.independent
def test_where_a_long_pipe_stops_yielding_in_shear():
    """AISC 360-16 G5."""
    ratios = around((1.3 * E / FY) ** (2 / 3))
    assert [pipe_yields(long_pipe_stress(E, ratio, 1), FY) for ratio in ratios] == [True, False]


@pytest.mark.independent
@pytest.mark.parametrize(
    ("rule", "steel", "within", "beyond", "intercept", "slope"),
    [
        (KSI_ANGLE_LEG, (36,), 76.01, 76.5, 1.340, 0.00447),
        (KSI_TEE_STEM, (36,), 126.9, 127.5, 1.908, 0.00715),
        (ksi_welded_outstand(95, 195, 1.293, 0.00309, 26_200, ""), (18, 0.5), 94.5, 95.5, 1.293, 0.00309),
    ],
)
def test_qs_in_ksi_never_exceeds_one(rule, steel, within, beyond, intercept, slope):
    """The ratios are given times √Fy or √(Fy/kc), which is 6."""
    assert [rule.factor(each / 6, *steel) for each in (within, beyond)] == exactly([1, intercept - slope * beyond])
