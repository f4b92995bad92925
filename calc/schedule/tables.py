"""The kinds of table, and a table as it was found: its columns, its rows and their cells."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from calc.core.dimensions import Dimension
from calc.core.errors import InputError
from calc.core.text import Text
from calc.schedule.cells import Cell, Cells, Sheet
from calc.schedule.decimals import Mark, is_number, plain_number, reader_for
from calc.schedule.headers import Heading, readings_of, text_of

MOST_COLUMNS = 500

EMPTY_CELL = Text("The cell is empty.", "Sel ini kosong.")
_OVERFLOWS = Text(
    "The row has more cells than the header. A decimal comma in a file separated by commas does that.",
    "Baris ini memiliki lebih banyak sel daripada judul kolomnya. Koma desimal dalam berkas berpemisah koma "
    "menyebabkan hal itu.",
)
_NO_HEADING = Text(
    "The row has a number under no heading. Give that column a heading, or look for a decimal comma that split a cell.",
    "Baris ini memuat angka di kolom tanpa judul. Beri judul pada kolom itu, atau periksa apakah ada koma desimal "
    "yang memecah sel.",
)


class Layout(NamedTuple):
    """A kind of table. `columns` maps each spelling's key to our name; one name from each of `needs` must be there.

    `titles` are the keys of the "TABLE:" titles that it may stand under. One with none is the user's own, and may
    stand under any other title if it also has what `needs_under_a_title` asks for.
    """

    name: str
    columns: Mapping[str, str]
    needs: Sequence[Sequence[str]]
    numeric: frozenset[str] = frozenset()
    titles: tuple[str, ...] = ()
    # Names of which the first column counts, and any other is merely not read.
    may_repeat: frozenset[str] = frozenset()
    # Headings, in lower case, that the user has asked to leave unread.
    ignored: frozenset[str] = frozenset()
    needs_under_a_title: Sequence[Sequence[str]] = ()

    def ignores(self, cell: Cell) -> bool:
        return bool(self.ignored) and any({each.written.lower(), each.key} & self.ignored for each in readings_of(cell))

    def recognise(self, cells: Cells) -> list[tuple[int, str, Heading]]:
        found = []
        for place, cell in enumerate(cells[:MOST_COLUMNS]):
            heading = next((each for each in readings_of(cell) if each.key in self.columns), None)
            if heading and not self.ignores(cell):
                found.append((place, self.columns[heading.key], heading))
        return found

    def fits(self, cells: Cells, *, is_titled: bool = False) -> bool:
        names = {name for _, name, _ in self.recognise(cells)}
        needs = [*self.needs, *self.needs_under_a_title] if is_titled else self.needs
        return all(names.intersection(either) for either in needs)


class Column(NamedTuple):
    place: int
    heading: str
    unit: str


class Place(NamedTuple):
    """Where in the file. Rows count from 1, as a spreadsheet shows them."""

    sheet: str
    row: int


class Problem(NamedTuple):
    """Why a row, or a member, could not be checked."""

    cause: Text
    place: Place | None = None
    column: str = ""
    member: str = ""


class Table(NamedTuple):
    """`rows` are padded to the header's width. `others` are the headings that the layout does not know.

    `unheaded` are the places among the numbers that have no heading, as under one merged across two columns.
    """

    layout: Layout
    sheet: Sheet
    columns: dict[str, Column]
    others: list[Heading]
    width: int
    mark: Mark | None
    rows: Iterator[tuple[int, Cells]]
    unheaded: Sequence[int] = ()
    # Whether some row has just as many cells as the header, so that a longer one stands out.
    is_even: bool = False

    def text(self, cells: Cells, name: str) -> str:
        column = self.columns.get(name)
        return text_of(cells[column.place]) if column else ""

    def require_fitting(self, cells: Cells) -> None:
        if len(cells) > self.width and self.sheet.separator and any(map(text_of, cells[self.width :])):
            raise InputError(_OVERFLOWS)
        if len(cells) > self.width or self.unheaded:
            strays = [*(cells[place] for place in self.unheaded), *cells[self.width :]]
            if any(map(is_number, strays)):
                raise InputError(_NO_HEADING)
            # A split number pushes its row's last figure into the notes, and an empty note off the end.
            is_pushed = len(cells) > self.width and self.sheet.separator == "," and is_number(cells[self.width - 1])
            if is_pushed and all(column.place != self.width - 1 for column in self.columns.values()) and self.is_even:
                raise InputError(_OVERFLOWS)

    def quantity(self, cells: Cells, name: str, dimension: Dimension, unit: str, size: float) -> float:
        """In N and mm. `size` is that of `unit`, which a cell with a unit of its own overrides."""
        cell = cells[self.columns[name].place]
        number = plain_number(cell, self.mark)
        if number is not None:
            return number * size
        try:
            if not (text := text_of(cell)):
                raise InputError(EMPTY_CELL)
            return reader_for(text, self.mark).quantity(text, dimension, unit).value
        except InputError as error:
            raise InputError(error.cause, name) from None

    def problem(self, error: InputError, row: int, member: str) -> Problem:
        column = self.columns.get(error.field)
        return Problem(error.cause, Place(self.sheet.name, row), column.heading if column else error.field, member)
