"""The shear that a moment diagram needs, for a member that was given none or less."""

from contextlib import suppress

from calc.codes.common.bending import BendingAxis
from calc.codes.common.strength import Method
from calc.codes.registry import SHEAR_STAND_IN, Code
from calc.codes.shear import shear_strength
from calc.core.dimensions import FORCE, Quantity
from calc.core.errors import NotCovered
from calc.core.text import Text
from calc.core.working import remark, unrecorded
from calc.mechanics.column import Steel
from calc.sections import Bar, Round, Section

_FROM_THE_DIAGRAM = Text(
    "The moments about {axis} need a shear of {V}, which the member cannot carry with its other forces.",
    "Momen terhadap sumbu {axis} menimbulkan gaya geser {V}, yang tidak mampu dipikul komponen bersama gaya lainnya.",
)


def shear_limit(code: Code, method: Method, section: Section, steel: Steel, axis: BendingAxis) -> float:
    """Where the code has no rule, a shear that is surely safe. A greater one is then refused, as a given one is."""
    with unrecorded():
        with suppress(NotCovered):
            return shear_strength(code, section, steel, axis, method).capacity
        if isinstance(section.shape, Bar | Round):
            # An allowable 0.4 Fy, at the peak of a rectangle's parabola.
            return 0.4 * steel.Fy * section.A / 1.5
        return shear_strength(SHEAR_STAND_IN, section, steel, axis, "asd").capacity


def state_shear(shear: float, axis: BendingAxis) -> float:
    remark(_FROM_THE_DIAGRAM.fill(axis=axis, V=Quantity(shear, FORCE, 3)))
    return shear
