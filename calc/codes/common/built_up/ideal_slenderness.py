"""PPBBG 1987 and SNI 2002: the ideal slenderness about an axis that passes between the parts."""

from math import pi, sqrt

from calc.codes.common.built_up.modified_slenderness import GREATEST_SPACING
from calc.codes.common.built_up.ties import Ties
from calc.codes.common.strength import NOT_SATISFIED, SATISFIED
from calc.core.dimensions import Area, Length, Ratio, Size
from calc.core.formula import condition, formula
from calc.core.text import Text

# Two chords, or two rows of them, lie across the free axis in every arrangement here.
CHORDS = 2

_LACING = Text("Slenderness from the lacing's flexibility", "Kelangsingan akibat kelenturan batang diagonal")
_PART_TOO_SLENDER = Text(
    "The lacing is too flexible: its slenderness λ1 must be at most 50, and at most 1/1.2 of the member's "
    "about each axis.",
    "Batang diagonal terlalu lentur: kelangsingan λ1 paling besar 50, dan paling besar 1/1,2 kelangsingan "
    "batang pada tiap sumbu.",
)


@formula("lambda_1", Text("Slenderness of one part between ties", "Kelangsingan satu profil di antara pengikat"))
def part_slenderness(a: Length, r_min: Size) -> Ratio:
    return a / r_min


@formula("Ld", Text("Length of a lacing bar", "Panjang batang diagonal"))
def diagonal_length(L1: Size, h: Size) -> Size:
    return sqrt(L1**2 + h**2)


@formula("lambda_1", _LACING)
def lacing_slenderness(A: Area, Ld: Size, z: Ratio, Ad: Area, L1: Size, h: Size) -> Ratio:
    return pi * sqrt(A * Ld**3 / (z * Ad * L1 * h**2))


@formula("lambda_1", _LACING)
def lacing_slenderness_with_posts(A: Area, Ld: Size, z: Ratio, Ad: Area, L1: Size, h: Size) -> Ratio:
    return pi * sqrt(A * Ld**3 / (z * Ad * L1 * h**2) + A * h / (2 * Ad * L1))


@formula("lambda_i", Text("Ideal slenderness", "Kelangsingan ideal"), whole="lambda_o")
def ideal_slenderness(whole: Ratio, m: Ratio, lambda_1: Ratio) -> Ratio:
    return sqrt(whole**2 + m / 2 * lambda_1**2)


# λi ≥ 1.2 λ1 about a free axis, solved for λ1 with m = 2, is λ1 ≤ λo/√0.44.
@formula("a_max", GREATEST_SPACING, x="Lcx / rx", y="Lcy / ry")
def greatest_spacing(r_min: Size, x: Ratio, y: Ratio) -> Length:
    return r_min * min(50, x / 1.2, y / sqrt(1.2**2 - 1))


@formula("a_max", GREATEST_SPACING, x="Lcx / rx", y="Lcy / ry")
def greatest_spacing_with_no_material_axis(r_min: Size, x: Ratio, y: Ratio) -> Length:
    return r_min * min(50, min(x, y) / sqrt(1.2**2 - 1))


# Lacing adds little to the slenderness, so the limit above would let a chord buckle before the member does.
@formula("a_max", GREATEST_SPACING, x="Lcx / rx", y="Lcy / ry")
def greatest_spacing_of_laced_chords(r_min: Size, x: Ratio, y: Ratio) -> Length:
    return r_min * min(50, min(x, y) / sqrt(1.2**2 - 1), max(x, y) / 1.2)


@condition(
    Text("Stability of the laced panel", "Kestabilan medan berdiagonal"), SATISFIED, NOT_SATISFIED, least="lambda_min"
)
def lacing_is_stiff_enough(lambda_1: Ratio, least: Ratio) -> bool:
    return lambda_1 <= min(50, least / 1.2)


def lacing_flexibility(A: float, ties: Ties, step: float, h: float) -> float:
    """λ1. z counts the bars that a cross-section cuts on the two faces; posts between crossed bars carry no shear."""
    Ld, Ad = diagonal_length(step, h), ties.thickness * ties.width
    if ties.kind == "double-lacing":
        return lacing_slenderness(A, Ld, 4, Ad, step, h)
    return (lacing_slenderness_with_posts if ties.posts else lacing_slenderness)(A, Ld, 2, Ad, step, h)


def required_lacing_stiffness(lambda_1: float, least: float) -> tuple[Text, ...]:
    """`least` is the lesser of the member's two slendernesses, ideal where the axis is free."""
    return () if lacing_is_stiff_enough(lambda_1, least) else (_PART_TOO_SLENDER,)
