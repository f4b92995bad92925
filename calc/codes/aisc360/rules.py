"""The rule of an edition of AISC 360 for each provision."""

from calc.codes.aisc360 import shear
from calc.codes.aisc360.composite.resistance import resistance
from calc.codes.aisc360.compression.strength import OMEGA_C, PHI_C
from calc.codes.aisc360.editions import Edition
from calc.codes.aisc360.flexure import strength as flexure
from calc.codes.aisc360.plate_limits import tube_wall_limit
from calc.codes.common import stiffness_reduction as tau
from calc.codes.common import tension
from calc.codes.common.beam_column.amplification import InStrengths
from calc.codes.common.built_up.ties import TieRules
from calc.codes.common.moment_gradient import Gradient
from calc.codes.common.rules import CompositeRule, CoverPlateRule, FlexureRule, Rules, ShearRule
from calc.codes.common.strength import Method
from calc.core.text import Text
from calc.core.working import Unconfirmed, heading
from calc.mechanics.column import Steel

OMEGA_T = 1.67
# The least value of the allowance for the members' own curvature, taken because their share is not asked for.
_RM = 0.85
_NOT_A_BEAM = Text(
    "The member is a column. Under less than 0.10 Pn, {code} asks a beam to be tension-controlled as in ACI 318; "
    "that is not checked.",
    "Komponen ini dianggap kolom. Di bawah 0,10 Pn, {code} mensyaratkan balok terkendali tarik menurut ACI 318; "
    "hal itu tidak diperiksa.",
)


def _tensile_strength(method: Method, Fy: float, Ag: float) -> float:
    return tension.factored(method, Fy, Ag) if method == "lrfd" else tension.allowable_strength(Fy, Ag, OMEGA_T)


def _ties(edition: Edition, method: Method) -> TieRules:
    share = 0.9 if method == "lrfd" else 1 / 1.67
    return TieRules(
        standard=edition.standard,
        slenderness_clause=edition.built_up_clause,
        requirements_clause="E6.2",
        lacing_clause="E6.2",
        normal=share,
        shear=0.6 * share,
        shear_from_strength=True,
        exempts_lacing=edition.exempts_lacing,
        has_connector_factor=edition.has_connector_factor,
        is_written_for_two_parts=edition.built_up_is_of_two_shapes,
    )


def _tau_b(method: Method, P: float, Ag: float, steel: Steel) -> float:
    heading(tau.REDUCTION, "C2.3")
    return tau.by_parabola(tau.load_share(1.0 if method == "lrfd" else 1.6, P, steel.Fy, Ag))


def _tau_a(method: Method, P: float, Ag: float, steel: Steel) -> float:
    heading(tau.REDUCTION, Unconfirmed("Comm. C2"))
    Fcr = tau.factored_stress(P, PHI_C, Ag) if method == "lrfd" else tau.service_stress(OMEGA_C, P, Ag)
    return tau.by_column_curve(Fcr, steel.Fy)


def rules(edition: Edition) -> Rules:
    not_a_beam = _NOT_A_BEAM.fill(code=edition.standard.name)
    return Rules(
        flexure=FlexureRule(
            strength=lambda beam, steel, span, method: flexure.strength(beam, steel, span, edition, method),
            gradient=Gradient("F1", greatest=edition.greatest_Cb),
            checks_closed_laterally=lambda _: edition.checks_closed_sections_laterally,
            ignores_axial_force=True,
            gradient_raises_only_lateral_buckling=True,
        ),
        shear=ShearRule(lambda case: shear.shear_strength(case, edition), takes_Lv=True),
        tension=tension.TensionRule("D2", _tensile_strength, tension.advised_to_300),
        in_strengths=InStrengths(
            standard=edition.standard,
            amplification_clause=edition.amplification_clause,
            RM=_RM,
            has_direct_analysis=True,
            amplifies_axial_force=True,
            measures_tau_b_against_Pns=edition.measures_tau_b_against_Pns,
        ),
        ties=lambda method: _ties(edition, method),
        cover_plates=CoverPlateRule("E6.2", lambda steel: tube_wall_limit(steel.E, steel.Fy)),
        composite=CompositeRule(
            resistance=lambda column, method, bare_steel: resistance(column, edition, method, bare_steel),
            counts_on_anchors=True,
            ties_bars_of_fill=edition.details_bars_of_fill,
            if_lightly_loaded=not_a_beam if edition.has_lightly_loaded_composite_beams else None,
        ),
        stiffness_reduction=_tau_b if edition.reduces_stiffness_by_parabola else _tau_a,
    )
