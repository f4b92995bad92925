"""What every code's compression check returns, and the steps that they all take."""

from typing import Literal, NamedTuple

from calc.core.dimensions import Area, Force, Ratio, Stress
from calc.core.formula import condition, formula
from calc.core.text import Term, Text
from calc.mechanics.column import Slenderness, governing_slenderness

Method = Literal["lrfd", "asd"]

FLEXURAL_X = Term("flexural-buckling-x", Text("Flexural buckling about x", "Tekuk lentur terhadap sumbu x"))
FLEXURAL_Y = Term("flexural-buckling-y", Text("Flexural buckling about y", "Tekuk lentur terhadap sumbu y"))
TORSIONAL = Term("torsional-buckling", Text("Torsional buckling", "Tekuk torsi"))
FLEXURAL_Z = Term(
    "flexural-buckling-z", Text("Flexural buckling about the minor axis z", "Tekuk lentur terhadap sumbu lemah z")
)
FLEXURAL = Term("flexural-buckling", Text("Flexural buckling", "Tekuk lentur"))
FLEXURAL_TORSIONAL = Term("flexural-torsional-buckling", Text("Flexural-torsional buckling", "Tekuk torsi-lentur"))
LOCAL = Term("local-buckling", Text("Local buckling", "Tekuk lokal"))
YIELDING = Term("yielding", Text("Yielding", "Leleh"))

SLENDERNESS = Text("Slenderness", "Kelangsingan")
FLEXURAL_BUCKLING = FLEXURAL.label
STRENGTH = Text("Compressive strength", "Kekuatan tekan")
NOMINAL_STRENGTH = Text("Nominal strength", "Kekuatan nominal")
DESIGN_STRENGTH = Text("Design strength", "Kekuatan desain")
ALLOWABLE_LOAD = Text("Allowable load", "Beban izin")
ALLOWABLE_STRESS = Text("Allowable stress", "Tegangan izin")
CRITICAL_STRESS = Text("Critical stress", "Tegangan kritis")
BUCKLING_RANGE = Text("Range of the column curve", "Daerah pada kurva kolom")
INELASTIC = Text("inelastic buckling", "tekuk inelastis")
ELASTIC = Text("elastic buckling", "tekuk elastis")
SATISFIED = Text("satisfied", "terpenuhi")
NOT_SATISFIED = Text("not satisfied", "tidak terpenuhi")

SLENDERNESS_LIMIT = 200
TOO_SLENDER = Text(
    "The slenderness is above 200, which this code does not allow, whatever the load.",
    "Kelangsingan melebihi 200. Peraturan ini tidak mengizinkannya, berapa pun bebannya.",
)


class Strength(NamedTuple):
    """`capacity` is the available strength. A member with anything in `unmet` fails under any load."""

    capacity: float
    slenderness: float
    mode: Term
    locally_reduced: bool = False
    unmet: tuple[Text, ...] = ()
    Pn: float | None = None
    Fe: float | None = None
    Fcr: float | None = None
    Fa: float | None = None
    omega: float | None = None
    Q: float | None = None
    Ae: float | None = None

    @property
    def governing(self) -> Term:
        """The limit state. Its label says when local buckling has a share in it."""
        if not self.locally_reduced or self.mode == LOCAL:
            return self.mode
        if self.mode == YIELDING:
            return LOCAL
        label = Text("{mode}, with local buckling", "{mode}, disertai tekuk lokal")
        return Term(self.mode.key, label.fill(mode=self.mode))


@condition(Text("Slenderness limit", "Batas kelangsingan"), SATISFIED, NOT_SATISFIED, slenderness="Lc / r")
def within_slenderness_limit(slenderness: Ratio) -> bool:
    return slenderness <= SLENDERNESS_LIMIT


@formula("Pn", NOMINAL_STRENGTH)
def nominal_strength(Fcr: Stress, Ag: Area) -> Force:
    return Fcr * Ag


@formula("phi_c Pn", DESIGN_STRENGTH)
def design_strength(phi_c: Ratio, Pn: Force) -> Force:
    return phi_c * Pn


@formula("Pa", ALLOWABLE_LOAD)
def allowable_load(Fa: Stress, Ag: Area) -> Force:
    return Fa * Ag


def flexural_mode(slenderness: Slenderness) -> tuple[float, Term]:
    """The governing KL/r, and the axis that it belongs to."""
    if slenderness.effective:
        return slenderness.effective, FLEXURAL
    if slenderness.principal:
        return slenderness.y, FLEXURAL_Z if slenderness.y else YIELDING
    ratio = governing_slenderness(slenderness.x, slenderness.y)
    return ratio, YIELDING if not ratio else FLEXURAL_X if slenderness.x > slenderness.y else FLEXURAL_Y


def required_slenderness(ratio: float) -> tuple[Text, ...]:
    """The limit of 200 as the older codes have it: a requirement."""
    return () if within_slenderness_limit(ratio) else (TOO_SLENDER,)
