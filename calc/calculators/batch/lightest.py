"""The lightest section of a member's own family that passes under all its forces, taken as they are."""

from functools import cache

from calc.calculators.aids.bound import Bound
from calc.calculators.batch.demand import Demand
from calc.calculators.batch.members import Member
from calc.calculators.batch.results import MemberResult
from calc.core.conditions import Trial
from calc.core.errors import InputError
from calc.design.families import sections_of
from calc.sections import IShape, Section, catalogue


@cache
def _by_mass(family: str) -> list[Section]:
    return sorted((entry.section for entry in sections_of(family, sold_only=True)), key=lambda section: section.mass)


@cache
def _family(name: str, is_i_shape: bool) -> str | None:
    entry = next((entry for entry in catalogue() if entry.name == name), None)
    if entry is None:
        return "WF" if is_i_shape else None
    return "AISC-Pipe" if entry.family == "Pipe" and not entry.local else entry.family


def _passes(member: Member, demand: Demand) -> bool:
    checked = member.checked(demand)
    return Trial(checked.ratio, checked.unmet).passes


def find_lightest(result: MemberResult) -> None:
    """There is none if the member was not wholly checked, has no family, or no section passes."""
    worst = result.worst
    if not (result.is_whole and result.demands and worst and worst.demand):
        return
    family = _family(worst.member.section.name, isinstance(worst.member.section.shape, IShape))
    # The governing forces come first, because they turn most candidates down at once.
    demands = [(worst.member, worst.demand), *result.demands]
    P, x, y, V, Vy = worst.demand
    bound = Bound(worst.member.values, worst.member.prepared.loaded(P, x, y), (V, Vy))
    for candidate in _by_mass(family) if family else ():
        if bound.least_ratio(candidate) > 1:
            continue
        try:
            if all(_passes(each.changed({"section": candidate.name}), demand) for each, demand in demands):
                result.lightest = candidate.name
                findings = (each.changed({"section": candidate.name}).quickly(demand) for each, demand in demands)
                result.lightest_is_conditional = any(finding.conditions for finding in findings)
                return
        except InputError:
            continue  # The code does not cover this candidate, so it is no answer.
