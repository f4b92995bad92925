"""From a file to its results."""

from collections.abc import Callable, Mapping

from calc.calculators.batch.lightest import find_lightest
from calc.calculators.batch.model_members import ModelMembers
from calc.calculators.batch.options import Options, read_options
from calc.calculators.batch.results import BatchResult
from calc.calculators.batch.schedule_layout import schedule_layout
from calc.calculators.batch.schedule_rows import ScheduleRows
from calc.core.errors import InputError
from calc.core.text import Style, Text
from calc.core.working import unrecorded
from calc.schedule.cells import Cells
from calc.schedule.csi_layouts import CSI_LAYOUTS
from calc.schedule.model import Model
from calc.schedule.scanner import tables_in
from calc.schedule.sheets import open_sheets
from calc.schedule.tables import Layout

MOST_MEMBERS_FOR_LIGHTEST = 2_000
_ROWS_BETWEEN_REPORTS = 500

_NO_TABLE = Text(
    "No table was found. A schedule needs a row of headings such as id, section, Fy, L and P. An export needs "
    "Element Forces - Columns (ETABS) or Element Forces - Frames (SAP2000).",
    "Tidak ditemukan tabel. Daftar kolom memerlukan baris judul seperti ID, Profil, Fy, L, dan P. Hasil ekspor "
    "memerlukan Element Forces - Columns (ETABS) atau Element Forces - Frames (SAP2000).",
)
_NO_MEMBERS = Text("The table has no member to check.", "Tabel tidak memuat batang untuk diperiksa.")
_NO_LIGHTEST = Text(
    "With more than 2000 members the lightest sections are found only if asked for: lightest=yes.",
    "Untuk lebih dari 2000 batang, profil teringan hanya dicari bila diminta: lightest=yes.",
)
_SAME_FORCES = Text(
    "A lightest section passes under the same forces. Changing a section changes the frame's forces, so "
    "analyse it again.",
    "Profil teringan memenuhi pada gaya yang sama. Mengganti profil mengubah gaya pada portal, jadi ulangi "
    "analisisnya.",
)
_UNUSED_DEFAULTS = Text(
    "These defaults have no part in some members, and were not used for those: {names}.",
    "Nilai bawaan berikut tidak berperan pada sebagian batang, dan tidak dipakai untuk batang itu: {names}.",
)
_SHEETS_NOT_READ = Text(
    "These sheets hold no table that we read: {names}.", "Lembar berikut tidak memuat tabel yang kami baca: {names}."
)


def _layouts(options: Options) -> list[Layout]:
    """A schedule with a column for the calculator may have the inputs of any of them."""
    plain, mixed = schedule_layout(bool(options.calculator)), schedule_layout(True)
    own = [mixed._replace(needs=[*mixed.needs, ["calculator"]]), plain]
    return [*CSI_LAYOUTS, *(layout._replace(ignored=frozenset(map(str.lower, options.ignored))) for layout in own)]


class _Run:
    def __init__(self, options: Options, style: Style, progress: Callable[[float], None]) -> None:
        self.options, self.style, self.progress = options, style, progress
        self.batch = BatchResult(notes=list(options.notes))
        self.model = Model(options.force_unit, options.length_unit)
        self.layouts = _layouts(options)
        self.length, self.share = 1, 1.0

    def known_columns(self, cells: Cells) -> int:
        return max(len(layout.recognise(cells)) for layout in self.layouts)

    def tick(self, row: int) -> None:
        self.batch.rows += 1
        if not self.batch.rows % _ROWS_BETWEEN_REPORTS:
            self.progress(min(row / self.length, 1.0) * self.share)

    def finds_lightest(self) -> bool:
        if self.options.lightest is None:
            return max(len(self.batch.by_id), len(self.model.cases)) <= MOST_MEMBERS_FOR_LIGHTEST
        return self.options.lightest

    def read(self, source: bytes | str) -> None:
        unread, found = [], set()
        for sheet in open_sheets(source, self.known_columns):
            unread.append(sheet.name)
            for table in tables_in(sheet, self.layouts, self.options.mark):
                kind = table.layout.name
                found.add(kind)
                unread = [name for name in unread if name != sheet.name]
                self.length, self.share = max(sheet.length, 1), 0.3 if kind == "forces" else 0.9
                if kind == "schedule":
                    ScheduleRows(table, self.options, self.style.units, self.batch).check(
                        self.tick, self.finds_lightest
                    )
                elif kind == "forces":
                    self.model.read_forces(table, self.tick)
                elif kind == "assignments":
                    self.model.read_assignments(table)
                else:
                    self.model.read_combinations(table)
        if not found & {"schedule", "forces"}:
            raise InputError(_NO_TABLE)
        if unread and "forces" not in found:
            self.batch.note(_SHEETS_NOT_READ.fill(names=", ".join(unread[:20])))

    def finish(self) -> None:
        batch, finds_lightest = self.batch, self.finds_lightest()
        for done, result in enumerate(batch.by_id.values()):
            if finds_lightest:
                self.progress(0.9 + 0.1 * done / len(batch.by_id))
                find_lightest(result)
            result.demands = None
        if self.model.cases or self.model.problems:
            ModelMembers(self.model, self.options, batch).check(
                lambda done: self.progress(0.3 + 0.7 * done), finds_lightest
            )
        for result in batch.by_id.values():
            result.conclude()
        if not (batch.by_id or batch.problems):
            raise InputError(_NO_MEMBERS)
        if batch.unused_defaults:
            batch.note(_UNUSED_DEFAULTS.fill(names=", ".join(batch.unused_defaults)))
        if any(result.lightest for result in batch.by_id.values()):
            batch.note(_SAME_FORCES)
        elif self.options.lightest is None and not finds_lightest:
            batch.note(_NO_LIGHTEST)


def check_batch(
    source: bytes | str,
    given: Mapping[str, object] | None = None,
    style: Style | None = None,
    progress: Callable[[float], None] = lambda _: None,
) -> BatchResult:
    """`source` is a file's content or pasted cells, and `given` holds options and defaults.

    Raises `InputError` if the file as a whole cannot be read. `progress` is told the share that is done.
    """
    style = style or Style()
    run = _Run(read_options(given or {}, style), style, progress)
    with unrecorded():
        run.read(source)
        run.finish()
    return run.batch
