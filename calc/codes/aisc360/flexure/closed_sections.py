"""F7 and F8: tubes, boxes and pipes."""

from collections.abc import Callable
from math import sqrt

from calc.codes.aisc360.editions import Edition
from calc.codes.aisc360.flexure import girders as girder
from calc.codes.aisc360.flexure.limits import has_box_rules
from calc.codes.aisc360.flexure.open_sections import limiting_moment
from calc.codes.common import flexure, round_wall
from calc.codes.common.beam import Beam
from calc.codes.common.bending import Span
from calc.codes.common.flexure import FLANGE_LOCAL, LATERAL, LOCAL_STRENGTH, WEB_LOCAL, Compactness, Element, LimitState
from calc.codes.common.lateral_buckling import closed_lateral_buckling
from calc.codes.common.plates import EFFECTIVE_WIDTH
from calc.codes.common.strength import LOCAL, YIELDING
from calc.core.dimensions import Modulus, Moment, Ratio, Size, Stress
from calc.core.errors import NotCovered
from calc.core.formula import formula
from calc.core.text import Text
from calc.core.working import assume, citing, heading
from calc.mechanics.column import Steel

_SLENDER_WEBS = Text(
    "The webs of this tube or box are slender in flexure. F7 covers that only from AISC 360-16 and SNI 1729:2020, "
    "and only if the flanges are not slender too.",
    "Badan tabung atau boks ini langsing terhadap lentur. F7 baru mencakupnya sejak AISC 360-16 dan SNI 1729:2020, "
    "dan hanya bila sayapnya tidak ikut langsing.",
)
_NO_LATERAL_CHECK = Text(
    "This edition has no check of lateral-torsional buckling for tubes and boxes. For a deep, narrow one with a long "
    "unbraced length, check it to SNI 1729:2020 or AISC 360-16 as well.",
    "Edisi ini tidak memeriksa tekuk torsi-lateral tabung dan boks. Untuk penampang yang tinggi dan sempit dengan "
    "panjang tak terbreis yang besar, periksa juga menurut SNI 1729:2020 atau AISC 360-16.",
)


def _noncompact_before_2022(slope: float, offset: float) -> Callable[[float, float, float, float, float], float]:
    @formula("Mn", LOCAL_STRENGTH, ratio="λ")
    def moment(Mp: Moment, My: Moment, ratio: Ratio, Fy: Stress, E: Stress) -> Moment:
        return min(Mp - (Mp - My) * (slope * ratio * sqrt(Fy / E) - offset), Mp)

    return moment


def _effective_width(coefficient: float) -> Callable[[float, float, float, float, float], float]:
    @formula("be", EFFECTIVE_WIDTH, ratio="λ")
    def width(t: Size, E: Stress, Fy: Stress, ratio: Ratio, b: Size) -> Size:
        return min(1.92 * t * sqrt(E / Fy) * (1 - coefficient / ratio * sqrt(E / Fy)), b)

    return width


noncompact_flange_moment = _noncompact_before_2022(3.57, 4.0)
noncompact_web_moment = _noncompact_before_2022(0.305, 0.738)
tube_effective_width, box_effective_width = _effective_width(0.38), _effective_width(0.34)


@formula("aw", Text("Area of both webs over flange area", "Rasio luas kedua badan terhadap luas sayap"))
def webs_area_ratio(h: Size, tw: Size, b: Size, tf: Size) -> Ratio:
    return 2 * h * tw / (b * tf)


@formula("lambda_max", round_wall.GREATEST_RATIO)
def greatest_pipe_ratio(E: Stress, Fy: Stress) -> Ratio:
    return 0.45 * E / Fy


@formula("Mn", LOCAL_STRENGTH, ratio="λ")
def noncompact_pipe_moment(E: Stress, ratio: Ratio, Fy: Stress, S: Modulus) -> Moment:
    return (0.021 * E / ratio + Fy) * S


@formula("Mn", LOCAL_STRENGTH, ratio="λ")
def slender_pipe_moment(E: Stress, ratio: Ratio, S: Modulus) -> Moment:
    return 0.33 * E / ratio * S


