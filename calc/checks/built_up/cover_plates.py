"""Perforated cover plates: the limit on their unsupported width. Their area is not counted."""

from calc.codes.common.plates import is_slender, width_ratio
from calc.codes.registry import Code
from calc.core.text import Text
from calc.core.working import assume, heading, under
from calc.mechanics.column import Steel

_TITLE = Text("Perforated cover plates", "Pelat penutup berlubang")
_TOO_WIDE = Text("The cover plates are too thin for their width.", "Pelat penutup terlalu tipis untuk lebarnya.")
_HOLES = Text(
    "The cover plates are joined all along the member, and add no area. Each hole is at most twice as long as it is "
    "wide, has corners of 38 mm radius or more, and is as far from the next as the lines of welds or bolts are apart.",
    "Pelat penutup disambung sepanjang batang dan luasnya tidak diperhitungkan. Panjang tiap lubang paling banyak dua "
    "kali lebarnya, radius sudutnya sedikitnya 38 mm, dan jarak bersihnya sedikitnya sama dengan jarak antarbaris las "
    "atau baut.",
)


def check_cover_plates(code: Code, steel: Steel, span: float, thickness: float) -> tuple[Text, ...]:
    rule = code.cover_plates
    assume(_HOLES)
    under(code.standard)
    heading(_TITLE, rule.clause)
    limit = rule.limit(steel)
    return (_TOO_WIDE,) if is_slender(width_ratio(span, thickness), limit) else ()
