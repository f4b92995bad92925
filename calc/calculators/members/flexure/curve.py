"""A beam's strength against its unbraced length: its own check, repeated at other lengths."""

from collections.abc import Callable

from calc.calculators.inputs.span import LB
from calc.calculators.outputs.column_curve import CAPACITY
from calc.codes.common.bending import Bending, Span
from calc.core.dimensions import LENGTH, MOMENT
from calc.core.figures import Axis, Boundary, Curve, Mark, Plot, Point
from calc.core.text import Text, verbatim

_POINTS = 60
_DEPTHS_SHOWN = 30

_TITLE = Text("Flexural strength against unbraced length", "Kekuatan lentur terhadap panjang tak terbreis")
_UNIFORM = Text("With Cb = 1", "Dengan Cb = 1")
_THIS_MEMBER = Text("This member", "Komponen ini")
_DEMAND = Text("Demand", "Beban")


def strength_by_length(
    strength_of: Callable[[Span], Bending], span: Span, found: Bending, M: float | None, depth: float
) -> Plot:
    limits = {name: length for name in ("Lp", "Lr", "Lc", "Lu") if (length := getattr(found, name))}
    # The Lr of a tube is hundreds of depths away, and would squeeze every practical length into a corner.
    reach = min(1.4 * max(limits.values()), 2 * _DEPTHS_SHOWN * depth) if limits else 0.0
    end = max(1.25 * span.Lb, reach, _DEPTHS_SHOWN * depth)
    limits = {name: length for name, length in limits.items() if length < end}
    # A point on each side of a limit keeps a step upright.
    corners = (length * side for length in limits.values() for side in (1, 1 + 1e-9))
    lengths = sorted({span.Lb, *corners, *(end * step / _POINTS for step in range(_POINTS + 1))})

    def points(Cb: float) -> list[Point]:
        return [(Lb, strength_of(span._replace(Lb=Lb, Cb=Cb)).capacity) for Lb in lengths]

    curves = [Curve(CAPACITY, points(span.Cb))]
    if span.Cb != 1 and (uniform := points(1.0)) != curves[0].points:
        curves.append(Curve(_UNIFORM, uniform, dashed=True))
    marks = [Mark(_THIS_MEMBER, (span.Lb, found.capacity))]
    # A demand far above the curve would flatten it, and the verdict already says enough.
    if M is not None and 3 * curves[0].points[0][1] >= M:
        marks.append(Mark(_DEMAND, (span.Lb, M), hollow=True))
    boundaries = [Boundary(verbatim(name), length) for name, length in limits.items()]
    return Plot(_TITLE, Axis(LB.label, LENGTH), Axis(CAPACITY, MOMENT), curves, marks=marks, boundaries=boundaries)
