"""A Python number is in N, mm, MPa and s. This finds those that may have been meant in another unit."""

from math import sqrt

from calc.core.dimensions import SIZE, Dimension
from calc.core.text import UnitSystem

_LEAST_SIZE = 1.0


def middle_of(least: float, greatest: float) -> float:
    """The typical magnitude in a range."""
    return sqrt(max(least, greatest * 1e-6) * greatest)


def may_be_a_slip(number: float, dimension: Dimension, least: float, greatest: float, units: UnitSystem) -> bool:
    """For a number that lies in its range. 1500 may be meant in kN, but not 1.5e6, and 240 is no stress in ksi."""
    on_show = dimension.shown[units].size
    # Where SI shows the documented unit, such as mm or MPa, magnitudes in the other systems overlap with it.
    if dimension.shown["si"].size == 1 != on_show and least <= number * on_show <= greatest:
        return True
    if dimension is SIZE:
        return abs(number) < _LEAST_SIZE
    # Otherwise it is in doubt if a larger unit would bring it nearer to the middle of the range.
    sizes = (scale.size for scale in (*dimension.shown.values(), dimension.working[units]))
    return any(abs(number) * sqrt(size) < middle_of(least, greatest) for size in sizes if size > 1)
