"""`built-up`: a column of two or four sections, joined by fillers, battens, lacing or cover plates."""

from calc.calculators.declaration import Calculator, Values
from calc.calculators.doubts.confirmed import CONFIRMED
from calc.calculators.doubts.lengths import BRACES, LENGTHS
from calc.calculators.doubts.section import STEEL
from calc.calculators.inputs import member
from calc.calculators.members.built_up import inputs
from calc.calculators.members.built_up.doubts import TIE_DOUBTS
from calc.calculators.members.built_up.drawing import tied_section
from calc.calculators.members.built_up.elevation import covered_elevation, elevation
from calc.calculators.members.compression import AXIAL_ONLY, STRENGTH_OUTPUTS, capacity_label, strength_values
from calc.calculators.members.section import state_dimensions, state_properties
from calc.calculators.outputs import demand
from calc.checks.built_up.member import built_up_strength
from calc.codes.common.built_up.modified_slenderness import GREATEST_SPACING
from calc.core.dimensions import AREA, FORCE, LENGTH, MASS_PER_LENGTH, SIZE, Quantity
from calc.core.figures import Figure
from calc.core.formula import variant
from calc.core.result import Outcome, Output
from calc.core.text import Text
from calc.core.working import assume, unrecorded, warn
from calc.sections import properties

_TIES_LIMIT = Text(
    "The ties allow a load of only {load}, less than the member's own capacity: {mode}.",
    "Pengikat hanya mengizinkan beban {load}, lebih kecil daripada kapasitas batangnya: {mode}.",
)

ratio_by_ties = variant(demand.axial_ratio, "P / P_ties", Pc="P_ties")


def check_built_up(values: Values) -> Outcome:
    code, method, part = member.open_working(values), member.method_of(values), values[inputs.PART]
    shape, P = inputs.shape_of(values), values.get(member.P)
    length = max(values[member.LX], values[member.LY], values[member.LZ], values.get(member.L) or 0.0)
    ties = inputs.ties_of(values, shape, length)
    state_dimensions(part)
    state_properties(part, "A", "Ix", "Iy", "rz")
    steel, lengths = member.steel_of(values), member.lengths_of(values)
    assume(AXIAL_ONLY)

    found = built_up_strength(code, shape, steel, lengths, length, ties, method, P, member.braces_of(values))
    tie_mode = found.tie_mode if found.tie_capacity < found.member.capacity else None
    if tie_mode:
        warn(_TIES_LIMIT.fill(load=Quantity(found.tie_capacity, FORCE, 3, rounds_down=True), mode=tie_mode))
        ratio = demand.checked(P, found.tie_capacity, ratio_by_ties)
    else:
        ratio = demand.checked(P, found.member.capacity)

    with unrecorded():
        section = shape.section(f"{shape.parts} × {part.name}")
    results = strength_values(found.member, ratio) | {
        name: getattr(section, name) for name in ("A", "rx", "ry", "mass")
    }
    results["spacing"] = shape.h
    if tie_mode:
        results |= {"governing": tie_mode, "capacity_ties": found.tie_capacity}
    if panels := found.panels:
        results |= {"a": panels.a, "a_max": panels.a_max, "panels_min": panels.least}

    def figures() -> list[Figure]:
        side = elevation(shape, ties, panels.step, length) if panels else covered_elevation(shape, ties)
        return [tied_section(section, shape, ties), side]

    return Outcome(
        values=results, unmet=found.member.unmet, figures=figures, labels={"capacity": capacity_label(code, method)}
    )


CALCULATOR = Calculator(
    name="built-up",
    title=Text("Built-up column", "Kolom tersusun"),
    summary=Text(
        "A column of two or four sections, with the spacing and strength of its fillers, battens or lacing.",
        "Kolom dari dua atau empat profil, beserta jarak dan kekuatan pelat pengisi, pelat kopel, atau diagonalnya.",
    ),
    inputs=[
        member.CODE,
        *inputs.INPUTS,
        *member.STEEL_INPUTS,
        *member.BRACED_LENGTH_INPUTS,
        member.METHOD,
        member.P,
        CONFIRMED,
    ],
    outputs=[
        STRENGTH_OUTPUTS[0],
        Output("capacity_ties", Text("Limited by the ties to", "Dibatasi pengikat menjadi"), FORCE, headline=True),
        *STRENGTH_OUTPUTS[1:],
        Output("a", Text("Spacing of the ties along one part", "Jarak pengikat sepanjang satu profil"), LENGTH),
        Output("a_max", GREATEST_SPACING, LENGTH),
        Output("panels_min", Text("Least number of panels", "Jumlah medan paling sedikit")),
        Output("spacing", Text("Between the centroids", "Jarak antara titik berat"), SIZE),
        Output("A", properties.AREA_TITLE, AREA),
        Output("rx", properties.RX_TITLE, SIZE),
        Output("ry", properties.RY_TITLE, SIZE),
        Output("mass", Text("Mass, without the ties", "Massa, tanpa pengikat"), MASS_PER_LENGTH),
    ],
    function=check_built_up,
    example={
        "section": "L 100x100x10",
        "arrangement": "back-to-back",
        "ties": "fillers",
        "gap": "10 mm",
        "connectors": "welded",
        "panels": "3",
        "grade": "BJ 37",
        "L": "3 m",
        "P": "400 kN",
    },
    doubts=(*STEEL, *LENGTHS, *BRACES, *TIE_DOUBTS),
)
