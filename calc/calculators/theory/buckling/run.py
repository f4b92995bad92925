"""`buckling`: the critical load of an ideal column by the classical theories, or the size that a load needs."""

from math import ceil

from calc.calculators.declaration import Calculator, Values
from calc.calculators.outputs.caveats import caveat, not_used, with_caveats
from calc.calculators.theory import ideal_column
from calc.calculators.theory.buckling import inputs
from calc.calculators.theory.buckling.outputs import OUTPUTS, load_against_critical, stresses_side_by_side
from calc.calculators.theory.buckling.plots import euler_plot, law_plot, theories_plot
from calc.core.dimensions import RATIO, STRESS
from calc.core.errors import InputError, MissingInput
from calc.core.figures import Figure
from calc.core.handover import Handover
from calc.core.numbers import link_number
from calc.core.result import Outcome
from calc.core.text import Term, Text
from calc.core.working import assume, givens, heading, unrecorded, warn
from calc.mechanics import buckling_sizes as sizes
from calc.mechanics import buckling_theories as theories
from calc.mechanics.ideal_ends import IDEAL_ENDS, Ends, mode_shapes
from calc.mechanics.inelastic_moduli import Material
from calc.sections import Pipe, Section

_IDEAL = Text(
    "The column is perfectly straight and loaded at its centroid. Local and torsional buckling are not considered, "
    "and no code's resistance factor is applied. A real column carries less.",
    "Kolom lurus sempurna dan dibebani di titik beratnya. Tekuk lokal dan tekuk torsi tidak ditinjau, "
    "dan faktor ketahanan peraturan tidak dipakai. Kolom nyata memikul beban yang lebih kecil.",
)
_NEEDS_FY = Text("This theory needs the yield stress.", "Teori ini memerlukan tegangan leleh.")
_NEEDS_LOAD = Text("Give a load greater than zero.", "Isikan beban yang lebih besar dari nol.")
_RANGE_UNKNOWN_BRIEF = Text("No Fy: yielding is left out.", "Tanpa Fy: leleh tidak ditinjau.")
_RANGE_UNKNOWN = Text(
    "Without Fy it is not known whether Euler holds here. The material may yield or crush at a lower load.",
    "Tanpa Fy tidak diketahui apakah Euler berlaku di sini. Bahan dapat leleh atau hancur pada beban lebih rendah.",
)
_K_WINS_BRIEF = Text("From K as given, not from the ends.", "Dari K yang diisi, bukan dari tumpuan ujung.")
_K_WINS = Text("K was given, so the ends were not used.", "K telah diisi, sehingga tumpuan ujung tidak dipakai.")
_FY_WINS = Text("Fy was given, so the grade was not used.", "Fy telah diisi, sehingga mutu baja tidak dipakai.")
_NOT_WEAKEST_BRIEF = Text("Not the weakest axis.", "Bukan sumbu terlemah.")
_NOT_WEAKEST = Text(
    "This is not the weakest axis. Unless it is braced, the column buckles about that one at a lower load.",
    "Ini bukan sumbu terlemah. Tanpa breis, kolom menekuk terhadap sumbu terlemah pada beban yang lebih rendah.",
)
_NO_MARGIN = Text(
    "No factor of safety was given: a column of this size buckles at the load.",
    "Faktor keamanan tidak diisi: kolom dengan ukuran ini menekuk tepat pada beban itu.",
)
_BEYOND_EULER = Text(
    "Euler does not hold here: the column cannot reach this load.",
    "Euler tidak berlaku di sini: kolom tidak dapat mencapai beban ini.",
)
_TO_COMPRESSION = Text("Check this column to a code", "Periksa kolom ini menurut peraturan")
_COLUMN = Text("Column", "Kolom")
_SIZE = Text("Size needed", "Ukuran perlu")


def _ends_of(values: Values) -> Ends | None:
    return None if values.given(inputs.K) else IDEAL_ENDS[values[inputs.ENDS]]


def _open_working(values: Values, material: Material | None) -> float:
    """State the material and the ends, and give the effective length."""
    heading(_COLUMN)
    assume(_IDEAL)
    stresses = material._asdict() if material else {"E": values[ideal_column.E]}
    givens(Text("Material", "Bahan"), *((symbol, value, STRESS) for symbol, value in stresses.items()))
    if material is None:
        caveat("no-Fy", _RANGE_UNKNOWN_BRIEF, _RANGE_UNKNOWN)
    if ends := _ends_of(values):
        title = Text("Ends {ends}: {basis}", "Tumpuan {ends}: {basis}")
        basis = inputs.K_BASIS.term(values[inputs.K_BASIS])
        givens(title.fill(ends=ends.term, basis=basis), ("K", values[inputs.K], RATIO))
    else:
        if values.given(inputs.ENDS):
            caveat("ends-unused", _K_WINS_BRIEF, _K_WINS)
        not_used(values, inputs.K_BASIS)
    if values.given(inputs.FY) and values.given(inputs.GRADE):
        warn(_FY_WINS)
    return theories.effective_length(values[inputs.K], values[ideal_column.L])


def _required_load(values: Values) -> float:
    P = values[ideal_column.P]
    if not P:
        raise InputError(_NEEDS_LOAD, ideal_column.P.name)
    if not values.given(inputs.FS):
        caveat("no-margin", _NO_MARGIN)
    heading(_SIZE)
    return sizes.required_load(values[inputs.FS], P)


