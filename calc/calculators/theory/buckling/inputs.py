"""The inputs of `buckling`."""

from dataclasses import replace

from calc.calculators.declaration import Choice, Number, Values
from calc.calculators.inputs import member
from calc.calculators.theory import ideal_column
from calc.core.dimensions import SIZE, STRESS
from calc.core.errors import InputError
from calc.core.text import LANGUAGES, Style, Term, Text
from calc.mechanics.buckling_theories import DOUBLE, EULER, JOHNSON, TANGENT, TETMAJER, THEORIES
from calc.mechanics.ideal_ends import IDEAL_ENDS
from calc.mechanics.inelastic_moduli import Material

_FP_RANGE = Text(
    "This stress-strain law needs Fp to be at least half of Fy, and below Fy.",
    "Hubungan tegangan-regangan ini memerlukan Fp paling sedikit setengah Fy dan lebih kecil dari Fy.",
)


def _finds_load(values: Values) -> bool:
    return values[SOLVE] == "load"


def _factor_of_ends(values: Values) -> float:
    ends = IDEAL_ENDS[values[ENDS]]
    return ends.theoretical if values[K_BASIS] == "theoretical" else ends.recommended


def _yield_stress_of_grade(values: Values) -> float | None:
    return member.FY.fallback(values) if member.FY.fallback and values.get(GRADE) else None


def _half_of_yield(values: Values) -> float | None:
    Fy = values.get(FY)
    return Fy and Fy / 2


def _check_proportional_limit(Fp: float, values: Values) -> None:
    if not 0.5 - 1e-9 <= Fp / values[FY] < 1 - 1e-9:
        raise InputError(_FP_RANGE)


SOLVE = Choice(
    "solve",
    Text("Find", "Dicari"),
    [
        Term("load", Text("Critical load", "Beban kritis")),
        Term("inertia", Text("Inertia, by Euler", "Inersia, menurut Euler")),
        Term("wall", Text("Wall of a pipe", "Tebal dinding pipa")),
    ],
    aliases={"Pcr": "load", "I": "inertia", "t": "wall", "thickness": "wall"},
    default="load",
)
THEORY = Choice(
    "theory",
    Text("Theory", "Teori"),
    list(THEORIES),
    aliases={"tetmayer": TETMAJER.key, "tangent": TANGENT.key}
    | dict.fromkeys(("double", "reduced", "reduced-modulus"), DOUBLE.key),
    default=EULER.key,
    applies=lambda values: values[SOLVE] != "inertia",
)
SECTION = replace(member.SECTION, applies=_finds_load)
AXIS = replace(ideal_column.AXIS, applies=_finds_load, advanced=True)
D = Number(
    "D",
    Text("Outside diameter", "Diameter luar"),
    SIZE,
    least=5,
    greatest=5000,
    required=True,
    applies=lambda values: values[SOLVE] == "wall",
)
ENDS = Choice(
    "ends",
    Text("Ends", "Tumpuan ujung"),
    [ends.term for ends in IDEAL_ENDS.values()],
    aliases={
        f"{first.label.render(style)}-{second.label.render(style)}": key
        for key, ends in IDEAL_ENDS.items()
        for first, second in ((ends.foot, ends.head), (ends.head, ends.foot))
        for style in map(Style, LANGUAGES)
    }
    | {"pinned": "pinned-pinned", "fixed": "fixed-fixed", "cantilever": "fixed-free"},
    default="pinned-pinned",
    help=Text(
        "A guided end can sway but cannot rotate.",
        "Ujung geser (jepit geser) dapat bergoyang tetapi tidak dapat berotasi.",
    ),
)
K_BASIS = Choice(
    "K_basis",
    Text("K of those ends", "K untuk tumpuan itu"),
    [Term("theoretical", Text("Theoretical", "Teoretis")), Term("recommended", Text("Recommended", "Dianjurkan"))],
    default="theoretical",
)
K = replace(
    ideal_column.K,
    default=None,
    fallback=_factor_of_ends,
    help=Text("In place of the ends.", "Sebagai pengganti tumpuan ujung."),
)
GRADE = replace(member.GRADE, applies=_finds_load)
FY = replace(member.FY, least=20, greatest=2000, fallback=_yield_stress_of_grade)
FP = Number(
    "Fp",
    Text("Proportional limit", "Batas proporsional"),
    STRESS,
    least=10,
    greatest=2000,
    help=Text(
        "Half of Fy unless given, which allows for residual stress.",
        "Setengah Fy jika tidak diisi, untuk memperhitungkan tegangan sisa.",
    ),
    advanced=True,
    fallback=_half_of_yield,
    applies=lambda values: values[THEORY] not in (JOHNSON.key, TETMAJER.key),
    check=_check_proportional_limit,
)
FS = Number("FS", Text("Factor of safety", "Faktor keamanan"), least=1, greatest=20, default=1.0)

INPUTS = (
    SOLVE,
    THEORY,
    SECTION,
    AXIS,
    D,
    ideal_column.L,
    ENDS,
    K_BASIS,
    K,
    GRADE,
    FY,
    FP,
    ideal_column.E,
    ideal_column.P,
    FS,
)


def material_of(values: Values) -> Material | None:
    """None without a yield stress, which only Euler can do without."""
    Fy = values.get(FY)
    return Material(values[ideal_column.E], Fy, values.get(FP) or Fy / 2) if Fy else None
