"""From clause number to page, for every clause that the sample calculations cite."""

import re
from collections.abc import Callable, Iterator
from functools import cache
from typing import Any, NamedTuple

import calc
from calc.codes.registry import CODES
from calc.core.text import Language, Listing, Style, Text
from calc.core.working import Citation, Equation, Heading, Standard
from calc.report import wording
from calc.report.steps import cite
from site_scripts import pages
from site_scripts.generated.cases import reference_cases
from site_scripts.generated.cells import calculations, every_cell
from site_scripts.generated.layout import pipe_table, unsearched
from site_scripts.markdown.mathematics import formula_at

_HEADINGS = (Text("Clause", "Pasal"), Text("Subject", "Pokok"), Text("Page", "Halaman"))
# A chapter's page for a code: the first of these that it has, or else its index.
_OWN_PAGES = {
    "sni1729-2002": ("sni-2002",),
    "ppbbg-1987": ("ppbbg-1987",),
    "aisc-lrfd-1993": ("lrfd-1993", "sni-2002"),
    "aisc-asd-1989": ("asd-1989",),
}
_SHARED_PAGES = {"compression": ("local-buckling.md", "shapes/"), "built-up": ("built-up/",)}
_SECTION = re.compile(r"^(#+) (.*?)(?: \{#([\w-]+)\})?\n(.*?)(?=^#|\Z)", re.MULTILINE | re.DOTALL)


class Part(NamedTuple):
    """A page's text under one heading."""

    link: str
    heading: str
    text: str
    functions: set[Callable[..., Any]]


class Entry(NamedTuple):
    citation: Citation
    subject: Listing
    link: str


@cache
def _parts(source: str, lang: Language = "en") -> list[Part]:
    found = []
    for _, heading, anchor, text in _SECTION.findall(pages.text(source, lang)):
        words = " ".join(re.findall(r"^ *::: equation (.*)", text, re.MULTILINE)).split()
        functions = {formula_at(word).function for word in words if re.fullmatch(r"[\w.]+:[\w.]+", word)}
        found.append(Part(f"{source}#{anchor}" if anchor else source, heading, text, functions))
    return found


@cache
def _chapter(calculator: str, code: str) -> list[Part]:
    sources, home = pages.sources(), pages.calculator_sources()[calculator]
    own = (home.replace("index.md", f"{name}.md") for name in _OWN_PAGES.get(code, ()))
    first = next((source for source in own if source in sources), home)
    shared = [source for source in sources if source.startswith(_SHARED_PAGES.get(calculator, ()))]
    parts = (part for source in dict.fromkeys([first, *shared]) for part in _parts(source))
    return [part for part in parts if code not in _OWN_PAGES or "AISC 360" not in part.heading]


def _best_part(standard: str, clause: str, parts: list[Part]) -> Part:
    """A heading that names the clause counts most, then showing the formulas under it, then naming it in the text."""
    named = re.compile(rf"(?<![\w.-]){re.escape(clause)}(?![\w-]|\.\d)")
    functions = {
        step.formula.function
        for (cited, number), uses in _citing_steps().items()
        if cited == standard and f"{number}.".startswith(f"{clause}.")
        for _, step in uses
        if isinstance(step, Equation)
    }

    def fit(part: Part) -> tuple[bool, int, bool]:
        return bool(named.search(part.heading)), len(functions & part.functions), bool(named.search(part.text))

    return max(parts, key=fit)


def samples() -> Iterator[calc.Calculation]:
    yield from (result for cell in every_cell() for result in calculations(cell))
    yield from (case.result for case in reference_cases())


@cache
def _citing_steps() -> dict[tuple[str, str], list[tuple[calc.Calculation, Heading | Equation]]]:
    """By standard and clause. What one code borrows from another is left to the other's own calculations."""
    found: dict[tuple[str, str], list[tuple[calc.Calculation, Heading | Equation]]] = {}
    for result in samples():
        code = CODES.get(result.values.by_name.get("code", ""))
        for step in result.steps:
            if isinstance(step, Heading | Equation) and step.citation.clause:
                # A bracket names the work through which the standard is known.
                standard = step.citation.standard.name.partition(" (")[0]
                if standard and (code is None or code.name == standard):
                    found.setdefault((standard, step.citation.clause), []).append((result, step))
    return found


@cache
def entries() -> dict[str, dict[str, Entry]]:
    """By standard, then by clause. A clause that any working marks as unconfirmed is marked here."""
    found: dict[str, dict[str, Entry]] = {code.name: {} for code in CODES.values()}
    for (standard, clause), uses in _citing_steps().items():
        steps = sorted((step for _, step in uses), key=lambda step: isinstance(step, Equation))
        chapters = dict.fromkeys((result.calculator, result.values.by_name.get("code", "")) for result, _ in uses)
        part = _best_part(standard, clause, [part for chapter in chapters for part in _chapter(*chapter)])
        subjects = list(
            dict.fromkeys(step.title if isinstance(step, Heading) else step.formula.title for step in steps)
        )
        citation = min((step.citation for step in steps), key=lambda citation: citation.confirmed)
        found.setdefault(standard, {})[clause] = Entry(citation, Listing(tuple(subjects[:2]), "; "), part.link)
    return found


def _in_order(clause: str) -> list[str]:
    return [piece.zfill(6) if piece.isdigit() else piece for piece in re.findall(r"\d+|[^\W\d]+", clause)]


def _row(entry: Entry, style: Style) -> list[str]:
    clause = cite(Citation(Standard(""), entry.citation.clause), style)
    if not entry.citation.confirmed:
        clause += f' <mark class="kb-unconfirmed">{wording.UNCONFIRMED.render(style)}</mark>'
    title = _parts(entry.link.partition("#")[0], style.lang)[0].heading
    return [clause, entry.subject.render(style).replace("|", "&#124;"), f"[{title}](/{entry.link})"]


def markdown(style: Style) -> str:
    parts = []
    for standard, by_clause in entries().items():
        rows = [_row(by_clause[clause], style) for clause in sorted(by_clause, key=_in_order)]
        anchor = re.sub(r"\W+", "-", standard.lower()).strip("-")
        parts += [f"## {standard} {{#{anchor}}}", unsearched(pipe_table(_HEADINGS, rows, style))]
    return "\n\n".join(parts)
