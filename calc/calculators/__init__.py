"""The calculators, by the names that commands and links use. Each is imported when it is first asked for."""

from calc.calculators.declaration import Calculation, Calculator
from calc.calculators.declaration.calculator import registered
from calc.calculators.declaration.fields import nearest_of
from calc.contents import CALCULATORS
from calc.core.errors import InputError, quoted
from calc.core.text import LANGUAGES, UNIT_SYSTEMS, Style, Text

__all__ = ["NAMES", "Calculation", "Calculator", "calculator", "run"]

NAMES = tuple(CALCULATORS)

_UNKNOWN = Text("There is no calculator called {typed}. {advice}", "Tidak ada kalkulator bernama {typed}. {advice}")
_NOT_ONE_OF = Text("{typed} is not one of: {options}.", "{typed} bukan salah satu dari: {options}.")


def calculator(name: str) -> Calculator:
    if name not in NAMES:
        raise InputError(_UNKNOWN.fill(typed=quoted(name), advice=nearest_of(name, NAMES)))
    return registered(name)


def checked_style(lang: object, units: object) -> Style:
    for language in LANGUAGES:
        for system in UNIT_SYSTEMS:
            if (language, system) == (lang, units):
                return Style(language, system)
    field, typed, options = ("units", units, UNIT_SYSTEMS) if lang in LANGUAGES else ("lang", lang, LANGUAGES)
    raise InputError(_NOT_ONE_OF.fill(typed=quoted(typed), options=", ".join(options)), field)


# A narrower type for `lang` and `units` would make a type checker refuse `**inputs` from any ordinary dictionary.
def run(name: str, /, *, lang: object = "en", units: object = "si", **inputs: object) -> Calculation:
    """Run a calculator. Inputs are text with units, as on the command line, or numbers in N, mm, MPa and s.

    `lang` ("en" or "id") and `units` ("si", "mks" or "us") say how text is read and how the result shows itself.
    Raises `InputError`.
    """
    return calculator(name).run(inputs, checked_style(lang, units))
