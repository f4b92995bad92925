"""What must hold of any column under any code."""

from itertools import pairwise
from math import inf, nan, pi

import pytest

from calc import InputError, NotCovered
from calc.codes import aisc360
from calc.codes.aisc360.compression.strength import compressive_strength
from calc.codes.registry import CODES
from calc.core.working import recording
from calc.mechanics.column import Lengths, Steel
from calc.sections import IShape, catalogue, find_section
from tests.codes.members import random_members

MEMBERS = list(random_members(300, seed=360))
H300 = find_section("WF 300x300x10x15")
FOUR_METRES = Lengths(4000, 4000, 4000)

# As the stress falls, a web turns fully effective with a jump: from 1.92/1.49 (1 - 0.34/1.49) = 0.9945 of its
# width in AISC 360-05 and -10, and from 326/253 (1 - 57.2/253) = 0.9972 in LRFD 1993.
OWN_STEP = {
    **dict.fromkeys(["aisc360-05", "aisc360-10", "sni1729-2015", "sni1729-2002"], 0.0055),
    "aisc-lrfd-1993": 0.0028,
}

every_code = pytest.mark.parametrize("code", CODES.values(), ids=CODES)


@every_code
def test_capacity_is_positive_and_below_the_squash_and_euler_loads(code):
    for section, Fy, lengths in MEMBERS:
        found = code.compressive_strength(section, code.steel(Fy), lengths)
        axes = ((section.Ix, lengths.x), (section.Iy, lengths.y))
        euler = min(pi**2 * code.E * I / L**2 if L else inf for I, L in axes)
        assert 0 < found.capacity < (found.Pn or inf)
        assert (found.Pn or found.capacity) <= min(section.A * Fy, euler)


@pytest.mark.slow
@every_code
def test_a_longer_column_is_no_stronger(code):
    for entry in [entry for entry in catalogue() if isinstance(entry.section.shape, IShape)][::12]:
        section = entry.section
        lengths = (Lengths(*[ratio * section.ry] * 3) for ratio in range(0, 220, 2))
        capacities = [code.compressive_strength(section, code.steel(410), each).capacity for each in lengths]
        for shorter, longer in pairwise(capacities):
            assert longer <= shorter * (1 + OWN_STEP.get(code.key, 0)), entry.name


@every_code
def test_recording_the_working_changes_no_result(code):
    for section, Fy, lengths in MEMBERS[:50]:
        with recording():
            recorded = code.compressive_strength(section, code.steel(Fy), lengths)
        assert recorded == code.compressive_strength(section, code.steel(Fy), lengths)


@every_code
@pytest.mark.parametrize("bad", [nan, inf, -inf, -1.0])
def test_unsound_lengths_are_refused(code, bad):
    for axis in Lengths._fields:
        with pytest.raises(InputError, match="length"):
            code.compressive_strength(H300, code.steel(240), FOUR_METRES._replace(**{axis: bad}))


@every_code
@pytest.mark.parametrize("bad", [nan, inf, 0.0, -240.0])
def test_unsound_steel_is_refused(code, bad):
    for name in Steel._fields:
        with pytest.raises(InputError, match="greater than zero"):
            code.compressive_strength(H300, code.steel(240)._replace(**{name: bad}), FOUR_METRES)


@pytest.mark.parametrize(("code", "method"), [("ppbbg-1987", "lrfd"), ("sni1729-2002", "asd"), ("aisc360-22", "x")])
def test_a_method_that_the_code_lacks_is_refused(code, method):
    with pytest.raises(NotCovered):
        CODES[code].compressive_strength(H300, Steel(240), FOUR_METRES, method)


def test_the_typed_aisc_function_refuses_an_unknown_method():
    with pytest.raises(InputError, match="neither lrfd nor asd"):
        compressive_strength(H300, Steel(240), FOUR_METRES, aisc360.AISC360_22, "LRFD ")
