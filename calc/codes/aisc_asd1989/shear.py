"""F4: the allowable shear stress, with no tension field."""

from math import sqrt

from calc.codes.aisc_asd1989.standard import STANDARD
from calc.codes.common import peak_shear, shear
from calc.codes.common.bending import Shear
from calc.codes.common.rules import ShearCase
from calc.codes.common.shear import ALLOWABLE_SHEAR_STRESS, PLATE_COEFFICIENT, STRENGTH_COEFFICIENT
from calc.codes.common.shear_panels import Panel
from calc.core.dimensions import Ksi, Ratio, Size, Stress
from calc.core.formula import condition, formula
from calc.core.text import Term, Text
from calc.core.units import KSI
from calc.core.working import Unconfirmed


@formula("Fv", ALLOWABLE_SHEAR_STRESS, "F4-1")
def yield_allowable(Fy: Stress) -> Stress:
    return 0.40 * Fy


@condition(shear.STIFFENERS, Text("a short panel", "panel pendek"), Text("a long panel", "panel panjang"))
def is_short_panel(a: Size, h: Size) -> bool:
    return a / h < 1


@formula("kv", PLATE_COEFFICIENT)
def short_panel_coefficient(a: Size, h: Size) -> Ratio:
    return 4.00 + 5.34 / (a / h) ** 2


@formula("kv", PLATE_COEFFICIENT)
def long_panel_coefficient(a: Size, h: Size) -> Ratio:
    return 5.34 + 4.00 / (a / h) ** 2


@formula("Cv", STRENGTH_COEFFICIENT)
def elastic_coefficient(kv: Ratio, Fy: Ksi, lambda_v: Ratio) -> Ratio:
    return 45_000 * kv / (Fy * lambda_v**2)


@condition(shear.RANGE, shear.ELASTIC_BUCKLING.label, shear.INELASTIC_BUCKLING.label)
def buckles_elastically(Cv: Ratio) -> bool:
    return Cv < 0.8


@formula("Cv", STRENGTH_COEFFICIENT)
def inelastic_coefficient(lambda_v: Ratio, kv: Ratio, Fy: Ksi) -> Ratio:
    return 190 / lambda_v * sqrt(kv / Fy)


@formula("Fv", ALLOWABLE_SHEAR_STRESS, Unconfirmed("F4-2"))
def buckling_allowable(Fy: Stress, Cv: Ratio) -> Stress:
    return min(Fy / 2.89 * Cv, 0.40 * Fy)


def _plate_coefficient(h: float, lambda_v: float, spacing: float | None) -> float:
    if a := shear.counted_spacing(spacing, h, lambda_v):
        return short_panel_coefficient(a, h) if is_short_panel(a, h) else long_panel_coefficient(a, h)
    return shear.fixed_coefficient(5.34)


def _of_web(web: Panel, Fy: float, spacing: float | None) -> tuple[float, float, Term]:
    """The stress, and the area that it acts on: the overall depth of a stocky web, the clear depth of a thin one."""
    lambda_v = shear.slenderness(web.h_to_face, web.t)
    if shear.yields(lambda_v, shear.limit_of_1989(Fy / KSI)):
        return yield_allowable(Fy), shear.overall_area(web), shear.YIELDING
    shear.require_covered(lambda_v)
    kv = _plate_coefficient(web.h_to_face, lambda_v, spacing)
    Cv, mode = elastic_coefficient(kv, Fy / KSI, lambda_v), shear.ELASTIC_BUCKLING
    if not buckles_elastically(Cv):
        Cv, mode = inelastic_coefficient(lambda_v, kv, Fy / KSI), shear.INELASTIC_BUCKLING
    Fv = buckling_allowable(Fy, Cv)
    return Fv, shear.clear_area(web, web.h_to_face), mode if Fv < 0.40 * Fy else shear.YIELDING


def shear_strength(case: ShearCase) -> Shear:
    section, steel, axis, spacing = case.section, case.steel, case.axis, case.spacing
    if web := peak_shear.web_of(section, axis):
        shear.shear_heading(axis, "F4")
        Fv, Aw, mode = _of_web(web, steel.Fy, spacing)
    else:
        Aw = peak_shear.peak_area(section, steel, axis, STANDARD, Unconfirmed("F4"))
        Fv, mode = yield_allowable(steel.Fy), shear.YIELDING
    return Shear(shear.allowable_shear(Fv, Aw), mode, Fv=Fv)
