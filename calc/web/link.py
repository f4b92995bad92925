"""A page's query string, read into inputs."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from calc.calculators import calculator, checked_style
from calc.calculators.declaration.calculator import Attempt, Entry
from calc.core.errors import InputError, MissingInput, quoted
from calc.core.reader import Reader
from calc.core.text import Style, Text, UnitSystem

Pairs = tuple[tuple[str, str], ...]

# Added to links by mail, chat and search tools. They say nothing about the calculation.
FOREIGN_PARAMETERS = ("fbclid", "gclid", "igshid")

GIVEN_TWICE = Text("The link gives {typed} twice.", "Tautan memuat {typed} dua kali.")
_BAD_EMBED = Text("In a link, embed can only be 1.", "Dalam tautan, embed hanya boleh bernilai 1.")


class Opened(NamedTuple):
    """`borrowed` names the inputs that the link lacked, and that the page's example supplied.

    Those in `converted` are shown in `units`, whatever unit they are written in.
    Those in `untouched` have a part in the case, and the example's values.
    """

    inputs: dict[str, str]
    units: UnitSystem
    converted: frozenset[str]
    borrowed: tuple[str, ...] = ()
    errors: tuple[InputError, ...] = ()
    untouched: frozenset[str] = frozenset()
    is_example: bool = False


def shown_in_its_units(query: Sequence[tuple[str, str]]) -> frozenset[str]:
    """The inputs that come before `units`. The order says this, so that no value need be rounded to say it."""
    names = [name for name, _ in query]
    return frozenset(names[: names.index("units")] if "units" in names else ())


def _attempt(name: str, inputs: dict[str, str], units: UnitSystem) -> Attempt:
    entries = {key: Entry(text, Reader("link", units)) for key, text in inputs.items()}
    return calculator(name).attempt(entries, Style(units=units))


def _example_as_link(name: str, presets: Pairs) -> dict[str, str]:
    """The page's example as the address holds it, which is with its code."""
    given, link = dict(presets), {}
    reader = Reader("link", checked_style("en", given.get("units", "si")).units)
    for declared in calculator(name).inputs:
        if declared.name in given:
            link[declared.name] = declared.read(given[declared.name], reader).link
        elif declared.name == "code" and declared.default:
            link["code"] = declared.default
    return link


@lru_cache(maxsize=8)
def open_link(name: str, presets: Pairs, query: Pairs) -> Opened:
    """A link that holds any input replaces the page's example, so that no load or length of it is left in."""
    example = dict(presets)
    pairs = [(key, text) for key, text in query if not (key.startswith("utm_") or key in FOREIGN_PARAMETERS)]
    inputs = dict(pairs)
    errors = [
        InputError(GIVEN_TWICE.fill(typed=quoted(key))) for key, text in dict.fromkeys(pairs) if inputs[key] != text
    ]
    # It asks the page to show the calculator alone, and is no input.
    if inputs.pop("embed", "1") != "1":
        errors.append(InputError(_BAD_EMBED))

    units = page_units = checked_style("en", example.pop("units", "si")).units
    try:
        units = checked_style("en", inputs.pop("units", page_units)).units
    except InputError as error:
        errors.append(error)
    of_the_example = frozenset(example if units != page_units else ())
    if not inputs:
        return Opened(
            inputs=example,
            units=units,
            converted=of_the_example,
            borrowed=(),
            errors=tuple(errors),
            untouched=frozenset(example),
            is_example=True,
        )

    borrowed: list[str] = []
    if "code" in example:
        inputs.setdefault("code", example["code"])
    while True:
        attempt = _attempt(name, inputs, units)
        lacking = (error.field for error in attempt.errors if isinstance(error, MissingInput))
        supplied = [key for key in lacking if key in example and key not in inputs]
        if not supplied:
            break
        inputs |= {key: example[key] for key in supplied}
        borrowed += supplied
    converted = shown_in_its_units(pairs) | of_the_example.intersection(borrowed)
    # After a reload the address holds the example's values like any others.
    linked = _example_as_link(name, presets)
    untouched = frozenset(key for key, text in inputs.items() if text == linked.get(key)) - attempt.inapplicable
    is_example = untouched == set(inputs) and untouched.issuperset(example)
    return Opened(
        inputs=inputs,
        units=units,
        converted=converted,
        borrowed=tuple(borrowed),
        errors=tuple(errors),
        untouched=untouched,
        is_example=is_example,
    )
