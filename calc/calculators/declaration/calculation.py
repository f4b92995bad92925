"""A result that can show itself. Forms that a page does not show are imported on use, which speeds its start."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, overload

from calc.calculators.declaration.record import Record
from calc.core.errors import InputError
from calc.core.text import Text
from calc.report.html import to_html
from calc.report.svg import bare_svg
from calc.report.tables import table_csv

if TYPE_CHECKING:
    from calc.report.sheet import ReportFields, Sheet

_NO_TABLE = Text(
    "This result has no table to write as CSV.", "Hasil ini tidak memiliki tabel untuk ditulis sebagai CSV."
)
_NO_FIGURE = Text(
    "This result has no figure to write as SVG.", "Hasil ini tidak memiliki gambar untuk ditulis sebagai SVG."
)
_NOTEBOOK_CSS = (
    ".kb-notebook .kb-part,.kb-notebook .kb-verdict,.kb-notebook .kb-headline dd{font-weight:bold}"
    ".kb-notebook .kb-handovers,.kb-notebook .kb-answers,.kb-notebook .kb-download{display:none}"
    ".kb-notebook dl>div{display:flex;gap:1em}.kb-notebook dt,.kb-notebook dd{width:auto;margin:0}"
    ".kb-notebook .kb-clause{margin-left:1em;opacity:.7}.kb-notebook math{margin:.3em .3em .3em 0}"
)


class Calculation(Record):
    """What `run` gives."""

    def to_text(self) -> str:
        from calc.report.plain import to_text

        return to_text(self, self.style)

    def to_html(self) -> str:
        return to_html(self, self.style)

    def _sheet(self, fields: ReportFields | None, named: dict[str, str]) -> Sheet:
        from calc.calculators.declaration.sheet import calculation_sheet
        from calc.report.sheet import ReportFields

        return calculation_sheet(self, (fields or ReportFields())._replace(**named))

    # Without the overloads, a type checker fears that a dictionary of text may hold `fields`.
    @overload
    def to_html_report(self, **named: str) -> str: ...
    @overload
    def to_html_report(self, fields: ReportFields | None, **named: str) -> str: ...
    def to_html_report(self, fields: Any = None, **named: str) -> str:
        """The calculation sheet as a whole HTML file. `named` are project, member, author, site and date."""
        from calc.report.sheet_html import sheet_html

        return sheet_html(self._sheet(fields, named))

    @overload
    def to_markdown(self, **named: str) -> str: ...
    @overload
    def to_markdown(self, fields: ReportFields | None, **named: str) -> str: ...
    def to_markdown(self, fields: Any = None, **named: str) -> str:
        """The calculation sheet as Markdown. `named` are project, member, author, site and date."""
        from calc.report.sheet_markdown import sheet_markdown

        return sheet_markdown(self._sheet(fields, named))

    def to_csv(self) -> str:
        """The result's tables, with an empty line between them."""
        if not self.outcome.tables:
            raise InputError(_NO_TABLE)
        return "\n".join(table_csv(table, self.style) for table in self.outcome.tables).replace("\r\n", "\n").rstrip()

    def to_svg(self) -> str:
        """The result's first figure."""
        figures = self.figures()
        if not figures:
            raise InputError(_NO_FIGURE)
        return bare_svg(figures[0], self.style)

    def to_dict(self) -> dict[str, Any]:
        """What `--json` prints."""
        from calc.report.data import to_data

        return to_data(self, self.style)

    def _repr_html_(self) -> str:
        return f'<div class="kb-notebook"><style>{_NOTEBOOK_CSS}</style>{self.to_html()}</div>'

    def __str__(self) -> str:
        return self.to_text()

    def __repr__(self) -> str:
        conditions = f"conditions={self.conditions!r}, " if self.conditions else ""
        return f"<{self.calculator}: verdict={self.verdict!r}, {conditions}results={self.results!r}>"
