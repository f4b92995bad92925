"""The theories against closed forms, and against numerical solutions that share no code with them."""

from math import pi, sqrt

import numpy as np
import pytest

from calc.calculators.inputs.member import SECTION
from calc.core.reader import Reader
from calc.mechanics.bending_axis import BendingAxis
from calc.mechanics.ideal_ends import IDEAL_ENDS
from calc.mechanics.inelastic_moduli import Material, tangent_modulus
from calc.mechanics.secant import EccentricColumn, exact_secant, webb_first, webb_second
from tests.oracles.buckled_shape import lowest_mode


def axis_of(name, axis="weakest"):
    return BendingAxis(SECTION.read(name, Reader()).value, axis)


@pytest.mark.independent
@pytest.mark.parametrize("key", IDEAL_ENDS)
def test_length_factors_and_buckled_shapes_match_finite_elements(key):
    K, mode = lowest_mode(*key.split("-"))
    drawn = np.array([IDEAL_ENDS[key].mode(s) for s in np.linspace(0, 1, len(mode))])
    assert IDEAL_ENDS[key].theoretical == pytest.approx(K, rel=1e-4)
    assert drawn / drawn.max() == pytest.approx(mode / mode[abs(mode).argmax()], abs=1e-4)


@pytest.mark.independent
@pytest.mark.parametrize("tau", [1e-6, 0.01, 0.3, 0.9, 1])
@pytest.mark.parametrize("axis", ["x", "y"])
def test_reduced_modulus_of_a_rectangle(tau, axis):
    bar = axis_of("bar(d=80 mm, b=30 mm)", axis)
    I1, I2 = bar.split_inertia(tau)
    assert (tau * I1 + I2) / bar.I == pytest.approx(4 * tau / (1 + sqrt(tau)) ** 2)


@pytest.mark.independent
@pytest.mark.parametrize("tau", [0.05, 0.5])
def test_reduced_modulus_of_an_angle_matches_a_grid_of_fibres(tau):
    x, y = (each.ravel() for each in np.meshgrid(np.arange(0.125, 60, 0.25), np.arange(0.125, 100, 0.25)))
    points = np.array([x, y])[:, (x < 10) | (y < 10)]
    points -= points.mean(axis=1, keepdims=True)
    depth = np.linalg.eigh(np.cov(points))[1][:, 0] @ points
    levels = np.linspace(-25, 25, 101)
    # The balanced neutral axis is the one that stores the least energy.
    least = min(np.where(v > 0, tau * v**2, v**2).sum() for level in levels for v in (depth - level, level - depth))
    angle = axis_of("angle(d=100 mm, b=60 mm, t=10 mm)")
    I1, I2 = angle.split_inertia(tau)
    assert (tau * I1 + I2) / angle.I == pytest.approx(least / (depth**2).sum(), rel=1e-3)
    assert angle.farthest_fibre == pytest.approx(abs(depth).max(), abs=0.2)


@pytest.mark.parametrize("f", [151, 200, 239])
def test_the_drawn_law_has_the_tangent_modulus_as_its_slope(f):
    steel = Material(200_000, 240, 150)
    slope = 2e-4 / (steel.strain(f + 1e-4) - steel.strain(f - 1e-4))
    assert slope == pytest.approx(tangent_modulus(200_000, f, 240, 150), rel=1e-5)


@pytest.mark.independent
@pytest.mark.parametrize("share", [0.1, 0.5, 0.9])
def test_the_secant_formula_matches_finite_differences(share):
    A, I, c, e, E, L, n = 1000, 5e5, 35, 5, 200_000, 2000, 400
    Pe = pi**2 * E * I / L**2
    P = share * Pe
    curvature = (np.eye(n - 1, k=1) - 2 * np.eye(n - 1) + np.eye(n - 1, k=-1)) / (L / n) ** 2
    bow = np.linalg.solve(E * I * curvature + P * np.eye(n - 1), np.full(n - 1, -P * e))
    stress = P / A + P * (e + bow.max()) * c / I
    column = EccentricColumn(A, I, c, e, Pe)
    assert column.stress(P) == pytest.approx(stress, rel=1e-4)
    assert column.load_at(stress) == pytest.approx(P, rel=1e-4)


def test_webb_first_stays_close_and_webb_second_falls_short_near_eulers_load():
    for theta in np.linspace(0, 1.57, 30):
        assert webb_first(theta) == pytest.approx(exact_secant(theta), rel=0.011)
    assert webb_second(1.56) < 0.6 * exact_secant(1.56)
