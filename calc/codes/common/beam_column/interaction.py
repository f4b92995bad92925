"""H1-1, the two-line interaction of every code here that is written in strengths."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from calc.codes.common.beam_column.actions import Actions, Plane
from calc.codes.common.beam_column.amplification import InStrengths
from calc.core.dimensions import Area, Force, Modulus, Moment, Ratio, Stress, Utilisation
from calc.core.figures import Point
from calc.core.formula import condition, formula, variant
from calc.core.text import Text
from calc.core.working import Unconfirmed, heading, under
from calc.mechanics.column import Slenderness, Steel
from calc.sections import Section

INTERACTION_TITLE = Text("Interaction", "Interaksi")
AXIAL_TERM = Text("Axial term", "Suku aksial")
TWO_LINES: tuple[Point, ...] = ((0.0, 1.0), (0.9, 0.2), (1.0, 0.0))
ONE_LINE: tuple[Point, ...] = ((0.0, 1.0), (1.0, 0.0))


class Interaction(NamedTuple):
    """The governing equation. `shares` are its terms in P, Mx and My, which sum to `ratio`.

    `point` is the demand on a diagram of (bending, axial) ratios, on which `boundary` is the equation at 1.
    """

    ratio: float
    shares: tuple[float, float, float]
    point: Point
    boundary: tuple[Point, ...] = ONE_LINE


class Combined(NamedTuple):
    """`interaction` is None for a member that is unstable. `values` are factors found on the way, by name."""

    interaction: Interaction | None
    values: Mapping[str, float] = {}
    unmet: tuple[Text, ...] = ()


class StressCase(NamedTuple):
    """A member under an allowable-stress code. `Fb` is about x and y; `uniform_Fbx` gives the first with Cb = 1.

    `spans_diagram` says that Lb is the whole of the diagram about x.
    """

    section: Section
    steel: Steel
    slenderness: Slenderness
    actions: Actions
    Fa: float
    Fb: tuple[float, float]
    uniform_Fbx: Callable[[], float]
    spans_diagram: bool
    as_in_1984: bool


@formula("fa", Text("Axial stress", "Tegangan aksial"))
def axial_stress(P: Force, A: Area) -> Stress:
    return P / A


@formula("f_bx", Text("Bending stress about x", "Tegangan lentur terhadap sumbu x"), M="Mx", S="Sx")
def stress_about_x(M: Moment, S: Modulus) -> Stress:
    return M / S


stress_about_y = variant(
    stress_about_x, "f_by", Text("Bending stress about y", "Tegangan lentur terhadap sumbu y"), M="My", S="Sy"
)


def bending_stress(plane: Plane, section: Section) -> float:
    if not plane.moment:
        return 0.0
    return stress_about_x(plane.moment, section.Sx) if plane.axis == "x" else stress_about_y(plane.moment, section.Sy)


@formula("u", INTERACTION_TITLE, axial="u_P", x="u_x", y="u_y")
def sum_of_terms(axial: Ratio, x: Ratio, y: Ratio) -> Utilisation:
    return axial + x + y


def on_one_line(axial: float, about_x: float, about_y: float) -> Interaction:
    return Interaction(
        ratio=sum_of_terms(axial, about_x, about_y), shares=(axial, about_x, about_y), point=(about_x + about_y, axial)
    )


@formula("Pr / Pc", Text("Axial ratio", "Rasio aksial"))
def axial_ratio(Pr: Force, Pc: Force) -> Ratio:
    return Pr / Pc


@formula("Mrx / Mcx", Text("Bending ratio about x", "Rasio lentur terhadap sumbu x"), Mr="Mrx", Mc="Mcx")
def bending_ratio_x(Mr: Moment, Mc: Moment) -> Ratio:
    return Mr / Mc


bending_ratio_y = variant(
    bending_ratio_x, "Mry / Mcy", Text("Bending ratio about y", "Rasio lentur terhadap sumbu y"), Mr="Mry", Mc="Mcy"
)
_RATIOS = {"axial": "Pr / Pc", "x": "Mrx / Mcx", "y": "Mry / Mcy"}


@condition(
    Text("Which equation", "Persamaan yang berlaku"),
    Text("axial force dominates", "gaya aksial dominan"),
    Text("bending dominates", "lentur dominan"),
    axial="Pr / Pc",
)
def is_mainly_axial(axial: Ratio) -> bool:
    return axial >= 0.2


@formula("u", INTERACTION_TITLE, **_RATIOS)
def mainly_axial(axial: Ratio, x: Ratio, y: Ratio) -> Utilisation:
    return axial + 8 / 9 * (x + y)


@formula("u", INTERACTION_TITLE, **_RATIOS)
def mainly_bending(axial: Ratio, x: Ratio, y: Ratio) -> Utilisation:
    return axial / 2 + x + y


def two_line_interaction(
    rule: InStrengths, P: tuple[float, float], Mx: tuple[float, float], My: tuple[float, float]
) -> Interaction:
    """Each pair is a required and an available strength. The second is not used where the first is zero."""
    under(rule.standard)
    # With no moment the equation decides nothing, so the result does not rest on an unconfirmed clause.
    is_idle = isinstance(rule.interaction_clause, Unconfirmed) and not (Mx[0] or My[0])
    heading(INTERACTION_TITLE, "" if is_idle else rule.interaction_clause)
    axial = axial_ratio(*P) if P[0] else 0.0
    x, y = bending_ratio_x(*Mx) if Mx[0] else 0.0, bending_ratio_y(*My) if My[0] else 0.0
    if is_mainly_axial(axial):
        return Interaction(
            ratio=mainly_axial(axial, x, y),
            shares=(axial, 8 / 9 * x, 8 / 9 * y),
            point=(x + y, axial),
            boundary=TWO_LINES,
        )
    return Interaction(
        ratio=mainly_bending(axial, x, y), shares=(axial / 2, x, y), point=(x + y, axial), boundary=TWO_LINES
    )
