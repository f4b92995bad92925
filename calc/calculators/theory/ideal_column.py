"""What the calculators of pure theory share: inputs that suit any material, and the notice that they check nothing."""

from dataclasses import replace

from calc.calculators.declaration import Choice, Values
from calc.calculators.inputs import member
from calc.core.dimensions import AREA, INERTIA, SIZE
from calc.core.result import Output
from calc.core.text import Term, Text
from calc.core.working import givens
from calc.mechanics.bending_axis import BendingAxis
from calc.sections import Section

# Neither calculator has a result called `ratio`, so neither can ever say "Passes".
STANDING = Output("standing", Text("What this is", "Status hasil"), headline=True)
THEORY_ONLY = Term(
    "theory-only",
    Text("Theory only, not a design check to any code", "Hanya teori, bukan pemeriksaan desain menurut peraturan"),
)
_PROPERTIES = Text("{section}, about the axis that bends", "{section}, terhadap sumbu lentur")

AXIS = Choice(
    "axis",
    Text("Bends about", "Sumbu lentur"),
    [
        Term("weakest", Text("The weakest axis", "Sumbu terlemah")),
        Term("x", Text("x", "x")),
        Term("y", Text("y", "y")),
    ],
    aliases={"weak": "weakest", "least": "weakest", "min": "weakest", "z": "weakest"},
    default="weakest",
)
L = replace(member.L, zero=False, required=True, help=Text("Between the two ends.", "Antara kedua ujung."))
K = replace(member.K, least=0.1, zero=False, help=Text("Effective length factor.", "Faktor panjang efektif."))
E = replace(
    member.E,
    least=5000,
    default=200_000.0,
    fallback=None,
    advanced=False,
    help=Text("Steel's unless given.", "Nilai untuk baja jika tidak diisi."),
)
P = replace(member.P, least=1, zero=True, hint=None, help=Text("With no load factor.", "Tanpa faktor beban."))


def is_steel(values: Values) -> bool:
    return member.E.least <= values[E] <= member.E.greatest


def stated_axis(section: Section, values: Values) -> BendingAxis:
    axis = BendingAxis(section, values[AXIS])
    givens(_PROPERTIES.fill(section=section.name), ("A", section.A, AREA), ("I", axis.I, INERTIA), ("r", axis.r, SIZE))
    return axis
