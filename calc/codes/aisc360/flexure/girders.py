"""F5 and F13.2: doubly symmetric I shapes with slender webs."""

from math import pi, sqrt

from calc.codes.aisc360.editions import Edition
from calc.codes.aisc360.flexure.open_sections import (
    FLANGE_YIELDING,
    girder_plastic_length,
    girder_radius,
    web_area_ratio,
)
from calc.codes.aisc360.plate_limits import web_restraint
from calc.codes.common.beam import Beam
from calc.codes.common.bending import Span
from calc.codes.common.flexure import FLANGE_LOCAL, LATERAL, WEB_LOCAL, Compactness, Element, LimitState
from calc.codes.common.lateral_buckling import ELASTIC_LENGTH, is_intermediate, is_short
from calc.codes.common.round_wall import GREATEST_RATIO
from calc.codes.common.strength import CRITICAL_STRESS, NOMINAL_STRENGTH, NOT_SATISFIED, SATISFIED
from calc.core.dimensions import Length, Modulus, Moment, Ratio, Size, Stress
from calc.core.errors import NotCovered
from calc.core.formula import condition, formula, variant
from calc.core.text import Text
from calc.core.working import Unconfirmed, heading
from calc.mechanics.column import Steel

PROPORTIONS = Text("Proportions of the girder", "Proporsi gelagar")
_WEB_TOO_THIN = Text(
    "The web is thinner than F13.2 allows without transverse stiffeners. Stiffened girders are not covered.",
    "Badannya lebih tipis daripada yang diizinkan F13.2 tanpa pengaku transversal. Gelagar berpengaku tidak dicakup.",
)
_FLANGE_TOO_SMALL = Text(
    "The web has more than 10 times the area of the compression flange, which F13.2 does not allow.",
    "Luas badan melebihi 10 kali luas sayap tekan; F13.2 tidak mengizinkannya.",
)


@formula("lambda_max", GREATEST_RATIO)
def greatest_web_ratio(E: Stress, Fy: Stress) -> Ratio:
    return min(0.40 * E / Fy, 260)


@formula("lambda_max", GREATEST_RATIO, Unconfirmed("F13.2"))
def greatest_web_ratio_2005(E: Stress, Fy: Stress) -> Ratio:
    return min(0.42 * E / Fy, 260)


@condition(PROPORTIONS, SATISFIED, NOT_SATISFIED, ratio="λ")
def web_is_allowed(ratio: Ratio, lambda_max: Ratio) -> bool:
    return ratio <= lambda_max


@condition(PROPORTIONS, SATISFIED, NOT_SATISFIED)
def flange_is_enough(aw: Ratio) -> bool:
    return aw <= 10


@formula("R_pg", Text("Bending strength reduction factor", "Faktor reduksi kekuatan lentur"), ratio="λ")
def bend_buckling_factor(aw: Ratio, ratio: Ratio, E: Stress, Fy: Stress) -> Ratio:
    return min(1 - aw / (1200 + 300 * aw) * (ratio - 5.7 * sqrt(E / Fy)), 1)


@formula("Mn", NOMINAL_STRENGTH)
def girder_moment(R_pg: Ratio, F_cr: Stress, S: Modulus) -> Moment:
    return R_pg * F_cr * S


girder_yield_moment = variant(girder_moment, F_cr="Fy")


@formula("Lr", ELASTIC_LENGTH)
def elastic_length(rt: Size, E: Stress, Fy: Stress) -> Length:
    return pi * rt * sqrt(E / (0.7 * Fy))


@formula("F_cr", CRITICAL_STRESS)
def inelastic_stress(Cb: Ratio, Fy: Stress, Lb: Length, Lp: Length, Lr: Length) -> Stress:
    return min(Cb * (Fy - 0.3 * Fy * (Lb - Lp) / (Lr - Lp)), Fy)


@formula("F_cr", CRITICAL_STRESS)
def elastic_stress(Cb: Ratio, E: Stress, Lb: Length, rt: Size, Fy: Stress) -> Stress:
    return min(Cb * pi**2 * E / (Lb / rt) ** 2, Fy)


@formula("F_cr", CRITICAL_STRESS, ratio="λ")
def noncompact_flange_stress(Fy: Stress, ratio: Ratio, lambda_p: Ratio, lambda_r: Ratio) -> Stress:
    return Fy - 0.3 * Fy * (ratio - lambda_p) / (lambda_r - lambda_p)


@formula("F_cr", CRITICAL_STRESS, ratio="λ")
def slender_flange_stress(E: Stress, kc: Ratio, ratio: Ratio) -> Stress:
    return 0.9 * E * kc / ratio**2


def require_web_allowed(web_ratio: float, steel: Steel, edition: Edition) -> None:
    greatest = greatest_web_ratio if edition.has_lower_web_limit else greatest_web_ratio_2005
    if not web_is_allowed(web_ratio, greatest(steel.E, steel.Fy)):
        raise NotCovered(_WEB_TOO_THIN, "section")


def slender_web_states(
    beam: Beam, steel: Steel, span: Span, flange: Element, web: Element, edition: Edition
) -> list[LimitState]:
    E, Fy, S = steel.E, steel.Fy, beam.S
    heading(PROPORTIONS, "F13.2")
    aw = web_area_ratio(beam.web.b, beam.web.t, beam.width, beam.flange.t)
    require_web_allowed(web.ratio, steel, edition)
    if not flange_is_enough(aw):
        raise NotCovered(_FLANGE_TOO_SMALL, "section")
    heading(FLANGE_YIELDING, "F5.1")
    R_pg = bend_buckling_factor(aw, web.ratio, E, Fy)
    top = girder_yield_moment(R_pg, Fy, S)

    heading(LATERAL.label, "F5.2")
    rt = girder_radius(beam, aw, edition)
    Lp, Lr = girder_plastic_length(rt, E, Fy), elastic_length(rt, E, Fy)
    if is_short(span.Lb, Lp):
        Mn = top
    elif is_intermediate(span.Lb, Lr):
        Mn = girder_moment(R_pg, inelastic_stress(span.Cb, Fy, span.Lb, Lp, Lr), S)
    else:
        Mn = girder_moment(R_pg, elastic_stress(span.Cb, E, span.Lb, rt, Fy), S)
    states = [LimitState(top, WEB_LOCAL), LimitState(Mn, LATERAL, Lp, Lr)]

    if flange.grade is not Compactness.COMPACT:
        heading(FLANGE_LOCAL.label, "F5.3")
        if flange.grade is Compactness.NONCOMPACT:
            F_cr = noncompact_flange_stress(Fy, *flange[:3])
        else:
            F_cr = slender_flange_stress(E, web_restraint(web.ratio), flange.ratio)
        states.append(LimitState(girder_moment(R_pg, F_cr, S), FLANGE_LOCAL))
    return states
