"""Every catalogue section under every code."""

from itertools import pairwise

import pytest

from calc import NotCovered
from calc.codes.registry import CODES
from calc.mechanics.column import Lengths
from calc.sections import Pipe, catalogue
from tests.codes.members import random_members, random_other_shape
from tests.codes.test_invariants import OWN_STEP

FY = 345
SLENDERNESSES = (0, 25, 60, 110, 200)

every_code = pytest.mark.parametrize("code", CODES.values(), ids=CODES)


def capacities(code, section, Fy, slendernesses):
    lengths = (Lengths(*[ratio * section.rz] * 3) for ratio in slendernesses)
    return [code.compressive_strength(section, code.steel(Fy), each).capacity for each in lengths]


@pytest.mark.slow
@every_code
def test_every_section_has_a_sound_capacity_or_a_reason(code):
    for entry in catalogue():
        section = entry.section
        if (
            code.key == "ppbbg-1987"
            and isinstance(pipe := section.shape, Pipe)
            and pipe.D / pipe.t > 3300 / (FY / 6.894757)
        ):
            with pytest.raises(NotCovered, match=r"slender wall.*PPBBG 1987.*local buckling"):
                capacities(code, section, FY, SLENDERNESSES)
            continue
        found = capacities(code, section, FY, SLENDERNESSES)
        assert found == sorted(found, reverse=True), entry.name
        assert all(0 < capacity <= section.A * FY for capacity in found), entry.name


@pytest.mark.slow
@every_code
def test_in_fine_steps_only_the_effective_width_of_the_q_method_makes_a_column_rise(code):
    """`OWN_STEP` is that jump. These shapes are thinner than the catalogue's, so that they meet it."""
    for section, Fy, _ in random_members(40, seed=7, shape=random_other_shape):
        if not isinstance(section.shape, Pipe):
            for shorter, longer in pairwise(capacities(code, section, Fy, range(0, 200, 3))):
                assert longer <= shorter * (1 + OWN_STEP.get(code.key, 1e-12)), section.shape
