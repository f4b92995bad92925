"""A composite section drawn to scale."""

from calc.codes.common.composite.column import Column
from calc.core.figures import Drawing, Line, Measure, Region
from calc.core.text import Text, verbatim
from calc.sections.composite import Composite, bar_diameter
from calc.sections.hollow import rectangle
from calc.sections.polygon import bounds

_ENCASED = Text("{name} encased in concrete, to scale", "{name} terbungkus beton, berskala")
_FILLED = Text("{name} filled with concrete, to scale", "{name} terisi beton, berskala")


def _tie(section: Composite, diameter: float) -> Region:
    width, depth = (size - 2 * section.bars.cover + section.bars.diameter for size in section.concrete_size)
    bend = section.bars.diameter / 2
    outside = rectangle(depth + 2 * diameter, width + 2 * diameter, bend + diameter)
    return Region([outside, rectangle(depth, width, bend)], "tie")


def _measures(section: Composite) -> list[Measure]:
    if not section.casing:
        return list(section.steel.shape.measures())
    x, y = (size / 2 for size in section.casing)
    measures = [Measure("h", (-x, -y), (-x, y), "left"), Measure("b", (-x, y), (x, y), "top")]
    if section.bars.number:
        measures.append(Measure("cr", section.bar_centres[0], (x, section.bar_centres[0][1]), "bottom"))
    return measures


def composite_drawing(column: Column) -> Drawing:
    section = column.section
    regions = [Region(section.concrete_rings, "concrete"), Region(section.steel_rings)]
    if section.bars.number:
        if column.ties.area and not section.is_round:
            regions.append(_tie(section, bar_diameter(column.ties.area)))
        regions.append(Region(section.bar_rings, "highlight"))
    _, _, right, top = bounds([*section.concrete_outline, *section.steel_rings])
    x, y = (side + 0.12 * max(right, top) for side in (right, top))
    axes = [Line([(-x, 0), (x, 0)], label=verbatim("x")), Line([(0, -y), (0, y)], label=verbatim("y"))]
    title = (_ENCASED if section.casing else _FILLED).fill(name=section.steel.name)
    return Drawing(title, regions, axes, _measures(section))
