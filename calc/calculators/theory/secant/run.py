"""`secant`: stress and deflection under an eccentric load, or the load at which the stress reaches a limit."""

from dataclasses import replace
from math import ceil

from calc.calculators.declaration import Calculator, Number, Switch, Values
from calc.calculators.inputs import member
from calc.calculators.outputs.caveats import CAVEATS, caveat, not_used, with_caveats
from calc.calculators.theory import ideal_column
from calc.calculators.theory.secant.plot import load_stress_plot
from calc.codes.registry import DEFAULT_CODE
from calc.core.dimensions import FORCE, MOMENT, SIZE, STRESS, Force
from calc.core.errors import MissingInput
from calc.core.formula import condition, variant
from calc.core.handover import Handover
from calc.core.numbers import link_number
from calc.core.result import Outcome, Output
from calc.core.text import Term, Text
from calc.core.working import assume, givens, heading
from calc.mechanics import secant
from calc.mechanics.buckling_theories import effective_length

_ELASTIC = Text(
    "The column is straight and stays elastic: the result means nothing above the yield stress. The eccentricity "
    "is the same at both ends. Residual stress, and local and lateral-torsional buckling, are not considered.",
    "Kolom lurus dan tetap elastis: hasilnya tidak berarti di atas tegangan leleh. Eksentrisitas sama di kedua ujung. "
    "Tegangan sisa, tekuk lokal, dan tekuk torsi-lateral tidak ditinjau.",
)
_LOAD_OR_LIMIT = Text("Give the load P, or the stress limit Fmax.", "Isikan beban P, atau batas tegangan Fmax.")
_OTHER_ENDS_BRIEF = Text("An estimate for this K.", "Hanya perkiraan untuk K ini.")
_OTHER_ENDS = Text(
    "The formula is exact for two pinned ends (K = 1) and for a cantilever (K = 2). For this K it is an estimate.",
    "Rumus ini eksak untuk sendi-sendi (K = 1) dan kantilever (K = 2). Untuk K ini hasilnya berupa perkiraan.",
)
_UNSTABLE = Text(
    "Instability: the load is at or above Euler's, so the column has no stable shape.",
    "Tidak stabil: beban mencapai atau melebihi beban Euler, sehingga kolom tidak memiliki bentuk yang stabil.",
)
_UNSTABLE_SIDEWAYS = Text(
    "Instability: the load is at or above Euler's about the weakest axis, and the column buckles that way.",
    "Tidak stabil: beban mencapai atau melebihi beban Euler terhadap sumbu terlemah, dan kolom menekuk ke arah itu.",
)
_BUCKLES_FIRST_BRIEF = Text(
    "This is the buckling load: the stress limit is never reached.",
    "Ini beban tekuk: batas tegangan tidak pernah tercapai.",
)
_BUCKLES_FIRST = Text(
    "The column buckles before its stress reaches the limit. The load shown is Euler's, with no margin at all.",
    "Kolom menekuk sebelum tegangannya mencapai batas. Beban yang tampil adalah beban Euler, tanpa cadangan apa pun.",
)
_NEAR_FIBRE = Text(
    "The stress is that at c. The farthest fibre, which may be stressed more, is not checked.",
    "Tegangan dihitung pada c. Serat terjauh, yang tegangannya dapat lebih besar, tidak diperiksa.",
)
_OVERSTRESSED = Text("The greatest stress is above the limit.", "Tegangan maksimum melebihi batasnya.")
_HELD = Text("Braces prevent buckling about the weakest axis.", "Breis mencegah tekuk terhadap sumbu terlemah.")
_TO_BEAM_COLUMN = Text("Check as a beam-column, by ASD", "Periksa sebagai balok-kolom, dengan DKI")
_LIMIT_LOAD = Text("Load at the stress limit", "Beban pada batas tegangan")
_WEAKEST_LOAD = Text("Euler's load about the weakest axis", "Beban Euler terhadap sumbu terlemah")
_BY_WEBB = (Text("{what}, Webb 1", "{what}, Webb 1"), Text("{what}, Webb 2", "{what}, Webb 2"))
_WEBB = (secant.webb_first, secant.webb_second)

