"""F2 and Appendix F2: webs in shear, with no tension field."""

from math import sqrt

from calc.codes.aisc_lrfd1993.standard import STANDARD
from calc.codes.common import peak_shear, shear
from calc.codes.common.bending import Shear
from calc.codes.common.rules import ShearCase
from calc.codes.common.shear import ELASTIC_LIMIT, YIELD_LIMIT
from calc.codes.common.shear_panels import Panel
from calc.codes.common.strength import CRITICAL_STRESS
from calc.core.dimensions import Area, Force, Ksi, Ratio, Stress
from calc.core.formula import formula
from calc.core.text import Term
from calc.core.units import KSI
from calc.core.working import Unconfirmed, citing

PHI_V = 0.90

_BUCKLING_CLAUSE = Unconfirmed("F2.2")


@formula("lambda_pv", YIELD_LIMIT)
def yield_limit(Fy: Ksi) -> Ratio:
    return 418 / sqrt(Fy)


@formula("lambda_rv", ELASTIC_LIMIT, _BUCKLING_CLAUSE)
def elastic_limit(Fy: Ksi) -> Ratio:
    return 523 / sqrt(Fy)


@formula("F_cr", CRITICAL_STRESS, _BUCKLING_CLAUSE)
def elastic_stress(lambda_v: Ratio) -> Ksi:
    return 132_000 / lambda_v**2


@formula("lambda_pv", YIELD_LIMIT)
def stiffened_yield_limit(kv: Ratio, Fy: Ksi) -> Ratio:
    return 187 * sqrt(kv / Fy)


@formula("lambda_rv", ELASTIC_LIMIT)
def stiffened_elastic_limit(kv: Ratio, Fy: Ksi) -> Ratio:
    return 234 * sqrt(kv / Fy)


@formula("F_cr", CRITICAL_STRESS)
def stiffened_elastic_stress(kv: Ratio, lambda_v: Ratio) -> Ksi:
    return 26_400 * kv / lambda_v**2


@formula("Vn", shear.NOMINAL_SHEAR)
def elastic_strength(F_cr: Stress, Aw: Area) -> Force:
    return F_cr * Aw


def _of_web(web: Panel, Fy: float, spacing: float | None) -> tuple[float, Term]:
    Aw, lambda_v, kv = shear.overall_area(web), shear.slenderness(web.h, web.t), None
    shear.require_covered(lambda_v)
    if a := shear.counted_spacing(spacing, web.h, lambda_v):
        citing(Unconfirmed("App. F2.2"))
        kv = shear.stiffened_coefficient(a, web.h)
    lambda_pv = stiffened_yield_limit(kv, Fy / KSI) if kv else yield_limit(Fy / KSI)
    if shear.yields(lambda_v, lambda_pv):
        return shear.yield_strength(Fy, Aw), shear.YIELDING
    lambda_rv = stiffened_elastic_limit(kv, Fy / KSI) if kv else elastic_limit(Fy / KSI)
    if shear.buckles_inelastically(lambda_v, lambda_rv):
        return shear.inelastic_strength(Fy, Aw, lambda_pv, lambda_v), shear.INELASTIC_BUCKLING
    stress = stiffened_elastic_stress(kv, lambda_v) if kv else elastic_stress(lambda_v)
    return elastic_strength(stress * KSI, Aw), shear.ELASTIC_BUCKLING


def shear_strength(case: ShearCase) -> Shear:
    section, steel, axis, spacing = case.section, case.steel, case.axis, case.spacing
    if web := peak_shear.web_of(section, axis):
        shear.shear_heading(axis, "F2.2")
        Vn, mode = _of_web(web, steel.Fy, spacing)
    else:
        Aw = peak_shear.peak_area(section, steel, axis, STANDARD, Unconfirmed("H2"))
        Vn, mode = shear.yield_strength(steel.Fy, Aw), shear.YIELDING
    return Shear(shear.design_shear(PHI_V, Vn), mode, Vn=Vn)
