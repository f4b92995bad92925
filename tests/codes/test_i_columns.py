"""Every code against the second implementation, inside each branch and on both sides of each limit."""

from dataclasses import replace
from itertools import pairwise

import pytest

from calc.codes.registry import CODES
from calc.mechanics.column import Lengths
from calc.sections import IShape
from tests.codes.members import random_members
from tests.oracles.compression.i_shapes import recompute

_CURVE = {"inelastic", "twisting"}
_SLENDER_FLANGES = {"slender rolled flange", "slender welded flange"}
_EFFECTIVE_AREA = _CURVE | {"reduced web", "reduced rolled flange", "reduced welded flange"}
_FORM_FACTOR = _CURVE | _SLENDER_FLANGES | {"reduced web", "elastic rolled flange", "elastic welded flange"}
_PLATE_RULE = {"web within 13", "web within 60", "stiffener suffices", "flange caps", "web caps"}
BRANCHES = {
    **dict.fromkeys(["sni1729-2020", "aisc360-22", "aisc360-16"], _EFFECTIVE_AREA),
    **dict.fromkeys(["sni1729-2015", "aisc360-10", "aisc360-05", "aisc-lrfd-1993"], _FORM_FACTOR),
    "aisc-asd-1989": _FORM_FACTOR | {"thin web"},
    "sni1729-2002": _CURVE | _SLENDER_FLANGES | {"stocky", "slender web", "AISC governs"},
    "ppbbg-1987": _CURVE | _PLATE_RULE | {"stocky"},
}
MEMBERS = list(random_members(1000, seed=1729))


def compare(code, section, Fy, lengths, method=None):
    steel = CODES[code].steel(Fy)
    expected, taken = recompute(code, section, steel, lengths, method)
    found = CODES[code].compressive_strength(section, steel, lengths, method)
    # The same equations in other units: only floating point separates them.
    assert found.capacity == pytest.approx(expected, rel=1e-9), (section.shape, Fy, lengths, taken)
    return taken


@pytest.mark.independent
@pytest.mark.parametrize("code", CODES)
def test_random_members_in_every_branch(code):
    reached = set()
    for member in MEMBERS:
        for method in CODES[code].methods:
            reached |= compare(code, *member, method)
    assert reached == BRANCHES[code] | {f"not {branch}" for branch in BRANCHES[code]}


def sweeps():
    """Members with one thing varying, and the range of that thing."""
    for r in (0, 10):
        base = IShape(400, 300, 12, 16, r)
        short = Lengths(1500, 1500, 1500)

        def varying(size, shape, lengths=short):
            return lambda value: (replace(shape, **{size: value}).section(), 345, lengths)

        yield varying("tf", base), 3, 30
        yield varying("tw", base), 2, 40
        yield varying("bf", replace(base, tf=10, tw=10), Lengths(1500, 0, 0)), 40, 300
        for section in (base.section(), replace(base, tw=5, tf=8).section()):
            yield (lambda L, section=section: (section, 345, Lengths(L, L, 0))), 100, 16_000
            yield (lambda L, section=section: (section, 345, Lengths(3000, 3000, L))), 3010, 30_000
            yield (lambda L, section=section: (section, 345, Lengths(L, 0, 6000))), 1000, 30_000


def limits(code, member_at, least, greatest):
    """Each value at which the recomputation changes branch, found by bisection, and the branches that change."""

    def taken(value):
        section, Fy, lengths = member_at(value)
        return recompute(code, section, CODES[code].steel(Fy), lengths)[1]

    for low, end in pairwise(least * (greatest / least) ** (step / 20) for step in range(21)):
        while (before := taken(low)) != taken(end):
            high = end
            while high - low > 1e-9 * high:
                middle = (low + high) / 2
                low, high = (middle, high) if taken(middle) == before else (low, middle)
            yield high, {branch for branch in BRANCHES[code] if {branch, f"not {branch}"} <= before ^ taken(high)}
            low = high


@pytest.mark.independent
@pytest.mark.parametrize("code", CODES)
def test_both_sides_of_every_limit(code):
    crossed = set()
    for member_at, least, greatest in sweeps():
        for limit, branches in limits(code, member_at, least, greatest):
            crossed |= branches
            # ASD 1989's 195.75 is a root rounded to five figures, so nearer than this means nothing.
            for offset in (-3e-3, -2e-4, 2e-4, 3e-3):
                compare(code, *member_at(limit * (1 + offset)))
    assert crossed == BRANCHES[code]
