"""I2 and I4: composite columns."""

from calc.codes.aisc_lrfd1993 import compression
from calc.codes.common.composite.materials import MaterialLimits, us_modulus
from calc.codes.common.composite.modified_limits import Limits
from calc.codes.common.composite.modified_steel import Rules
from calc.core.formula import variant
from calc.core.units import INCH, KSI
from calc.core.working import Unconfirmed

_LIMITS_CLAUSE = Unconfirmed("I2.1")

slenderness_parameter = variant(compression.slenderness_parameter, Fy="Fmy", E="Em")
inelastic_stress = variant(compression.inelastic_stress, Fy="Fmy")
elastic_stress = variant(compression.elastic_stress, Fy="Fmy")


def critical_stress(slenderness: float, Fmy: float, Em: float) -> dict[str, float]:
    lambda_c = slenderness_parameter(slenderness, Fmy, Em)
    stress = inelastic_stress if compression.buckles_inelastically(lambda_c) else elastic_stress
    return {"lambda_c": lambda_c, "Fcr": stress(lambda_c, Fmy)}


RULES = Rules(
    materials=MaterialLimits(
        normal_weight=(3 * KSI, 8 * KSI),
        lightweight=(4 * KSI, 8 * KSI),
        Fy=55 * KSI,
        Fyr=55 * KSI,
        clause=_LIMITS_CLAUSE,
    ),
    concrete_modulus=us_modulus,
    detailing=Limits(38.0, 0.007 * INCH, _LIMITS_CLAUSE),
    critical_stress=critical_stress,
    axial_clause="I2.2",
    transition_clause="I4",
    moment_clause=Unconfirmed("Comm. I4"),
)
