"""E7 in 2005 and 2010: slender elements reduce the yield stress by Q."""

from collections.abc import Callable
from math import inf, sqrt

from calc.codes.aisc360 import plate_limits
from calc.codes.aisc360.compression import round_wall
from calc.codes.aisc360.compression.column_curve import critical_stress
from calc.codes.aisc360.editions import Edition
from calc.codes.common.form_factor import FormFactorRules
from calc.codes.common.plates import (
    CLOSED_WALLS,
    EFFECTIVE_WIDTH,
    ELASTIC_LIMIT,
    FULL_WIDTH_LIMIT,
    OUTSTAND_FACTOR,
    Outstand,
    is_fully_effective,
)
from calc.core.dimensions import STRESS, Ratio, Size, Stress
from calc.core.formula import formula
from calc.core.text import Text
from calc.core.working import givens, unrecorded
from calc.mechanics.column import Steel
from calc.sections import Plate, PlateKind, Section


def _outstand(
    slender_limit: Callable[..., float], elastic: float, intercept: float, slope: float, euler: float
) -> Outstand:
    @formula("lambda_el", ELASTIC_LIMIT)
    def elastic_limit(E: Stress, Fy: Stress) -> Ratio:
        return elastic * sqrt(E / Fy)

    @formula("Qs", OUTSTAND_FACTOR, ratio="lambda")
    def inelastic_factor(ratio: Ratio, E: Stress, Fy: Stress) -> Ratio:
        return min(intercept - slope * ratio * sqrt(Fy / E), 1)

    @formula("Qs", OUTSTAND_FACTOR, ratio="lambda")
    def elastic_factor(ratio: Ratio, E: Stress, Fy: Stress) -> Ratio:
        return euler * E / (Fy * ratio**2)

    return Outstand(slender_limit, elastic_limit, inelastic_factor, elastic_factor)


@formula("lambda_el", ELASTIC_LIMIT)
def welded_elastic_limit(E: Stress, Fy: Stress, kc: Ratio) -> Ratio:
    return 1.17 * sqrt(kc * E / Fy)


@formula("Qs", OUTSTAND_FACTOR, ratio="lambda")
def welded_inelastic_factor(ratio: Ratio, E: Stress, Fy: Stress, kc: Ratio) -> Ratio:
    return 1.415 - 0.65 * ratio * sqrt(Fy / (kc * E))


@formula("Qs", OUTSTAND_FACTOR, ratio="lambda")
def welded_elastic_factor(ratio: Ratio, E: Stress, Fy: Stress, kc: Ratio) -> Ratio:
    return 0.9 * E * kc / (Fy * ratio**2)


ROLLED_FLANGE = _outstand(plate_limits.rolled_flange_limit, 1.03, 1.415, 0.74, 0.69)
WELDED_FLANGE = Outstand(
    plate_limits.welded_flange_limit, welded_elastic_limit, welded_inelastic_factor, welded_elastic_factor
)
ANGLE_LEG = _outstand(plate_limits.angle_leg_limit, 0.91, 1.34, 0.76, 0.53)
TEE_STEM = _outstand(plate_limits.tee_stem_limit, 1.03, 1.908, 1.22, 0.69)
_OUTSTANDS = {PlateKind.ROLLED_FLANGE: ROLLED_FLANGE, PlateKind.ANGLE_LEG: ANGLE_LEG, PlateKind.TEE_STEM: TEE_STEM}
_ITERATED = Text(
    "Stress on the effective area, Pn/Ae, found by iteration",
    "Tegangan pada luas efektif, Pn/Ae, dicari dengan iterasi",
)


@formula("f", Text("Critical stress with Q = 1", "Tegangan kritis dengan Q = 1"), "E7.2")
def web_stress(Fcr: Stress) -> Stress:
    return Fcr


@formula("lambda_lim", FULL_WIDTH_LIMIT)
def web_full_width_limit(E: Stress, f: Stress) -> Ratio:
    return 1.49 * sqrt(E / f)


@formula("be", EFFECTIVE_WIDTH, ratio="lambda")
def web_effective_width(t: Size, E: Stress, f: Stress, ratio: Ratio) -> Size:
    return 1.92 * t * sqrt(E / f) * (1 - 0.34 / ratio * sqrt(E / f))


@formula("lambda_lim", FULL_WIDTH_LIMIT)
def wall_full_width_limit(E: Stress, f: Stress) -> Ratio:
    return 1.40 * sqrt(E / f)


@formula("be", EFFECTIVE_WIDTH, ratio="lambda")
def wall_effective_width(t: Size, E: Stress, f: Stress, ratio: Ratio) -> Size:
    return 1.92 * t * sqrt(E / f) * (1 - 0.38 / ratio * sqrt(E / f))


class _Rules(FormFactorRules):
    unstiffened_clause = "E7.1"
    stiffened_clause = "E7.2"
    factor_clause = "E7"

    def __init__(self, edition: Edition) -> None:
        self.edition = edition
        self.limits_clause = edition.limits_table

    def outstand(self, plate: Plate, steel: Steel) -> tuple[Outstand, tuple[float, ...]] | None:
        if plate.kind is PlateKind.WELDED_FLANGE:
            return WELDED_FLANGE, (steel.E, steel.Fy, plate_limits.web_restraint(plate.web_ratio))
        rule = _OUTSTANDS.get(plate.kind)
        return rule and (rule, (steel.E, steel.Fy))

    def stiffened_limit(self, plate: Plate, steel: Steel) -> float:
        return plate_limits.slender_limit(plate, steel, self.edition)

    def effective_width(self, plate: Plate, ratio: float, f: float, steel: Steel) -> float:
        is_wall = plate.kind in CLOSED_WALLS
        if is_fully_effective(ratio, (wall_full_width_limit if is_wall else web_full_width_limit)(steel.E, f)):
            return plate.b
        return (wall_effective_width if is_wall else web_effective_width)(plate.t, steel.E, f, ratio)

    def round_wall_factor(self, ratio: float, steel: Steel) -> float:
        return round_wall.wall_factor(ratio, steel)


def _wall_stress(rules: _Rules, section: Section, steel: Steel, Fe: float) -> float:
    """From Fy the trials fall, each step about half the last or less, so stopping errs on the safe side."""

    def next_trial(f: float) -> float:
        Q = rules.form_factor(section, steel, lambda _: f)
        return critical_stress(steel.Fy, Fe, Q) / Q

    f, earlier = steel.Fy, inf
    with unrecorded():
        while earlier - f > 1e-10 * f:
            f, earlier = next_trial(f), f
    givens(_ITERATED, ("f", f, STRESS))
    return f


def has_slender_outstand(section: Section, steel: Steel, edition: Edition) -> bool:
    return _Rules(edition).has_slender_outstand(section, steel)


def form_factor(section: Section, steel: Steel, Fe: float, edition: Edition) -> float:
    rules = _Rules(edition)

    def stress(Qs: float) -> float:
        if section.plates[0].kind in CLOSED_WALLS:
            return _wall_stress(rules, section, steel, Fe)
        return web_stress(critical_stress(steel.Fy, Fe))

    return rules.form_factor(section, steel, stress)
