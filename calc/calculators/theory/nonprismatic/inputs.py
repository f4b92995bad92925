"""The inputs of `nonprismatic`."""

from dataclasses import replace

from calc.calculators.declaration import Choice, Number, Values
from calc.calculators.inputs import member
from calc.calculators.theory.nonprismatic.profiles import PROFILES
from calc.core.errors import InputError, NotCovered
from calc.core.text import Term, Text

_ONE_END = Text("Le/L, for one of the two ends.", "Le/L, untuk salah satu dari kedua ujung.")
_SMALLER_SEGMENT = Text("L1/L, for the smaller segment.", "L1/L, untuk segmen yang kecil.")
_OVERLAP = Text(
    "This is the length of one end over the whole length, so it cannot exceed 0.5.",
    "Ini panjang satu ujung dibagi panjang seluruhnya, sehingga tidak boleh melebihi 0,5.",
)
_BOTH_SEGMENTS = Text(
    "Each of the two segments needs a length: give a value between 0 and 1.",
    "Kedua segmen harus memiliki panjang: isikan nilai di antara 0 dan 1.",
)
_PINNED_ONLY = Text(
    "This form is pinned at both ends. Only two segments may be a cantilever.",
    "Bentuk ini bersendi di kedua ujung. Hanya bentuk dua segmen yang dapat berupa kantilever.",
)
_OR_SECTIONS = Text("Leave it empty to name the two sections.", "Kosongkan untuk mengisi nama kedua profil.")
_PROFILE_HINTS = {
    "tapered-width": Text(
        "The size across the plane of buckling changes.", "Yang berubah adalah ukuran tegak lurus bidang tekuk."
    ),
    "tapered-depth": Text(
        "The size in the plane of buckling changes.", "Yang berubah adalah ukuran pada bidang tekuk."
    ),
}


def has_two_segments(values: Values) -> bool:
    return values[PROFILE] == "two-segment"


def has_steps(values: Values) -> bool:
    return not PROFILES[values[PROFILE]].power


def by_sections(values: Values) -> bool:
    return has_steps(values) and not values.given(INERTIA_RATIO)


def _check_supports(supports: str, values: Values) -> None:
    if supports == "cantilever" and not has_two_segments(values):
        raise NotCovered(_PINNED_ONLY)


def _check_fraction(fraction: float, values: Values) -> None:
    if not has_two_segments(values):
        if fraction > 0.5:
            raise InputError(_OVERLAP)
    elif not 0 < fraction < 1:
        raise InputError(_BOTH_SEGMENTS)


PROFILE: Choice = Choice(
    "profile",
    Text("Form", "Bentuk"),
    [Term(key, profile.label) for key, profile in PROFILES.items()],
    aliases={"tapered-both": "tapered"}
    | {f"table {profile.table.number}": key for key, profile in PROFILES.items() if profile.table},
    required=True,
    hint=lambda values: _PROFILE_HINTS.get(values[PROFILE]),
)
SUPPORTS = Choice(
    "supports",
    Text("Supports", "Tumpuan"),
    [
        Term("pinned", Text("Both ends pinned", "Kedua ujung sendi")),
        Term("cantilever", Text("Cantilever", "Kantilever")),
    ],
    help=Text(
        "A cantilever is fixed at the foot of its larger segment.", "Kantilever terjepit di kaki segmen yang besar."
    ),
    default="pinned",
    applies=has_two_segments,
    check=_check_supports,
)
END_FRACTION = Number(
    "end_fraction",
    Text("End length over L", "Panjang ujung dibagi L"),
    least=0.001,
    greatest=1,
    zero=True,
    required=True,
    check=_check_fraction,
    hint=lambda values: _SMALLER_SEGMENT if has_two_segments(values) else _ONE_END,
)
INERTIA_RATIO = Number(
    "inertia_ratio",
    Text("Inertia ratio, I₁/I₂", "Rasio inersia, I₁/I₂"),
    least=0.001,
    greatest=1,
    help=Text("The smallest inertia over the greatest.", "Momen inersia terkecil dibagi yang terbesar."),
    hint=lambda values: _OR_SECTIONS if has_steps(values) else None,
)
SECTION = replace(member.SECTION, label=Text("Larger section", "Profil besar"), required=False, applies=by_sections)
END_SECTION = replace(SECTION, name="end_section", label=Text("Smaller section", "Profil kecil"))
L = replace(member.L, zero=False, help=Text("Of the whole member.", "Panjang seluruh batang."))
E = replace(member.E, help=None, fallback=None, default=200_000.0, applies=by_sections)

INPUTS = (PROFILE, SUPPORTS, END_FRACTION, INERTIA_RATIO, SECTION, END_SECTION, L, E)
