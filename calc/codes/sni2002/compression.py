"""Clauses 7.6 and 9.1: members in axial compression, by the omega method."""

from math import pi, sqrt

from calc.codes.aisc360 import AISC360_10
from calc.codes.aisc360.compression.strength import strength_at as aisc_strength_at
from calc.codes.common import strength, torsion
from calc.codes.common.strength import BUCKLING_RANGE, ELASTIC, INELASTIC, Strength
from calc.codes.common.tees import has_tee_rule, tee_stress
from calc.codes.sni2002.plate_limits import has_slender_element
from calc.codes.sni2002.standard import STANDARD
from calc.core.dimensions import Force, Ratio, Stress
from calc.core.formula import condition, formula, variant
from calc.core.text import Term, Text
from calc.core.working import Unconfirmed, citing, heading, remark, under, warn
from calc.mechanics.column import Slenderness, Steel, require_sound
from calc.sections import Section

PHI_N = 0.85

BUCKLING_FACTOR = Text("Buckling factor", "Faktor tekuk")
_RATIONAL_ANALYSIS = Text("Slender section", "Penampang langsing")
_BY_AISC = Text(
    "The section has a slender element, which SNI 03-1729-2002 leaves to a rational analysis. AISC 360-10 serves "
    "as that analysis, and the strength is never taken above that of the ω method.",
    "Penampang memiliki elemen langsing, yang oleh SNI 03-1729-2002 diserahkan kepada analisis rasional. "
    "AISC 360-10 dipakai sebagai analisis itu, dan kekuatannya tidak pernah diambil melebihi hasil metode ω.",
)


@formula("lambda_c", Text("Slenderness parameter", "Parameter kelangsingan"), slenderness="Lc / r")
def slenderness_parameter(slenderness: Ratio, Fy: Stress, E: Stress) -> Ratio:
    return slenderness / pi * sqrt(Fy / E)


twisting_parameter = variant(slenderness_parameter, slenderness="λ_e")


@condition(BUCKLING_RANGE, Text("a stocky column, ω = 1", "kolom pendek, ω = 1"), Text("it buckles", "terjadi tekuk"))
def is_stocky(lambda_c: Ratio) -> bool:
    return lambda_c <= 0.25


@condition(BUCKLING_RANGE, INELASTIC, ELASTIC)
def buckles_inelastically(lambda_c: Ratio) -> bool:
    return lambda_c < 1.2


@formula("omega", BUCKLING_FACTOR)
def inelastic_omega(lambda_c: Ratio) -> Ratio:
    # Just above 0.25 the quotient is below 1, which would put the strength above the squash load.
    return max(1.43 / (1.6 - 0.67 * lambda_c), 1)


@formula("omega", BUCKLING_FACTOR)
def elastic_omega(lambda_c: Ratio) -> Ratio:
    return 1.25 * lambda_c**2


@formula("Fcr", strength.CRITICAL_STRESS)
def critical_stress(Fy: Stress, omega: Ratio) -> Stress:
    return Fy / omega


@formula("Pn", Text("The lesser nominal strength", "Kekuatan nominal terkecil"), by_omega="Pn", by_aisc="P_AISC")
def lesser_strength(by_omega: Force, by_aisc: Force) -> Force:
    return min(by_omega, by_aisc)


def buckling_factor(lambda_c: float) -> float:
    if is_stocky(lambda_c):
        return 1.0
    return inelastic_omega(lambda_c) if buckles_inelastically(lambda_c) else elastic_omega(lambda_c)


def _with_slender_elements(by_omega: Strength, section: Section, steel: Steel, slenderness: Slenderness) -> Strength:
    warn(_BY_AISC)
    under(AISC360_10.standard)
    heading(_RATIONAL_ANALYSIS, "E2")
    remark(_BY_AISC)
    by_aisc = aisc_strength_at(section, steel, slenderness, AISC360_10, None)
    under(STANDARD)
    heading(_RATIONAL_ANALYSIS, "7.6.2")
    Nn = lesser_strength(by_omega.capacity, by_aisc.capacity)
    if Nn == by_omega.capacity:
        return by_omega._replace(Q=by_aisc.Q)
    return by_aisc._replace(omega=by_omega.omega, Fe=None)


def _by_omega(section: Section, steel: Steel, slenderness: Slenderness, flexural: float, mode: Term) -> Strength:
    ratio, mode = torsion.with_twisting_beyond_the_code(STANDARD, section, steel, slenderness, flexural, mode)
    heading(strength.STRENGTH, "7.6")
    parameter = slenderness_parameter if ratio == flexural else twisting_parameter
    omega = buckling_factor(parameter(ratio, steel.Fy, steel.E))
    fcr = critical_stress(steel.Fy, omega)
    Nn = strength.nominal_strength(fcr, section.A)
    return Strength(
        capacity=Nn,
        slenderness=flexural,
        mode=strength.YIELDING if omega == 1 else mode,
        Pn=Nn,
        Fcr=fcr,
        omega=omega,
    )


def _as_tee(section: Section, steel: Steel, slenderness: Slenderness, flexural: float) -> Strength:
    def on_the_curve(ratio: float) -> float:
        return critical_stress(steel.Fy, buckling_factor(slenderness_parameter(ratio, steel.Fy, steel.E)))

    fcr, mode = tee_stress(section, steel, slenderness, on_the_curve, "7.6", Unconfirmed("9.2"))
    Nn = strength.nominal_strength(fcr, section.A)
    return Strength(capacity=Nn, slenderness=flexural, mode=mode, Pn=Nn, Fcr=fcr)


def strength_at(section: Section, steel: Steel, slenderness: Slenderness) -> Strength:
    require_sound(steel, slenderness)
    flexural, mode = strength.flexural_mode(slenderness)
    unmet = strength.required_slenderness(flexural)
    slender = has_slender_element(section, steel.Fy)
    if has_tee_rule(section, slenderness):
        nominal = _as_tee(section, steel, slenderness, flexural)
    else:
        nominal = _by_omega(section, steel, slenderness, flexural, mode)
    if slender:
        nominal = _with_slender_elements(nominal, section, steel, slenderness)
    citing(Unconfirmed("9.1"))
    return nominal._replace(capacity=strength.design_strength(PHI_N, nominal.capacity), unmet=unmet)
