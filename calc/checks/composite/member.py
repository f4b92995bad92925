"""The whole check of a composite column under axial force and bending."""

from typing import NamedTuple

from calc.checks.composite.shear import unmet_in_shear
from calc.codes.aisc360.composite import resistance as aisc360
from calc.codes.aisc_lrfd1993 import composite as lrfd1993
from calc.codes.common.beam_column.actions import GREATEST_RATIO, INSTABILITY, INTERACTION, Actions
from calc.codes.common.beam_column.amplification import Stiffness, amplified
from calc.codes.common.beam_column.interaction import Interaction, two_line_interaction
from calc.codes.common.composite import modified_steel
from calc.codes.common.composite.column import Column, Resistance
from calc.codes.common.strength import Method
from calc.codes.registry import Code
from calc.codes.sni2002 import composite as sni2002
from calc.core.errors import NotCovered
from calc.core.text import Term, Text

# AISC 360-22 I1.5. The earlier editions are given the same.
_TAU_B = 0.8
_MODIFIED_STEEL = {"aisc-lrfd-1993": lrfd1993.RULES, "sni1729-2002": sni2002.RULES}
_NO_PROVISION = Text(
    "Composite columns are not covered under {code}. Use an SNI 1729, AISC 360 or AISC LRFD 1993.",
    "Kolom komposit tidak dicakup menurut {code}. Pakai SNI 1729, AISC 360, atau AISC LRFD 1993.",
)


class Checked(NamedTuple):
    """`interaction` is None for a column that is unstable or has no moment. `values` are further results, by name."""

    ratio: float
    governing: Term
    unmet: tuple[Text, ...]
    interaction: Interaction | None
    values: dict[str, float]


def require_provision(code: Code) -> None:
    if not code.edition and code.key not in _MODIFIED_STEEL:
        raise NotCovered(_NO_PROVISION.fill(code=code.name), "code")


def composite_resistance(code: Code, method: Method, column: Column, bare_steel: float | None = None) -> Resistance:
    """`bare_steel` is the available strength of the steel section as a column by itself."""
    require_provision(code)
    if code.edition:
        return aisc360.resistance(column, code.edition, method, bare_steel)
    return modified_steel.resistance(column, _MODIFIED_STEEL[code.key])


def check_composite(code: Code, method: Method, column: Column, resistance: Resistance, actions: Actions) -> Checked:
    """The ratio is the greater of the interaction equation and the axial ratio."""
    actions.require_finite()
    P = actions.P + actions.P_lt
    Mcx, Mcy = resistance.bending("x", P), resistance.bending("y", P)
    in_shear = unmet_in_shear(code, method, column, actions)
    required = amplified(code, method, actions, Stiffness(*resistance.EI, Py=0.0, tau_b=_TAU_B))
    values, unmet = {"capacity_Mx": Mcx, "capacity_My": Mcy}, resistance.unmet + in_shear + required.unmet
    if required.unstable:
        return Checked(GREATEST_RATIO, INSTABILITY, unmet, None, values)
    values |= required.factors
    axial = required.P / resistance.capacity
    if not (required.Mx or required.My):
        return Checked(min(axial, GREATEST_RATIO), resistance.mode, unmet, None, values | {"Pr": required.P})

    interaction = two_line_interaction(code, (required.P, resistance.capacity), (required.Mx, Mcx), (required.My, Mcy))
    forces = {"Pr": required.P, "Mrx": required.Mx, "Mry": required.My}
    values |= {name: force for name, force in forces.items() if force}
    ratio, governing = (axial, resistance.mode) if axial > interaction.ratio else (interaction.ratio, INTERACTION)
    return Checked(min(ratio, GREATEST_RATIO), governing, unmet, interaction, values)
