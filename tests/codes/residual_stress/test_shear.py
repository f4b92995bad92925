"""Shear to SNI 2002 and LRFD 1993 for every shape, against a model-written calculation from the clauses."""

from math import pi, sqrt

import pytest

from calc.codes.registry import CODES
from calc.codes.shear import shear_strength
from calc.core.errors import NotCovered
from calc.sections import Box, Channel, IShape, KingCross, MonoI, Pipe, Tube
from tests.oracles.flexure.i_shapes import KSI
from tests.oracles.flexure.residual_stress import LRFD, SNI

FY, T = 290.0, 5.0
both_codes = pytest.mark.parametrize("key", [SNI, LRFD])
# From the clear depth h: the shape, and the overall depth of all its plates along the force.
WEBS = {
    "I x": lambda h: (IShape(h + 60, 200, T, 20, 10), h + 60),
    "unequal x": lambda h: (MonoI(h + 35, 250, T, 20, 150, 15), h + 35),
    "channel x": lambda h: (Channel(h + 40, 100, T, 20), h + 40),
    "cross x": lambda h: (KingCross(h + 60, 100, T, 20, 10), h + 60),
    "cross y": lambda h: (KingCross(h + 60, 100, T, 20, 10), h + 60),
    "tube x": lambda h: (Tube(h + 3 * T, 200, T), 2 * (h + 3 * T)),
    "tube y": lambda h: (Tube(200, h + 3 * T, T), 2 * (h + 3 * T)),
    "box x": lambda h: (Box(h + 24, 200, T, 12), 2 * (h + 24)),
    "box y": lambda h: (Box(200, h + 24, 12, T), 2 * (h + 24)),
}


def shear(key, shape, axis="x", a=None):
    return shear_strength(CODES[key], shape.section(), CODES[key].steel(FY), axis, "lrfd", a)


def ranges(key, kv=None):
    """The two limits on h/t, and the elastic stress in MPa times (h/t)²."""
    if key == SNI:
        root = sqrt((kv or 5) * 200_000 / FY)
        return 1.10 * root, 1.37 * root, 0.9 * (kv or 5) * 200_000
    low, high, elastic = (187 * sqrt(kv), 234 * sqrt(kv), 26_400 * kv) if kv else (418, 523, 132_000)
    return low / sqrt(FY / KSI), high / sqrt(FY / KSI), elastic * KSI


def compare_at_each_limit(key, name, aspect=None):
    low, high, elastic = ranges(key, aspect and 5 + 5 / aspect**2)
    for ratio, stress, mode in (
        (0.995 * low, 0.6 * FY, "shear-yielding"),
        (1.005 * low, 0.6 * FY / 1.005, "inelastic-shear-buckling"),
        (0.995 * high, 0.6 * FY * low / (0.995 * high), "inelastic-shear-buckling"),
        (1.005 * high, elastic / (1.005 * high) ** 2, "elastic-shear-buckling"),
    ):
        shape, depth = WEBS[name](ratio * T)
        found = shear(key, shape, name[-1], aspect and aspect * ratio * T)
        assert (found.capacity, found.mode.key) == (pytest.approx(0.9 * stress * depth * T), mode)


@pytest.mark.independent
@both_codes
@pytest.mark.parametrize("name", WEBS)
def test_webs(key, name):
    compare_at_each_limit(key, name)


@pytest.mark.independent
@both_codes
@pytest.mark.parametrize("name", ["I x", "unequal x", "channel x"])
@pytest.mark.parametrize("aspect", [0.8, 2.99])
def test_stiffened_webs(key, name, aspect):
    compare_at_each_limit(key, name, aspect)


@pytest.mark.independent
@pytest.mark.parametrize(
    ("key", "aspect", "kv", "greatest"),
    [
        (SNI, None, None, 6.36 * sqrt(200_000 / FY)),
        (SNI, 3.01, None, 6.36 * sqrt(200_000 / FY)),
        (SNI, 1, 10, 7.07 * sqrt(200_000 / FY)),
        (LRFD, None, None, 260),
        (LRFD, 1, 10, 260),
        (LRFD, 1.02, None, 260),
    ],
)
def test_the_thinnest_web(key, aspect, kv, greatest):
    h = 0.995 * greatest * T
    shape, depth = WEBS["I x"](h)
    expected = 0.9 * ranges(key, kv)[2] / (h / T) ** 2 * depth * T
    assert shear(key, shape, a=aspect and aspect * h).capacity == pytest.approx(expected)
    with pytest.raises(NotCovered, match="web is too thin"):
        shear(key, WEBS["I x"](1.01 * h)[0], a=aspect and aspect * 1.01 * h)


@pytest.mark.independent
@both_codes
@pytest.mark.parametrize("shape", [IShape(400, 200, 8, 13, 16), Channel(300, 200, 8, 13)])
def test_flanges(key, shape):
    assert 1.5 * shear(key, shape, "y").capacity / (2 * 200 * 13) == pytest.approx(0.9 * 0.6 * FY)


@pytest.mark.independent
@pytest.mark.parametrize(("key", "share"), [(SNI, 0.36), (LRFD, 0.6 / 2)])
@pytest.mark.parametrize("axis", ["x", "y"])
def test_pipes(key, share, axis):
    assert shear(key, Pipe(210, 10), axis).capacity == pytest.approx(0.9 * share * FY * pi * 2000)
