"""Column headings: `Fy (MPa)`, `Gaya tekan [kN]`, `P kN`, `Unique Name`."""

import re
from functools import lru_cache
from typing import NamedTuple

from calc.core.errors import InputError
from calc.core.units import parse_unit
from calc.schedule.cells import Cell

_LONGEST = 80
# The forms of ASCII that East Asian keyboards type.
_FULL_WIDTH = {code + 0xFEE0: code for code in range(0x21, 0x7F)}
_BRACKETED = re.compile(r"(.*?)\s*[(\[]([^()\[\]]*)[)\]]")
_GAP = re.compile(r"[\s,_/]+")


class Heading(NamedTuple):
    """`key` is the name in lower case with no punctuation."""

    written: str
    key: str
    unit: str = ""


def key_of(name: str) -> str:
    return re.sub(r"[\W_]", "", name.lower())


def is_unit(text: str) -> bool:
    try:
        return any(parse_unit(text).powers)
    except InputError:
        return False


def text_of(cell: Cell) -> str:
    """A workbook holds the label 7 as a number."""
    if not isinstance(cell, str):
        return f"{cell:.15g}"
    return " ".join((cell if cell.isascii() else cell.translate(_FULL_WIDTH)).split())


@lru_cache(maxsize=1024)
def readings_of(cell: Cell) -> tuple[Heading, ...]:
    """As a name alone first, then as a name and a unit: in `Mx m` the last word may be either."""
    text = text_of(cell)[:_LONGEST]
    whole = Heading(text, key_of(text))
    if match := _BRACKETED.fullmatch(text):
        return whole, Heading(text, key_of(match[1]), match[2].strip().removeprefix("-"))
    splits = ((text[: gap.start()], text[gap.end() :].replace("_", " ")) for gap in _GAP.finditer(text))
    return whole, *(Heading(text, key_of(name), unit) for name, unit in splits if name and is_unit(unit))
