"""The table of storeys, and the plot that the load calculators share."""

from collections.abc import Iterable, Sequence
from itertools import pairwise

from calc.calculators.declaration import Number, Values
from calc.calculators.declaration.grids import Grid, column_of, row_error
from calc.core.dimensions import FORCE
from calc.core.figures import Axis, Curve, Plot, Point
from calc.core.tables import Column
from calc.core.text import Text
from calc.core.working import warn
from calc.loads.dimensions import DISTANCE

_LOWEST_USUAL_STOREY = 2000.0

GRID = Grid("storeys", Text("Storeys", "Tingkat"))
HEIGHT = Text("Height above the base", "Tinggi dari dasar")
LEVELS = column_of(
    Number(
        "levels",
        HEIGHT,
        DISTANCE,
        least=500,
        greatest=1e6,
        help=Text(
            "Of each floor and the roof, in order from the bottom or from the top.",
            "Untuk setiap lantai dan atap, berurutan dari bawah atau dari atas.",
        ),
    ),
    GRID,
    required=True,
)
LEVEL_COLUMNS = (Column("storey", Text("Level", "Lantai")), Column("level", Text("Height", "Tinggi"), DISTANCE))

_OUT_OF_ORDER = Text(
    "Levels must keep rising, or keep falling. Give each one's height above the base, not the storey's own height.",
    "Elevasi harus terus naik atau terus turun. Isikan tinggi setiap lantai dari dasar, bukan tinggi antarlantai.",
)
_CLOSE_LEVELS = Text(
    "Two levels are less than 2 m apart. Check that these are heights above the base, and not storey heights.",
    "Ada dua lantai yang berjarak kurang dari 2 m. Pastikan yang diisi tinggi dari dasar, bukan tinggi antarlantai.",
)


def rows_upwards(values: Values, rows: Sequence[int]) -> Sequence[int]:
    """The rows' numbers from the lowest level to the roof, whichever way they were given."""
    levels = [LEVELS.filled(values, row) for row in rows]
    rises = [upper - lower for lower, upper in pairwise(levels)]
    for row, rise in zip(rows[1:], rises, strict=True):
        if rise * rises[0] <= 0:
            raise row_error(row, _OUT_OF_ORDER, LEVELS.name)
        if abs(rise) < _LOWEST_USUAL_STOREY:
            warn(_CLOSE_LEVELS)
    return rows[::-1] if rises and rises[0] < 0 else rows


def plot_by_level(title: Text, label: Text, forces: Iterable[Point]) -> Plot:
    """A level bar for each (force, level), from the bottom up."""
    bars = [point for force, level in forces for point in ((0.0, level), (force, level), (0.0, level))]
    return Plot(title, Axis(label, FORCE), Axis(HEIGHT, DISTANCE), [Curve(label, [(0.0, 0.0), *bars])])
