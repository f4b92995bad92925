"""The ready-made tables: a page for each code and grade, filled in from one template for each language."""

from string import Template

import yaml

from calc.codes.registry import CODES

# As deep as the pages that it becomes, so that its relative links are theirs.
TEMPLATE = "aids/template/table.md"

_FOLDERS = {"sni1729-2020": "sni-2020", "sni1729-2002": "sni-2002"}
_GRADES = ("BJ 34", "BJ 37", "SS400", "BJ 41", "BJ 50", "BJ 55")


class _Blanks(Template):
    delimiter = "@"  # A page's $ and braces are taken by LaTeX and by quotations.


def _source(code: str, grade: str) -> str:
    return f"aids/{_FOLDERS[code]}/{grade.lower().replace(' ', '-')}.md"


PAGES = {_source(code, grade): (code, grade) for code in _FOLDERS for grade in _GRADES}


def navigation() -> list[dict[str, list[str]]]:
    return [{f"WF, {CODES[code].name}": [_source(code, grade) for grade in _GRADES]} for code in _FOLDERS]


def fill(template: str, source: str) -> str:
    code, grade = PAGES[source]
    front_matter, _, body = template.partition("\n---\n\n")
    try:
        unconfirmed = yaml.safe_load(front_matter)["unconfirmed"][code]
        return _Blanks(body).substitute(code=code, standard=CODES[code].name, grade=grade, unconfirmed=unconfirmed)
    except KeyError as name:
        raise ValueError(f"{TEMPLATE} has no value for {name}.") from None