ECCENTRICITY = Number(
    "e", Text("Eccentricity", "Eksentrisitas"), SIZE, least=0.01, greatest=1e4, zero=True, required=True
)
P = replace(ideal_column.P, help=Text("To find the stress.", "Untuk mencari tegangan."))
FMAX = Number(
    "Fmax",
    Text("Stress limit", "Batas tegangan"),
    STRESS,
    least=1,
    greatest=2000,
    help=Text("To find the load. No more than Fy.", "Untuk mencari beban. Tidak melebihi Fy."),
)
FIBRE = Number(
    "c",
    Text("Compressed fibre", "Serat tertekan"),
    SIZE,
    least=0.1,
    greatest=1e4,
    help=Text(
        "From the centroid to the edge on the side of the load. The farther edge unless given.",
        "Dari titik berat ke tepi di sisi beban. Tepi terjauh jika tidak diisi.",
    ),
    advanced=True,
)
BRACED = Switch(
    "braced",
    Text("Braced about the weakest axis", "Terbreis pada sumbu terlemah"),
    applies=lambda values: values[ideal_column.AXIS] != "weakest",
)

_weakest_load = variant(secant.euler_load, "Pew", _WEAKEST_LOAD, I="Imin")
_WEBB_STRESSES = [
    variant(secant.greatest_stress, f"f{n}", title.fill(what=secant.GREATEST_STRESS), s=f"s{n}")
    for n, title in enumerate(_BY_WEBB, 1)
]


@condition(Text("Stability", "Stabilitas"), Text("stable", "stabil"), Text("unstable", "tidak stabil"))
def _is_stable(P: Force, Pe: Force) -> bool:
    return Pe > P


_is_stable_sideways = variant(_is_stable, Pe="Pew")


def _under_load(column: secant.EccentricColumn, load: float) -> dict[str, float]:
    A, I, c, e, Pe = column
    theta = secant.secant_angle(load, Pe)
    s = secant.exact_secant(theta)
    found = {"sec": s, "Fmax": secant.greatest_stress(load, A, e, c, I, s), "deflection": secant.deflection(e, s)}
    found["y_max"] = secant.lever_arm(e, s)
    found["M"] = secant.greatest_moment(load, found["y_max"])
    for n, (approximation, stress) in enumerate(zip(_WEBB, _WEBB_STRESSES, strict=True), 1):
        found[f"sec_webb{n}"] = approximation(theta)
        found[f"Fmax_webb{n}"] = stress(load, A, e, c, I, found[f"sec_webb{n}"])
    return found


def _at_limit(column: secant.EccentricColumn, limit: float, buckling_load: float) -> dict[str, float | None]:
    heading(_LIMIT_LOAD)
    load = column.load_at(limit)
    if load is None or load >= buckling_load:
        caveat("buckles-first", _BUCKLES_FIRST_BRIEF, _BUCKLES_FIRST)
        return {"P": buckling_load}
    givens(Text("By iteration", "Dari iterasi"), ("Fmax", limit, STRESS), ("P", load, FORCE))
    return {"P": load} | {f"P_webb{n}": column.load_at(limit, each) for n, each in enumerate(_WEBB, 1)}


def _column_of(values: Values) -> tuple[secant.EccentricColumn, float | None]:
    """The column, and Euler's load about its weakest axis where it is free to buckle that way instead."""
    section, E = values[member.SECTION], values[ideal_column.E]
    heading(Text("Column", "Kolom"))
    assume(_ELASTIC)
    if values[ideal_column.K] not in (1, 2):
        caveat("estimate", _OTHER_ENDS_BRIEF, _OTHER_ENDS)
    axis = ideal_column.stated_axis(section, values)
    c, e = values.get(FIBRE) or axis.farthest_fibre, values[ECCENTRICITY]
    givens(
        Text("Compressed fibre and eccentricity", "Serat tertekan dan eksentrisitas"), ("c", c, SIZE), ("e", e, SIZE)
    )
    Lk = effective_length(values[ideal_column.K], values[ideal_column.L])
    column = secant.EccentricColumn(A=section.A, I=axis.I, c=c, e=e, Pe=secant.euler_load(E, axis.I, Lk))
    if c < axis.farthest_fibre * (1 - 1e-9):
        caveat("near-fibre", _NEAR_FIBRE)
    if axis.is_weakest:
        if values.get(BRACED) == "yes":
            not_used(values, BRACED)
        return column, None
    if values[BRACED] == "yes":
        assume(_HELD)
        return column, None
    return column, _weakest_load(E, section.Iz, Lk)


