"""The plates of an I section: how they are measured, and what a slender web costs."""

from math import inf

from calc.codes.aisc360.compression.column_curve import critical_stress
from calc.codes.common.strength import SLENDERNESS
from calc.codes.registry import CODES
from calc.core.dimensions import RATIO
from calc.core.figures import Axis, Curve, Drawing, Measure, Plot, Point, Region
from calc.core.text import Text, verbatim
from calc.mechanics.column import Slenderness, euler_stress
from calc.sections import IShape, find_section


def widths() -> Drawing:
    shape = IShape(d=300, bf=300, tw=10, tf=15, r=18)
    flange, web = shape.plates()
    top, flat = shape.d / 2, web.b / 2
    face = top - shape.tf

    def box(left: float, right: float, low: float, high: float) -> list[Point]:
        return [(left, low), (right, low), (right, high), (left, high)]

    return Drawing(
        Text("Plate widths of WF 300x300x10x15", "Lebar pelat pada WF 300x300x10x15"),
        [
            Region(shape.outline()),
            Region([box(0, flange.b, face, top), box(-web.t / 2, web.t / 2, -flat, flat)], "highlight"),
        ],
        measures=[
            Measure("b", (0, top), (flange.b, top), "top"),
            Measure("h", (web.t / 2, -flat), (web.t / 2, flat), "right"),
            Measure("d − 2 tf", (-flange.b, -face), (-flange.b, face), "left"),
        ],
    )


def q_against_effective_width() -> Plot:
    section = find_section("WF 600x200x11x17")

    def share_of_squash_load(key: str) -> list[Point]:
        code = CODES[key]
        steel = code.steel(410)
        points: list[Point] = []
        for ratio in range(0, 121, 2):
            found = code.strength_at(section, steel, Slenderness(0, ratio), "lrfd")
            assert found.Pn is not None
            points.append((ratio, found.Pn / (steel.Fy * section.A)))
        return points

    def unreduced() -> list[Point]:
        steel = CODES["sni1729-2020"].steel(410)
        return [
            (ratio, critical_stress(steel.Fy, euler_stress(steel.E, ratio) if ratio else inf) / steel.Fy)
            for ratio in range(0, 121, 2)
        ]

    return Plot(
        Text(
            "WF 600x200x11x17 in BJ 55: the slender web matters only in a short column",
            "WF 600x200x11x17 mutu BJ 55: badan langsing hanya berpengaruh pada kolom pendek",
        ),
        Axis(SLENDERNESS, RATIO),
        Axis(verbatim("Pn / (Fy Ag)"), RATIO),
        [
            Curve(Text("Effective width (2020)", "Lebar efektif (2020)"), share_of_squash_load("sni1729-2020")),
            Curve(Text("Q factor (2015)", "Faktor Q (2015)"), share_of_squash_load("sni1729-2015")),
            Curve(Text("No local buckling", "Tanpa tekuk lokal"), unreduced(), dashed=True),
        ],
    )
