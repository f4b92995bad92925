"""Mathematics in a page: LaTeX between dollar signs, and the formulas of calc themselves."""

import re
from functools import reduce
from importlib import import_module

from latex2mathml.converter import convert
from markdown import Markdown
from markdown.inlinepatterns import InlineProcessor

from calc.core.formula import formula_of
from calc.core.text import Style
from calc.core.traced import Formula
from calc.core.working import Citation, Standard
from calc.report.html import clause_html, math
from calc.report.markup import MathML
from calc.report.steps import bare_equation


def _as_mathml_core(mathml: str) -> str:
    """Keeps a decimal comma, written {,}, inside its number, and a slash from stretching."""
    mathml = re.sub(r' xmlns="[^"]*"| display="\w+"', "", mathml)
    mathml = mathml.replace("</mn><mrow><mo>&#x0002C;</mo></mrow><mn>", ",")
    return re.sub(r"<mo>(&#x0002F;|/)</mo>", r'<mo stretchy="false" lspace="0" rspace="0">\1</mo>', mathml)


class Mathematics(InlineProcessor):
    def __init__(self, md: Markdown) -> None:
        super().__init__(r"(?<!\\)(\$\$?)(?!\$)(.+?)(?<!\\)\1", md)

    def handleMatch(self, m: re.Match[str], data: str) -> tuple[str, int, int]:  # type: ignore[override]
        mathml = _as_mathml_core(convert(m[2]))
        if m[1] == "$$":
            mathml = mathml.replace("<math", '<math displaystyle="true"', 1)
            mathml = f'<span class="kb-equation">{mathml}</span>'
        return self.md.htmlStash.store(mathml), m.start(0), m.end(0)


def formula_at(reference: str) -> Formula:
    """`reference` is a module of calc and a formula in it: `codes.aisc360.column_curve:inelastic_stress`."""
    module, _, path = reference.partition(":")
    return formula_of(reduce(getattr, path.split("."), import_module(f"calc.{module}")))  # type: ignore[arg-type]


def equation_html(reference: str, standard: Standard, clause: str, style: Style) -> str:
    formula = formula_at(reference)
    clause = formula.clause or clause
    source = clause_html(Citation(Standard(""), clause), style) if clause else ""
    return f'<div class="kb-equation">{math(bare_equation(formula, standard, MathML(style.lang)))}{source}</div>'
