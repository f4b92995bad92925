"""F11: solid rectangular bars and rounds."""

from calc.codes.aisc360.editions import Edition
from calc.codes.aisc360.flexure.open_sections import capped_plastic_moment
from calc.codes.common import flexure
from calc.codes.common.beam import Beam
from calc.codes.common.bending import Span
from calc.codes.common.flexure import LATERAL, LimitState
from calc.codes.common.lateral_buckling import (
    ELASTIC_LENGTH,
    LATERAL_STRENGTH,
    PLASTIC_LENGTH,
    is_intermediate,
    is_short,
)
from calc.codes.common.strength import YIELDING
from calc.core.dimensions import Length, Modulus, Moment, Ratio, Size, Stress
from calc.core.formula import formula
from calc.core.working import heading
from calc.mechanics.column import Steel
from calc.sections import Bar

bar_plastic_moment_2022 = flexure.capped_plastic_moment(1.5)


@formula("Lp", PLASTIC_LENGTH)
def plastic_length(E: Stress, Fy: Stress, t: Size, d: Size) -> Length:
    return 0.08 * E / Fy * t**2 / d


@formula("Lr", ELASTIC_LENGTH)
def elastic_length(E: Stress, Fy: Stress, t: Size, d: Size) -> Length:
    return 1.9 * E / Fy * t**2 / d


@formula("Mn", LATERAL_STRENGTH)
def inelastic_moment(Cb: Ratio, Lb: Length, d: Size, t: Size, Fy: Stress, E: Stress, S: Modulus, Mp: Moment) -> Moment:
    return min(Cb * (1.52 - 0.274 * Lb * d / t**2 * Fy / E) * Fy * S, Mp)


@formula("Mn", LATERAL_STRENGTH)
def elastic_moment(Cb: Ratio, Lb: Length, d: Size, t: Size, E: Stress, S: Modulus, Mp: Moment) -> Moment:
    return min(1.9 * E * Cb / (Lb * d / t**2) * S, Mp)


def solid_states(beam: Beam, steel: Steel, span: Span, edition: Edition) -> tuple[float, list[LimitState]]:
    E, Fy, d, t = steel.E, steel.Fy, beam.depth, beam.width
    heading(YIELDING.label, "F11.1")
    lower_cap = edition.has_lower_cap_for_bars and isinstance(beam.section.shape, Bar)
    Mp = (bar_plastic_moment_2022 if lower_cap else capped_plastic_moment)(Fy, beam.Z, beam.S)
    if not beam.can_buckle_laterally:
        return Mp, [flexure.yielding(Mp)]
    heading(LATERAL.label, "F11.2")
    Lp, Lr = plastic_length(E, Fy, t, d), elastic_length(E, Fy, t, d)
    if is_short(span.Lb, Lp):
        Mn = Mp
    elif is_intermediate(span.Lb, Lr):
        Mn = inelastic_moment(span.Cb, span.Lb, d, t, Fy, E, beam.S, Mp)
    else:
        Mn = elastic_moment(span.Cb, span.Lb, d, t, E, beam.S, Mp)
    return Mp, [flexure.yielding(Mp), LimitState(Mn, LATERAL, Lp, Lr)]
