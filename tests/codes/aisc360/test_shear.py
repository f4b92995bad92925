"""Chapter G for every shape under every edition, against a model's calculation from the clauses, at each limit."""

from math import pi, sqrt

import pytest

from calc.codes.registry import CODES
from calc.codes.shear import shear_strength
from calc.core.errors import NotCovered
from calc.sections import Angle, Box, Channel, IShape, KingCross, MonoI, Pipe, Tee, Tube
from tests.codes.aisc360.editions import FY, STEEL, YEARS, E, around, both_axes, every_edition, exactly

YIELDING, BUCKLING = "shear-yielding", "shear-buckling"


def strength(key, shape, axis="x", method="lrfd", **more):
    return shear_strength(CODES[key], shape.section(), STEEL, axis, method, **more)


def limits(kv):
    return 27.5 * sqrt(kv), 34.25 * sqrt(kv)


def coefficient(ratio, kv, after_buckling=False):
    first, second = limits(kv)
    if ratio <= first:
        return 1, YIELDING
    if after_buckling:
        return first / ratio, BUCKLING
    return (
        (first / ratio, f"inelastic-{BUCKLING}") if ratio <= second else (943.75 * kv / ratio**2, f"elastic-{BUCKLING}")
    )


def assert_has(found, area, Cv, mode):
    assert (found.capacity, found.mode.key) == (exactly(0.9 * 0.6 * FY * area * Cv), mode)


# Each is 640 deep, with 600 clear.
WEBS = {
    "welded I": lambda t: IShape(640, 200, t, 20),
    "channel": lambda t: Channel(640, 200, t, 15, 5),
    "unequal I": lambda t: MonoI(640, 300, t, 25, 200, 15),
}


@pytest.mark.independent
@every_edition
@pytest.mark.parametrize("name", WEBS)
def test_webs(key, name):
    recent = YEARS[key] >= 2016
    kv = 5.34 if recent else 5
    for ratio in (30, *around(*limits(kv)), 259.5):
        assert_has(strength(key, WEBS[name](600 / ratio)), 640 * 600 / ratio, *coefficient(ratio, kv, recent))
    with pytest.raises(NotCovered, match="too thin"):
        strength(key, WEBS[name](600 / 260.5))


@pytest.mark.independent
@every_edition
def test_stiffeners_count_up_to_their_greatest_spacing(key):
    recent = YEARS[key] >= 2016
    for ratio, greatest in ((100, 3), (200, 3 if recent else 1.69)):
        for aspect in (1.2, *around(greatest)):
            kv = 5 + 5 / aspect**2 if aspect < greatest else 5.34 if recent else 5
            found = strength(key, WEBS["welded I"](600 / ratio), stiffener_spacing=600 * aspect)
            assert_has(found, 640 * 600 / ratio, *coefficient(ratio, kv, recent))


@pytest.mark.independent
@every_edition
def test_the_factors_of_a_rolled_web(key):
    for ratio, phi, Omega in zip(around(56), (1, 0.9), (1.5, 1.67), strict=True):
        shape, Vn = IShape(640, 200, 600 / ratio, 15, 5), 0.6 * FY * 640 * 600 / ratio
        assert [strength(key, shape, method=each).capacity for each in ("lrfd", "asd")] == exactly(
            [phi * Vn, Vn / Omega]
        )


# From the thickness: the shape, its shear area over that thickness, and the width that buckles.
PLATES = {
    "tube x": (5, lambda t: (Tube(400, 300, t), 800 - 6 * t, 400 - 3 * t)),
    "tube y": (5, lambda t: (Tube(300, 400, t), 800 - 6 * t, 400 - 3 * t)),
    "box x": (5, lambda t: (Box(440, 300, t, 20), 800, 400)),
    "box y": (5, lambda t: (Box(300, 440, 20, t), 800, 400)),
    "cross x": (5, lambda t: (KingCross(460, 200, t, 20, 10), 460, 400)),
    "cross y": (5, lambda t: (KingCross(460, 200, t, 20, 10), 460, 400)),
    "stem x": (1.2, lambda t: (Tee(400, 300, t, 20), 400, 400)),
    "leg x": (1.2, lambda t: (Angle(400, 300, t), 400, 400)),
    "leg y": (1.2, lambda t: (Angle(500, 400, t), 400, 400)),
}


@pytest.mark.independent
@every_edition
@pytest.mark.parametrize("name", PLATES)
def test_walls_stems_and_legs(key, name):
    kv, member = PLATES[name]
    for ratio in (20, *around(*limits(kv)), 120):
        t = 400 / (ratio + 3 if name.startswith("tube") else ratio)
        shape, length, width = member(t)
        assert_has(strength(key, shape, name[-1]), length * t, *coefficient(width / t, kv))


# From the thickness: the shape, and the number of its flanges. Each is 300 wide.
FLANGES = {
    "I": lambda t: (IShape(600, 300, 10, t), 2),
    "channel": lambda t: (Channel(800, 300, 10, t), 2),
    "tee": lambda t: (Tee(300, 300, 10, t), 1),
}


def outstand(key, bf):
    """For 2005 the package takes the whole width, which is on the safe side."""
    return bf if YEARS[key] == 2005 else bf / 2


@pytest.mark.independent
@every_edition
@pytest.mark.parametrize("name", FLANGES)
def test_flanges(key, name):
    for ratio in (15, *around(*limits(1.2)), 50):
        t = (300 if name == "channel" else outstand(key, 300)) / ratio
        shape, count = FLANGES[name](t)
        assert_has(strength(key, shape, "y"), count * 300 * t, *coefficient(ratio, 1.2))


@pytest.mark.independent
@every_edition
@pytest.mark.parametrize(("top", "bottom"), [(15, 20), (33, 20), (15, 45), (33, 35)])
def test_unequal_flanges_buckle_separately(key, top, bottom):
    tf, tf2 = outstand(key, 400) / top, outstand(key, 300) / bottom
    area = 400 * tf * coefficient(top, 1.2)[0] + 300 * tf2 * coefficient(bottom, 1.2)[0]
    assert_has(strength(key, MonoI(600, 400, 10, tf, 300, tf2), "y"), area, 1, coefficient(max(top, bottom), 1.2)[1])


@pytest.mark.independent
@every_edition
@both_axes
def test_pipes(key, axis):
    for ratio in (30, *around((0.78 * 625 / 0.6) ** (2 / 3)), 200):
        for Lv in (None, 1000, 9000, 150_000):
            short = 1.6 * E * sqrt(1000 / Lv) / ratio**1.25 if Lv else 0
            Fcr, t = min(0.6 * FY, max(short, 0.78 * E / ratio**1.5)), 1000 / ratio
            found = strength(key, Pipe(1000, t), axis, Lv=Lv)
            assert_has(found, pi * (1000 - t) * t / 2, Fcr / (0.6 * FY), BUCKLING if Fcr < 0.6 * FY else YIELDING)
