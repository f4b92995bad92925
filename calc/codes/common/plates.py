"""Steps on a plate's width-to-thickness ratio that the codes share."""

from collections.abc import Callable, Sequence
from math import sqrt
from typing import NamedTuple

from calc.core.dimensions import Area, Ratio, Size
from calc.core.formula import condition, formula, variant
from calc.core.text import Text, in_each_language
from calc.core.working import current_working, heading
from calc.sections import Plate, PlateKind

SLENDER_LIMIT = Text("Limit for a slender element", "Batas elemen langsing")
ELASTIC_LIMIT = Text("Limit of inelastic local buckling", "Batas tekuk lokal inelastis")
FULL_WIDTH_LIMIT = Text("Limit for a fully effective width", "Batas lebar yang efektif penuh")
EFFECTIVE_WIDTH = Text("Effective width", "Lebar efektif")
OUTSTAND_FACTOR = Text("Reduction for an unstiffened element", "Faktor reduksi elemen tidak diperkaku")
WEB_RESTRAINT = Text("Restraint of the flange by the web", "Kekangan badan pada sayap")
CLOSED_WALLS = (PlateKind.TUBE_WALL, PlateKind.BOX_WALL)
_PLATE_HEADING = Text("Local buckling: {plate}", "Tekuk lokal: {plate}")


def plate_heading(plate: Plate, clause: str) -> None:
    if current_working() is not None:
        heading(_PLATE_HEADING.fill(plate=in_each_language(lambda style: plate.name.render(style).lower())), clause)


@formula("lambda", Text("Width-to-thickness ratio", "Rasio lebar terhadap tebal"))
def width_ratio(b: Size, t: Size) -> Ratio:
    return b / t


_RATIOS = {
    PlateKind.WEB: variant(width_ratio, b="h", t="tw"),
    PlateKind.TEE_STEM: variant(width_ratio, b="d", t="tw"),
    PlateKind.PIPE_WALL: variant(width_ratio, b="D"),
}


def plate_ratio(plate: Plate, width: float) -> float:
    return _RATIOS.get(plate.kind, width_ratio)(width, plate.t)


@condition(
    Text("Class of the element", "Kelas elemen"),
    Text("slender", "langsing"),
    Text("not slender", "tidak langsing"),
    ratio="lambda",
)
def is_slender(ratio: Ratio, lambda_r: Ratio) -> bool:
    return ratio > lambda_r


@condition(
    Text("Range of local buckling", "Daerah tekuk lokal"),
    Text("inelastic", "inelastis"),
    Text("elastic", "elastis"),
    ratio="lambda",
)
def buckles_locally_after_yield(ratio: Ratio, lambda_el: Ratio) -> bool:
    return ratio < lambda_el


@condition(
    Text("Effectiveness at this stress", "Keefektifan pada tegangan ini"),
    Text("fully effective", "efektif penuh"),
    Text("partly effective", "efektif sebagian"),
    ratio="lambda",
)
def is_fully_effective(ratio: Ratio, lambda_lim: Ratio) -> bool:
    return ratio <= lambda_lim


@formula("kc", WEB_RESTRAINT, web_ratio="h / tw")
def web_restraint_1993(web_ratio: Ratio) -> Ratio:
    return min(max(4 / sqrt(web_ratio), 0.35), 0.763)


@formula("ΔA", Text("Area lost, from n equal elements", "Luas yang hilang, dari n elemen yang sama"))
def lost_area(n: Ratio, b: Size, be: Size, t: Size) -> Area:
    return n * (b - be) * t


@formula("Ae", Text("Effective area", "Luas efektif"), losses="ΔA")
def effective_area(Ag: Area, losses: Sequence[Area]) -> Area:
    return Ag - sum(losses)


class Outstand(NamedTuple):
    """The four formulas that give Qs for one kind of unstiffened element.

    All take the code's steel arguments; the last two take the ratio b/t before them.
    """

    slender_limit: Callable[..., float]
    elastic_limit: Callable[..., float]
    inelastic: Callable[..., float]
    elastic: Callable[..., float]

    def factor(self, ratio: float, *steel: float) -> float:
        """Qs of an element that is known to be slender."""
        if buckles_locally_after_yield(ratio, self.elastic_limit(*steel)):
            return self.inelastic(ratio, *steel)
        return self.elastic(ratio, *steel)
