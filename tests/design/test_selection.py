"""The search on typed values, and the bound that lets it skip candidates."""

import random

import pytest

from calc.checks.beam_column.member import BeamColumn, check_beam_column
from calc.codes.common.beam_column.actions import GREATEST_RATIO, INTERACTION, Actions, Plane
from calc.codes.common.bending import Span
from calc.core.errors import NotCovered
from calc.core.text import verbatim
from calc.design.comparison import BASES
from calc.design.families import sections_of
from calc.design.ratio_bound import Demand, least_ratio
from calc.design.selection import Trial, depth_and_width, fits, lightest_sections
from calc.mechanics.column import Lengths
from calc.mechanics.moment_diagram import MomentDiagram
from calc.sections.catalogue import catalogue

WF = sections_of("WF", sold_only=True)[0].section


def search(ratios, count=1, bound=lambda _: 0.0):
    """`ratios` maps a name, whose digit is the mass, to its ratio. None is refused; a negative one has a fault."""
    tried = []

    def check(section):
        tried.append(section.name)
        if (ratio := ratios[section.name]) is None:
            raise NotCovered(verbatim("no rule"))
        return Trial(section, abs(ratio), INTERACTION, [verbatim("unmet")] * (ratio < 0))

    candidates = [WF._replace(name=name, mass=float(name[1])) for name in ratios]
    return lightest_sections(candidates, check, count, bound), tried


def test_it_stops_once_it_has_enough_and_ranks_equal_masses_by_ratio():
    found, tried = search({"e4": 0.1, "a1": 1.001, "b2": 1.0, "c2": 0.9, "d3": 0.5})
    assert [trial.section.name for trial in found.passing] == ["c2"]
    assert tried == ["a1", "b2", "c2"]


def test_an_unmet_requirement_or_nan_does_not_pass_and_a_refusal_is_kept():
    found, _ = search({"a1": -0.5, "b2": None, "c3": float("nan"), "d4": 1.0}, count=3)
    assert [trial.section.name for trial in found.passing] == ["d4"]
    assert [refusal.section.name for refusal in found.refused] == ["b2"]


def test_the_nearest_is_found_among_those_that_the_bound_ruled_out():
    bounds = {"a1": 0.9, "b2": 1.2, "c3": 1.1, "d4": 1.6}
    found, tried = search({"a1": 3.0, "b2": 1.5, "c3": 2.0, "d4": 1.7}, bound=lambda section: bounds[section.name])
    assert (found.passing, found.nearest.section.name, tried) == ((), "b2", ["a1", "c3", "b2"])


def test_depth_and_width_are_those_of_the_outline():
    for entry in catalogue()[::7]:
        xs, ys = zip(*(point for ring in entry.section.shape.outline() for point in ring), strict=True)
        assert depth_and_width(entry.section) == pytest.approx((max(ys) - min(ys), max(xs) - min(xs))), entry.name


def test_a_limit_includes_its_own_value():
    depth, width = depth_and_width(WF)
    assert fits(WF, depth, width)
    assert not fits(WF, max_depth=depth - 0.01)
    assert not fits(WF, max_width=width - 0.01)


@pytest.mark.slow
@pytest.mark.parametrize("basis", BASES, ids=lambda basis: basis.name)
def test_no_check_gives_a_ratio_below_the_bound(basis):
    rng, tightest = random.Random(basis.name), 0.0
    for entry in rng.sample([entry for entry in catalogue() if not entry.section.Ixy], 400):
        section, steel = entry.section, basis.code.steel(rng.choice([210, 245, 345, 410]))
        Lx, Ly = (rng.choice([0, rng.uniform(10, 220)]) * r for r in (section.rx, section.ry))
        P, Mx, My, V = (
            rng.choice([0, rng.uniform(0, 0.6)]) * steel.Fy * size
            for size in (section.A * rng.choice([1, 1, 0.2, -1]), section.Zx, section.Zy, section.A / 2)
        )
        x, y = (
            Plane(axis, L, MomentDiagram(M * rng.uniform(-1, 1), M, rng.choice([None, None, M * rng.uniform(-2, 2)])))
            for axis, L, M in (("x", Lx, Mx), ("y", Ly, My))
        )
        member = BeamColumn(section, steel, Lengths(Lx, Ly, Ly), Span(Ly, rng.uniform(1, 2.3)))
        try:
            ratio = check_beam_column(*basis, member, Actions(P, x, y), rng.choice([(V, 0), (0, V)])).ratio
        except NotCovered:
            continue
        demand = Demand(abs(P), x.moment, y.moment, V, *((Lx, Ly) if P > 0 else ()))
        bound = least_ratio(section, demand, steel.Fy, steel.E, basis.method)
        assert min(bound, GREATEST_RATIO) <= ratio, (entry.name, demand)
        tightest = max(tightest, bound / ratio if ratio else 0)
    assert tightest > 0.85
