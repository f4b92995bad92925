"""Which member each row of a schedule belongs to."""

from collections.abc import Iterator

from calc.calculators.batch.members import Finding
from calc.calculators.batch.results import MemberResult, listed
from calc.core.text import Text
from calc.schedule.cells import Cells
from calc.schedule.decimals import is_number
from calc.schedule.tables import Table

_STOREY_FROM_ABOVE = Text(
    "A row with no storey took that of the row above.", "Baris tanpa tingkat mengikuti tingkat pada baris di atasnya."
)
_PASSED_OVER = Text(
    "These rows hold only a total or a note, and were not checked: {rows}.",
    "Baris berikut hanya memuat jumlah atau catatan, sehingga tidak diperiksa: {rows}.",
)
_ONE_ID = Text(
    "Rows with the same id count as one member, and the worst is shown. These differ in section, length or sheet, so "
    "give them ids of their own, or a storey, if they are several: {names}.",
    "Baris dengan ID yang sama dihitung sebagai satu batang, dan yang terburuk ditampilkan. Yang berikut berbeda "
    "profil, panjang, atau lembarnya; beri ID sendiri atau tingkat jika memang batang yang berlainan: {names}.",
)


class RowNames:
    def __init__(self, table: Table) -> None:
        self.table = table
        self.column = "id" if "id" in table.columns else "kode"
        self.storey = self.previous = ""
        self.carried_a_storey = False
        self.passed_over: list[str] = []
        self.unlike: dict[str, None] = {}

    def passes_over(self, row: int, cells: Cells) -> bool:
        """Whether it is a total, or has words in none but the columns that are not read."""
        table, own = self.table, self.table.text(cells, self.column).lower()
        is_total = own in ("total", "jumlah") and "section" in table.columns and not table.text(cells, "section")
        is_note = not (own or any(table.text(cells, name) for name in table.columns) or any(map(is_number, cells)))
        if is_total or is_note:
            self.passed_over.append(str(row))
        return is_total or is_note

    def continues(self, cells: Cells) -> bool:
        """Whether it has neither id nor section, as under cells merged down a member's load cases."""
        table = self.table
        return bool(self.previous) and not (table.text(cells, self.column) or table.text(cells, "section"))

    def name(self, row: int, cells: Cells) -> str:
        table = self.table
        own = table.text(cells, self.column)
        if not own and self.continues(cells):
            return self.previous
        storey = table.text(cells, "storey")
        self.carried_a_storey |= bool(self.storey and not storey)
        self.storey = storey or self.storey
        name = own or f"{table.sheet.name} row {row}".strip()
        name = f"{self.storey}/{name}" if self.storey else name
        self.previous = name if own else ""
        return name

    def compare(self, result: MemberResult, finding: Finding) -> None:
        if result.worst and result.place:
            one, other = result.worst.member, finding.member
            is_alike = one is other or (one.section.name, one.length) == (other.section.name, other.length)
            if not is_alike or result.place.sheet != self.table.sheet.name:
                self.unlike[result.id] = None

    def notes(self) -> Iterator[Text]:
        if self.carried_a_storey:
            yield _STOREY_FROM_ABOVE
        if self.passed_over:
            yield _PASSED_OVER.fill(rows=listed(self.passed_over))
        if self.unlike:
            yield _ONE_ID.fill(names=listed(self.unlike))
