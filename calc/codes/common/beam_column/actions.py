"""The forces on a beam-column, and what is known of the frame that they came from."""

from math import isfinite
from typing import NamedTuple

from calc.core.conditions import GREATEST_RATIO as GREATEST_RATIO
from calc.core.errors import InputError
from calc.core.text import Term, Text
from calc.mechanics.moment_diagram import MomentDiagram

INSTABILITY = Term("instability", Text("Instability", "Ketidakstabilan"))
INTERACTION = Term("interaction", Text("Axial force with bending", "Gaya aksial dan lentur"))
UNSTABLE = Text(
    "The load is at or above the elastic buckling load about {axis}: the moments grow without bound.",
    "Beban mencapai atau melampaui beban tekuk elastis terhadap sumbu {axis}: momen membesar tanpa batas.",
)
NEEDS_SWAY_K = Text(
    "A column that sways about {axis} has K above 1. Give it; the effective-length calculator finds it.",
    "Kolom yang bergoyang terhadap sumbu {axis} memiliki K lebih dari 1. Isikan nilainya; kalkulator panjang efektif "
    "dapat menghitungnya.",
)
_TENSION_WITH_SWAY = Text(
    "A tension and a compression from sway are two cases. Check the net force of each, as T or as P.",
    "Gaya tarik dan gaya tekan akibat goyangan adalah dua kasus. Periksa gaya neto masing-masing, sebagai T atau P.",
)
_NOT_FINITE = Text("Every force and moment must be a finite number.", "Semua gaya dan momen harus bilangan berhingga.")


class Storey(NamedTuple):
    """For sway in one direction: `B2` itself, or the whole `load` with its buckling load or its drift under `shear`."""

    B2: float | None = None
    load: float | None = None
    buckling_load: float | None = None
    shear: float | None = None
    drift: float | None = None
    height: float = 0.0

    @property
    def has_stiffness_data(self) -> bool:
        return bool(self.buckling_load or self.shear or self.drift)

    @property
    def has_data(self) -> bool:
        """Anything to find B2 from, complete or not."""
        return bool(self.load) or self.has_stiffness_data

    @property
    def is_described(self) -> bool:
        return bool(self.B2) or self.has_data

    @property
    def gives_buckling_load(self) -> bool:
        return bool(self.buckling_load or (self.shear and self.drift and self.height))


class Plane(NamedTuple):
    """Bending about one axis. `K` is None if it was not given, and is then 1.

    With `M_lt`, the moment from sway, `diagram` is the rest. `psi` is for a transverse load under ASD 1989, and
    `stabilised` is the whole vertical load that this column holds up against sway, under PPBBG.
    """

    axis: str
    L: float
    diagram: MomentDiagram = MomentDiagram()
    K: float | None = None
    sway: bool = False
    Cm: float | None = None
    M_lt: float | None = None
    storey: Storey = Storey()
    psi: float | None = None
    stabilised: float | None = None

    @property
    def moment(self) -> float:
        """The greatest, before any amplification."""
        return self.diagram.peak + abs(self.M_lt or 0.0)


class Actions(NamedTuple):
    """`P` is negative in tension. `P_lt` is further compression that comes from sway."""

    P: float
    x: Plane
    y: Plane
    P_lt: float = 0.0
    second_order: bool = False
    direct_analysis: bool = False

    def require_finite(self, *others: float) -> None:
        x, y = self.x, self.y
        # A sum is finite only if every term is.
        if not isfinite(sum(filter(None, (self.P, self.P_lt, *x.diagram, x.M_lt, *y.diagram, y.M_lt, *others)))):
            raise InputError(_NOT_FINITE, "P")

    def require_one_sense(self) -> None:
        """B2 could turn a net tension into a compression, which would then meet the strength in tension."""
        if self.P * self.P_lt < 0:
            raise InputError(_TENSION_WITH_SWAY, "P_lt")


def diagram_shear(plane: Plane) -> float:
    """The diagram's steepest slope, which is at one end. A sway moment adds at least its own slope from zero."""
    start, end, middle = plane.diagram
    bulge = 0.0 if middle is None else middle - (start + end) / 2
    return (abs(end - start) + 4 * abs(bulge) + abs(plane.M_lt or 0.0)) / plane.L if plane.L else 0.0
