"""Chapter E: members in axial compression."""

from math import inf

from calc.codes.aisc360.compression.column_curve import critical_stress
from calc.codes.aisc360.compression.effective_width import lost_areas
from calc.codes.aisc360.compression.form_factor import form_factor, has_slender_outstand
from calc.codes.aisc360.compression.offset_bracing import warn_of_offset_braces
from calc.codes.aisc360.compression.single_angle import twisting_required
from calc.codes.aisc360.design_wall import with_design_wall
from calc.codes.aisc360.editions import SNI1729_2020, Edition
from calc.codes.common import strength, torsion
from calc.codes.common.plates import effective_area
from calc.codes.common.strength import Method, Strength
from calc.codes.common.tees import has_tee_rule, tee_stress
from calc.core.dimensions import Force, Ratio, Stress
from calc.core.errors import InputError, quoted
from calc.core.formula import condition, formula, variant
from calc.core.text import Term, Text
from calc.core.working import citing, heading, under, warn
from calc.mechanics.column import Lengths, Slenderness, Steel, euler_stress, member_slenderness, require_sound
from calc.sections import Angle, Section

PHI_C = 0.90
OMEGA_C = 1.67
SLENDERNESS_CLAUSE = "E2"

_ABOVE_ADVICE = Text(
    "The slenderness is above 200. {code} advises against that, but does not forbid it.",
    "Kelangsingan melebihi 200. {code} tidak menganjurkannya, tetapi tidak melarangnya.",
)
_UNKNOWN_METHOD = Text("{typed} is neither lrfd nor asd.", "{typed} bukan lrfd maupun asd.")
_SINGLE_ANGLE = Text("Twisting of a single angle", "Puntir pada siku tunggal")
_LESSER_STRESS = Text("Governing elastic stress", "Tegangan elastis yang menentukan")

flexural_stress = variant(euler_stress, "", None, "E3-4")
within_advised_slenderness = variant(
    strength.within_slenderness_limit, "", Text("Advised slenderness", "Kelangsingan yang dianjurkan")
)
gross_strength = variant(strength.nominal_strength, "", None, "E3-1")
effective_strength = variant(strength.nominal_strength, "", None, "E7-1", Ag="Ae")


@condition(torsion.GOVERNING_MODE, torsion.TWISTING_GOVERNS, torsion.FLEXURE_GOVERNS, "E1")
def twisting_governs(Fez: Stress, Fe: Stress) -> bool:
    return Fez < Fe


@formula("Fe", _LESSER_STRESS, "E4")
def twisting_as_governing(Fez: Stress) -> Stress:
    return Fez


@formula("Pn / Omega_c", Text("Allowable strength", "Kekuatan izin"))
def allowable_strength(Pn: Force, Omega_c: Ratio) -> Force:
    return Pn / Omega_c


coupling_governs = variant(twisting_governs, Fez="Fet")
coupling_as_governing = variant(twisting_as_governing, Fez="Fet")


def available_strength(Pn: float, method: Method | None) -> float:
    if method is None:
        return Pn
    citing("E1")
    if method == "lrfd":
        return strength.design_strength(PHI_C, Pn)
    if method == "asd":
        return allowable_strength(Pn, OMEGA_C)
    raise InputError(_UNKNOWN_METHOD.fill(typed=quoted(method)), "method")


def _elastic_buckling(
    section: Section, steel: Steel, slenderness: Slenderness, ratio: float, mode: Term, edition: Edition
) -> tuple[float, Term]:
    Fe = inf
    if ratio:
        heading(strength.FLEXURAL_BUCKLING, "E3")
        Fe = flexural_stress(steel.E, ratio)
    twisting = torsion.twisting_mode(section)
    if slenderness.principal and _angle_is_exempt(section, steel, edition):
        return Fe, mode
    is_coupled = twisting is not strength.TORSIONAL
    clause = "E4" if is_coupled else edition.torsion_clause
    Fet = torsion.twisting_stress(section, steel, slenderness, clause, edition.uses_effective_area)
    if Fet < inf and (Fe == inf or (coupling_governs if is_coupled else twisting_governs)(Fet, Fe)):
        return (coupling_as_governing if is_coupled else twisting_as_governing)(Fet), twisting
    return Fe, mode


