"""`beam-column`: axial force with bending about both axes, and shear."""

from collections.abc import Iterator
from dataclasses import replace

from calc.calculators.declaration import Calculator, Choice, Number, Switch, Values
from calc.calculators.declaration.doubts import Doubt, Results
from calc.calculators.doubts import diagram, steps
from calc.calculators.doubts.confirmed import CONFIRMED
from calc.calculators.doubts.frame import FRAME_DOUBTS
from calc.calculators.doubts.lengths import BRACES, LENGTHS
from calc.calculators.doubts.section import STEEL, WALL
from calc.calculators.inputs import member, moments, span, wall
from calc.calculators.members.section import state_for_buckling, state_properties
from calc.calculators.outputs import demand
from calc.calculators.outputs.interaction_diagram import (
    INTERACTION_OUTPUTS,
    by_axis,
    interaction_diagram,
    interaction_values,
)
from calc.calculators.outputs.select_handover import offering_selection
from calc.checks.beam_column.member import BeamColumn, check_beam_column
from calc.checks.beam_column.prepared import Prepared
from calc.codes.aisc_asd1989 import interaction as asd1989
from calc.codes.aisc_asd1989.interaction import TRANSVERSE_CASES
from calc.codes.common.beam_column.actions import Actions
from calc.codes.common.strength import SLENDERNESS
from calc.codes.ppbbg1987 import interaction as ppbbg1987
from calc.core.conditions import Question
from calc.core.dimensions import FORCE, MOMENT, UTILISATION
from calc.core.errors import InputError, NotCovered
from calc.core.result import Outcome, Output
from calc.core.text import Term, Text, joined
from calc.core.working import assume, givens, heading, warn

_CANTILEVER_K = 2.0

_NOT_CHECKED = Text(
    "Torsion, connections, holes, concentrated loads and the seismic provisions are not checked.",
    "Torsi, sambungan, lubang, beban terpusat, dan ketentuan seismik tidak diperiksa.",
)
_NO_SHEAR = Text(
    "No shear was given. That of the moment diagram is shown only if it fails the member; any other is not checked.",
    "Gaya geser tidak diisi. Geser dari diagram momen hanya ditampilkan bila melebihi kapasitas; geser lain tidak "
    "diperiksa.",
)
_P_OR_T = Text(
    "Give P for compression or T for tension, not both.", "Isikan P untuk tekan atau T untuk tarik, bukan keduanya."
)
_NO_ANGLES = Text(
    "A single angle bends about its principal axes, which is not implemented. Use compression for one loaded "
    "through a leg.",
    "Siku tunggal melentur terhadap sumbu utamanya, dan hal itu belum tersedia. Pakai compression untuk siku "
    "yang dibebani melalui satu kaki.",
)
_GREATEST = Text("The greatest of the ratios above", "Rasio terbesar di atas")
_ENDS = {
    "pinned": Text("Pinned", "Sendi-sendi"),
    "propped": Text("One end fixed", "Jepit-sendi"),
    "fixed": Text("Fixed", "Jepit-jepit"),
}
_LOADS = {"uniform": Text("uniform", "merata"), "point": Text("point", "terpusat")}


def _transverse_case(key: str) -> Term:
    ends, load = key.split("-")
    return Term(key, joined(_ENDS[ends], _LOADS[load]))


def _is_under_ppbbg(values: Values) -> bool:
    return moments.combines_by(values, ppbbg1987.combined_stresses)


def _takes_transverse_case(middle: Number, values: Values) -> bool:
    return moments.combines_by(values, asd1989.combined_stresses) and values.given(middle)


def _ppbbg_sways(frame: Choice, values: Values) -> bool:
    return _is_under_ppbbg(values) and values[frame] == "sway" and values[moments.ANALYSIS] == "first-order"


