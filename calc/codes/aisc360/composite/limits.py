"""I1.3, I2.1a, I2.1e and I2.2a: the materials and the detailing of a composite column."""

from calc.codes.aisc360.editions import Edition
from calc.codes.common.composite import detailing
from calc.codes.common.composite.column import Areas, Column
from calc.codes.common.composite.detailing import Limit
from calc.codes.common.composite.materials import MaterialLimits
from calc.codes.common.strength import NOT_SATISFIED, SATISFIED
from calc.core.dimensions import RATIO, Area, Ratio, Size
from calc.core.formula import condition, formula, variant
from calc.core.text import Text
from calc.core.units import INCH, KSI
from calc.core.working import Unconfirmed, assume, citing, heading
from calc.sections.composite import bar_diameter

_LEAST_STEEL = 0.01
_LEAST_BARS, _MOST_BARS = 0.004, 0.08
_LEAST_GAP = 38.0
# The concrete code's 1.5 in, for the cover and between the bars, and what its metric edition makes of it.
_US_CLEARANCE, _METRIC_CLEARANCE = 38.0, 40.0
_TIE_AREA_PER_SPACING_2005 = 0.009 * INCH
# The smaller and the larger tie, each with its widest spacing. A No. 3 bar is listed at 0.11 in², or 9.5 mm.
_US_TIES = ((9.5, 12 * INCH), (12.7, 16 * INCH))
_METRIC_TIES = ((10.0, 300.0), (13.0, 400.0))
# Above a No. 10 bar, which is listed at 32.3 mm, the concrete code asks for the larger tie.
_LARGEST_BAR_FOR_SMALLER_TIE = 32.3
# A tie may be given by its listed area, which is rounded: 78.5 mm² for 10 mm.
_LISTED_DIAMETER_DIGITS = 1
_BY_CONCRETE_CODE = Unconfirmed("I1.1, ACI 318")

_BAR_RATIO = Text("Ratio of the longitudinal bars", "Rasio tulangan longitudinal")
_TIE_LAYOUT = Text(
    "Cross-ties to the bars between the corners, and the splices of the bars, are not checked.",
    "Ikat silang untuk tulangan di antara sudut, serta sambungan lewatan tulangan, tidak diperiksa.",
)


@formula("rho_sr", _BAR_RATIO)
def bar_ratio(Asr: Area, Ag: Area) -> Ratio:
    return Asr / Ag


@formula("rho_sr", Text("Ratio of the bars to the fill", "Rasio tulangan terhadap beton pengisi"))
def bar_ratio_of_fill(Asr: Area, Ai: Area) -> Ratio:
    return Asr / Ai


@condition(_BAR_RATIO, SATISFIED, NOT_SATISFIED)
def bars_not_crowded(rho_sr: Ratio, rho_max: Ratio) -> bool:
    return rho_sr <= rho_max


@formula("g_min", Text("Least clear distance", "Jarak bersih minimum"))
def least_gap(db: Size, g0: Size) -> Size:
    return max(1.5 * db, g0)


@formula("s_max", detailing.WIDEST_TIE_SPACING)
def spacing_for_column(b: Size, h: Size) -> Size:
    return 0.5 * min(b, h)


@formula("s_max", detailing.WIDEST_TIE_SPACING)
def spacing_for_bars(db: Size) -> Size:
    return 16 * db


@formula("s_max", detailing.WIDEST_TIE_SPACING)
def spacing_for_ties(dt: Size) -> Size:
    return 48 * dt


_enough_bars = Limit(_BAR_RATIO, variant(detailing.share_suffices, "", _BAR_RATIO, share="rho_sr"), RATIO, least=True)
_not_too_many_bars = Limit(_BAR_RATIO, bars_not_crowded, RATIO, least=False)
_tie_size = detailing.least_size(Text("Diameter of the ties", "Diameter sengkang"), "dt", "d_min")
_gap_to_steel = detailing.least_size(
    Text("Clear distance from the bars to the steel", "Jarak bersih tulangan ke profil baja"), "gs", "g_min"
)
_gap_between_bars = detailing.least_size(
    Text("Clear distance between the bars", "Jarak bersih antartulangan"), "gb", "g_min"
)


