"""How AISC LRFD 1993 is cited."""

from calc.codes.common.notation import KL_NOTATION
from calc.core.working import Standard

STANDARD = Standard("AISC LRFD 1993", KL_NOTATION)
SLENDERNESS_CLAUSE = "B7"
