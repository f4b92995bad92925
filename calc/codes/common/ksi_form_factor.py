"""The Q method as AISC wrote it before 1999, with stresses in ksi. Its editions differ in their coefficients."""

from abc import abstractmethod
from collections.abc import Callable
from math import sqrt
from typing import NamedTuple

from calc.codes.common.form_factor import FormFactorRules
from calc.codes.common.plates import (
    CLOSED_WALLS,
    EFFECTIVE_WIDTH,
    ELASTIC_LIMIT,
    FULL_WIDTH_LIMIT,
    OUTSTAND_FACTOR,
    SLENDER_LIMIT,
    Outstand,
    is_fully_effective,
)
from calc.core.dimensions import Ksi, Ratio, Size
from calc.core.formula import formula
from calc.core.units import KSI
from calc.mechanics.column import Steel
from calc.sections import Plate, PlateKind


def ksi_limit(coefficient: float) -> Callable[[float], float]:
    @formula("lambda_r", SLENDER_LIMIT)
    def slender_limit(Fy: Ksi) -> Ratio:
        return coefficient / sqrt(Fy)

    return slender_limit


def ksi_outstand(slender: float, elastic: float, intercept: float, slope: float, euler: float) -> Outstand:
    """Qs as the specifications before 1999 wrote it, with Fy in ksi."""

    @formula("lambda_el", ELASTIC_LIMIT)
    def elastic_limit(Fy: Ksi) -> Ratio:
        return elastic / sqrt(Fy)

    @formula("Qs", OUTSTAND_FACTOR, ratio="lambda")
    def inelastic_factor(ratio: Ratio, Fy: Ksi) -> Ratio:
        return min(intercept - slope * ratio * sqrt(Fy), 1)

    @formula("Qs", OUTSTAND_FACTOR, ratio="lambda")
    def elastic_factor(ratio: Ratio, Fy: Ksi) -> Ratio:
        return euler / (Fy * ratio**2)

    return Outstand(ksi_limit(slender), elastic_limit, inelastic_factor, elastic_factor)


def ksi_welded_outstand(
    slender: float, elastic: float, intercept: float, slope: float, euler: float, clause: str
) -> Outstand:
    """The same for a built-up flange, which the web restrains by kc. `clause` is that of its limit."""

    @formula("lambda_r", SLENDER_LIMIT, clause)
    def slender_limit(Fy: Ksi, kc: Ratio) -> Ratio:
        return slender / sqrt(Fy / kc)

    @formula("lambda_el", ELASTIC_LIMIT)
    def elastic_limit(Fy: Ksi, kc: Ratio) -> Ratio:
        return elastic / sqrt(Fy / kc)

    @formula("Qs", OUTSTAND_FACTOR, ratio="lambda")
    def inelastic_factor(ratio: Ratio, Fy: Ksi, kc: Ratio) -> Ratio:
        return min(intercept - slope * ratio * sqrt(Fy / kc), 1)

    @formula("Qs", OUTSTAND_FACTOR, ratio="lambda")
    def elastic_factor(ratio: Ratio, Fy: Ksi, kc: Ratio) -> Ratio:
        return euler * kc / (Fy * ratio**2)

    return Outstand(slender_limit, elastic_limit, inelastic_factor, elastic_factor)


class Stiffened(NamedTuple):
    """A plate held on both edges, under a stress f in ksi."""

    full_width_limit: Callable[[float], float]
    effective_width: Callable[[float, float, float], float]


def ksi_stiffened(full: float, coefficient: float, loss: float) -> Stiffened:
    @formula("lambda_lim", FULL_WIDTH_LIMIT)
    def full_width_limit(f: Ksi) -> Ratio:
        return full / sqrt(f)

    @formula("be", EFFECTIVE_WIDTH, ratio="lambda")
    def effective_width(t: Size, f: Ksi, ratio: Ratio) -> Size:
        return coefficient * t / sqrt(f) * (1 - loss / (ratio * sqrt(f)))

    return Stiffened(full_width_limit, effective_width)


# The same in 1989 and 1993.
KSI_ANGLE_LEG = ksi_outstand(76, 155, 1.340, 0.00447, 15_500)
KSI_TEE_STEM = ksi_outstand(127, 176, 1.908, 0.00715, 20_000)
ksi_wall_limit = ksi_limit(238)
ksi_cover_plate_limit = ksi_limit(317)
ksi_web_limit = ksi_limit(253)
_OUTSTANDS = {PlateKind.ANGLE_LEG: KSI_ANGLE_LEG, PlateKind.TEE_STEM: KSI_TEE_STEM}


class KsiRules(FormFactorRules):
    limits_clause = "Table B5.1"
    rolled_flange: Outstand
    welded_flange: Outstand
    web: Stiffened
    wall: Stiffened

    @abstractmethod
    def web_restraint(self, web_ratio: float) -> float:
        """kc."""

    def outstand(self, plate: Plate, steel: Steel) -> tuple[Outstand, tuple[float, ...]] | None:
        if plate.kind is PlateKind.WELDED_FLANGE:
            return self.welded_flange, (steel.Fy / KSI, self.web_restraint(plate.web_ratio))
        rule = self.rolled_flange if plate.kind is PlateKind.ROLLED_FLANGE else _OUTSTANDS.get(plate.kind)
        return rule and (rule, (steel.Fy / KSI,))

    def stiffened_limit(self, plate: Plate, steel: Steel) -> float:
        return (ksi_wall_limit if plate.kind in CLOSED_WALLS else ksi_web_limit)(steel.Fy / KSI)

    def effective_width(self, plate: Plate, ratio: float, f: float, steel: Steel) -> float:
        rule = self.wall if plate.kind in CLOSED_WALLS else self.web
        if is_fully_effective(ratio, rule.full_width_limit(f / KSI)):
            return self.width(plate)
        return rule.effective_width(plate.t, f / KSI, ratio)
