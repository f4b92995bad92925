"""The other shapes under every code against the second implementation, in each branch and at each limit."""

from dataclasses import replace
from functools import cache
from itertools import pairwise

import pytest

from calc import NotCovered
from calc.codes.registry import CODES
from calc.mechanics.column import Lengths
from calc.sections import Angle, Box, Channel, KingCross, MonoI, Pipe, Tee, Tube
from tests.codes.members import random_members, random_other_shape
from tests.oracles.compression.other_shapes_older_codes import recompute

_OUTSTANDS = ("rolled flange", "welded flange", "leg", "stem")
_FLAT = (*_OUTSTANDS, "web", "tube wall", "box wall")
_ALL = {"inelastic", "twisting", "pipe refused"}
_EFFECTIVE_AREA = _ALL | {"angle checked for twist", "slender pipe"} | {f"reduced {kind}" for kind in _FLAT}
_FORM_FACTOR = _ALL | {"slender pipe", "reduced area"}
_FORM_FACTOR |= {f"{range_} {kind}" for range_ in ("slender", "elastic") for kind in _OUTSTANDS}
BRANCHES = {
    **dict.fromkeys(["sni1729-2020", "aisc360-22", "aisc360-16"], _EFFECTIVE_AREA),
    **dict.fromkeys(["sni1729-2015", "aisc360-10"], _FORM_FACTOR | {"tee rule", "angle checked for twist"}),
    **dict.fromkeys(["aisc360-05", "aisc-lrfd-1993"], _FORM_FACTOR | {"tee rule"}),
    "aisc-asd-1989": _FORM_FACTOR,
    "sni1729-2002": _ALL | {"AISC governs"} | {f"beyond the {kind} limit" for kind in (*_FLAT, "pipe")},
    "ppbbg-1987": _ALL | {f"{kind} caps" for kind in _FLAT},
}
MEMBERS = list(random_members(600, seed=1729, shape=random_other_shape))
SWEEPS = [
    (Angle(150, 100, 10), "t", 3, 20),
    (Tee(200, 200, 10, 14, 10), "tw", 3, 25),
    (Tee(200, 300, 16, 14, 10), "tf", 3, 20),
    (Channel(300, 100, 8, 12), "tf", 2, 16),
    (Channel(300, 100, 8, 12, 10), "tw", 2, 16),
    (Tube(300, 200, 8), "t", 2, 16),
    (Box(400, 300, 10, 16), "tw", 2, 20),
    (Pipe(400, 8), "t", 1, 12),
    (MonoI(400, 250, 10, 16, 150, 12), "bf2", 60, 240),
    (KingCross(400, 200, 8, 13, 16), "tw", 2, 10),
]


def compare(code, section, Fy, lengths):
    steel = CODES[code].steel(Fy)
    expected, taken = recompute(code, section, steel, lengths)
    if expected is None:
        with pytest.raises(NotCovered):
            CODES[code].compressive_strength(section, steel, lengths)
    else:
        found = CODES[code].compressive_strength(section, steel, lengths)
        # Both sides iterate, for the cubic's root and for the stress in a tube's wall.
        assert found.capacity == pytest.approx(expected, rel=1e-7), (section.shape, Fy, lengths, taken)
    return taken


@pytest.mark.independent
@pytest.mark.parametrize("code", CODES)
def test_random_members_in_every_branch(code):
    reached = set().union(*(compare(code, *member) for member in MEMBERS))
    assert reached >= BRANCHES[code] | {f"not {branch}" for branch in BRANCHES[code]}


@cache
def swept(shape, size, value):
    if size == "L":
        return swept(shape, "", 0)[0], 345, Lengths(value, value / 2, value / 2)
    return (replace(shape, **{size: value}) if size else shape).section(), 345, Lengths(1500, 1500, 1500)


def limits(code, shape, size, least, greatest):
    """Each value at which the recomputation changes branch, found by bisection, and the branches that change."""

    def taken(value):
        section, Fy, lengths = swept(shape, size, value)
        return recompute(code, section, CODES[code].steel(Fy), lengths)[1]

    for low, end in pairwise(least * (greatest / least) ** (step / 8) for step in range(9)):
        while (before := taken(low)) != taken(end):
            high = end
            while high - low > 2e-5 * high:
                middle = (low + high) / 2
                low, high = (middle, high) if taken(middle) == before else (low, middle)
            yield high, before ^ taken(high)
            low = high


@pytest.mark.independent
@pytest.mark.parametrize("code", CODES)
def test_both_sides_of_every_limit(code):
    crossed = set()
    for shape, size, least, greatest in SWEEPS + [(shape, "L", 200, 30_000) for shape, *_ in SWEEPS]:
        for limit, branches in limits(code, shape, size, least, greatest):
            crossed |= branches
            for offset in (-3e-3, -3e-4, 3e-4, 3e-3):
                compare(code, *swept(shape, size, limit * (1 + offset)))
    assert crossed >= BRANCHES[code]