def _angle_is_exempt(section: Section, steel: Steel, edition: Edition) -> bool:
    assert isinstance(section.shape, Angle)
    heading(_SINGLE_ANGLE, "E5")
    return not twisting_required(section.shape, steel, edition)


def _has_tee_rule(section: Section, steel: Steel, slenderness: Slenderness, edition: Edition) -> bool:
    if edition.uses_effective_area or not has_tee_rule(section, slenderness):
        return False
    return not has_slender_outstand(section, steel, edition)


def _tee_stress(section: Section, steel: Steel, slenderness: Slenderness, edition: Edition) -> tuple[float, Term]:
    def on_the_curve(ratio: float) -> float:
        return critical_stress(steel.Fy, flexural_stress(steel.E, ratio) if ratio else inf)

    form_factor(section, steel, inf, edition)
    return tee_stress(section, steel, slenderness, on_the_curve, "E3", "E4")


def strength_at(
    section: Section, steel: Steel, slenderness: Slenderness, edition: Edition, method: Method | None
) -> Strength:
    """E3, E4 and E7. With no `method` the capacity is Pn, for a code that has its own factor and limit of 200."""
    require_sound(steel, slenderness)
    ratio, mode = strength.flexural_mode(slenderness)
    if method is not None and not within_advised_slenderness(ratio):
        warn(_ABOVE_ADVICE.fill(code=edition.standard.name))
    if section.yo and _has_tee_rule(section, steel, slenderness, edition):
        Fcr, mode = _tee_stress(section, steel, slenderness, edition)
        heading(strength.STRENGTH, "E4")
        Pn = strength.nominal_strength(Fcr, section.A)
        return Strength(
            capacity=available_strength(Pn, method),
            slenderness=ratio,
            mode=mode,
            Pn=Pn,
            Fcr=Fcr,
            Q=1.0,
        )
    Fe, mode = _elastic_buckling(section, steel, slenderness, ratio, mode, edition)
    warn_of_offset_braces(section, steel, slenderness, Fe)

    Q = Ae = None
    if edition.uses_effective_area:
        heading(strength.CRITICAL_STRESS)
        Fcr = critical_stress(steel.Fy, Fe)
        losses = lost_areas(section, steel, Fcr, edition)
        heading(strength.STRENGTH, "E7")
        reduced = bool(losses)
        Ae = effective_area(section.A, losses) if reduced else section.A
        Pn = effective_strength(Fcr, Ae) if reduced else gross_strength(Fcr, Ae)
    else:
        Q = form_factor(section, steel, Fe, edition)
        heading(strength.STRENGTH, "E7")
        Fcr = critical_stress(steel.Fy, Fe, Q)
        reduced = Q < 1 and Q * steel.Fy / Fe <= 2.25
        Pn = strength.nominal_strength(Fcr, section.A) if Q < 1 else gross_strength(Fcr, section.A)
    return Strength(
        capacity=available_strength(Pn, method),
        slenderness=ratio,
        mode=mode,
        locally_reduced=reduced,
        Pn=Pn,
        Fe=Fe if Fe < inf else None,
        Fcr=Fcr,
        Q=Q,
        Ae=Ae,
    )


def compressive_strength(
    section: Section, steel: Steel, lengths: Lengths, edition: Edition = SNI1729_2020, method: Method = "lrfd"
) -> Strength:
    """The available strength in N, from effective lengths in mm and stresses in MPa."""
    under(edition.standard)
    if section.nominal_wall:
        section = with_design_wall(section, edition)
    heading(strength.SLENDERNESS, SLENDERNESS_CLAUSE)
    return strength_at(section, steel, member_slenderness(section, lengths), edition, method or "lrfd")
