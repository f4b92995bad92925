"""The column curve of a member: its own check, repeated with every length scaled alike."""

from collections.abc import Callable
from functools import lru_cache

from calc.codes.common.strength import SLENDERNESS, SLENDERNESS_LIMIT, Strength
from calc.core.dimensions import FORCE, RATIO
from calc.core.figures import Axis, Boundary, Curve, Mark, Plot, Point
from calc.core.text import Text
from calc.mechanics.column import Slenderness

_POINTS = 50

_TITLE = Text(
    "Column curve of this section, with all its lengths scaled alike",
    "Kurva kolom profil ini, dengan semua panjangnya diubah sebanding",
)
_AGAINST_EFFECTIVE = Text(
    "Column curve of this angle, against its effective slenderness",
    "Kurva kolom siku ini, terhadap kelangsingan efektifnya",
)
CAPACITY = Text("Capacity", "Kapasitas")
_THIS_COLUMN = Text("This column", "Kolom ini")
_DEMAND = Text("Demand", "Beban")
_LIMIT = Text("limit of 200", "batas 200")


@lru_cache(maxsize=1)
def _points(strength_at: Callable[[Slenderness], Strength], slenderness: Slenderness, own: float) -> tuple[Point, ...]:
    """Remembered, since a new load leaves the curve as it was."""
    per_unit = slenderness.scaled(1 / own) if own else slenderness._replace(x=1, y=1)
    end = max(SLENDERNESS_LIMIT, own)
    points = []
    for ratio in sorted({own, *(end * step / _POINTS for step in range(_POINTS + 1))}):
        scaled = per_unit.scaled(ratio)
        points.append((ratio, strength_at(scaled if own else scaled._replace(Lcz=slenderness.Lcz)).capacity))
    return tuple(points)


def column_curve(
    strength_at: Callable[[Slenderness], Strength],
    slenderness: Slenderness,
    strength: Strength,
    P: float | None,
) -> Plot:
    own = strength.slenderness
    points = _points(strength_at, slenderness, own)
    marks = [Mark(_THIS_COLUMN, (own, strength.capacity))]
    # A demand far above the curve would flatten it, and the verdict already says enough.
    if P is not None and 3 * points[0][1] >= P:
        marks.append(Mark(_DEMAND, (own, P), hollow=True))
    boundaries = [Boundary(_LIMIT, SLENDERNESS_LIMIT)] if own > SLENDERNESS_LIMIT else []
    title = _AGAINST_EFFECTIVE if slenderness.effective else _TITLE
    axes = Axis(SLENDERNESS, RATIO), Axis(CAPACITY, FORCE)
    return Plot(title, *axes, [Curve(CAPACITY, points)], marks=marks, boundaries=boundaries)
