"""`design-chart`: strength against effective length, for a list of sections or a family."""

from dataclasses import replace
from typing import NamedTuple

from calc.calculators.aids import column_inputs as aid_inputs
from calc.calculators.aids.columns import (
    BEYOND_200,
    BRACED,
    COUNT,
    EFFECTIVE_LENGTH,
    REFUSED,
    Aid,
    aid_of,
    marked_name,
    notes_for,
    work_one_value,
)
from calc.calculators.declaration import Calculator, Choice, Values
from calc.calculators.inputs import member
from calc.calculators.members.compression import capacity_label
from calc.calculators.outputs import demand
from calc.core.dimensions import FORCE, LENGTH, MASS_PER_LENGTH, UTILISATION, Quantity
from calc.core.figures import Axis, Chart, Target, Trace
from calc.core.formula import variant
from calc.core.handover import Handover
from calc.core.result import Outcome, Output
from calc.core.tables import Column, Row, Table
from calc.core.text import Term, Text, verbatim
from calc.core.working import heading, unrecorded, warn
from calc.design.column_set import ListedColumn
from calc.mechanics.column import effective_length_x
from calc.report.svg.chart_panel import MOST_IN_A_PANEL

_CARRIED_OVER = (member.CODE, member.METHOD, member.GRADE, member.FY, member.E, member.G, member.K, member.P)

_CURVES_END = Text("Each curve ends at a slenderness of 200.", "Setiap kurva berakhir pada kelangsingan 200.")
_AT_LENGTH = Text("At an effective length of {length}", "Pada panjang efektif {length}")
_NONE_CARRIES = Text(
    "None of these sections carries the load at this length, within a slenderness of 200.",
    "Tidak ada profil di sini yang mampu memikul beban pada panjang ini, dengan kelangsingan sampai 200.",
)
_FULL_CHECK = Text("Open the full check", "Buka pemeriksaan lengkap")

effective_length = variant(effective_length_x, "Lc", Text("Effective length", "Panjang efektif"), K="K", L="L")

L = replace(member.L, help=Text("To mark on the chart.", "Untuk ditandai pada grafik."))
K = replace(member.K, least=0.5, zero=False, applies=lambda values: values.get(L) is not None)
SCALE = Choice(
    "scale",
    Text("Scale of strength", "Skala kekuatan"),
    [Term("linear", Text("Linear", "Linear")), Term("log", Text("Logarithmic", "Logaritmik"))],
    help=Text("Logarithmic for more than 12 sections, unless given.", "Logaritmik untuk lebih dari 12 profil."),
    fallback=lambda values: "log" if len(aid_inputs.chosen_sections(values)) > MOST_IN_A_PANEL else "linear",
)
LAYOUT = Choice(
    "layout",
    Text("Layout", "Tata letak"),
    [Term("panels", Text("Several panels", "Beberapa panel")), Term("single", Text("One plot", "Satu grafik"))],
    default="panels",
    help=Text("For more than 12 sections.", "Untuk lebih dari 12 profil."),
    applies=lambda values: len(aid_inputs.chosen_sections(values)) > MOST_IN_A_PANEL,
)


class _Held(NamedTuple):
    """A column at the marked length. The ratio is always to its available strength."""

    column: ListedColumn
    capacity: float | None
    ratio: float | None


def _held(column: ListedColumn, Lc: float, P: float | None) -> _Held:
    capacity = column.strength(Lc).capacity if column.reaches(Lc) else None
    return _Held(column, capacity, None if P is None or capacity is None else demand.axial_ratio(P, capacity))


def _full_check(values: Values, column: ListedColumn, link: str) -> Handover:
    inputs = {each.name: values.readings[each.name].link for each in _CARRIED_OVER if values.given(each)}
    if values.given(aid_inputs.WALL) and aid_inputs.has_wall(column.section):
        inputs[aid_inputs.WALL.name] = values[aid_inputs.WALL]
    length, (about_x, about_y, _) = values.readings[L.name].link, column.basis.lengths(column.section, 1.0)
    lengths = {"Lx": length if about_x else "0", "Ly": length if about_y else "0"}
    if about_x and about_y:
        lengths = {"L": length}
    return Handover(_FULL_CHECK, "compression", {"code": values[member.CODE], "section": link, **inputs, **lengths})


