"""The inputs for the concrete, bars and ties of a composite column."""

from dataclasses import replace
from math import pi

from calc.calculators.declaration import Choice, Count, Number, Switch, Values
from calc.calculators.inputs import member
from calc.codes.common.composite.materials import CONCRETE_MODULUS, DENSITY, PCF
from calc.core.dimensions import AREA, SIZE, STRESS
from calc.core.text import Term, Text
from calc.sections import IShape, Pipe

_AREA_OR_DIAMETER = Text("In place of the diameter.", "Sebagai pengganti diameter.")


def is_encased(values: Values) -> bool:
    return values[KIND] == "encased"


def _has_bars(values: Values) -> bool:
    return bool(values.get(BARS))


def may_have_anchors(values: Values) -> bool:
    return is_encased(values) and member.code_of(values).composite.counts_on_anchors


def _has_ties(values: Values) -> bool:
    return is_encased(values) or (_has_bars(values) and member.code_of(values).composite.ties_bars_of_fill)


def _area_of(diameter: float | None) -> float | None:
    return pi * diameter**2 / 4 if diameter else None


def _bars_on_top(values: Values) -> int:
    """As many on every face; a pair left over goes to the longer faces."""
    count, sizes = values[BARS], values[member.SECTION].shape.sizes()
    is_wide = values[B] > values[H] if is_encased(values) else sizes.get("b", 0) > sizes.get("d", 0)
    return count // 4 + 1 + (count % 4 == 2 and is_wide)


KIND = Choice(
    "kind",
    Text("Kind", "Jenis"),
    [Term("encased", Text("Encased", "Terbungkus beton")), Term("filled", Text("Filled", "Terisi beton"))],
    help=Text(
        "Follows the section: an I shape is encased; a tube, box or pipe is filled.",
        "Mengikuti profil: profil I terbungkus beton; tabung, boks, atau pipa terisi beton.",
    ),
    advanced=True,
    fallback=lambda values: "encased" if isinstance(values[member.SECTION].shape, IShape) else "filled",
)
B = Number(
    "b",
    Text("Concrete width", "Lebar beton"),
    SIZE,
    least=100,
    greatest=5000,
    help=Text("Parallel to the flanges.", "Sejajar sayap."),
    required=True,
    applies=is_encased,
)
H = replace(
    B, name="h", label=Text("Concrete depth", "Tinggi beton"), help=Text("Parallel to the web.", "Sejajar badan.")
)
CONCRETE_STRENGTH = Number(
    "fc",
    Text("Concrete strength", "Kekuatan beton"),
    STRESS,
    least=10,
    greatest=150,
    help=Text("f′c, of a cylinder. A K grade is a cube strength.", "f′c, dari silinder. Mutu K adalah kekuatan kubus."),
    required=True,
)
WC = Number(
    "wc",
    Text("Concrete density", "Berat jenis beton"),
    DENSITY,
    least=90 * PCF,
    greatest=2500,
    help=Text(
        "2400 kg/m³ under an SNI and 145 pcf under AISC, unless given.",
        "Jika tidak diisi, 2400 kg/m³ untuk SNI dan 145 pcf untuk AISC.",
    ),
    advanced=True,
    fallback=lambda values: 2400.0 if values[member.CODE].startswith("sni") else 145 * PCF,
)
EC = Number(
    "Ec",
    CONCRETE_MODULUS,
    STRESS,
    least=8000,
    greatest=50_000,
    help=Text("By the code's formula unless given.", "Menurut rumus peraturan jika tidak diisi."),
    advanced=True,
)
BARS = Count(
    "bars",
    Text("Number of bars", "Jumlah tulangan"),
    least=0,
    greatest=60,
    help=Text(
        "Longitudinal bars round the edge: an even number, 4 or more.",
        "Tulangan longitudinal di sekeliling tepi: jumlah genap, paling sedikit 4.",
    ),
)
BAR_DIAMETER = Number(
    "bar_diameter", Text("Bar diameter", "Diameter tulangan"), SIZE, least=6, greatest=60, applies=_has_bars
)
BAR_AREA = Number(
    "bar_area",
    Text("Area of one bar", "Luas satu tulangan"),
    AREA,
    least=28,
    greatest=2830,
    help=_AREA_OR_DIAMETER,
    advanced=True,
    applies=_has_bars,
    fallback=lambda values: _area_of(values.get(BAR_DIAMETER)),
)
BAR_COVER = Number(
    "bar_cover",
    Text("Cover to bar centre", "Jarak ke pusat tulangan"),
    SIZE,
    least=10,
    greatest=1000,
    help=Text("From the face of the concrete to the centre of a bar.", "Dari muka beton ke pusat tulangan."),
    required=True,
    applies=_has_bars,
)
BARS_TOP = Count(
    "bars_top",
    Text("Bars on the top face", "Tulangan di sisi atas"),
    least=2,
    greatest=30,
    help=Text(
        "Corners included; the bottom has as many. Shared equally among the faces unless given.",
        "Termasuk sudut; sisi bawah sama banyak. Dibagi rata ke semua sisi jika tidak diisi.",
    ),
    advanced=True,
    applies=lambda values: _has_bars(values) and not isinstance(values[member.SECTION].shape, Pipe),
    fallback=_bars_on_top,
)
FYR = Number(
    "Fyr",
    Text("Yield stress of the bars", "Tegangan leleh tulangan"),
    STRESS,
    least=200,
    greatest=850,
    required=True,
    applies=_has_bars,
)
TIE_DIAMETER = Number(
    "tie_diameter", Text("Tie diameter", "Diameter sengkang"), SIZE, least=4, greatest=32, applies=_has_ties
)
TIE_AREA = replace(
    BAR_AREA,
    name="tie_area",
    label=Text("Area of one tie", "Luas satu sengkang"),
    least=12,
    greatest=810,
    applies=_has_ties,
    fallback=lambda values: _area_of(values.get(TIE_DIAMETER)),
)
TIE_SPACING = Number(
    "tie_spacing", Text("Tie spacing", "Spasi sengkang"), SIZE, least=25, greatest=2000, applies=_has_ties
)
ANCHORS = Switch(
    "anchors",
    Text("Steel anchors", "Angkur baja"),
    help=Text(
        "Without anchors along the shape, only the steel section resists bending.",
        "Tanpa angkur di sepanjang profil, hanya profil baja yang memikul lentur.",
    ),
    default="yes",
    advanced=True,
    applies=may_have_anchors,
)

CONCRETE_INPUTS = (KIND, B, H, CONCRETE_STRENGTH, WC, EC)
BAR_INPUTS = (BARS, BAR_DIAMETER, BAR_AREA, BAR_COVER, BARS_TOP, FYR, TIE_DIAMETER, TIE_AREA, TIE_SPACING, ANCHORS)
