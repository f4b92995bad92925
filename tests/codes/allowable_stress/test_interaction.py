"""Beam-columns under ASD 1989 and PPBBG 1987, with no capacity taken from the package."""

from math import pi, sqrt

import pytest

import calc
from calc.checks.beam_column.member import BeamColumn, check_beam_column
from calc.codes.aisc_asd1989.interaction import TRANSVERSE_CASES
from calc.codes.common.beam_column.actions import Actions, Plane
from calc.codes.common.bending import Span
from calc.codes.registry import CODES
from calc.core.text import Style
from calc.core.working import recording
from calc.mechanics.column import Lengths, Steel
from calc.mechanics.moment_diagram import MomentDiagram
from calc.sections import IShape, Pipe
from tests.oracles.allowable_stress import (
    ASD,
    KGF_CM2,
    PPBBG,
    SHAPES,
    SIDES,
    allowable_load,
    bending_stress_1989,
    bending_stress_ppbbg,
    plate_caps,
    stub_factor,
)

FY, BASIC, E = 240.0, 160.0, 2.1e6 * KGF_CM2
STEEL = Steel(FY, E, 77_200)
H300 = SHAPES["rolled I"]
both_sides = pytest.mark.parametrize("side", SIDES)


def check(code, s, fa, fbx=(), fby=(), *, L=6000, Lb=0, Lz=None, second_order=False, x=None, y=None):
    """The diagrams are given as stresses. `x` and `y` hold the rest of each plane."""
    planes = [
        Plane(axis, L, MomentDiagram(*(stress * S for stress in stresses)), **options or {})
        for axis, stresses, S, options in (("x", fbx, s.Sx, x), ("y", fby, s.Sy, y))
    ]
    Lx, Ly = ((plane.K or 1) * L for plane in planes)
    member = BeamColumn(s, STEEL, Lengths(Lx, Ly, Ly if Lz is None else Lz), Span(Lb), Lb == L)
    return check_beam_column(CODES[code], "asd", member, Actions(fa * s.A, *planes, second_order=second_order))


def allowable(code, s, Lx, Ly, Lz=None):
    return allowable_load(code, s, STEEL, Lengths(Lx, Ly, Ly if Lz is None else Lz)) / s.A


def euler(r, L=6000):
    return pi**2 * E * (r / L) ** 2


def omega(r, L=6000):
    relative = sqrt(0.7 * FY / euler(r, L))
    return max(1, 1.41 / (1.593 - relative)) if relative < 1 else 2.381 * relative**2


def warnings_of(*member, **options):
    with recording() as working:
        check(*member, **options)
    return " ".join(warning.en for warning in working.warnings)


@pytest.mark.independent
@pytest.mark.parametrize("curvature", [1, -1])
@pytest.mark.parametrize("name", SHAPES)
def test_every_shape_under_asd_1989(name, curvature):
    s, L = SHAPES[name], 3000
    Fa = allowable(ASD, s, L, L)
    fa, plain, amplified = 0.3 * Fa, 0, 0
    for axis, fb, r in (("x", 40, s.rx), ("y", 20, s.ry)):
        term = fb / bending_stress_1989(s, FY, axis, L, P=fa * s.A)
        plain += term
        amplified += term * (0.6 + 0.4 * curvature) / (1 - fa * 23 / 12 / euler(r, L))
    found = check(ASD, s, fa, (40 * curvature, 40), (20 * curvature, 20), L=L, Lb=L)
    assert found.ratio == pytest.approx(max(0.3 + amplified, fa / (0.6 * FY * stub_factor(s, FY)) + plain))


