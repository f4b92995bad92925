"""Which decimal mark a table uses, decided from its own numbers, and those numbers read under it."""

import re
from collections.abc import Iterable
from math import isfinite
from typing import Literal

from calc.core.errors import InputError, quoted
from calc.core.numbers import Convention
from calc.core.reader import Reader
from calc.core.text import Text
from calc.schedule.cells import Cell

Mark = Literal["point", "comma"]

_TWO_READINGS = Text(
    "{typed} can be read two ways, and the file's other numbers do not settle it. Give decimal=point or decimal=comma.",
    "{typed} dapat dibaca dengan dua cara, dan angka lain dalam berkas tidak memastikannya. Isikan "
    "decimal=point atau decimal=comma.",
)
_OTHER_MARK = Text(
    "{typed} does not use the same decimal mark as the rest of the file.",
    "{typed} tidak memakai tanda desimal yang sama dengan bagian lain berkas ini.",
)

_DIGITS = re.compile(r"[0-9.,]+")
_NUMBER = re.compile(r"[-+−]?[0-9][0-9.,]*")
_AMBIGUOUS = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
CONVENTIONS: dict[Mark | None, Convention] = {"point": "en", "comma": "id", None: "link"}


def _digits(text: str) -> str:
    found = _DIGITS.search(text)
    return found[0] if found else ""


def is_number(cell: Cell) -> bool:
    return isinstance(cell, float) or bool(_NUMBER.fullmatch(cell.strip()))


def mark_shown_by(text: str) -> Mark | None:
    """None for a whole number, and for one such as 1.500 that either mark would explain."""
    digits = _digits(text)
    last = max(digits.rfind("."), digits.rfind(","))
    if last < 0 or _AMBIGUOUS.fullmatch(digits):
        return None
    is_grouping = digits.count(digits[last]) > 1
    return "point" if (digits[last] == ".") != is_grouping else "comma"


def decide_mark(numbers: Iterable[Cell], separator: str) -> Mark | None:
    """None when the numbers disagree or say nothing. Commas between the cells leave the point as the decimal mark."""
    shown = {mark_shown_by(cell) for cell in numbers if isinstance(cell, str)} - {None}
    if not shown and separator == ",":
        return "point"
    return shown.pop() if len(shown) == 1 else None


def reader_for(text: str, mark: Mark | None) -> Reader:
    """A reader for one cell. Refuses a number that the file's decimal mark does not account for."""
    if mark is None and _AMBIGUOUS.fullmatch(_digits(text)):
        raise InputError(_TWO_READINGS.fill(typed=quoted(text)))
    if mark is not None and mark_shown_by(text) not in (mark, None):
        raise InputError(_OTHER_MARK.fill(typed=quoted(text)))
    return Reader(CONVENTIONS[mark], unit_is_on_show=True)


def plain_number(cell: Cell, mark: Mark | None) -> float | None:
    """The quick way, for a cell with nothing but digits and the file's own mark. None sends it the long way."""
    if isinstance(cell, float):
        return cell
    if mark != "point":
        if "." in cell or (mark is None and "," in cell):
            return None
        cell = cell.replace(",", ".")
    try:
        number = float(cell)
    except ValueError:
        return None
    return number if isfinite(number) and "_" not in cell else None
