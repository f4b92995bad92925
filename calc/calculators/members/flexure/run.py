"""`flexure`: a member bent about one axis, to any of the codes."""

from collections.abc import Iterator
from math import inf

from calc.calculators.declaration import Calculator, Values
from calc.calculators.declaration.doubts import Doubt, Results
from calc.calculators.doubts.confirmed import CONFIRMED
from calc.calculators.doubts.diagram import free_tip, missing_end, transverse_load
from calc.calculators.doubts.lengths import SLIP
from calc.calculators.doubts.section import STEEL, WALL
from calc.calculators.doubts.steps import has_kip_step, kip_step
from calc.calculators.inputs import member, wall
from calc.calculators.inputs.slips import warn_of_slips
from calc.calculators.inputs.span import span_of
from calc.calculators.members.compression import capacity_label
from calc.calculators.members.flexure import inputs
from calc.calculators.members.flexure.curve import strength_by_length
from calc.calculators.members.section import state_dimensions, state_properties
from calc.calculators.outputs import demand
from calc.codes.aisc_asd1989.lateral_buckling import COMPACT_LENGTH, FLANGE_RADIUS, FULL_STRESS_LENGTH
from calc.codes.common.beam import beam_of
from calc.codes.common.bending import Bending, Span
from calc.codes.common.flexure import ALLOWABLE_MOMENT, BENDING_STRESS, PLASTIC_MOMENT
from calc.codes.common.lateral_buckling import ELASTIC_LENGTH, PLASTIC_LENGTH
from calc.codes.common.moment_gradient import GRADIENT
from calc.codes.common.strength import NOMINAL_STRENGTH
from calc.codes.flexure import flexural_strength, gradient_factor, greatest_gradient_factor
from calc.codes.ppbbg1987.kip import KIP_STRESS
from calc.core.conditions import Question
from calc.core.dimensions import LENGTH, MOMENT, SIZE, STRESS, Moment, Utilisation
from calc.core.errors import MissingInput, NotCovered
from calc.core.figures import Figure
from calc.core.formula import formula
from calc.core.result import Outcome, Output
from calc.core.text import Text, joined
from calc.core.working import assume, warn
from calc.mechanics.moment_diagram import MomentDiagram
from calc.sections.drawing import section_drawing

_BENDING_ONLY = Text(
    "Only bending about one axis is checked: not shear, deflection, axial force, concentrated forces or holes.",
    "Hanya lentur terhadap satu sumbu yang diperiksa; geser, lendutan, gaya aksial, gaya terpusat, dan lubang tidak.",
)
_ENDS_HELD = Text(
    "Both ends of the unbraced length are held against twisting, and no load acts above the shear centre.",
    "Kedua ujung panjang tak terbreis ditahan terhadap puntir, dan tidak ada beban yang bekerja di atas pusat geser.",
)
_BRACE_TO_BRACE = Text(
    "The moment diagram runs from one lateral brace to the next, over the length Lb.",
    "Diagram momen membentang dari satu breis lateral ke breis berikutnya, sepanjang Lb.",
)
_LB_WINS = Text("Lb was given, so L was not used.", "Lb telah diisi, sehingga L tidak dipakai.")
_LB_NEEDED = Text(
    "This member can buckle laterally, so give the length between its lateral braces; 0 if it is braced throughout.",
    "Komponen ini dapat mengalami tekuk lateral. Isikan jarak antarbreis lateralnya; 0 bila terbreis penuh.",
)


_OF_THE_STRENGTH = (
    Output("Mn", NOMINAL_STRENGTH, MOMENT),
    Output("Mp", PLASTIC_MOMENT, MOMENT),
    Output("Fb", BENDING_STRESS, STRESS),
    Output("plate_stress", Text("Greatest stress in the flange plate", "Tegangan terbesar pelat sayap"), STRESS),
    Output("Lp", joined(PLASTIC_LENGTH, "Lp"), LENGTH),
    Output("Lr", joined(ELASTIC_LENGTH, "Lr"), LENGTH),
    Output("Lc", joined(COMPACT_LENGTH, "Lc"), LENGTH),
    Output("Lu", joined(FULL_STRESS_LENGTH, "Lu"), LENGTH),
    Output("rT", joined(FLANGE_RADIUS, "rT"), SIZE),
)


@formula("M / Mc", demand.DEMAND_OVER_CAPACITY)
def moment_ratio(M: Moment, Mc: Moment) -> Utilisation:
    return M / Mc


