"""The interaction diagram, and the results that give each term's share of the ratio."""

from calc.codes.common.beam_column.interaction import Interaction
from calc.core.dimensions import RATIO, UTILISATION, Dimension
from calc.core.figures import Axis, Curve, Mark, Plot
from calc.core.result import Output
from calc.core.text import Text

_ABOUT = Text("{what} about {axis}", "{what}, sumbu {axis}")
_TITLE = Text(
    "The governing interaction equation, with the moments amplified",
    "Persamaan interaksi yang menentukan, dengan momen yang telah diperbesar",
)
_BENDING = Axis(Text("Bending ratio, both axes", "Rasio lentur, kedua sumbu"), RATIO)
_AXIAL = Axis(Text("Axial ratio", "Rasio aksial"), RATIO)

INTERACTION_OUTPUTS = (
    Output("interaction", Text("Interaction equation", "Persamaan interaksi"), UTILISATION),
    Output("share_P", Text("Share of the axial force", "Bagian gaya aksial"), UTILISATION),
    Output("share_Mx", Text("Share of bending about x", "Bagian lentur terhadap sumbu x"), UTILISATION),
    Output("share_My", Text("Share of bending about y", "Bagian lentur terhadap sumbu y"), UTILISATION),
)


def by_axis(name: str, label: Text, dimension: Dimension = RATIO) -> list[Output]:
    return [Output(name + axis, _ABOUT.fill(what=label, axis=axis), dimension) for axis in "xy"]


def interaction_values(found: Interaction) -> dict[str, float]:
    return dict(zip((output.name for output in INTERACTION_OUTPUTS), (found.ratio, *found.shares), strict=True))


def interaction_diagram(found: Interaction) -> Plot:
    boundary = Curve(Text("Limit", "Batas"), found.boundary)
    return Plot(_TITLE, _BENDING, _AXIAL, [boundary], [Mark(Text("Demand", "Beban"), found.point)])
