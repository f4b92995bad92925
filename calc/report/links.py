"""What reproduces a result: the address of its calculator's page, and the command."""

import re
import shlex
from collections.abc import Iterable, Mapping
from urllib.parse import quote, urlencode

from calc.contents import CALCULATORS
from calc.core.errors import InputError, quoted
from calc.core.text import Style, Text

_SITE = re.compile(r"https?://[^\s/?#<>]+(/[^?#]*)?", re.IGNORECASE)
_NOT_A_SITE = Text(
    "{typed} is not the address of a site. Write it like https://example.org/kolom/, with no ? or #.",
    "{typed} bukan alamat situs. Tulis seperti https://example.org/kolom/, tanpa ? atau #.",
)
# A link's 1.125 would be read as thousands in Indonesian, and 1.1250 cannot be.
_LIKE_THOUSANDS = re.compile(r"(?<![\w.])[1-9]\d{0,2}\.\d{3}(?![\w.])")


def page_address(name: str, lang: str) -> str:
    return f"{'id/' * (lang == 'id')}{CALCULATORS[name].page}/"


def site_root(site: str) -> str:
    if site and not _SITE.fullmatch(site):
        raise InputError(_NOT_A_SITE.fill(typed=quoted(site)), "site")
    return site and quote(site.rstrip("/"), safe="/:%@[]~+,;=", errors="replace") + "/"


def link_to(name: str, inputs: Mapping[str, str], style: Style, site: str = "") -> str:
    """Relative to the site's root unless `site` is given."""
    query = urlencode({**inputs, "units": style.units}, errors="replace")
    return f"{site_root(site)}{page_address(name, style.lang)}?{query}"


def _shell_word(word: str) -> str:
    """Double quotes serve in every shell, unless the word holds something that is still special inside them."""
    if set(word) & set('"$`\\!'):
        return shlex.quote(word)
    return word if shlex.quote(word) == word else f'"{word}"'


def command_of(words: Iterable[str], style: Style | None = None) -> str:
    options = ("--lang", style.lang, "--units", style.units) if style else ()
    return " ".join(["kolom", *map(_shell_word, words), *options])


def command_line(name: str, inputs: Mapping[str, str], style: Style | None = None) -> str:
    """`inputs` are written as in a link."""
    words = [f"{key}={value}" for key, value in inputs.items()]
    if style:
        words = [_LIKE_THOUSANDS.sub(r"\g<0>0", word) for word in words]
    return command_of([name, *words], style)
