"""Linear buckling of plane frames and trusses by finite elements. It shares no code with the package.

A static solution gives each element's axial force; the lowest λ of (K + λ Kg) v = 0 is the load factor.
"""

from itertools import pairwise

import numpy as np

_FREEDOMS = {"x": 0, "y": 1, "r": 2}
_ALONG, _ACROSS, _BENDING = (np.ix_(each, each) for each in ([0, 3], [1, 4], [1, 2, 4, 5]))
_SPRING = np.array([[1.0, -1.0], [-1.0, 1.0]])
_CUBIC = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
_CUBIC_GEOMETRIC = np.array([[36, 3, -36, 3], [3, 4, -3, -1], [-36, -3, 36, -3], [3, -1, -3, 4]]) / 30


def _element(start, end, EA, EI):
    """In global axes: stiffness, geometric stiffness under unit tension, and the row that gives the tension."""
    span = np.subtract(end, start)
    length = np.hypot(*span)
    c, s = span / length
    turn = np.kron(np.eye(2), [[c, s, 0], [-s, c, 0], [0, 0, 1]])
    elastic, geometric = np.zeros((2, 6, 6))
    elastic[_ALONG] = EA / length * _SPRING
    if EI:
        scale = np.outer([1, length, 1, length], [1, length, 1, length])
        elastic[_BENDING] = EI / length**3 * _CUBIC * scale
        geometric[_BENDING] = _CUBIC_GEOMETRIC * scale / length
    else:
        geometric[_ACROSS] = _SPRING / length
    return turn.T @ elastic @ turn, turn.T @ geometric @ turn, elastic[3] @ turn


class Structure:
    """Nodes are named by their (x, y), so members that end at one point are joined there."""

    def __init__(self):
        self._nodes, self._elements, self._held, self._loads = {}, [], set(), []

    def _freedoms(self, point):
        node = self._nodes.setdefault(tuple(np.round(point, 7)), len(self._nodes))
        return [3 * node, 3 * node + 1, 3 * node + 2]

    def _add(self, start, end, EA, EI):
        self._elements.append((self._freedoms(start) + self._freedoms(end), *_element(start, end, EA, EI)))

    def bar(self, start, end, EA):
        """Pin-ended: it carries axial force alone, and does not buckle between its ends."""
        self._add(start, end, EA, 0)

    def beam(self, start, end, EA, EI, parts=1):
        """Rigidly joined. `EI` may be a function of the fraction of the way from `start` to `end`."""
        for index, (one, other) in enumerate(pairwise(np.linspace(start, end, parts + 1))):
            self._add(one, other, EA, EI((index + 0.5) / parts) if callable(EI) else EI)

    def hold(self, point, directions):
        """Any of "x", "y" and "r" for rotation."""
        self._held |= {self._freedoms(point)[_FREEDOMS[direction]] for direction in directions}

    def load(self, point, x=0.0, y=0.0):
        self._loads.append((self._freedoms(point)[:2], (x, y)))

    def buckling_factor(self):
        size = 3 * len(self._nodes)
        elastic, softening = np.zeros((2, size, size))
        forces, displacements = np.zeros((2, size))
        for freedoms, components in self._loads:
            forces[freedoms] += components
        for freedoms, stiffness, _, _ in self._elements:
            elastic[np.ix_(freedoms, freedoms)] += stiffness
        # A node that only bars meet has no rotation.
        free = [index for index in range(size) if index not in self._held and (index % 3 < 2 or elastic[index, index])]
        kept = np.ix_(free, free)
        inverse_root = np.linalg.inv(np.linalg.cholesky(elastic[kept]))
        displacements[free] = inverse_root.T @ (inverse_root @ forces[free])
        for freedoms, _, geometric, tension in self._elements:
            softening[np.ix_(freedoms, freedoms)] -= tension @ displacements[freedoms] * geometric
        return 1 / np.linalg.eigvalsh(inverse_root @ softening[kept] @ inverse_root.T)[-1]
