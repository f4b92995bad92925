"""One set of forces on a member of a batch."""

from typing import NamedTuple

from calc.core.conditions import Changes
from calc.core.dimensions import FORCE, MOMENT
from calc.core.numbers import link_number
from calc.core.reader import Reader
from calc.mechanics.moment_diagram import MomentDiagram

FORCES = ("P", "T", "Mx", "Mx1", "Mx2", "My", "My1", "My2", "V", "Vy")
NO_MOMENT = MomentDiagram()

_UNITS = {"P": ("kN", 1e3), "T": ("kN", 1e3), "V": ("kN", 1e3), "M": ("kN·m", 1e6)}


class Demand(NamedTuple):
    """`P` is negative in tension."""

    P: float
    x: MomentDiagram = NO_MOMENT
    y: MomentDiagram = NO_MOMENT
    V: float = 0.0
    Vy: float = 0.0

    def by_name(self) -> dict[str, float]:
        """As the inputs of `beam-column`."""
        forces = {"T" if self.P < 0 else "P": abs(self.P)}
        for name, (start, end, _) in (("Mx", self.x), ("My", self.y)):
            if start != end:
                forces[name + "1"], forces[name + "2"] = start, end
            elif start:
                forces[name] = start
        return forces | {name: V for name, V in (("V", self.V), ("Vy", self.Vy)) if V}

    def as_inputs(self) -> dict[str, str]:
        return {name: _link(force, *_UNITS[name[0]]) for name, force in self.by_name().items()}

    def changed(self, changes: Changes) -> "Demand":
        forces: dict[str, float | None] = {**self.by_name()}
        for name in changes.keys() & set(FORCES):
            dimension = MOMENT if name[0] == "M" else FORCE
            forces[name] = Reader("link").quantity(changes[name], dimension).value if changes[name] else None
        other = demand_of([forces.get(name) for name in FORCES])
        assert other is not None
        return other


def _link(force: float, unit: str, size: float) -> str:
    return f"{link_number(float(f'{force / size:.13g}'))} {unit}"


def _diagram(uniform: float | None, start: float | None, end: float | None) -> MomentDiagram | None:
    if start is None and end is None:
        return MomentDiagram(uniform, uniform) if uniform else NO_MOMENT
    return MomentDiagram(start, end) if uniform is None and start is not None and end is not None else None


def demand_of(forces: list[float | None]) -> Demand | None:
    """From the values of `FORCES`. None for a set that the calculator itself must judge."""
    P, T, Mx, Mx1, Mx2, My, My1, My2, V, Vy = forces
    x, y = _diagram(Mx, Mx1, Mx2), _diagram(My, My1, My2)
    if x is None or y is None or (P and T) or (P is None and T is None):
        return None
    return Demand(P=(P or 0.0) - (T or 0.0), x=x, y=y, V=V or 0.0, Vy=Vy or 0.0)
