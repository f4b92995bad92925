"""Chapter E: the allowable stress of a column."""

from math import pi, sqrt

from calc.codes.aisc_asd1989.form_factor import APPENDIX, RULES
from calc.codes.aisc_asd1989.proportions import unmet_proportions
from calc.codes.aisc_asd1989.standard import STANDARD
from calc.codes.common import strength, torsion
from calc.codes.common.notation import KL_NOTATION
from calc.codes.common.round_wall import ksi_slender_limit
from calc.codes.common.strength import ALLOWABLE_STRESS, BUCKLING_RANGE, ELASTIC, INELASTIC, Strength
from calc.core.dimensions import Ksi, Ratio, Stress
from calc.core.formula import condition, formula, variant
from calc.core.text import Text
from calc.core.units import KSI
from calc.core.working import Standard, Unconfirmed, heading, remark, under, unrecorded, warn
from calc.mechanics.column import Slenderness, Steel, require_sound
from calc.sections import Pipe, Section

_EARLIER_EDITIONS = Standard("AISC ASD 1978", KL_NOTATION)
_TRANSITION = Text("Slenderness at which buckling turns elastic", "Kelangsingan batas tekuk elastis")
_SECONDARY = Text("Bracing and secondary members", "Breis dan komponen sekunder")
_IN_PLACE_OF = Text("From here on, λe stands in for KL/r.", "Selanjutnya λe dipakai sebagai pengganti KL/r.")
_WITHDRAWN = Text(
    "The increase for secondary members comes from the editions before 1989. Use it only to reproduce an old design.",
    "Kenaikan untuk komponen sekunder berasal dari edisi sebelum 1989. Pakailah hanya untuk menelusuri desain lama.",
)


@formula("Cc", _TRANSITION, "E2")
def transition_slenderness(E: Stress, Fy: Stress) -> Ratio:
    return sqrt(2 * pi**2 * E / Fy)


@formula("Cc", _TRANSITION, APPENDIX)
def slender_transition_slenderness(E: Stress, Fy: Stress, Q: Ratio) -> Ratio:
    return sqrt(2 * pi**2 * E / (Q * Fy))


@condition(BUCKLING_RANGE, INELASTIC, ELASTIC, "E2", slenderness="Lc / r")
def buckles_inelastically(slenderness: Ratio, Cc: Ratio) -> bool:
    return slenderness < Cc


@formula("FS_", Text("Factor of safety", "Faktor keamanan"), "E2-1", slenderness="Lc / r")
def factor_of_safety(slenderness: Ratio, Cc: Ratio) -> Ratio:
    return 5 / 3 + 3 * slenderness / (8 * Cc) - slenderness**3 / (8 * Cc**3)


@formula("Fa", ALLOWABLE_STRESS, "E2-1", slenderness="Lc / r", FS="FS_")
def inelastic_stress(slenderness: Ratio, Cc: Ratio, Fy: Stress, FS: Ratio) -> Stress:
    return (1 - slenderness**2 / (2 * Cc**2)) * Fy / FS


@formula("Fa", ALLOWABLE_STRESS, APPENDIX, slenderness="Lc / r", FS="FS_")
def slender_inelastic_stress(Q: Ratio, slenderness: Ratio, Cc: Ratio, Fy: Stress, FS: Ratio) -> Stress:
    return Q * (1 - slenderness**2 / (2 * Cc**2)) * Fy / FS


@formula("Fa", ALLOWABLE_STRESS, "E2-2", slenderness="Lc / r")
def elastic_stress(E: Stress, slenderness: Ratio) -> Stress:
    return 12 * pi**2 * E / (23 * slenderness**2)


@formula("f", Text("Allowable stress with Q = Qs", "Tegangan izin dengan Q = Qs"), APPENDIX)
def plate_stress(Fa: Stress) -> Stress:
    return Fa


@condition(
    _SECONDARY,
    Text("increase allowed", "boleh dinaikkan"),
    Text("no increase", "tidak dinaikkan"),
    ratio="L / r",
)
def qualifies_for_increase(ratio: Ratio) -> bool:
    return ratio > 120


