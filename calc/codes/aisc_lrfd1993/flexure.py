"""Chapter F and Appendix F1, and the flexural rows of Table B5.1. Stresses in the limits are in ksi."""

from math import sqrt

from calc.codes.aisc_lrfd1993.form_factor import WALL
from calc.codes.common import flexure, round_wall
from calc.codes.common.beam import Beam, Form
from calc.codes.common.bending import Span
from calc.codes.common.flexure import COMPACT_LIMIT, Compactness, Element, LimitState, ksi_compact_limit
from calc.codes.common.ksi_form_factor import ksi_limit, ksi_wall_limit
from calc.codes.common.lateral_buckling import CRITICAL_MOMENT, ELASTIC_LENGTH, PLASTIC_LENGTH, lateral_buckling
from calc.codes.common.plates import SLENDER_LIMIT, web_restraint_1993
from calc.codes.common.residual_stress_flexure import ResidualStressRules, is_lightly_loaded
from calc.codes.common.strength import CRITICAL_STRESS
from calc.core.dimensions import Area, Inertia, Ksi, Length, Modulus, Ratio, Size
from calc.core.formula import formula, variant
from calc.core.units import KSI
from calc.core.working import Unconfirmed
from calc.mechanics.column import Steel
from calc.sections import PlateKind

compact_flange, compact_wall, compact_web = ksi_compact_limit(65), ksi_compact_limit(190), ksi_compact_limit(640)
slender_rolled_flange = variant(ksi_limit(141), Fy="FL")
slender_web = ksi_limit(970)
effective_width = variant(WALL.effective_width, f="Fy", ratio="λ")
limiting_yield_moment = variant(flexure.limiting_moment, FL="Fy")
critical_moment = variant(flexure.limiting_moment, "Mcr", CRITICAL_MOMENT, FL="F_cr")


@formula("Lp", PLASTIC_LENGTH)
def plastic_length(ry: Size, Fy: Ksi) -> Length:
    return 300 * ry / sqrt(Fy)


@formula("Lp", PLASTIC_LENGTH)
def closed_plastic_length(r: Size, J: Inertia, A: Area, Fy: Ksi, Z: Modulus) -> Length:
    return 3750 * r * sqrt(J * A) / (Fy * Z)


@formula("Lr", ELASTIC_LENGTH)
def closed_elastic_length(r: Size, J: Inertia, A: Area, Fy: Ksi, S: Modulus) -> Length:
    return 57_000 * r * sqrt(J * A) / (Fy * S)


@formula("F_cr", CRITICAL_STRESS)
def closed_critical_stress(Cb: Ratio, J: Inertia, A: Area, S: Modulus, Lb: Size, r: Size) -> Ksi:
    return 57_000 * Cb * sqrt(J * A) / (S * Lb / r)


@formula("lambda_r", SLENDER_LIMIT)
def slender_welded_flange(FL: Ksi, kc: Ratio) -> Ratio:
    return 162 / sqrt(FL / kc)


@formula("lambda_p", COMPACT_LIMIT)
def compact_pipe(Fy: Ksi) -> Ratio:
    return 2070 / Fy


@formula("lambda_r", SLENDER_LIMIT)
def slender_pipe(Fy: Ksi) -> Ratio:
    return 8970 / Fy


@formula("lambda_p", COMPACT_LIMIT)
def compact_lightly_loaded_web(Fy: Ksi, n: Ratio) -> Ratio:
    return 640 / sqrt(Fy) * (1 - 2.75 * n)


@formula("lambda_p", COMPACT_LIMIT)
def compact_heavily_loaded_web(Fy: Ksi, n: Ratio) -> Ratio:
    return max(191 * (2.33 - n), 253) / sqrt(Fy)


@formula("lambda_r", SLENDER_LIMIT)
def slender_loaded_web(Fy: Ksi, n: Ratio) -> Ratio:
    return 970 / sqrt(Fy) * (1 - 0.74 * n)


@formula("F_cr", CRITICAL_STRESS, ratio="λ")
def rolled_flange_stress(ratio: Ratio) -> Ksi:
    return 20_000 / ratio**2


@formula("F_cr", CRITICAL_STRESS, ratio="λ")
def welded_flange_stress(kc: Ratio, ratio: Ratio) -> Ksi:
    return 26_200 * kc / ratio**2