P = replace(
    member.P,
    if_negative=Text("{typed} is negative. Give a tension as T.", "{typed} negatif. Isikan gaya tarik sebagai T."),
    help=Text(
        "Factored for LRFD, at service level for allowable stress.",
        "Terfaktor untuk DFBT, beban layan untuk tegangan izin.",
    ),
)
T = Number(
    "T",
    Text("Tension", "Gaya tarik"),
    FORCE,
    least=0,
    greatest=1e9,
    advanced=True,
    help=Text("In place of P.", "Sebagai pengganti P."),
)
V = Number(
    "V",
    Text("Shear, with Mx", "Gaya geser, bersama Mx"),
    FORCE,
    least=-1e9,
    greatest=1e9,
    help=Text(
        "Along the web. From the moment diagram unless given.", "Searah badan. Dari diagram momen jika tidak diisi."
    ),
)
VY = replace(
    V,
    name="Vy",
    label=Text("Shear, with My", "Gaya geser, bersama My"),
    help=Text("Along the flanges.", "Searah sayap."),
    advanced=True,
)
LB = replace(
    span.LB,
    required=False,
    advanced=True,
    applies=None,
    help=Text("The greater of Ly and Lz unless given.", "Yang terbesar dari Ly dan Lz jika tidak diisi."),
    fallback=lambda values: max(values[member.LY], values[member.LZ]),
)
CB = replace(span.CB, advanced=True)
TRANSVERSE_X = Choice(
    "transverse_x",
    Text("Transverse load, about x", "Beban melintang, sumbu x"),
    [_transverse_case(key) for key in TRANSVERSE_CASES],
    help=Text(
        "ASD 1989: the case for ψ. Cm is 1 unless given.", "ASD 1989: kasus untuk ψ. Cm sama dengan 1 jika tidak diisi."
    ),
    advanced=True,
    applies=lambda values: _takes_transverse_case(moments.ABOUT_X.middle, values),
)
TRANSVERSE_Y = replace(
    TRANSVERSE_X,
    name="transverse_y",
    label=Text("Transverse load, about y", "Beban melintang, sumbu y"),
    applies=lambda values: _takes_transverse_case(moments.ABOUT_Y.middle, values),
)
STABILISED = replace(
    moments.P_STORY,
    name="P_stabilised",
    label=Text("Load that it stabilises", "Beban yang distabilkan"),
    help=Text(
        "PPBBG's V: its own load, and its share of that on columns which lean on it.",
        "V dalam PPBBG: bebannya sendiri, ditambah bagiannya dari beban kolom yang bersandar padanya.",
    ),
    applies=lambda values: _ppbbg_sways(moments.FRAME, values) or _ppbbg_sways(moments.FRAME_Y, values),
)
STABILISED_Y = replace(
    STABILISED,
    name="P_stabilised_y",
    label=Text("Load stabilised, about y", "Beban yang distabilkan, sumbu y"),
    help=None,
    advanced=True,
    applies=lambda values: _ppbbg_sways(moments.FRAME_Y, values),
    fallback=lambda values: values.get(STABILISED),
)
PPBBI_1984 = Switch(
    "ppbbi_1984",
    Text("n as in PPBBI 1984", "n menurut PPBBI 1984"),
    help=Text("Divides the Euler load by 1.5 N instead of N.", "Membagi beban Euler dengan 1,5 N, bukan N."),
    advanced=True,
    applies=_is_under_ppbbg,
)


def _actions(values: Values) -> Actions:
    if values.get(P) and values.get(T):
        raise InputError(_P_OR_T, T.name)
    actions = moments.actions_of(values, values.get(T) or 0.0)
    x, y = (
        plane._replace(psi=TRANSVERSE_CASES.get(values.get(case) or ""), stabilised=values.get(load))
        for plane, case, load in ((actions.x, TRANSVERSE_X, STABILISED), (actions.y, TRANSVERSE_Y, STABILISED_Y))
    )
    return actions._replace(x=x, y=y)


def _spans_diagram(values: Values) -> bool:
    return abs(values[LB] - values[member.LX]) <= 1e-6 * values[LB] and not values.get(moments.ABOUT_X.M_lt)


def _may_be_a_cantilever(values: Values) -> bool:
    """A K of 1 in a frame that sways, as in direct analysis, says nothing of the ends."""
    K = values[member.KX]
    return K >= _CANTILEVER_K or (K <= 1 and values[moments.FRAME] == "sway")


def _is_gradient_in_doubt(values: Values) -> bool:
    gradient = member.code_of(values).flexure.gradient
    is_pointed_at = _may_be_a_cantilever(values) or bool(gradient and gradient.sees_only_ends)
    return is_pointed_at and not values.given(CB) and _spans_diagram(values)


def _ask_of_gradient(values: Values, _: Results) -> Iterator[Question]:
    about_x = moments.X.diagram(values)
    if _may_be_a_cantilever(values):
        # PPBBG has no Cb. Its θ takes the same credit from the diagram.
        adverse = diagram.NO_GRADIENT if span.has_gradient_factor(values) else moments.X.uniform(about_x.peak)
        yield from diagram.free_tip(values, about_x, adverse, is_likely=values[member.KX] >= _CANTILEVER_K)
    yield from diagram.transverse_load(values, about_x)


def _ask_of_kip_step(values: Values, _: Results) -> Iterator[Question]:
    if moments.X.is_bent(values):
        # The diagram is shortened too where Lb spans it, so that its shape keeps its credit.
        yield from steps.kip_step(values, values[LB], (LB.name, member.LX.name)[: 1 + _spans_diagram(values)])


