"""τ, the share of its elastic stiffness that a column keeps under load, to any of the codes."""

from calc.codes.common.strength import Method
from calc.codes.registry import Code
from calc.core.text import Text
from calc.core.working import assume, under
from calc.mechanics.column import Steel

_GROSS_AREA = Text(
    "τ is found on the gross area. For a section with slender elements that gives a K on the safe side.",
    "τ dihitung dari luas bruto. Untuk penampang dengan elemen langsing, K yang diperoleh berada di sisi aman.",
)


def stiffness_reduction(code: Code, method: Method, P: float, Ag: float, steel: Steel) -> float:
    """`P` is factored for LRFD and at service level for ASD."""
    under(code.standard)
    assume(_GROSS_AREA)
    return code.stiffness_reduction(method, P, Ag, steel)
