"""`shear`: a section under shear along either axis, to any of the codes."""

from dataclasses import replace

from calc.calculators.declaration import Calculator, Choice, Number, Values
from calc.calculators.doubts.confirmed import CONFIRMED
from calc.calculators.doubts.section import STEEL, WALL
from calc.calculators.inputs import member, wall
from calc.calculators.members.section import state_dimensions
from calc.calculators.members.shear.curve import shear_figures
from calc.calculators.outputs import demand
from calc.codes.common import shear
from calc.codes.common.bending import BendingAxis
from calc.codes.shear import shear_strength, takes_stiffeners
from calc.core.dimensions import FORCE, LENGTH, SIZE, STRESS
from calc.core.formula import variant
from calc.core.result import Outcome, Output
from calc.core.text import Term, Text
from calc.core.working import assume
from calc.sections import Pipe, Section

_SHEAR_ONLY = Text(
    "The force acts through the shear centre. Torsion, shear combined with bending, concentrated loads on the web "
    "and connections are not checked.",
    "Gaya bekerja melalui pusat geser. Torsi, interaksi geser dengan lentur, beban terpusat pada badan, "
    "dan sambungan tidak diperiksa.",
)


def axis_of(values: Values) -> BendingAxis:
    return "x" if values[AXIS] == "x" else "y"


AXIS = Choice(
    "axis",
    Text("Axis of bending", "Sumbu lentur"),
    [Term("x", Text("About x", "Sumbu x")), Term("y", Text("About y", "Sumbu y"))],
    default="x",
    help=Text(
        "With bending about x an I shape is loaded along its web; about y, along its flanges.",
        "Pada lentur terhadap sumbu x profil I dibebani searah badannya; terhadap sumbu y, searah sayapnya.",
    ),
)
V = Number(
    "V",
    Text("Shear", "Gaya geser"),
    FORCE,
    least=-1e9,
    greatest=1e9,
    help=Text(
        "Its sign does not matter. Leave it out to get the strength alone.",
        "Tandanya tidak berpengaruh. Kosongkan untuk menghitung kekuatannya saja.",
    ),
    hint=member.load_level,
)
STIFFENER_SPACING = Number(
    "a",
    Text("Stiffener spacing", "Jarak pengaku"),
    SIZE,
    least=50,
    greatest=200_000,
    help=Text(
        "The clear distance between transverse stiffeners. Leave it out if there are none.",
        "Jarak bersih antara pengaku transversal. Kosongkan jika tidak ada pengaku.",
    ),
    applies=lambda values: takes_stiffeners(member.code_of(values), values[member.SECTION], axis_of(values)),
)
LV = replace(
    STIFFENER_SPACING,
    name="Lv",
    label=Text("Shear length", "Panjang geser"),
    dimension=LENGTH,
    help=Text(
        "For a thin pipe: from the greatest shear to zero shear. The pipe is taken as long unless it is given.",
        "Untuk pipa tipis: jarak dari geser terbesar ke geser nol. Jika tidak diisi, pipa dianggap panjang.",
    ),
    advanced=True,
    applies=lambda values: isinstance(values[member.SECTION].shape, Pipe) and member.code_of(values).shear.takes_Lv,
)

shear_ratio = variant(demand.axial_ratio, "V / Vc", P="V", Pc="Vc")


def check_shear(values: Values) -> Outcome:
    code, method, section = member.open_working(values), member.method_of(values), wall.design_section(values)
    state_dimensions(section)
    steel, axis = member.steel_of(values), axis_of(values)
    assume(_SHEAR_ONLY)
    spacing, Lv = values.get(STIFFENER_SPACING), values.get(LV)
    found = shear_strength(code, section, steel, axis, method, spacing, Lv)
    force = abs(values[V]) if values.given(V) else None

    def capacity_of(trial: Section) -> float:
        return shear_strength(code, trial, steel, axis, method, spacing, Lv).capacity

    ratio = demand.checked(force, found.capacity, shear_ratio)
    return Outcome(
        values={"capacity": found.capacity, "ratio": ratio, "governing": found.mode, "Vn": found.Vn, "Fv": found.Fv},
        unmet=found.unmet,
        figures=lambda: shear_figures(section, axis, capacity_of, force),
        labels={"capacity": shear.DESIGN_SHEAR if method == "lrfd" else shear.ALLOWABLE_SHEAR},
    )


CALCULATOR = Calculator(
    name="shear",
    title=Text("Member in shear", "Komponen struktur dengan gaya geser"),
    summary=Text(
        "The shear strength of a section along either axis, and its ratio under a load: yielding and shear buckling.",
        "Kekuatan geser penampang pada kedua sumbu dan rasionya terhadap beban: leleh dan tekuk geser.",
    ),
    inputs=[
        member.CODE,
        member.SECTION,
        *member.STEEL_INPUTS,
        wall.WALL,
        AXIS,
        STIFFENER_SPACING,
        LV,
        member.METHOD,
        V,
        CONFIRMED,
    ],
    outputs=[
        Output("capacity", Text("Available shear strength", "Kekuatan geser tersedia"), FORCE, headline=True),
        demand.RATIO,
        demand.GOVERNING,
        Output("Vn", shear.NOMINAL_SHEAR, FORCE),
        Output("Fv", shear.ALLOWABLE_SHEAR_STRESS, STRESS),
    ],
    function=check_shear,
    example={"section": "WF 400x200x8x13", "grade": "BJ 37", "V": "300 kN"},
    doubts=(*STEEL, WALL),
)
