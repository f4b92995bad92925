"""`lookup-table`: ω, the Euler stress, δ and the stresses against slenderness, and τ against the axial stress."""

from dataclasses import replace
from typing import NamedTuple

from calc.calculators.aids.column_inputs import FY
from calc.calculators.aids.lookup_table.kinds import KINDS, USUAL_GRADES, Kind
from calc.calculators.declaration import Calculator, Choice, Number, Values
from calc.calculators.inputs import member
from calc.codes.common.strength import SLENDERNESS, SLENDERNESS_LIMIT
from calc.codes.grades import yield_stress
from calc.codes.registry import CODES
from calc.core.dimensions import STRESS, Quantity
from calc.core.errors import InputError, NotCovered
from calc.core.result import Outcome, Output
from calc.core.spacing import multiples
from calc.core.tables import Column, Row, Table
from calc.core.text import Listing, Renderable, Term, Text, verbatim
from calc.core.units import KSI
from calc.core.working import givens, heading, under, unrecorded, warn
from calc.mechanics.column import Steel

_TAU = "stiffness-reduction"
_BY_METHOD = ("critical-stress", _TAU)
# Every code with a τ has it below 1, and still allows the load, at this share of Fy.
_TELLING_SHARE = 0.55

_NOT_IN_CODE = Text(
    "{code} has no such table. Choose from: {codes}.", "{code} tidak memiliki tabel ini. Pilih dari: {codes}."
)
_TITLE = Text("{kind}: {basis}", "{kind}: {basis}")
_ONE_VALUE = Text("One value in full", "Satu nilai secara lengkap")
_AT = Text("{kind} at {argument}, {steel}", "{kind} pada {argument}, {steel}")
_HOW_TO_READ = Text(
    "The slenderness is the row's figure plus the column's.", "Kelangsingan adalah angka baris ditambah angka kolom."
)
_THIN = Text(
    "The yield stress of {grade} is that of its thinnest plates. For thicker ones give Fy.",
    "Tegangan leleh {grade} adalah nilai untuk pelat tertipis. Untuk pelat yang lebih tebal isikan Fy.",
)


def _require_table(code: str, values: Values) -> None:
    codes = KINDS[values[TABLE]].codes
    if code not in codes:
        raise NotCovered(_NOT_IN_CODE.fill(code=CODES[code].name, codes=", ".join(codes)), member.CODE.name)


TABLE = Choice(
    "table",
    Text("Table", "Tabel"),
    [Term(key, kind.label) for key, kind in KINDS.items()],
    default="omega",
    aliases={"tau": _TAU, "Fcr": "critical-stress", "Fe": "euler", "ω": "omega", "δ": "delta", "τ": _TAU},
)
CODE = replace(member.CODE, default=None, fallback=lambda values: KINDS[values[TABLE]].codes[0], check=_require_table)
METHOD = replace(
    member.METHOD, applies=lambda values: values[TABLE] in _BY_METHOD and len(member.code_of(values).methods) > 1
)
GRADE = replace(
    member.GRADE,
    help=Text("The code's usual grades unless given.", "Semua mutu yang lazim untuk peraturan itu jika tidak diisi."),
    applies=lambda values: values[TABLE] != "euler",
)
YIELD = replace(FY, applies=GRADE.applies)
AT_SLENDERNESS = Number(
    "slenderness",
    Text("Work out at slenderness", "Hitung pada kelangsingan"),
    least=1,
    greatest=SLENDERNESS_LIMIT,
    default=100.0,
    applies=lambda values: values[TABLE] != _TAU,
)
AT_STRESS = Number(
    "stress",
    Text("Work out at P/Ag", "Hitung pada P/Ag"),
    STRESS,
    least=1,
    greatest=1000,
    help=Text("0.55 Fy unless given.", "0,55 Fy jika tidak diisi."),
    applies=lambda values: values[TABLE] == _TAU,
)


class _Graded(NamedTuple):
    name: str
    label: Listing
    steel: Steel
    notes: tuple[Text, ...] = ()


def _stated(symbol: str, stress: float) -> Listing:
    return Listing((symbol, Quantity(stress, STRESS)), " = ")


def _steels(values: Values) -> list[_Graded]:
    code, E, Fy = member.code_of(values), values[member.E], values.get(YIELD)
    if values[TABLE] == "euler":
        return [_Graded("stress", _stated("E", E), Steel(0.0, E, code.G))]
    if Fy is not None:
        return [_Graded(f"Fy{Fy:.0f}", _stated("Fy", Fy), Steel(Fy, E, code.G))]
    steels = []
    for grade in [values[GRADE]] if values.get(GRADE) else USUAL_GRADES[code.units]:
        Fy = yield_stress(grade, code.key, 0.0)
        with unrecorded():
            notes = (_THIN.fill(grade=grade),) * (yield_stress(grade, code.key, 40.0) < Fy)
        label = Listing((GRADE.term(grade), _stated("Fy", Fy)))
        steels.append(_Graded(grade.replace(" ", ""), label, Steel(Fy, E, code.G), notes))
    return steels