def _noncompact(
    beam: Beam, steel: Steel, Mp: float, element: Element, edition: Edition, earlier: Callable[..., float]
) -> float:
    My = flexure.yield_moment(steel.Fy, beam.S)
    if edition.interpolates_closed_walls:
        return flexure.noncompact_to_yield(Mp, My, *element[:3])
    return earlier(Mp, My, element.ratio, steel.Fy, steel.E)


def _slender_web_states(beam: Beam, steel: Steel, flange: Element, web: Element, edition: Edition) -> list[LimitState]:
    if not edition.covers_slender_closed_webs or flange.grade is Compactness.SLENDER:
        raise NotCovered(_SLENDER_WEBS, "section")
    aw = webs_area_ratio(beam.web.b, beam.web.t, beam.flange.b, beam.flange.t)
    # F13.2 is written for I shapes; beyond it R_pg has nothing to rest on.
    girder.require_web_allowed(web.ratio, steel, edition)
    R_pg = girder.bend_buckling_factor(min(aw, 10), web.ratio, steel.E, steel.Fy)
    # 360-16 also limits the flange to 3.6 E/λ², which is above Fy for every flange that is not slender.
    return [LimitState(girder.girder_yield_moment(R_pg, steel.Fy, beam.S), WEB_LOCAL)]


def hollow_states(
    beam: Beam, steel: Steel, span: Span, flange: Element, web: Element, edition: Edition
) -> tuple[float, list[LimitState]]:
    E, Fy = steel.E, steel.Fy
    heading(YIELDING.label, "F7.1")
    Mp = flexure.plastic_moment(Fy, beam.Z)
    states = [flexure.yielding(Mp)]
    if flange.grade is not Compactness.COMPACT:
        heading(FLANGE_LOCAL.label, "F7.2")
        if flange.grade is Compactness.NONCOMPACT:
            Mn = _noncompact(beam, steel, Mp, flange, edition, noncompact_flange_moment)
        else:
            width = box_effective_width if has_box_rules(beam, edition) else tube_effective_width
            be = width(beam.flange.t, E, Fy, flange.ratio, beam.flange.b)
            Mn = flexure.effective_moment(Fy, flexure.effective_modulus(beam, be))
        states.append(LimitState(Mn, FLANGE_LOCAL))
    if web.grade is not Compactness.COMPACT:
        heading(WEB_LOCAL.label, "F7.3")
        if web.grade is Compactness.NONCOMPACT:
            states.append(LimitState(_noncompact(beam, steel, Mp, web, edition, noncompact_web_moment), WEB_LOCAL))
        else:
            citing(edition.as_in_compared("F7.3"))
            states += _slender_web_states(beam, steel, flange, web, edition)
    if beam.can_buckle_laterally and edition.checks_closed_sections_laterally:
        heading(LATERAL.label, "F7.4")
        states.append(closed_lateral_buckling(beam, E, span, Mp, limiting_moment(Fy, beam.S)))
    elif beam.can_buckle_laterally:
        assume(_NO_LATERAL_CHECK)
    return Mp, states


def pipe_states(beam: Beam, steel: Steel, wall: Element) -> tuple[float, list[LimitState]]:
    heading(YIELDING.label, "F8.1")
    Mp = flexure.plastic_moment(steel.Fy, beam.Z)
    if wall.grade is Compactness.COMPACT:
        return Mp, [flexure.yielding(Mp)]
    heading(LOCAL.label, "F8.2")
    if wall.grade is Compactness.NONCOMPACT:
        Mn = noncompact_pipe_moment(steel.E, wall.ratio, steel.Fy, beam.S)
    else:
        round_wall.require_covered(wall.ratio, greatest_pipe_ratio(steel.E, steel.Fy))
        Mn = slender_pipe_moment(steel.E, wall.ratio, beam.S)
    return Mp, [flexure.yielding(Mp), LimitState(Mn, LOCAL)]
