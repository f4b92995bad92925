"""A composite section cut into small squares. It shares no geometry and no integral with the package."""

import numpy as np

_CELLS = 800


class Fibres:
    """`steel`, `bars` and `concrete` mark the squares of each material on a grid that covers `width` by `depth`."""

    def __init__(self, width, depth):
        steps = (np.arange(_CELLS) + 0.5) / _CELLS - 0.5
        self.x, self.y = np.meshgrid(steps * width, steps * depth)
        self.width, self.depth, self.cell = width, depth, width * depth / _CELLS**2
        self.steel = self.bars = self.concrete = np.zeros_like(self.x, dtype=bool)

    def within(self, width, depth, radius=0.0):
        beyond_x, beyond_y = abs(self.x) - width / 2 + radius, abs(self.y) - depth / 2 + radius
        return np.hypot(np.maximum(beyond_x, 0), np.maximum(beyond_y, 0)) <= radius

    def with_bars(self, centres, diameter):
        for x, y in centres:
            self.bars = self.bars | (np.hypot(self.x - x, self.y - y) <= diameter / 2)
        self.concrete = self.concrete & ~self.bars
        return self

    def strips(self, axis):
        """The level of each strip parallel to `axis`, and its area of steel, bars and concrete."""
        along, levels = (1, self.y[:, 0]) if axis == "x" else (0, self.x[0])
        return levels, *(mask.sum(axis=along) * self.cell for mask in (self.steel, self.bars, self.concrete))


def encased(b, h, d, bf, tw, tf):
    fibres = Fibres(b, h)
    fibres.steel = fibres.within(bf, d) & (~fibres.within(bf, d - 2 * tf) | fibres.within(tw, d))
    fibres.concrete = ~fibres.steel
    return fibres


def filled(b, d, t, outer_radius=0.0):
    fibres = Fibres(b, d)
    fibres.concrete = fibres.within(b - 2 * t, d - 2 * t, max(outer_radius - t, 0))
    fibres.steel = fibres.within(b, d, outer_radius) & ~fibres.concrete
    return fibres


def _moment_at(levels, forces_for, P=0.0):
    """Tries the neutral axis at every strip, and interpolates to the axial force P."""
    forces = forces_for(levels[-20:20:-1, None])
    return np.interp(P, forces.sum(axis=1), forces @ levels)


def plastic_moment(fibres, axis, Fy, Fyr, concrete_stress, P=0.0):
    y, steel, bars, concrete = fibres.strips(axis)
    return _moment_at(
        y, lambda n: np.where(y > n, 1, -1) * (Fy * steel + Fyr * bars) + (y > n) * concrete_stress * concrete, P
    )


def elastic_moment(fibres, axis, Fy, top_stress, fc, *, tension_yields_inwards):
    y, steel, _, concrete = fibres.strips(axis)
    top, concrete_top = y[-1], y[concrete > 0][-1]

    def forces(n):
        reach = top - n if tension_yields_inwards else top + n
        in_steel = np.where(y > n, top_stress * (y - n) / (top - n), np.maximum(Fy * (y - n) / reach, -Fy))
        return in_steel * steel + 0.7 * fc * np.maximum(y - n, 0) / np.maximum(concrete_top - n, 1e-9) * concrete

    return _moment_at(y, forces)
