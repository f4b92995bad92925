"""The alignment chart, with the line from GA to GB."""

from math import inf

from calc.core.dimensions import Quantity
from calc.core.figures import Drawing, Label, Line, Mark
from calc.core.text import Text, verbatim
from calc.mechanics.alignment_chart import equal_restraint, exact_factor

_HALF_WIDTH, _TICK, _GAP = 0.62, 0.02, 0.045
_G_TICKS = {False: (0, 0.1, 0.2, 0.3, 0.5, 1, 2, 3, 10, inf), True: (0, 0.5, 1, 2, 3, 5, 10, 20, 50, inf)}
_K_TICKS = {False: (0.5, 0.55, 0.6, 0.65, 0.7, 0.75, 0.8, 0.85, 0.9, 1), True: (1, 1.2, 1.5, 2, 2.5, 3, 4, 6, inf)}
_TITLES = {
    False: Text("Alignment chart, braced frame", "Nomogram, portal tak bergoyang"),
    True: Text("Alignment chart, sway frame", "Nomogram, portal bergoyang"),
}
_NUMBER = verbatim("{value}")
_FOUND = verbatim("K = {K}")


def height_of_G(G: float, sway: bool) -> float:
    """From 0 to 1. Half height is where the line from 0 to infinity must cross the K scale."""
    middle = equal_restraint(exact_factor(0, inf, sway=sway), sway=sway)
    return 1 - middle / (G + middle)


def height_of_K(K: float, sway: bool) -> float:
    """Exact for a level line. As on the printed chart, a sloping line crosses very near it."""
    least, greatest = _K_TICKS[sway][0], _K_TICKS[sway][-1]
    if not least < K < greatest:
        return float(least < K)
    return height_of_G(equal_restraint(K, sway=sway), sway)


def alignment_chart(GA: float, GB: float, K: float, sway: bool) -> Drawing:
    G_ticks = [(G, height_of_G(G, sway)) for G in _G_TICKS[sway]]
    K_ticks = [(each, height_of_K(each, sway)) for each in _K_TICKS[sway]]
    lines, labels = [], []
    for name, x, ticks in (("GA", -_HALF_WIDTH, G_ticks), ("K", 0.0, K_ticks), ("GB", _HALF_WIDTH, G_ticks)):
        lines.append(Line([(x, 0), (x, 1)], "thin"))
        labels.append(Label(verbatim(name), (x, 1.08)))
        for value, y in ticks:
            lines.append(Line([(x - _TICK, y), (x + _TICK, y)], "thin"))
            text = _NUMBER.fill(value="∞" if value == inf else Quantity(value))
            labels.append(Label(text, (x - _GAP, y), "end") if x < 0 else Label(text, (x + _GAP, y), "start"))
    mark = Mark(_FOUND.fill(K=Quantity(K)), (0, height_of_K(K, sway)))
    # A sloping ruler can miss the root by a few pixels, so the line is led through it.
    path = [(-_HALF_WIDTH, height_of_G(GA, sway)), mark.at, (_HALF_WIDTH, height_of_G(GB, sway))]
    lines.append(Line(path, "highlight"))
    return Drawing(_TITLES[sway], lines=lines, marks=[mark], labels=labels)
