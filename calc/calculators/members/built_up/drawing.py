"""A built-up section with its ties, to scale."""

from math import sqrt

from calc.calculators.members.built_up.elevation import box
from calc.codes.common.built_up.ties import Ties
from calc.core.figures import Drawing, Point, Region
from calc.sections import Section
from calc.sections.built_up import BuiltUp, touching_distance
from calc.sections.drawing import section_drawing
from calc.sections.polygon import bounds


def _plates(shape: BuiltUp, ties: Ties) -> list[list[Point]]:
    _, bottom, right, top = bounds(shape.outline())
    if ties.kind != "fillers":
        x, y, t = max(shape.h, ties.span or 0) / 2, shape.hy / 2, ties.thickness
        sides = [box(right, -y, right + t, y), box(-right - t, -y, -right, y)] if y else []
        return [box(-x, top, x, top + t), box(-x, bottom - t, x, bottom), *sides]
    half_gap = (shape.h - touching_distance(shape.part, shape.arrangement)) / 2
    if shape.arrangement != "star":
        return [box(-half_gap, bottom, half_gap, top)]
    half_gap, reach = half_gap / sqrt(2), top * sqrt(2)
    crossing = box(-half_gap, -reach, half_gap, reach), box(-reach, -half_gap, reach, half_gap)
    return [[((x - y) / sqrt(2), (x + y) / sqrt(2)) for x, y in plate] for plate in crossing]


def tied_section(section: Section, shape: BuiltUp, ties: Ties) -> Drawing:
    drawing = section_drawing(section)
    plates = [Region([plate], "highlight") for plate in _plates(shape, ties)]
    return drawing._replace(regions=[*drawing.regions, *plates])
