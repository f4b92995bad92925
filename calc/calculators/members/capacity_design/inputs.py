"""The inputs of `capacity-design`."""

from dataclasses import replace

from calc.calculators.declaration import Choice, Count, Number, SectionInput, Values
from calc.calculators.inputs import member
from calc.codes.grades import yield_stress
from calc.core.dimensions import FORCE
from calc.core.errors import MissingInput
from calc.core.text import Term, Text

CODE = "aisc-lrfd-1993"

_GRADE_OR_FY = Text("Give the beams' grade, or their Fy.", "Pilih mutu baja balok, atau isikan Fy balok.")


def is_column(values: Values) -> bool:
    return values[MEMBER] == "column"


def _has_second_beam(values: Values) -> bool:
    return is_column(values) and values.get(BEAM2) is not None


def _yield_stress(values: Values) -> float:
    """The highest among the beams: here a stronger beam means greater forces."""
    if (grade := values.get(member.GRADE)) is None:
        raise MissingInput(_GRADE_OR_FY, member.GRADE.name)
    beams = [values[BEAM], *([values[BEAM2]] if values.get(BEAM2) else [])]
    return max(yield_stress(grade, CODE, beam.thickest) for beam in beams)


MEMBER = Choice(
    "member",
    Text("Forces for", "Gaya untuk"),
    [Term("beam", Text("A beam", "Balok")), Term("column", Text("A column", "Kolom"))],
    default="beam",
)
BEAM = SectionInput("beam", Text("Beam", "Profil balok"), help=member.SECTION.help, required=True)
BEAM2 = SectionInput(
    "beam2",
    Text("Beam on the other side", "Balok di sisi lain"),
    help=Text("For an interior column.", "Untuk kolom dalam."),
    applies=is_column,
)
COLUMN = SectionInput(
    "column",
    Text("Column", "Profil kolom"),
    help=Text(
        "Only its depth is used, for a clear span that is not given.",
        "Hanya tinggi penampangnya yang dipakai, untuk bentang bersih yang tidak diisi.",
    ),
)
FY = replace(member.FY, label=Text("Yield stress of the beams", "Tegangan leleh balok"), fallback=_yield_stress)
L = replace(
    member.L,
    label=Text("Span of the beam", "Bentang balok"),
    help=Text("Between the centres of the columns.", "Dari as ke as kolom."),
    least=300,
    zero=False,
)
LN = replace(
    L,
    name="Ln",
    label=Text("Clear span", "Bentang bersih"),
    help=Text(
        "Between the plastic hinges: L less the column's depth unless given.",
        "Jarak antara sendi plastis: L dikurangi tinggi penampang kolom jika tidak diisi.",
    ),
)
L2 = replace(
    L,
    name="L2",
    label=Text("Span of the other beam", "Bentang balok lain"),
    applies=_has_second_beam,
    required=True,
)
LN2 = replace(LN, name="Ln2", label=Text("Its clear span", "Bentang bersihnya"), help=None, applies=_has_second_beam)
H = replace(
    L,
    name="H",
    label=Text("Storey height", "Tinggi tingkat"),
    help=Text("Between the centres of the beams.", "Dari as ke as balok."),
    applies=is_column,
    required=True,
)
HN = replace(
    H,
    name="Hn",
    label=Text("Clear height", "Tinggi bersih"),
    help=Text(
        "H less the depth of the shallower beam unless given.",
        "H dikurangi tinggi balok yang lebih rendah jika tidak diisi.",
    ),
    required=False,
    advanced=True,
)
FLOORS = Count(
    "floors",
    Text("Floors carried", "Jumlah lantai yang dipikul"),
    least=1,
    greatest=100,
    default=1,
    help=Text(
        "Each is taken to have these beams. 1 for the top storey.",
        "Setiap lantai dianggap memakai balok yang sama. Isikan 1 untuk tingkat teratas.",
    ),
    applies=is_column,
)
SHARE = Number(
    "share",
    Text("Share of the joint's moment", "Bagian dari momen buhul"),
    least=0.1,
    greatest=1,
    default=1.0,
    help=Text(
        "1 at the roof. Less where another column meets the joint.",
        "1 pada atap. Lebih kecil bila ada kolom lain pada buhul itu.",
    ),
    applies=is_column,
)
VD = Number(
    "VD",
    Text("Shear from dead load", "Geser akibat beban mati"),
    FORCE,
    least=0,
    greatest=1e9,
    help=Text("Its magnitude in this member, with no load factor.", "Besarnya pada komponen ini, tanpa faktor beban."),
)
VL = replace(VD, name="VL", label=Text("Shear from live load", "Geser akibat beban hidup"), default=0.0)
VE = replace(VD, name="VE", label=Text("Shear from earthquake", "Geser akibat gempa"))
PD = replace(VD, name="PD", label=Text("Compression from dead load", "Tekan akibat beban mati"), applies=is_column)
PL = replace(PD, name="PL", label=Text("Compression from live load", "Tekan akibat beban hidup"), default=0.0)

INPUTS = (MEMBER, BEAM, BEAM2, COLUMN, member.GRADE, FY, L, LN, L2, LN2, H, HN, FLOORS, SHARE, PD, PL, VD, VL, VE)
