"""Table B4.1a: the width-to-thickness ratio above which an element in axial compression is slender."""

from collections.abc import Callable
from math import sqrt

from calc.codes.aisc360.editions import Edition
from calc.codes.common.plates import SLENDER_LIMIT, WEB_RESTRAINT
from calc.core.dimensions import Ratio, Stress
from calc.core.formula import formula
from calc.core.working import Unconfirmed, citing
from calc.mechanics.column import Steel
from calc.sections import Plate, PlateKind


def _limit(coefficient: float) -> Callable[[float, float], float]:
    @formula("lambda_r", SLENDER_LIMIT)
    def limit(E: Stress, Fy: Stress) -> Ratio:
        return coefficient * sqrt(E / Fy)

    return limit


rolled_flange_limit = _limit(0.56)
web_limit = _limit(1.49)
angle_leg_limit = _limit(0.45)
tee_stem_limit = _limit(0.75)
tube_wall_limit = _limit(1.40)


@formula("lambda_r", SLENDER_LIMIT)
def pipe_limit(E: Stress, Fy: Stress) -> Ratio:
    return 0.11 * E / Fy


@formula("kc", WEB_RESTRAINT, web_ratio="h / tw")
def web_restraint(web_ratio: Ratio) -> Ratio:
    return min(max(4 / sqrt(web_ratio), 0.35), 0.76)


@formula("lambda_r", SLENDER_LIMIT)
def welded_flange_limit(E: Stress, Fy: Stress, kc: Ratio) -> Ratio:
    return 0.64 * sqrt(kc * E / Fy)


_LIMITS = {
    PlateKind.ROLLED_FLANGE: rolled_flange_limit,
    PlateKind.WEB: web_limit,
    PlateKind.ANGLE_LEG: angle_leg_limit,
    PlateKind.TEE_STEM: tee_stem_limit,
    PlateKind.TUBE_WALL: tube_wall_limit,
}


def slender_limit(plate: Plate, steel: Steel, edition: Edition) -> float:
    if plate.kind is PlateKind.BOX_WALL:
        if not edition.was_compared:
            citing(Unconfirmed(edition.limits_table))
        return (web_limit if edition.tells_box_from_tube else tube_wall_limit)(steel.E, steel.Fy)
    if plate.kind is PlateKind.WELDED_FLANGE:
        return welded_flange_limit(steel.E, steel.Fy, web_restraint(plate.web_ratio))
    return _LIMITS[plate.kind](steel.E, steel.Fy)
