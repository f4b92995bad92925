"""F2, F3, F4 and F6: I shapes and channels whose webs are not slender."""

from math import pi, sqrt

from calc.codes.aisc360.editions import Edition
from calc.codes.aisc360.plate_limits import web_restraint
from calc.codes.common import flexure
from calc.codes.common.beam import Beam, Form
from calc.codes.common.bending import Span
from calc.codes.common.flexure import FLANGE_LOCAL, LATERAL, LOCAL_STRENGTH, Compactness, Element, LimitState
from calc.codes.common.lateral_buckling import (
    CRITICAL_MOMENT,
    ELASTIC_LENGTH,
    PLASTIC_LENGTH,
    lateral_buckling,
    plastic_length,
)
from calc.codes.common.strength import CRITICAL_STRESS, YIELDING
from calc.core.dimensions import Inertia, Length, Modulus, Moment, Ratio, Size, Stress, Warping
from calc.core.formula import formula, variant
from calc.core.text import Text
from calc.core.working import heading
from calc.mechanics.column import Steel
from calc.sections.channel import flange_centres

_RADIUS = Text("Effective radius of gyration", "Radius girasi efektif")
_TORSION_TERM = Text("Torsional term, J c / (Sx ho)", "Suku torsi, J c / (Sx ho)")
FLANGE_YIELDING = Text("Yielding of the compression flange", "Leleh sayap tekan")

capped_plastic_moment = flexure.capped_plastic_moment(1.6)


@formula("Mr", Text("Moment at which buckling turns elastic", "Momen batas tekuk elastis"))
def limiting_moment(Fy: Stress, S: Modulus) -> Moment:
    return 0.7 * Fy * S


@formula("r_ts", _RADIUS)
def effective_radius(Iy: Inertia, Cw: Warping, Sx: Modulus) -> Size:
    return sqrt(sqrt(Iy * Cw) / Sx)


@formula("c", Text("Coefficient of a channel", "Koefisien kanal"))
def channel_coefficient(ho: Size, Iy: Inertia, Cw: Warping) -> Ratio:
    return ho / 2 * sqrt(Iy / Cw)


@formula("j", _TORSION_TERM)
def torsion_term(J: Inertia, c: Ratio, Sx: Modulus, ho: Size) -> Ratio:
    return J * c / (Sx * ho)


@formula("Lr", ELASTIC_LENGTH)
def elastic_length(r_ts: Size, E: Stress, Fy: Stress, j: Ratio) -> Length:
    return 1.95 * r_ts * E / (0.7 * Fy) * sqrt(j + sqrt(j**2 + 6.76 * (0.7 * Fy / E) ** 2))


@formula("F_cr", CRITICAL_STRESS)
def lateral_stress(Cb: Ratio, E: Stress, Lb: Length, r_ts: Size, j: Ratio) -> Stress:
    return Cb * pi**2 * E / (Lb / r_ts) ** 2 * sqrt(1 + 0.078 * j * (Lb / r_ts) ** 2)


critical_moment = variant(flexure.moment_at_stress, "Mcr", CRITICAL_MOMENT)


@formula("Mn", LOCAL_STRENGTH, ratio="λ")
def slender_flange_moment(E: Stress, kc: Ratio, S: Modulus, ratio: Ratio) -> Moment:
    return 0.9 * E * kc * S / ratio**2


@formula("Mn", LOCAL_STRENGTH, ratio="λ")
def weak_way_slender_moment(E: Stress, S: Modulus, ratio: Ratio) -> Moment:
    return 0.69 * E * S / ratio**2


@formula("Mn", LOCAL_STRENGTH, ratio="λ")
def weak_way_slender_moment_2005(E: Stress, Fy: Stress, S: Modulus, ratio: Ratio) -> Moment:
    # A welded flange turns slender early here. Uncapped, it would then be up to twice as strong as a thicker one.
    return min(0.69 * E / ratio**2, 0.7 * Fy) * S


@formula("Mn", LOCAL_STRENGTH, ratio="λ")
def weak_way_slender_moment_2022(E: Stress, S: Modulus, ratio: Ratio) -> Moment:
    return 0.70 * E * S / ratio**2


@formula("R_pc", Text("Web plastification factor", "Faktor plastifikasi badan"), ratio="λ")
def web_plastification(Mp: Moment, My: Moment, ratio: Ratio, lambda_p: Ratio, lambda_r: Ratio) -> Ratio:
    return Mp / My - (Mp / My - 1) * (ratio - lambda_p) / (lambda_r - lambda_p)


@formula("M_pc", FLANGE_YIELDING)
def plateau_moment(R_pc: Ratio, My: Moment) -> Moment:
    return R_pc * My


@formula("aw", Text("Web area over flange area", "Rasio luas badan terhadap luas sayap"))
def web_area_ratio(h: Size, tw: Size, bf: Size, tf: Size) -> Ratio:
    return h * tw / (bf * tf)


@formula("rt", _RADIUS)
def flange_radius(bf: Size, aw: Ratio) -> Size:
    return bf / sqrt(12 * (1 + aw / 6))


@formula("rt", _RADIUS)
def flange_radius_2005(bf: Size, ho: Size, d: Size, aw: Ratio, h: Size) -> Size:
    return bf / sqrt(12 * (ho / d + aw * h**2 / (6 * ho * d)))


