"""The inputs that a design chart and a design table share."""

import re
from dataclasses import dataclass, replace

from calc.calculators.aids import family
from calc.calculators.declaration import Choice, Input, SectionInput, Values
from calc.calculators.declaration.values import Reading
from calc.calculators.inputs import member, wall
from calc.core.errors import InputError, MissingInput
from calc.core.reader import Reader
from calc.core.text import Style, Term, Text
from calc.design.families import LOCAL_FAMILIES
from calc.sections import Pipe, Section, Tube

_MOST_SECTIONS = 100
# A shape's own sizes may be separated by semicolons too.
_SEPARATOR = re.compile(r"[;\n](?![^()]*\))")

_HOW_MANY = Text("List from 1 to {most} sections.", "Daftarkan 1 sampai {most} profil.")
_IN_ITEM = Text("Item {place}: {cause}", "Butir ke-{place}: {cause}")
_NAMES = Text("catalogue names or shapes, separated by semicolons", "nama profil atau bentuk, dipisah titik koma")
_FAMILY_OR_SECTIONS = Text("Choose a family, or list sections.", "Pilih kelompok profil, atau daftarkan profilnya.")


@dataclass(frozen=True, eq=False)
class SectionList(Input[tuple[Section, ...]]):
    """A section that is listed twice counts once."""

    def read(self, given: object, reader: Reader) -> Reading[tuple[Section, ...]]:
        if isinstance(given, str):
            given = [part for part in _SEPARATOR.split(given, maxsplit=2 * _MOST_SECTIONS) if part.strip()]
        parts = given if isinstance(given, list | tuple) and not isinstance(given, Section) else [given]
        if not 0 < len(parts) <= _MOST_SECTIONS:
            raise InputError(_HOW_MANY.fill(most=str(_MOST_SECTIONS)))
        items = {}
        for place, part in enumerate(parts, 1):
            try:
                item = SectionInput(self.name, self.label).read(part, reader)
            except InputError as error:
                raise InputError(_IN_ITEM.fill(place=str(place), cause=error.cause)) from None
            items[item.value.shape, item.value.name] = item
        return Reading(
            tuple(item.value for item in items.values()),
            "; ".join(item.link for item in items.values()),
            lambda style, convert: "; ".join(item.editable(style, convert) for item in items.values()),
        )

    def accepts(self, style: Style) -> str:
        return _NAMES.render(style)


def chosen_sections(values: Values) -> list[Section]:
    if listed := values.get(SECTIONS):
        return list(listed)
    if values.get(FAMILY) is None:
        raise MissingInput(_FAMILY_OR_SECTIONS, FAMILY.name)
    return [entry.section for entry in family.entries_of(values)]


def section_links(values: Values) -> dict[str, str]:
    """By name, each section as a link writes it. A shape's name leaves out its units."""
    names = [section.name for section in chosen_sections(values)]
    links = _SEPARATOR.split(values.readings[SECTIONS.name].link) if values.given(SECTIONS) else names
    return {name: link.strip() for name, link in zip(names, links, strict=True)}


def has_wall(section: Section) -> bool:
    return isinstance(section.shape, Tube | Pipe) and not section.tabulated


SECTIONS = SectionList(
    "sections",
    Text("Sections, in place of a family", "Daftar profil, sebagai pengganti kelompok"),
    help=Text("WF 200x200x8x12; WF 250x250x9x14; W10X49", "WF 200x200x8x12; WF 250x250x9x14; W10X49"),
    hint=lambda _: Text("Separate them with semicolons.", "Pisahkan dengan titik koma."),
)
FAMILY = replace(family.FAMILY, applies=lambda values: not values.get(SECTIONS))
SOLD_ONLY = replace(family.SOLD_ONLY, applies=lambda values: values.get(FAMILY) in LOCAL_FAMILIES)
WALL = replace(
    wall.WALL,
    applies=lambda values: bool(member.code_of(values).design_wall) and any(map(has_wall, chosen_sections(values))),
    fallback=None,
    advanced=True,
)
FY = replace(member.FY, fallback=None)
AXIS = Choice(
    "axis",
    Text("Buckling about", "Tekuk terhadap"),
    [
        Term("both", Text("The weaker axis", "Sumbu terlemah")),
        Term("x", Text("x alone", "Sumbu x saja")),
        Term("y", Text("y alone", "Sumbu y saja")),
    ],
    default="both",
    aliases={"strong": "x", "major": "x", "weak": "both", "minor": "both", "least": "both"},
    help=Text(
        "By default one length serves every axis. With x or y, the other is fully braced; twisting goes with y.",
        "Bawaannya satu panjang untuk semua sumbu. Dengan x atau y, sumbu lain terbreis penuh; puntir mengikuti y.",
    ),
)
STRENGTH = Choice(
    "strength",
    Text("Strength", "Kekuatan"),
    [Term("available", Text("Available", "Tersedia")), Term("nominal", Text("Nominal", "Nominal"))],
    default="available",
    aliases={"design": "available", "allowable": "available"},
    help=Text(
        "The nominal strength has no resistance or safety factor. The two allowable-stress codes have none.",
        "Kekuatan nominal belum memuat faktor ketahanan atau keamanan. Peraturan tegangan izin tidak memilikinya.",
    ),
    applies=lambda values: "lrfd" in member.code_of(values).methods,
)

INPUTS = (member.CODE, member.METHOD, SECTIONS, FAMILY, SOLD_ONLY, member.GRADE, FY, AXIS, STRENGTH)
ADVANCED_INPUTS = (WALL, member.E, member.G)
