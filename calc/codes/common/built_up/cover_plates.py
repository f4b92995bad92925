"""Perforated cover plates: the limit on their unsupported width. Their area is not counted."""

from math import sqrt

from calc.codes.aisc360.plate_limits import tube_wall_limit
from calc.codes.common.form_factor import ksi_limit
from calc.codes.common.plates import SLENDER_LIMIT, is_slender, width_ratio
from calc.codes.registry import Code
from calc.core.dimensions import Mpa, Ratio
from calc.core.errors import NotCovered
from calc.core.formula import formula
from calc.core.text import Text
from calc.core.units import KSI
from calc.core.working import Unconfirmed, assume, heading, under
from calc.mechanics.column import Steel

_TITLE = Text("Perforated cover plates", "Pelat penutup berlubang")
_NO_RULE = Text(
    "No rule of PPBBG 1987 for perforated cover plates is known to us.",
    "Ketentuan PPBBG 1987 untuk pelat penutup berlubang tidak kami ketahui.",
)
_TOO_WIDE = Text("The cover plates are too thin for their width.", "Pelat penutup terlalu tipis untuk lebarnya.")
_HOLES = Text(
    "The cover plates are joined all along the member, and add no area. Each hole is at most twice as long as it is "
    "wide, has corners of 38 mm radius or more, and is as far from the next as the lines of welds or bolts are apart.",
    "Pelat penutup disambung sepanjang batang dan luasnya tidak diperhitungkan. Panjang tiap lubang paling banyak dua "
    "kali lebarnya, radius sudutnya sedikitnya 38 mm, dan jarak bersihnya sedikitnya sama dengan jarak antarbaris las "
    "atau baut.",
)

_ksi_limit = ksi_limit(317)


@formula("lambda_r", SLENDER_LIMIT)
def sni2002_limit(Fy: Mpa) -> Ratio:
    return 830 / sqrt(Fy)


def check_cover_plates(code: Code, steel: Steel, span: float, thickness: float) -> tuple[Text, ...]:
    if code.key == "ppbbg-1987":
        raise NotCovered(_NO_RULE, "ties")
    assume(_HOLES)
    under(code.standard)
    if code.edition:
        heading(_TITLE, "E6.2")
        limit = tube_wall_limit(steel.E, steel.Fy)
    elif code.key == "sni1729-2002":
        heading(_TITLE, Unconfirmed("Table 7.5-1"))
        limit = sni2002_limit(steel.Fy)
    else:
        heading(_TITLE, "Table B5.1" if code.key == "aisc-asd-1989" else Unconfirmed("Table B5.1"))
        limit = _ksi_limit(steel.Fy / KSI)
    return (_TOO_WIDE,) if is_slender(width_ratio(span, thickness), limit) else ()
