"""From one member's inputs to the bound that rules sections out, for `select` and for a batch alike."""

from math import inf

from calc.calculators.declaration import Values
from calc.calculators.inputs import member
from calc.calculators.members import compression
from calc.codes.common.beam_column.actions import Actions
from calc.codes.grades import yield_stress
from calc.core.working import unrecorded
from calc.design.ratio_bound import Demand, least_ratio
from calc.sections import Section


def _greatest_yield_stress(values: Values) -> float:
    if values.given(member.FY):
        return values[member.FY]
    grade = values.get(member.GRADE)
    # With neither, the first check asks for one.
    return yield_stress(grade, values[member.CODE], thickness=0) if grade else inf


class Bound:
    """`shears` are the two that were given."""

    def __init__(self, values: Values, actions: Actions, shears: tuple[float, float]) -> None:
        P = actions.P + actions.P_lt
        self._unbuckled = self.demand = Demand(
            P=abs(P), Mx=actions.x.moment, My=actions.y.moment, V=max(map(abs, shears))
        )
        if P > 0 and values.get(compression.SECONDARY) != "yes":
            lengths = member.effective_lengths(values)
            self.demand = self.demand._replace(Lcx=lengths.x, Lcy=lengths.y)
        self._method, self._E = member.method_of(values), values[member.E]
        with unrecorded():
            self._Fy = _greatest_yield_stress(values)

    def least_ratio(self, section: Section) -> float:
        return least_ratio(section, self._unbuckled if section.Ixy else self.demand, self._Fy, self._E, self._method)
