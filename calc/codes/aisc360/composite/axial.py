"""I2.1b and I2.2b: the squash load, effective stiffness and column curve of a composite column."""

from math import inf, pi, pow

from calc.codes.aisc360.composite import walls
from calc.codes.aisc360.editions import Edition
from calc.codes.common import strength
from calc.codes.common.beam_column.amplification import Rigidity
from calc.codes.common.composite.column import FC, Areas, Column
from calc.core.dimensions import INERTIA, STRESS, Area, Force, Inertia, Length, Quantity, Ratio, Stress
from calc.core.formula import condition, formula, variant
from calc.core.text import Term, Text
from calc.core.working import givens, warn
from calc.mechanics.column import Lengths
from calc.sections.polygon import polygon_properties

SQUASH_LOAD = Text("Strength of the cross-section", "Kekuatan penampang")
STIFFNESS = Text("Effective stiffness", "Kekakuan efektif")
EULER_LOAD = Text("Elastic buckling load", "Beban tekuk elastis")
_CONCRETE_SHARE = Text("Share of the concrete's stiffness", "Koefisien kekakuan beton")
_INERTIAS = Text("Steel, bars and concrete about {axis}", "Baja, tulangan, dan beton terhadap sumbu {axis}")
_BARS_ABOVE_YIELD = Text(
    "The code's equation credits the bars with {stress}, which is above their yield stress. "
    "Check Ec, or leave them out.",
    "Persamaan peraturan memberi tulangan tegangan {stress}, di atas tegangan lelehnya. Periksa Ec, atau abaikan "
    "tulangannya.",
)


@formula("Pno", SQUASH_LOAD, fc=FC)
def squash_load(Fy: Stress, As: Area, Fyr: Stress, Asr: Area, C2: Ratio, fc: Stress, Ac: Area) -> Force:
    return Fy * As + Fyr * Asr + C2 * fc * Ac


@formula("Pno", SQUASH_LOAD, fc=FC)
def compact_load(Fy: Stress, As: Area, C2: Ratio, fc: Stress, Ac: Area, Asr: Area, E: Stress, Ec: Stress) -> Force:
    return Fy * As + C2 * fc * (Ac + Asr * (E / Ec))


@formula("Pno", SQUASH_LOAD, fc=FC, F="Fcr")
def slender_load(F: Stress, As: Area, fc: Stress, Ac: Area, Asr: Area, E: Stress, Ec: Stress) -> Force:
    return F * As + 0.7 * fc * (Ac + Asr * (E / Ec))


plastic_load = variant(compact_load, "Pp", Text("Plastic strength", "Kekuatan plastis"))
yield_load = variant(slender_load, "Py", Text("Strength at yield", "Kekuatan leleh"), F="Fy")


@formula("Pno", SQUASH_LOAD, ratio="lambda")
def noncompact_load(Pp: Force, Py: Force, ratio: Ratio, lambda_p: Ratio, lambda_r: Ratio) -> Force:
    return Pp - (Pp - Py) * ((ratio - lambda_p) / (lambda_r - lambda_p)) ** 2


@formula("C1", _CONCRETE_SHARE)
def encased_share(As: Area, Asr: Area, Ag: Area) -> Ratio:
    return min(0.25 + 3 * ((As + Asr) / Ag), 0.7)


@formula("C3", _CONCRETE_SHARE)
def filled_share(As: Area, Asr: Area, Ag: Area) -> Ratio:
    return min(0.45 + 3 * ((As + Asr) / Ag), 0.9)


@formula("C1", _CONCRETE_SHARE)
def earlier_encased_share(As: Area, Ac: Area) -> Ratio:
    return min(0.1 + 2 * (As / (Ac + As)), 0.3)


@formula("C3", _CONCRETE_SHARE)
def earlier_filled_share(As: Area, Ac: Area) -> Ratio:
    return min(0.6 + 2 * (As / (Ac + As)), 0.9)


@formula("EI_eff", STIFFNESS, C="C1")
def encased_stiffness(E: Stress, Is: Inertia, Isr: Inertia, C: Ratio, Ec: Stress, Ic: Inertia) -> Rigidity:
    return E * Is + E * Isr + C * Ec * Ic


@formula("EI_eff", STIFFNESS, C="C1")
def earlier_encased_stiffness(E: Stress, Is: Inertia, Isr: Inertia, C: Ratio, Ec: Stress, Ic: Inertia) -> Rigidity:
    return E * Is + 0.5 * E * Isr + C * Ec * Ic


filled_stiffness = variant(encased_stiffness, C="C3")


