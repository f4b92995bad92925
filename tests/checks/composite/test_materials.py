"""The concrete that each code covers, and the most that it counts of a yield stress."""

import pytest
from pytest import approx

import calc
from calc.core.errors import NotCovered
from tests.oracles.composite import KSI

BOX = {"section": "box(d=300 mm, b=300 mm, t=12 mm)", "Fy": 250, "fc": 30, "L": 0}
ENCASED = BOX | {"section": "I(d=200 mm, bf=200 mm, tw=10 mm, tf=20 mm)", "b": 400, "h": 400}
BARS = {"bars": 4, "bar_area": 300, "bar_cover": 60}


@pytest.mark.independent
@pytest.mark.parametrize(
    ("code", "wc", "least", "greatest"),
    [
        ("sni1729-2020", 2160, 21, 69),
        ("sni1729-2020", 2150, 21, 41),
        ("aisc360-22", 2400, 3 * KSI, 69),
        ("aisc360-22", 1800, 3 * KSI, 6 * KSI),
        ("sni1729-2002", 2400, 21, 55),
        ("sni1729-2002", 1800, 28, 55),
        ("aisc-lrfd-1993", 2400, 3 * KSI, 8 * KSI),
        ("aisc-lrfd-1993", 1800, 4 * KSI, 8 * KSI),
    ],
)
def test_the_range_of_concrete(code, wc, least, greatest):
    for inside, outside in ((1.001 * least, 0.999 * least), (0.999 * greatest, 1.001 * greatest)):
        found = calc.run("composite", **BOX | {"fc": inside}, code=code, wc=wc).results
        assert found["Pn"] == approx(250 * 13_824 + 0.85 * inside * 276**2)
        with pytest.raises(NotCovered, match="lightweight" if wc < 2155 else "normal-weight"):
            calc.run("composite", **BOX | {"fc": outside}, code=code, wc=wc)


@pytest.mark.independent
@pytest.mark.parametrize("side", [0.995, 1.005])
@pytest.mark.parametrize(
    ("code", "Fy", "Fyr"),
    [
        ("sni1729-2020", 525, 550),
        ("sni1729-2015", 525, 525),
        ("aisc360-22", 75 * KSI, 80 * KSI),
        ("aisc360-10", 75 * KSI, 75 * KSI),
        ("sni1729-2002", 380, 380),
        ("aisc-lrfd-1993", 55 * KSI, 55 * KSI),
    ],
)
def test_the_greatest_yield_stresses(code, Fy, Fyr, side):
    found = calc.run("composite", **ENCASED | BARS | {"Fy": side * Fy, "Fyr": side * Fyr}, code=code)
    of_bars, of_concrete = (0.7, 0.6) if Fy < 400 else (1, 0.85)
    expected = min(side, 1) * (Fy * 9600 + of_bars * Fyr * 1200) + of_concrete * 30 * 149_200
    assert found.results["Pn"] == approx(expected)
    assert sum("is taken as" in warning for warning in found.warnings) == 2 * (side > 1)
