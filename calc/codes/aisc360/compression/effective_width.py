"""E7 from 2016: slender elements lose width at the member's critical stress."""

from math import sqrt

from calc.codes.aisc360.compression import round_wall
from calc.codes.aisc360.editions import Edition
from calc.codes.aisc360.plate_limits import slender_limit
from calc.codes.common.plates import (
    EFFECTIVE_WIDTH,
    FULL_WIDTH_LIMIT,
    is_fully_effective,
    is_slender,
    lost_area,
    plate_heading,
    plate_ratio,
)
from calc.core.dimensions import Ratio, Size, Stress
from calc.core.formula import formula
from calc.core.text import Text
from calc.core.working import citing
from calc.mechanics.column import Steel
from calc.sections import PlateKind, Section

# Table E7.1: c1 and c2.
_IMPERFECTION_FACTORS = {
    PlateKind.WEB: (0.18, 1.31),
    PlateKind.ROLLED_FLANGE: (0.22, 1.49),
    PlateKind.WELDED_FLANGE: (0.22, 1.49),
    PlateKind.ANGLE_LEG: (0.22, 1.49),
    PlateKind.TEE_STEM: (0.22, 1.49),
    PlateKind.TUBE_WALL: (0.20, 1.38),
    PlateKind.BOX_WALL: (0.18, 1.31),
}


@formula("lambda_lim", FULL_WIDTH_LIMIT, "E7.1")
def full_width_limit(lambda_r: Ratio, Fy: Stress, Fcr: Stress) -> Ratio:
    return lambda_r * sqrt(Fy / Fcr)


@formula("Fel", Text("Elastic local buckling stress", "Tegangan tekuk lokal elastis"), "E7-5", ratio="lambda")
def elastic_local_stress(c2: Ratio, lambda_r: Ratio, ratio: Ratio, Fy: Stress) -> Stress:
    return (c2 * lambda_r / ratio) ** 2 * Fy


@formula("be", EFFECTIVE_WIDTH, "E7-3")
def effective_width(b: Size, c1: Ratio, Fel: Stress, Fcr: Stress) -> Size:
    # Just past the limit the rounded c2 gives a little more than b.
    return min(b * (1 - c1 * sqrt(Fel / Fcr)) * sqrt(Fel / Fcr), b)


def lost_areas(section: Section, steel: Steel, Fcr: float, edition: Edition) -> list[float]:
    losses = []
    for plate in section.plates:
        plate_heading(plate, edition.limits_table)
        ratio = plate_ratio(plate, plate.b)
        if plate.kind is PlateKind.PIPE_WALL:
            factor = round_wall.wall_factor(ratio, steel)
            return [round_wall.lost_area(factor, section.A)] if factor < 1 else []
        lambda_r = slender_limit(plate, steel, edition)
        if not is_slender(ratio, lambda_r):
            continue
        citing("E7.1")
        if not is_fully_effective(ratio, full_width_limit(lambda_r, steel.Fy, Fcr)):
            c1, c2 = _IMPERFECTION_FACTORS[plate.kind]
            be = effective_width(plate.b, c1, elastic_local_stress(c2, lambda_r, ratio, steel.Fy), Fcr)
            if be < plate.b:
                losses.append(lost_area(plate.copies, plate.b, be, plate.t))
    return losses
