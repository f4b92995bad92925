"""The rule of PPBBG 1987 for each provision."""

from calc.codes.common import tension
from calc.codes.common.built_up.ties import TieRules
from calc.codes.common.rules import FlexureRule, InStresses, Rules, ShearRule
from calc.codes.ppbbg1987 import flexure, interaction, second_order, shear
from calc.codes.ppbbg1987.compression import basic_stress, buckling_stress, omega_at
from calc.codes.ppbbg1987.ideal_stress import ideal_stress_ratio
from calc.codes.ppbbg1987.standard import AS_QUOTED
from calc.core.working import Unconfirmed
from calc.mechanics.column import Steel

_TIES = TieRules(
    standard=AS_QUOTED,
    slenderness_clause="eq. 4.11",
    requirements_clause="4.2.2",
    lacing_clause="4.2.2",
    normal=1 / 1.5,
    shear=0.58 / 1.5,
    least_panels=3,
    flexibility_clause=Unconfirmed("eq. 4.18"),
    is_elastic=True,
)


def _allowable_stress(steel: Steel, slenderness: float) -> float:
    return buckling_stress(basic_stress(steel.Fy), omega_at(steel, slenderness))


def rules() -> Rules:
    return Rules(
        flexure=FlexureRule(
            strength=lambda beam, steel, span, _: flexure.strength(beam, steel, span),
            gradient=None,
            checks_closed_laterally=flexure.is_too_narrow,
            has_kip_stress=True,
        ),
        shear=ShearRule(
            strength=lambda case: shear.shear_strength(case.section, case.steel, case.axis),
            takes_stiffeners=False,
            with_normal_stress=ideal_stress_ratio,
        ),
        tension=tension.TensionRule(
            Unconfirmed("Table 1"), lambda _, Fy, Ag: tension.allowable_strength(Fy, Ag, 1.5), tension.limited_to_240
        ),
        in_stresses=InStresses(interaction.combined_stresses, second_order.moment_factor),
        ties=lambda _: _TIES,
        buckling_factor=omega_at,
        allowable_stress=_allowable_stress,
    )
