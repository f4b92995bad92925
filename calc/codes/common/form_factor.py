"""The Q method, which AISC used from 1969 to 2010: Qs for outstands, Qa for plates held on both edges."""

from abc import ABC, abstractmethod
from collections.abc import Callable

from calc.codes.common.plates import (
    Outstand,
    effective_area,
    is_slender,
    lost_area,
    plate_heading,
    plate_ratio,
)
from calc.core.dimensions import Area, Ratio
from calc.core.formula import formula
from calc.core.text import Text
from calc.core.working import citing, heading, unrecorded
from calc.mechanics.column import Steel
from calc.sections import Plate, PlateKind, Section

STRESS_IN_PLATES = Text("Stress at which the widths are taken", "Tegangan untuk menghitung lebar efektif")
_FORM_FACTOR = Text("Reduction for slender elements", "Reduksi akibat elemen langsing")


@formula("Qa", Text("Reduction for stiffened elements", "Faktor reduksi elemen diperkaku"))
def stiffened_factor(Ae: Area, Ag: Area) -> Ratio:
    return Ae / Ag


@formula("Q", Text("Net reduction factor", "Faktor reduksi neto"))
def net_factor(Qs: Ratio, Qa: Ratio) -> Ratio:
    return Qs * Qa


class FormFactorRules(ABC):
    """One code's limits and widths. The order of the steps is the same in all of them."""

    limits_clause: str
    unstiffened_clause: str
    stiffened_clause: str
    factor_clause: str

    def width(self, plate: Plate) -> float:
        return plate.b

    @abstractmethod
    def outstand(self, plate: Plate, steel: Steel) -> tuple[Outstand, tuple[float, ...]] | None:
        """The rule of an unstiffened plate and its steel arguments; None for a stiffened one."""

    @abstractmethod
    def stiffened_limit(self, plate: Plate, steel: Steel) -> float: ...

    @abstractmethod
    def effective_width(self, plate: Plate, ratio: float, f: float, steel: Steel) -> float: ...

    @abstractmethod
    def round_wall_factor(self, ratio: float, steel: Steel) -> float: ...

    def has_slender_outstand(self, section: Section, steel: Steel) -> bool:
        """Not the same as Qs < 1, which stays at 1 for a little way past the limit."""
        with unrecorded():
            outstands = [(self.width(plate) / plate.t, self.outstand(plate, steel)) for plate in section.plates]
            return any(ratio > rule[0].slender_limit(*rule[1]) for ratio, rule in outstands if rule)

    def form_factor(self, section: Section, steel: Steel, stress: Callable[[float], float]) -> float:
        """Q. `stress` gives f for the effective widths from Qs, and is called only if a width needs it."""
        Qs, slender = 1.0, []
        for plate in section.plates:
            plate_heading(plate, self.limits_clause)
            ratio = plate_ratio(plate, self.width(plate))
            if plate.kind is PlateKind.PIPE_WALL:
                return self.round_wall_factor(ratio, steel)
            if outstand := self.outstand(plate, steel):
                rule, arguments = outstand
                if is_slender(ratio, rule.slender_limit(*arguments)):
                    citing(self.unstiffened_clause)
                    Qs = min(Qs, rule.factor(ratio, *arguments))
            elif is_slender(ratio, self.stiffened_limit(plate, steel)):
                slender.append((plate, ratio))
        if Qs == 1 and not slender:
            return 1.0

        losses = []
        if slender:
            heading(STRESS_IN_PLATES, self.stiffened_clause)
            f = stress(Qs)
            for plate, ratio in slender:
                plate_heading(plate, self.stiffened_clause)
                width, be = self.width(plate), self.effective_width(plate, ratio, f, steel)
                if be < width:
                    losses.append(lost_area(plate.copies, width, be, plate.t))
        heading(_FORM_FACTOR, self.factor_clause)
        return net_factor(Qs, stiffened_factor(effective_area(section.A, losses), section.A) if losses else 1.0)
