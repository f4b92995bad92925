"""`composite`: an encased or filled column under axial force and bending."""

from dataclasses import replace

from calc.calculators.declaration import Calculator, Values
from calc.calculators.doubts.confirmed import CONFIRMED
from calc.calculators.doubts.frame import FRAME_DOUBTS
from calc.calculators.doubts.lengths import LENGTHS
from calc.calculators.doubts.section import STEEL, WALL
from calc.calculators.inputs import member, moments, wall
from calc.calculators.members.composite.column import column_of, require_covered
from calc.calculators.members.composite.doubts import COMPOSITE_DOUBTS
from calc.calculators.members.composite.drawing import composite_drawing
from calc.calculators.members.composite.inputs import BAR_INPUTS, CONCRETE_INPUTS
from calc.calculators.members.compression import capacity_label
from calc.calculators.members.section import state_dimensions, state_properties
from calc.calculators.outputs import demand
from calc.calculators.outputs.interaction_diagram import (
    INTERACTION_OUTPUTS,
    by_axis,
    interaction_diagram,
    interaction_values,
)
from calc.checks.composite.member import Checked, check_composite
from calc.codes.aisc360.composite import axial as composite_axial
from calc.codes.aisc360.composite.walls import WALL_CLASS
from calc.codes.common import strength
from calc.codes.common.beam_column.actions import INSTABILITY
from calc.codes.common.beam_column.amplification import RIGIDITY
from calc.codes.common.beam_column.interaction import TWO_LINES, Interaction
from calc.codes.common.composite import modified_steel
from calc.codes.common.composite.column import Column
from calc.codes.common.composite.materials import CONCRETE_MODULUS
from calc.codes.registry import CODES
from calc.core.dimensions import AREA, FORCE, MOMENT, SIZE, STRESS, UTILISATION
from calc.core.errors import NotCovered
from calc.core.figures import Figure
from calc.core.handover import Handover
from calc.core.result import Outcome, Output
from calc.core.text import Term, Text
from calc.core.working import assume, givens, heading, remark, unrecorded
from calc.mechanics.column import Steel

_NOT_CHECKED = Text(
    "Shear beyond that of the moment diagram, the transfer of load between steel and concrete, the steel alone during "
    "construction, fire and the seismic provisions are not checked.",
    "Geser selain yang berasal dari diagram momen, transfer beban antara baja dan beton, profil baja selama "
    "pelaksanaan, kebakaran, dan ketentuan seismik tidak diperiksa.",
)
_ANCHORED = Text(
    "The flexural strength counts on steel anchors along the encased shape. If there are none, give anchors=no.",
    "Kekuatan lentur mengandalkan angkur baja di sepanjang profil. Jika tidak ada, isikan anchors=no.",
)
_BARE = Text("Bare steel column, for comparison", "Kolom baja tanpa beton, sebagai pembanding")
_BARE_NOT_COVERED = Text("No strength is given for it. {cause}", "Kekuatannya tidak dihitung. {cause}")
_BARE_NOT_ALLOWED = Text("By itself it fails. {cause}", "Tanpa beton, kolom ini tidak memenuhi. {cause}")
_OPEN_BARE = Text("Check the bare steel column", "Periksa kolom baja tanpa beton")
_GREATER = Text("The greater of the axial ratio and the interaction", "Yang terbesar dari rasio aksial dan interaksi")

CODE = replace(member.CODE, check=lambda key, _: CODES[key].composite)
SECTION = replace(
    member.SECTION,
    help=Text(
        "An I shape to encase, or a tube, box or pipe to fill: WF 300x300x10x15, HSS10X6X3/8, pipe(D=400 mm, t=9 mm).",
        "Profil I untuk dibungkus, atau tabung, boks, atau pipa untuk diisi: WF 300x300x10x15, HSS10X6X3/8, "
        "pipe(D=400 mm, t=9 mm).",
    ),
    check=lambda section, _: require_covered(section),
)
_OF_THE_STEEL = (CODE, SECTION, *member.STEEL_INPUTS, wall.WALL, *member.LENGTH_INPUTS, member.METHOD)


def _bare_steel(values: Values, column: Column, steel: Steel) -> float | None:
    heading(_BARE)
    try:
        with unrecorded():
            bare = member.code_of(values).compressive_strength(
                column.section.steel, steel, column.lengths, member.method_of(values)
            )
    except NotCovered as refusal:
        remark(_BARE_NOT_COVERED.fill(cause=refusal.cause))
        return None
    givens(Text("As in the compression calculator", "Menurut kalkulator compression"), ("P_bare", bare.capacity, FORCE))
    for cause in bare.unmet:
        remark(_BARE_NOT_ALLOWED.fill(cause=cause))
    return bare.capacity


def _demand_values(found: Checked, capacity: float) -> dict[str, float | Term | None]:
    if found.interaction:
        heading(demand.CHECK)
        givens(_GREATER, ("u", found.ratio, UTILISATION))
        return {"ratio": found.ratio, **interaction_values(found.interaction)}
    if found.governing is not INSTABILITY:
        heading(demand.CHECK)
        demand.axial_ratio(found.values["Pr"], capacity)
    return {"ratio": found.ratio}


