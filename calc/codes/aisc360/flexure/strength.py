"""Chapter F: which of its sections a member belongs to, and the available strength."""

from calc.codes.aisc360.editions import Edition
from calc.codes.aisc360.flexure.bars import solid_states
from calc.codes.aisc360.flexure.closed_sections import hollow_states, pipe_states
from calc.codes.aisc360.flexure.girders import slender_web_states
from calc.codes.aisc360.flexure.limits import flange_class, web_class
from calc.codes.aisc360.flexure.open_sections import compact_web_states, noncompact_web_states, weak_way_states
from calc.codes.common.beam import Beam, Form
from calc.codes.common.bending import Bending, Span
from calc.codes.common.flexure import Compactness, LimitState, design_moment, least_of
from calc.codes.common.strength import Method
from calc.core.dimensions import Moment, Ratio
from calc.core.errors import NotCovered
from calc.core.formula import formula
from calc.core.text import Text
from calc.mechanics.column import Steel

PHI_B = 0.90
OMEGA_B = 1.67

_CHANNEL_NOT_COMPACT = Text(
    "F2 covers a channel bent about x only if its web and flanges are compact. The local buckling of this one "
    "is not covered.",
    "F2 hanya mencakup kanal yang melentur terhadap sumbu x bila badan dan sayapnya kompak. Tekuk lokal kanal ini "
    "tidak dicakup.",
)
_CROSS_NOT_COMPACT = Text(
    "The webs of this king cross are not compact in flexure, and their local buckling is not covered.",
    "Badan king cross ini tidak kompak terhadap lentur, dan tekuk lokalnya tidak dicakup.",
)


@formula("Mn / Omega_b", Text("Allowable strength", "Kekuatan izin"))
def allowable_strength(Mn: Moment, Omega_b: Ratio) -> Moment:
    return Mn / Omega_b


def _limit_states(beam: Beam, steel: Steel, span: Span, edition: Edition) -> tuple[float | None, list[LimitState]]:
    if beam.form is Form.SOLID:
        return solid_states(beam, steel, span, edition)
    flange = flange_class(beam, steel, edition)
    if beam.form is Form.PIPE:
        return pipe_states(beam, steel, flange)
    if beam.is_weak_way:
        return weak_way_states(beam, steel, flange, edition)
    web = web_class(beam, steel, edition)
    if beam.form is Form.HOLLOW:
        return hollow_states(beam, steel, span, flange, web, edition)
    if beam.form is Form.CHANNEL and {flange.grade, web.grade} != {Compactness.COMPACT}:
        raise NotCovered(_CHANNEL_NOT_COMPACT, "section")
    if web.grade is Compactness.COMPACT:
        return compact_web_states(beam, steel, span, flange)
    if beam.form is Form.KING_CROSS:
        raise NotCovered(_CROSS_NOT_COMPACT, "section")
    if web.grade is Compactness.NONCOMPACT:
        return noncompact_web_states(beam, steel, span, flange, web, edition)
    return None, slender_web_states(beam, steel, span, flange, web, edition)


def strength(beam: Beam, steel: Steel, span: Span, edition: Edition, method: Method) -> Bending:
    Mp, states = _limit_states(beam, steel, span, edition)
    Mn, mode, Lp, Lr = least_of(states, "F1")
    capacity = design_moment(PHI_B, Mn) if method == "lrfd" else allowable_strength(Mn, OMEGA_B)
    return Bending(capacity, mode, Mn=Mn, Mp=Mp, Lp=Lp, Lr=Lr)
