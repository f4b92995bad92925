"""E3, and E7 up to 2010: from the elastic buckling stress to the critical stress."""

from math import inf, pow

from calc.codes.common.strength import BUCKLING_RANGE, CRITICAL_STRESS, ELASTIC, INELASTIC
from calc.core.dimensions import Ratio, Stress
from calc.core.formula import condition, formula, variant
from calc.core.text import Text

_BRACED = Text("Critical stress of a fully braced member", "Tegangan kritis komponen yang terbreis penuh")


@condition(BUCKLING_RANGE, INELASTIC, ELASTIC, "E3")
def buckles_inelastically(Fy: Stress, Fe: Stress) -> bool:
    return Fy / Fe <= 2.25


@formula("Fcr", CRITICAL_STRESS, "E3-2")
def inelastic_stress(Fy: Stress, Fe: Stress) -> Stress:
    return pow(0.658, Fy / Fe) * Fy


@formula("Fcr", CRITICAL_STRESS, "E3-3")
def elastic_stress(Fe: Stress) -> Stress:
    return 0.877 * Fe


@formula("Fcr", _BRACED, "E3")
def braced_stress(Fy: Stress) -> Stress:
    return Fy


@condition(BUCKLING_RANGE, INELASTIC, ELASTIC, "E7")
def slender_buckles_inelastically(Q: Ratio, Fy: Stress, Fe: Stress) -> bool:
    return Q * Fy / Fe <= 2.25


@formula("Fcr", CRITICAL_STRESS, "E7")
def slender_inelastic_stress(Q: Ratio, Fy: Stress, Fe: Stress) -> Stress:
    return Q * pow(0.658, Q * Fy / Fe) * Fy


slender_elastic_stress = variant(elastic_stress, "", None, "E7")


@formula("Fcr", _BRACED, "E7")
def slender_braced_stress(Q: Ratio, Fy: Stress) -> Stress:
    return Q * Fy


def critical_stress(Fy: float, Fe: float, Q: float = 1.0) -> float:
    if Q == 1:
        if Fe == inf:
            return braced_stress(Fy)
        return inelastic_stress(Fy, Fe) if buckles_inelastically(Fy, Fe) else elastic_stress(Fe)
    if Fe == inf:
        return slender_braced_stress(Q, Fy)
    if slender_buckles_inelastically(Q, Fy, Fe):
        return slender_inelastic_stress(Q, Fy, Fe)
    return slender_elastic_stress(Fe)
