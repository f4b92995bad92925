"""F3: tubes, boxes and pipes; and the solid bars of F2. Stresses in the limits are in ksi."""

from math import isinf

from calc.codes.aisc_asd1989 import bending_stress as stresses
from calc.codes.aisc_asd1989.compression import pipe_wall_stress
from calc.codes.aisc_asd1989.form_factor import APPENDIX, WALL
from calc.codes.aisc_asd1989.lateral_buckling import COMPACT_LENGTH, is_closely_braced
from calc.codes.common import flexure, round_wall
from calc.codes.common.beam import Beam
from calc.codes.common.bending import Bending, Span
from calc.codes.common.flexure import FLANGE_LOCAL, LATERAL, STRENGTH, WEB_LOCAL, Compactness
from calc.codes.common.ksi_form_factor import ksi_wall_limit
from calc.codes.common.plates import is_fully_effective
from calc.codes.common.strength import LOCAL, NOT_SATISFIED, SATISFIED, YIELDING
from calc.core.dimensions import Ksi, Length, Modulus, Moment, Ratio, Size, Stress
from calc.core.errors import NotCovered
from calc.core.formula import condition, formula, variant
from calc.core.text import Text
from calc.core.units import KSI
from calc.core.working import Unconfirmed, citing, heading, warn

CLAUSE = Unconfirmed("F3")

_PROPORTIONS = Text("Proportions of the box", "Proporsi boks")
_TOO_NARROW = Text(
    "The lateral-torsional buckling of a solid bar on edge, or of a box more than 6 times as deep as wide, has no "
    "rule in this code. It is covered only when braced throughout, Lb = 0.",
    "Peraturan ini tidak memiliki ketentuan tekuk torsi-lateral untuk pelat pejal yang berdiri tegak, atau boks yang "
    "tingginya lebih dari 6 kali lebarnya. Keduanya hanya dicakup bila terbreis penuh, Lb = 0.",
)
_LENGTH_UNKNOWN = Text(
    "Lb was not given, so the stress is 0.60 Fy. A compact tube or box braced within Lc may take 0.66 Fy.",
    "Lb tidak diisi, sehingga tegangannya 0,60 Fy. Tabung atau boks kompak yang terbreis dalam jarak Lc "
    "boleh memakai 0,66 Fy.",
)
_AXIAL_RULE = Text(
    "This code has no bending stress for a slender pipe. Its limit for axial compression is used, on the safe side.",
    "Peraturan ini tidak memberikan tegangan lentur untuk pipa langsing. Dipakai batas untuk tekan aksial, "
    "yang berada di sisi aman.",
)

compact_wall = flexure.ksi_compact_limit(190)
compact_pipe = variant(round_wall.ksi_slender_limit, "lambda_p", flexure.COMPACT_LIMIT)
slender_pipe_stress = variant(pipe_wall_stress, "Fb", ratio="λ")
effective_allowable_moment = variant(flexure.allowable_moment, S="Se")


@condition(_PROPORTIONS, SATISFIED, NOT_SATISFIED, depth="H", width="B")
def is_wide_enough(depth: Size, width: Size) -> bool:
    return depth <= 6 * width


@condition(_PROPORTIONS, SATISFIED, NOT_SATISFIED)
def webs_are_thick_enough(tf: Size, tw: Size) -> bool:
    return tf <= 2 * tw


@formula("L_c", COMPACT_LENGTH, end_ratio="M1 / M2", width="B")
def compact_length(end_ratio: Ratio, width: Size, Fy: Ksi) -> Length:
    return max(1950 + 1200 * end_ratio, 1200) * width / Fy


@formula("Fb", Text("The same, as a stress on the gross section", "Nilai yang sama, sebagai tegangan penampang bruto"))
def gross_stress(Ma: Moment, S: Modulus) -> Stress:
    return Ma / S


def require_braced(span: Span) -> None:
    if span.Lb:
        raise NotCovered(_TOO_NARROW, "Lb")


def hollow_strength(beam: Beam, Fy: float, span: Span) -> Bending:
    plate = beam.flange
    ratio = flexure.element_ratio(plate, CLAUSE)
    flange = flexure.classified(ratio, compact_wall(Fy / KSI), ksi_wall_limit(Fy / KSI))
    compact_web = stresses.web_is_compact(beam, Fy, span.compression)
    heading(STRENGTH, CLAUSE)
    if not (wide := is_wide_enough(beam.depth, beam.width)):
        require_braced(span)
    Lc = compact_length(span.end_ratio, beam.width, Fy / KSI)
    if flange.grade is not Compactness.COMPACT or not compact_web:
        mode, Fb = FLANGE_LOCAL if compact_web else WEB_LOCAL, stresses.noncompact_stress(Fy)
    elif not (wide and webs_are_thick_enough(plate.t, beam.web.t) and stresses.is_mild_enough(Fy)):
        mode, Fb = YIELDING, stresses.noncompact_stress(Fy)
    elif isinf(span.Lb):
        warn(_LENGTH_UNKNOWN)
        mode, Fb = YIELDING, stresses.noncompact_stress(Fy)
    elif is_closely_braced(span.Lb, Lc):
        mode, Fb = YIELDING, stresses.compact_stress(Fy)
    else:
        mode, Fb = LATERAL if beam.can_buckle_laterally else YIELDING, stresses.noncompact_stress(Fy)
    if flange.grade is Compactness.SLENDER and not is_fully_effective(ratio, WALL.full_width_limit(Fb / KSI)):
        citing(APPENDIX)
        Se = flexure.effective_modulus(beam, WALL.effective_width(plate.t, Fb / KSI, ratio))
        capacity = effective_allowable_moment(Fb, Se)
        # Fb is referred to the gross modulus, so that fb/Fb is still the moment's share of the capacity.
        return Bending(capacity, FLANGE_LOCAL, Fb=gross_stress(capacity, beam.S), Lc=Lc)
    return Bending(flexure.allowable_moment(Fb, beam.S), mode, Fb=Fb, Lc=Lc)


def pipe_strength(beam: Beam, Fy: float) -> Bending:
    ratio = flexure.element_ratio(beam.flange, CLAUSE)
    compact = flexure.is_compact(ratio, compact_pipe(Fy / KSI))
    heading(STRENGTH, CLAUSE)
    if compact:
        Fb = (stresses.compact_stress if stresses.is_mild_enough(Fy) else stresses.noncompact_stress)(Fy)
    else:
        round_wall.require_covered(ratio, round_wall.ksi_greatest_ratio(Fy / KSI))
        warn(_AXIAL_RULE)
        Fb = slender_pipe_stress(ratio, Fy / KSI) * KSI
    return Bending(flexure.allowable_moment(Fb, beam.S), YIELDING if compact else LOCAL, Fb=Fb)


def solid_strength(beam: Beam, Fy: float, span: Span) -> Bending:
    on_edge = beam.can_buckle_laterally
    heading(STRENGTH, "F1" if on_edge else "F2")
    if on_edge:
        require_braced(span)
    Fb = (stresses.noncompact_stress if on_edge or not stresses.is_mild_enough(Fy) else stresses.weak_way_stress)(Fy)
    return Bending(flexure.allowable_moment(Fb, beam.S), YIELDING, Fb=Fb)
