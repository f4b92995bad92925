"""The buckled shape of a prismatic column with ideal ends."""

from math import pi, sqrt

import numpy as np

HELD = {"fixed": (0, 1), "pinned": (0,), "guided": (1,), "free": ()}


def lowest_mode(foot, head, n=20):
    """K and the sideways movements of a unit column, from cubic beam elements."""
    h, size = 1 / n, 2 * n + 2
    scale = np.outer([1, h, 1, h], [1, h, 1, h])
    bending = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]]) * scale / h**3
    geometric = np.array([[36, 3, -36, 3], [3, 4, -3, -1], [-36, -3, 36, -3], [3, -1, -3, 4]]) * scale / (30 * h)
    stiffness, softening = np.zeros((2, size, size))
    for first in range(0, 2 * n, 2):
        stiffness[first : first + 4, first : first + 4] += bending
        softening[first : first + 4, first : first + 4] += geometric
    free = sorted(set(range(size)) - set(HELD[foot]) - {2 * n + each for each in HELD[head]})
    values, vectors = np.linalg.eig(np.linalg.solve(stiffness[np.ix_(free, free)], softening[np.ix_(free, free)]))
    mode = np.zeros(size)
    mode[free] = vectors[:, values.real.argmax()].real
    return pi * sqrt(values.real.max()), mode[::2]
