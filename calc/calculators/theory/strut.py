"""`strut`: the greatest load at the tip of a cantilever beam that its diagonal strut can hold."""

from dataclasses import replace
from typing import Any

from calc.calculators.declaration import Calculator, Input, Number, Values
from calc.calculators.declaration.calculator import Entry
from calc.calculators.declaration.values import Reading
from calc.calculators.doubts.confirmed import CONFIRMED
from calc.calculators.inputs import member, single_angle, wall
from calc.calculators.members import compression
from calc.calculators.outputs import demand
from calc.codes.common import strength
from calc.core.dimensions import FORCE, LENGTH, STRESS, Force, Ratio
from calc.core.errors import InputError
from calc.core.formula import formula, variant
from calc.core.handover import Handover
from calc.core.numbers import link_number
from calc.core.reader import Reader
from calc.core.result import Outcome, Output
from calc.core.text import Term, Text
from calc.core.working import assume, heading
from calc.mechanics import propped_beam as statics

_STRUT_ONLY = Text(
    "Only the strut is checked, not the beam, the pins or the wall. B is held out of the plane of the frame, "
    "and the members' own weight is left out.",
    "Hanya penopang yang diperiksa; balok, sendi, dan dinding tidak. B ditahan tegak lurus bidang rangka, "
    "dan berat sendiri batang diabaikan.",
)
_BEYOND_THE_TIP = Text(
    "The strut must meet the beam between the wall and the load: a cannot exceed the span.",
    "Penopang harus bertemu balok di antara dinding dan beban: a tidak boleh melebihi bentang.",
)
_GREATEST_FACTORED = Text("Greatest factored load at A", "Beban terfaktor maksimum di A")
_GREATEST_SERVICE = Text("Greatest service load at A", "Beban layan maksimum di A")
_FOR_THE_STRUT = Text("{load}, for the strut alone", "{load}, untuk penopang saja")
_TO_COMPRESSION = Text("Open the strut as a column", "Buka penopang sebagai kolom")


def _check_prop(a: float, values: Values) -> None:
    if a > values[SPAN] * (1 + 1e-9):
        raise InputError(_BEYOND_THE_TIP)


SPAN = Number("span", Text("C to the load", "C ke beban"), LENGTH, least=100, greatest=1e5, required=True)
PROP = replace(SPAN, name="a", label=Text("C to B", "C ke B"), check=_check_prop)
DROP = replace(SPAN, name="drop", label=Text("C down to D", "C turun ke D"))
K = replace(member.K, least=0.5, greatest=10, zero=False, advanced=True)
_MEMBER_INPUTS: tuple[Input[Any], ...] = (
    member.CODE,
    member.SECTION,
    *member.STEEL_INPUTS,
    wall.WALL,
    single_angle.CONNECTED_LEG,
    member.METHOD,
    K,
    CONFIRMED,
)
P = replace(member.P, label=Text("Load at A", "Beban di A"))
LOAD_FACTOR = Number(
    "load_factor",
    Text("Load factor", "Faktor beban"),
    least=1,
    greatest=3,
    default=1.6,
    help=Text("1.6 takes the whole load as live load.", "Nilai 1,6 menganggap seluruh beban sebagai beban hidup."),
    applies=lambda values: member.method_of(values) == "lrfd",
)


@formula("Pmax", _GREATEST_FACTORED)
def greatest_factored_load(Pc: Force, n: Ratio) -> Force:
    return Pc / n


_greatest_allowable_load = variant(greatest_factored_load, "Pmax", _GREATEST_SERVICE)
_strut_ratio = variant(demand.axial_ratio, "N / Pc", P="N")


@formula("Ps", _GREATEST_SERVICE)
def greatest_service_load(Pmax: Force, gamma: Ratio) -> Force:
    return Pmax / gamma


def _length_link(L: float) -> str:
    return f"{link_number(round(L, 2))} mm"


def _force_link(N: float) -> str:
    return f"{link_number(round(N / 1000, 4))} kN"


