"""The rule of AISC LRFD 1993 for each provision."""

from calc.codes.aisc_lrfd1993 import composite, flexure, shear
from calc.codes.aisc_lrfd1993.compression import PHI_C
from calc.codes.aisc_lrfd1993.standard import STANDARD
from calc.codes.common import stiffness_reduction as tau
from calc.codes.common import tension
from calc.codes.common.beam_column.amplification import InStrengths
from calc.codes.common.built_up.ties import TieRules
from calc.codes.common.composite import modified_steel
from calc.codes.common.ksi_form_factor import ksi_cover_plate_limit
from calc.codes.common.moment_gradient import Gradient
from calc.codes.common.rules import CompositeRule, CoverPlateRule, FlexureRule, Rules, ShearRule
from calc.codes.common.strength import Method
from calc.core.units import KSI
from calc.core.working import Unconfirmed, heading
from calc.mechanics.column import Steel

_E4 = Unconfirmed("E4")
_TIES = TieRules(
    standard=STANDARD,
    slenderness_clause=_E4,
    requirements_clause=_E4,
    lacing_clause=_E4,
    normal=0.85,
    shear=0.54,
    shear_from_strength=True,
)


def _tau_a(_: Method, P: float, Ag: float, steel: Steel) -> float:
    heading(tau.REDUCTION, Unconfirmed("Comm. C2"))
    return tau.by_column_curve(tau.factored_stress(P, PHI_C, Ag), steel.Fy)


def rules() -> Rules:
    return Rules(
        flexure=FlexureRule(lambda beam, steel, span, _: flexure.RULES.strength(beam, steel, span), Gradient("F1")),
        shear=ShearRule(shear.shear_strength),
        tension=tension.TensionRule(Unconfirmed("D1"), tension.factored, tension.advised_to_300),
        in_strengths=InStrengths(STANDARD, amplification_clause=Unconfirmed("C1")),
        ties=lambda _: _TIES,
        cover_plates=CoverPlateRule(Unconfirmed("Table B5.1"), lambda steel: ksi_cover_plate_limit(steel.Fy / KSI)),
        composite=CompositeRule(lambda column, *_: modified_steel.resistance(column, composite.RULES)),
        stiffness_reduction=_tau_a,
    )
