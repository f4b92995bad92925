"""Yielding of the gross section in tension. Rupture at the connections is not checked."""

from calc.codes.common.strength import Method
from calc.codes.registry import Code
from calc.core.dimensions import Area, Force, Ratio, Stress
from calc.core.formula import formula
from calc.core.text import Term, Text
from calc.core.working import Unconfirmed, heading, under, warn

TENSILE_YIELDING = Term("tensile-yielding", Text("Yielding in tension", "Leleh tarik"))

_AVAILABLE = Text("Available strength in tension", "Kekuatan tarik tersedia")
_RUPTURE = Text(
    "In tension only yielding is checked. Rupture of the net section and at the connections is not.",
    "Pada tarik hanya leleh yang diperiksa. Keruntuhan penampang neto dan keruntuhan di sambungan tidak diperiksa.",
)
_ABOVE_300 = Text(
    "L/r is above 300, which is not advised for a member in tension.",
    "L/r melebihi 300, yang tidak dianjurkan untuk batang tarik.",
)
_ABOVE_240 = Text(
    "L/r is above 240, the limit for a main member in tension.",
    "L/r melebihi 240, yaitu batas untuk batang tarik utama.",
)


@formula("Pc", _AVAILABLE)
def design_strength(phi_t: Ratio, Fy: Stress, Ag: Area) -> Force:
    return phi_t * Fy * Ag


@formula("Pc", _AVAILABLE)
def allowable_strength(Fy: Stress, Ag: Area, Omega_t: Ratio) -> Force:
    return Fy * Ag / Omega_t


@formula("Pc", _AVAILABLE)
def allowable_load_1989(Fy: Stress, Ag: Area) -> Force:
    return 0.6 * Fy * Ag


def tensile_strength(
    code: Code, method: Method, Fy: float, A: float, slenderness: float
) -> tuple[float, tuple[Text, ...]]:
    """The available strength, and what is unmet. `slenderness` is the greater L/r."""
    warn(_RUPTURE)
    under(code.standard)
    clause = "D2" if code.edition else {"sni1729-2002": "10.1", "ppbbg-1987": "Table 1"}.get(code.key, "D1")
    heading(TENSILE_YIELDING.label, clause if code.edition else Unconfirmed(clause))
    if method == "lrfd":
        capacity = design_strength(0.9, Fy, A)
    elif code.key == "aisc-asd-1989":
        capacity = allowable_load_1989(Fy, A)
    else:
        capacity = allowable_strength(Fy, A, 1.67 if code.edition else 1.5)
    if code.key in ("sni1729-2002", "ppbbg-1987"):
        return capacity, (_ABOVE_240,) if slenderness > 240 else ()
    if slenderness > 300:
        warn(_ABOVE_300)
    return capacity, ()