@pytest.mark.independent
@pytest.mark.parametrize("curvature", [1, -1])
@pytest.mark.parametrize("name", SHAPES)
def test_every_shape_under_ppbbg(name, curvature):
    s, L, (flange, web) = SHAPES[name], 3000, plate_caps(SHAPES[name])
    fa, beta = 0.3 * allowable(PPBBG, s, L, L), max(0.4, 0.6 + 0.4 * curvature)
    theta = max(1, 5 * BASIC / bending_stress_ppbbg(s, FY, "x", L) / (8 - 3 * curvature))
    Fby = bending_stress_ppbbg(s, FY, "y")
    x, y = (fb * beta / (1 - fa / euler(r, L)) for fb, r in ((40, s.rx), (20, s.ry)))
    equations = [0.3 + theta * x / BASIC + y / Fby, (fa + theta * 40) / BASIC + 20 / Fby]
    x, y = max(x, 40), max(y, 20)
    equations += [(fa + x + y) / flange] * (flange < BASIC) + [fa / web + x / BASIC + y / Fby] * (web < BASIC)
    found = check(PPBBG, s, fa, (40 * curvature, 40), (20 * curvature, 20), L=L, Lb=L)
    assert found.ratio == pytest.approx(max(equations))


@pytest.mark.independent
@pytest.mark.parametrize("shape", [Pipe(600, 4), IShape(600, 400, 8, 10), IShape(300, 2 * 10 * 16.3, 10, 10)])
def test_h1_2_is_reduced_by_q(shape):
    s = shape.section()
    expected = 40 / (0.6 * FY * stub_factor(s, FY)) + 50 / bending_stress_1989(s, FY, "x", P=40 * s.A)
    assert stub_factor(s, FY) < 1
    assert check(ASD, s, 40, (-50, 50), L=4000).ratio == pytest.approx(expected)


@pytest.mark.independent
@both_sides
def test_h1_3_holds_up_to_15_percent(side):
    fa = 0.15 * side * allowable(ASD, H300, 6000, 6000)
    B = 1 if side < 1 else 1 / (1 - fa * 23 / 12 / euler(H300.rx))
    assert check(ASD, H300, fa, (90, 90)).ratio == pytest.approx(0.15 * side + B * 90 / (0.66 * FY))


@pytest.mark.independent
@pytest.mark.parametrize(
    ("case", "psi"),
    list(zip(TRANSVERSE_CASES, (0, -0.4, -0.4, -0.2, -0.3, -0.2), strict=True)),
)
def test_the_cases_of_transverse_load(case, psi):
    share = 50 * 23 / 12 / euler(H300.rx)
    expected = 50 / allowable(ASD, H300, 6000, 6000) + (1 + psi * share) / (1 - share) * 60 / (0.66 * FY)
    assert check(ASD, H300, 50, (0, 0, 60), x={"psi": TRANSVERSE_CASES[case]}).ratio == pytest.approx(expected)


@pytest.mark.independent
@pytest.mark.parametrize(("given", "Cm"), [(None, 0.85), (0.4, 0.85), (0.86, 0.86)])
def test_a_braced_member_s_cm_does_not_lower_that_of_sway(given, Cm):
    sway, Fe = {"K": 2.0, "sway": True, "Cm": given}, euler(H300.rx, 12_000)
    by_asd = 40 / allowable(ASD, H300, 12_000, 6000) + Cm / (1 - 40 * 23 / 12 / Fe) * 60 / (0.66 * FY)
    by_ppbbg = (omega(H300.rx, 12_000) * 40 + Cm / (1 - 40 / Fe) * 60) / BASIC
    found = [check(code, H300, 40, (60, 60), x=sway).ratio for code in (ASD, PPBBG)]
    assert found == pytest.approx([by_asd, by_ppbbg])


@pytest.mark.independent
def test_second_order_moments_are_not_amplified():
    sway = {"K": 1.0, "sway": True}
    found = [check(code, H300, 50, (), (60, 60), second_order=True, y=sway).ratio for code in (ASD, PPBBG)]
    by_asd = 50 / allowable(ASD, H300, 6000, 6000) + 60 / (0.75 * FY)
    assert found == pytest.approx([by_asd, (omega(H300.ry) * 50 + 60) / BASIC])


