"""Demand against capacity, and the results that say so."""

from collections.abc import Callable

from calc.core.dimensions import UTILISATION, Force, Utilisation
from calc.core.formula import formula
from calc.core.result import Output
from calc.core.text import Text
from calc.core.working import current_working, heading, remark

_ECONOMICAL_RATIO = 0.9

CHECK = Text("Check", "Pemeriksaan")
DEMAND_OVER_CAPACITY = Text("Demand over capacity", "Beban dibagi kapasitas")
_RESERVE = Text(
    "More than 10% is in reserve: a lighter section may do.",
    "Cadangan kekuatannya lebih dari 10%: profil yang lebih ringan mungkin sudah cukup.",
)

RATIO = Output("ratio", Text("Ratio", "Rasio"), UTILISATION, headline=True)
OTHERWISE = Text("Ratio if a condition is not met", "Rasio bila syarat tak terpenuhi")
GOVERNING = Output("governing", Text("Governing limit state", "Keadaan batas yang menentukan"), headline=True)


@formula("P / Pc", DEMAND_OVER_CAPACITY)
def axial_ratio(P: Force, Pc: Force) -> Utilisation:
    return P / Pc


def checked(
    demand: float | None, capacity: float, ratio_of: Callable[[float, float], float] = axial_ratio
) -> float | None:
    """The ratio, with its part of the working; None when there is no demand."""
    if demand is None:
        return None
    working = current_working()
    heading(CHECK, working.clause if working else "")
    ratio = ratio_of(demand, capacity)
    if 0 < ratio < _ECONOMICAL_RATIO:
        remark(_RESERVE)
    return ratio
