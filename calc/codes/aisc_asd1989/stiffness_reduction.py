"""τ under ASD 1989: the axial stress over the Euler stress of the column that it would just exhaust."""

from calc.codes.aisc_asd1989 import compression
from calc.codes.aisc_asd1989.standard import STANDARD
from calc.codes.common.stiffness_reduction import ELASTIC, ON_THE_CURVE, REDUCTION, STATE, YIELDING, require_reserve
from calc.codes.common.strength import Method
from calc.core.dimensions import RATIO, Area, Force, Ratio, Stress
from calc.core.formula import condition, formula, variant
from calc.core.text import Text
from calc.core.working import Standard, givens, heading, under, unrecorded
from calc.mechanics.bisection import last_true
from calc.mechanics.column import Steel

_AS_QUOTED = Standard("AISC ASD 1989 (Maryanto & Siwaraman)", STANDARD.notation)


@formula("fa", Text("Axial stress", "Tegangan aksial"))
def axial_stress(P: Force, Ag: Area) -> Stress:
    return P / Ag


@condition(STATE, ELASTIC, YIELDING)
def below_allowable_at_transition(fa: Stress, Fy: Stress) -> bool:
    return fa <= 6 * Fy / 23


euler_allowable_stress = variant(
    compression.elastic_stress,
    "F′_e",
    Text("Euler stress over its safety factor", "Tegangan Euler dibagi faktor keamanan"),
)


@formula("tau", REDUCTION, Fe="F′_e")
def allowable_stress_reduction(fa: Stress, Fe: Stress) -> Ratio:
    return fa / Fe


def stiffness_reduction(_: Method, P: float, Ag: float, steel: Steel) -> float:
    under(_AS_QUOTED)
    heading(REDUCTION, "Table A")
    fa = axial_stress(P, Ag)
    # The margin keeps a stress that rounds to the limit from meeting a slenderness of zero.
    require_reserve(fa / (0.6 * steel.Fy) + 1e-9)
    if below_allowable_at_transition(fa, steel.Fy):
        return 1.0
    with unrecorded():
        Cc = compression.transition_slenderness(steel.E, steel.Fy)
        slenderness = last_true(lambda trial: compression.allowable_stress(trial, steel) > fa, 0, Cc)
    givens(ON_THE_CURVE, ("Lc / r", slenderness, RATIO))
    return allowable_stress_reduction(fa, euler_allowable_stress(steel.E, slenderness))
