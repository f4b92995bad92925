"""Equivalent static earthquake forces to SNI 03-1726-2002."""

from collections.abc import Sequence
from math import pow
from typing import NamedTuple

from calc.core.dimensions import RATIO, Ratio
from calc.core.errors import MissingInput
from calc.core.formula import condition, formula
from calc.core.text import Text
from calc.core.working import Standard, Unconfirmed, givens, heading, under
from calc.loads import storey_forces as common
from calc.loads.combination_sets import ANALISIS_DAN_DISAIN
from calc.loads.dimensions import TIME, Distance, Metres, Time, Weight, metres
from calc.loads.storey_forces import BEYOND, WITHIN, Storey, StoreyForce

STANDARD = Standard("SNI 03-1726-2002", {"W": "Wt", "wi": "Wi", "hi": "zi", "hn": "H"})

# Am and Ar in zones 1 to 6.
_ORDINATES = {
    "hard": ((0.10, 0.05), (0.30, 0.15), (0.45, 0.23), (0.60, 0.30), (0.70, 0.35), (0.83, 0.42)),
    "medium": ((0.13, 0.08), (0.38, 0.23), (0.55, 0.33), (0.70, 0.42), (0.83, 0.50), (0.90, 0.54)),
    "soft": ((0.20, 0.20), (0.50, 0.50), (0.75, 0.75), (0.85, 0.85), (0.90, 0.90), (0.95, 0.95)),
}
_CORNER_PERIODS = {"hard": 0.5, "medium": 0.6, "soft": 1.0}
_ZETA = (0.20, 0.19, 0.18, 0.17, 0.16, 0.15)

RESPONSE_FACTOR = Text("Response factor, C", "Faktor respons gempa, C")
_GIVE_PERIOD = Text(
    "Under SNI 03-1726-2002 the period is estimated for moment frames only. Give it from an analysis.",
    "Menurut SNI 03-1726-2002 periode hanya ditaksir untuk rangka pemikul momen. Isikan dari hasil analisis.",
)


class Spectrum(NamedTuple):
    Am: float
    Ar: float
    Tc: float

    def at(self, T: float) -> float:
        """The rise from A0 below 0.2 s is not used: a period that short is too uncertain to earn a reduction."""
        return plateau(self.Am) if is_short(T, self.Tc) else descent(self.Ar, T)


@formula("Ta", common.APPROXIMATE_PERIOD)
def steel_frame_period(H: Metres) -> Time:
    return 0.085 * pow(H, 0.75)


@formula("Ta", common.APPROXIMATE_PERIOD)
def concrete_frame_period(H: Metres) -> Time:
    return 0.06 * pow(H, 0.75)


@formula("Tmax", common.PERIOD_LIMIT, zeta="zeta_")
def period_limit(zeta: Ratio, n: Ratio) -> Time:
    return zeta * n


@condition(common.PERIOD, WITHIN, Text("too flexible", "terlalu fleksibel"))
def is_stiff_enough(T: Time, Tmax: Time) -> bool:
    return T < Tmax  # noqa: SIM300


@condition(common.SPECTRUM, Text("on the plateau", "pada bagian datar"), Text("on the descent", "pada bagian menurun"))
def is_short(T: Time, Tc: Time) -> bool:
    return T <= Tc  # noqa: SIM300


@formula("C", RESPONSE_FACTOR)
def plateau(Am: Ratio) -> Ratio:
    return Am


@formula("C", RESPONSE_FACTOR)
def descent(Ar: Ratio, T: Time) -> Ratio:
    return Ar / T


@formula("V", common.BASE_SHEAR)
def base_shear(C: Ratio, I: Ratio, R: Ratio, W: Weight) -> Weight:
    return C * I / R * W


@condition(
    Text("Height over width", "Tinggi dibagi lebar"),
    Text("0.1 V goes to the top", "0,1 V bekerja di puncak"),
    Text("no added force at the top", "tanpa gaya tambahan di puncak"),
)
def is_slender(H: Distance, B: Distance) -> bool:
    return H / B >= 3


@formula("Ft", Text("Added force at the top", "Gaya tambahan di puncak"))
def added_top_force(V: Weight) -> Weight:
    return 0.1 * V


@formula("Vd", Text("Shear left to distribute", "Sisa gaya geser yang dibagikan"))
def shear_to_distribute(V: Weight) -> Weight:
    return 0.9 * V


@condition(Text("Number of storeys", "Jumlah tingkat"), WITHIN, BEYOND)
def has_few_storeys(n: Ratio) -> bool:
    return n <= 10


@condition(Text("Height", "Tinggi"), WITHIN, BEYOND)
def is_low(H: Metres) -> bool:
    return H <= 40


def spectrum_of(zone: int, soil: str) -> Spectrum:
    spectrum = Spectrum(*_ORDINATES[soil][zone - 1], _CORNER_PERIODS[soil])
    heading(common.SPECTRUM, Unconfirmed("Table 6"))
    values = ("Am", spectrum.Am, RATIO), ("Ar", spectrum.Ar, RATIO), ("Tc", spectrum.Tc, TIME)
    givens(Text("For this zone and soil", "Untuk wilayah dan jenis tanah ini"), *values)
    return spectrum


def approximate_period(system: str, height: float) -> float:
    """The standard has no formula of its own. These are the ones used with it in practice."""
    if system not in ("steel-moment-frame", "concrete-moment-frame"):
        raise MissingInput(_GIVE_PERIOD, "T")
    is_steel = system == "steel-moment-frame"
    under(ANALISIS_DAN_DISAIN if is_steel else Standard("PPKGURG"))
    heading(common.APPROXIMATE_PERIOD, "5.1.3" if is_steel else Unconfirmed("1987"))
    Ta = (steel_frame_period if is_steel else concrete_frame_period)(metres(height))
    under(STANDARD)
    return Ta


def longest_period(zone: int, storeys: int) -> float:
    heading(common.PERIOD_LIMIT, Unconfirmed("5.6"))
    return period_limit(_ZETA[zone - 1], storeys)


def storey_forces(storeys: Sequence[Storey], V: float, width: float) -> list[StoreyForce]:
    heading(common.STOREY_FORCES, Unconfirmed("6.1.3, 6.1.4"))
    # The margin keeps a ratio of exactly 3 from being lost to a conversion of units.
    if is_slender(storeys[-1].level * (1 + 1e-12), width):
        return common.distribute(storeys, shear_to_distribute(V), at_top=added_top_force(V))
    return common.distribute(storeys, V)


def allows_static_method(storeys: Sequence[Storey], irregularity: str) -> bool:
    heading(common.SCOPE, "4.2.1")
    return all([has_few_storeys(len(storeys)), is_low(metres(storeys[-1].level)), irregularity == "none"])
