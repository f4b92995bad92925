"""I3.3 and I3.4: the flexural strength of encased and filled members."""

from calc.codes.aisc360.composite import walls
from calc.codes.aisc360.composite.axial import concrete_factor
from calc.codes.aisc360.editions import Edition
from calc.codes.common.bending import BendingAxis
from calc.codes.common.composite.approximate_moment import design_moment, steel_moment
from calc.codes.common.composite.column import FLEXURE_ABOUT, NOMINAL_MOMENT, Column
from calc.codes.common.composite.plastic_moment import fully_plastic
from calc.codes.common.strength import Method
from calc.core.dimensions import MOMENT, SIZE, Moment, Ratio
from calc.core.formula import formula, variant
from calc.core.text import Text
from calc.core.working import Unconfirmed, citing, givens, heading
from calc.mechanics.stress_blocks import first_yield, parts_of

PHI_B = 0.90
OMEGA_B = 1.67
# AISC 360-05 has these for a plastic composite section that carries no axial force.
_BEAM_FACTORS_2005 = 0.85, 1.76

_ELASTIC_AXIS = Text(
    "Neutral axis with the concrete at 0.7 f′c, and the moments about it of the wall and concrete; bars not counted",
    "Sumbu netral saat beton mencapai 0,7 f′c, serta momen dinding dan beton terhadapnya; tulangan tidak dihitung",
)


@formula("My", Text("Moment at first yield", "Momen leleh pertama"))
def yield_moment(Ms: Moment, M_conc: Moment) -> Moment:
    return Ms + M_conc


buckling_moment = variant(yield_moment, "Mn", Text("Moment at local buckling", "Momen saat tekuk lokal"))


@formula("Mn", NOMINAL_MOMENT, ratio="lambda")
def noncompact_moment(Mp: Moment, My: Moment, ratio: Ratio, lambda_p: Ratio, lambda_r: Ratio) -> Moment:
    return Mp - (Mp - My) * ((ratio - lambda_p) / (lambda_r - lambda_p))


@formula("Mn / Omega_b", Text("Allowable moment", "Momen izin"))
def allowable_moment(Mn: Moment, Omega_b: Ratio) -> Moment:
    return Mn / Omega_b


def _elastic(column: Column, axis: BendingAxis, top_stress: float, *, spreads: bool) -> tuple[float, float]:
    Fy, _, fc, *_ = column.materials
    level, Ms, Mc = first_yield(parts_of(column.section, axis), Fy, top_stress, 0.7 * fc, spreads=spreads)
    givens(_ELASTIC_AXIS, ("hn", level, SIZE), ("Ms", Ms, MOMENT), ("M_conc", Mc, MOMENT))
    return Ms, Mc


def _filled(column: Column, axis: BendingAxis, edition: Edition) -> float:
    classified, (Fy, E, *_) = walls.in_flexure(column, axis, edition), column.materials
    citing(edition.as_in_compared("I3.4b"))
    # Only a flat flange can be slender: a web or a round wall that thin is not permitted.
    if classified[0].kind is walls.SLENDER:
        Fcr = walls.flat_buckling_stress(E, classified[0].ratio)
        return buckling_moment(*_elastic(column, axis, Fcr, spreads=False))
    Mp = fully_plastic(column, axis, concrete_factor(column))
    noncompact = [wall for wall in classified if wall.kind is walls.NONCOMPACT]
    if not noncompact:
        return Mp
    worst = max(noncompact, key=lambda wall: (wall.ratio - wall.lambda_p) / (wall.lambda_r - wall.lambda_p))
    return noncompact_moment(Mp, yield_moment(*_elastic(column, axis, Fy, spreads=True)), *worst[1:])


def available_moment(column: Column, axis: BendingAxis, P: float, edition: Edition, method: Method) -> float:
    section, (phi_b, Omega_b) = column.section, (PHI_B, OMEGA_B)
    clause = "I3.3" if section.casing else "I3.4"
    if not edition.has_composite_flexure_for_any_load:
        clause = Unconfirmed("I4" if P else "I3.3")
        if column.anchored and not P:
            phi_b, Omega_b = _BEAM_FACTORS_2005
    heading(FLEXURE_ABOUT.fill(axis=axis), clause)
    if not column.anchored:
        Mn = steel_moment(section.steel.Zx if axis == "x" else section.steel.Zy, column.materials.Fy)
    elif section.casing or not edition.classifies_filled_walls:
        Mn = fully_plastic(column, axis, concrete_factor(column))
    else:
        Mn = _filled(column, axis, edition)
    return design_moment(phi_b, Mn) if method == "lrfd" else allowable_moment(Mn, Omega_b)
