"""Clause 12: composite columns."""

from functools import partial

from calc.codes.common.composite.materials import MaterialLimits, modulus_in_mpa
from calc.codes.common.composite.modified_limits import Limits
from calc.codes.common.composite.modified_steel import Rules
from calc.codes.sni2002 import compression
from calc.core.formula import variant
from calc.core.working import Unconfirmed

_COLUMNS, _COMBINED = Unconfirmed("12.3"), Unconfirmed("12.5")

slenderness_parameter = variant(compression.slenderness_parameter, Fy="Fmy", E="Em")
reduced_stress = variant(compression.critical_stress, Fy="Fmy")


def critical_stress(slenderness: float, Fmy: float, Em: float) -> dict[str, float]:
    lambda_c = slenderness_parameter(slenderness, Fmy, Em)
    omega = compression.buckling_factor(lambda_c)
    return {"lambda_c": lambda_c, "omega": omega, "Fcr": reduced_stress(Fmy, omega)}


RULES = Rules(
    materials=MaterialLimits(
        normal_weight=(21.0, 55.0), lightweight=(28.0, 55.0), Fy=380.0, Fyr=380.0, clause=_COLUMNS
    ),
    concrete_modulus=partial(modulus_in_mpa, 0.041),
    detailing=Limits(40.0, 0.18, _COLUMNS),
    critical_stress=critical_stress,
    axial_clause=_COLUMNS,
    transition_clause=_COMBINED,
    moment_clause=_COMBINED,
)
