"""What holds the parts of a built-up member together, and what each code asks of it."""

from typing import Literal, NamedTuple

from calc.core.dimensions import Force
from calc.core.formula import formula
from calc.core.text import Text
from calc.core.working import Standard, heading, under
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
    modifies_slenderness: bool = True
    exempts_lacing: bool = False
    # Ki for firm connectors, in place of the separation ratio.
    has_connector_factor: bool = False
    is_written_for_two_parts: bool = False
    # A further limit on the spacing, for parts that touch.
    spacing_in_contact: float | None = None

    @property
    def has_ideal_slenderness(self) -> bool:
        return bool(self.flexibility_clause)

    def modifies(self, is_lacing: bool) -> bool:
        """Whether the flexibility of such ties raises the slenderness."""
        return self.modifies_slenderness and not (is_lacing and self.exempts_lacing)

    def heading(self, title: Text, clause: str) -> None:
        under(self.standard)
        heading(title, clause)


def clear_gap(shape: BuiltUp) -> float:
    """The wider, where there are two."""
    return max(shape.h, shape.hy) - touching_distance(shape.part, shape.arrangement)


@formula("V", Text("Shear across the member", "Gaya lintang pada batang"))
def tie_shear(P: Force) -> Force:
    return 0.02 * P