@formula("Lp", PLASTIC_LENGTH)
def girder_plastic_length(rt: Size, E: Stress, Fy: Stress) -> Length:
    return 1.1 * rt * sqrt(E / Fy)


girder_elastic_length = variant(elastic_length, r_ts="rt")
girder_lateral_stress = variant(lateral_stress, r_ts="rt")
girder_noncompact_moment = variant(flexure.noncompact_moment, Mp="M_pc")


def girder_radius(beam: Beam, aw: float, edition: Edition) -> float:
    if edition.has_simpler_flange_radius:
        return flange_radius(beam.width, aw)
    return flange_radius_2005(beam.width, beam.depth - beam.flange.t, beam.depth, aw, beam.web.b)


def _flange_buckling(beam: Beam, steel: Steel, flange: Element, top: float, plastic: bool = True) -> list[LimitState]:
    if flange.grade is Compactness.COMPACT:
        return []
    heading(FLANGE_LOCAL.label, "F3.2" if plastic else "F4.3")
    if flange.grade is Compactness.SLENDER:
        Mn = slender_flange_moment(steel.E, web_restraint(beam.flange.web_ratio), beam.S, flange.ratio)
    else:
        between = flexure.noncompact_moment if plastic else girder_noncompact_moment
        Mn = between(top, limiting_moment(steel.Fy, beam.S), *flange[:3])
    return [LimitState(Mn, FLANGE_LOCAL)]


def compact_web_states(beam: Beam, steel: Steel, span: Span, flange: Element) -> tuple[float, list[LimitState]]:
    """Mp, and the limit states of F2 and F3."""
    section, E, Fy = beam.section, steel.E, steel.Fy
    heading(YIELDING.label, "F2.1")
    Mp = flexure.plastic_moment(Fy, beam.Z)
    states = [flexure.yielding(Mp)]
    if beam.can_buckle_laterally:
        heading(LATERAL.label, "F2.2")
        ho = flange_centres(beam.depth, beam.flange.t)
        c = channel_coefficient(ho, section.Iy, section.Cw) if beam.form is Form.CHANNEL else 1.0
        r_ts, j = effective_radius(section.Iy, section.Cw, beam.S), torsion_term(section.J, c, beam.S, ho)
        lengths = plastic_length(section.ry, E, Fy), elastic_length(r_ts, E, Fy, j)

        def critical() -> float:
            return critical_moment(lateral_stress(span.Cb, E, span.Lb, r_ts, j), beam.S)

        states.append(lateral_buckling(span, Mp, limiting_moment(Fy, beam.S), lengths, critical))
    return Mp, states + _flange_buckling(beam, steel, flange, Mp)


def noncompact_web_states(
    beam: Beam, steel: Steel, span: Span, flange: Element, web: Element, edition: Edition
) -> tuple[float, list[LimitState]]:
    """F4. With equal flanges FL is 0.7 Fy, and the tension flange does not yield first."""
    E, Fy = steel.E, steel.Fy
    heading(FLANGE_YIELDING, "F4.1")
    Mp, My = capped_plastic_moment(Fy, beam.Z, beam.S), flexure.yield_moment(Fy, beam.S)
    top = plateau_moment(web_plastification(Mp, My, *web[:3]), My)
    heading(LATERAL.label, "F4.2")
    rt = girder_radius(beam, web_area_ratio(beam.web.b, beam.web.t, beam.width, beam.flange.t), edition)
    j = torsion_term(beam.section.J, 1.0, beam.S, flange_centres(beam.depth, beam.flange.t))
    lengths = girder_plastic_length(rt, E, Fy), girder_elastic_length(rt, E, Fy, j)

    def critical() -> float:
        return critical_moment(girder_lateral_stress(span.Cb, E, span.Lb, rt, j), beam.S)

    lateral = lateral_buckling(span, top, limiting_moment(Fy, beam.S), lengths, critical, plastic=False)
    return Mp, [LimitState(top, flexure.WEB_LOCAL), lateral, *_flange_buckling(beam, steel, flange, top, False)]


def weak_way_states(beam: Beam, steel: Steel, flange: Element, edition: Edition) -> tuple[float, list[LimitState]]:
    heading(YIELDING.label, "F6.1")
    Mp = capped_plastic_moment(steel.Fy, beam.Z, beam.S)
    if flange.grade is Compactness.COMPACT:
        return Mp, [flexure.yielding(Mp)]
    heading(FLANGE_LOCAL.label, "F6.2")
    if flange.grade is Compactness.NONCOMPACT:
        Mn = flexure.noncompact_moment(Mp, limiting_moment(steel.Fy, beam.S), *flange[:3])
    elif not edition.has_one_limit_for_minor_axis_flanges:
        Mn = weak_way_slender_moment_2005(steel.E, steel.Fy, beam.S, flange.ratio)
    else:
        slender = (
            weak_way_slender_moment_2022 if edition.rounds_up_minor_axis_flange_stress else weak_way_slender_moment
        )
        Mn = slender(steel.E, beam.S, flange.ratio)
    return Mp, [flexure.yielding(Mp), LimitState(Mn, FLANGE_LOCAL)]
