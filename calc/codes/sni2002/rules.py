"""The rule of SNI 03-1729-2002 for each provision."""

from calc.codes.common import tension
from calc.codes.common.beam_column.amplification import InStrengths
from calc.codes.common.built_up.ties import TieRules
from calc.codes.common.composite import modified_steel
from calc.codes.common.moment_gradient import Gradient
from calc.codes.common.rules import CompositeRule, CoverPlateRule, FlexureRule, Rules, ShearRule
from calc.codes.sni2002 import composite, flexure, shear
from calc.codes.sni2002.compression import buckling_factor, slenderness_parameter
from calc.codes.sni2002.plate_limits import cover_plate_limit
from calc.codes.sni2002.standard import STANDARD
from calc.core.working import Unconfirmed

_TIES = TieRules(
    standard=STANDARD,
    slenderness_clause=Unconfirmed("9.3"),
    requirements_clause=Unconfirmed("9.3"),
    lacing_clause=Unconfirmed("9.5"),
    normal=0.85,
    shear=0.54,
    least_panels=3,
    flexibility_clause=Unconfirmed("9.5"),
)


def rules() -> Rules:
    return Rules(
        flexure=FlexureRule(
            strength=lambda beam, steel, span, _: flexure.RULES.strength(beam, steel, span),
            gradient=Gradient(Unconfirmed("8.3"), greatest=2.3),
        ),
        shear=ShearRule(shear.shear_strength, with_bending=shear.shear_with_bending),
        tension=tension.TensionRule(Unconfirmed("10.1"), tension.factored, tension.limited_to_240),
        in_strengths=InStrengths(
            STANDARD, amplification_clause=Unconfirmed("7.4.3"), interaction_clause=Unconfirmed("11.3")
        ),
        ties=lambda _: _TIES,
        cover_plates=CoverPlateRule(Unconfirmed("Table 7.5-1"), lambda steel: cover_plate_limit(steel.Fy)),
        composite=CompositeRule(lambda column, *_: modified_steel.resistance(column, composite.RULES)),
        buckling_factor=lambda steel, ratio: buckling_factor(slenderness_parameter(ratio, steel.Fy, steel.E)),
    )
