"""Lengths so short that they can only be a slip of the unit, such as a column of 6 cm."""

from collections.abc import Callable
from math import inf
from typing import NamedTuple

from calc.calculators.declaration import Values
from calc.core.dimensions import LENGTH
from calc.core.numbers import link_number
from calc.core.reader import Reader, Spelled
from calc.core.text import Text
from calc.core.units import INCH, parse_unit
from calc.core.working import warn

_LENGTHS = ("L", "Lx", "Ly", "Lz", "Lb")
_CLOSEST_BRACES = 250.0
_LEAST_MEANT = 2_500.0
# No section is deeper than about this many radii of gyration.
DEPTH_IN_RADII = 3

_QUERY = Text("{name} is only {typed}. Did you mean {meant}?", "{name} hanya {typed}. Apakah maksudnya {meant}?")


class Slip(NamedTuple):
    name: str
    typed: Spelled
    meant: Spelled

    @property
    def query(self) -> Text:
        return _QUERY.fill(name=self.name, typed=self.typed, meant=self.meant)

    @property
    def link(self) -> str:
        return f"{link_number(self.meant.number)} {self.meant.unit}"


def _slip(name: str, link: str, longest: float) -> Slip:
    length, number, unit = Reader("link").quantity(link, LENGTH)
    if parse_unit(unit).size == INCH:
        return Slip(name, Spelled(number, unit), Spelled(number, "ft"))
    # Braces are no further apart than the member is long.
    most = longest if longest >= 10 * length else inf
    while length < _LEAST_MEANT and 10 * length <= most:
        length *= 10
    return Slip(name, Spelled(number, unit), Spelled(round(length / 1000, 4), "m"))


def slips_in(values: Values) -> list[Slip]:
    lengths = {name: values.readings[name] for name in _LENGTHS if name in values.readings}
    section, longest = values.by_name.get("section"), max((each.value for each in lengths.values()), default=0.0)
    is_a_stub = section and lengths.keys() - {"Lb"} and longest < DEPTH_IN_RADII * section.rx
    return [
        _slip(name, reading.link, longest)
        for name, reading in lengths.items()
        if reading.value and (is_a_stub or reading.value < _CLOSEST_BRACES)
    ]


def warn_of_slips(values: Values) -> None:
    for slip in slips_in(values):
        warn(slip.query)


def query_at(name: str) -> Callable[[Values], Text | None]:
    """The hint of that length's field."""
    return lambda values: next((slip.query for slip in slips_in(values) if slip.name == name), None)
