"""The whole check of a composite column under axial force and bending."""

from typing import NamedTuple

from calc.checks.composite.shear import unmet_in_shear
from calc.codes.common.beam_column.actions import GREATEST_RATIO, INSTABILITY, INTERACTION, Actions
from calc.codes.common.beam_column.amplification import Stiffness, amplified
from calc.codes.common.beam_column.interaction import Interaction, two_line_interaction
from calc.codes.common.composite.column import Column, Resistance
from calc.codes.common.strength import Method
from calc.codes.registry import Code
from calc.core.text import Term, Text

# AISC 360-22 I1.5. The earlier editions are given the same.
_TAU_B = 0.8


class Checked(NamedTuple):
    """`interaction` is None for a column that is unstable or has no moment. `values` are further results, by name."""

    ratio: float
    governing: Term
    unmet: tuple[Text, ...]
    values: dict[str, float]
    interaction: Interaction | None = None


def check_composite(code: Code, method: Method, column: Column, resistance: Resistance, actions: Actions) -> Checked:
    """The ratio is the greater of the interaction equation and the axial ratio."""
    actions.require_finite()
    P = actions.P + actions.P_lt
    Mcx, Mcy = resistance.bending("x", P), resistance.bending("y", P)
    in_shear = unmet_in_shear(code, method, column, actions)
    required = amplified(code.in_strengths, method, actions, Stiffness(*resistance.EI, Py=0.0, tau_b=_TAU_B))
    values, unmet = {"capacity_Mx": Mcx, "capacity_My": Mcy}, resistance.unmet + in_shear + required.unmet
    if required.unstable:
        return Checked(ratio=GREATEST_RATIO, governing=INSTABILITY, unmet=unmet, values=values)
    values |= required.factors
    axial = required.P / resistance.capacity
    if not (required.Mx or required.My):
        values["Pr"] = required.P
        return Checked(ratio=min(axial, GREATEST_RATIO), governing=resistance.mode, unmet=unmet, values=values)

    interaction = two_line_interaction(
        code.in_strengths, (required.P, resistance.capacity), (required.Mx, Mcx), (required.My, Mcy)
    )
    forces = {"Pr": required.P, "Mrx": required.Mx, "Mry": required.My}
    values |= {name: force for name, force in forces.items() if force}
    ratio, governing = (axial, resistance.mode) if axial > interaction.ratio else (interaction.ratio, INTERACTION)
    return Checked(
        ratio=min(ratio, GREATEST_RATIO), governing=governing, unmet=unmet, values=values, interaction=interaction
    )
