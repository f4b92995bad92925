"""How AISC ASD 1989 is cited."""

from calc.codes.common.notation import KL_NOTATION
from calc.core.working import Standard

STANDARD = Standard("AISC ASD 1989", KL_NOTATION)
SLENDERNESS_CLAUSE = "B7"
