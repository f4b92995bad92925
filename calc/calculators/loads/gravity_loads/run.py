"""`gravity-loads`: floor build-ups, walls and storey weights."""

from collections.abc import Sequence
from typing import NamedTuple

from calc.calculators.declaration import Calculator, Values
from calc.calculators.declaration.grids import rows_of
from calc.calculators.loads import storeys
from calc.calculators.loads.gravity_loads import inputs
from calc.calculators.loads.gravity_loads.build_up import dead_load
from calc.calculators.outputs.caveats import CAVEATS, caveat, not_used, with_caveats
from calc.calculators.outputs.link_value import in_link
from calc.core.dimensions import FORCE
from calc.core.errors import MissingInput
from calc.core.handover import Handover
from calc.core.result import Outcome, Output
from calc.core.tables import Column, Row, Table
from calc.core.text import Text
from calc.core.working import assume, heading, warn
from calc.loads import gravity, seismic_weight_2019, sni1726_2002, sni1726_2019
from calc.loads.dimensions import AREA_LOAD, LINE_LOAD
from calc.loads.gravity import Floor, StoreyLoads

_NO_LAYERS = Text("Give at least one layer.", "Isikan sedikitnya satu lapisan.")
_ROOF_AS_FLOOR = Text(
    "The roof has no layers of its own, so it has those of a floor.",
    "Atap tidak diberi lapisan sendiri, sehingga dipakai lapisan lantai.",
)
_NO_FRAME_BRIEF = Text("No beams or columns at level {places}.", "Tanpa balok dan kolom di lantai {places}.")
_NO_FRAME = Text(
    "A storey has no weight for its beams and columns, so they are not in its weight.",
    "Ada tingkat tanpa berat balok dan kolom, sehingga berat itu tidak terhitung.",
)
_NO_WALLS_BRIEF = Text("No walls at level {places}.", "Tanpa dinding di lantai {places}.")
_NO_WALLS = Text(
    "A storey has no length of walls, so they are not in its weight. Give 0 where there are none.",
    "Ada tingkat tanpa panjang dinding, sehingga berat dinding tidak terhitung. Isikan 0 jika memang tidak ada.",
)
_NO_STORAGE = Text(
    "For SNI 1726:2019 no floor is taken to be used for storage.",
    "Untuk SNI 1726:2019 dianggap tidak ada lantai penyimpanan.",
)
_UNREDUCED = Text(
    "The highest level is the roof. Live loads are not reduced for area or for the number of floors.",
    "Lantai tertinggi adalah atap. Beban hidup tidak direduksi menurut luas atau jumlah lantai.",
)
_LEVEL = Text("Level {place}", "Lantai {place}")
_WEIGHTS = Text("Storey weights", "Berat setiap tingkat")
_UNDER = Text("{what}, {edition}", "{what}, {edition}")
_TO_SEISMIC = Text("Earthquake forces", "Gaya gempa")
_TO_COMBINATIONS = Text("Combine, as the loads on one column", "Kombinasikan sebagai beban satu kolom")
_EDITIONS = {"sni1726-2019": sni1726_2019.STANDARD.name, "sni1726-2002": sni1726_2002.STANDARD.name}


class _Level(NamedTuple):
    """`is_floor` unless it is a roof with a live load of its own."""

    height: float
    area: float
    is_floor: bool
    loads: StoreyLoads


def _under(what: Text, code: str) -> Text:
    return _UNDER.fill(what=what, edition=_EDITIONS[code])


def _mind_empty_cells(values: Values, rows: Sequence[int]) -> None:
    lengths = [inputs.WALL_LENGTHS.cell(values, row) for row in rows]
    # The 0 of a former roof is as doubtful as the empty cell of the storey that was put on top of it.
    no_walls = [place for place, length in enumerate(lengths, 1) if not length and None in lengths[place - 1 :]]
    no_frame = [place for place, row in enumerate(rows, 1) if inputs.FRAME_WEIGHTS.cell(values, row) is None]
    if no_walls:
        caveat("no-walls", _NO_WALLS_BRIEF.fill(places=", ".join(map(str, no_walls))), _NO_WALLS)
    if no_frame:
        caveat("no-frame", _NO_FRAME_BRIEF.fill(places=", ".join(map(str, no_frame))), _NO_FRAME)


