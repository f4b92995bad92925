"""What a page sends: its address as it was opened, and the user's edits since."""

import re
from collections.abc import Container, Mapping
from typing import Any, NamedTuple, cast

from calc.calculators.declaration.calculator import Entry
from calc.core.numbers import Convention
from calc.core.reader import Reader
from calc.core.text import UNIT_SYSTEMS, Language, UnitSystem
from calc.web.link import Pairs

# `L.id.si=1.500` holds text that has no form in a link yet, with how it is to be read. question.js writes these too.
_DRAFT = r"(\w+)\.(en|id|link)\.(si|mks|us)"


class Edit(NamedTuple):
    """What the user typed, and the units on show at the time. A change of units never alters the value.

    `convention` is the page's language unless given.
    """

    text: str
    units: UnitSystem
    convention: Convention | None = None

    def entry(self, lang: Language, *, unit_is_on_show: bool = True) -> Entry:
        return Entry(self.text, Reader(self.convention or lang, self.units, unit_is_on_show=unit_is_on_show))


def draft_name(name: str, reader: Reader) -> str:
    return f"{name}.{reader.convention}.{reader.units}"


class Request(NamedTuple):
    """`units` is None until the user switches."""

    calculator: str
    lang: Language
    presets: Pairs
    query: Pairs = ()
    edits: Mapping[str, Edit] = {}
    units: UnitSystem | None = None

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> "Request":
        presets, query = (tuple((key, text) for key, text in data[part]) for part in ("presets", "query"))
        edits = {name: Edit(**edit) for name, edit in data["edits"].items()}
        return cls(data["calculator"], data["lang"], presets=presets, query=query, edits=edits, units=data["units"])

    def with_drafts_as_edits(self, names: Container[str]) -> "Request":
        """A draft for none of `names` stays in the query, to be refused like any unknown parameter."""
        query, edits, units = [], {}, None
        for key, text in self.query:
            draft = re.fullmatch(_DRAFT, key) if "." in key else None
            if draft and draft[1] in names:
                edits[draft[1]] = Edit(text, cast(UnitSystem, draft[3]), cast(Convention, draft[2]))
            elif draft and draft[1] == "units" and text in UNIT_SYSTEMS:
                units = text
            else:
                query.append((key, text))
        return self._replace(query=tuple(query), edits={**edits, **self.edits}, units=self.units or units)
