"""Typed quantities, such as `240 MPa`, `4,25 m` and `12'6"`, read into N, mm and MPa."""

import re
from math import isfinite
from typing import NamedTuple, TypeGuard

from calc.core.dimensions import LENGTH, Dimension, with_unit
from calc.core.errors import InputError, quoted
from calc.core.numbers import Convention, editable_number, link_number, parse_number
from calc.core.text import Language, Style, Text, UnitSystem
from calc.core.units import parse_unit

LONGEST_QUANTITY = 80

_NOT_A_QUANTITY = Text("{typed} is not a finite number.", "{typed} bukan bilangan berhingga.")
_WRONG_DIMENSION = Text(
    "{typed} has the wrong unit: this needs {kind}{example}.",
    "Satuan {typed} tidak sesuai: yang diperlukan adalah {kind}{example}.",
)
_SUCH_AS = Text(", in a unit such as {unit}", ", misalnya dalam {unit}")
_READ_AS_DECIMAL = Text(
    "{typed} was read with a decimal mark, not as thousands.",
    "{typed} dibaca sebagai bilangan desimal, bukan ribuan.",
)
_READ_AS_THOUSANDS = Text(
    "{typed} was read as {read}, with a thousands separator.",
    "{typed} dibaca sebagai {read}, dengan pemisah ribuan.",
)
_UNIT_ASSUMED = Text("{typed} has no unit and was read in {unit}.", "{typed} tidak bersatuan dan dibaca dalam {unit}.")

_PLAIN_SIGNS = str.maketrans("−–′’″”", "--''\"\"")
_NUMBER_AND_UNIT = re.compile(r"([+-]?[0-9.,][0-9., ]*(?:(?:[eE]|[x×] ?10\^)[+-]?[0-9]+)?)(.*)")
_FRACTION = re.compile(r"(?:([0-9]+)[ -])?([0-9]+)/([1-9][0-9]*)([^0-9]*)")
_FEET_AND_INCHES = re.compile(r"([0-9]+) ?(?:ft|')[ -]*([0-9][0-9.,/ -]*(?:in|\"))")


class Typed(NamedTuple):
    """A quantity as given: `value` is in the held unit, `number` in `unit`."""

    value: float
    number: float
    unit: str

    @property
    def link(self) -> str:
        return f"{link_number(self.number)} {self.unit}".strip()

    def editable(self, lang: Language) -> str:
        return with_unit(editable_number(self.number, lang), self.unit)


def is_plain_number(given: object) -> TypeGuard[float]:
    return isinstance(given, int | float) and not isinstance(given, bool)


class Reader:
    """Reads under one convention, and collects notes on whatever it had to assume."""

    def __init__(
        self, convention: Convention = "en", units: UnitSystem = "si", *, unit_is_on_show: bool = False
    ) -> None:
        self.convention: Convention = convention
        self.units: UnitSystem = units
        self.unit_is_on_show = unit_is_on_show
        self.notes: list[Text] = []

    def quantity(self, given: object, dimension: Dimension, bare_unit: str | None = None) -> Typed:
        """Text without a unit takes `bare_unit`, or the unit shown in this reader's system.

        A Python number is in N, mm, MPa and s, like every result, and leaves no note here.
        """
        if is_plain_number(given):
            number, unit = self._finite(given), dimension.working["si"].label
        else:
            number, unit = self._split(str(given))
            if not unit:
                unit = bare_unit or dimension.shown[self.units].label
                self.note_assumed_unit(given, number, unit)
        size, powers = parse_unit(unit)
        if powers != dimension.powers:
            usual = dimension.shown[self.units].label
            example = _SUCH_AS.fill(unit=usual) if usual else ""
            raise InputError(_WRONG_DIMENSION.fill(typed=quoted(given), kind=dimension.name, example=example))
        value = number * size / dimension.held_size
        if not isfinite(value):
            raise InputError(_NOT_A_QUANTITY.fill(typed=quoted(given)))
        return Typed(value, number, unit)

    def note_assumed_unit(self, given: object, number: float, unit: str) -> None:
        if unit and number and not self.unit_is_on_show:
            self.notes.append(_UNIT_ASSUMED.fill(typed=quoted(given), unit=unit))

    @staticmethod
    def _finite(given: float) -> float:
        if not -1e300 < given < 1e300:
            raise InputError(_NOT_A_QUANTITY.fill(typed=quoted(given if isinstance(given, float) else "∞")))
        return float(given)

    def _split(self, given: str) -> tuple[float, str]:
        text = " ".join(given.translate(_PLAIN_SIGNS).split())
        if len(text) > LONGEST_QUANTITY:
            raise InputError(_NOT_A_QUANTITY.fill(typed=quoted(given)))
        if compound := _FEET_AND_INCHES.fullmatch(text):
            return 12 * int(compound[1]) + self.quantity(compound[2], LENGTH).number, "in"
        if fraction := _FRACTION.fullmatch(text):
            return int(fraction[1] or 0) + int(fraction[2]) / int(fraction[3]), fraction[4].strip()
        match = _NUMBER_AND_UNIT.fullmatch(text)
        if not match:
            raise InputError(_NOT_A_QUANTITY.fill(typed=quoted(given)))
        digits = match[1].strip()
        number, ambiguous = parse_number(digits, self.convention)
        if ambiguous:
            note = _READ_AS_DECIMAL if abs(number) < 1000 else _READ_AS_THOUSANDS
            self.notes.append(note.fill(typed=quoted(digits), read=link_number(number)))
        return number, match[2].strip()


class Spelled(NamedTuple):
    """A number and a unit in a message, with the reader's decimal mark and no conversion."""

    number: float
    unit: str

    def render(self, style: Style) -> str:
        return with_unit(editable_number(self.number, style.lang, 6), self.unit)