@pytest.mark.parametrize("second_order", [False, True])
@pytest.mark.parametrize("code", [ASD, PPBBG])
def test_a_column_that_sways_needs_its_k(code, second_order):
    with pytest.raises(calc.InputError, match=r"^Kx: .*sways about x"):
        check(code, H300, 50, (60, 60), second_order=second_order, x={"sway": True})


@pytest.mark.independent
def test_the_n_of_ppbbi_1984():
    member = {"code": PPBBG, "section": "WF 300x300x10x15", "Fy": FY, "L": 6000, "frame": "braced", "ppbbi_1984": "yes"}
    found = calc.run("beam-column", **member, P=50 * H300.A, My=40 * H300.Sy).results["ratio"]
    assert found == pytest.approx((omega(H300.ry) * 50 + 40 / (1 - 75 / euler(H300.ry))) / BASIC)


@pytest.mark.independent
@both_sides
@pytest.mark.parametrize(("code", "share"), [(ASD, 12 / 23), (PPBBG, 1)])
def test_instability_begins_at_the_euler_stress(code, share, side):
    unmet = check(code, H300, share * euler(H300.ry) * side, (), (1, 1)).unmet
    assert ["buckling load about y" in cause.render(Style()) for cause in unmet] == [True] * (side > 1)


@pytest.mark.independent
def test_tension_adds_to_the_bending_stresses():
    found = [check(code, H300, -50, (-40, 40), (20, 0)).ratio for code in (ASD, PPBBG)]
    assert found == pytest.approx([(50 / 0.6 + 40 / 0.66 + 20 / 0.75) / FY, 110 / BASIC])


@pytest.mark.independent
def test_with_no_length_nothing_is_amplified():
    found = [check(code, H300, 50, (40, 40), (20, 20), L=0).ratio for code in (ASD, PPBBG)]
    assert found == pytest.approx([(50 / 0.6 + 40 / 0.66 + 20 / 0.75) / FY, 110 / BASIC])


@pytest.mark.independent
@pytest.mark.parametrize(("fa", "fb"), [(30, 40), (30, 0), (-5, 40)])
def test_ppbbg_counts_the_load_that_leans_on_a_column_even_in_tension(fa, fb):
    Fe, factor, N = euler(H300.rx, 12_000), omega(H300.rx, 12_000), max(fa, 0)
    leaning = (90 - N) * (factor - 1) * (1 - FY / (factor * Fe))
    found = check(PPBBG, H300, fa, (fb, fb), x={"K": 2.0, "sway": True, "stabilised": 90 * H300.A})
    assert found.ratio == pytest.approx((factor * N + (leaning + 0.85 * fb) / (1 - 90 / Fe)) / BASIC)


@pytest.mark.independent
def test_ppbbg_in_sway_about_y_alone():
    expected = omega(H300.ry, 7200) * 30 + 0.85 * 40 / (1 - 30 / euler(H300.ry, 7200))
    assert check(PPBBG, H300, 30, (), (40, 40), y={"K": 1.2, "sway": True}).ratio == pytest.approx(expected / BASIC)


@pytest.mark.independent
def test_ppbbg_takes_the_moment_as_uniform_between_other_braces():
    theta = BASIC / bending_stress_ppbbg(H300, FY, "x", 5000)
    assert check(PPBBG, H300, 10, (-80, 80), Lb=5000).ratio == pytest.approx((10 + theta * 80) / BASIC)


def test_ppbbg_refuses_a_stabilised_load_below_the_column_s_own():
    with pytest.raises(calc.InputError, match=r"^P_stabilised: .*less than P"):
        check(PPBBG, H300, 30, (40, 40), x={"K": 2.0, "sway": True, "stabilised": 29.9 * H300.A})


