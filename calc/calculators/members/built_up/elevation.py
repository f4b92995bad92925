"""A built-up member seen from the side, lying down, to scale."""

from math import ceil, cos, pi, sin

from calc.codes.common.built_up.ties import Ties
from calc.core.figures import Drawing, Line, Measure, Point, Region
from calc.core.text import Text
from calc.sections.built_up import BuiltUp
from calc.sections.polygon import bounds

_MOST_PANELS = {"fillers": 2, "battens": 3, "single-lacing": 6, "double-lacing": 4}

_TITLE = Text("Elevation, to scale", "Tampak samping, berskala")
_PART_TITLE = Text("Elevation of the first panels, to scale", "Tampak samping beberapa medan pertama, berskala")
_COVERED_TITLE = Text("Elevation; the holes are only an example", "Tampak samping; lubangnya hanya contoh")


def box(left: float, bottom: float, right: float, top: float) -> list[Point]:
    return [(left, bottom), (right, bottom), (right, top), (left, top)]


def _lacing(ties: Ties, step: float, panels: int, reach: float) -> list[Line]:
    bars = [[(0.0, -reach), (0.0, reach)]] if ties.posts else []
    for panel in range(panels):
        start, end = panel * step, (panel + 1) * step
        side = reach if panel % ties.steps_between_nodes == 0 else -reach
        bars.append([(start, -side), (end, side)])
        if ties.kind == "double-lacing":
            bars.append([(start, side), (end, -side)])
        if ties.posts:
            bars.append([(end, -reach), (end, reach)])
    return [Line(bar, "highlight") for bar in bars]


def _chords(shape: BuiltUp, end: float) -> list[Region]:
    inner, _, outer, _ = bounds(shape.outline()[:1])
    return [Region([box(0, side * inner, end, side * outer)]) for side in (1, -1)]


def covered_elevation(shape: BuiltUp, ties: Ties) -> Drawing:
    """Round holes half as wide as the plate, and a plate's width apart."""
    b = ties.span or shape.h
    turns = [2 * pi * step / 32 for step in range(32)]
    holes = [[(b * (centre + cos(turn) / 4), b * sin(turn) / 4) for turn in turns] for centre in (0.75, 2.25, 3.75)]
    plate = Region([box(0, -b / 2, 4.5 * b, b / 2), *holes], "highlight")
    width = Measure("b", (0, -b / 2), (0, b / 2), "left")
    return Drawing(_COVERED_TITLE, [*_chords(shape, 4.5 * b), plate], measures=[width])


def elevation(shape: BuiltUp, ties: Ties, step: float, length: float) -> Drawing:
    inner, _, outer, _ = bounds(shape.outline()[:1])
    count = ceil(length / step - 1e-6)
    panels = min(count, _MOST_PANELS[ties.kind])
    end, reach = min(panels * step, length), shape.h / 2
    regions = _chords(shape, end)
    if not ties.is_lacing:
        half_width, half_height = (
            (ties.width / 2, reach) if ties.kind == "battens" else (outer / 3, max(inner, outer / 8))
        )
        centres = (min(panel * step, end) for panel in range(panels + 1))
        plates = [box(max(x - half_width, 0), -half_height, min(x + half_width, end), half_height) for x in centres]
        regions.append(Region(plates, "highlight"))
    measures = [Measure("L1" if ties.is_lacing else "a", (0, outer), (min(step, end), outer), "top")]
    if ties.kind != "fillers":
        measures.append(Measure("h", (0, -reach), (0, reach), "left"))
    lines = _lacing(ties, step, panels, reach) if ties.is_lacing else []
    return Drawing(_TITLE if panels == count else _PART_TITLE, regions, lines, measures)
