"""Finding the tables in a sheet by their titles and headings, never by their position."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice

from calc.core.errors import InputError, quoted
from calc.core.text import Text
from calc.schedule.cells import Cell, Cells, Sheet
from calc.schedule.decimals import Mark, decide_mark
from calc.schedule.headers import Heading, is_unit, key_of, readings_of, text_of
from calc.schedule.tables import MOST_COLUMNS, Column, Layout, Table

Row = tuple[int, Cells]

_ROWS_ABOVE_A_HEADER = 60
_ROWS_UNDER_AN_UNKNOWN_TITLE = 3
_ROWS_FOR_THE_DECIMAL_MARK = 3_000
_ROWS_FOR_A_UNIT = 50
_NO_UNIT = ("", "text", "unitless", "-", "yes/no")
_STARTS_A_NUMBER = frozenset("0123456789-+−.,")
# One letter after a number is as likely a grid line as a unit.
_WITH_A_UNIT = re.compile(r"[-+−]?[0-9][0-9.,]* ?([A-Za-z].{1,12})")

_TWICE = Text(
    "The columns {first} and {second} both give {name}. Remove or rename one.",
    "Kolom {first} dan {second} sama-sama berisi {name}. Hapus atau ganti nama salah satunya.",
)
_TOO_WIDE = Text("The table has more than 500 columns.", "Tabel memiliki lebih dari 500 kolom.")


def _title(cells: Cells) -> str | None:
    for cell in cells:
        if cell != "":
            return (
                key_of(cell.partition(":")[2])
                if isinstance(cell, str) and cell.lstrip()[:6].upper() == "TABLE:"
                else None
            )
    return None


def _is_blank(cells: Cells) -> bool:
    return all(isinstance(cell, str) and not cell.strip() for cell in cells)


def _has_a_figure(cells: Cells, numeric: Sequence[int]) -> bool:
    """Asked of every row, for which a loop is quicker than `any`."""
    for place in numeric:
        cell = cells[place]
        if not isinstance(cell, str) or (cell[:1] in _STARTS_A_NUMBER and cell != "-"):
            return True
    return False


def _unit_of(cell: Cell) -> str:
    text = text_of(cell).strip("()[]")
    return "" if text.lower() in _NO_UNIT else text


def _is_units_row(cells: Cells, numeric: Sequence[int]) -> bool:
    """One unit that we know is enough, so that one that we do not is refused and not taken for a member."""
    units = [_unit_of(cells[place]) for place in numeric]
    return any(map(is_unit, units)) and not any(unit[:1] in _STARTS_A_NUMBER for unit in units)


def _unknown_heading(written: Cell, cells: Iterable[Cell]) -> Heading:
    """With the unit that it or its cells give, by which a load may be told from a note."""
    heading = readings_of(written)[:2][-1]
    found = (match[1] for cell in cells if (match := _WITH_A_UNIT.fullmatch(text_of(cell))) and is_unit(match[1]))
    return heading._replace(unit=heading.unit or next(found, ""))


def _columns(layout: Layout, header: Cells) -> dict[str, Column]:
    columns: dict[str, Column] = {}
    for place, name, heading in layout.recognise(header):
        if name not in columns:
            columns[name] = Column(place, heading.written, heading.unit)
        elif name not in layout.may_repeat:
            first, second = quoted(columns[name].heading), quoted(heading.written)
            raise InputError(_TWICE.fill(first=first, second=second, name=name))
    return columns


class _Scanner:
    """Goes through a sheet once. Each table must be read before the next is asked for."""

    def __init__(self, sheet: Sheet, layouts: Sequence[Layout], mark: Mark | None) -> None:
        self.sheet, self.layouts, self.mark = sheet, layouts, mark
        self.rows = enumerate(sheet.rows, 1)
        self.put_back: list[Row] = []
        self.title: str | None = None

    def _next_rows(self) -> Iterator[Row]:
        while row := self.put_back.pop(0) if self.put_back else next(self.rows, None):
            yield row

    def _under(self, title: str | None) -> list[Layout]:
        return [each for each in self.layouts if title is None or title.startswith(each.titles)]

    def tables(self) -> Iterator[Table]:
        since_title = 0
        for _, cells in self._next_rows():
            if (title := _title(cells)) is not None:
                self.title, since_title = title, 0
                continue
            if _is_blank(cells):
                continue
            since_title += 1
            fitting = self._under(self.title)
            if since_title > (_ROWS_ABOVE_A_HEADER if fitting else _ROWS_UNDER_AN_UNKNOWN_TITLE):
                # A workbook has one table to a sheet, and a hundred sheets that are not worth reading.
                if self.sheet.separator:
                    continue
                return
            candidates = fitting or [each for each in self.layouts if not each.titles]
            if layout := next((each for each in candidates if each.fits(cells, is_titled=not fitting)), None):
                table = self._table(layout, cells)
                yield table
                for _ in table.rows:
                    pass
                since_title = 0

    def _data(self, header: Cells, layout: Layout, numeric: Sequence[int]) -> Iterator[Row]:
        """Up to the next title, or to a header or units that differ. The units, if any, are the first row."""
        width, units, is_first = len(header), None, True
        for number, cells in chain(self.put_back and [self.put_back.pop()], self.rows):
            if len(cells) < width:
                cells = [*cells, *[""] * (width - len(cells))]
            if not _has_a_figure(cells, numeric):
                if _is_blank(cells) or list(cells[:width]) in (header, units):
                    continue
                if (title := _title(cells)) is not None:
                    if not (layout.titles or self._under(title)):
                        continue  # The user's own caption, with more of the schedule under it.
                    self.title = title
                    return
                if any(each.fits(cells) for each in self.layouts):
                    self.title, self.put_back = None, [(number, cells)]
                    return
                if _is_units_row(cells, numeric):
                    if not is_first:
                        self.title, self.put_back = None, [(number, header), (number, cells)]
                        return
                    units = list(cells[:width])
            is_first = False
            yield number, cells

    def _table(self, layout: Layout, written: Cells) -> Table:
        header = list(written[: max(place for place, cell in enumerate(written) if text_of(cell)) + 1])
        if len(header) > MOST_COLUMNS:
            raise InputError(_TOO_WIDE)
        columns = _columns(layout, header)
        known = {column.place for column in columns.values()}
        numeric = [column.place for name, column in columns.items() if name in layout.numeric]
        rows = self._data(header, layout, numeric)
        early = list(islice(rows, _ROWS_FOR_THE_DECIMAL_MARK))
        others = {
            place: _unknown_heading(cell, (cells[place] for _, cells in early[:_ROWS_FOR_A_UNIT]))
            for place, cell in enumerate(header)
            if place not in known and text_of(cell) and not layout.ignores(cell)
        }
        if early and _is_units_row(units := early[0][1], numeric):
            columns = {
                name: each._replace(unit=_unit_of(units[each.place]) or each.unit) for name, each in columns.items()
            }
            others = {place: each._replace(unit=_unit_of(units[place]) or each.unit) for place, each in others.items()}
            del early[0]
        mark = self.mark or decide_mark((cells[place] for _, cells in early for place in numeric), self.sheet.separator)
        unheaded = [
            place for place in range(min(numeric, default=len(header)), len(header)) if not text_of(header[place])
        ]
        is_even = any(len(cells) == len(header) for _, cells in early)
        return Table(
            layout=layout,
            sheet=self.sheet,
            columns=columns,
            others=list(others.values()),
            width=len(header),
            mark=mark,
            rows=chain(early, rows),
            unheaded=unheaded,
            is_even=is_even,
        )


def tables_in(sheet: Sheet, layouts: Sequence[Layout], mark: Mark | None = None) -> Iterator[Table]:
    """The first of `layouts` that fits a header is taken."""
    return _Scanner(sheet, layouts, mark).tables()
