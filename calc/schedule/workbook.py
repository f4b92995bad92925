"""Reading an .xlsx workbook with openpyxl, within bounds that a hostile file cannot pass."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from types import ModuleType
from typing import Any

from calc.core.errors import InputError
from calc.core.text import Text
from calc.schedule.cells import MOST_LINES, MOST_ROWS, TOO_MANY_ROWS, Cell, Cells, Sheet

MOST_UNPACKED = 400 * 1024**2
# Every part but a sheet is held in memory whole.
_LARGEST_HELD_PART = 40 * 1024**2
_MOST_CELLS = 40 * MOST_ROWS
_ROWS_OF_OTHER_SHEETS = 2_000
_CHUNK = 1024**2

_NEEDS_EXTRA = Text(
    "Workbooks need the package openpyxl: pip install openpyxl. CSV needs nothing.",
    "Buku kerja memerlukan paket openpyxl: pip install openpyxl. CSV tidak memerlukan apa pun.",
)
_UNPACKS_TOO_FAR = Text(
    "The workbook unpacks to more than we accept: 400 MB in all, or 40 MB of text and styles. Export fewer tables.",
    "Isi buku kerja melebihi batas setelah dibuka: 400 MB seluruhnya, atau 40 MB teks dan gaya. Kurangi tabel "
    "yang diekspor.",
)
_DAMAGED = Text("The file is not a sound .xlsx workbook.", "Berkas ini bukan buku kerja .xlsx yang utuh.")

_FORMULA_WITHOUT_VALUE = re.compile(rb"</f>(?:</c>|<v ?/>|<v></v>)")


def openpyxl() -> ModuleType:
    try:
        import openpyxl
    except ImportError:
        raise InputError(_NEEDS_EXTRA) from None
    return openpyxl


@contextmanager
def _refusing_damage() -> Iterator[None]:
    """openpyxl raises whatever its parsers do, from KeyError to zlib.error."""
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            yield
    except InputError:
        raise
    except Exception as error:
        raise InputError(_DAMAGED) from error


def _has_uncalculated_formulas(archive: zipfile.ZipFile) -> bool:
    """Also holds the archive to its bounds. zipfile stops reading a part at the size that it declares."""
    parts = archive.infolist()
    held = (part.file_size for part in parts if not part.filename.startswith(("xl/worksheets/", "xl/media/")))
    if sum(part.file_size for part in parts) > MOST_UNPACKED or max(held, default=0) > _LARGEST_HELD_PART:
        raise InputError(_UNPACKS_TOO_FAR)
    found = False
    for part in parts:
        if part.filename.endswith((".xml", ".rels")):
            with archive.open(part) as stream:
                tail, rows = b"", 0
                while chunk := stream.read(_CHUNK):
                    if b"<!ENTITY" in tail + chunk:
                        raise InputError(_DAMAGED)
                    rows += (tail[-5:] + chunk).count(b"</row>")
                    if rows > MOST_LINES:
                        raise InputError(TOO_MANY_ROWS)
                    found = found or bool(_FORMULA_WITHOUT_VALUE.search(tail + chunk))
                    tail = chunk[-16:]
    return found


def _cell(value: object) -> Cell:
    if value is None:
        return ""
    return float(value) if type(value) in (int, float) else str(value)  # type: ignore[arg-type]


def _rows(sheet: Any, formulas: Any, budget: list[int]) -> Iterator[Cells]:
    """A formula that was never calculated comes as its text, so that it is refused and not taken for an empty cell."""
    with _refusing_damage():
        for each in (sheet, formulas):
            if each is not None:
                # Writers often declare too small a range, which would cut rows off.
                each.reset_dimensions()
        written = formulas.iter_rows(values_only=True) if formulas is not None else None
        for row in sheet.iter_rows(values_only=True):
            budget[0] -= 1
            budget[1] -= len(row)
            if min(budget) < 0:
                raise InputError(TOO_MANY_ROWS)
            if written is not None:
                row = [text if value is None else value for value, text in zip(row, next(written), strict=False)]
            yield [_cell(value) for value in row]


def workbook_sheets(data: bytes) -> Iterable[Sheet]:
    load = openpyxl().load_workbook
    with _refusing_damage():
        has_bare_formulas = _has_uncalculated_formulas(zipfile.ZipFile(io.BytesIO(data)))
        book = load(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
        formulas = load(io.BytesIO(data), read_only=True, keep_links=False) if has_bare_formulas else None
        budget = [MOST_ROWS + _ROWS_OF_OTHER_SHEETS, _MOST_CELLS]
        return [
            Sheet(sheet.title, _rows(sheet, formulas[sheet.title] if formulas else None, budget), sheet.max_row or 0)
            for sheet in book.worksheets
        ]
