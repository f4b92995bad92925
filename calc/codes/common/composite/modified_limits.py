"""What LRFD 1993 and SNI 2002 ask of a column before it counts as composite."""

from math import sqrt
from typing import NamedTuple

from calc.codes.common.composite import detailing
from calc.codes.common.composite.column import Areas, Column
from calc.core.dimensions import Size, Stress
from calc.core.errors import NotCovered
from calc.core.formula import formula
from calc.core.text import Text
from calc.core.working import heading
from calc.sections import Box, Pipe, Tube

_LEAST_STEEL = 0.04
_LEAST_WALL = Text("Least wall thickness", "Tebal dinding minimum")
_TOO_THIN = Text(
    "{broken} This code has no rule for a thinner filled wall.",
    "{broken} Peraturan ini tidak mengatur dinding terisi beton yang lebih tipis.",
)

wall_limit = detailing.least_size(Text("Wall thickness", "Tebal dinding"), "t", "t_min")


class Limits(NamedTuple):
    """`area_per_spacing` is the least area of a bar or tie for each mm of its spacing."""

    cover: float
    area_per_spacing: float
    clause: str


@formula("t_min", _LEAST_WALL)
def least_flat_wall(b: Size, Fy: Stress, E: Stress) -> Size:
    return b * sqrt(Fy / (3 * E))


@formula("t_min", _LEAST_WALL)
def least_round_wall(D: Size, Fy: Stress, E: Stress) -> Size:
    return D * sqrt(Fy / (8 * E))


@formula("s_max", detailing.WIDEST_TIE_SPACING)
def widest_tie_spacing(b: Size, h: Size) -> Size:
    return 2 * min(b, h) / 3


def _require_walls(column: Column) -> None:
    shape, (Fy, E, *_) = column.section.steel.shape, column.materials
    if isinstance(shape, Pipe):
        broken = wall_limit(shape.t, least_round_wall(shape.D, Fy, E))
    elif isinstance(shape, Tube):
        broken = wall_limit(shape.t, least_flat_wall(max(shape.b, shape.d), Fy, E))
    else:
        assert isinstance(shape, Box)
        width, t = max((shape.b, shape.tf), (shape.d, shape.tw), key=lambda face: face[0] / face[1])
        broken = wall_limit(t, least_flat_wall(width, Fy, E))
    if broken:
        raise NotCovered(_TOO_THIN.fill(broken=broken[0]), "section")


def unmet(column: Column, areas: Areas, limits: Limits) -> list[Text]:
    heading(detailing.DETAILING, limits.clause)
    detailing.require_steel_share(areas, _LEAST_STEEL)
    section, ties = column.section, column.ties
    if not section.casing:
        _require_walls(column)
        return []
    found = detailing.bars_provided(column) + detailing.cover(column, limits.cover)
    if section.bars.number:
        least = detailing.area_for_spacing(limits.area_per_spacing, section.widest_bar_spacing)
        found += detailing.bar_area_limit(section.bars.area, least)
    detailing.assume_missing_ties(column)
    if ties.spacing:
        found += detailing.spacing_limit(ties.spacing, widest_tie_spacing(*section.casing))
    if ties.spacing and ties.area:
        found += detailing.tie_area_limit(ties.area, detailing.area_for_spacing(limits.area_per_spacing, ties.spacing))
    return found
