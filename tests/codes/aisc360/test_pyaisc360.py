"""AISC 360-16 against pyaisc360, another author's implementation, on every W shape."""

from math import sqrt
from types import SimpleNamespace

import pytest
from pyaisc360.chapter_b import AxialElement
from pyaisc360.chapter_e import CompressionMember, SlenderElement, compressive_strength
from pyaisc360.materials import Steel

from calc.codes.registry import CODES
from calc.mechanics.column import Lengths
from calc.sections import catalogue
from tests.reference.cases import UNITS

INCH = UNITS["in"]
W_SHAPES = [entry.section for entry in catalogue() if entry.family == "W"]


def their_capacity(section, Fy, x, y, z):
    powers = {"rx": 1, "ry": 1, "Ix": 4, "Iy": 4, "J": 4, "Cw": 6}
    properties = {name: getattr(section, name) / INCH**power for name, power in powers.items()}
    d, bf, tw, tf, r = (size / INCH for size in section.shape.sizes().values())
    member = CompressionMember(
        SimpleNamespace(name=section.name, Ag=section.A / INCH**2, **properties),
        Steel("trial", Fy, Fy + 15, "trial"),
        x,
        y,
        z if z > y else 0,  # It would check twisting even where E4 does not ask for that.
        elements=[
            SlenderElement("flange", AxialElement.ROLLED_I_FLANGE, bf / 2, tf, 4),
            SlenderElement("web", AxialElement.I_WEB, d - 2 * (tf + r), tw),
        ],
    )
    return compressive_strength(member).available * UNITS["kip"]


@pytest.mark.independent
@pytest.mark.parametrize("Fy", [36, 50, 70])
@pytest.mark.parametrize("inches", [(48, 48, 48), (180, 180, 180), (480, 96, 96), (240, 120, 360), (420, 420, 420)])
def test_w_shapes(Fy, inches):
    code, lengths = CODES["aisc360-16"], Lengths(*(length * INCH for length in inches))
    assert len(W_SHAPES) > 280
    for section in W_SHAPES:
        ours = code.compressive_strength(section, code.steel(Fy * UNITS["ksi"]), lengths)
        # It computes c2 by E7-4 where we take table E7.1: 1.308 against 1.31 for a web, which is 0.16%.
        flange, web = (plate.b / plate.t * sqrt(Fy / 29_000) for plate in section.plates)
        tolerance = 0.0016 if flange > 0.56 or web > 1.49 else 1e-9
        assert ours.capacity == pytest.approx(their_capacity(section, Fy, *inches), rel=tolerance), section.name