def _figures(column: Column, found: Checked) -> list[Figure]:
    if found.governing is INSTABILITY or not found.ratio:
        return [composite_drawing(column)]
    axial_only = Interaction(ratio=found.ratio, shares=(found.ratio, 0, 0), point=(0, found.ratio), boundary=TWO_LINES)
    return [composite_drawing(column), interaction_diagram(found.interaction or axial_only)]


def check_column(values: Values) -> Outcome:
    code, method, section = member.open_working(values), member.method_of(values), wall.design_section(values)
    state_dimensions(section)
    state_properties(section, "A", "Ix", "Iy", "rx", "ry", "Zx", "Zy")
    steel = member.steel_of(values)
    column = column_of(values, section, steel)._replace(lengths=member.lengths_of(values))
    actions = moments.actions_of(values)
    assume(_NOT_CHECKED)
    if code.composite.counts_on_anchors and column.section.casing and column.anchored:
        assume(_ANCHORED)

    bare = _bare_steel(values, column, steel)
    resistance = code.composite.resistance(column, method, bare)
    found = check_composite(code, method, column, resistance, actions)
    if (unchecked := code.composite.if_lightly_loaded) and found.interaction and 0.1 * resistance.Pn > actions.P:
        assume(unchecked)
    results = {**resistance.figures, **found.values}
    results |= {
        "capacity": resistance.capacity,
        "Pn": resistance.Pn,
        "capacity_steel": bare,
        "governing": found.governing,
    }
    if found.ratio or values.given(member.P):
        results |= _demand_values(found, resistance.capacity)
    of_the_steel = {field.name: values.readings[field.name].link for field in _OF_THE_STEEL if values.given(field)}
    return Outcome(
        values=results,
        unmet=found.unmet,
        figures=lambda: _figures(column, found),
        labels={"capacity": capacity_label(code, method)},
        handovers=[Handover(_OPEN_BARE, "compression", of_the_steel)],
    )


CALCULATOR = Calculator(
    name="composite",
    title=Text("Composite column", "Kolom komposit"),
    summary=Text(
        "An I shape encased in concrete, or a filled tube, box or pipe, under axial force and bending.",
        "Profil I terbungkus beton, atau tabung, boks, atau pipa terisi beton, dengan gaya aksial dan lentur.",
    ),
    inputs=[
        *(CODE, SECTION, *member.STEEL_INPUTS, wall.WALL, *CONCRETE_INPUTS, *BAR_INPUTS),
        *(*member.LENGTH_INPUTS, member.METHOD, member.P),
        *moments.MOMENT_INPUTS,
        CONFIRMED,
    ],
    outputs=[
        Output("capacity", Text("Available strength", "Kekuatan tersedia"), FORCE, headline=True),
        Output("capacity_steel", Text("Bare steel column", "Kolom baja tanpa beton"), FORCE, headline=True),
        demand.RATIO,
        demand.GOVERNING,
        *by_axis("capacity_M", Text("Moment capacity", "Kapasitas momen"), MOMENT),
        *INTERACTION_OUTPUTS,
        *by_axis("Mr", Text("Required moment", "Momen perlu"), MOMENT),
        *by_axis("B1", Text("Member amplifier", "Amplifikasi batang")),
        *by_axis("B2", Text("Sway amplifier", "Amplifikasi goyangan")),
        Output("Pn", strength.NOMINAL_STRENGTH, FORCE),
        Output("Pno", composite_axial.SQUASH_LOAD, FORCE),
        Output("Pe", composite_axial.EULER_LOAD, FORCE),
        Output("EIeff", composite_axial.STIFFNESS, RIGIDITY),
        Output("wall_class", Text("{name}, in compression", "{name}, dalam tekan").fill(name=WALL_CLASS)),
        Output("Fmy", modified_steel.MODIFIED_YIELD, STRESS),
        Output("Em", modified_steel.MODIFIED_MODULUS, STRESS),
        Output("rm", modified_steel.MODIFIED_RADIUS, SIZE),
        Output("slenderness", strength.SLENDERNESS),
        Output("lambda_c", Text("Slenderness parameter", "Parameter kelangsingan")),
        Output("omega", Text("Buckling factor, ω", "Faktor tekuk, ω")),
        Output("Fcr", strength.CRITICAL_STRESS, STRESS),
        Output("Mnc", Text("Approximate plastic moment about x", "Momen plastis pendekatan, sumbu x"), MOMENT),
        Output("Ec", CONCRETE_MODULUS, STRESS),
        Output("Ac", Text("Area of concrete", "Luas beton"), AREA),
        Output("steel_ratio", Text("Share of structural steel", "Rasio baja struktural")),
    ],
    function=check_column,
    example={
        "section": "WF 300x300x10x15",
        "grade": "BJ 37",
        "b": "500 mm",
        "h": "500 mm",
        "fc": "30 MPa",
        "bars": "4",
        "bar_diameter": "22 mm",
        "bar_cover": "61 mm",
        "Fyr": "420 MPa",
        "tie_diameter": "10 mm",
        "tie_spacing": "200 mm",
        "anchors": "yes",
        "L": "4 m",
        "P": "3500 kN",
        "frame": "braced",
        "Mx1": "100 kN·m",
        "Mx2": "200 kN·m",
    },
    doubts=(*STEEL, WALL, *LENGTHS, *FRAME_DOUBTS, *COMPOSITE_DOUBTS),
)
