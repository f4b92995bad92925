"""A batch as a program uses it: a path or a table goes in, and a result that can show itself comes out."""

import json
from collections.abc import Mapping
from functools import cached_property
from os import PathLike
from pathlib import Path
from typing import Any, cast

from calc.calculators import checked_style
from calc.calculators.batch import output
from calc.calculators.batch.check import check_batch
from calc.calculators.batch.report import batch_report
from calc.calculators.batch.results import BatchResult
from calc.calculators.declaration.record import require_same_answer
from calc.core.result import Verdict
from calc.core.text import Style
from calc.report.sheet import ReportFields
from calc.schedule.sheets import MOST_BYTES


class Batch:
    """What `run_batch` gives. Its attributes are keys of `to_dict()`.

    A pickle holds that data and the table. The other forms check the table again, as those of a `Calculation` do.
    """

    def __init__(self, content: bytes | str, given: Mapping[str, object], style: Style) -> None:
        self._content, self._given, self._style = content, given, style
        self._checked: BatchResult | None = check_batch(content, given, style)

    @property
    def _found(self) -> BatchResult:
        if self._checked is None:
            repeated = Batch(self._content, self._given, self._style)
            require_same_answer(self.to_dict(), repeated.to_dict())
            self._checked = repeated._found
        return self._checked

    @cached_property
    def _json(self) -> str:
        return "".join(output.json_pieces(self._found, self._style))

    @cached_property
    def _data(self) -> dict[str, Any]:
        return self.to_dict()

    @property
    def verdict(self) -> Verdict | None:
        """None if no member fails but something could not be checked."""
        return cast("Verdict | None", self._data["verdict"])

    @property
    def conditions(self) -> list[dict[str, Any]]:
        return list(self._data["conditions"])

    @property
    def results(self) -> dict[str, Any]:
        return dict(self._data["results"])

    @property
    def warnings(self) -> list[str]:
        return list(self._data["warnings"])

    @property
    def members(self) -> list[dict[str, Any]]:
        """Those that fail come first."""
        return list(self._data["members"])

    @property
    def problems(self) -> list[dict[str, Any]]:
        """What could not be checked."""
        return list(self._data["problems"])

    def to_dict(self) -> dict[str, Any]:
        """What `--json` prints."""
        return dict(json.loads(self._json))

    def to_text(self) -> str:
        return output.to_text(self._found, self._style)

    def to_csv(self) -> str:
        """The members, then after an empty line the remarks."""
        return output.to_csv(self._found, self._style).replace("\r\n", "\n").rstrip("\n")

    def to_xlsx(self) -> bytes:
        return output.to_xlsx(self._found, self._style)

    def to_html_report(self, **named: str) -> str:
        """The calculation sheet as a whole HTML file. `named` are project, member, author, site and date."""
        return batch_report(self._found, self._style, ReportFields(**named), "html")

    def to_markdown(self, **named: str) -> str:
        """The calculation sheet as Markdown. `named` are project, member, author, site and date."""
        return batch_report(self._found, self._style, ReportFields(**named), "md")

    def __getstate__(self) -> dict[str, Any]:
        return {name: getattr(self, name) for name in ("_content", "_given", "_style", "_json")} | {"_checked": None}

    def __str__(self) -> str:
        return self.to_text()

    def __repr__(self) -> str:
        return f"<batch: verdict={self.verdict!r}, results={self.results!r}>"


def _content_of(source: str | bytes | PathLike[str]) -> bytes | str:
    if isinstance(source, bytes):
        return source
    # A table has headings and a row, so text of one line can only be a path.
    if isinstance(source, str) and (not source or "\n" in source or "\r" in source):
        return source
    with Path(source).open("rb") as file:
        return file.read(MOST_BYTES + 1)  # One byte past the limit is enough to refuse a file.


def _as_typed(given: object) -> object:
    if isinstance(given, bool):
        return "yes" if given else "no"
    if isinstance(given, Mapping):
        given = [f"{name}: {section}" for name, section in given.items()]
    return "; ".join(map(str, given)) if isinstance(given, list | tuple) else given


def run_batch(
    source: str | bytes | PathLike[str], /, *, lang: object = "en", units: object = "si", **inputs: object
) -> Batch:
    """Check every member of a schedule or an export: a path, a file's bytes, or the table as text.

    `inputs` are the batch's options and the defaults for every member, as `run` takes them. Raises `InputError` if
    the table as a whole cannot be read, and `OSError` if the file cannot.
    """
    style = checked_style(lang, units)
    return Batch(_content_of(source), {name: _as_typed(given) for name, given in inputs.items()}, style)
