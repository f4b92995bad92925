"""AISC: the slenderness about an axis whose buckling shears the connectors, and their greatest spacing."""

from math import sqrt

from calc.codes.common.built_up.ties import Connectors, TieRules
from calc.codes.common.strength import NOT_SATISFIED, SATISFIED
from calc.core.dimensions import Length, Ratio, Size
from calc.core.formula import condition, formula
from calc.core.text import Text
from calc.sections import Channel
from calc.sections.built_up import BuiltUp

MODIFIED = Text("Modified slenderness", "Kelangsingan termodifikasi")
GREATEST_SPACING = Text("Greatest spacing of the ties", "Jarak terbesar antarpengikat")


@formula("a_max", GREATEST_SPACING, governing="lambda_o")
def greatest_spacing(ri: Size, governing: Ratio) -> Length:
    return 0.75 * ri * governing


@formula("a_max", Text("Greatest spacing, for parts that touch", "Jarak terbesar, untuk profil yang bersentuhan"))
def greatest_spacing_in_contact(a_max: Length, a_contact: Length) -> Length:
    return min(a_max, a_contact)


@condition(Text("Spacing of the ties", "Jarak antarpengikat"), SATISFIED, NOT_SATISFIED)
def spacing_is_allowed(a: Length, a_max: Length) -> bool:
    return a <= a_max


@formula("lambda_m", MODIFIED, whole="lambda_o")
def with_snug_bolts(whole: Ratio, a: Length, ri: Size) -> Ratio:
    return sqrt(whole**2 + (a / ri) ** 2)


@condition(
    Text("Slip between the parts", "Pergeseran antarprofil"),
    Text("no modification", "tanpa modifikasi"),
    Text("the slenderness is modified", "kelangsingan dimodifikasi"),
)
def is_closely_tied(a: Length, ri: Size) -> bool:
    return a / ri <= 40


@formula("lambda_m", MODIFIED, whole="lambda_o")
def with_firm_connectors(whole: Ratio, Ki: Ratio, a: Length, ri: Size) -> Ratio:
    return sqrt(whole**2 + (Ki * a / ri) ** 2)


@formula("alpha", Text("Separation ratio", "Rasio pemisahan"))
def separation_ratio(h: Size, rib: Size) -> Ratio:
    return h / (2 * rib)


@formula("lambda_m", MODIFIED, whole="lambda_o")
def with_firm_connectors_2005(whole: Ratio, alpha: Ratio, a: Length, rib: Size) -> Ratio:
    return sqrt(whole**2 + 0.82 * alpha**2 / (1 + alpha**2) * (a / rib) ** 2)


def _connector_factor(shape: BuiltUp) -> float:
    if shape.tee_like:
        return 0.50
    return 0.75 if isinstance(shape.part.shape, Channel) and shape.arrangement == "back-to-back" else 0.86


def modified_slenderness(
    shape: BuiltUp, whole: float, a: float, h: float, connectors: Connectors, rules: TieRules
) -> float:
    """`h` is the distance between the centroids across the axis. The parts of four angles have equal legs."""
    ri = shape.part.rz
    if connectors == "snug":
        return with_snug_bolts(whole, a, ri)
    if not rules.has_connector_factor:
        rib = sqrt(shape.part_inertias[1] / shape.part.A)
        return with_firm_connectors_2005(whole, separation_ratio(h, rib), a, rib)
    return whole if is_closely_tied(a, ri) else with_firm_connectors(whole, _connector_factor(shape), a, ri)
