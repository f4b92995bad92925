"""How the greatest stress of an eccentric column grows with its load."""

from calc.core.dimensions import FORCE, STRESS
from calc.core.figures import Axis, Boundary, Curve, Mark, Plot
from calc.core.text import Text, verbatim
from calc.mechanics import secant

_POINTS = 40
_TITLE = Text("The stress grows faster than the load", "Tegangan naik lebih cepat daripada beban")
_FIRST_ORDER = Text("Without deflection", "Tanpa lendutan")
_LIMIT = Text("Stress limit", "Batas tegangan")


def load_stress_plot(column: secant.EccentricColumn, load: float | None, limit: float | None) -> Plot:
    """`load` is below Euler's."""
    marks = [Mark(Text("This column", "Kolom ini"), (load, column.stress(load)))] if load else []
    highest = max([limit or 0.0, *(mark.at[1] for mark in marks)]) or column.stress(0.6 * column.Pe)
    end = column.load_at(2 * highest) or 0.999 * column.Pe
    loads = [end * (1 - (1 - step / _POINTS) ** 2) for step in range(_POINTS + 1)]

    def curve(label: Text, amplification: secant.Secant, dashed: bool = True) -> Curve:
        return Curve(label, [(P, column.stress(P, amplification)) for P in loads], dashed)

    curves = [
        curve(Text("Exact", "Eksak"), secant.exact_secant, dashed=False),
        curve(verbatim("Webb 1"), secant.webb_first),
        curve(verbatim("Webb 2"), secant.webb_second),
        curve(_FIRST_ORDER, lambda _: 1.0),
    ]
    if limit:
        curves.append(Curve(_LIMIT, [(0, limit), (column.Pe if column.Pe < 1.5 * end else end, limit)]))
    axes = Axis(Text("Load", "Beban"), FORCE), Axis(secant.GREATEST_STRESS, STRESS)
    return Plot(_TITLE, *axes, curves, marks=marks, boundaries=[Boundary(secant.EULER_LOAD, column.Pe)])