def _table(values: Values, aid: Aid, held: list[_Held], Lc: float, lightest: ListedColumn | None) -> Table:
    columns = [
        Column("section", member.SECTION.label),
        Column("mass", Text("Mass", "Massa"), MASS_PER_LENGTH, 3),
        Column("capacity", capacity_label(aid.basis.code, aid.basis.method), FORCE, rounds_down=True),
        Column("ratio", demand.RATIO.label, UTILISATION),
    ][: 4 if values.given(member.P) and values.given(L) else 3]
    links = aid_inputs.section_links(values)
    rows = [
        Row(
            (marked_name(column), column.section.mass, capacity, ratio)[: len(columns)],
            _full_check(values, column, links[column.section.name]) if values.given(L) else None,
            column is lightest,
        )
        for column, capacity, ratio in held
    ]
    notes = [BEYOND_200] * any(each.capacity is None for each in held)
    return Table("sections", _AT_LENGTH.fill(length=Quantity(Lc, LENGTH)), columns, rows, notes)


def _chart(values: Values, aid: Aid, Lc: float | None, lightest: ListedColumn | None) -> Chart:
    P = values.get(member.P)
    label = Text("Your length", "Panjang Anda") if P is None else Text("Demand", "Beban")
    return Chart(
        name=aid.name,
        title=aid.title,
        x=Axis(EFFECTIVE_LENGTH, LENGTH),
        y=Axis(aid.quantity, FORCE),
        traces=[Trace(marked_name(column), column.value, column.longest, column is lightest) for column in aid.columns],
        target=None if Lc is None and P is None else Target(label, Lc, P),
        logarithmic=values[SCALE] == "log",
        in_panels=values[LAYOUT] == "panels",
        notes=[_CURVES_END, *notes_for(aid, aid.columns)],
    )


def draw_chart(values: Values) -> Outcome:
    aid, P, Lc = aid_of(values), values.get(member.P), None
    if values.given(L):
        heading(EFFECTIVE_LENGTH)
        Lc = effective_length(values[K], values[L])
    with unrecorded():
        held = [_held(column, Lc or 0.0, P) for column in sorted(aid.columns, key=lambda each: each.section.mass)]
    results: dict[str, float | Term | None] = dict(aid.counts)
    lightest = None
    if Lc is not None and P is not None:
        carrying = [each.column for each in held if each.ratio is not None and each.ratio <= 1]
        results["carrying"] = len(carrying)
        if carrying:
            lightest = carrying[0]
            found = work_one_value(lightest, Lc)
            demand.checked(P, found.capacity)
            name = lightest.section.name
            results |= {"lightest": Term(name, verbatim(name)), "capacity": found.capacity}
        else:
            warn(_NONE_CARRIES)
    if lightest and aid.basis.axis != "both":
        warn(BRACED[aid.basis.axis])
    return Outcome(
        results,
        figures=lambda: [_chart(values, aid, Lc, lightest)],
        labels={"capacity": capacity_label(aid.basis.code, aid.basis.method)},
        tables=[_table(values, aid, held, Lc or 0.0, lightest)],
    )


CALCULATOR = Calculator(
    name="design-chart",
    title=Text("Design chart", "Grafik desain"),
    summary=Text(
        "Compressive strength against effective length, for chosen sections or a whole family. --svg draws it.",
        "Kekuatan tekan terhadap panjang efektif, untuk profil pilihan atau satu kelompok. --svg menggambarnya.",
    ),
    inputs=[*aid_inputs.INPUTS, SCALE, LAYOUT, L, K, member.P, *aid_inputs.ADVANCED_INPUTS],
    outputs=[
        Output("lightest", Text("Lightest that carries the load", "Teringan yang mampu memikul beban"), headline=True),
        Output("capacity", Text("Available strength", "Kekuatan tersedia"), FORCE, headline=True),
        COUNT._replace(headline=True),
        Output("carrying", Text("Sections that carry the load", "Profil yang mampu memikul beban")),
        REFUSED,
    ],
    function=draw_chart,
    example={"family": "WF", "grade": "BJ 37", "L": "4 m", "P": "800 kN"},
)
