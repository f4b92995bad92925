"""A section with its kern, its load and the neutral line."""

from calc.calculators.theory.kern.section import Outlined
from calc.core.figures import Drawing, Line, Mark, Point, Region
from calc.core.text import Text, verbatim
from calc.mechanics.eccentric import Load, stress_at
from calc.mechanics.kern import kern_corners
from calc.mechanics.plane import negative_part, zeros_on

_ROOM_AROUND = 0.18
# In sizes of the section. A resultant farther off would shrink the section to a dot.
_FARTHEST_RESULTANT = 3

_TITLE = Text(
    "{name}, to scale. The kern and the neutral line are orange; the part in tension is darker.",
    "{name}, berskala. Inti dan garis netral berwarna jingga; bagian yang tertarik lebih gelap.",
)
_RESULTANT = Text("Resultant with the moments", "Resultan bersama momen")


def kern_drawing(outlined: Outlined, load: Load, point: Mark, resultant: Point | None) -> Drawing:
    section = outlined.section
    xs, ys = [x for x, _ in section.hull], [y for _, y in section.hull]
    size = max(max(xs) - min(xs), max(ys) - min(ys))
    marks = [point]
    if resultant and max(map(abs, resultant)) <= _FARTHEST_RESULTANT * size:
        marks.append(Mark(_RESULTANT, resultant, hollow=True))

    room = _ROOM_AROUND * size
    xs = [min(xs) - room, max(xs) + room, *(mark.at[0] for mark in marks)]
    ys = [min(ys) - room, max(ys) + room, *(mark.at[1] for mark in marks)]
    frame = [(min(xs), min(ys)), (max(xs), min(ys)), (max(xs), max(ys)), (min(xs), max(ys))]

    def stress(at: Point) -> float:
        return stress_at(section, load, at)

    in_tension = [part for ring in outlined.rings if (part := negative_part(ring, stress))]
    regions = [Region(outlined.rings), Region(in_tension, "tie"), Region([kern_corners(section)], "highlight")]
    lines = [
        Line([(min(xs), 0), (max(xs), 0)], label=verbatim("x")),
        Line([(0, min(ys)), (0, max(ys))], label=verbatim("y")),
    ]
    if neutral := zeros_on(frame, stress):
        lines.append(Line(neutral, "highlight"))
    title = _TITLE.fill(name=outlined.name)
    return Drawing(title, [region for region in regions if region.rings], lines, marks=marks, frame=frame)
