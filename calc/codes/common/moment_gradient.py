"""Cb, by which a moment that varies along the unbraced length raises the strength in lateral buckling."""

from math import inf
from typing import NamedTuple

from calc.core.dimensions import MOMENT, RATIO, Moment, Ratio
from calc.core.formula import formula
from calc.core.text import Text
from calc.core.working import givens, heading, remark, warn
from calc.mechanics.moment_diagram import MomentDiagram

GRADIENT = Text("Moment gradient factor", "Faktor gradien momen")
_QUARTER_POINTS = Text("Greatest moment, and those at the quarter points", "Momen terbesar dan momen di titik perempat")
_GREATEST = Text("The most that this code allows", "Nilai terbesar yang diizinkan")
_PEAK_INSIDE = Text(
    "The moment within the length is larger than at both ends, so Cb = 1.",
    "Momen di dalam bentang lebih besar daripada di kedua ujung, sehingga Cb = 1.",
)
_ENDS_ONLY = Text(
    "This code's Cb sees only the end moments. With a transverse load it can be too high: consider Cb = 1.",
    "Cb peraturan ini hanya memperhitungkan momen ujung. Dengan beban transversal nilainya dapat terlalu besar: "
    "pertimbangkan Cb = 1.",
)


@formula("Cb", GRADIENT)
def quarter_point_factor(M_max: Moment, M_A: Moment, M_B: Moment, M_C: Moment) -> Ratio:
    return 12.5 * M_max / (2.5 * M_max + 3 * M_A + 4 * M_B + 3 * M_C)


@formula(
    "M1 / M2",
    Text("End moments' ratio, positive in double curvature", "Rasio momen ujung, positif bila kurvatur ganda"),
)
def end_moment_ratio(Ma: Moment, Mb: Moment) -> Ratio:
    return -Ma / Mb


@formula("Cb", GRADIENT, end_ratio="M1 / M2")
def end_moment_factor(end_ratio: Ratio) -> Ratio:
    return 1.75 + 1.05 * end_ratio + 0.3 * end_ratio**2


def peaks_inside(diagram: MomentDiagram) -> bool:
    return diagram.peak > diagram.larger_end * (1 + 1e-9)


def _by_end_moments(diagram: MomentDiagram) -> float:
    if peaks_inside(diagram):
        remark(_PEAK_INSIDE)
        return 1.0
    if diagram.has_transverse_load:
        warn(_ENDS_ONLY)
    return end_moment_factor(end_moment_ratio(*diagram.ends) + 0.0)


def _by_quarter_points(diagram: MomentDiagram) -> float:
    moments = diagram.peak, *(abs(diagram.at(fraction)) for fraction in (0.25, 0.5, 0.75))
    names = ("M_max", "M_A", "M_B", "M_C")
    givens(_QUARTER_POINTS, *((name, moment, MOMENT) for name, moment in zip(names, moments, strict=True)))
    return quarter_point_factor(*moments)


class Gradient(NamedTuple):
    """A code's Cb: from the moments at the quarter points, unless it `sees_only_ends`."""

    clause: str
    greatest: float = inf
    sees_only_ends: bool = False

    def overlooks_transverse_load(self, diagram: MomentDiagram) -> bool:
        return self.sees_only_ends and diagram.has_transverse_load and not peaks_inside(diagram)

    def factor(self, diagram: MomentDiagram) -> float:
        heading(GRADIENT, self.clause)
        Cb = _by_end_moments(diagram) if self.sees_only_ends else _by_quarter_points(diagram)
        if Cb > self.greatest:
            givens(_GREATEST, ("Cb", self.greatest, RATIO))
        return min(Cb, self.greatest)