def material_limits(edition: Edition) -> MaterialLimits:
    least = 21.0 if edition.adopts else 3 * KSI
    clause = edition.as_in_compared(edition.composite_materials_clause)
    if edition.adopts:
        normal, light, Fy, Fyr = 69.0, 41.0, 525.0, 550.0
    else:
        normal, light, Fy, Fyr = 69.0, 6 * KSI, 75 * KSI, 80 * KSI
    return MaterialLimits(
        normal_weight=(least, normal),
        lightweight=(least, light),
        Fy=Fy,
        Fyr=Fyr if edition.counts_stronger_bars else Fy,
        clause=clause,
    )


def _clearance(edition: Edition) -> float:
    return _METRIC_CLEARANCE if edition.adopts else _US_CLEARANCE


def _bars(column: Column, areas: Areas, edition: Edition) -> list[Text]:
    section, found = column.section, []
    if section.casing:
        ratio = bar_ratio(areas.Asr, areas.Ag)
        found += _enough_bars(ratio, _LEAST_BARS)
    else:
        if edition.details_bars_of_fill:
            citing("I3.4a")
            found += _enough_bars(bar_ratio(areas.Asr, areas.Ag), _LEAST_BARS)
        citing(edition.as_in_compared("I2.2a"))
        ratio = bar_ratio_of_fill(areas.Asr, areas.Ag - areas.As)
    if edition.details_bars_of_fill or (section.casing and edition.keeps_bars_clear_of_core):
        citing(edition.as_in_compared("I2.1e" if section.casing else "I2.2e"))
        found += _gap_to_steel(section.gap_to_steel, least_gap(section.bars.diameter, _LEAST_GAP))
    citing(_BY_CONCRETE_CODE)
    found += _not_too_many_bars(ratio, _MOST_BARS)
    return found + _gap_between_bars(section.gap_between_bars, least_gap(section.bars.diameter, _clearance(edition)))


def _tie_sizes(edition: Edition) -> tuple[tuple[float, float], tuple[float, float]]:
    return _METRIC_TIES if edition.adopts else _US_TIES


def _listed_diameter(area: float) -> float:
    return round(bar_diameter(area), _LISTED_DIAMETER_DIGITS)


def _tie_size_and_spacing(column: Column, edition: Edition) -> list[Text]:
    area, spacing = column.ties
    if not edition.sizes_ties_by_diameter:
        if not (area and spacing):
            return []
        return detailing.tie_area_limit(area, detailing.area_for_spacing(_TIE_AREA_PER_SPACING_2005, spacing))
    smaller, larger = _tie_sizes(edition)
    diameter = _listed_diameter(area) if area else larger[0]
    found = _tie_size(diameter, smaller[0]) if area else []
    if spacing:
        found += detailing.spacing_limit(spacing, larger[1] if diameter >= larger[0] else smaller[1])
    return found


def _ties(column: Column, edition: Edition) -> list[Text]:
    detailing.assume_missing_ties(column)
    assume(_TIE_LAYOUT)
    section, (area, spacing) = column.section, column.ties
    found = _tie_size_and_spacing(column, edition)
    if spacing and section.casing:
        found += detailing.spacing_limit(spacing, spacing_for_column(*section.casing))
        citing(_BY_CONCRETE_CODE)
        if section.bars.number:
            found += detailing.spacing_limit(spacing, spacing_for_bars(section.bars.diameter))
        if area:
            found += detailing.spacing_limit(spacing, spacing_for_ties(bar_diameter(area)))
    if area and section.casing and _listed_diameter(section.bars.area) > _LARGEST_BAR_FOR_SMALLER_TIE:
        citing(_BY_CONCRETE_CODE)
        found += _tie_size(_listed_diameter(area), _tie_sizes(edition)[1][0])
    return found


def unmet(column: Column, areas: Areas, edition: Edition) -> list[Text]:
    section = column.section
    clause = edition.as_in_compared("I2.1a" if section.casing else "I2.2a")
    heading(detailing.DETAILING, clause)
    detailing.require_steel_share(areas, _LEAST_STEEL)
    found = _bars(column, areas, edition) if section.bars.number else []
    citing(clause)
    if section.casing or (section.bars.number and edition.details_bars_of_fill):
        found += _ties(column, edition)
    if section.casing:
        citing(_BY_CONCRETE_CODE)
        found += detailing.bars_provided(column) + detailing.cover(column, _clearance(edition))
    return found
