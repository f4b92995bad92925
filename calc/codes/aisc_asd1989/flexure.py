"""F1 and F2: the allowable bending stress of I shapes and channels. Stresses in the limits are in ksi."""

from math import sqrt

from calc.codes.aisc_asd1989 import bending_stress as stresses
from calc.codes.aisc_asd1989 import lateral_buckling as lateral
from calc.codes.aisc_asd1989.flexure_closed import hollow_strength, pipe_strength, solid_strength
from calc.codes.aisc_asd1989.form_factor import APPENDIX, RULES
from calc.codes.aisc_asd1989.proportions import unmet_proportions
from calc.codes.common import flexure
from calc.codes.common.beam import Beam, Form
from calc.codes.common.bending import Bending, Span
from calc.codes.common.flexure import BENDING_STRESS, FLANGE_LOCAL, LATERAL, STRENGTH, WEB_LOCAL, Compactness, Element
from calc.codes.common.strength import YIELDING
from calc.core.dimensions import Ksi, Ratio, Stress
from calc.core.formula import formula
from calc.core.text import Term, Text
from calc.core.units import KSI
from calc.core.working import Unconfirmed, citing, heading, remark
from calc.mechanics.column import Steel

_CHANNEL = Text(
    "A channel is not symmetric about y, so it takes no more than 0.60 Fy.",
    "Kanal tidak simetris terhadap sumbu y, sehingga tegangannya paling besar 0,60 Fy.",
)

compact_flange = flexure.ksi_compact_limit(65)


@formula("Fb", BENDING_STRESS, Unconfirmed("F1-3"), ratio="λ")
def noncompact_flange_stress(Fy: Ksi, ratio: Ratio) -> Ksi:
    return Fy * (0.79 - 0.002 * ratio * sqrt(Fy))


@formula("Fb", BENDING_STRESS, Unconfirmed("F1-4"), ratio="λ")
def noncompact_welded_flange_stress(Fy: Ksi, ratio: Ratio, kc: Ratio) -> Ksi:
    return Fy * (0.79 - 0.002 * ratio * sqrt(Fy / kc))


@formula("Fb", BENDING_STRESS, Unconfirmed("F2-3"), ratio="λ")
def weak_way_noncompact_stress(Fy: Ksi, ratio: Ratio) -> Ksi:
    return Fy * (1.075 - 0.005 * ratio * sqrt(Fy))


@formula("Fb", Text("Stress that a slender flange allows", "Tegangan izin sayap langsing"), APPENDIX)
def slender_flange_stress(Fy: Stress, Qs: Ratio) -> Stress:
    return 0.60 * Fy * Qs


def _flange(beam: Beam, steel: Steel) -> tuple[Element, float, float]:
    """Its class, kc and Qs."""
    ratio = flexure.element_ratio(beam.flange, stresses.TABLE)
    outstand = RULES.outstand(beam.flange, steel)
    assert outstand is not None
    rule, arguments = outstand
    kc = arguments[1] if len(arguments) > 1 else 1.0
    lambda_p, lambda_r = compact_flange(steel.Fy / KSI), rule.slender_limit(*arguments)
    # Under a very thin web, kc brings λr below λp.
    flange = flexure.classified(ratio, min(lambda_p, lambda_r), lambda_r)
    if flange.grade is not Compactness.SLENDER:
        return flange, kc, 1.0
    citing(APPENDIX)
    return flange, kc, rule.factor(ratio, *arguments)


def _section_stress(beam: Beam, steel: Steel, compression: float) -> tuple[float, Term]:
    """What the cross-section allows when it is closely braced."""
    Fy = steel.Fy
    flange, kc, Qs = _flange(beam, steel)
    compact_web = beam.is_weak_way or stresses.web_is_compact(beam, Fy, compression)
    heading(Text("Stress that the section allows", "Tegangan izin penampang"), "F2" if beam.is_weak_way else "F1")
    if flange.grade is Compactness.SLENDER:
        return slender_flange_stress(Fy, Qs), FLANGE_LOCAL
    if beam.form is Form.CHANNEL:
        remark(_CHANNEL)
    if beam.form is Form.CHANNEL or not stresses.is_mild_enough(Fy):
        return stresses.noncompact_stress(Fy), YIELDING
    if not compact_web:
        return stresses.noncompact_stress(Fy), WEB_LOCAL
    if flange.grade is Compactness.COMPACT:
        return (stresses.weak_way_stress if beam.is_weak_way else stresses.compact_stress)(Fy), YIELDING
    if beam.is_weak_way:
        return weak_way_noncompact_stress(Fy / KSI, flange.ratio) * KSI, FLANGE_LOCAL
    if kc < 1:
        return noncompact_welded_flange_stress(Fy / KSI, flange.ratio, kc) * KSI, FLANGE_LOCAL
    return noncompact_flange_stress(Fy / KSI, flange.ratio) * KSI, FLANGE_LOCAL


def strength(beam: Beam, steel: Steel, span: Span) -> Bending:
    Fy = steel.Fy
    if beam.form is Form.HOLLOW:
        return hollow_strength(beam, Fy, span)
    if beam.form is Form.PIPE:
        return pipe_strength(beam, Fy)
    if beam.form is Form.SOLID:
        return solid_strength(beam, Fy, span)
    Fb, mode = _section_stress(beam, steel, span.compression)
    Lc = Lu = rT = None
    if beam.can_buckle_laterally:
        heading(LATERAL.label, "F1.3")
        Lc, Lu, _, rT = lengths = lateral.bracing_lengths(beam, Fy, span.Cb)
        if not lateral.is_closely_braced(span.Lb, lengths.Lc):
            if lateral.reaches_full_stress(span.Lb, lengths.Lu):
                unbraced = stresses.noncompact_stress(Fy)
            else:
                unbraced = lateral.long_span_stress(beam, Fy, span, lengths)
            if unbraced < Fb:
                Fb, mode = unbraced, LATERAL
    unmet = unmet_proportions(beam.section, steel)
    heading(STRENGTH, "F2" if beam.is_weak_way else "F1")
    return Bending(capacity=flexure.allowable_moment(Fb, beam.S), mode=mode, unmet=unmet, Fb=Fb, Lc=Lc, Lu=Lu, rT=rT)
