"""The calculators as a program is told of them."""

from typing import NamedTuple

from calc.calculators import NAMES, calculator, checked_style
from calc.core.text import Style


class Description(NamedTuple):
    """`inputs` and `results` give each name's label. `example` is a set of inputs that works."""

    title: str
    summary: str
    inputs: dict[str, str]
    results: dict[str, str]
    example: dict[str, str]


def _description(name: str, style: Style) -> Description:
    declared = calculator(name)
    return Description(
        title=declared.title.render(style),
        summary=declared.summary.render(style),
        inputs={each.name: each.label.render(style) for each in declared.inputs},
        results={each.name: each.label.render(style) for each in declared.outputs},
        example=dict(declared.example),
    )


def list_calculators(*, lang: str = "en") -> dict[str, Description]:
    """By the names that `run` takes."""
    style = checked_style(lang, "si")
    return {name: _description(name, style) for name in NAMES}
