"""K against finite-element frames. Eight cubic elements to a column leave an error of up to 0.03%."""

import random
from itertools import combinations_with_replacement
from math import inf, nan, pi, sqrt

import pytest

import calc
from calc.core.errors import InputError
from calc.mechanics.alignment_chart import approximate_factor, exact_factor
from tests.oracles.finite_elements import Structure

MESH_ERROR = 3e-4
RIGID = 1e8
PAIRS = list(combinations_with_replacement((0.1, 1, 3, 10, 50), 2))


def closed_frame_factor(GA, GB, sway):
    """Two columns and two beams of unit length: a frame that meets every assumption of the chart."""
    frame = Structure()
    for x in (0, 1):
        frame.beam((x, 0), (x, 1), RIGID, 1, parts=8)
        frame.hold((x, 0), "xy")
        frame.load((x, 1), y=-1)
    frame.beam((0, 1), (1, 1), RIGID, 1 / GA)
    frame.beam((0, 0), (1, 0), RIGID, 1 / GB)
    frame.hold((0, 1), "" if sway else "x")
    return pi / sqrt(frame.buckling_factor())


@pytest.mark.independent
@pytest.mark.parametrize("sway", [False, True])
@pytest.mark.parametrize(("GA", "GB"), PAIRS)
def test_frames(GA, GB, sway):
    assert exact_factor(GA, GB, sway=sway) == pytest.approx(closed_frame_factor(GA, GB, sway), rel=MESH_ERROR)


@pytest.mark.independent
@pytest.mark.parametrize("frame", ["braced", "sway"])
@pytest.mark.parametrize(("far_end", "held"), [("pinned", "y"), ("fixed", "yr")])
def test_far_ends_of_beams(frame, far_end, held):
    model = Structure()
    model.beam((0, 0), (0, 4), RIGID, 2, parts=8)
    model.beam((0, 4), (6, 4), RIGID, 5)
    model.hold((0, 0), "xy")
    model.hold((6, 4), held + "x" * (frame == "braced"))
    model.load((0, 4), y=-1)
    members = {"columns_A": "2e8 mm4", "column_lengths_A": "4 m", "beams_A": "5e8 mm4", "beam_lengths_A": "6 m"}
    found = calc.run("effective-length", frame=frame, GB="inf", far_ends_A=far_end, **members)
    assert found.results["K"] == pytest.approx(pi / 4 * sqrt(2 / model.buckling_factor()), rel=MESH_ERROR)


@pytest.mark.independent
@pytest.mark.parametrize(
    ("GA", "GB", "sway", "K"),
    [(0, 0, False, 0.5), (0, inf, False, pi / 4.493409458), (inf, inf, False, 1), (0, 0, True, 1), (inf, 0, True, 2)],
)
def test_eulers_ideal_ends(GA, GB, sway, K):
    assert exact_factor(GA, GB, sway=sway) == pytest.approx(K, rel=1e-9)
    assert approximate_factor(GA, GB, sway=sway) == pytest.approx(K, rel=2e-3)


@pytest.mark.parametrize("function", [exact_factor, approximate_factor])
@pytest.mark.parametrize("ends", [(inf, inf), (nan, 1), (1, -1)])
def test_a_mechanism_and_impossible_restraints_are_refused(function, ends):
    with pytest.raises(InputError):
        function(*ends, sway=True)


@pytest.mark.parametrize("sway", [False, True])
def test_K_is_symmetric_grows_with_G_and_is_near_its_approximation(sway):
    chance = random.Random(1)
    for _ in range(300):
        GA, GB = 10 ** chance.uniform(-3, 3), chance.choice([0, inf, *(10 ** chance.uniform(-3, 3) for _ in range(4))])
        K = exact_factor(GA, GB, sway=sway)
        assert exact_factor(GB, GA, sway=sway) == pytest.approx(K)
        assert exact_factor(GA * 1.1, GB, sway=sway) > K
        assert approximate_factor(GA, GB, sway=sway) == pytest.approx(K, rel=0.025)
