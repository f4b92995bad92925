"""A sheet of cells, as either kind of file gives it."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from calc.core.text import Text

MOST_ROWS = 1_000_000
# An export has a title, a header and units above its rows.
MOST_LINES = MOST_ROWS + 3

# A float is a workbook's own number, which needs no reading.
Cell = str | float
Cells = Sequence[Cell]

TOO_MANY_ROWS = Text(
    "The file has more than 1,000,000 rows. Export fewer storeys or combinations at a time.",
    "Berkas memuat lebih dari 1.000.000 baris. Kurangi jumlah tingkat atau kombinasi dalam sekali ekspor.",
)


class Sheet(NamedTuple):
    """`rows` can be gone through once. `length` is about how many there are, for showing progress."""

    name: str
    rows: Iterable[Cells]
    length: int = 0
    separator: str = ""
