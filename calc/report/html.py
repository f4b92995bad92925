"""A result as an HTML fragment: verdict and headline figures, warnings, figures, then the working."""

import json
from collections.abc import Iterable, Sequence
from functools import lru_cache
from html import escape
from typing import Any

from calc.core.conditions import ONLY_IF, Answer
from calc.core.result import Result, Shown
from calc.core.text import Style, Text
from calc.core.traced import Formula
from calc.core.working import Citation, Equation, Given, Givens, Heading, Remark, Standard, Step
from calc.report import wording
from calc.report.markup import MathML
from calc.report.steps import Chain, cite, comparison, equation_chain, given_chains, step_title
from calc.report.svg import figure_svg
from calc.report.tables import handover_link, table_html

_REMEMBERED_EQUATIONS = 200
_VERDICT_SIGNS = {"pass": "✓", "fail": "✕"}


def math(content: str) -> str:
    return f'<math displaystyle="true">{content}</math>'


def _chain(chain: Chain, first_sign: str = "") -> str:
    """One element for each part, because a browser breaks a line between elements but not inside one."""
    parts = chain.parts()
    signs = [first_sign, *["="] * (len(parts) - 1)]
    return "".join(
        math(f'<mo form="infix">{escape(sign)}</mo>{part}' if sign else part)
        for sign, part in zip(signs, parts, strict=True)
    )


def clause_html(citation: Citation, style: Style) -> str:
    source = escape(cite(citation, style))
    if not citation.confirmed:
        source += f' <mark class="kb-unconfirmed">{wording.UNCONFIRMED.render(style)}</mark>'
    return f'<span class="kb-clause">{source}</span>' if source else ""


def _step(title: str, clause: str, mathematics: str, kind: str) -> str:
    return (
        f'<div class="kb-step" data-step="{kind}"><div class="kb-step-title"><span>{escape(title)}</span>{clause}'
        f'</div><div class="kb-math">{mathematics}</div></div>'
    )


@lru_cache(maxsize=_REMEMBERED_EQUATIONS)
def _equation_html(
    formula: Formula, operands: tuple[Any, ...], value: float, citation: Citation, confirmed: bool, style: Style
) -> str:
    """Remembered, since a keystroke leaves most steps as they were. `confirmed` is no part of a citation's hash."""
    step, markup = (
        Equation(formula, dict(zip(formula.parameters, operands, strict=True)), value, citation),
        MathML(style.lang),
    )
    title, clause = step_title(step, style), clause_html(citation, style)
    if not formula.outcomes:
        return _step(title, clause, _chain(equation_chain(step, style, markup)), "equation")
    left, sign, right, outcome = comparison(step, style, markup)
    conclusion = f'<span class="kb-outcome">⇒ {escape(outcome)}</span>'
    return _step(title, clause, _chain(left) + _chain(right, sign) + conclusion, "condition")


@lru_cache(maxsize=_REMEMBERED_EQUATIONS // 10)
def _givens_html(values: tuple[Given, ...], standard: Standard, style: Style) -> str:
    markup = MathML(style.lang)
    return "".join(math(markup.join("=", chain.parts())) for chain in given_chains(values, standard, style, markup))


def step_html(step: Step, style: Style) -> str:
    match step:
        case Heading():
            return f'<p class="kb-part">{escape(step.title.render(style))}</p>'
        case Remark():
            return f'<p class="kb-remark">{escape(step.text.render(style))}</p>'
        case Givens():
            return _step(
                step.title.render(style), "", _givens_html(step.values, step.citation.standard, style), "given"
            )
        case Equation():
            operands = tuple(tuple(each) if isinstance(each, list) else each for each in step.operands.values())
            return _equation_html(step.formula, operands, step.value, step.citation, step.citation.confirmed, style)


def _values(rows: Iterable[Shown], style: Style, css_class: str) -> str:
    items = "".join(
        f"<div{' class=kb-term' if isinstance(row.value, str) else ''}><dt>{escape(row.label.render(style))}</dt>"
        f'<dd data-result="{row.name}" data-value="{escape(str(row.value))}">'
        f"{escape(row.display.render(style))}</dd></div>"
        for row in rows
    )
    return f'<dl class="{css_class}">{items}</dl>' if items else ""


def _list(items: Sequence[str], css_class: str) -> str:
    listed = "".join(f"<li>{escape(item)}</li>" for item in items)
    return f'<ul class="{css_class}">{listed}</ul>' if items else ""


def _section(caption: Text, content: str, style: Style) -> str:
    return f'<h3 class="kb-caption">{caption.render(style)}</h3>{content}' if content else ""


def condition_html(detail: Text, answers: Sequence[Answer], style: Style, marks: str = "") -> str:
    """`detail` follows "Passes only if"."""
    buttons = "".join(
        f'<button type="button" class="md-button" data-answer="{escape(json.dumps(dict(inputs)))}">'
        f"{escape(label.render(style))}</button>"
        for label, inputs in answers
    )
    return (
        f'<div class="kb-condition"><p class="kb-verdict"{marks}><span aria-hidden="true">!</span> '
        f'{ONLY_IF.render(style)} <span class="kb-proviso">{escape(detail.render(style))}</span></p>'
        f'<p class="kb-answers">{buttons}</p></div>'
    )


def _banner(result: Result, style: Style) -> str:
    if not result.verdict:
        return ""
    marks = f' data-result="verdict" data-value="{result.verdict}"'
    if conditions := result.outcome.conditions:
        return "".join(
            condition_html(each.detail, each.answers, style, marks * (not place))
            for place, each in enumerate(conditions)
        )
    sign = f'<span aria-hidden="true">{_VERDICT_SIGNS[result.verdict]}</span>'
    return f'<p class="kb-verdict"{marks}>{sign} {wording.VERDICTS[result.verdict].render(style)}</p>'


def summary_html(result: Result, style: Style) -> str:
    standing, banner = result.standing, _banner(result, style)
    headline = _values((row for row in result.shown() if row.headline), style, "kb-headline")
    failures = _list(wording.failures(result, style), "kb-failures")
    return f'<div class="kb-summary" data-verdict="{standing or "none"}">{banner}{headline}{failures}</div>'


def _handovers(result: Result, style: Style) -> str:
    links = "".join(
        handover_link(handover, escape(handover.label.render(style)), 'class="md-button"')
        for handover in result.outcome.handovers
    )
    return f'<p class="kb-handovers">{links}</p>' if links else ""


def to_html(result: Result, style: Style) -> str:
    assumptions = [assumption.render(style) for assumption in result.assumptions]
    return "".join(
        [
            summary_html(result, style),
            _list(wording.cautions(result, style), "kb-warnings"),
            _handovers(result, style),
            *(figure_svg(figure, style) for figure in result.figures()),
            *(table_html(table, style) for table in result.outcome.tables),
            _values((row for row in result.shown() if not row.headline), style, "kb-details"),
            _section(wording.WORKING, "".join(step_html(step, style) for step in result.steps), style),
            _section(wording.ASSUMPTIONS, _list(assumptions, "kb-assumptions"), style),
        ]
    )
