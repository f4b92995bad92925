"""Sections by the names that a schedule or a model gives them."""

from calc.calculators.batch.options import SKIP, Options
from calc.calculators.batch.results import BatchResult
from calc.calculators.inputs import member
from calc.core.errors import InputError
from calc.core.reader import Reader
from calc.core.text import Text

_MAP_IT = Text(
    '{cause} If it is a name of your own, map it: "map={name}: WF 300x300".',
    '{cause} Jika ini nama Anda sendiri, padankan: "map={name}: WF 300x300".',
)
_SKIPPED = Text("Members of {name} were left out, as asked.", "Batang berprofil {name} dilewati, sesuai permintaan.")
_TAKEN_AS = Text("{name} was taken as {section}.", "{name} dibaca sebagai {section}.")


def section_link(name: str, reader: Reader, options: Options, batch: BatchResult) -> str | None:
    """As a link writes it, or None for a section whose members are to be left out."""
    mapped = options.sections.get(name.lower())
    if mapped and mapped.lower() == SKIP:
        batch.note(_SKIPPED.fill(name=name))
        return None
    try:
        link = member.SECTION.read(mapped or name, reader).link
    except InputError as error:
        if name not in batch.unknown_sections:
            batch.unknown_sections.append(name)
        raise InputError(
            error.cause if mapped else _MAP_IT.fill(cause=error.cause, name=name[:60]), "section"
        ) from None
    if link != name and "(" not in name:
        batch.note(_TAKEN_AS.fill(name=name, section=link))
    return link