@formula("Fas", ALLOWABLE_STRESS, ratio="L / r")
def secondary_member_stress(Fa: Stress, ratio: Ratio) -> Stress:
    return Fa / (1.6 - ratio / 200)


secondary_member_load = variant(strength.allowable_load, Fa="Fas")


def allowable_stress(slenderness: float, steel: Steel, Q: float = 1.0) -> float:
    Fy, E = steel.Fy, steel.E
    Cc = transition_slenderness(E, Fy) if Q == 1 else slender_transition_slenderness(E, Fy, Q)
    if not buckles_inelastically(slenderness, Cc):
        return elastic_stress(E, slenderness)
    FS = factor_of_safety(slenderness, Cc)
    return inelastic_stress(slenderness, Cc, Fy, FS) if Q == 1 else slender_inelastic_stress(Q, slenderness, Cc, Fy, FS)


@formula(
    "F_wall",
    Text("Allowable stress of a slender round wall", "Tegangan izin dinding bundar langsing"),
    APPENDIX,
    ratio="lambda",
)
def pipe_wall_stress(ratio: Ratio, Fy: Ksi) -> Ksi:
    return 662 / ratio + 0.40 * Fy


@formula("Fa", ALLOWABLE_STRESS, APPENDIX)
def lesser_stress(Fa: Stress, F_wall: Stress) -> Stress:
    return min(Fa, F_wall)


def _capped_by_pipe_wall(section: Section, Fy: float, Fa: float) -> float:
    pipe = section.shape
    with unrecorded():
        if not (isinstance(pipe, Pipe) and pipe.D / pipe.t > ksi_slender_limit(Fy / KSI)):
            return Fa
    return lesser_stress(Fa, pipe_wall_stress(pipe.D / pipe.t, Fy / KSI) * KSI)


def stub_factor(section: Section, steel: Steel) -> float:
    """Q at no length, where the plates are most stressed. For a pipe, the share of 0.60 Fy that its cap leaves."""
    full = 0.60 * steel.Fy
    with unrecorded():
        Q = RULES.form_factor(section, steel, lambda Qs: Qs * full)
        return _capped_by_pipe_wall(section, steel.Fy, Q * full) / full


def strength_at(section: Section, steel: Steel, slenderness: Slenderness) -> Strength:
    require_sound(steel, slenderness)
    flexural, mode = strength.flexural_mode(slenderness)
    unmet = strength.required_slenderness(flexural)
    ratio, mode = torsion.design_slenderness(section, steel, slenderness, "E3", flexural, mode)
    if ratio != flexural:
        remark(_IN_PLACE_OF)

    Q = RULES.form_factor(section, steel, lambda Qs: plate_stress(allowable_stress(ratio, steel, Qs)))
    unmet += unmet_proportions(section, steel)
    heading(strength.STRENGTH, "E2")
    Fa = allowable_stress(ratio, steel, Q)
    reduced = Q < 1 and ratio**2 * Q * steel.Fy < 2 * pi**2 * steel.E
    if (capped := _capped_by_pipe_wall(section, steel.Fy, Fa)) < Fa:
        Fa, mode = capped, strength.LOCAL
    return Strength(
        capacity=strength.allowable_load(Fa, section.A),
        slenderness=flexural,
        mode=mode,
        locally_reduced=reduced,
        unmet=unmet,
        Fa=Fa,
        Q=Q,
    )


def as_secondary_member(main: Strength, section: Section) -> Strength:
    """The higher stress that earlier editions allowed in bracing with K = 1 and L/r from 120 to 200."""
    assert main.Fa is not None
    if main.unmet or main.mode in (strength.TORSIONAL, strength.FLEXURAL_TORSIONAL, strength.LOCAL):
        return main
    under(_EARLIER_EDITIONS)
    heading(_SECONDARY, Unconfirmed("1.5.1.3.3"))
    result = main
    if qualifies_for_increase(main.slenderness):
        warn(_WITHDRAWN)
        Fas = secondary_member_stress(main.Fa, main.slenderness)
        result = main._replace(capacity=secondary_member_load(Fas, section.A), Fa=Fas)
    under(STANDARD)
    return result