def _handovers(values: Values, section: str) -> list[Handover]:
    """For steel only. It takes the recommended K, and leaves out the load, which a code wants factored."""
    if not ideal_column.is_steel(values):
        return []
    ends = _ends_of(values)
    carried = {name: each.link for name, each in values.readings.items() if name in ("grade", "Fy", "E", "L", "K")}
    carried |= {"K": link_number(ends.recommended)} if ends else {}
    return [Handover(_TO_COMPRESSION, "compression", {"section": section, **carried})]


def _critical(values: Values, section: Section, Lk: float, material: Material | None) -> Outcome:
    theory, E = inputs.THEORY.term(values[inputs.THEORY]), values[ideal_column.E]
    axis = ideal_column.stated_axis(section, values)
    if not axis.is_weakest:
        caveat("not-weakest", _NOT_WEAKEST_BRIEF, _NOT_WEAKEST)
    ratio = theories.slenderness_of(Lk, axis.r)
    Fe = theories.euler_stress(E, ratio)
    found: dict[str, float | Term | None] = {"slenderness": ratio, "Fe": Fe}
    critical = theories.Critical(Fe)
    if material:
        lambda_g, lambda_p = theories.yield_slenderness(E, material.Fy), theories.elastic_slenderness(E, material.Fp)
        found |= {"lambda_g": lambda_g, "lambda_p": lambda_p, "range": theories.range_of(ratio, lambda_p)}
        found |= stresses_side_by_side(ratio, Fe, material, axis)
    heading(theory.label)
    if material:
        critical = theories.THEORIES[theory](ratio, Fe, material, axis)
        if theory is theories.EULER and Fe > material.Fp:
            caveat("beyond-euler", _BEYOND_EULER)
    found |= critical._asdict() | {"Pcr": theories.critical_load(critical.Fcr, section.A)}

    def figures() -> list[Figure]:
        point = (ratio, critical.Fcr)
        plot = theories_plot(material, axis, point) if material else euler_plot(E, point)
        law = [law_plot(material, critical.Fcr)] if material and theory in (theories.TANGENT, theories.DOUBLE) else []
        return [plot, *law, mode_shapes(_ends_of(values))]

    return Outcome(found, figures=figures)


def _find_load(values: Values, Lk: float, material: Material | None) -> Outcome:
    outcome = _critical(values, values[inputs.SECTION], Lk, material)
    Pcr = outcome.values["Pcr"]
    assert isinstance(Pcr, float)
    FS = values[inputs.FS] if values.given(inputs.FS) else None
    margins, unmet = load_against_critical(Pcr, values.get(ideal_column.P), FS)
    handovers = _handovers(values, values.readings[inputs.SECTION.name].link)
    return outcome._replace(values={**outcome.values, **margins}, unmet=unmet, handovers=handovers)


def _find_inertia(values: Values, Lk: float, material: Material | None) -> Outcome:
    Preq = _required_load(values)
    found = {"I": sizes.required_inertia(Preq, Lk, values[ideal_column.E])}
    if material:
        found["A_min"] = sizes.elastic_area(Preq, material.Fp)
    return Outcome(found, figures=lambda: [mode_shapes(_ends_of(values))])


def _find_wall(values: Values, Lk: float, material: Material | None) -> Outcome:
    theory, D, Preq = inputs.THEORY.term(values[inputs.THEORY]), values[inputs.D], _required_load(values)
    if material and theory is not theories.EULER:
        t = sizes.inelastic_wall(theory, D, Lk, Preq, material)
    else:
        t = sizes.euler_wall(D, sizes.required_inertia(Preq, Lk, values[ideal_column.E]))
    with unrecorded():
        pipe = Pipe(D, t).section(f"⌀ {values.readings[inputs.D.name].link}")
    outcome = _critical(values, pipe, Lk, material)
    rounded_up = f"pipe(D={values.readings[inputs.D.name].link}, t={link_number(ceil(t * 10) / 10)} mm)"
    return outcome._replace(values={**outcome.values, "t": t, "I": pipe.Iz}, handovers=_handovers(values, rounded_up))


@with_caveats
def analyse_buckling(values: Values) -> Outcome:
    material = inputs.material_of(values)
    if material is None and values[inputs.THEORY] != theories.EULER.key:
        raise MissingInput(_NEEDS_FY, inputs.FY.name)
    find = {"load": _find_load, "inertia": _find_inertia, "wall": _find_wall}[values[inputs.SOLVE]]
    Lk = _open_working(values, material)
    outcome = find(values, Lk, material)
    common: dict[str, float | Term] = {"K": values[inputs.K], "Lk": Lk, "standing": ideal_column.THEORY_ONLY}
    return outcome._replace(values={**outcome.values, **common})


CALCULATOR = Calculator(
    name="buckling",
    title=Text("Buckling theories", "Teori tekuk"),
    summary=Text(
        "The critical load of an ideal column by five theories, or the inertia or pipe wall that a load needs.",
        "Beban kritis kolom ideal menurut lima teori, atau inersia atau tebal pipa yang diperlukan suatu beban.",
    ),
    inputs=inputs.INPUTS,
    outputs=OUTPUTS,
    function=analyse_buckling,
    example={
        "theory": "johnson",
        "section": "WF 300x300x10x15",
        "L": "7 m",
        "ends": "fixed-pinned",
        "Fy": "240 MPa",
    },
)
