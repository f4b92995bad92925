"""Clause 4.1: members in axial compression, by the omega method."""

from math import inf, pi, sqrt

from calc.codes.common import strength, torsion
from calc.codes.common.strength import BUCKLING_RANGE, ELASTIC, INELASTIC, Strength
from calc.codes.ppbbg1987.plates import least_plate_stress, require_stocky_pipe
from calc.codes.ppbbg1987.standard import STANDARD
from calc.core.dimensions import Ratio, Stress
from calc.core.formula import condition, formula, variant
from calc.core.text import Text
from calc.core.working import heading
from calc.mechanics.column import Slenderness, Steel, require_sound
from calc.sections import Pipe, Section

_BUCKLING_FACTOR = Text("Buckling factor", "Faktor tekuk")
_BUCKLING_STRESS = Text("Allowable buckling stress", "Tegangan izin tekuk")


@formula("σ̄", Text("Basic allowable stress", "Tegangan dasar"), "Table 1")
def basic_stress(Fy: Stress) -> Stress:
    return Fy / 1.5


@formula("lambda_g", Text("Limiting slenderness", "Kelangsingan batas"))
def limiting_slenderness(E: Stress, Fy: Stress) -> Ratio:
    return pi * sqrt(E / (0.7 * Fy))


@formula("lambda_s", Text("Relative slenderness", "Kelangsingan relatif"), slenderness="Lc / r")
def relative_slenderness(slenderness: Ratio, lambda_g: Ratio) -> Ratio:
    return slenderness / lambda_g


relative_twisting_slenderness = variant(relative_slenderness, slenderness="λ_e")


@condition(BUCKLING_RANGE, Text("a stocky column, ω = 1", "kolom pendek, ω = 1"), Text("it buckles", "terjadi tekuk"))
def is_stocky(lambda_s: Ratio) -> bool:
    return lambda_s <= 0.183


@condition(BUCKLING_RANGE, INELASTIC, ELASTIC)
def buckles_inelastically(lambda_s: Ratio) -> bool:
    return lambda_s < 1


@formula("omega", _BUCKLING_FACTOR)
def inelastic_omega(lambda_s: Ratio) -> Ratio:
    return 1.41 / (1.593 - lambda_s)


@formula("omega", _BUCKLING_FACTOR)
def elastic_omega(lambda_s: Ratio) -> Ratio:
    return 2.381 * lambda_s**2


@formula("σ̄_tk", _BUCKLING_STRESS, basic="σ̄")
def buckling_stress(basic: Stress, omega: Ratio) -> Stress:
    return basic / omega


@formula("Fa", Text("The least of buckling and the plates", "Yang terkecil dari tekuk dan pelat"), buckling="σ̄_tk")
def allowable_stress(buckling: Stress, sigma_d: Stress) -> Stress:
    return min(buckling, sigma_d)


@formula("Fa", strength.ALLOWABLE_STRESS, buckling="σ̄_tk")
def plateless_stress(buckling: Stress) -> Stress:
    return buckling


def buckling_factor(lambda_s: float) -> float:
    if is_stocky(lambda_s):
        return 1.0
    return inelastic_omega(lambda_s) if buckles_inelastically(lambda_s) else elastic_omega(lambda_s)


def omega_at(steel: Steel, slenderness: float) -> float:
    return buckling_factor(relative_slenderness(slenderness, limiting_slenderness(steel.E, steel.Fy)))


def strength_at(section: Section, steel: Steel, slenderness: Slenderness) -> Strength:
    require_sound(steel, slenderness)
    flexural, mode = strength.flexural_mode(slenderness)
    unmet = strength.required_slenderness(flexural)
    ratio, mode = torsion.with_twisting_beyond_the_code(STANDARD, section, steel, slenderness, flexural, mode)

    heading(_BUCKLING_STRESS, "4.1")
    relative = relative_slenderness if ratio == flexural else relative_twisting_slenderness
    omega = buckling_factor(relative(ratio, limiting_slenderness(steel.E, steel.Fy)))
    by_buckling = buckling_stress(basic_stress(steel.Fy), omega)
    by_plates = inf
    if isinstance(section.shape, Pipe):
        require_stocky_pipe(section.shape, steel.Fy)
    elif section.plates:
        by_plates = least_plate_stress(section, by_buckling)

    heading(strength.STRENGTH, "4.1")
    Fa = allowable_stress(by_buckling, by_plates) if by_plates < inf else plateless_stress(by_buckling)
    reduced = by_plates < by_buckling
    mode = strength.LOCAL if reduced else strength.YIELDING if omega == 1 else mode
    return Strength(
        capacity=strength.allowable_load(Fa, section.A),
        slenderness=flexural,
        mode=mode,
        locally_reduced=reduced,
        unmet=unmet,
        Fa=Fa,
        omega=omega,
    )
