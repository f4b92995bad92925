"""`seismic`: equivalent static earthquake forces."""

from calc.calculators.declaration import Calculator, Values
from calc.calculators.declaration.grids import rows_of
from calc.calculators.loads import storeys
from calc.calculators.loads.seismic import inputs
from calc.calculators.loads.seismic.editions import Analysis, to_2002, to_2019
from calc.calculators.outputs.caveats import CAVEATS, with_caveats
from calc.core.dimensions import FORCE, MOMENT, RATIO
from calc.core.figures import Axis, Curve, Mark, Plot
from calc.core.result import Outcome, Output
from calc.core.tables import Column, Row, Table
from calc.core.text import Term, Text
from calc.core.working import assume, remark, warn
from calc.loads import sni1726_2002, sni1726_2019, spectrum_2019
from calc.loads import storey_forces as common
from calc.loads.dimensions import TIME
from calc.loads.gravity import TOTAL_WEIGHT

_PLOTTED_PERIOD, _SAMPLES = 3.0, 90

_ALLOWED = Term("allowed", Text("Allowed", "Diizinkan"))
_IF_REGULAR = Term("if-regular", Text("Allowed if regular", "Diizinkan jika beraturan"))
_NOT_ALLOWED = Term("not-allowed", Text("Not allowed", "Tidak diizinkan"))
_NEEDS_DYNAMICS = Text(
    "The equivalent static method is not allowed for a building of this height or irregularity: it needs a dynamic "
    "analysis. Use these forces only for a first sizing, and to scale that analysis.",
    "Metode statik ekuivalen tidak diizinkan untuk gedung dengan tinggi atau ketidakberaturan ini: diperlukan analisis "
    "dinamik. Pakai gaya ini hanya untuk desain awal dan untuk menskalakan analisis tersebut.",
)
_IRREGULAR = Text("The building was given as irregular.", "Gedung dinyatakan tidak beraturan.")
_NOT_CHECKED = Text(
    "The forces are for one direction, at strength level. Torsion, drift, P-delta, redundancy, and whether the system "
    "and its R are permitted at this site and height are not checked.",
    "Gaya ini untuk satu arah, pada tingkat kekuatan. Torsi, simpangan, P-delta, redundansi, serta boleh tidaknya "
    "sistem dan nilai R dipakai pada situs dan tinggi ini tidak diperiksa.",
)
_FORCE = Text("Force", "Gaya")
_OVERTURNING = Text("Overturning moment", "Momen guling")
_AT_THE_FOOT = Text(
    "The shear and the moment are those at the foot of the storey below each level.",
    "Gaya geser dan momen adalah nilai di kaki tingkat di bawah setiap lantai.",
)


def _spectrum_plot(found: Analysis) -> Plot:
    longest = max(_PLOTTED_PERIOD, 1.2 * found.T)
    periods = sorted(
        T for T in {*found.corners, *(longest * i / _SAMPLES for i in range(_SAMPLES + 1))} if longest >= T
    )
    return Plot(
        common.SPECTRUM,
        Axis(common.PERIOD, TIME),
        Axis(Text("Acceleration (g)", "Percepatan (g)"), RATIO),
        [Curve(common.SPECTRUM, [(T, found.ordinate(T)) for T in periods])],
        [Mark(Text("This building", "Gedung ini"), (found.T, found.ordinate(found.T)))],
    )


def _table(found: Analysis) -> Table:
    columns = [
        *storeys.LEVEL_COLUMNS,
        Column("weight", inputs.WEIGHTS.label, FORCE),
        Column("force", _FORCE, FORCE),
        Column("shear", Text("Shear", "Geser"), FORCE),
        Column("overturning", _OVERTURNING, MOMENT),
    ]
    rows = [Row([str(place), *storey]) for place, storey in enumerate(found.forces, 1)]
    return Table("storey-forces", common.STOREY_FORCES, columns, rows[::-1], [_AT_THE_FOOT])


@with_caveats
def find_forces(values: Values) -> Outcome:
    building = [
        common.Storey(storeys.LEVELS.filled(values, row), inputs.WEIGHTS.filled(values, row))
        for row in storeys.rows_upwards(values, rows_of(values, inputs.COLUMNS) or [1])
    ]
    irregularity = values.get(inputs.IRREGULARITY)
    found = (to_2002 if inputs.is_2002(values) else to_2019)(values, building, irregularity or "none")
    if irregularity not in (None, "none"):
        remark(_IRREGULAR)
    if not found.is_allowed:
        warn(_NEEDS_DYNAMICS)
    assume(_NOT_CHECKED)
    results = {
        **found.values,
        "T": found.T,
        "static_method": _NOT_ALLOWED if not found.is_allowed else _ALLOWED if irregularity else _IF_REGULAR,
        "top_force": found.forces[-1].force,
        "overturning": found.forces[0].overturning,
    }
    bars = [(storey.force, storey.level) for storey in found.forces]
    return Outcome(
        values=results,
        unmet=found.unmet,
        figures=lambda: [_spectrum_plot(found), storeys.plot_by_level(common.STOREY_FORCES, _FORCE, bars)],
        tables=[_table(found)],
    )


CALCULATOR = Calculator(
    name="seismic",
    title=Text("Equivalent static earthquake forces", "Gaya gempa statik ekuivalen"),
    summary=Text(
        "The base shear and the storey forces of a building, to SNI 1726:2019 or SNI 03-1726-2002.",
        "Gaya geser dasar dan gaya gempa tingkat suatu gedung, menurut SNI 1726:2019 atau SNI 03-1726-2002.",
    ),
    inputs=[*inputs.INPUTS, *inputs.COLUMNS],
    outputs=[
        Output("V", common.BASE_SHEAR, FORCE, headline=True),
        Output("T", common.PERIOD, TIME, headline=True),
        Output("static_method", Text("Static method", "Metode statik"), headline=True),
        CAVEATS,
        Output("W", TOTAL_WEIGHT, FORCE),
        Output("top_force", Text("Whole force at the top level", "Gaya total pada lantai puncak"), FORCE),
        Output("overturning", _OVERTURNING, MOMENT),
        Output("Ta", common.APPROXIMATE_PERIOD, TIME),
        Output("T_max", common.PERIOD_LIMIT, TIME),
        Output("C", sni1726_2002.RESPONSE_FACTOR),
        Output("Fa", Text("Site coefficient, Fa", "Koefisien situs, Fa")),
        Output("Fv", Text("Site coefficient, Fv", "Koefisien situs, Fv")),
        Output("SDS", spectrum_2019.SHORT_PERIOD),
        Output("SD1", spectrum_2019.ONE_SECOND),
        Output("Ts", spectrum_2019.END_OF_PLATEAU, TIME),
        Output("Cs", sni1726_2019.COEFFICIENT),
        Output("Cs_max", sni1726_2019.UPPER_LIMIT),
        Output("Cs_min", sni1726_2019.LOWER_LIMIT),
        Output("k", sni1726_2019.EXPONENT),
        Output("category", spectrum_2019.CATEGORY),
    ],
    function=find_forces,
    example={
        "system": "steel-moment-frame",
        "site_class": "SD",
        "Ss": "0.8",
        "S1": "0.38",
        "I": "1",
        "R": "8",
        "levels": "4.25 m; 8 m; 11.75 m; 15.5 m",
        "weights": "1450 kN; 1420 kN; 1420 kN; 600 kN",
    },
)
