"""Clause 8.8: webs in shear, with no tension field."""

from math import sqrt

from calc.codes.common import peak_shear, shear
from calc.codes.common.bending import Shear
from calc.codes.common.rules import ShearCase
from calc.codes.common.shear import NOMINAL_SHEAR
from calc.codes.common.shear_panels import Panel
from calc.codes.sni2002.standard import STANDARD
from calc.core.dimensions import Area, Force, Moment, Ratio, Stress, Utilisation
from calc.core.formula import formula, variant
from calc.core.text import Term, Text
from calc.core.working import Unconfirmed
from calc.mechanics.column import Steel
from calc.sections import Pipe

PHI = 0.90

_CLAUSE = Unconfirmed("8.8")
_GREATEST = Text("Greatest slenderness of the web", "Kelangsingan badan terbesar")

stiffened_coefficient = variant(shear.stiffened_coefficient, "kn")
yield_limit = variant(shear.yield_limit, kv="kn")
elastic_limit = variant(shear.elastic_limit, kv="kn")


@formula("lambda_max", _GREATEST, Unconfirmed("8.7"))
def greatest_unstiffened(E: Stress, Fy: Stress) -> Ratio:
    return 6.36 * sqrt(E / Fy)


@formula("lambda_max", _GREATEST, Unconfirmed("8.7"))
def greatest_stiffened(E: Stress, Fy: Stress) -> Ratio:
    return 7.07 * sqrt(E / Fy)


@formula("Vn", NOMINAL_SHEAR)
def elastic_strength(Aw: Area, kn: Ratio, E: Stress, lambda_v: Ratio) -> Force:
    return 0.9 * Aw * kn * E / lambda_v**2


@formula("Vn", NOMINAL_SHEAR)
def pipe_strength(Fy: Stress, Ag: Area) -> Force:
    return 0.36 * Fy * Ag


def _of_web(web: Panel, steel: Steel, spacing: float | None) -> tuple[float, Term]:
    Fy, E = steel.Fy, steel.E
    Aw, lambda_v = shear.overall_area(web), shear.slenderness(web.h, web.t)
    a = shear.counted_spacing(spacing, web.h)
    shear.require_covered(lambda_v, greatest_stiffened(E, Fy) if a else greatest_unstiffened(E, Fy))
    kn = stiffened_coefficient(a, web.h) if a else shear.fixed_coefficient(5.0, "kn")
    lambda_pv = yield_limit(kn, E, Fy)
    if shear.yields(lambda_v, lambda_pv):
        return shear.yield_strength(Fy, Aw), shear.YIELDING
    if shear.buckles_inelastically(lambda_v, elastic_limit(kn, E, Fy)):
        return shear.inelastic_strength(Fy, Aw, lambda_pv, lambda_v), shear.INELASTIC_BUCKLING
    return elastic_strength(Aw, kn, E, lambda_v), shear.ELASTIC_BUCKLING


def shear_strength(case: ShearCase) -> Shear:
    section, steel, axis, spacing = case.section, case.steel, case.axis, case.spacing
    mode = shear.YIELDING
    if isinstance(section.shape, Pipe):
        peak_shear.require_stocky_pipe(section.shape, steel, STANDARD)
        shear.shear_heading(axis, _CLAUSE)
        Vn = pipe_strength(steel.Fy, section.A)
    elif web := peak_shear.web_of(section, axis):
        shear.shear_heading(axis, _CLAUSE)
        Vn, mode = _of_web(web, steel, spacing)
    else:
        Vn = shear.yield_strength(steel.Fy, peak_shear.peak_area(section, steel, axis, STANDARD, _CLAUSE))
    return Shear(shear.design_shear(PHI, Vn), mode, Vn=Vn)


@formula("u", shear.WITH_BENDING.label, Unconfirmed("8.9.3"))
def shear_with_bending(Mr: Moment, Mc: Moment, V: Force, Vc: Force) -> Utilisation:
    return (Mr / Mc + 0.625 * V / Vc) / 1.375
