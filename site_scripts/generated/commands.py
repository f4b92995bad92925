"""Every calculator's inputs and results, from its declaration."""

from collections.abc import Iterable
from typing import Any

from calc.calculators import NAMES, calculator
from calc.calculators.batch.options import OPTIONS
from calc.calculators.declaration import Input
from calc.cli.help import describe
from calc.core.result import Output
from calc.core.text import Style, Text
from calc.report.links import command_line
from site_scripts import pages
from site_scripts.generated.layout import code, definitions

_INPUTS, _RESULTS = Text("Inputs", "Isian"), Text("Results", "Hasil")
_BATCH = Text(
    "[A whole building](/batch.md). Any input of a row's calculator is the default for every member. "
    "The batch's own options are:",
    "[Satu bangunan](/batch.md). Setiap isian kalkulator suatu baris menjadi nilai bawaan semua batang. "
    "Opsi milik batch sendiri:",
)


def _inputs(declared: Iterable[Input[Any]], style: Style) -> str:
    return definitions((code(each.name), describe(each, style)) for each in declared)


def _result(output: Output, style: Style) -> tuple[str, str]:
    """With the unit of the number that JSON and Python give."""
    scales = (*output.dimension.working.values(), *output.dimension.shown.values())
    unit = next((scale.label for scale in scales if scale.size == 1), "")
    return code(output.name), output.label.render(style) + f" [{unit}]" * bool(unit)


def _section(name: str, style: Style) -> list[str]:
    chosen = calculator(name)
    return [
        f"## `{name}` {{#{name}}}",
        f"[{chosen.title.render(style)}](/{pages.calculator_sources()[name]}). {chosen.summary.render(style)}",
        f"<pre data-search-exclude>{code(command_line(name, chosen.example))}</pre>",
        f"**{_INPUTS.render(style)}**",
        _inputs(chosen.inputs, style),
        f"**{_RESULTS.render(style)}**",
        definitions(_result(output, style) for output in chosen.outputs),
    ]


def markdown(style: Style) -> str:
    parts = [part for name in NAMES for part in _section(name, style)]
    return "\n\n".join([*parts, "## `batch` {#batch}", _BATCH.render(style), _inputs(OPTIONS, style)])