def _levels(
    values: Values, rows: Sequence[int], dead: float | None, roof_dead: float | None, wall: float | None
) -> list[_Level]:
    assume(_UNREDUCED)
    found = []
    for place, row in enumerate(rows, 1):
        is_roof = place == len(rows)
        # A top level that carries a floor's live load keeps a floor's load factor.
        is_floor = not (is_roof and (roof_dead is not None or values.given(inputs.ROOF_LIVE)))
        own_dead = roof_dead if is_roof and roof_dead is not None else dead
        if own_dead is None:
            raise MissingInput(_NO_LAYERS, inputs.FLOOR.thicknesses.name)
        if is_roof and roof_dead is None:
            warn(_ROOF_AS_FLOOR)
        floor = Floor(own_dead, values[inputs.LIVE if is_floor else inputs.ROOF_LIVE])
        length, frame = (column.cell(values, row) or 0.0 for column in (inputs.WALL_LENGTHS, inputs.FRAME_WEIGHTS))
        heading(_LEVEL.fill(place=str(place)))
        area = inputs.AREAS.filled(values, row)
        loads = gravity.storey_loads(floor, area, length, wall or 0.0, frame, values[inputs.LIVE_FRACTION])
        found.append(_Level(inputs.LEVELS.filled(values, row), area, is_floor, loads))
    return found


def _weights_2019(values: Values, levels: Sequence[_Level]) -> list[float]:
    if not any(level.is_floor for level in levels):
        not_used(values, inputs.LIVE, inputs.STORAGE, inputs.PARTITIONS)
    elif not values.given(inputs.STORAGE):
        caveat("no-storage", _NO_STORAGE)
    share = values[inputs.LIVE_FRACTION] if values.given(inputs.LIVE_FRACTION) else 0.0
    floor = seismic_weight_2019.Use(share, values.get(inputs.STORAGE) == "yes", values.get(inputs.PARTITIONS) or 0.0)
    roof = seismic_weight_2019.Use(share)
    return seismic_weight_2019.storey_weights(
        (level.loads, level.area, floor if level.is_floor else roof) for level in levels
    )


def _storey_table(levels: Sequence[_Level], weights_2019: Sequence[float]) -> Table:
    named = {"dead": gravity.DEAD_LOAD, "live": gravity.LIVE_LOAD}
    named |= {"weight": Text("Weight, 2002", "Berat, 2002"), "weight_2019": Text("Weight, 2019", "Berat, 2019")}
    columns = [*storeys.LEVEL_COLUMNS, *(Column(name, label, FORCE) for name, label in named.items())]
    rows = [Row([str(place + 1), each.height, *each.loads, weights_2019[place]]) for place, each in enumerate(levels)]
    return Table("storey-weights", _WEIGHTS, columns, rows[::-1])


def _to_seismic(code: str, heights: Sequence[float], weights: Sequence[float]) -> Handover:
    """The edition goes with the weights, which suit no other."""
    building = {
        "code": code,
        "levels": "; ".join(in_link(height, "m") for height in heights),
        "weights": "; ".join(in_link(weight, "kN") for weight in weights),
        "T": "",
    }
    return Handover(_under(_TO_SEISMIC, code), "seismic", building, amends=True)