def _as_column(values: Values, L: float, N: float | None = None) -> Values:
    """The inputs of `compression`, which checks the strut and raises its doubts, so that the two cannot differ."""
    given = {each.name: values.readings[each.name] for each in _MEMBER_INPUTS if values.given(each)}
    # As readings they skip the ranges, which are for what is typed.
    given["L"] = Reading(L, _length_link(L), lambda *_: "")
    if N is not None:
        given["P"] = Reading(N, _force_link(N), lambda *_: "")
    # The length follows from the geometry, so there is no slip in typing it to ask about.
    given[CONFIRMED.name] = CONFIRMED.read(["length", *(values.get(CONFIRMED) or ())], Reader("link"))
    return compression.CALCULATOR.settled({name: Entry(each, Reader("link")) for name, each in given.items()})


def _handover(values: Values, L: float, N: float | None) -> Handover:
    shared = {each.name for each in _MEMBER_INPUTS}
    inputs = {name: reading.link for name, reading in values.readings.items() if name in shared}
    inputs["L"] = _length_link(L)
    if N is not None:
        inputs["P"] = _force_link(N)
    return Handover(_TO_COMPRESSION, "compression", inputs)


def check_strut(values: Values) -> Outcome:
    span, a, h, load = values[SPAN], values[PROP], values[DROP], values.get(P)
    heading(Text("Moments about C", "Keseimbangan momen terhadap C"))
    L = statics.strut_length(a, h)
    n = statics.force_factor(span, statics.strut_arm(a, h, L))
    N, T = (None, None) if load is None else (statics.strut_force(n, load), statics.beam_tension(load, span, h))

    assume(_STRUT_ONLY)
    strut, method = compression.check_column(_as_column(values, L)), member.method_of(values)
    Pc = strut.values["capacity"]
    assert isinstance(Pc, float)
    found: dict[str, float | Term | None] = {**strut.values, "ratio": demand.checked(N, Pc, _strut_ratio)}

    heading(Text("Greatest load", "Beban maksimum"))
    if method == "lrfd":
        found["capacity"] = factored = greatest_factored_load(Pc, n)
        found["capacity_service"] = greatest_service_load(factored, values[LOAD_FACTOR])
    else:
        found["capacity"] = _greatest_allowable_load(Pc, n)
    found |= {"L": L, "force_factor": n, "N": N, "T": T, "capacity_strut": Pc}
    outcome = Outcome(
        values=found,
        unmet=strut.unmet,
        figures=lambda: [statics.propped_beam_drawing(span, a, h)],
        labels={} if method == "lrfd" else {"capacity": _FOR_THE_STRUT.fill(load=_GREATEST_SERVICE)},
        handovers=[_handover(values, L, N)],
    )
    if outcome.verdict != "pass":
        return outcome
    column = _as_column(values, L, N)
    return outcome._replace(
        conditions=compression.CALCULATOR.conditions(
            column, strut._replace(values={**strut.values, "ratio": found["ratio"]})
        )
    )


CALCULATOR = Calculator(
    name="strut",
    title=Text("Strut under a cantilever beam", "Penopang balok kantilever"),
    summary=Text(
        "From the geometry to the force in the strut, its check as a column, and the greatest load on the beam.",
        "Dari geometri ke gaya penopang, pemeriksaannya sebagai kolom, dan beban maksimum pada balok.",
    ),
    inputs=[*_MEMBER_INPUTS, SPAN, PROP, DROP, LOAD_FACTOR, P],
    outputs=[
        Output("capacity", _FOR_THE_STRUT.fill(load=_GREATEST_FACTORED), FORCE, headline=True),
        Output("capacity_service", _FOR_THE_STRUT.fill(load=_GREATEST_SERVICE), FORCE, headline=True),
        demand.RATIO._replace(label=Text("Ratio of the strut alone", "Rasio penopang saja")),
        demand.GOVERNING,
        Output("L", statics.STRUT_LENGTH, LENGTH),
        Output("force_factor", statics.FORCE_FACTOR),
        Output("N", statics.STRUT_FORCE, FORCE),
        Output("T", statics.BEAM_TENSION, FORCE),
        Output("slenderness", strength.SLENDERNESS),
        Output("Fcr", strength.CRITICAL_STRESS, STRESS),
        Output("Pn", Text("Nominal strength of the strut", "Kekuatan nominal penopang"), FORCE),
        Output("capacity_strut", Text("Available strength of the strut", "Kekuatan tersedia penopang"), FORCE),
    ],
    function=check_strut,
    example={"section": "WF 244x175x7x11", "Fy": "250 MPa", "span": "8 m", "a": "6 m", "drop": "6 m", "P": "100 kN"},
)
