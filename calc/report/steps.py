"""One step of the working in words and mathematics: symbol, equation, substitution and result."""

from collections.abc import Callable, Iterator, Mapping
from typing import Any, NamedTuple

from calc.core.dimensions import RATIO, UTILISATION, Dimension, Quantity, Scale
from calc.core.expression import Node, evaluate
from calc.core.numbers import Digits, round_ratio, round_to
from calc.core.text import Style, Text
from calc.core.traced import Formula
from calc.core.working import Citation, Equation, Given, Standard
from calc.report.markup import Markup, PlainText
from calc.report.typeset import Substitutions, Typesetter

SIGNIFICANT = 4
_MOST_SIGNIFICANT = 17

# By operator: the sign to show when the comparison holds, and when it does not.
_SIGNS = {"<": ("<", "≥"), "<=": ("≤", ">"), ">": (">", "≤"), ">=": ("≥", "<")}
_CLAUSE_WORDS = {"Table ": "Tabel ", "App. ": "Lamp. ", "Comm. ": "Penj. ", "eq. ": "pers. ", "section ": "subbab "}
_TIED = Text("{symbol} in {unit}", "{symbol} dalam {unit}")


class Chain(NamedTuple):
    """symbol = equation = substituted = result = converted. A part that adds nothing is empty."""

    symbol: str
    equation: str
    substituted: str
    result: str
    converted: str = ""

    def parts(self) -> list[str]:
        return [part for part in self if part]


class Comparison(NamedTuple):
    left: Chain
    sign: str
    right: Chain
    outcome: str


def cite(citation: Citation, style: Style) -> str:
    clause = str(citation.clause)
    if style.lang == "id":
        for english, indonesian in _CLAUSE_WORDS.items():
            clause = clause.replace(english, indonesian)
    return f"{citation.standard.name} {clause}".strip()


def step_title(step: Equation, style: Style) -> str:
    """The title, which says so when a coefficient ties a value to one unit."""
    formula = step.formula
    names = Typesetter(PlainText(style.lang), step.citation.standard.notation)
    tied = [
        _TIED.fill(symbol=names.symbol(symbol).text, unit=unit).render(style)
        for name, symbol in formula.symbols.items()
        if (unit := formula.dimensions[name].tied_to)
    ]
    title = formula.title.render(style)
    return f"{title} ({', '.join(tied)})" if tied else title


def _amount(markup: Markup, digits: Digits, scale: Scale) -> str:
    number = markup.number(digits)
    return markup.unit(number, scale.label) if scale.label else number


def _roundings(step: Equation, style: Style) -> Iterator[tuple[int, Substitutions, dict[str, Any]]]:
    """The operands to ever more digits, as they would be shown and as a reader would key them in."""
    for significant in range(SIGNIFICANT, _MOST_SIGNIFICANT + 1):
        shown: dict[str, Digits | list[Digits]] = {}
        keyed: dict[str, Any] = {}
        for name, operand in step.operands.items():
            size = step.formula.dimensions[name].working[style.units].size
            if isinstance(operand, int | float):
                shown[name] = digits = round_to(operand / size, significant)
                keyed[name] = digits.value
            else:
                shown[name] = terms = [round_to(term / size, significant) for term in operand]
                keyed[name] = [term.value for term in terms]
        yield significant, shown, keyed


def _first_that_works(
    step: Equation, style: Style, works: Callable[[int, Mapping[str, Any]], bool]
) -> tuple[int, Substitutions, dict[str, Any]]:
    for rounding in _roundings(step, style):
        try:
            if works(rounding[0], rounding[2]):
                break
        except (ArithmeticError, ValueError, TypeError):
            continue  # Rounded operands can fall outside the formula's domain; more digits mend that.
    return rounding


def _rounds_to(digits: Digits, value: float, dimension: Dimension) -> bool:
    if dimension is UTILISATION:
        return round_ratio(value) == digits
    figures = max(SIGNIFICANT, len(digits.mantissa.replace(".", "").strip("-0")))
    return round_to(value, figures, keep_exact=False).value == digits.value


