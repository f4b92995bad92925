"""`compression`: a column under axial load, to any of the codes."""

from dataclasses import dataclass

from calc.calculators.declaration import Calculator, Switch, Values
from calc.calculators.doubts.confirmed import CONFIRMED
from calc.calculators.doubts.lengths import BRACES, LENGTHS
from calc.calculators.doubts.section import LEG, STEEL, WALL
from calc.calculators.inputs import member, single_angle, wall
from calc.calculators.members.section import state_for_buckling
from calc.calculators.outputs import demand
from calc.calculators.outputs.column_curve import column_curve
from calc.calculators.outputs.select_handover import offering_selection
from calc.checks.column import Column, slenderness_of
from calc.codes.common import strength
from calc.codes.common.strength import Method, Strength
from calc.codes.registry import Code
from calc.core.dimensions import AREA, FORCE, STRESS
from calc.core.errors import NotCovered
from calc.core.result import Outcome, Output
from calc.core.text import Term, Text
from calc.core.working import assume
from calc.mechanics.column import Slenderness, Steel
from calc.sections import Section

AXIAL_ONLY = Text(
    "The load acts at the centroid. Bending, shear, connections and holes are not checked.",
    "Beban bekerja di titik berat. Lentur, geser, sambungan, dan lubang tidak diperiksa.",
)
NOT_CHECKED = Text("The connections and any holes are not checked.", "Sambungan dan lubang tidak diperiksa.")
_SECONDARY_NEEDS_K = Text(
    "The increase for secondary members is for K = 1 only.",
    "Kenaikan untuk komponen sekunder hanya berlaku untuk K = 1.",
)

SECONDARY = Switch(
    "secondary",
    Text("Secondary member", "Komponen sekunder"),
    help=Text(
        "ASD 1989 only: the increase that earlier editions gave to bracing with L/r above 120.",
        "Hanya ASD 1989: kenaikan yang diberikan edisi sebelumnya untuk breis dengan L/r di atas 120.",
    ),
    advanced=True,
    applies=lambda values: bool(member.code_of(values).secondary_member),
)

STRENGTH_OUTPUTS = (
    Output("capacity", Text("Available strength", "Kekuatan tersedia"), FORCE, headline=True),
    demand.RATIO,
    demand.GOVERNING,
    Output("slenderness", strength.SLENDERNESS),
    Output("Pn", strength.NOMINAL_STRENGTH, FORCE),
    Output("Fcr", strength.CRITICAL_STRESS, STRESS),
    Output("Fe", Text("Elastic buckling stress", "Tegangan tekuk elastis"), STRESS),
    Output("Fa", strength.ALLOWABLE_STRESS, STRESS),
    Output("omega", Text("Buckling factor, ω", "Faktor tekuk, ω")),
    Output("Q", Text("Reduction for slender elements, Q", "Reduksi elemen langsing, Q")),
    Output("Ae", Text("Effective area", "Luas efektif"), AREA),
)


def strength_values(found: Strength, ratio: float | None) -> dict[str, float | Term | None]:
    values = {output.name: getattr(found, output.name, None) for output in STRENGTH_OUTPUTS}
    return values | {"ratio": ratio}


def capacity_label(code: Code, method: Method) -> Text:
    if method == "lrfd":
        return strength.DESIGN_STRENGTH
    return strength.ALLOWABLE_LOAD if code.is_in_stresses else Text("Allowable strength", "Kekuatan izin")


@dataclass(frozen=True)
class _Column:
    """All but the slenderness. Equal columns compare equal, which a closure would not."""

    code: Code
    method: Method
    section: Section
    steel: Steel
    is_secondary: bool

    def __call__(self, slenderness: Slenderness) -> Strength:
        main = self.code.strength_at(self.section, self.steel, slenderness, self.method)
        increased = self.is_secondary and self.code.secondary_member
        return increased(main, self.section) if increased else main


def column_of(values: Values, section: Section) -> Column:
    """`section` has its design wall."""
    single_angle.require_no_factor(values)
    code, steel, lengths = member.code_of(values), member.steel_of(values), member.lengths_of(values)
    leg, truss = single_angle.as_stated(values)
    return Column(code, section, steel, lengths, braces=member.braces_of(values), connected_leg=leg, truss=truss)


def check_column(values: Values) -> Outcome:
    code, method, section = member.open_working(values), member.method_of(values), wall.design_section(values)
    secondary = values[SECONDARY] == "yes"
    if secondary and (values[member.KX], values[member.KY]) != (1, 1):
        raise NotCovered(_SECONDARY_NEEDS_K, SECONDARY.name)
    state_for_buckling(section)
    column = column_of(values, section)
    slenderness = slenderness_of(column)
    assume(NOT_CHECKED if slenderness.effective else AXIAL_ONLY)

    strength_at = _Column(code=code, method=method, section=section, steel=column.steel, is_secondary=secondary)
    found = strength_at(slenderness)
    P = values.get(member.P)
    return Outcome(
        values=strength_values(found, demand.checked(P, found.capacity)),
        unmet=found.unmet,
        figures=lambda: [column_curve(strength_at, slenderness, found, P)],
        labels={"capacity": capacity_label(code, method)},
    )


CALCULATOR = Calculator(
    name="compression",
    title=Text("Column in axial compression", "Kolom dengan gaya tekan aksial"),
    summary=Text(
        "The compressive strength of a column, and its ratio under a load: overall and local buckling.",
        "Kekuatan tekan kolom dan rasionya terhadap beban: tekuk global dan tekuk lokal.",
    ),
    inputs=[
        member.CODE,
        member.SECTION,
        *member.STEEL_INPUTS,
        wall.WALL,
        single_angle.CONNECTED_LEG,
        single_angle.TRUSS,
        *member.BRACED_LENGTH_INPUTS,
        member.METHOD,
        member.P,
        SECONDARY,
        CONFIRMED,
    ],
    outputs=STRENGTH_OUTPUTS,
    function=offering_selection(check_column),
    example={"section": "WF 300x300x10x15", "grade": "BJ 37", "L": "4 m", "P": "1500 kN"},
    doubts=(*STEEL, WALL, *LENGTHS, *BRACES, LEG),
)
