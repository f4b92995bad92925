"""The ways in which a member may change along its length, and their drawing."""

from typing import NamedTuple

from calc.codes.ppbbg1987 import nonprismatic as ppbbg
from calc.core.figures import Drawing, Label, Line, Region
from calc.core.text import Text, verbatim
from calc.mechanics.nonprismatic import Segment, mode_shape, stepped, tapered, two_segments

_HALF_DEPTH, _MODE_BASE, _MODE_HEIGHT = 0.05, -0.27, 0.12
_TITLE = Text("The member (not to scale) and its buckled shape", "Batang (tanpa skala) dan bentuk tekuknya")


class Profile(NamedTuple):
    """`power` is that of the tapering size in the inertia; a step has none."""

    label: Text
    table: ppbbg.Table | None = None
    power: int = 0


PROFILES = {
    "stepped": Profile(Text("Stepped ends", "Ujung bertangga"), ppbbg.STEPPED),
    "tapered": Profile(Text("Tapered both ways", "Tirus dua arah"), ppbbg.TAPERED_BOTH_WAYS, 4),
    "tapered-width": Profile(Text("Tapered in width", "Tirus pada lebar"), ppbbg.TAPERED_ACROSS_BUCKLING, 1),
    "tapered-depth": Profile(Text("Tapered in depth", "Tirus pada tinggi"), ppbbg.TAPERED_ALONG_BUCKLING, 3),
    "two-segment": Profile(Text("Two segments", "Dua segmen")),
}


class Layout(NamedTuple):
    """A cantilever has two segments, and is fixed at the foot of the larger."""

    profile: Profile
    fraction: float
    cantilever: bool = False

    @property
    def spans(self) -> int:
        """A cantilever buckles as half of a pin-ended member made of itself and its mirror image."""
        return 2 if self.cantilever else 1

    def pinned_segments(self, ratio: float) -> list[Segment]:
        if self.profile.power:
            return tapered(self.fraction, ratio, self.profile.power)
        if self.profile.table or self.cantilever:
            return stepped(self.fraction / self.spans, ratio)
        return two_segments(self.fraction, ratio)


def member_drawing(layout: Layout, ratio: float, K: float) -> Drawing:
    a, tip = layout.fraction, _HALF_DEPTH * ratio ** (1 / 3)
    edge = [(0.0, tip), *([] if layout.profile.power else [(a, tip)]), (a, _HALF_DEPTH)]
    edge += [(1 - x, y) for x, y in reversed(edge)] if layout.profile.table else [(1.0, _HALF_DEPTH)]
    outline = [*edge, *((x, -y) for x, y in reversed(edge))]

    shape = [(x * layout.spans, y) for x, y in mode_shape(layout.pinned_segments(ratio), K / layout.spans)]
    if layout.cantilever:
        shape = [(x, 1 - y) for x, y in shape if x < 1] + [(1.0, 0.0)]
    lines = [
        Line([(0, _MODE_BASE), (1, _MODE_BASE)]),
        Line([(x, _MODE_BASE + _MODE_HEIGHT * y) for x, y in shape], "highlight"),
        Line([(0, -0.065), (0, -0.08), (a, -0.08), (a, -0.065)], "thin"),
    ]
    for x in () if layout.cantilever else (0, 1):
        lines.append(Line([(x + dx, _MODE_BASE - abs(dx) * 1.6) for dx in (0, -0.02, 0.02, 0)], "thin"))
    if layout.cantilever:
        lines.append(Line([(1, _MODE_BASE - 0.04), (1, _MODE_BASE + 0.04)], "member"))
    labels = [
        Label(verbatim("I₁"), (0, 0.085), "start"),
        Label(verbatim("I₂"), (0.5 if layout.profile.table else (1 + a) / 2, 0.085)),
        Label(verbatim("Le" if layout.profile.table else "L₁"), (a / 2, -0.11)),
    ]
    return Drawing(_TITLE, [Region([outline])], lines, labels=labels)