def _distinct(symbol: str, equation: str, substituted: str, result: str, number: str) -> Chain:
    return Chain(symbol, "" if equation == symbol else equation, "" if substituted == number else substituted, result)


def equation_chain(step: Equation, style: Style, markup: Markup) -> Chain:
    """Operands get as many digits as a checker needs to reproduce the result from the page."""
    formula, notation = step.formula, step.citation.standard.notation
    dimension = formula.dimensions["return"]
    working, shown = dimension.working[style.units], dimension.shown[style.units]
    quantity = Quantity(step.value, dimension, SIGNIFICANT)
    digits = quantity.digits(working)
    _, numbers, _ = _first_that_works(
        step, style, lambda _, keyed: _rounds_to(digits, evaluate(formula.tree, keyed), dimension)
    )
    symbolic = Typesetter(markup, notation, formula.symbols)
    chain = _distinct(
        symbolic.symbol(formula.symbol).text,
        symbolic.write(formula.tree).text,
        Typesetter(markup, notation, numbers=numbers).write(formula.tree).text,
        _amount(markup, digits, working),
        markup.number(digits),
    )
    return chain if shown == working else chain._replace(converted=_amount(markup, quantity.digits(shown), shown))


def comparison(step: Equation, style: Style, markup: Markup) -> Comparison:
    """Both sides get as many digits as it takes for the sign between them to be true as shown."""
    formula, notation = step.formula, step.citation.standard.notation
    assert formula.outcomes is not None
    tree, holds = formula.tree, bool(step.value)

    def side_digits(side: Node, keyed: Mapping[str, Any], significant: int) -> Digits:
        return round_to(evaluate(side, keyed), significant)

    def reads_true(significant: int, keyed: Mapping[str, Any]) -> bool:
        sides = (side_digits(side, keyed, significant).value for side in tree.children)
        return evaluate(Node(tree.kind, *(Node("number", number=side) for side in sides)), {}) == holds

    significant, numbers, keyed = _first_that_works(step, style, reads_true)
    scale = _compared_dimension(formula).working[style.units]

    def side_chain(side: Node) -> Chain:
        digits = side_digits(side, keyed, significant)
        result = _amount(markup, digits, scale)
        if side.kind == "number":
            return Chain("", "", "", result)
        equation = Typesetter(markup, notation, formula.symbols).write(side).text
        substituted = Typesetter(markup, notation, numbers=numbers).write(side).text
        return _distinct("", equation, substituted, result, markup.number(digits))

    left, right = map(side_chain, tree.children)
    return Comparison(left, _SIGNS[tree.kind][not holds], right, formula.outcomes[holds].render(style))


def _compared_dimension(formula: Formula) -> Dimension:
    """A side that is a lone variable lends its unit to both; otherwise they are pure numbers."""
    lone = [side.name for side in formula.tree.children if side.kind == "variable"]
    return formula.dimensions[lone[0]] if lone else RATIO


def given_chains(values: tuple[Given, ...], standard: Standard, style: Style, markup: Markup) -> list[Chain]:
    names = Typesetter(markup, standard.notation)
    chains = []
    for symbol, value, dimension in values:
        scale = dimension.working[style.units]
        amount = _amount(markup, Quantity(value, dimension).digits(scale), scale)
        chains.append(Chain(names.symbol(symbol).text, "", "", amount))
    return chains


def bare_equation(formula: Formula, standard: Standard, markup: Markup) -> str:
    """The formula in symbols alone, as a page of the manual quotes it."""
    names = Typesetter(markup, standard.notation, formula.symbols)
    tree = formula.tree
    if formula.outcomes:
        return markup.join(_SIGNS[tree.kind][0], [names.write(side).text for side in tree.children])
    return markup.join("=", [names.symbol(formula.symbol).text, names.write(tree).text])
