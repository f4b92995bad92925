"""What `name=value` may say to a batch: its own options, and defaults for every member."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple, cast

from calc.calculators import calculator
from calc.calculators.declaration import Choice, Input, Switch, Values
from calc.calculators.declaration.fields import YES_OR_NO, nearest_of
from calc.calculators.declaration.values import Reading
from calc.calculators.inputs import single_angle
from calc.core.errors import InputError, quoted
from calc.core.reader import Reader
from calc.core.text import Style, Term, Text, verbatim
from calc.schedule.decimals import Mark

# The calculators that a row of a schedule may name.
ROW_CALCULATORS = ("beam-column", "compression", "built-up", "composite")
SKIP = "skip"

_UNKNOWN = Text(
    "batch has no option or input called {typed}. {advice}",
    "batch tidak memiliki opsi atau isian bernama {typed}. {advice}",
)
_NOT_A_PAIR = Text(
    "Write {typed} as the model's name, a colon and a section: K1: WF 300x300.",
    "Tulis {typed} sebagai nama dalam model, titik dua, lalu profilnya: K1: WF 300x300.",
)
_A_LIST = Text("a list separated by semicolons", "daftar yang dipisah titik koma")


@dataclass(frozen=True, eq=False)
class Words(Input[tuple[str, ...]]):
    def read(self, given: object, reader: Reader) -> Reading[tuple[str, ...]]:
        items = tuple(filter(None, (" ".join(part.split()) for part in re.split(r"[;\n]", str(given)))))
        return Reading(items, "; ".join(items), lambda *_: "; ".join(items))

    def accepts(self, style: Style) -> str:
        return _A_LIST.render(style)


def _named(*names: str) -> list[Term]:
    return [Term(name, verbatim(name)) for name in names]


MAP = Words(
    "map",
    Text("Sections by the model's names", "Padanan nama profil dalam model"),
    help=Text(
        "As in K1: WF 300x300; K2: H 250x250. Map a name to skip to leave its members out.",
        "Misalnya K1: WF 300x300; K2: H 250x250. Padankan suatu nama dengan skip untuk melewati batangnya.",
    ),
)
UNFACTORED = Switch(
    "unfactored",
    Text("Accept load cases as they are", "Terima kasus beban apa adanya"),
    help=Text(
        "Lets a member pass on cases that are not known to be combinations. Say yes only if they are already factored.",
        "Mengizinkan batang dinyatakan memenuhi pada kasus yang bukan kombinasi. Pilih Ya hanya jika bebannya "
        "sudah terfaktor.",
    ),
    advanced=True,
)
DECIMAL = Choice(
    "decimal",
    Text("Decimal mark", "Tanda desimal"),
    [Term("point", Text("Point", "Titik")), Term("comma", Text("Comma", "Koma"))],
    help=Text("Decided from the file's numbers unless given.", "Ditentukan dari angka dalam berkas jika tidak diisi."),
    advanced=True,
)
_FOR_ETABS_9 = Text("For a force table that gives no units.", "Untuk tabel gaya yang tidak mencantumkan satuan.")
FORCE_UNIT = Choice(
    "force_unit",
    Text("Unit of force", "Satuan gaya"),
    _named("N", "kN", "kgf", "tf", "lb", "kip"),
    aliases={"kg": "kgf", "ton": "tf", "tonf": "tf"},
    help=_FOR_ETABS_9,
    advanced=True,
)
LENGTH_UNIT = Choice(
    "length_unit",
    Text("Unit of length", "Satuan panjang"),
    _named("mm", "cm", "m", "in", "ft"),
    help=_FOR_ETABS_9,
    advanced=True,
)
IGNORE = Words(
    "ignore",
    Text("Columns to ignore", "Kolom yang diabaikan"),
    help=Text("Headings of a schedule that are not to be read.", "Judul kolom dalam daftar yang tidak perlu dibaca."),
    advanced=True,
)
LIGHTEST = Choice(
    "lightest",
    Text("Find the lightest section", "Cari profil teringan"),
    YES_OR_NO,
    help=Text("For up to 2000 members unless given.", "Untuk paling banyak 2000 batang jika tidak diisi."),
    advanced=True,
)
CALCULATOR = Choice(
    "calculator",
    Text("Calculator", "Kalkulator"),
    _named(*ROW_CALCULATORS),
    help=Text(
        "For the rows of a schedule; beam-column unless given.",
        "Untuk baris dalam daftar; beam-column jika tidak diisi.",
    ),
    advanced=True,
)
OPTIONS: tuple[Input[Any], ...] = (MAP, UNFACTORED, DECIMAL, FORCE_UNIT, LENGTH_UNIT, IGNORE, LIGHTEST, CALCULATOR)


def member_inputs(*, of_every_calculator: bool) -> dict[str, Input[Any]]:
    """The others' inputs have short names such as b and h, which a plain schedule may use for something else."""
    names = ROW_CALCULATORS if of_every_calculator else ROW_CALCULATORS[:1]
    declared = [each for name in reversed(names) for each in calculator(name).inputs]
    return {each.name: each for each in (single_angle.CONNECTED_LEG, single_angle.TRUSS, *declared)}


class Options(NamedTuple):
    """`defaults` are written as in a link. `sections` is keyed by the model's name in lower case."""

    defaults: dict[str, str]
    sections: dict[str, str]
    accepts_unfactored: bool
    mark: Mark | None
    force_unit: str
    length_unit: str
    ignored: tuple[str, ...]
    lightest: bool | None
    calculator: str
    notes: list[Text]


def _section_map(pairs: tuple[str, ...]) -> dict[str, str]:
    sections = {}
    for pair in pairs:
        name, colon, section = (part.strip() for part in pair.rpartition(":"))
        if not (colon and name):
            raise InputError(_NOT_A_PAIR.fill(typed=quoted(pair)), MAP.name)
        if section:
            sections[name.lower()] = section
    return sections


def read_options(given: Mapping[str, object], style: Style) -> Options:
    inputs = member_inputs(of_every_calculator=True)
    declared = inputs | {option.name: option for option in OPTIONS}
    values, defaults, notes = Values(), {}, []
    for name, text in given.items():
        if name not in declared:
            raise InputError(
                _UNKNOWN.fill(
                    typed=quoted(name),
                    advice=nearest_of(name, [*member_inputs(of_every_calculator=False), *(o.name for o in OPTIONS)]),
                )
            )
        if text is None or not str(text).strip():
            continue
        reader = Reader(style.lang, style.units)
        try:
            reading = declared[name].read(text, reader)
        except InputError as error:
            raise InputError(error.cause, name) from None
        notes += [Text("{name}: {note}", "{name}: {note}").fill(name=name, note=note) for note in reader.notes]
        values.by_name[name] = reading.value
        if name in inputs:
            defaults[name] = reading.link
    lightest = values.get(LIGHTEST)
    return Options(
        defaults=defaults,
        sections=_section_map(values.get(MAP) or ()),
        accepts_unfactored=values.get(UNFACTORED) == "yes",
        mark=cast(Mark | None, values.get(DECIMAL)),
        force_unit=values.get(FORCE_UNIT) or "",
        length_unit=values.get(LENGTH_UNIT) or "",
        ignored=values.get(IGNORE) or (),
        lightest=None if lightest is None else lightest == "yes",
        calculator=values.get(CALCULATOR) or "",
        notes=notes,
    )
