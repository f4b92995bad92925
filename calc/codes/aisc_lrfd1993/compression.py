"""Chapter E and Appendix E3: members in axial compression."""

from math import pi, pow, sqrt

from calc.codes.aisc_lrfd1993.form_factor import RULES
from calc.codes.common import strength, torsion
from calc.codes.common.strength import BUCKLING_RANGE, CRITICAL_STRESS, ELASTIC, INELASTIC, Strength
from calc.codes.common.tees import has_tee_rule, tee_stress
from calc.core.dimensions import Ratio, Stress
from calc.core.formula import condition, formula, variant
from calc.core.text import Text
from calc.core.working import Unconfirmed, citing, heading
from calc.mechanics.column import Slenderness, Steel, require_sound
from calc.sections import Section

PHI_C = 0.85

_SLENDER_CLAUSE = Unconfirmed("App. B5.3")
_PARAMETER = Text("Slenderness parameter", "Parameter kelangsingan")


@formula("lambda_c", _PARAMETER, "E2", slenderness="Lc / r")
def slenderness_parameter(slenderness: Ratio, Fy: Stress, E: Stress) -> Ratio:
    return slenderness / pi * sqrt(Fy / E)


twisting_parameter = variant(slenderness_parameter, "", None, Unconfirmed("App. E3"), slenderness="λ_e")


@condition(BUCKLING_RANGE, INELASTIC, ELASTIC, "E2")
def buckles_inelastically(lambda_c: Ratio) -> bool:
    return lambda_c <= 1.5


@formula("Fcr", CRITICAL_STRESS, "E2")
def inelastic_stress(lambda_c: Ratio, Fy: Stress) -> Stress:
    return pow(0.658, lambda_c**2) * Fy


@formula("Fcr", CRITICAL_STRESS, "E2")
def elastic_stress(lambda_c: Ratio, Fy: Stress) -> Stress:
    return 0.877 / lambda_c**2 * Fy


@condition(BUCKLING_RANGE, INELASTIC, ELASTIC, _SLENDER_CLAUSE)
def slender_buckles_inelastically(lambda_c: Ratio, Q: Ratio) -> bool:
    return lambda_c * sqrt(Q) <= 1.5


@formula("Fcr", CRITICAL_STRESS, _SLENDER_CLAUSE)
def slender_inelastic_stress(lambda_c: Ratio, Fy: Stress, Q: Ratio) -> Stress:
    return Q * pow(0.658, Q * lambda_c**2) * Fy


@formula("f", Text("Design stress with Q = Qs", "Tegangan desain dengan Q = Qs"), _SLENDER_CLAUSE)
def plate_stress(phi_c: Ratio, Fcr: Stress) -> Stress:
    return phi_c * Fcr


def critical_stress(lambda_c: float, Fy: float, Q: float = 1.0) -> float:
    if Q == 1 and buckles_inelastically(lambda_c):
        return inelastic_stress(lambda_c, Fy)
    if Q < 1 and slender_buckles_inelastically(lambda_c, Q):
        return slender_inelastic_stress(lambda_c, Fy, Q)
    return elastic_stress(lambda_c, Fy)


def _has_tee_rule(section: Section, steel: Steel, slenderness: Slenderness) -> bool:
    return has_tee_rule(section, slenderness) and not RULES.has_slender_outstand(section, steel)


def _tee_strength(section: Section, steel: Steel, slenderness: Slenderness) -> Strength:
    def on_the_curve(ratio: float) -> float:
        return critical_stress(slenderness_parameter(ratio, steel.Fy, steel.E), steel.Fy)

    Q = RULES.form_factor(section, steel, lambda _: steel.Fy)
    Fcr, mode = tee_stress(section, steel, slenderness, on_the_curve, "E2", Unconfirmed("E3"))
    heading(strength.STRENGTH, "E2")
    Pn = strength.nominal_strength(Fcr, section.A)
    return Strength(
        capacity=strength.design_strength(PHI_C, Pn),
        slenderness=0.0,
        mode=mode,
        Pn=Pn,
        Fcr=Fcr,
        Q=Q,
    )


def strength_at(section: Section, steel: Steel, slenderness: Slenderness) -> Strength:
    require_sound(steel, slenderness)
    flexural, mode = strength.flexural_mode(slenderness)
    unmet = strength.required_slenderness(flexural)
    if _has_tee_rule(section, steel, slenderness):
        return _tee_strength(section, steel, slenderness)._replace(slenderness=flexural, unmet=unmet)
    ratio, mode = torsion.design_slenderness(section, steel, slenderness, "App. E3", flexural, mode)

    heading(_PARAMETER)
    lambda_c = (slenderness_parameter if ratio == flexural else twisting_parameter)(ratio, steel.Fy, steel.E)
    Q = RULES.form_factor(section, steel, lambda Qs: plate_stress(PHI_C, critical_stress(lambda_c, steel.Fy, Qs)))
    heading(strength.STRENGTH)
    Fcr = critical_stress(lambda_c, steel.Fy, Q)
    citing("E2")
    Pn = strength.nominal_strength(Fcr, section.A)
    reduced = Q < 1 and lambda_c * sqrt(Q) <= 1.5
    return Strength(
        capacity=strength.design_strength(PHI_C, Pn),
        slenderness=flexural,
        mode=mode,
        locally_reduced=reduced,
        unmet=unmet,
        Pn=Pn,
        Fcr=Fcr,
        Q=Q,
    )
