"""The look-up tables that there are, and the codes that each belongs to."""

from collections.abc import Callable
from typing import NamedTuple

from calc.codes.common.strength import Method
from calc.codes.registry import CODES, Code
from calc.core.dimensions import RATIO, STRESS, Dimension
from calc.core.text import Text
from calc.design import lookup
from calc.mechanics.column import Steel

_PPBBG, _SNI2002, _ASD = "ppbbg-1987", "sni1729-2002", "aisc-asd-1989"
_FLEXURAL_ONLY = Text(
    "For flexural buckling of a section with no slender element.",
    "Untuk tekuk lentur penampang tanpa elemen langsing.",
)
_DELTA_FITTED = Text(
    "Unconfirmed: δ is computed from ω, and is not the code's printed table.",
    "Belum terkonfirmasi: δ dihitung dari ω, dan bukan tabel yang tercetak dalam peraturan.",
)


class Kind(NamedTuple):
    """The first of `codes` is the default. A strength `rounds_down`."""

    label: Text
    codes: tuple[str, ...]
    value: Callable[[Code, Method, Steel, float], float | None]
    dimension: Dimension = RATIO
    rounds_down: bool = False
    note: Text | None = None


KINDS = {
    "omega": Kind(Text("Buckling factor ω", "Faktor tekuk ω"), (_PPBBG, _SNI2002), lookup.omega, note=_FLEXURAL_ONLY),
    "euler": Kind(Text("Euler stress", "Tegangan Euler"), (_PPBBG, *CODES), lookup.euler_stress, STRESS),
    "delta": Kind(Text("Bow factor δ", "Faktor lengkungan δ"), (_PPBBG,), lookup.delta, note=_DELTA_FITTED),
    "Fa": Kind(
        Text("Allowable stress Fa", "Tegangan izin Fa"),
        (_ASD, _PPBBG),
        lookup.allowable_stress,
        STRESS,
        True,
        _FLEXURAL_ONLY,
    ),
    "critical-stress": Kind(
        lookup.AVAILABLE_STRESS, tuple(CODES), lookup.available_stress, STRESS, True, _FLEXURAL_ONLY
    ),
    "stiffness-reduction": Kind(
        Text("Stiffness reduction τ", "Reduksi kekakuan τ"),
        tuple(key for key in CODES if key not in (_PPBBG, _SNI2002)),
        lookup.reduction,
        note=Text(
            "A blank: the column cannot carry that stress. Below the first row τ is 1.",
            "Kosong: kolom tidak mampu memikul tegangan itu. Untuk tegangan di bawah baris pertama, τ = 1.",
        ),
    ),
}


def usual_grades(code: str) -> tuple[str, ...]:
    if code == _PPBBG:
        return "BJ 33", "BJ 34", "BJ 37", "BJ 41", "BJ 44", "BJ 50", "BJ 52"
    return ("A36", "A992") if code.startswith("aisc") else ("BJ 34", "BJ 37", "SS400", "BJ 41", "BJ 50", "BJ 55")
