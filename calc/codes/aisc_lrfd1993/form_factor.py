"""Table B5.1 and Appendix B5.3: slender elements. Stresses are in ksi.

The 1993 text was not opened. At E = 29000 ksi the coefficients agree, to their rounding, with the
dimensionless ones of the 1999 edition and of AISC 360-05.
"""

from calc.codes.common import round_wall
from calc.codes.common.ksi_form_factor import (
    KsiRules,
    ksi_outstand,
    ksi_stiffened,
    ksi_welded_outstand,
)
from calc.codes.common.plates import (
    web_restraint_1993,
)
from calc.core.dimensions import Ksi, Ratio
from calc.core.formula import formula
from calc.core.units import KSI
from calc.core.working import Unconfirmed
from calc.mechanics.column import Steel

ROLLED_FLANGE = ksi_outstand(95, 176, 1.415, 0.00437, 20_000)
WELDED_FLANGE = ksi_welded_outstand(109, 200, 1.415, 0.00381, 26_200, Unconfirmed("Table B5.1"))
WEB = ksi_stiffened(253, 326, 57.2)
WALL = ksi_stiffened(238, 326, 64.9)


@formula("Q", round_wall.WALL_FACTOR, ratio="lambda")
def pipe_factor(Fy: Ksi, ratio: Ratio) -> Ratio:
    return 1100 / (Fy * ratio) + 2 / 3


class _Rules(KsiRules):
    rolled_flange, welded_flange, web, wall = ROLLED_FLANGE, WELDED_FLANGE, WEB, WALL
    unstiffened_clause = stiffened_clause = factor_clause = Unconfirmed("App. B5.3")

    def web_restraint(self, web_ratio: float) -> float:
        return web_restraint_1993(web_ratio)

    def round_wall_factor(self, ratio: float, steel: Steel) -> float:
        is_slender = round_wall.is_slender_in_ksi(ratio, steel.Fy / KSI, self.factor_clause)
        return pipe_factor(steel.Fy / KSI, ratio) if is_slender else 1.0


RULES = _Rules()
