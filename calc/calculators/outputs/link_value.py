"""A load as it is written into a link to another calculator."""

from math import ceil, copysign

from calc.core.numbers import link_number
from calc.core.units import parse_unit


def in_link(value: float, unit: str) -> str:
    """To three decimals, and never towards zero."""
    size = ceil(round(abs(value) / parse_unit(unit).size * 1000, 5)) / 1000
    return f"{link_number(copysign(size, value) + 0.0)} {unit}"
