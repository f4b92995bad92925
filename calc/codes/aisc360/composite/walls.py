"""I1.4: the classes of a filled section's walls."""

from collections.abc import Callable
from math import pow, sqrt
from typing import NamedTuple

from calc.codes.aisc360.editions import Edition
from calc.codes.common.bending import BendingAxis
from calc.codes.common.composite.column import Column
from calc.core.dimensions import Quantity, Ratio, Size, Stress
from calc.core.errors import NotCovered
from calc.core.formula import condition, formula, variant
from calc.core.text import Term, Text
from calc.core.working import Unconfirmed, citing, heading, remark, warn
from calc.sections import Box
from calc.sections.section import FLANGE, WEB, Plate

COMPACT = Term("compact", Text("Compact", "Kompak"))
NONCOMPACT = Term("noncompact", Text("Noncompact", "Nonkompak"))
SLENDER = Term("slender", Text("Slender", "Langsing"))
WALL_CLASS = Text("Class of the wall", "Klasifikasi dinding")

_LOCAL_STRESS = Text("Local buckling stress of the wall", "Tegangan tekuk lokal dinding")
_GREATEST = Text("Greatest ratio permitted", "Rasio maksimum yang diizinkan")
_NONCOMPACT_LIMIT = Text("Noncompact limit", "Batas nonkompak")
_COMPACT_LIMIT = Text("Compact limit", "Batas kompak")
_TOO_THIN = Text(
    "The wall's width-to-thickness ratio is {ratio}. This code permits at most {limit} in a filled column.",
    "Rasio lebar terhadap tebal dinding {ratio}. Peraturan ini mengizinkan paling besar {limit} untuk kolom terisi.",
)
_UNEQUAL_WALLS = Text(
    "The code's wall limits are for a box of uniform thickness. Here each wall is held to them on its own.",
    "Batas dinding dalam peraturan berlaku untuk boks bertebal seragam. Di sini tiap dinding diperiksa sendiri.",
)


class Wall(NamedTuple):
    kind: Term
    ratio: float
    lambda_p: float
    lambda_r: float = 0.0


@formula("lambda", Text("Width-to-thickness ratio", "Rasio lebar terhadap tebal"))
def flat_ratio(b: Size, t: Size) -> Ratio:
    return b / t


@formula("lambda_p", _COMPACT_LIMIT)
def flat_limit(k: Ratio, E: Stress, Fy: Stress) -> Ratio:
    return k * sqrt(E / Fy)


@formula("lambda_p", _COMPACT_LIMIT)
def round_limit(k: Ratio, E: Stress, Fy: Stress) -> Ratio:
    return k * E / Fy


@condition(WALL_CLASS, Text("compact", "kompak"), Text("not compact", "tidak kompak"), ratio="lambda")
def is_compact(ratio: Ratio, lambda_p: Ratio) -> bool:
    return ratio <= lambda_p


@condition(WALL_CLASS, Text("noncompact", "nonkompak"), Text("slender", "langsing"), ratio="lambda")
def is_noncompact(ratio: Ratio, lambda_r: Ratio) -> bool:
    return ratio <= lambda_r


@condition(_GREATEST, Text("permitted", "diizinkan"), Text("not permitted", "tidak diizinkan"), ratio="lambda")
def is_permitted(ratio: Ratio, lambda_max: Ratio) -> bool:
    return ratio <= lambda_max


@formula("Fcr", _LOCAL_STRESS, ratio="lambda")
def flat_buckling_stress(E: Stress, ratio: Ratio) -> Stress:
    return 9 * E / ratio**2


@formula("Fcr", _LOCAL_STRESS, ratio="lambda")
def round_buckling_stress(Fy: Stress, ratio: Ratio, E: Stress) -> Stress:
    # Just past the noncompact limit the quotient is above Fy.
    return min(0.72 * Fy / pow(ratio * Fy / E, 0.2), Fy)


def _three_limits(compact: Callable[[float, float, float], float]) -> list[Callable[[float, float, float], float]]:
    return [compact, variant(compact, "lambda_r", _NONCOMPACT_LIMIT), variant(compact, "lambda_max", _GREATEST)]


round_ratio = variant(flat_ratio, b="D")
_FLAT_LIMITS, _ROUND_LIMITS = _three_limits(flat_limit), _three_limits(round_limit)
_FLANGES, _WEBS = (2.26, 3.00, 5.00), (3.00, 5.70, 5.70)
_ROUND_IN_COMPRESSION, _ROUND_IN_FLEXURE = (0.15, 0.19, 0.31), (0.09, 0.31, 0.31)


def _classified(column: Column, plate: Plate, factors: tuple[float, ...], *, compact_only: bool = False) -> Wall:
    is_round, (Fy, E, *_) = column.section.is_round, column.materials
    compact, noncompact, greatest = _ROUND_LIMITS if is_round else _FLAT_LIMITS
    ratio = (round_ratio if is_round else flat_ratio)(plate.b, plate.t)
    limit = lambda_p = compact(factors[0], E, Fy)
    if is_compact(ratio, lambda_p):
        return Wall(COMPACT, ratio, lambda_p)
    if not compact_only:
        lambda_r = noncompact(factors[1], E, Fy)
        if is_noncompact(ratio, lambda_r):
            return Wall(kind=NONCOMPACT, ratio=ratio, lambda_p=lambda_p, lambda_r=lambda_r)
        limit = greatest(factors[2], E, Fy)
        if is_permitted(ratio, limit):
            return Wall(kind=SLENDER, ratio=ratio, lambda_p=lambda_p, lambda_r=lambda_r)
    raise NotCovered(_TOO_THIN.fill(ratio=Quantity(ratio), limit=Quantity(limit)), "section")


def in_compression(column: Column, edition: Edition) -> Wall:
    steel, only_compact = column.section.steel, not edition.classifies_filled_walls
    heading(WALL_CLASS, Unconfirmed("I2.2a") if only_compact else edition.as_in_compared("Table I1.1a"))
    if isinstance(steel.shape, Box) and steel.shape.tw != steel.shape.tf:
        warn(_UNEQUAL_WALLS)
    thinnest = max(steel.plates, key=lambda plate: plate.b / plate.t)
    factors = _ROUND_IN_COMPRESSION if column.section.is_round else _FLANGES
    return _classified(column, thinnest, factors, compact_only=only_compact)


def in_flexure(column: Column, axis: BendingAxis, edition: Edition) -> list[Wall]:
    """The flange first, then the web."""
    citing(edition.as_in_compared("Table I1.1b"))
    plates = column.section.steel.plates
    if column.section.is_round:
        return [_classified(column, plates[0], _ROUND_IN_FLEXURE)]
    flange, web = (plates[0], plates[-1]) if axis == "x" else (plates[-1], plates[0])
    walls = []
    for name, plate, factors in ((FLANGE, flange, _FLANGES), (WEB, web, _WEBS)):
        remark(Text("{name}:", "{name}:").fill(name=name))
        walls.append(_classified(column, plate, factors))
    return walls
