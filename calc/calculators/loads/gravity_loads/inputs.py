"""The inputs of `gravity-loads`."""

from dataclasses import replace
from typing import Any

from calc.calculators.declaration import Choice, Input, Number
from calc.calculators.declaration.fields import YES_OR_NO
from calc.calculators.declaration.grids import Grid, column_of
from calc.calculators.loads import storeys
from calc.calculators.loads.gravity_loads.build_up import build_up_inputs
from calc.core.dimensions import FORCE
from calc.core.text import Text
from calc.loads.dimensions import AREA_LOAD, DISTANCE, FLOOR_AREA

FLOOR = build_up_inputs(Grid("floor", Text("Layers of a floor", "Lapisan lantai")))
ROOF = build_up_inputs(Grid("roof", Text("Layers of the roof", "Lapisan atap")), "roof_")
LIVE = Number("live", Text("Live load, floor", "Beban hidup lantai"), AREA_LOAD, least=0, greatest=0.05)
ROOF_LIVE = replace(LIVE, name="roof_live", label=Text("Live load, roof", "Beban hidup atap"))
WALL_HEIGHT = Number("wall_height", Text("Height of walls", "Tinggi dinding"), DISTANCE, least=100, greatest=30_000)
WALL_WEIGHT = replace(LIVE, name="wall_weight", label=Text("Weight of their face", "Berat per luas dinding"))
LIVE_FRACTION = Number(
    "live_fraction",
    Text("Share of live load in the weight", "Bagian beban hidup dalam berat"),
    least=0,
    greatest=1,
    default=0.3,
    help=Text(
        "Unless given, 0.3 for SNI 03-1726-2002, and for SNI 1726:2019 what that edition requires.",
        "Jika tidak diisi, 0,3 untuk SNI 03-1726-2002, dan untuk SNI 1726:2019 sesuai ketentuannya.",
    ),
)
STORAGE = Choice(
    "storage",
    Text("The floors are used for storage", "Lantai dipakai untuk penyimpanan"),
    YES_OR_NO,
    help=Text(
        "SNI 1726:2019 then counts at least a quarter of their live load.",
        "Jika ya, SNI 1726:2019 memperhitungkan sedikitnya seperempat beban hidupnya.",
    ),
)
PARTITIONS = replace(
    LIVE,
    name="partitions",
    label=Text("Movable partitions, per floor area", "Partisi, per luas lantai"),
    help=Text(
        "Where the live load allows for them. SNI 1726:2019 counts their weight, and at least 0.48 kN/m².",
        "Bila beban hidup sudah mencakupnya. SNI 1726:2019 memperhitungkan beratnya, sedikitnya 0,48 kN/m².",
    ),
)
LEVELS = replace(storeys.LEVELS, required=False)
AREAS = column_of(Number("areas", Text("Area", "Luas"), FLOOR_AREA, least=1e5, greatest=1e11, zero=True), storeys.GRID)
WALL_LENGTHS = column_of(
    Number("wall_lengths", Text("Length of walls", "Panjang dinding"), DISTANCE, least=0, greatest=1e7), storeys.GRID
)
FRAME_WEIGHTS = column_of(
    Number("frame_weights", Text("Beams, columns", "Balok, kolom"), FORCE, least=0, greatest=1e9), storeys.GRID
)
STOREY_COLUMNS = (LEVELS, AREAS, WALL_LENGTHS, FRAME_WEIGHTS)

INPUTS: tuple[Input[Any], ...] = (
    *FLOOR,
    *ROOF,
    LIVE,
    ROOF_LIVE,
    WALL_HEIGHT,
    WALL_WEIGHT,
    LIVE_FRACTION,
    STORAGE,
    PARTITIONS,
    *STOREY_COLUMNS,
)