@formula("F_cr", CRITICAL_STRESS, ratio="λ")
def noncompact_pipe_stress(ratio: Ratio, Fy: Ksi) -> Ksi:
    return 600 / ratio + Fy


@formula("F_cr", CRITICAL_STRESS, ratio="λ")
def slender_pipe_stress(ratio: Ratio) -> Ksi:
    return 9570 / ratio


def _pipe_stress(wall: Element, Fy: float) -> float:
    if wall.grade is Compactness.NONCOMPACT:
        return noncompact_pipe_stress(wall.ratio, Fy)
    round_wall.require_covered(wall.ratio, round_wall.ksi_greatest_ratio(Fy))
    return slender_pipe_stress(wall.ratio)


def _hollow_flange_moment(beam: Beam, Fy: float, flange: Element, Mp: float) -> float:
    if flange.grade is Compactness.NONCOMPACT:
        return flexure.noncompact_to_yield(Mp, flexure.yield_moment(Fy, beam.S), *flange[:3])
    be = effective_width(beam.flange.t, Fy / KSI, flange.ratio)
    return flexure.effective_moment(Fy, flexure.effective_modulus(beam, be))


class _Rules(ResidualStressRules):
    strength_clause = lateral_clause = "F1"
    limits_clause = Unconfirmed("Table B5.1")
    local_clause = Unconfirmed("App. F1")
    yield_clause = closed_lateral_clause = Unconfirmed("F1")

    def residual_stress(self, welded: bool) -> float:
        return (16.5 if welded else 10.0) * KSI

    def plastic_length(self, ry: float, steel: Steel) -> float:
        return plastic_length(ry, steel.Fy / KSI)

    def flange_limits(self, beam: Beam, Fy: float, FL: float) -> tuple[float, float]:
        Fy, FL = Fy / KSI, FL / KSI
        if beam.form is Form.PIPE:
            return compact_pipe(Fy), slender_pipe(Fy)
        if beam.form is Form.HOLLOW:
            return compact_wall(Fy), ksi_wall_limit(Fy)
        if beam.flange.kind is PlateKind.WELDED_FLANGE:
            return compact_flange(Fy), slender_welded_flange(FL, web_restraint_1993(beam.flange.web_ratio))
        return compact_flange(Fy), slender_rolled_flange(FL)

    def web_limits(self, Fy: float, n: float) -> tuple[float, float]:
        Fy /= KSI
        if not n:
            return compact_web(Fy), slender_web(Fy)
        compact = compact_lightly_loaded_web if is_lightly_loaded(n) else compact_heavily_loaded_web
        return compact(Fy, n), slender_loaded_web(Fy, n)

    def flange_moment(self, beam: Beam, steel: Steel, flange: Element, Mp: float, Mr: float) -> float:
        if beam.form is Form.HOLLOW:
            return _hollow_flange_moment(beam, steel.Fy, flange, Mp)
        if beam.form is Form.PIPE:
            stress = _pipe_stress(flange, steel.Fy / KSI)
        elif flange.grade is Compactness.NONCOMPACT:
            return flexure.noncompact_moment(Mp, Mr, *flange[:3])
        elif beam.flange.kind is PlateKind.WELDED_FLANGE:
            stress = welded_flange_stress(web_restraint_1993(beam.flange.web_ratio), flange.ratio)
        else:
            stress = rolled_flange_stress(flange.ratio)
        return flexure.moment_at_stress(stress * KSI, beam.S)

    def web_limiting_moment(self, beam: Beam, Fy: float, Mr: float) -> float:
        return limiting_yield_moment(Fy, beam.S)

    def closed_lateral(self, beam: Beam, steel: Steel, span: Span, Mp: float, Mr: float) -> LimitState:
        r, J, A, Fy = beam.r_lateral, beam.section.J, beam.section.A, steel.Fy / KSI

        def elastic_moment() -> float:
            return critical_moment(closed_critical_stress(span.Cb, J, A, beam.S, span.Lb, r) * KSI, beam.S)

        lengths = closed_plastic_length(r, J, A, Fy, beam.Z), closed_elastic_length(r, J, A, Fy, beam.S)
        return lateral_buckling(span, Mp, limiting_yield_moment(steel.Fy, beam.S), lengths, elastic_moment)


RULES = _Rules()
