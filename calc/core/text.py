"""Wording in both languages, kept unrendered until the reader's language and units are known."""

from collections.abc import Callable
from typing import Literal, NamedTuple, Protocol, get_args

Language = Literal["en", "id"]
UnitSystem = Literal["si", "mks", "us"]
LANGUAGES: tuple[Language, ...] = get_args(Language)
UNIT_SYSTEMS: tuple[UnitSystem, ...] = get_args(UnitSystem)


class Style(NamedTuple):
    """How a reader wants to see things."""

    lang: Language = "en"
    units: UnitSystem = "si"


class Renderable(Protocol):
    def render(self, style: Style) -> str: ...


class Text(NamedTuple):
    """A phrase in English and Indonesian, with values for its `{placeholders}`."""

    en: str
    id: str
    values: tuple[tuple[str, Renderable | str], ...] = ()

    def fill(self, **values: Renderable | str) -> "Text":
        return Text(self.en, self.id, (*self.values, *values.items()))

    def render(self, style: Style) -> str:
        template = self.en if style.lang == "en" else self.id
        if not self.values:
            return template
        return template.format_map(
            {name: value if isinstance(value, str) else value.render(style) for name, value in self.values}
        )

    @property
    def wordings(self) -> list[str]:
        """In every language, for recognising what somebody typed."""
        return [self.render(Style(lang)) for lang in LANGUAGES]


def in_each_language(wording: Callable[[Style], str]) -> Text:
    """For a phrase that is made from other phrases otherwise than by filling in."""
    return Text(en=wording(Style("en")), id=wording(Style("id")))


def verbatim(text: str) -> Text:
    """A name that is the same in both languages."""
    return Text(text, text)


class Listing(NamedTuple):
    """Several items in one placeholder."""

    items: tuple[Renderable | str, ...]
    separator: str = ", "

    def render(self, style: Style) -> str:
        return self.separator.join(item if isinstance(item, str) else item.render(style) for item in self.items)


def joined(*items: Renderable | str) -> Text:
    """With commas, such as a label and its symbol."""
    return verbatim("{items}").fill(items=Listing(items))


class Term(NamedTuple):
    """A value that is a word: programs get `key`, readers get `label`."""

    key: str
    label: Text

    def render(self, style: Style) -> str:
        return self.label.render(style)
