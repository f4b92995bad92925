"""The rule of AISC ASD 1989 for each provision."""

from calc.codes.aisc_asd1989 import flexure, interaction, shear
from calc.codes.aisc_asd1989.compression import allowable_stress
from calc.codes.aisc_asd1989.standard import STANDARD
from calc.codes.aisc_asd1989.stiffness_reduction import stiffness_reduction
from calc.codes.common import tension
from calc.codes.common.beam_column.amplification import moment_factor
from calc.codes.common.built_up.ties import TieRules
from calc.codes.common.ksi_form_factor import ksi_cover_plate_limit
from calc.codes.common.moment_gradient import Gradient
from calc.codes.common.rules import CoverPlateRule, FlexureRule, InStresses, Rules, ShearRule
from calc.core.dimensions import Area, Force, Stress
from calc.core.formula import formula
from calc.core.units import INCH, KSI
from calc.core.working import Unconfirmed

_E4 = Unconfirmed("E4")
_TIES = TieRules(
    standard=STANDARD,
    slenderness_clause=_E4,
    requirements_clause=_E4,
    lacing_clause=_E4,
    normal=0.6,
    shear=0.4,
    least_panels=3,
    is_elastic=True,
    modifies_slenderness=False,
    spacing_in_contact=24 * INCH,
)


@formula("Pc", tension.AVAILABLE)
def allowable_tension(Fy: Stress, Ag: Area) -> Force:
    return 0.6 * Fy * Ag


def rules() -> Rules:
    return Rules(
        flexure=FlexureRule(
            strength=lambda beam, steel, span, _: flexure.strength(beam, steel, span),
            gradient=Gradient("F1.3", greatest=2.3, sees_only_ends=True),
            length_always_counts=True,
        ),
        shear=ShearRule(shear.shear_strength),
        tension=tension.TensionRule(
            Unconfirmed("D1"), lambda _, Fy, Ag: allowable_tension(Fy, Ag), tension.advised_to_300
        ),
        in_stresses=InStresses(interaction.combined_stresses, moment_factor),
        ties=lambda _: _TIES,
        cover_plates=CoverPlateRule("Table B5.1", lambda steel: ksi_cover_plate_limit(steel.Fy / KSI)),
        stiffness_reduction=stiffness_reduction,
        allowable_stress=lambda steel, slenderness: allowable_stress(slenderness, steel),
    )
