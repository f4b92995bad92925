"""The plane of stress that holds an eccentric load in equilibrium, fitted by NumPy."""

import numpy as np


def stresses_by_equilibrium(polygon, P, ex, ey):
    """At the vertices. The midpoints of a triangle's sides integrate a quadratic exactly."""
    corners = np.array(polygon)
    following = np.roll(corners, -1, axis=0)
    areas = (corners[:, 0] * following[:, 1] - corners[:, 1] * following[:, 0]) / 2
    points = np.vstack([corners / 2, following / 2, (corners + following) / 2])
    weights = np.tile(areas / 3, 3)
    basis = np.column_stack([np.ones(len(points)), points])
    at = weights @ points / weights.sum() + (ex, ey)
    plane = np.linalg.solve(basis.T @ (weights[:, None] * basis), P * np.array([1, *at]))
    return plane[0] + corners @ plane[1:]
