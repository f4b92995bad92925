"""Table 7.5-1: the width-to-thickness ratio above which an element in compression is slender. fy is in MPa."""

from collections.abc import Callable
from math import sqrt

from calc.codes.common.plates import SLENDER_LIMIT, is_slender, plate_heading, web_restraint_1993, width_ratio
from calc.core.dimensions import Mpa, Ratio
from calc.core.formula import formula, variant
from calc.core.working import Unconfirmed
from calc.sections import Plate, PlateKind, Section

TABLE = "Table 7.5-1"


def _limit(coefficient: float, clause: str = TABLE) -> Callable[[float], float]:
    @formula("lambda_r", SLENDER_LIMIT, clause)
    def limit(Fy: Mpa) -> Ratio:
        return coefficient / sqrt(Fy)

    return limit


rolled_flange_limit = _limit(250)
web_limit = _limit(665)
angle_leg_limit = _limit(200, Unconfirmed(TABLE))
tee_stem_limit = _limit(335, Unconfirmed(TABLE))
wall_limit = _limit(625, Unconfirmed(TABLE))
web_restraint = variant(web_restraint_1993, "ke", None, Unconfirmed(TABLE))


@formula("lambda_r", SLENDER_LIMIT, Unconfirmed(TABLE))
def welded_flange_limit(Fy: Mpa, ke: Ratio) -> Ratio:
    return 290 / sqrt(Fy / ke)


@formula("lambda_r", SLENDER_LIMIT, Unconfirmed(TABLE))
def pipe_limit(Fy: Mpa) -> Ratio:
    return 22_000 / Fy


_LIMITS: dict[PlateKind, Callable[[float], float]] = {
    PlateKind.ROLLED_FLANGE: rolled_flange_limit,
    PlateKind.WEB: web_limit,
    PlateKind.ANGLE_LEG: angle_leg_limit,
    PlateKind.TEE_STEM: tee_stem_limit,
    PlateKind.TUBE_WALL: wall_limit,
    PlateKind.BOX_WALL: wall_limit,
    PlateKind.PIPE_WALL: pipe_limit,
}


def slender_limit(plate: Plate, Fy: float) -> float:
    if plate.kind is PlateKind.WELDED_FLANGE:
        return welded_flange_limit(Fy, web_restraint(plate.web_ratio))
    return _LIMITS[plate.kind](Fy)


def has_slender_element(section: Section, Fy: float) -> bool:
    slender = False
    for plate in section.plates:
        plate_heading(plate, TABLE)
        slender |= is_slender(width_ratio(plate.b, plate.t), slender_limit(plate, Fy))
    return slender


@formula("lambda_r", SLENDER_LIMIT)
def cover_plate_limit(Fy: Mpa) -> Ratio:
    return 830 / sqrt(Fy)
