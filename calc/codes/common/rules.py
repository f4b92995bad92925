"""A code's rule for each provision beyond plain compression. Each family of codes fills this in, in its `rules.py`."""

from collections.abc import Callable
from typing import NamedTuple

from calc.codes.common.beam import Beam
from calc.codes.common.beam_column.actions import Actions, Plane
from calc.codes.common.beam_column.amplification import InStrengths
from calc.codes.common.beam_column.interaction import Combined, StressCase
from calc.codes.common.bending import Bending, BendingAxis, Shear, Span
from calc.codes.common.built_up.ties import TieRules
from calc.codes.common.composite.column import Column, Resistance
from calc.codes.common.moment_gradient import Gradient
from calc.codes.common.strength import Method
from calc.codes.common.tension import TensionRule
from calc.core.text import Text
from calc.mechanics.column import Steel
from calc.sections import Section


class FlexureRule(NamedTuple):
    strength: Callable[[Beam, Steel, Span, Method], Bending]
    # None where the code has no Cb.
    gradient: Gradient | None
    checks_closed_laterally: Callable[[Beam], bool] = lambda _: True
    has_kip_stress: bool = False
    # The unbraced length sets the allowable stress even of a section that cannot buckle laterally.
    length_always_counts: bool = False
    # These two let a member keep its strength from one set of forces to the next.
    ignores_axial_force: bool = False
    gradient_raises_only_lateral_buckling: bool = False


class ShearCase(NamedTuple):
    """`spacing` is the clear distance between stiffeners. `Lv` runs from the greatest shear to zero shear."""

    section: Section
    steel: Steel
    axis: BendingAxis
    method: Method
    spacing: float | None
    Lv: float | None


class ShearRule(NamedTuple):
    """`with_bending` is a formula in Mr, Mc, V and Vc. `with_normal_stress` takes the shears that go with x and y."""

    strength: Callable[[ShearCase], Shear]
    takes_stiffeners: bool = True
    takes_Lv: bool = False
    with_bending: Callable[[float, float, float, float], float] | None = None
    with_normal_stress: Callable[[Section, Steel, Actions, tuple[float, float]], float] | None = None


class InStresses(NamedTuple):
    """Axial force with bending, for a code that is written in allowable stresses."""

    combined: Callable[[StressCase], Combined]
    moment_factor: Callable[[Plane], float]


class CoverPlateRule(NamedTuple):
    """`limit` is the greatest ratio of unsupported width to thickness."""

    clause: str
    limit: Callable[[Steel], float]


class CompositeRule(NamedTuple):
    """`resistance` also takes the available strength of the steel section as a column by itself."""

    resistance: Callable[[Column, Method, float | None], Resistance]
    counts_on_anchors: bool = False
    ties_bars_of_fill: bool = False
    # What is not checked of a member whose axial load is below a tenth of its strength.
    if_lightly_loaded: Text | None = None


class Rules(NamedTuple):
    """What is left out is refused by name: see `Code`."""

    flexure: FlexureRule | None = None
    shear: ShearRule | None = None
    tension: TensionRule | None = None
    # A code has one of these two.
    in_strengths: InStrengths | None = None
    in_stresses: InStresses | None = None
    ties: Callable[[Method], TieRules] | None = None
    cover_plates: CoverPlateRule | None = None
    composite: CompositeRule | None = None
    # τ from the method, the load, the gross area and the steel.
    stiffness_reduction: Callable[[Method, float, float, Steel], float] | None = None
    # For the look-up tables, from the steel and KL/r.
    buckling_factor: Callable[[Steel, float], float] | None = None
    allowable_stress: Callable[[Steel, float], float] | None = None