@with_caveats
def find_loads(values: Values) -> Outcome:
    floor, roof = dead_load(values, inputs.FLOOR), dead_load(values, inputs.ROOF)
    dead, roof_dead = floor[0] if floor else None, roof[0] if roof else None
    tables = [found[1] for found in (floor, roof) if found]
    wall = None
    if any(map(values.given, (inputs.WALL_HEIGHT, inputs.WALL_WEIGHT))) or any(values.get(inputs.WALL_LENGTHS) or ()):
        heading(Text("Walls", "Dinding"))
        wall = gravity.wall_load(values[inputs.WALL_HEIGHT], values[inputs.WALL_WEIGHT])
    if not tables and wall is None:
        raise MissingInput(_NO_LAYERS, inputs.FLOOR.thicknesses.name)
    results = {"dead": dead, "roof_dead": roof_dead, "wall_load": wall}

    rows = storeys.rows_upwards(values, rows_of(values, inputs.STOREY_COLUMNS))
    if not rows:
        not_used(values, inputs.LIVE, inputs.ROOF_LIVE, inputs.LIVE_FRACTION, inputs.STORAGE, inputs.PARTITIONS)
        return Outcome(results, tables=tables)
    levels = _levels(values, rows, dead, roof_dead, wall)
    _mind_empty_cells(values, rows)
    heights, older = [each.height for each in levels], [each.loads.weight for each in levels]
    heading(_under(gravity.TOTAL_WEIGHT, "sni1726-2002"))
    results["W"] = gravity.total_weight(older)
    current = _weights_2019(values, levels)
    results["W_2019"] = gravity.total_weight(current)
    totals = {
        "D": sum(each.loads.dead for each in levels),
        "L": sum((each.loads.live for each in levels if each.is_floor), 0.0),
        "Lr": sum((each.loads.live for each in levels if not each.is_floor), 0.0),
    }
    column = {load: in_link(total, "kN") for load, total in totals.items()}
    title = _under(_WEIGHTS, "sni1726-2019")
    return Outcome(
        {**results, **totals},
        figures=lambda: [storeys.plot_by_level(title, gravity.STOREY_WEIGHT, zip(current, heights, strict=True))],
        handovers=[
            _to_seismic("sni1726-2019", heights, current),
            _to_seismic("sni1726-2002", heights, older),
            Handover(_TO_COMBINATIONS, "load-combinations", column),
        ],
        tables=[*tables, _storey_table(levels, current)],
    )


CALCULATOR = Calculator(
    name="gravity-loads",
    title=Text("Gravity loads", "Beban gravitasi"),
    summary=Text(
        "The dead load of floors from their layers, the load of walls, and the weight of each storey.",
        "Beban mati lantai dari lapisannya, beban dinding, dan berat setiap tingkat.",
    ),
    inputs=inputs.INPUTS,
    outputs=[
        Output("dead", Text("Dead load, floor", "Beban mati lantai"), AREA_LOAD, headline=True),
        Output("roof_dead", Text("Dead load, roof", "Beban mati atap"), AREA_LOAD, headline=True),
        Output("W_2019", _under(gravity.TOTAL_WEIGHT, "sni1726-2019"), FORCE, headline=True),
        Output("W", _under(gravity.TOTAL_WEIGHT, "sni1726-2002"), FORCE, headline=True),
        CAVEATS,
        Output("wall_load", gravity.WALL_LOAD, LINE_LOAD),
        Output("D", Text("All the dead load", "Jumlah beban mati"), FORCE),
        Output("L", Text("All the floors' live load", "Jumlah beban hidup lantai"), FORCE),
        Output("Lr", Text("The roof's live load", "Jumlah beban hidup atap"), FORCE),
    ],
    function=find_loads,
    example={
        "thicknesses": "120 mm; 50 mm; 30 mm; 10 mm",
        "unit_weights": "24 kN/m3; 18 kN/m3; 24 kN/m3; 24 kN/m3",
        "layer_loads": "; ; ; ; 0.18 kN/m2",
        "roof_thicknesses": "100 mm; 30 mm",
        "roof_unit_weights": "24 kN/m3; 24 kN/m3",
        "roof_layer_loads": "; ; 0.18 kN/m2",
        "live": "2.5 kN/m2",
        "roof_live": "1 kN/m2",
        "wall_height": "3.75 m",
        "wall_weight": "2.5 kN/m2",
        "storage": "no",
        "levels": "4.25 m; 8 m; 11.75 m",
        "areas": "154 m2; 154 m2; 154 m2",
        "wall_lengths": "50 m; 50 m; 0 m",
        "frame_weights": "45 kN; 45 kN; 32 kN",
    },
)
