"""Table B5.1 and Appendix B5.2: slender elements. Stresses are in ksi."""

from math import pow

from calc.codes.common import round_wall
from calc.codes.common.ksi_form_factor import (
    KsiRules,
    ksi_outstand,
    ksi_stiffened,
    ksi_welded_outstand,
)
from calc.codes.common.plates import (
    WEB_RESTRAINT,
)
from calc.core.dimensions import Ratio
from calc.core.formula import condition, formula
from calc.core.text import Text
from calc.core.units import KSI
from calc.core.working import Unconfirmed
from calc.mechanics.column import Steel
from calc.sections import Plate

APPENDIX = Unconfirmed("App. B5.2")

ROLLED_FLANGE = ksi_outstand(95, 195, 1.293, 0.00309, 26_200)
WELDED_FLANGE = ksi_welded_outstand(95, 195, 1.293, 0.00309, 26_200, "Table B5.1")
# The appendix only says be ≤ b. Its equations reach b at these limits, and mean nothing at lower ratios.
WEB = ksi_stiffened(195.75, 253, 44.3)
WALL = ksi_stiffened(183.7, 253, 50.3)


@condition(WEB_RESTRAINT, Text("reduced", "berkurang"), Text("full, kc = 1", "penuh, kc = 1"), web_ratio="h / tw")
def web_is_thin(web_ratio: Ratio) -> bool:
    return web_ratio > 70


@formula("kc", WEB_RESTRAINT, Unconfirmed("Table B5.1"), web_ratio="h / tw")
def web_restraint(web_ratio: Ratio) -> Ratio:
    return 4.05 / pow(web_ratio, 0.46)


class _Rules(KsiRules):
    rolled_flange, welded_flange, web, wall = ROLLED_FLANGE, WELDED_FLANGE, WEB, WALL
    unstiffened_clause = stiffened_clause = factor_clause = APPENDIX

    def width(self, plate: Plate) -> float:
        return plate.b_to_face

    def web_restraint(self, web_ratio: float) -> float:
        return web_restraint(web_ratio) if web_is_thin(web_ratio) else 1.0

    def round_wall_factor(self, ratio: float, steel: Steel) -> float:
        """A slender pipe has no Q in this edition: its allowable stress is capped instead."""
        round_wall.is_slender_in_ksi(ratio, steel.Fy / KSI, APPENDIX)
        return 1.0


RULES = _Rules()
