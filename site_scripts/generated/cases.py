"""The reference cases that the tests run, each beside our result."""

import json
import re
from collections.abc import Iterator
from functools import cache
from typing import Any, NamedTuple
from urllib.parse import urlencode

import calc
from calc.core.dimensions import with_unit
from calc.core.numbers import round_to
from calc.core.text import Style, Text
from calc.core.units import parse_unit
from site_scripts import pages
from site_scripts.generated.layout import percent, pipe_table, unsearched
from site_scripts.paths import ROOT

DATA = ROOT / "tests" / "reference" / "data"

_HEADINGS = (
    Text("Case", "Kasus"),
    Text("Reference", "Acuan"),
    Text("Ours", "Hasil kami"),
    Text("Deviation", "Selisih"),
)
_BASES = {"printed": Text("printed", "tercetak"), "recomputed": Text("model-recomputed", "dihitung ulang model")}
_SAME, _DIFFERENT = Text("same", "sama"), Text("different", "berbeda")
_SUMMARY = Text(
    "There are **{cases} cases**. Of their numbers, {printed} are printed, and our deviations run from "
    "{printed_range}. Another {recomputed} are model-recomputed, with deviations from {recomputed_range}.",
    "Ada **{cases} kasus**. Sebanyak {printed} angkanya tercetak, dengan selisih hasil kami {printed_range}; "
    "{recomputed} angka dihitung ulang oleh model, dengan selisih {recomputed_range}.",
)
RANGE = Text("{least} to {greatest}", "{least} sampai {greatest}")
_INDONESIAN_SOURCES = {
    "Lecture notes": "Diktat kuliah",
    "AISC Manual table": "Tabel AISC Manual",
    "Roots of the alignment-chart equations": "Akar persamaan nomogram",
    " and ": " dan ",
    " clause ": " pasal ",
}
# An anchor is permanent, even when its work comes to be cited by another name.
_ANCHORS = {"Analisis dan Disain": "thesis-chapter"}


class Figure(NamedTuple):
    """`ours` is in the unit of `expected`. Both are text where the result is a name."""

    name: str
    expected: str
    unit: str
    ours: float | str

    @property
    def deviation(self) -> float | None:
        return None if isinstance(self.ours, str) else self.ours / float(self.expected) - 1


class Case(NamedTuple):
    id: str
    work: str
    basis: str
    figures: list[Figure]
    result: calc.Calculation

    @property
    def link(self) -> str:
        units = " ".join([*(figure.unit for figure in self.figures), self.result.inputs.get("Fy", "")])
        system = "mks" if "kgf" in units else "us" if re.search(r"kip|ksi|\bin\b", units) else "si"
        query = urlencode({**self.result.inputs, "units": system})
        return f"/{pages.calculator_sources()[self.result.calculator]}?{query}#calculator"


def _figure(name: str, written: object, found: float | str) -> Figure:
    if isinstance(found, str):
        return Figure(name, str(written), "", found)
    number, _, unit = str(written).partition(" ")
    return Figure(name, number, unit, found / parse_unit(unit).size)


def _run(case: dict[str, Any]) -> Case:
    result = calc.run(case["calculator"], **case["inputs"])
    figures = [_figure(name, written, result.results[name]) for name, written in case["expect"].items()]
    return Case(case["id"], case["source"].partition(",")[0], case["basis"], figures, result)


@cache
def reference_cases() -> list[Case]:
    paths = sorted(DATA.glob("cases-*.json"))
    return [_run(case) for path in paths for case in json.loads(path.read_text(encoding="utf-8"))]


def _rows(case: Case, style: Style) -> Iterator[list[str]]:
    for figure in case.figures:
        expected, ours, unit = figure.expected, figure.ours, figure.unit.replace("*", "·")
        deviation = (_SAME if ours == expected else _DIFFERENT).render(style)
        if not isinstance(ours, str):
            expected = with_unit(expected.replace(".", "," if style.lang == "id" else "."), unit)
            ours = round_to(ours, 5, keep_exact=False).text(style.lang)
            deviation = percent(figure.deviation or 0, style)
        reference = f"{expected}<br><small>{_BASES[case.basis].render(style)}</small>"
        yield [f"[{case.id}]({case.link})<br><small>{figure.name}</small>", reference, ours, deviation]


def _summary(style: Style) -> str:
    summary = _SUMMARY.fill(cases=str(len(reference_cases())))
    for basis in _BASES:
        figures = [figure for case in reference_cases() if case.basis == basis for figure in case.figures]
        found = [figure.deviation for figure in figures if figure.deviation is not None]
        spread = RANGE.fill(least=percent(min(found), style), greatest=percent(max(found), style))
        summary = summary.fill(**{basis: str(len(found))}).fill(**{f"{basis}_range": spread})
    return summary.render(style)


def _heading(work: str, style: Style) -> str:
    anchor = _ANCHORS.get(work) or re.sub(r"\W+", "-", work.lower()).strip("-")
    if style.lang == "id":
        for english, indonesian in _INDONESIAN_SOURCES.items():
            work = work.replace(english, indonesian)
    return f"### {work} {{#{anchor}}}"


def markdown(style: Style) -> str:
    parts = [_summary(style)]
    for work in sorted({case.work for case in reference_cases()}):
        rows = [row for case in reference_cases() if case.work == work for row in _rows(case, style)]
        parts += [_heading(work, style), unsearched(pipe_table(_HEADINGS, rows, style))]
    return "\n\n".join(parts)
