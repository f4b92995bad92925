"""Chapter G: members in shear, with no tension field."""

from math import pow, sqrt

from calc.codes.aisc360.editions import Edition
from calc.codes.common import shear
from calc.codes.common.bending import Shear
from calc.codes.common.rules import ShearCase
from calc.codes.common.shear import NOMINAL_SHEAR, STRENGTH_COEFFICIENT
from calc.codes.common.shear_panels import Panel, Role, shear_panels
from calc.codes.common.strength import CRITICAL_STRESS, NOT_SATISFIED, SATISFIED, Method
from calc.core.dimensions import RATIO, Area, Force, Length, Ratio, Size, Stress
from calc.core.formula import condition, formula, variant
from calc.core.text import Term, Text
from calc.core.working import Unconfirmed, citing, givens, remark
from calc.mechanics.column import Steel
from calc.sections import IShape, Pipe

PHI_V, OMEGA_V = 0.90, 1.67
PHI_V_ROLLED, OMEGA_V_ROLLED = 1.00, 1.50

# The clause before 2016, and from then on.
_CLAUSES = {
    Role.WEB: ("G2.1", "G2.1"),
    Role.CROSSED_WEB: ("G2.1", "G4"),
    Role.WALL: ("G5", "G4"),
    Role.FLANGE: ("G7", "G6"),
    Role.STEM: (Unconfirmed("G2.1"), "G3"),
    Role.LEG: ("G4", "G3"),
}
_NO_SHEAR_SPAN = Text(
    "With no Lv the pipe is taken as long, which is on the safe side.",
    "Tanpa Lv pipa dianggap panjang, dan ini berada di sisi aman.",
)


@condition(Text("Stocky web of a rolled I", "Badan kekar pada profil I gilas"), SATISFIED, NOT_SATISFIED)
def is_stocky_rolled_web(lambda_v: Ratio, E: Stress, Fy: Stress) -> bool:
    return lambda_v <= 2.24 * sqrt(E / Fy)


@formula("Cv", STRENGTH_COEFFICIENT)
def inelastic_coefficient(lambda_pv: Ratio, lambda_v: Ratio) -> Ratio:
    return lambda_pv / lambda_v


@formula("Cv", STRENGTH_COEFFICIENT)
def elastic_coefficient(kv: Ratio, E: Stress, lambda_v: Ratio, Fy: Stress) -> Ratio:
    return 1.51 * kv * E / (lambda_v**2 * Fy)


@formula("Vn", NOMINAL_SHEAR)
def nominal_shear(Fy: Stress, Aw: Area, Cv: Ratio) -> Force:
    return 0.6 * Fy * Aw * Cv


@formula("Vn", Text("Both flanges together", "Kedua sayap bersama-sama"))
def both_flanges(V_n1: Force, V_n2: Force) -> Force:
    return V_n1 + V_n2


@formula("F_cr1", CRITICAL_STRESS)
def short_pipe_stress(E: Stress, Lv: Length, D: Size, t: Size) -> Stress:
    return 1.60 * E / (sqrt(Lv / D) * pow(D / t, 1.25))


@formula("Fcr", CRITICAL_STRESS)
def pipe_stress(F_cr1: Stress, F_cr2: Stress, Fy: Stress) -> Stress:
    return min(max(F_cr1, F_cr2), 0.6 * Fy)


@formula("Fcr", CRITICAL_STRESS)
def pipe_stress_at_any_length(F_cr2: Stress, Fy: Stress) -> Stress:
    return min(F_cr2, 0.6 * Fy)


@formula("Vn", NOMINAL_SHEAR)
def pipe_shear(Fcr: Stress, Ag: Area) -> Force:
    return Fcr * Ag / 2


@formula("Vn / Omega_v", shear.ALLOWABLE_SHEAR)
def allowable_strength(Vn: Force, Omega_v: Ratio) -> Force:
    return Vn / Omega_v


_FLANGE_SHARES = (variant(nominal_shear, "V_n1"), variant(nominal_shear, "V_n2"))


def _unreduced() -> tuple[float, Term]:
    givens(STRENGTH_COEFFICIENT, ("Cv", 1.0, RATIO))
    return 1.0, shear.YIELDING


