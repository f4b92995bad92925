"""The look-up tables that there are, and the codes that each belongs to."""

from collections.abc import Callable
from typing import NamedTuple

from calc.codes.common.rules import Rules
from calc.codes.common.strength import Method
from calc.codes.registry import CODES, Code
from calc.core.dimensions import RATIO, STRESS, Dimension
from calc.core.text import Text
from calc.design import lookup
from calc.mechanics.column import Steel

_PPBBG, _ASD = "ppbbg-1987", "aisc-asd-1989"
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


def _having(rule: Callable[[Rules], object], *default: str) -> tuple[str, ...]:
    return tuple(dict.fromkeys([*default, *(key for key, code in CODES.items() if rule(code.rules))]))


KINDS = {
    "omega": Kind(
        Text("Buckling factor ω", "Faktor tekuk ω"),
        _having(lambda rules: rules.buckling_factor, _PPBBG),
        lookup.omega,
        note=_FLEXURAL_ONLY,
    ),
    "euler": Kind(Text("Euler stress", "Tegangan Euler"), (_PPBBG, *CODES), lookup.euler_stress, STRESS),
    "delta": Kind(Text("Bow factor δ", "Faktor lengkungan δ"), (_PPBBG,), lookup.delta, note=_DELTA_FITTED),
    "Fa": Kind(
        label=Text("Allowable stress Fa", "Tegangan izin Fa"),
        codes=_having(lambda rules: rules.allowable_stress, _ASD),
        value=lookup.allowable_stress,
        dimension=STRESS,
        rounds_down=True,
        note=_FLEXURAL_ONLY,
    ),
    "critical-stress": Kind(
        label=lookup.AVAILABLE_STRESS,
        codes=tuple(CODES),
        value=lookup.available_stress,
        dimension=STRESS,
        rounds_down=True,
        note=_FLEXURAL_ONLY,
    ),
    "stiffness-reduction": Kind(
        Text("Stiffness reduction τ", "Reduksi kekakuan τ"),
        _having(lambda rules: rules.stiffness_reduction),
        lookup.reduction,
        note=Text(
            "A blank: the column cannot carry that stress. Below the first row τ is 1.",
            "Kosong: kolom tidak mampu memikul tegangan itu. Untuk tegangan di bawah baris pertama, τ = 1.",
        ),
    ),
}


# By the units that a code is written in.
USUAL_GRADES = {
    "si": ("BJ 34", "BJ 37", "SS400", "BJ 41", "BJ 50", "BJ 55"),
    "mks": ("BJ 33", "BJ 34", "BJ 37", "BJ 41", "BJ 44", "BJ 50", "BJ 52"),
    "us": ("A36", "A992"),
}
