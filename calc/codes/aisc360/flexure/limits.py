"""Table B4.1b: whether an element of a member in flexure is compact, noncompact or slender."""

from collections.abc import Callable
from math import sqrt

from calc.codes.aisc360 import plate_limits
from calc.codes.aisc360.editions import Edition
from calc.codes.common.beam import Beam, Form
from calc.codes.common.flexure import COMPACT_LIMIT, Element, classified, element_ratio
from calc.codes.common.plates import SLENDER_LIMIT
from calc.core.dimensions import Ratio, Stress
from calc.core.formula import formula, variant
from calc.core.working import Unconfirmed, citing
from calc.mechanics.column import Steel
from calc.sections import PlateKind


def _compact(coefficient: float) -> Callable[[float, float], float]:
    @formula("lambda_p", COMPACT_LIMIT)
    def limit(E: Stress, Fy: Stress) -> Ratio:
        return coefficient * sqrt(E / Fy)

    return limit


compact_flange, compact_web = _compact(0.38), _compact(3.76)
compact_hollow_flange, compact_hollow_web = _compact(1.12), _compact(2.42)
slender_rolled_flange = variant(_compact(1.0), "lambda_r", SLENDER_LIMIT)
slender_web = variant(_compact(5.70), "lambda_r", SLENDER_LIMIT)


@formula("lambda_r", SLENDER_LIMIT)
def slender_welded_flange(kc: Ratio, E: Stress, Fy: Stress) -> Ratio:
    return 0.95 * sqrt(kc * E / (0.7 * Fy))


@formula("lambda_p", COMPACT_LIMIT)
def compact_pipe(E: Stress, Fy: Stress) -> Ratio:
    return 0.07 * E / Fy


@formula("lambda_r", SLENDER_LIMIT)
def slender_pipe(E: Stress, Fy: Stress) -> Ratio:
    return 0.31 * E / Fy


def has_box_rules(beam: Beam, edition: Edition) -> bool:
    return beam.flange.kind is PlateKind.BOX_WALL and edition.tells_box_from_tube


def flange_class(beam: Beam, steel: Steel, edition: Edition) -> Element:
    plate, E, Fy = beam.flange, steel.E, steel.Fy
    ratio = element_ratio(plate, edition.flexure_limits_table)
    if beam.form is Form.PIPE:
        return classified(ratio, compact_pipe(E, Fy), slender_pipe(E, Fy))
    if beam.form is Form.HOLLOW:
        slender = plate_limits.web_limit if has_box_rules(beam, edition) else plate_limits.tube_wall_limit
        return classified(ratio, compact_hollow_flange(E, Fy), slender(E, Fy))
    lambda_p = compact_flange(E, Fy)
    if plate.kind is PlateKind.ROLLED_FLANGE or (beam.is_weak_way and edition.has_one_limit_for_minor_axis_flanges):
        return classified(ratio, lambda_p, slender_rolled_flange(E, Fy))
    if beam.is_weak_way:
        citing(Unconfirmed(edition.flexure_limits_table))
    return classified(ratio, lambda_p, slender_welded_flange(plate_limits.web_restraint(plate.web_ratio), E, Fy))


def web_class(beam: Beam, steel: Steel, edition: Edition) -> Element:
    ratio = element_ratio(beam.web, edition.flexure_limits_table)
    compact = compact_hollow_web if beam.form is Form.HOLLOW else compact_web
    return classified(ratio, compact(steel.E, steel.Fy), slender_web(steel.E, steel.Fy))
