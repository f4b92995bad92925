"""What goes on the calculation sheet of one result."""

from collections.abc import Iterator, Sequence
from itertools import zip_longest
from typing import Any

from calc.calculators.declaration.fields import Choice, Number
from calc.calculators.declaration.grids import GridColumn
from calc.calculators.declaration.record import Record
from calc.calculators.declaration.values import Input, Reading
from calc.core.dimensions import with_unit
from calc.core.figures import Drawing, Figure
from calc.core.text import Style, Text
from calc.core.working import Remark
from calc.report import sheet, wording
from calc.report.links import command_line, link_to
from calc.report.sheet import Block, Caption, Facts, Paragraph
from calc.sections import Section
from calc.sections.drawing import section_drawing

REPRODUCE = Text("To reproduce this result", "Untuk mengulang perhitungan ini")
_INPUTS = Text("Inputs", "Data masukan")
_NOT_GIVEN = Text(
    "Not given, so taken by default or from the inputs above:",
    "Tidak diisi, sehingga memakai nilai bawaan atau mengikuti data di atas:",
)
_FIGURES = Text("Drawings", "Gambar")
_NOTHING_ELSE = Text(
    "Nothing is checked beyond what this sheet shows.", "Tidak ada pemeriksaan selain yang tercantum pada lembar ini."
)
_RELATIVE = Text(
    "Add this to the address of the manual, or run the command below it.",
    "Tambahkan ini pada alamat manual, atau jalankan perintah di bawahnya.",
)


def _as_given(declared: Number, reading: Reading[float], style: Style) -> str:
    """In the unit that it was typed in, and in the sheet's if that is another."""
    typed, converted = reading.editable(style, False), reading.editable(style, True)
    if typed in declared.words:
        return typed
    rounded = with_unit(declared.suggestion(reading.value, style), declared.unit(style))
    return rounded if typed == converted else f"{typed} = {rounded}"


def _input_row(declared: Input[Any], result: Record) -> tuple[str, str]:
    style, name = result.style, declared.name
    value, reading = result.values.by_name[name], result.values.readings.get(name)
    label, unit = declared.label.render(style), declared.unit(style)
    if isinstance(declared, Choice):
        return label, declared.term(value).render(style)
    if isinstance(declared, Number):
        is_symbol = "_" not in name and (len(name) <= 2 or not name.islower()) and not label.endswith(f" {name}")
        text = _as_given(declared, reading, style) if reading else with_unit(declared.suggestion(value, style), unit)
        return f"{label}, {name}" if is_symbol else label, text
    text = reading.editable(style, True) if reading else declared.suggestion(value, style)
    return f"{label} ({unit})" if unit else label, text.replace("\n", "; ")


def _input_table(columns: Sequence[GridColumn[Any]], result: Record) -> sheet.Grid:
    style, readings = result.style, result.values.readings
    texts = [[_input_row(each, result)[0], *readings[each.name].editable(style, True).split(";")] for each in columns]
    rows = list(zip_longest(*texts, fillvalue=""))
    return sheet.Grid(rows, [isinstance(each.item, Number) for each in columns], [False] * len(rows))


def _inputs(result: Record, level: int) -> Iterator[Block]:
    in_force = [each for each in result.applicable if result.values.get(each) is not None]
    columns = [each for each in in_force if isinstance(each, GridColumn) and result.values.given(each)]
    given = [_input_row(each, result) for each in in_force if result.values.given(each) and each not in columns]
    taken = [_input_row(each, result) for each in in_force if not result.values.given(each)]
    yield Caption(_INPUTS.render(result.style), level)
    if given:
        yield Facts(given)
    for grid in dict.fromkeys(each.grid for each in columns):
        yield Caption(grid.label.render(result.style), level + 1)
        yield _input_table([each for each in columns if each.grid == grid], result)
    if taken := [(label, text) for label, text in taken if text]:
        yield from (Paragraph(_NOT_GIVEN.render(result.style)), Facts(taken))


def _figures(result: Record) -> list[Figure]:
    """The calculator's own, after each section among the inputs that none of them draws."""
    own = result.figures()
    drawn = [figure.title.render(result.style) for figure in own if isinstance(figure, Drawing)]
    values = (result.values.get(each) for each in result.applicable)
    sections = {value.name: value for value in values if isinstance(value, Section)}
    missing = [section for name, section in sections.items() if not any(name in title for title in drawn)]
    return [*map(section_drawing, missing), *own]


def codes_of(result: Record) -> list[str]:
    """The code that was chosen, and whatever else the working cites."""
    chosen = [
        _input_row(each, result)[1] for each in result.applicable if each.name == "code" and result.values.get(each)
    ]
    cited = (step.citation.standard.name for step in result.steps if not isinstance(step, Remark))
    others = [name for name in dict.fromkeys(cited) if name and not any(name in code for code in chosen)]
    return [*chosen, *others]


def _link_inputs(result: Record) -> dict[str, str]:
    """A link names its code even when that is the default, since a page may preset another."""
    code = result.values.by_name.get("code") if any(each.name == "code" for each in result.applicable) else None
    set_aside = {name: reading.link for name, reading in result.values.set_aside.items()}
    return {**({"code": code} if code else {}), **result.inputs, **set_aside}


def _reproduction(result: Record, site: str, level: int) -> Iterator[Block]:
    inputs, style = _link_inputs(result), result.style
    yield Caption(REPRODUCE.render(style), level)
    if not site:
        yield Paragraph(_RELATIVE.render(style))
    yield sheet.Address(link_to(result.calculator, inputs, style, site))
    yield sheet.Command(command_line(result.calculator, inputs, style))


def calculation_blocks(result: Record, conclusion: sheet.Conclusion, site: str, level: int = 2) -> Iterator[Block]:
    """`conclusion` is the result's own, unless the caller knows more of the member."""
    style, shown = result.style, result.shown()
    headline, details = (
        [(row.label.render(style), row.display.render(style)) for row in shown if row.headline == wanted]
        for wanted in (True, False)
    )
    answer: list[Block] = [conclusion, *([Facts(headline, "headline")] if headline else [])]
    yield from answer
    yield from sheet.listed(wording.WARNINGS, result.warnings, style, level)
    assumptions = [text.render(style) for text in (*result.assumptions, _NOTHING_ELSE)]
    yield from sheet.listed(wording.ASSUMPTIONS, assumptions, style, level)
    yield from _inputs(result, level)
    if figures := _figures(result):
        yield from (Caption(_FIGURES.render(style), level), sheet.Figures(figures))
    for table in result.outcome.tables:
        yield from sheet.table_blocks(table, style, level)
    if result.steps:
        yield from (Caption(wording.WORKING.render(style), level), sheet.Steps(result.steps, level + 1))
    yield Caption(wording.RESULTS.render(style), level)
    if details:
        yield Facts(details)
    yield from answer
    if failures := wording.failures(result, style):
        yield sheet.Items(failures)
    yield from _reproduction(result, site, level)


def calculation_sheet(result: Record, fields: sheet.ReportFields) -> sheet.Sheet:
    conclusion = sheet.conclusion(result.standing, result.style, result.outcome.conditions)
    body = list(calculation_blocks(result, conclusion, fields.site))
    return sheet.titled_sheet(result.title, fields, codes_of(result), body, result.style)
