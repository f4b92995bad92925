"""E7.2: the wall of a pipe. Its one factor reduces the yield stress up to 2010, and the area from 2016."""

from calc.codes.aisc360.plate_limits import pipe_limit
from calc.codes.common.plates import is_slender
from calc.codes.common.round_wall import GREATEST_RATIO, WALL_FACTOR, require_covered
from calc.core.dimensions import Area, Ratio, Stress
from calc.core.formula import formula
from calc.core.text import Text
from calc.core.working import citing
from calc.mechanics.column import Steel


@formula("lambda_max", GREATEST_RATIO)
def greatest_ratio(E: Stress, Fy: Stress) -> Ratio:
    return 0.45 * E / Fy


@formula("Qa", WALL_FACTOR, ratio="lambda")
def slender_wall_factor(E: Stress, Fy: Stress, ratio: Ratio) -> Ratio:
    # Just past the limit the equation gives a little more than 1.
    return min(0.038 * E / (Fy * ratio) + 2 / 3, 1)


@formula("ΔA", Text("Area lost", "Luas yang hilang"))
def lost_area(Qa: Ratio, Ag: Area) -> Area:
    return (1 - Qa) * Ag


def wall_factor(ratio: float, steel: Steel) -> float:
    if not is_slender(ratio, pipe_limit(steel.E, steel.Fy)):
        return 1.0
    citing("E7.2")
    require_covered(ratio, greatest_ratio(steel.E, steel.Fy))
    return slender_wall_factor(steel.E, steel.Fy, ratio)