@pytest.mark.independent
def test_ppbbg_in_sway_combines_twisting_with_bending():
    # The length at which the elastic stress in twisting is 3% below that about y.
    Lz = pi * sqrt(E * H300.Cw / (0.97 * euler(H300.ry) * (H300.Ix + H300.Iy) - STEEL.G * H300.J))
    Fa = allowable(PPBBG, H300, 6000, 6000, Lz)
    assert 1 < BASIC / Fa / omega(H300.ry) < 1.02
    found = check(PPBBG, H300, 50, (40, 40), Lz=Lz, x={"K": 1.0, "sway": True})
    assert found.ratio == pytest.approx(50 / Fa + 0.85 * 40 / (1 - 50 / euler(H300.rx)) / BASIC)


@pytest.mark.independent
@pytest.mark.parametrize(
    ("diagram", "sway", "equivalent", "greatest"),
    [
        ((0, 0, 40), False, 40, 40),
        ((-20, 20, -10), False, 18, 30),
        ((-40, -40, -50), False, 50, 50),
        ((40, 40, -39.6), False, 40, 40),
        ((40, 40, -40.4), False, 40.4, 40.4),
        ((0, 20, -19.8), False, 12, 29.8 * (1 - 20 / (4 * 29.8)) ** 2),
        ((20, 20, -40), True, 34, 40),
        ((20, 20, 40), True, 37, 40),
    ],
)
def test_ppbbg_with_a_transverse_load(diagram, sway, equivalent, greatest):
    for fa in (5, 60):
        B = 1 / (1 - fa / euler(H300.rx))
        expected = max(omega(H300.ry) * fa + B * equivalent, fa + greatest) / BASIC
        assert check(PPBBG, H300, fa, diagram, x={"K": 1.0, "sway": sway}).ratio == pytest.approx(expected)


@both_sides
def test_ppbbg_warns_of_an_equivalent_moment_below_that_at_mid_length(side):
    assert ("mid-length" in warnings_of(PPBBG, H300, 50, (0, 20, -12 * side))) == (side > 1)


@pytest.mark.independent
@pytest.mark.parametrize(("K", "beta"), [(None, 0.4), (1.0, 0.4), (0.99, 0.6)])
def test_the_floor_on_beta(K, beta):
    L = 9000 * (K or 1)
    expected = (omega(H300.ry, L) * 40 + beta * 30 / (1 - 40 / euler(H300.ry, L))) / BASIC
    assert check(PPBBG, H300, 40, (), (-30, 30), L=9000, y={"K": K}).ratio == pytest.approx(expected)


@pytest.mark.parametrize(
    ("share", "together", "warns"), [(0.8, 0.995, False), (0.8, 1.005, True), (1.005, 1.1, False), (0.995, 1.1, True)]
)
def test_ppbbg_warns_when_only_separate_axes_pass_the_member(share, together, warns):
    fa = share * BASIC / omega(H300.ry)
    fb = (together - share) * BASIC * (1 - fa / euler(H300.rx))
    assert ("separately" in warnings_of(PPBBG, H300, fa, (fb, fb))) == warns


@both_sides
def test_that_warning_is_not_for_a_member_that_fails(side):
    fb = (side * BASIC - omega(H300.rx) * 60) * (1 - 60 / euler(H300.rx))
    assert ("separately" in warnings_of(PPBBG, H300, 60, (fb, fb))) == (side < 1)


@pytest.mark.independent
def test_a_thin_web_shares_its_limit_with_bending():
    s = SHAPES["deep I"]
    assert check(PPBBG, s, 100, (-40, 40), L=2000).ratio == pytest.approx(100 / plate_caps(s)[1] + 40 / BASIC)


@pytest.mark.independent
@pytest.mark.parametrize("fa", [-30, 30])
def test_a_thin_flange_takes_the_whole_stress_but_no_tension(fa):
    s = SHAPES["thin flanges"]
    found = check(PPBBG, s, fa, (-70, 70), L=2000, Lb=2000)
    assert found.ratio == pytest.approx((max(fa, 0) + 70) / plate_caps(s)[0])
