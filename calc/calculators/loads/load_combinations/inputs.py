"""The inputs of `load-combinations`."""

from dataclasses import replace
from typing import Any

from calc.calculators.declaration import Choice, Input, Number, Switch, Values
from calc.calculators.declaration.grids import Grid, column_of, row_error, rows_of
from calc.calculators.inputs import member
from calc.calculators.loads.seismic import inputs as seismic_inputs
from calc.codes.registry import CODES, DEFAULT_CODE
from calc.core.dimensions import FORCE, MOMENT
from calc.core.errors import NotCovered
from calc.core.text import Term, Text, verbatim
from calc.loads.combinations import SNI1727_2020, Method

_STRENGTH_ONLY = Text("This set is for LRFD only.", "Kombinasi ini hanya untuk DFBT.")
_REPEATED = Text("This load already has a row.", "Beban ini sudah memiliki baris.")


def is_current(values: Values) -> bool:
    return values[CODE] == "sni1727-2020"


def method_of(values: Values) -> Method:
    return "asd" if values.get(METHOD) == "asd" else "lrfd"


def _refuse_asd_in_older_set(method: str, values: Values) -> None:
    if method == "asd" and not is_current(values):
        raise NotCovered(_STRENGTH_ONLY)


def _axial(symbol: str, label: Text) -> Number:
    help = Text(
        "Unfactored axial force; compression is positive.", "Gaya aksial tak terfaktor; tekan bertanda positif."
    )
    return Number(symbol, label, FORCE, least=-1e9, greatest=1e9, help=help)


CODE = Choice(
    "code",
    Text("Combinations", "Kombinasi"),
    [Term("sni1727-2020", verbatim(SNI1727_2020.name)), Term("lrfd-1993", verbatim("LRFD 1993, SNI 1726-2002"))],
    aliases={"aisc-lrfd-1993": "lrfd-1993", "sni1726-2002": "lrfd-1993", "sni1729-2020": "sni1727-2020"},
    default="sni1727-2020",
)
METHOD = replace(member.METHOD, fallback=None, default="lrfd", applies=is_current, check=_refuse_asd_in_older_set)
MEMBER_CODE = replace(
    member.CODE,
    name="member_code",
    label=Text("Code for the member check", "Peraturan untuk pemeriksaan batang"),
    help=Text("Where the links lead. It changes no load factor.", "Tujuan tautan. Tidak mengubah faktor beban."),
    default=None,
    advanced=True,
    fallback=lambda values: DEFAULT_CODE if is_current(values) else "aisc-lrfd-1993",
)
EARTHQUAKE = _axial("E", Text("Earthquake", "Gempa"))
AXIAL = (
    replace(_axial("D", Text("Dead", "Mati")), required=True),
    _axial("L", Text("Live", "Hidup")),
    _axial("Lr", Text("Roof live", "Hidup atap")),
    _axial("R", Text("Rain", "Hujan")),
    _axial("W", Text("Wind", "Angin")),
    EARTHQUAKE,
)
SDS = replace(
    seismic_inputs.SDS,
    least=0,
    help=Text("For the vertical effect of an earthquake, 0.2 SDS D.", "Untuk pengaruh gempa vertikal, 0,2 SDS D."),
    advanced=False,
    applies=is_current,
)
RHO = Number(
    "rho",
    Text("Redundancy, ρ", "Redundansi, ρ"),
    least=1,
    greatest=3,
    default=1.0,
    help=Text("1.0 or 1.3; or Ω0, for overstrength.", "1,0 atau 1,3; atau Ω0, untuk kuat lebih."),
    applies=is_current,
)
HALF_LIVE = Switch(
    "half_live",
    Text("0.5L in place of L", "0,5L sebagai pengganti L"),
    help=Text(
        "Where the live load is at most 4.79 kN/m², but not for garages or places of assembly.",
        "Bila beban hidup paling besar 4,79 kN/m², kecuali garasi dan tempat pertemuan umum.",
    ),
    advanced=True,
    applies=lambda values: is_current(values) and method_of(values) == "lrfd",
)

_GRID = Grid("moments", Text("End moments and shear, if any", "Momen ujung dan gaya geser, jika ada"))
CASES = column_of(
    Choice(
        "cases",
        Text("Load", "Beban"),
        [Term(load.name, load.label) for load in AXIAL],
        help=verbatim("D, L, Lr, R, W, E"),
    ),
    _GRID,
)
MOMENTS = tuple(
    column_of(Number(name, verbatim(name), MOMENT, least=-1e12, greatest=1e12), _GRID)
    for name in ("Mx1", "Mx2", "My1", "My2")
)
SHEAR = column_of(Number("V", verbatim("V"), FORCE, least=-1e9, greatest=1e9), _GRID)
_FELLOWS = {column: group for group in (MOMENTS[:2], MOMENTS[2:], (SHEAR,)) for column in group}

INPUTS: tuple[Input[Any], ...] = (CODE, METHOD, MEMBER_CODE, *AXIAL, SDS, RHO, HALF_LIVE, CASES, *MOMENTS, SHEAR)


def member_code_of(values: Values) -> str:
    """Refuses a code that would take the forces at another level than they were combined for."""
    code = CODES[values[MEMBER_CODE]]
    try:
        code.method(method_of(values))
    except NotCovered as refusal:
        raise NotCovered(refusal.cause, MEMBER_CODE.name) from None
    return code.key


def effects_of(values: Values) -> dict[str, dict[str, float]]:
    """By the name of the force in `beam-column`, then by load. P is always there."""
    rows: dict[str, int] = {}
    for row in rows_of(values, (CASES, *MOMENTS, SHEAR)):
        if rows.setdefault(CASES.filled(values, row), row) != row:
            raise row_error(row, _REPEATED, CASES.name)
    effects = {"P": {load.name: values.get(load) or 0.0 for load in AXIAL}}
    for column in (*MOMENTS, SHEAR):
        by_load = {load: column.cell(values, row) or 0.0 for load, row in rows.items()}
        # Zeros at one end go on with the other end's moments, since the check would query a missing end.
        if values.given(column) and any(any(values.get(each) or ()) for each in _FELLOWS[column]):
            effects[column.name] = by_load
    return effects
