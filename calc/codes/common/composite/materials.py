"""The strengths that a code lets a composite column use, and the modulus of its concrete."""

from collections.abc import Callable
from math import pow, sqrt
from typing import Annotated, NamedTuple

from calc.codes.common.composite.column import FC, Materials
from calc.core.dimensions import STRESS, Dimension, Ksi, Mpa, Quantity, Ratio, Stress
from calc.core.errors import NotCovered
from calc.core.formula import formula, variant
from calc.core.text import Text
from calc.core.units import KSI
from calc.core.working import citing, givens, heading, warn

_DENSITY = Text("a mass per volume", "massa per volume")
DENSITY = Dimension(_DENSITY, "kg/m³|kg/m³|pcf", held="kg/m³")
KgPerM3 = Annotated[float, Dimension(_DENSITY, "kg/m³|kg/m³|kg/m³", held="kg/m³")]
Pcf = Annotated[float, Dimension(_DENSITY, "pcf|pcf|pcf", held="pcf")]
PCF = DENSITY.shown["us"].size

# About 135 pcf, where ACI 318 starts normal-weight concrete.
_LIGHTEST_NORMAL_WEIGHT = 2155.0
_SAME = 1e-9

CONCRETE_MODULUS = Text("Elastic modulus of the concrete", "Modulus elastisitas beton")
_NORMAL = Text("normal-weight", "normal")
_LIGHT = Text("lightweight", "ringan")
_RANGE = Text("The concrete is within the code's range", "Kekuatan beton berada dalam rentang peraturan")
_OUTSIDE = Text(
    "For {kind} concrete this code's composite rules cover strengths from {least} to {greatest}.",
    "Untuk beton {kind}, ketentuan komposit peraturan ini mencakup kekuatan {least} sampai {greatest}.",
)
_CAPPED = Text(
    "{name} is taken as {limit}, the most that this code counts in a composite column.",
    "{name} diambil {limit}, nilai terbesar yang boleh diperhitungkan pada kolom komposit menurut peraturan ini.",
)


class MaterialLimits(NamedTuple):
    """The least and greatest f′c of each kind of concrete, and the greatest yield stresses that count."""

    normal_weight: tuple[float, float]
    lightweight: tuple[float, float]
    Fy: float
    Fyr: float
    clause: str


@formula("Ec", CONCRETE_MODULUS, fc=FC)
def modulus_in_ksi(wc: Pcf, fc: Ksi) -> Ksi:
    return pow(wc, 1.5) * sqrt(fc)


@formula("Ec", CONCRETE_MODULUS, fc=FC)
def modulus_in_mpa(k: Ratio, wc: KgPerM3, fc: Mpa) -> Mpa:
    return k * pow(wc, 1.5) * sqrt(fc)


def us_modulus(wc: float, fc: float) -> float:
    return modulus_in_ksi(wc / PCF, fc / KSI) * KSI


@formula("Fy", Text("Yield stress that counts", "Tegangan leleh yang diperhitungkan"), F="Fy")
def counted_yield(F: Stress, Fmax: Stress) -> Stress:
    return min(F, Fmax)


counted_bar_yield = variant(counted_yield, "Fyr", F="Fyr")


def _counted(name: str, stress: float, limit: float, lesser: Callable[[float, float], float]) -> float:
    if stress <= limit * (1 + _SAME):
        return stress
    warn(_CAPPED.fill(name=name, limit=Quantity(limit, STRESS, 3)))
    return lesser(stress, limit)


def within_limits(
    given: Materials, limits: MaterialLimits, modulus: Callable[[float, float], float], modulus_clause: str
) -> Materials:
    """Refuses concrete outside the code's range, caps the yield stresses, and fills in Ec."""
    is_light = given.wc < _LIGHTEST_NORMAL_WEIGHT
    least, greatest = limits.lightweight if is_light else limits.normal_weight
    if not least * (1 - _SAME) <= given.fc <= greatest * (1 + _SAME):
        bounds = {"least": Quantity(least, STRESS, 3), "greatest": Quantity(greatest, STRESS, 3)}
        raise NotCovered(_OUTSIDE.fill(kind=_LIGHT if is_light else _NORMAL, **bounds), "fc")
    heading(Text("Materials", "Material"), limits.clause)
    givens(_RANGE, ("f_min", least, STRESS), (FC, given.fc, STRESS), ("f_max", greatest, STRESS))
    Fy = _counted("Fy", given.Fy, limits.Fy, counted_yield)
    Fyr = _counted("Fyr", given.Fyr, limits.Fyr, counted_bar_yield)
    citing(modulus_clause)
    return given._replace(Fy=Fy, Fyr=Fyr, Ec=given.Ec or modulus(given.wc, given.fc))
