"""The inputs of `seismic`."""

import re
from dataclasses import dataclass, replace

from calc.calculators.declaration import Choice, Number, Values
from calc.calculators.declaration.grids import column_of
from calc.calculators.declaration.values import Reading
from calc.calculators.loads import storeys
from calc.core.dimensions import FORCE
from calc.core.reader import Reader
from calc.core.text import Style, Term, Text, verbatim
from calc.loads import sni1726_2002, sni1726_2019, spectrum_2019
from calc.loads.dimensions import DISTANCE, TIME


@dataclass(frozen=True, eq=False)
class Acceleration(Number):
    """A fraction of gravity, with or without its g."""

    def read(self, given: object, reader: Reader) -> Reading[float]:
        return super().read(re.sub(r"(?<=\d) ?g$", "", given.strip()) if isinstance(given, str) else given, reader)

    def unit(self, style: Style) -> str:
        return "g"


def is_2002(values: Values) -> bool:
    return values[CODE] == "sni1726-2002"


def _is_2019(values: Values) -> bool:
    return not is_2002(values)


CODE = Choice(
    "code",
    Text("Code", "Peraturan"),
    [
        Term("sni1726-2019", verbatim(sni1726_2019.STANDARD.name)),
        Term("sni1726-2002", verbatim(sni1726_2002.STANDARD.name)),
    ],
    default="sni1726-2019",
)
SYSTEM = Choice(
    "system",
    Text("Structural system", "Sistem struktur"),
    [
        Term("steel-moment-frame", Text("Steel moment frame", "Rangka momen baja")),
        Term("concrete-moment-frame", Text("Concrete moment frame", "Rangka momen beton")),
        Term("eccentrically-braced-frame", Text("Eccentrically braced", "Breis eksentris")),
        Term("buckling-restrained-braced-frame", Text("Buckling-restrained braces", "Breis terkekang tekuk")),
        Term("other", Text("Concentric braces, walls, other", "Breis konsentris, dinding, lainnya")),
    ],
    aliases={
        "ebf": "eccentrically-braced-frame",
        "brbf": "buckling-restrained-braced-frame",
        **dict.fromkeys(("cbf", "concentrically-braced-frame", "shear-wall"), "other"),
    },
    help=Text("It sets the approximate period, and not R.", "Menentukan periode pendekatan, bukan R."),
)
ZONE = Choice(
    "zone",
    Text("Zone", "Wilayah gempa"),
    [Term(zone, verbatim(zone)) for zone in "123456"],
    required=True,
    applies=is_2002,
)
SOIL = Choice(
    "soil",
    Text("Soil", "Jenis tanah"),
    [
        Term("hard", Text("Hard", "Keras")),
        Term("medium", Text("Medium", "Sedang")),
        Term("soft", Text("Soft", "Lunak")),
        Term("special", Text("Special", "Khusus")),
    ],
    required=True,
    applies=is_2002,
)
SITE_CLASS = Choice(
    "site_class",
    Text("Site class", "Kelas situs"),
    [
        Term("SA", Text("SA, hard rock", "SA, batuan keras")),
        Term("SB", Text("SB, rock", "SB, batuan")),
        Term("SC", Text("SC, hard soil", "SC, tanah keras")),
        Term("SD", Text("SD, medium soil", "SD, tanah sedang")),
        Term("SE", Text("SE, soft soil", "SE, tanah lunak")),
        Term("SF", Text("SF, special soil", "SF, tanah khusus")),
    ],
    aliases={letter: f"S{letter}" for letter in "ABCDEF"},
    applies=_is_2019,
)
SS = Acceleration("Ss", Text("Mapped, at 0.2 s", "Dari peta, 0,2 detik"), least=0.005, greatest=4, applies=_is_2019)
S1 = replace(SS, name="S1", label=Text("Mapped, at 1 s", "Dari peta, 1 detik"), greatest=2.5)
SDS = replace(
    SS,
    name="SDS",
    label=spectrum_2019.SHORT_PERIOD,
    greatest=3,
    help=Text("With SD1, in place of the site class and Ss.", "Bersama SD1, sebagai pengganti kelas situs dan Ss."),
    advanced=True,
)
SD1 = replace(SDS, name="SD1", label=spectrum_2019.ONE_SECOND, help=None)
TL = Number(
    "TL",
    Text("Long-period transition", "Transisi periode panjang"),
    TIME,
    least=2,
    greatest=30,
    help=Text("Taken to be above T unless given.", "Dianggap lebih besar dari T jika tidak diisi."),
    advanced=True,
    applies=_is_2019,
)
I = Number("I", Text("Importance factor", "Faktor keutamaan"), least=0.8, greatest=2, required=True)
R = Number("R", Text("Response modification", "Faktor reduksi gempa"), least=1, greatest=8.5, required=True)
T = Number(
    "T",
    Text("Computed period", "Periode hasil analisis"),
    TIME,
    least=0.01,
    greatest=20,
    help=Text("The approximate period unless given.", "Dipakai periode pendekatan jika tidak diisi."),
)
WIDTH = Number(
    "width",
    Text("Width, along the forces", "Lebar searah gaya"),
    DISTANCE,
    least=500,
    greatest=1e6,
    required=True,
    applies=is_2002,
)
IRREGULARITY = Choice(
    "irregularity",
    Text("Irregularity", "Ketidakberaturan"),
    [
        Term("none", Text("None", "Tidak ada")),
        Term("minor", Text("Other kinds only", "Hanya jenis lain")),
        Term("major", Text("Torsion, soft storey, mass, setback", "Torsi, tingkat lunak, massa, geometri")),
    ],
    help=Text("It decides whether the static method is allowed.", "Menentukan boleh tidaknya metode statik dipakai."),
)
WEIGHTS = column_of(
    Number("weights", Text("Weight", "Berat"), FORCE, least=100, greatest=1e10), storeys.GRID, required=True
)

INPUTS = (CODE, SYSTEM, ZONE, SOIL, SITE_CLASS, SS, S1, SDS, SD1, TL, I, R, T, WIDTH, IRREGULARITY)
COLUMNS = (storeys.LEVELS, WEIGHTS)