@formula("Pe", EULER_LOAD, EI="EI_eff")
def euler_load(EI: Rigidity, Lc: Length) -> Force:
    return pi**2 * EI / Lc**2


euler_load_x, euler_load_y = (variant(euler_load, f"Pe{axis}", EI=f"EI_eff,{axis}", Lc=f"Lc{axis}") for axis in "xy")


@formula("Pe", Text("Governing elastic buckling load", "Beban tekuk elastis yang menentukan"))
def governing_load(Pex: Force, Pey: Force) -> Force:
    return min(Pex, Pey)


@condition(strength.BUCKLING_RANGE, strength.INELASTIC, strength.ELASTIC)
def buckles_inelastically(Pno: Force, Pe: Force) -> bool:
    return Pno / Pe <= 2.25


@formula("Pn", strength.NOMINAL_STRENGTH)
def inelastic_strength(Pno: Force, Pe: Force) -> Force:
    return Pno * pow(0.658, Pno / Pe)


@formula("Pn", strength.NOMINAL_STRENGTH)
def elastic_strength(Pe: Force) -> Force:
    return 0.877 * Pe


def concrete_factor(column: Column) -> float:
    """C2: a round wall confines the concrete."""
    return 0.95 if column.section.is_round else 0.85


def section_strength(column: Column, areas: Areas, wall: walls.Wall | None, edition: Edition) -> float:
    (Fy, E, fc, _, Fyr, Ec), (As, Asr, Ac, *_), C2 = column.materials, areas, concrete_factor(column)
    if wall is None or not edition.transforms_bars_of_fill:
        return squash_load(Fy, As, Fyr, Asr, C2, fc, Ac)
    filling = (fc, Ac, Asr, E, Ec)
    if Asr and (stress := C2 * fc * E / Ec) > Fyr and wall.kind is not walls.SLENDER:
        warn(_BARS_ABOVE_YIELD.fill(stress=Quantity(stress, STRESS)))
    if wall.kind is walls.COMPACT:
        return compact_load(Fy, As, C2, *filling)
    if wall.kind is walls.NONCOMPACT:
        return noncompact_load(plastic_load(Fy, As, C2, *filling), yield_load(Fy, As, *filling), *wall[1:])
    if column.section.is_round:
        return slender_load(walls.round_buckling_stress(Fy, wall.ratio, E), As, *filling)
    return slender_load(walls.flat_buckling_stress(E, wall.ratio), As, *filling)


_ENCASED, _EARLIER_ENCASED, _FILLED = (
    [variant(stiffness, f"EI_eff,{axis}") for axis in "xy"]
    for stiffness in (encased_stiffness, earlier_encased_stiffness, filled_stiffness)
)


def effective_stiffness(column: Column, areas: Areas, edition: Edition) -> tuple[float, float]:
    section, steel, (As, Asr, Ac, Ag, _) = column.section, column.section.steel, areas
    if edition.has_revised_composite_stiffness:
        share, encased = (encased_share if section.casing else filled_share)(As, Asr, Ag), _ENCASED
    else:
        share, encased = (earlier_encased_share if section.casing else earlier_filled_share)(As, Ac), _EARLIER_ENCASED
    formulas = encased if section.casing else _FILLED
    outline = polygon_properties(section.concrete_outline)
    by_axis = zip("xy", formulas, (steel.Ix, steel.Iy), section.bar_inertias, (outline.Ix, outline.Iy), strict=True)
    found = []
    for axis, stiffness, Is, Isr, whole in by_axis:
        Ic = whole - Isr - (Is if section.casing else 0)
        givens(_INERTIAS.fill(axis=axis), ("Is", Is, INERTIA), ("Isr", Isr, INERTIA), ("Ic", Ic, INERTIA))
        found.append(stiffness(column.materials.E, Is, Isr, share, column.materials.Ec, Ic))
    return found[0], found[1]


def buckling_load(EI: tuple[float, float], lengths: Lengths) -> tuple[float, Term]:
    Pex = euler_load_x(EI[0], lengths.x) if lengths.x else inf
    Pey = euler_load_y(EI[1], lengths.y) if lengths.y else inf
    Pe = governing_load(Pex, Pey) if lengths.x and lengths.y else min(Pex, Pey)
    return Pe, strength.YIELDING if Pe == inf else strength.FLEXURAL_X if Pex < Pey else strength.FLEXURAL_Y


def nominal_strength(Pno: float, Pe: float) -> float:
    if Pe == inf:
        return Pno
    return inelastic_strength(Pno, Pe) if buckles_inelastically(Pno, Pe) else elastic_strength(Pe)