def prepare(values: Values) -> Prepared:
    code, section = member.open_working(values), wall.design_section(values)
    if section.Ixy:
        raise NotCovered(_NO_ANGLES, member.SECTION.name)
    state_for_buckling(section)
    state_properties(section, "Sx", "Sy", "Zx", "Zy")
    steel, lengths, actions = member.steel_of(values), member.lengths_of(values), _actions(values)
    assume(_NOT_CHECKED)

    Lb, Cb = values[LB], values.get(CB) if values.given(CB) else None
    column = BeamColumn(
        section=section,
        steel=steel,
        lengths=lengths,
        span=span.span_of(values, Lb, 1.0),
        spans_diagram=_spans_diagram(values),
        ppbbi_1984=values[PPBBI_1984] == "yes",
        braces=member.braces_of(values),
    )
    return Prepared(code=code, method=member.method_of(values), column=column, actions=actions, Cb=Cb)


def check_member(values: Values) -> Outcome:
    prepared = prepare(values)
    Cb = prepared.gradient(prepared.actions.x.diagram)
    if not prepared.actions.x.moment:
        for unused in filter(values.given, (CB, span.BETA_STAR)):
            warn(moments.NO_MOMENT_FOR.fill(name=unused.name, axis="x"))
    shears = values.get(V) or 0.0, values.get(VY) or 0.0
    if not any(shears):
        assume(_NO_SHEAR)
    found = check_beam_column(prepared.code, prepared.method, prepared.with_gradient(Cb), prepared.actions, shears)

    results: dict[str, float | Term | None] = {**found.values, "Cb": Cb}
    interaction = found.combined.interaction
    if found.ratio or values.given(P) or values.given(T):
        heading(demand.CHECK)
        givens(_GREATEST, ("u", found.ratio, UTILISATION))
        results |= {"ratio": found.ratio, "governing": found.governing}
        results |= interaction_values(interaction) if interaction else {}
    return Outcome(
        values=results, unmet=found.unmet, figures=lambda: [interaction_diagram(interaction)] if interaction else []
    )


CALCULATOR = Calculator(
    name="beam-column",
    title=Text("Beam-column", "Balok-kolom"),
    summary=Text(
        "A member under axial force with bending about both axes, and shear, in a braced or a sway frame.",
        "Komponen dengan gaya aksial, lentur dua sumbu, dan geser, pada portal tidak bergoyang atau bergoyang.",
    ),
    inputs=[
        member.CODE,
        member.SECTION,
        *member.STEEL_INPUTS,
        wall.WALL,
        *member.BRACED_LENGTH_INPUTS,
        LB,
        CB,
        P,
        V,
        T,
        VY,
        *moments.ABOUT_X[:4],
        TRANSVERSE_X,
        *moments.ABOUT_Y[:4],
        TRANSVERSE_Y,
        *moments.FRAME_INPUTS[:4],
        member.METHOD,
        *moments.FRAME_INPUTS[4:],
        STABILISED,
        STABILISED_Y,
        PPBBI_1984,
        *span.KIP_INPUTS,
        CONFIRMED,
    ],
    outputs=[
        demand.RATIO,
        Output("capacity", Text("Axial capacity alone", "Kapasitas aksial saja"), FORCE, headline=True),
        demand.GOVERNING,
        *INTERACTION_OUTPUTS,
        Output("ratio_shear", Text("Shear ratio", "Rasio geser"), UTILISATION),
        Output("Pr", Text("Required axial strength", "Gaya aksial perlu"), FORCE),
        *by_axis("Mr", Text("Required moment", "Momen perlu"), MOMENT),
        *by_axis("capacity_M", Text("Moment capacity", "Kapasitas momen"), MOMENT),
        *by_axis("capacity_V", Text("Shear capacity, with bending", "Kapasitas geser, bersama lentur"), FORCE),
        *by_axis("B1", Text("Member amplifier", "Amplifikasi batang")),
        *by_axis("B2", Text("Sway amplifier", "Amplifikasi goyangan")),
        Output("Cb", Text("Moment gradient factor, Cb", "Faktor gradien momen, Cb")),
        Output("theta", Text("Factor for kip, θ", "Faktor kip, θ")),
        Output("slenderness", SLENDERNESS),
    ],
    function=offering_selection(check_member),
    example={
        "section": "WF 300x300x10x15",
        "grade": "BJ 37",
        "L": "4 m",
        "P": "1000 kN",
        "frame": "braced",
        "Mx1": "60 kN·m",
        "Mx2": "120 kN·m",
        "My1": "0 kN·m",
        "My2": "20 kN·m",
    },
    doubts=(
        *(*STEEL, WALL, *LENGTHS, *BRACES, *FRAME_DOUBTS),
        Doubt(_is_gradient_in_doubt, _ask_of_gradient),
        Doubt(steps.has_kip_step, _ask_of_kip_step),
        *steps.INTERACTION_STEPS,
    ),
)
