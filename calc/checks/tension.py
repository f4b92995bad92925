"""A member in tension: yielding of the gross section, and the limit on its slenderness."""

from calc.codes.common.strength import Method, Strength
from calc.codes.common.tension import TENSILE_YIELDING
from calc.codes.registry import Code
from calc.core.text import Text
from calc.core.working import heading, under, warn

_RUPTURE = Text(
    "In tension only yielding is checked. Rupture of the net section and at the connections is not.",
    "Pada tarik hanya leleh yang diperiksa. Keruntuhan penampang neto dan keruntuhan di sambungan tidak diperiksa.",
)


def tensile_strength(code: Code, method: Method, Fy: float, A: float, slenderness: float) -> Strength:
    """`slenderness` is the greater L/r."""
    rule = code.tension
    warn(_RUPTURE)
    under(code.standard)
    heading(TENSILE_YIELDING.label, rule.clause)
    return Strength(
        capacity=rule.strength(method, Fy, A),
        slenderness=slenderness,
        mode=TENSILE_YIELDING,
        unmet=rule.unmet(slenderness),
    )