def _span(values: Values, diagram: MomentDiagram | None) -> Span:
    Lb, Cb = values.get(inputs.LB), values.get(inputs.CB)
    if Lb is None and inputs.buckles_laterally(values):
        raise MissingInput(_LB_NEEDED, inputs.LB.name)
    warn_of_slips(values)
    if values.given(inputs.L) and values[inputs.L] != Lb:
        warn(_LB_WINS)
    if Lb:
        assume(_ENDS_HELD)
    if Cb is None and diagram is not None and inputs.gradient_counts(values):
        assume(_BRACE_TO_BRACE)
        Cb = gradient_factor(member.code_of(values), diagram)
    # A length that is not known is never taken as zero.
    span = span_of(values, inf if Lb is None else Lb, Cb or 1.0)
    if diagram is None or not diagram.peak or diagram.has_transverse_load:
        return span
    smaller, larger = diagram.ends
    return span._replace(end_ratio=-smaller / larger + 0.0)


def check_beam(values: Values) -> Outcome:
    code, method, section = member.open_working(values), member.method_of(values), wall.design_section(values)
    axis = inputs.axis_of(values)
    beam = beam_of(section, axis)
    state_dimensions(section)
    if inputs.buckles_laterally(values):
        state_properties(section, "A", *(("Iy", "ry") if axis == "x" else ("Ix", "rx")), "J", *(["Cw"] * beam.is_open))
    steel, diagram = member.steel_of(values), inputs.diagram_of(values)
    assume(_BENDING_ONLY)
    span, M = _span(values, diagram), inputs.demand_of(values, diagram)

    def strength_of(span: Span) -> Bending:
        return flexural_strength(code, section, steel, axis, span, method)

    def figures() -> list[Figure]:
        try:
            if span.Lb < inf:
                return [strength_by_length(strength_of, span, found, M, beam.depth)]
        except NotCovered:
            pass  # The section is covered only when it is braced throughout.
        return [section_drawing(section)]

    found = strength_of(span)
    labels = {"capacity": capacity_label(code, method) if found.Fb is None else ALLOWABLE_MOMENT}
    if code.flexure.has_kip_stress and beam.is_open and axis == "x":
        labels["Fb"] = KIP_STRESS
    results = {
        "capacity": found.capacity,
        "ratio": demand.checked(M, found.capacity, moment_ratio),
        "governing": found.mode,
        "M": M,
        "Cb": min(span.Cb, greatest_gradient_factor(code)) if inputs.gradient_counts(values) else None,
        **{output.name: getattr(found, output.name) for output in _OF_THE_STRENGTH},
    }
    return Outcome(values=results, unmet=found.unmet, figures=figures, labels=labels)


def _ask_of_gradient(values: Values, _: Results) -> Iterator[Question]:
    if diagram := inputs.diagram_of(values):
        yield from (*free_tip(values, diagram), *transverse_load(values, diagram))


def _ask_of_kip_step(values: Values, _: Results) -> Iterator[Question]:
    return kip_step(values, values.get(inputs.LB) or 0.0, [inputs.LB.name])


CALCULATOR = Calculator(
    name="flexure",
    title=Text("Member in bending", "Komponen struktur lentur"),
    summary=Text(
        "The flexural strength of a beam, and its ratio under a moment: yielding, lateral and local buckling.",
        "Kekuatan lentur balok dan rasionya terhadap momen: leleh, tekuk lateral, dan tekuk lokal.",
    ),
    inputs=[
        member.CODE,
        member.SECTION,
        *member.STEEL_INPUTS,
        wall.WALL,
        inputs.AXIS,
        inputs.L,
        inputs.LB,
        inputs.CB,
        *inputs.KIP_INPUTS,
        member.METHOD,
        inputs.M,
        inputs.M1,
        inputs.MMID,
        inputs.M2,
        CONFIRMED,
    ],
    outputs=[
        Output("capacity", Text("Available strength", "Kekuatan tersedia"), MOMENT, headline=True),
        demand.RATIO,
        demand.GOVERNING,
        Output("M", Text("Moment checked", "Momen yang diperiksa"), MOMENT),
        Output("Cb", joined(GRADIENT, "Cb")),
        *_OF_THE_STRENGTH,
    ],
    function=check_beam,
    example={"section": "WF 400x200x8x13", "grade": "BJ 37", "Lb": "6 m", "M": "180 kN*m"},
    doubts=(
        *(*STEEL, WALL, SLIP, missing_end(inputs.M1, inputs.M2)),
        Doubt(lambda values: inputs.gradient_counts(values) and not values.given(inputs.CB), _ask_of_gradient),
        Doubt(lambda values: has_kip_step(values) and inputs.axis_of(values) == "x", _ask_of_kip_step),
    ),
)
