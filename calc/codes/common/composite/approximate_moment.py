"""The flexural strength of LRFD 1993 and SNI 2002: composite under a high axial force, the steel's own under none."""

from typing import NamedTuple

from calc.codes.common.bending import BendingAxis
from calc.codes.common.composite.column import FC, FLEXURE_ABOUT, NOMINAL_MOMENT, Areas, Column
from calc.codes.common.composite.plastic_moment import fully_plastic
from calc.core.dimensions import Area, Force, Modulus, Moment, Ratio, Size, Stress
from calc.core.formula import condition, formula
from calc.core.text import Text
from calc.core.working import citing, heading, unrecorded
from calc.sections import IShape

# The factor of a plastic composite section. It is kept down to zero load, where the steel alone could take 0.90.
PHI_B = 0.85
_CONCRETE_FACTOR = 0.85

COMPOSITE_MOMENT = Text("Approximate plastic moment", "Momen plastis pendekatan")


@formula("Mp", Text("Plastic moment of the steel alone", "Momen plastis profil baja saja"))
def steel_moment(Z: Modulus, Fy: Stress) -> Moment:
    return Z * Fy


@formula("Aw", Text("Area of the web", "Luas badan"))
def web_area(d: Size, tw: Size) -> Area:
    return d * tw


@formula("Mnc", COMPOSITE_MOMENT, fc=FC)
def encased_moment(
    Mp: Moment, h2: Size, cr: Size, Asr: Area, Fyr: Stress, Aw: Area, Fy: Stress, fc: Stress, h1: Size
) -> Moment:
    return Mp + (h2 - 2 * cr) * Asr * Fyr / 3 + (h2 / 2 - Aw * Fy / (1.7 * fc * h1)) * Aw * Fy


@formula("Mnc", COMPOSITE_MOMENT)
def filled_moment(Mp: Moment, h2: Size, cr: Size, Asr: Area, Fyr: Stress) -> Moment:
    return Mp + (h2 - 2 * cr) * Asr * Fyr / 3


@formula("Mnc", Text("No more than the plastic moment itself", "Tidak melebihi momen plastis yang sebenarnya"))
def at_most_plastic(Mnc: Moment, Mpc: Moment) -> Moment:
    return min(Mnc, Mpc)


@condition(
    Text("Axial force", "Gaya aksial"),
    Text("the composite moment applies", "momen komposit berlaku"),
    Text("the moment is interpolated", "momen diinterpolasi"),
    Pc="phi_c Pn",
)
def acts_compositely(P: Force, Pc: Force) -> bool:
    return P / Pc >= 0.3


@formula("Mn", NOMINAL_MOMENT, Pc="phi_c Pn")
def interpolated_moment(Mp: Moment, Mnc: Moment, P: Force, Pc: Force) -> Moment:
    return Mp + (Mnc - Mp) * (P / (0.3 * Pc))


@formula("phi_b Mn", Text("Design moment", "Momen desain"))
def design_moment(phi_b: Ratio, Mn: Moment) -> Moment:
    return phi_b * Mn


class Bending(NamedTuple):
    column: Column
    areas: Areas
    axial_capacity: float
    moment_clause: str
    transition_clause: str

    def _moments(self, axis: BendingAxis) -> tuple[float, float]:
        section, (Fy, _, fc, _, Fyr, _) = self.column.section, self.column.materials
        shape, (width, depth) = section.steel.shape, section.concrete_size
        h1, h2, Z = (width, depth, section.steel.Zx) if axis == "x" else (depth, width, section.steel.Zy)
        Mp, bars = steel_moment(Z, Fy), (h2, section.bars.cover, self.areas.Asr, Fyr)
        if isinstance(shape, IShape):
            return Mp, encased_moment(Mp, *bars, web_area(shape.d, shape.tw), Fy, fc, h1)
        return Mp, filled_moment(Mp, *bars) if section.bars.number else Mp

    def unrecorded_composite_moment(self, axis: BendingAxis) -> float:
        with unrecorded():
            return self._moments(axis)[1]

    def available(self, axis: BendingAxis, P: float) -> float:
        heading(FLEXURE_ABOUT.fill(axis=axis), self.moment_clause)
        Mp, Mn = self._moments(axis)
        citing(self.transition_clause)
        if Mn > Mp:
            # The approximation counts the web twice, and overshoots for a shape that nearly fills its concrete.
            Mn = at_most_plastic(Mn, fully_plastic(self.column, axis, _CONCRETE_FACTOR, "Mpc"))
        if Mn != Mp and not acts_compositely(P, self.axial_capacity):
            Mn = interpolated_moment(Mp, Mn, P, self.axial_capacity)
        return design_moment(PHI_B, Mn)
