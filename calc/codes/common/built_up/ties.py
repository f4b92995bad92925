"""What holds the parts of a built-up member together, and what each code asks of it."""

from typing import Literal, NamedTuple

from calc.codes.common.strength import Method
from calc.codes.ppbbg1987.standard import AS_QUOTED
from calc.codes.registry import Code
from calc.core.dimensions import Force
from calc.core.formula import formula
from calc.core.text import Text
from calc.core.working import Standard, Unconfirmed, heading, under
from calc.sections.built_up import BuiltUp, touching_distance

Kind = Literal["fillers", "battens", "single-lacing", "double-lacing", "perforated-plates"]
Connectors = Literal["welded", "pretensioned", "snug"]

# Ours: past this a filler bends like a batten, and must be checked as one.
WIDEST_FILLER = 50.0


class Ties(NamedTuple):
    """`step` is the length of one panel: between fillers or battens, or what one lacing bar covers along the member.

    It is None where the least number of panels is wanted. `thickness` and `width` are those of a batten or lacing
    bar. `span` is the distance between the lines of welds or bolts, if not that between the centroids.
    """

    kind: Kind
    step: float | None = None
    connectors: Connectors = "snug"
    thickness: float = 0.0
    width: float = 0.0
    posts: bool = False
    span: float | None = None
    end_plate: tuple[float, float] | None = None

    @property
    def is_lacing(self) -> bool:
        return self.kind in ("single-lacing", "double-lacing")

    @property
    def steps_between_nodes(self) -> int:
        """A zigzag meets each chord at every other bar."""
        return 2 if self.kind == "single-lacing" and not self.posts else 1


class TieRules(NamedTuple):
    """`normal` and `shear` are the shares of Fy that a batten or chord may carry.

    Only a code with an ideal slenderness has a `flexibility_clause`, for the λ1 of lacing.
    """

    standard: Standard
    slenderness_clause: str
    requirements_clause: str
    lacing_clause: str
    normal: float
    shear: float
    least_panels: int = 1
    # Whether the 2% is of the member's strength, whatever its load.
    shear_from_strength: bool = False
    flexibility_clause: str = ""
    is_elastic: bool = False

    @property
    def has_ideal_slenderness(self) -> bool:
        return bool(self.flexibility_clause)

    def heading(self, title: Text, clause: str) -> None:
        under(self.standard)
        heading(title, clause)


def rules_of(code: Code, method: Method) -> TieRules:
    if code.edition:
        share = 0.9 if method == "lrfd" else 1 / 1.67
        modified = Unconfirmed("E6.1") if code.edition.year == 2010 else "E6.1"
        return TieRules(code.standard, modified, "E6.2", "E6.2", share, 0.6 * share, shear_from_strength=True)
    E4, clause_93, clause_95, eq_418 = map(Unconfirmed, ("E4", "9.3", "9.5", "eq. 4.18"))
    return {
        "aisc-lrfd-1993": TieRules(code.standard, E4, E4, E4, 0.85, 0.54, shear_from_strength=True),
        "aisc-asd-1989": TieRules(code.standard, E4, E4, E4, 0.6, 0.4, 3, is_elastic=True),
        "sni1729-2002": TieRules(code.standard, clause_93, clause_93, clause_95, 0.85, 0.54, 3, False, clause_95),
        "ppbbg-1987": TieRules(AS_QUOTED, "eq. 4.11", "4.2.2", "4.2.2", 1 / 1.5, 0.58 / 1.5, 3, False, eq_418, True),
    }[code.key]


def clear_gap(shape: BuiltUp) -> float:
    """The wider, where there are two."""
    return max(shape.h, shape.hy) - touching_distance(shape.part, shape.arrangement)


@formula("V", Text("Shear across the member", "Gaya lintang pada batang"))
def tie_shear(P: Force) -> Force:
    return 0.02 * P
