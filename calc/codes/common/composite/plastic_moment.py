"""The moment of a composite section whose steel has all yielded."""

from calc.codes.common.bending import BendingAxis
from calc.codes.common.composite.column import FC, Column
from calc.core.dimensions import MODULUS, SIZE, Modulus, Moment, Ratio, Stress
from calc.core.formula import formula, variant
from calc.core.text import Text
from calc.core.working import givens
from calc.mechanics.stress_blocks import parts_of, plastic_distribution

_PLASTIC_AXIS = Text(
    "Plastic neutral axis from the centroid, and the first moments about the centroid of the steel, bars and "
    "concrete in compression",
    "Sumbu netral plastis dari titik berat, serta momen statis baja, tulangan, dan beton yang tertekan terhadap "
    "titik berat",
)


@formula("Mp", Text("Plastic moment of the composite section", "Momen plastis penampang komposit"), fc=FC)
def plastic_moment(Fy: Stress, Qs: Modulus, Fyr: Stress, Qsr: Modulus, C2: Ratio, fc: Stress, Qc: Modulus) -> Moment:
    return 2 * Fy * Qs + 2 * Fyr * Qsr + C2 * fc * Qc


def fully_plastic(column: Column, axis: BendingAxis, C2: float, symbol: str = "") -> float:
    """The compressed concrete is at C2 f′c."""
    Fy, _, fc, _, Fyr, _ = column.materials
    level, Qs, Qsr, Qc = plastic_distribution(parts_of(column.section, axis), Fy, Fyr, C2 * fc)
    givens(_PLASTIC_AXIS, ("hn", level, SIZE), ("Qs", Qs, MODULUS), ("Qsr", Qsr, MODULUS), ("Qc", Qc, MODULUS))
    return variant(plastic_moment, symbol)(Fy, Qs, Fyr, Qsr, C2, fc, Qc)