def _title(values: Values, kind: Kind, *steel: Renderable) -> Text:
    code = member.code_of(values)
    method = [METHOD.term(member.method_of(values))] * (values[TABLE] in _BY_METHOD and len(code.methods) > 1)
    modulus = [_stated("E", values[member.E])] * (values.given(member.E) and values[TABLE] != "euler")
    return _TITLE.fill(kind=kind.label, basis=Listing((code.name, *method, *steel, *modulus)))


def _against_slenderness(values: Values, kind: Kind, graded: _Graded) -> Table:
    code, method = member.code_of(values), member.method_of(values)

    def cell(slenderness: int) -> float | None:
        return kind.value(code, method, graded.steel, slenderness) if slenderness <= SLENDERNESS_LIMIT else None

    columns = [Column(str(unit), verbatim(str(unit)), kind.dimension, 4, kind.rounds_down) for unit in range(10)]
    rows = [Row([tens, *(cell(tens + unit) for unit in range(10))]) for tens in range(0, SLENDERNESS_LIMIT + 1, 10)]
    notes = [_HOW_TO_READ, *filter(None, [kind.note]), *graded.notes]
    name, title = f"{values[TABLE]}-{graded.name}", _title(values, kind, graded.label)
    return Table(name, title, [Column("slenderness", verbatim("KL/r")), *columns], rows, notes)


def _against_stress(values: Values, kind: Kind, steels: list[_Graded]) -> Table:
    code, method = member.code_of(values), member.method_of(values)

    def cell(steel: Steel, stress: float) -> float | None:
        try:
            tau = kind.value(code, method, steel, stress)
        except (InputError, ZeroDivisionError):
            return None
        # At the very limit of the load, rounding decides between a refusal and a τ of nearly nothing.
        return tau if tau and tau > 1e-9 else None

    step = 0.5 * KSI if code.units == "us" else 5.0
    stresses = multiples(step, max(graded.steel.Fy for graded in steels))
    rows = [Row([stress, *(cell(graded.steel, stress) for graded in steels)]) for stress in stresses]
    first = next(place for place, row in enumerate(rows) if any(tau != 1 for tau in row.cells[1:]))
    rows = [row for row in rows[first - 1 :] if any(row.cells[1:])]
    columns = [Column(each.name, Text("{steel}", "{steel}").fill(steel=each.label), significant=3) for each in steels]
    notes = [*filter(None, [kind.note]), *(note for graded in steels for note in graded.notes)]
    return Table(_TAU, _title(values, kind), [Column("stress", verbatim("P/Ag"), STRESS), *columns], rows, notes)


def look_up(values: Values) -> Outcome:
    kind, steels, code = KINDS[values[TABLE]], _steels(values), member.code_of(values)
    first, is_tau = steels[0], values[TABLE] == _TAU
    if values.given(YIELD) and values.given(GRADE):
        warn(Text("Fy was given, so the grade was not used.", "Fy telah diisi, sehingga mutu baja tidak dipakai."))
    if values[TABLE] == "delta" and kind.note:
        warn(kind.note)
    with unrecorded():
        if is_tau:
            tables = [_against_stress(values, kind, steels)]
        else:
            tables = [_against_slenderness(values, kind, graded) for graded in steels]

    argument = (values.get(AT_STRESS) or _TELLING_SHARE * first.steel.Fy) if is_tau else values[AT_SLENDERNESS]
    under(code.standard)
    heading(_ONE_VALUE)
    if not is_tau:
        givens(SLENDERNESS, ("Lc / r", argument, AT_SLENDERNESS.dimension))
    try:
        value = kind.value(code, member.method_of(values), first.steel, argument)
    except InputError as error:
        raise InputError(error.cause, AT_STRESS.name) from None
    shown = _stated("P/Ag", argument) if is_tau else Listing(("KL/r", Quantity(argument)), " = ")
    name = "factor" if kind.dimension is not STRESS else "capacity_stress" if kind.rounds_down else "Fe"
    return Outcome(
        {name: value}, labels={name: _AT.fill(kind=kind.label, argument=shown, steel=first.label)}, tables=tables
    )


CALCULATOR = Calculator(
    name="lookup-table",
    title=Text("Look-up table", "Tabel bantu"),
    summary=Text(
        "The classic tables: ω, Euler stress, δ, Fa, available critical stress, and stiffness reduction.",
        "Tabel klasik: ω, tegangan Euler, δ, Fa, tegangan kritis tersedia, dan reduksi kekakuan.",
    ),
    inputs=[TABLE, CODE, METHOD, GRADE, YIELD, AT_SLENDERNESS, AT_STRESS, member.E],
    outputs=[
        Output("factor", Text("ω, δ or τ", "ω, δ, atau τ"), headline=True),
        Output("capacity_stress", Text("Allowable or available stress", "Tegangan izin atau tersedia"), STRESS, True),
        Output("Fe", KINDS["euler"].label, STRESS, headline=True),
    ],
    function=look_up,
    example={"table": "omega", "grade": "BJ 37"},
)
