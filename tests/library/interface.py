"""The Python interface as lines of text, such that adding to it only adds lines.

A function has a line for each way to call it: by its required arguments, then with each further one in turn. Run as a
script, it prints the lines of whichever `calc` is on the path.
"""

import inspect
import pkgutil
from importlib import import_module

import calc

# The typed example of using.md, and what its functions take and give.
TYPED = {
    "calc.codes.registry": ["CODES"],
    "calc.mechanics.column": ["Lengths", "Steel"],
    "calc.core.text": ["Style"],
}
OF_A_CODE = ("steel", "compressive_strength")
REPORTS = ("to_html_report", "to_markdown")
REPORT_KEYWORDS = ("project", "member", "author", "site", "date")


def calls(name, function):
    every = inspect.signature(function).parameters.values()
    parameters = [each for each in every if each.name != "self" and not each.name.startswith("_")]
    placed = [each for each in parameters if each.kind in (each.POSITIONAL_ONLY, each.POSITIONAL_OR_KEYWORD)]
    named = [each for each in parameters if each.kind is each.KEYWORD_ONLY]
    needed = [f"{each.name}=" for each in named if each.default is each.empty]
    words = ["_" if each.kind is each.POSITIONAL_ONLY else each.name for each in placed]
    for count in range(sum(each.default is each.empty for each in placed), len(placed) + 1):
        yield f"{name}({', '.join(words[:count] + needed)})"
    yield from (f"{name}(…, {each.name}=)" for each in named)
    stars = {inspect.Parameter.VAR_POSITIONAL: "*", inspect.Parameter.VAR_KEYWORD: "**"}
    yield from (f"{name}(…, {stars[each.kind]})" for each in parameters if each.kind in stars)


def _is_ours(thing):
    return thing.__module__.partition(".")[0] == "calc"


def _members(name, kind):
    own = (each for base in kind.__mro__ if _is_ours(base) for each in (*vars(base), *inspect.get_annotations(base)))
    for member in {each for each in own if not each.startswith("_") or each == "_replace"}:
        yield f"{name}.{member}"
        if member != "_replace" and inspect.isfunction(method := getattr(kind, member, None)):
            yield from calls(f"{name}.{member}", method)


def described(name, thing):
    yield name
    if inspect.isfunction(thing):
        yield from calls(name, thing)
    elif inspect.isclass(thing) and _is_ours(thing):
        yield from _members(name, thing)
        if not hasattr(thing, "__members__"):
            yield from calls(name, thing)


def _exported():
    found = (each.name for each in pkgutil.walk_packages(calc.__path__, "calc.") if each.name != "calc.__main__")
    for module in (calc, *map(import_module, found)):
        for name in (*vars(module).get("__all__", ()), *TYPED.get(module.__name__, ())):
            if hasattr(module, name):
                yield from described(f"{module.__name__}.{name}", getattr(module, name))


def _codes():
    from calc.codes.registry import CODES
    from calc.mechanics.column import Lengths
    from calc.sections import find_section

    for key, code in CODES.items():
        for member in OF_A_CODE:
            yield from calls(f"CODES[{key}].{member}", getattr(code, member))
        strength = code.compressive_strength(find_section("WF 300x300"), code.steel(240), Lengths(4000, 4000, 4000))
        yield from described("Strength", type(strength))


def _keywords_and_fields():
    """Those that no signature shows, found by using them."""
    column = calc.run("compression", section="WF 300x300", Fy="240 MPa", L="4 m")
    for report in REPORTS:
        written = getattr(column, report)(**{keyword: f"https://the{keyword}.example/" for keyword in REPORT_KEYWORDS})
        yield from (f"calc.Calculation.{report}(…, {each}=)" for each in REPORT_KEYWORDS if f"the{each}" in written)
    try:
        calc.run("compression", section="WF 300x300", Fy="240 MPa", L="long")
    except calc.InputError as error:
        yield from (f"calc.InputError.{name}" for name in vars(error))


def interface():
    return {f"api {line}" for line in (*_exported(), *_codes(), *_keywords_and_fields())}


if __name__ == "__main__":
    print(*sorted(interface()), sep="\n")
