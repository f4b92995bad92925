"""The shear strength of a section: its own check, repeated with the plates that carry the shear made thinner."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace

from calc.calculators.outputs.column_curve import CAPACITY
from calc.codes.common.bending import BendingAxis
from calc.core.dimensions import FORCE, SIZE
from calc.core.errors import InputError
from calc.core.figures import Axis, Curve, Figure, Mark, Plot
from calc.core.text import Text
from calc.sections import Channel, KingCross, Section
from calc.sections.drawing import section_drawing

_SHARES = [step / 20 for step in range(4, 26)]

_TITLE = Text(
    "Shear strength against the thickness of the plates that carry it",
    "Kekuatan geser terhadap tebal pelat yang memikulnya",
)
_THICKNESS = Text("Thickness {symbol}", "Tebal {symbol}")
_THIS_SECTION = Text("This section", "Profil ini")
_DEMAND = Text("Demand", "Beban")


def _thickness_symbol(section: Section, axis: BendingAxis) -> str:
    if "t" in section.shape.sizes():
        return "t"
    return "tw" if axis == "x" or isinstance(section.shape, KingCross) else "tf"


def shear_figures(
    section: Section, axis: BendingAxis, capacity_of: Callable[[Section], float], V: float | None
) -> list[Figure]:
    symbol = _thickness_symbol(section, axis)
    own = (section.shape.sizes()[symbol], capacity_of(section))
    shape, points = section.shape, []
    if isinstance(shape, Channel) and axis == "y":
        # A thinned flange could taper to nothing, and the taper has no part in its strength.
        shape = replace(shape, slope=0.0, r2=0.0)
    for share in _SHARES:
        # The curve ends where the shape becomes impossible, or the code stops covering it.
        with suppress(InputError):
            trial = replace(shape, **{symbol: own[0] * share}).section()
            points.append((own[0] * share, capacity_of(trial)))
    marks = [Mark(_THIS_SECTION, own)]
    if V is not None and 3 * own[1] >= V:
        marks.append(Mark(_DEMAND, (own[0], V), hollow=True))
    thickness = Axis(_THICKNESS.fill(symbol=symbol), SIZE)
    curve = Curve(CAPACITY, points or [own])
    return [Plot(_TITLE, thickness, Axis(CAPACITY, FORCE), [curve], marks), section_drawing(section)]
