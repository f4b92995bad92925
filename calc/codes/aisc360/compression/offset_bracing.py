"""E4(d) of 2022: an I shape whose braces about y hold one flange, and so make it twist about that flange."""

from calc.codes.aisc360.compression.column_curve import critical_stress
from calc.codes.common.torsion import stress_on_one_flange
from calc.core.dimensions import STRESS, Quantity
from calc.core.text import Text
from calc.core.working import current_working, unrecorded, warn
from calc.mechanics.column import BRACES_THAT_LET_IT_TWIST, Slenderness, Steel
from calc.sections import IShape, Section

_ON_ONE_FLANGE = Text(
    "The braces that let the column twist are taken to hold it at its centre. If they hold one flange, as girts do, "
    "the critical stress is {offset} and not {centred} (AISC 360-22 E4(d)): give braces=flange.",
    "Breis yang tidak menahan puntir dianggap memegang kolom di pusatnya. Jika breis memegang satu sayap, seperti "
    "gording dinding, tegangan kritisnya {offset}, bukan {centred} (AISC 360-22 E4(d)): isikan braces=flange.",
)


def warn_of_offset_braces(section: Section, steel: Steel, slenderness: Slenderness, Fe: float) -> None:
    """`Fe` is the governing elastic stress with the braces at the shear centre."""
    is_open = slenderness.twists_further and slenderness.braces not in BRACES_THAT_LET_IT_TWIST
    if not (is_open and isinstance(section.shape, IShape) and current_working()):
        return
    with unrecorded():
        lower = stress_on_one_flange(section, steel, slenderness.Lcz)
        offset, centred = (Quantity(critical_stress(steel.Fy, each), STRESS, 3) for each in (lower, Fe))
    if lower < Fe:
        warn(_ON_ONE_FLANGE.fill(offset=offset, centred=centred))
