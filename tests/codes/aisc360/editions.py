"""What the tests of chapters F and G share. With Fy = 320 MPa, √(E/Fy) is 25 and E/Fy is 625."""

import pytest

from calc.mechanics.column import Steel

FY, E = 320.0, 200_000.0
STEEL = Steel(FY, E, 77_200.0)
YEARS = {
    "sni1729-2020": 2016,
    "sni1729-2015": 2010,
    "aisc360-22": 2022,
    "aisc360-16": 2016,
    "aisc360-10": 2010,
    "aisc360-05": 2005,
}
every_edition = pytest.mark.parametrize("key", YEARS)
both_axes = pytest.mark.parametrize("axis", ["x", "y"])


def around(*limits):
    """Just short of each limit, and just past it."""
    return [limit * side for limit in limits for side in (0.997, 1.003)]


def exactly(expected):
    """The same equations in another order: only floating point separates them."""
    return pytest.approx(expected, rel=1e-9)


def moduli(section, axis):
    """My and the uncapped Mp."""
    return (FY * section.Sx, FY * section.Zx) if axis == "x" else (FY * section.Sy, FY * section.Zy)
