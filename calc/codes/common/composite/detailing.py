"""Limits on the steel, bars, ties and cover. Each check returns what it finds unmet."""

from collections.abc import Callable

from calc.codes.common.composite.column import Areas, Column
from calc.codes.common.strength import NOT_SATISFIED, SATISFIED
from calc.core.dimensions import AREA, SIZE, Area, Dimension, Quantity, Ratio, Size
from calc.core.errors import NotCovered
from calc.core.formula import condition, formula, variant
from calc.core.text import Text
from calc.core.working import assume
from calc.sections.composite import bar_diameter

DETAILING = Text("Detailing limits", "Batasan pendetailan")
TIE_SPACING = Text("Spacing of the ties", "Spasi sengkang")
WIDEST_TIE_SPACING = Text("Widest spacing of the ties", "Spasi sengkang terbesar")
_TIE_AREA = Text("Area of one tie", "Luas satu sengkang")
_BAR_AREA = Text("Area of one bar", "Luas satu tulangan")
_COVER = Text("Clear cover", "Selimut beton bersih")

_BELOW = Text(
    "{what}: {value} is less than the {limit} required.", "{what}: {value}, kurang dari {limit} yang disyaratkan."
)
_ABOVE = Text(
    "{what}: {value} is more than the {limit} allowed.", "{what}: {value}, lebih dari {limit} yang diizinkan."
)
_NOT_COMPOSITE = Text(
    "The steel section is {share}% of the gross area, less than the {least}% of a composite column. "
    "Design it as reinforced concrete.",
    "Luas profil baja {share}% dari luas bruto, kurang dari {least}% yang disyaratkan untuk kolom komposit. "
    "Rencanakan sebagai beton bertulang.",
)
_NO_BARS = Text(
    "The encasement has no longitudinal bars, which the code requires.",
    "Selubung beton tidak memiliki tulangan longitudinal, padahal peraturan mensyaratkannya.",
)
_BARS_ASSUMED = Text(
    "No bars were given. None is counted, and the least that the code requires are assumed, with their cover.",
    "Tulangan tidak diisi. Tulangan tidak diperhitungkan, dan tulangan minimum beserta selimutnya dianggap ada.",
)
_TIE_SIZE_ASSUMED = Text(
    "The size of the ties was not given. It is assumed to meet the code, as is any cover outside them.",
    "Ukuran sengkang tidak diisi. Ukurannya, dan selimut beton di luarnya, dianggap memenuhi peraturan.",
)
_TIE_SPACING_ASSUMED = Text(
    "The spacing of the ties was not given. It is assumed to meet the code for their size.",
    "Spasi sengkang tidak diisi. Spasinya dianggap memenuhi peraturan untuk ukuran sengkang itu.",
)


class Limit:
    """A bound on one quantity. Called with the value and the bound, it shows the comparison."""

    def __init__(self, title: Text, holds: Callable[[float, float], bool], dimension: Dimension, *, least: bool):
        self._title, self._holds, self._dimension = title, holds, dimension
        self._message = _BELOW if least else _ABOVE

    def __call__(self, value: float, bound: float) -> list[Text]:
        # Detailing often sits exactly on its limit, and a change of unit must not tip it over.
        if self._holds(bound if abs(value - bound) <= 1e-9 * bound else value, bound):
            return []
        value_shown, bound_shown = (Quantity(number, self._dimension) for number in (value, bound))
        return [self._message.fill(what=self._title, value=value_shown, limit=bound_shown)]


@condition(_COVER, SATISFIED, NOT_SATISFIED, size="cc", least="c_min")
def size_suffices(size: Size, least: Size) -> bool:
    return size >= least


@condition(TIE_SPACING, SATISFIED, NOT_SATISFIED)
def spacing_suffices(s: Size, s_max: Size) -> bool:
    return s <= s_max


@condition(_TIE_AREA, SATISFIED, NOT_SATISFIED, area="At")
def area_suffices(area: Area, A_min: Area) -> bool:
    return area >= A_min


@condition(Text("Least share of steel", "Rasio baja minimum"), SATISFIED, NOT_SATISFIED, share="rho_s")
def share_suffices(share: Ratio, rho_min: Ratio) -> bool:
    return share >= rho_min


def least_size(title: Text, symbol: str, bound: str) -> Limit:
    return Limit(title, variant(size_suffices, "", title, size=symbol, least=bound), SIZE, least=True)


cover_limit = Limit(_COVER, size_suffices, SIZE, least=True)
spacing_limit = Limit(TIE_SPACING, spacing_suffices, SIZE, least=False)
tie_area_limit = Limit(_TIE_AREA, area_suffices, AREA, least=True)
bar_area_limit = Limit(_BAR_AREA, variant(area_suffices, "", _BAR_AREA, area="Ab"), AREA, least=True)


@formula("A_min", Text("Least area for this spacing", "Luas minimum untuk spasi ini"))
def area_for_spacing(a_min: Size, s: Size) -> Area:
    return a_min * s


@formula("cc", _COVER)
def cover_over_bars(cr: Size, db: Size, cs: Size, dt: Size) -> Size:
    return min(cr - db / 2, cs) - dt


@formula("cc", _COVER)
def cover_over_steel(cs: Size, dt: Size) -> Size:
    return cs - dt


def require_steel_share(areas: Areas, least: float) -> None:
    if not share_suffices(areas.steel_ratio, least):
        shares = {"share": Quantity(100 * areas.steel_ratio, significant=3, rounds_down=True)}
        raise NotCovered(_NOT_COMPOSITE.fill(least=Quantity(100 * least), **shares), "section")


def bars_provided(column: Column) -> list[Text]:
    if not column.bars_known:
        assume(_BARS_ASSUMED)
    return [_NO_BARS] if column.bars_known and not column.section.bars.number else []


def assume_missing_ties(column: Column) -> None:
    if column.ties.area is None:
        assume(_TIE_SIZE_ASSUMED)
    if column.ties.spacing is None:
        assume(_TIE_SPACING_ASSUMED)


def cover(column: Column, least: float) -> list[Text]:
    """The ties pass outside both the bars and the steel shape."""
    section, tie = column.section, bar_diameter(column.ties.area or 0.0)
    if section.bars.number:
        return cover_limit(cover_over_bars(section.bars.cover, section.bars.diameter, section.steel_cover, tie), least)
    return cover_limit(cover_over_steel(section.steel_cover, tie), least)
