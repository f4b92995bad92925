"""How PPBBG 1987 is cited. Its text was not opened: the rules are as Maryanto and Siwaraman (1996) quote them."""

from calc.codes.common.notation import LK_NOTATION
from calc.core.working import Standard

_NOTATION = LK_NOTATION | {
    "Fy": "sigma_l",
    "Fa": "σ̄_a",
    "Fez": "sigma_Ez",
    "Ag": "A",
    "P": "N",
    "Pa": "N̄",
    "rx": "ix",
    "ry": "iy",
    "lambda": "bp / tp",
}

STANDARD = Standard("PPBBG 1987", _NOTATION)
SLENDERNESS_CLAUSE = "4.1"
# For a rule whose clause number in PPBBG is not known, and which is cited by Maryanto and Siwaraman's equation number.
AS_QUOTED = Standard("PPBBG 1987 (Maryanto & Siwaraman)", _NOTATION)
