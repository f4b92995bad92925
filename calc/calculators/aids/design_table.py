"""`design-table`: strength at round effective lengths, laid out as in the AISC Manual's column tables."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from math import ceil

from calc.calculators.aids import column_inputs as aid_inputs
from calc.calculators.aids.columns import (
    BEYOND_200,
    COUNT,
    REFUSED,
    Aid,
    aid_of,
    marked_name,
    notes_for,
    work_one_value,
)
from calc.calculators.declaration import Calculator, Choice, Number, NumberList, Values
from calc.calculators.inputs import member
from calc.core.dimensions import AREA, FORCE, LENGTH, MASS_PER_LENGTH, RATIO, SIZE, STRESS, Quantity
from calc.core.errors import InputError
from calc.core.result import Outcome
from calc.core.spacing import multiples
from calc.core.tables import Column, Row, Table
from calc.core.text import Term, Text, verbatim
from calc.core.units import INCH
from calc.core.working import unrecorded
from calc.design.column_set import ListedColumn

# As many as print across an upright A4 page.
_ABREAST = 7
_RUN = 20
_MOST_ROWS = 250
_MOST_CELLS = 40_000
_FOOT = 12 * INCH

_TOO_FINE = Text(
    "That makes too large a table. Give fewer lengths or fewer sections.",
    "Tabelnya menjadi terlalu besar. Kurangi jumlah panjang atau jumlah profilnya.",
)
_PART = Text("{title} ({place} of {count})", "{title} ({place} dari {count})")

_PROPERTIES: tuple[tuple[Column, Callable[[ListedColumn], float | None]], ...] = (
    (Column("mass", Text("Mass", "Massa"), MASS_PER_LENGTH), lambda column: column.section.mass),
    (Column("Fy", verbatim("Fy"), STRESS), lambda column: column.steel.Fy),
    (Column("A", verbatim("Ag"), AREA), lambda column: column.section.A),
    (Column("rx", verbatim("rx"), SIZE), lambda column: column.section.rx),
    (Column("ry", verbatim("ry"), SIZE), lambda column: column.section.ry),
    (Column("rz", verbatim("rz"), SIZE), lambda column: column.section.rz if column.section.Ixy else None),
    (Column("rx_ry", verbatim("rx/ry"), RATIO), lambda column: column.section.rx / column.section.ry),
)

LENGTHS = NumberList(
    "lengths",
    Text("Effective lengths", "Panjang efektif"),
    replace(member.L, help=None),
    help=Text(
        "Your own, in place of a step: 3 m; 3.6 m; 4.2 m.", "Pilihan sendiri, pengganti selang: 3 m; 3,6 m; 4,2 m."
    ),
    advanced=True,
)
STEP = Number(
    "step",
    Text("Step of length", "Selang panjang"),
    LENGTH,
    least=50,
    greatest=10_000,
    help=Text(
        "Widens with length unless given: in feet for AISC's shapes under an AISC code, otherwise in metres.",
        "Melebar jika tidak diisi: dalam ft untuk profil AISC menurut peraturan AISC, selain itu dalam meter.",
    ),
    applies=lambda values: not values.get(LENGTHS),
)
LAYOUT = Choice(
    "layout",
    Text("Layout", "Tata letak"),
    [
        Term("manual", Text("Sections across", "Profil mendatar")),
        Term("list", Text("Sections down, in one table", "Profil menurun, satu tabel")),
    ],
    default="manual",
)


def _widening(step: float, longest: float) -> list[float]:
    """The step doubles as the lengths do, which keeps the rows close where most columns are."""
    counts, stride = [0], 1
    while (counts[-1] + stride) * step <= longest:
        counts.append(counts[-1] + stride)
        if counts[-1] == _RUN * stride:
            stride *= 2
    return [count * step for count in counts]


def _lengths(values: Values, columns: Sequence[ListedColumn], sections_in_all: int) -> list[float]:
    longest = max(column.longest for column in columns)
    if listed := values.get(LENGTHS):
        lengths = sorted(set(listed))
    elif step := values.get(STEP):
        lengths = multiples(step, min(longest, step * _MOST_ROWS))
    else:
        in_feet = values[member.CODE].startswith("aisc") and all(column.section.tabulated for column in columns)
        steps = (_FOOT / 2, _FOOT) if in_feet else (100.0, 250.0, 500.0)
        return _widening(next((step for step in steps if step * _RUN >= longest), steps[-1]), longest)
    if len(lengths) > _MOST_ROWS or len(lengths) * sections_in_all > _MOST_CELLS:
        raise InputError(_TOO_FINE, LENGTHS.name if listed else STEP.name)
    return lengths


def _cell(column: ListedColumn, Lc: float) -> float | None:
    return column.value(Lc) if column.reaches(Lc) else None


def _properties(columns: Sequence[ListedColumn]) -> list[tuple[Column, list[float | None]]]:
    rows = [(heading, [value_of(column) for column in columns]) for heading, value_of in _PROPERTIES]
    return [(heading, cells) for heading, cells in rows if any(cells)]


def _across(aid: Aid, columns: Sequence[ListedColumn], lengths: Sequence[float], place: int, count: int) -> Table:
    headings = [Column(each.section.name, verbatim(marked_name(each)), FORCE, rounds_down=True) for each in columns]
    rows = [Row([Lc, *(_cell(column, Lc) for column in columns)]) for Lc in lengths]
    notes = [BEYOND_200] * any(None in row.cells for row in rows) + notes_for(aid, columns)
    rows += [
        Row([heading.label, *cells], emphasised=heading.name == "rx_ry", dimension=heading.dimension)
        for heading, cells in _properties(columns)
    ]
    title = _PART.fill(title=aid.title, place=str(place), count=str(count)) if count > 1 else aid.title
    return Table(f"{aid.name}-{place}", title, [Column("Lc", verbatim("KL"), LENGTH), *headings], rows, notes)


def _down(aid: Aid, lengths: Sequence[float]) -> Table:
    properties = _properties(aid.columns)
    at_lengths = [
        Column(f"{Lc:.10g}", Text("KL = {Lc}", "KL = {Lc}").fill(Lc=Quantity(Lc, LENGTH)), FORCE, rounds_down=True)
        for Lc in lengths
    ]
    rows = [
        Row([marked_name(column), *(cells[place] for _, cells in properties), *(_cell(column, Lc) for Lc in lengths)])
        for place, column in enumerate(aid.columns)
    ]
    headings = [Column("section", member.SECTION.label), *(heading for heading, _ in properties), *at_lengths]
    return Table(aid.name, aid.title, headings, rows, [BEYOND_200, *notes_for(aid, aid.columns)])


def tabulate(values: Values) -> Outcome:
    aid = aid_of(values)
    total = len(aid.columns)
    count = ceil(total / _ABREAST) if values[LAYOUT] == "manual" else 1
    blocks = [aid.columns[place * total // count : (place + 1) * total // count] for place in range(count)]
    lengths = [_lengths(values, block, total) for block in blocks]
    with unrecorded():
        if values[LAYOUT] == "list":
            tables = [_down(aid, lengths[0])]
        else:
            tables = [_across(aid, block, lengths[place], place + 1, count) for place, block in enumerate(blocks)]
    if reached := [Lc for Lc in lengths[0] if aid.columns[0].reaches(Lc)]:
        work_one_value(aid.columns[0], reached[len(reached) // 2])
    return Outcome(aid.counts, tables=tables)


CALCULATOR = Calculator(
    name="design-table",
    title=Text("Design table", "Tabel desain"),
    summary=Text(
        "Compressive strength at round effective lengths, for chosen sections or a whole family.",
        "Kekuatan tekan pada panjang efektif yang bulat, untuk profil pilihan atau satu kelompok.",
    ),
    inputs=[*aid_inputs.INPUTS, LAYOUT, LENGTHS, STEP, *aid_inputs.ADVANCED_INPUTS],
    outputs=[COUNT._replace(headline=True), REFUSED],
    function=tabulate,
    example={"family": "H", "grade": "BJ 37"},
)