def _plate_coefficient(panel: Panel, lambda_v: float, edition: Edition, spacing: float | None) -> float:
    if panel.role in (Role.FLANGE, Role.STEM, Role.LEG):
        return shear.fixed_coefficient(1.2)
    shear.require_covered(lambda_v)
    if panel.role is not Role.WEB:
        return shear.fixed_coefficient(5.0)
    if a := shear.counted_spacing(spacing, panel.h, None if edition.counts_post_buckling_shear else lambda_v):
        return shear.stiffened_coefficient(a, panel.h)
    return shear.fixed_coefficient(5.34 if edition.counts_post_buckling_shear else 5.0)


def _coefficient(
    panel: Panel, lambda_v: float, steel: Steel, edition: Edition, spacing: float | None
) -> tuple[float, Term]:
    kv = _plate_coefficient(panel, lambda_v, edition, spacing)
    lambda_pv = shear.yield_limit(kv, steel.E, steel.Fy)
    if shear.yields(lambda_v, lambda_pv):
        return _unreduced()
    # Cv1 counts on the web's strength after buckling, and so has no elastic branch.
    if panel.role is Role.WEB and edition.counts_post_buckling_shear:
        return inelastic_coefficient(lambda_pv, lambda_v), shear.BUCKLING
    if shear.buckles_inelastically(lambda_v, shear.elastic_limit(kv, steel.E, steel.Fy)):
        return inelastic_coefficient(lambda_pv, lambda_v), shear.INELASTIC_BUCKLING
    return elastic_coefficient(kv, steel.E, lambda_v, steel.Fy), shear.ELASTIC_BUCKLING


def _available(Vn: float, mode: Term, method: Method, *, stocky_rolled: bool = False) -> Shear:
    phi, Omega = (PHI_V_ROLLED, OMEGA_V_ROLLED) if stocky_rolled else (PHI_V, OMEGA_V)
    citing("G2.1(a)" if stocky_rolled else "G1")
    return Shear(shear.design_shear(phi, Vn) if method == "lrfd" else allowable_strength(Vn, Omega), mode, Vn=Vn)


def _of_pipe(pipe: Pipe, Ag: float, steel: Steel, method: Method, Lv: float | None) -> Shear:
    long = shear.long_pipe_stress(steel.E, pipe.D, pipe.t)
    if Lv is None:
        remark(_NO_SHEAR_SPAN)
        Fcr = pipe_stress_at_any_length(long, steel.Fy)
    else:
        Fcr = pipe_stress(short_pipe_stress(steel.E, Lv, pipe.D, pipe.t), long, steel.Fy)
    return _available(pipe_shear(Fcr, Ag), shear.BUCKLING if Fcr < 0.6 * steel.Fy else shear.YIELDING, method)


def shear_strength(case: ShearCase, edition: Edition) -> Shear:
    section, steel, axis, method, spacing = case.section, case.steel, case.axis, case.method, case.spacing
    shape, recent = section.shape, edition.has_renumbered_shear
    if isinstance(shape, Pipe):
        shear.shear_heading(axis, "G5" if recent else "G6")
        return _of_pipe(shape, section.A, steel, method, case.Lv)
    panels = shear_panels(section, axis)
    shear.shear_heading(axis, _CLAUSES[panels[0].role][recent])
    shares, mode, stocky_rolled = [], shear.YIELDING, False
    for panel, strength in zip(panels, _FLANGE_SHARES if panels[1:] else (nominal_shear,), strict=True):
        Aw = shear.clear_area(panel, panel.h) if panel.role is Role.WALL else shear.overall_area(panel)
        # The 2005 edition does not say that half of a flange is meant, so the whole width is taken.
        h = panel.d if panel.role is Role.FLANGE and not edition.measures_half_flange_in_shear else panel.h
        lambda_v = shear.slenderness(h, panel.t)
        if panel.role is Role.WEB and isinstance(shape, IShape) and not shape.welded:
            stocky_rolled = is_stocky_rolled_web(lambda_v, steel.E, steel.Fy)
        Cv, found = _unreduced() if stocky_rolled else _coefficient(panel, lambda_v, steel, edition, spacing)
        shares.append(strength(steel.Fy, Aw, Cv))
        mode = found if Cv < 1 else mode
    return _available(both_flanges(*shares) if shares[1:] else shares[0], mode, method, stocky_rolled=stocky_rolled)
