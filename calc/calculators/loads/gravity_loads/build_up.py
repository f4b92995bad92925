"""A floor or a roof, given as a table of layers."""

from typing import NamedTuple

from calc.calculators.declaration import Number, Values
from calc.calculators.declaration.grids import ROW, Grid, GridColumn, Name, column_of, row_error, rows_of
from calc.core.dimensions import SIZE
from calc.core.tables import Column, Row, Table
from calc.core.text import Text
from calc.core.working import heading
from calc.loads.dimensions import AREA_LOAD, UNIT_WEIGHT
from calc.loads.gravity import DEAD_LOAD, Layer, build_up_load, load_of

_LAYER = Text("Layer", "Lapisan")
_THICKNESS = Text("Thickness", "Tebal")
_UNIT_WEIGHT = Text("Unit weight", "Berat jenis")
_ONE_WAY = Text(
    "Give a thickness with its unit weight, or a load per area, but not both.",
    "Isikan tebal beserta berat jenisnya, atau beban per luas, tetapi bukan keduanya.",
)


class BuildUp(NamedTuple):
    names: GridColumn[str]
    thicknesses: GridColumn[float]
    unit_weights: GridColumn[float]
    loads: GridColumn[float]


def build_up_inputs(grid: Grid, prefix: str = "") -> BuildUp:
    return BuildUp(
        column_of(Name(f"{prefix}layers", _LAYER), grid),
        column_of(Number(f"{prefix}thicknesses", _THICKNESS, SIZE, least=0.2, greatest=3000), grid),
        column_of(Number(f"{prefix}unit_weights", _UNIT_WEIGHT, UNIT_WEIGHT, least=1e-7, greatest=1.2e-4), grid),
        column_of(
            Number(f"{prefix}layer_loads", Text("Or its load", "Atau bebannya"), AREA_LOAD, least=0, greatest=0.05),
            grid,
        ),
    )


def _layer(values: Values, inputs: BuildUp, row: int) -> Layer:
    typed, load = inputs.names.cell(values, row), inputs.loads.cell(values, row)
    name = Text("{name}", "{name}").fill(name=typed or ROW.fill(place=str(row)))
    if load is None:
        return Layer(name, inputs.thicknesses.filled(values, row), inputs.unit_weights.filled(values, row))
    if inputs.thicknesses.cell(values, row) or inputs.unit_weights.cell(values, row):
        raise row_error(row, _ONE_WAY, inputs.loads.name)
    return Layer(name, load=load)


def dead_load(values: Values, inputs: BuildUp) -> tuple[float, Table] | None:
    """None when the table is empty."""
    layers = [_layer(values, inputs, row) for row in rows_of(values, inputs)]
    if not layers:
        return None
    grid = inputs.names.grid
    heading(grid.label)
    loads = [load_of(layer) for layer in layers]
    total = build_up_load(loads)
    columns = [
        Column("layer", _LAYER),
        Column("thickness", _THICKNESS, SIZE),
        Column("unit_weight", _UNIT_WEIGHT, UNIT_WEIGHT),
        Column("load", Text("Load", "Beban"), AREA_LOAD),
    ]
    rows = [Row([*layer[:3], load]) for layer, load in zip(layers, loads, strict=True)]
    return total, Table(grid.name, grid.label, columns, [*rows, Row([DEAD_LOAD, None, None, total], emphasised=True)])
