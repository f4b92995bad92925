"""The manual's pages, and which of them is each calculator's own."""

import re
import shutil
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from calc.calculators import NAMES
from calc.core.text import LANGUAGES
from site_scripts import table_pages
from site_scripts.paths import DOCS, ROOT

_EMBED = re.compile(r"^::: calculator (\S+)", re.MULTILINE)
_ANCHOR = re.compile(r"^#+ .*\{#([\w-]+)\}$", re.MULTILINE)
_FENCED = re.compile(r"^```.*?^```", re.MULTILINE | re.DOTALL)


def _with_table_pages(nav: list[Any]) -> Iterator[Any]:
    for item in nav:
        if item == table_pages.TEMPLATE:
            yield from table_pages.navigation()
        elif isinstance(item, dict):
            yield {title: list(_with_table_pages(items)) for title, items in item.items()}
        else:
            yield item


def settings() -> dict[str, Any]:
    written = yaml.safe_load((ROOT / "mkdocs.yml").read_text(encoding="utf-8"))
    return {**written, "nav": list(_with_table_pages(written["nav"]))}


def _flatten(nav: list[Any]) -> Iterator[str]:
    for item in nav:
        if isinstance(item, str):
            yield item
        else:
            yield from _flatten(*item.values())


def sources() -> list[str]:
    """In the order of the navigation, relative to a language's folder."""
    return list(_flatten(settings()["nav"]))


def _file(source: str) -> str:
    return table_pages.TEMPLATE if source in table_pages.PAGES else source


def text(source: str, lang: str = "en") -> str:
    """A page's Markdown. Read pages through this, since not every page has a file of its own."""
    written = (DOCS / lang / _file(source)).read_text(encoding="utf-8")
    return table_pages.fill(written, source) if source in table_pages.PAGES else written


def write_out(lang: str, folder: Path) -> None:
    """Gives every page a file, for a site generator to read."""
    shutil.copytree(DOCS / lang, folder, dirs_exist_ok=True)
    (folder / table_pages.TEMPLATE).unlink()
    for source in table_pages.PAGES:
        path = folder / source
        if path.exists():
            raise SystemExit(f"docs/{lang}/{source} would be ignored: that page is made from {table_pages.TEMPLATE}.")
        path.parent.mkdir(exist_ok=True)
        path.write_text(text(source, lang), encoding="utf-8")


def address(source: str) -> str:
    return re.sub(r"(^|/)index/$", r"\1", source.removesuffix(".md") + "/")


@cache
def calculator_sources() -> dict[str, str]:
    """A calculator's own page is the first in the navigation that embeds it."""
    found: dict[str, str] = {}
    for source in sources():
        for name in _EMBED.findall(_FENCED.sub("", text(source))):
            found.setdefault(name, source)
    return found


def anchors(source: str, lang: str = "en") -> list[str]:
    return _ANCHOR.findall(_FENCED.sub("", text(source, lang)))


def _titles(nav: list[Any]) -> Iterator[str]:
    for item in nav:
        if isinstance(item, dict):
            yield from item
            yield from _titles(*item.values())


def _page_faults(source: str) -> Iterator[str]:
    file = _file(source)
    if missing := [lang for lang in LANGUAGES if not (DOCS / lang / file).exists()]:
        yield from (f"docs/{lang}/{file} is missing." for lang in missing)
        return
    english, indonesian = (text(source, lang) for lang in LANGUAGES)
    if english == indonesian:
        yield f"docs/id/{file} is a copy of the English page."
    if anchors(source, "en") != anchors(source, "id"):
        yield f"{file} does not have the same headings in both languages."
    if _EMBED.findall(english) != _EMBED.findall(indonesian):
        yield f"{file} does not have the same calculator in both languages."


def require_complete() -> None:
    """Stops the build for a missing translation or a calculator without a page. MkDocs stops it for a broken link."""
    config = settings()
    faults = list(dict.fromkeys(fault for source in sources() for fault in _page_faults(source)))
    # A title with no small letter, such as the name of a standard, serves in both languages.
    untranslated = (title for title in _titles(config["nav"]) if title not in config["extra"]["indonesian"])
    faults += [f"mkdocs.yml has no Indonesian for “{title}”." for title in untranslated if title != title.upper()]
    if not faults:
        faults = [
            f"The calculator {name} has no page." for name in (*NAMES, "batch") if name not in calculator_sources()
        ]
    if faults:
        raise SystemExit("\n".join(faults))