def _handovers(values: Values, load: float | None) -> list[Handover]:
    """The load has no factor, so it goes to a check by ASD. Nothing is kept of an earlier member's forces."""
    section, axis = values[member.SECTION], values[ideal_column.AXIS]
    if not load or section.Ixy or not ideal_column.is_steel(values):
        return []
    if axis == "weakest":
        axis = "x" if section.Ix < section.Iy else "y"
    K = values[ideal_column.K]
    inputs = {"code": DEFAULT_CODE, "method": "asd", "frame": "sway" if K > 1 else "braced", "K": link_number(K)}
    inputs |= {name: each.link for name, each in values.readings.items() if name in ("section", "L", "E")}
    inputs["P"] = f"{link_number(ceil(load) / 1e3)} kN"
    inputs[f"M{axis}"] = f"{link_number(ceil(load * values[ECCENTRICITY] / 1e2) / 1e4)} kN*m"
    return [Handover(_TO_BEAM_COLUMN, "beam-column", inputs)]


@with_caveats
def analyse_eccentric_column(values: Values) -> Outcome:
    load, limit = values.get(P), values.get(FMAX)
    if load is None and limit is None:
        raise MissingInput(_LOAD_OR_LIMIT, P.name)
    column, Pew = _column_of(values)
    found: dict[str, float | Term | None] = {"Pe": column.Pe, "Pe_weakest": Pew, "standing": ideal_column.THEORY_ONLY}
    unmet = []
    if limit is not None:
        at_limit = _at_limit(column, limit, Pew or column.Pe)
        found |= at_limit
    if load is None:
        load = at_limit["P"] if "P_webb1" in at_limit else None
    else:
        heading(Text("Under the load", "Akibat beban"))
        if not _is_stable(load, column.Pe):
            unmet, load = [_UNSTABLE], None
        elif Pew and not _is_stable_sideways(load, Pew):
            unmet, load = [_UNSTABLE_SIDEWAYS], None
    if load is not None:
        state = _under_load(column, load)
        found |= state
        if limit is not None and state["Fmax"] > limit:
            unmet = [_OVERSTRESSED]
    links = _handovers(values, values.get(P) or load)
    return Outcome(values=found, unmet=unmet, figures=lambda: [load_stress_plot(column, load, limit)], handovers=links)


def _with_webb(exact: Output) -> list[Output]:
    name, label, dimension, _ = exact
    return [exact, *(Output(f"{name}_webb{n}", by.fill(what=label), dimension) for n, by in enumerate(_BY_WEBB, 1))]


CALCULATOR = Calculator(
    name="secant",
    title=Text("Secant formula", "Rumus sekan"),
    summary=Text(
        "The greatest stress and deflection of an eccentrically loaded column, or the load for a stress limit.",
        "Tegangan dan lendutan maksimum kolom berbeban eksentris, atau beban untuk suatu batas tegangan.",
    ),
    inputs=[
        member.SECTION,
        ideal_column.AXIS,
        BRACED,
        ideal_column.L,
        ideal_column.K,
        ECCENTRICITY,
        ideal_column.E,
        P,
        FMAX,
        FIBRE,
    ],
    outputs=[
        *_with_webb(Output("P", _LIMIT_LOAD, FORCE, headline=True)),
        *_with_webb(Output("Fmax", secant.GREATEST_STRESS, STRESS, headline=True)),
        Output("deflection", secant.DEFLECTION, SIZE, headline=True),
        ideal_column.STANDING,
        CAVEATS,
        *_with_webb(Output("sec", secant.AMPLIFICATION)),
        Output("y_max", secant.LEVER_ARM, SIZE),
        Output("M", secant.GREATEST_MOMENT, MOMENT),
        Output("Pe", secant.EULER_LOAD, FORCE),
        Output("Pe_weakest", _WEAKEST_LOAD, FORCE),
    ],
    function=analyse_eccentric_column,
    example={"section": "pipe(D=70 mm, t=5 mm)", "L": "1 m", "e": "5 mm", "Fmax": "250 MPa"},
)
