"""Every code and shape of composite column, against a separate calculation and the printed examples."""

from math import pi, sqrt

import numpy as np
import pytest
from pytest import approx

import calc
from tests.oracles import composite as again
from tests.oracles import fibre_model as fibre
from tests.oracles.composite import CODES, KSI, MATERIALS, MEMBERS, OLDER, YEARS

# Curved walls are polygons in the package, and stepped in the fibre model.
POLYGON, GRID = 3e-4, 3e-3
ON_THE_GRID = 2e-4
KIP, KIP_FOOT = 4448.2216, 4448.2216 * 304.8


def run(code, shape, **more):
    return calc.run("composite", code=code, **MEMBERS[shape].inputs | MATERIALS | more)


def unconfirmed(found):
    return {step["clause"] for step in found.to_dict()["steps"] if not step.get("confirmed", True)}


@pytest.mark.independent
@pytest.mark.parametrize("shape", MEMBERS)
@pytest.mark.parametrize("code", CODES)
def test_compression(code, shape):
    for axis, other, L in (("x", "y", 9000), ("y", "x", 28_000)):
        found = run(code, shape, **{f"L{axis}": L, f"L{other}": 1000}).results
        Pn = again.nominal_strength(code, shape, axis, L)
        assert found["Pn"] == approx(Pn, rel=POLYGON)
        floor = found["capacity_steel"] if YEARS.get(code, 0) >= 2010 else 0
        assert found["capacity"] == approx(max((0.85 if code in OLDER else 0.75) * Pn, floor), rel=POLYGON)


@pytest.mark.independent
@pytest.mark.parametrize("shape", MEMBERS)
@pytest.mark.parametrize("code", CODES)
def test_flexure(code, shape):
    found = run(code, shape, L=3000, P=4e6).results
    for axis in "xy":
        if code in OLDER:
            expected = 0.85 * min(again.approximate_moment(shape, axis), again.plastic_moment(shape, axis, 0.85))
        else:
            expected = 0.9 * again.plastic_moment(shape, axis, 0.95 if shape == "Pipe" else 0.85)
        assert found[f"capacity_M{axis}"] == approx(expected, rel=GRID)


@pytest.mark.independent
@pytest.mark.parametrize(
    ("t", "method", "P", "M", "printed"),
    [
        (0.5, "lrfd", 1310, 552, (5360, 2910, 0.413)),
        (0.5, "asd", 1370, 248, (3570, 1930, 0.498)),
        (0.25, "lrfd", 1310, 552, (3300, 0.9 * 16_167 / 12, 0.799)),  # Its table's sum, twice rounded up to 1220.
        (0.25, "asd", 1370, 248, (2200, 808, 0.896)),
    ],
)
def test_the_thin_boxes_of_aisc_design_example_I_7(t, method, P, M, printed):
    box = {"section": f"box(d=30 in, b=30 in, t={t} in)", "Fy": "50 ksi", "fc": "7 ksi", "L": "30 ft"}
    loads = {"P": P * KIP, "Mx": M * KIP_FOOT, "analysis": "second-order", "method": method}
    found = calc.run("composite", code="aisc360-22", **box, **loads).results
    # The example rounds every step to three figures.
    assert (found["capacity"] / KIP, found["capacity_Mx"] / KIP_FOOT, found["ratio"]) == approx(printed, rel=0.01)


@pytest.mark.independent
@pytest.mark.parametrize(
    ("changes", "factor"),
    [({}, 0.85), ({"method": "asd"}, 1 / 1.76), ({"P": 1e5}, 0.9), ({"P": 1e5, "method": "asd"}, 1 / 1.67)],
)
def test_a_member_with_no_axial_force_has_lower_factors_in_2005(changes, factor):
    found = run("aisc360-05", "IShape", L=3000, **changes).results
    assert found["capacity_Mx"] == approx(factor * again.plastic_moment("IShape", "x", 0.85), rel=GRID)


@pytest.mark.independent
def test_the_steel_alone_keeps_its_factor_in_2005():
    found = run("aisc360-05", "IShape", L=3000, anchors="no").results
    assert found["capacity_My"] == approx(0.9 * again.steel_moment("IShape", "y"), rel=GRID)


@pytest.mark.independent
@pytest.mark.parametrize("code", OLDER)
def test_the_approximate_moment_stops_at_the_plastic_moment(code):
    column = {"section": "I(d=600 mm, bf=200 mm, tw=12 mm, tf=20 mm)", "b": 400, "h": 800, "Fy": 345, "fc": 30}
    found = calc.run("composite", code=code, **column, L=0, P=4e6).results
    Mp = fibre.plastic_moment(fibre.encased(400, 800, 600, 200, 12, 20), "x", 345, 0, 0.85 * 30)
    assert found["Mnc"] > 1.05 * Mp
    assert found["capacity_Mx"] == approx(0.85 * Mp, rel=ON_THE_GRID)


@pytest.mark.independent
@pytest.mark.parametrize(
    ("code", "section", "casing", "share"),
    [
        ("sni1729-2020", "I(d=400 mm, bf=400 mm, tw=40 mm, tf=60 mm)", 520, 0.7),
        ("sni1729-2015", "I(d=400 mm, bf=400 mm, tw=40 mm, tf=60 mm)", 520, 0.3),
        ("sni1729-2020", "box(d=400 mm, b=400 mm, t=20 mm)", None, 0.9),
        ("sni1729-2015", "box(d=400 mm, b=400 mm, t=20 mm)", None, 0.9),
    ],
)
def test_the_share_of_the_concretes_stiffness_has_a_ceiling(code, section, casing, share):
    Is = (120 * 400**3 + 280 * 40**3) / 12 if casing else (400**4 - 360**4) / 12
    found = calc.run("composite", code=code, section=section, b=casing, h=casing, Fy=250, fc=30, Ec=25_000, L=4000)
    assert found.results["EIeff"] == approx(2e5 * Is + share * 25_000 * ((casing or 400) ** 4 / 12 - Is))


BOX = {"section": "box(d=400 mm, b=400 mm, t=10 mm)", "Fy": 250, "fc": 30, "Ec": 25_000}
BOX_EI, BOX_PNO = 2e5 * (400**4 - 380**4) / 12 + 0.7425 * 25_000 * 380**4 / 12, 250 * 15_600 + 25.5 * 380**2


@pytest.mark.independent
@pytest.mark.parametrize("ratio", [2.24, 2.26])
def test_both_sides_of_the_column_curves_change(ratio):
    found = calc.run("composite", **BOX, L=pi * sqrt(BOX_EI * ratio / BOX_PNO)).results
    assert found["Pn"] == approx(BOX_PNO * (0.658**ratio if ratio < 2.25 else 0.877 / ratio), rel=1e-6)


@pytest.mark.independent
@pytest.mark.parametrize(
    ("Lx", "Ly", "mode"),
    [(0, 0, "yielding"), (5000, 0, "flexural-buckling-x"), (0, 5000, "flexural-buckling-y")],
)
def test_an_axis_that_is_fully_braced_does_not_buckle(Lx, Ly, mode):
    found = calc.run("composite", **BOX, Lx=Lx, Ly=Ly).results
    Pe = pi**2 * BOX_EI / 5000**2 if Lx or Ly else None
    assert (found["governing"], found.get("Pe")) == (mode, approx(Pe))
    assert found["Pn"] == approx(BOX_PNO * 0.658 ** (BOX_PNO / Pe) if Pe else BOX_PNO)


@pytest.mark.independent
@pytest.mark.parametrize("share", [0.995, 1.005])
def test_instability_begins_at_the_euler_load_of_the_effective_stiffness(share):
    found = calc.run("composite", **BOX, L=20_000, P=share * pi**2 * BOX_EI / 20_000**2, Mx=1e6, frame="braced")
    assert (found.results["governing"] == "instability") == (share > 1)


@pytest.mark.independent
def test_a_thick_box_keeps_the_strength_of_its_bare_steel():
    A, Fe = 200**2 - 150**2, pi**2 * 2e5 * (200**2 + 150**2) / 12 / 3000**2
    found = calc.run("composite", section="box(d=200 mm, b=200 mm, t=25 mm)", Fy=345, fc=21, L=3000).results
    assert 0.75 * found["Pn"] < found["capacity"] == approx(0.9 * 0.658 ** (345 / Fe) * 345 * A)


@pytest.mark.independent
def test_the_approximate_moment_of_a_box_with_bars():
    Mp = 250 * (400 * 500**2 - 370 * 470**2) / 4
    assert run("sni1729-2002", "Box", L=0).results["Mnc"] == approx(Mp + (470 - 140) * again.ASR * 370 / 3)


@pytest.mark.independent
def test_the_concrete_behind_a_slender_flange():
    y, steel, _, concrete = fibre.filled(800, 800, 7).strips("x")
    n, Fcr = y[400:-20, None], 9 * 2e5 / (786 / 7) ** 2
    forces = steel * (y - n) * np.where(y > n, Fcr / (400 - n), 345 / (400 + n))
    forces += concrete * 0.7 * 60 * np.maximum(y - n, 0) / (393 - n)
    expected = np.interp(0, -forces.sum(axis=1), forces @ y)
    found = calc.run("composite", section="box(d=800 mm, b=800 mm, t=7 mm)", Fy=345, fc=60, L=0).results
    assert found["capacity_Mx"] == approx(0.9 * expected, rel=ON_THE_GRID)


@pytest.mark.independent
def test_every_pipe_that_2005_permits_is_plastic_in_flexure():
    found = calc.run("composite", code="aisc360-05", section="pipe(D=800 mm, t=10 mm)", Fy=345, fc=30, L=0, P=1e6)
    expected = fibre.plastic_moment(fibre.filled(800, 800, 10, 400), "x", 345, 0, 0.95 * 30)
    assert found.results["capacity_Mx"] == approx(0.9 * expected, rel=GRID)


@pytest.mark.independent
def test_the_squash_load_in_the_middle_of_the_noncompact_range():
    side, Ac = 10 * 2.63 * sqrt(2e5 / 250) + 20, (10 * 2.63) ** 2 * 2e5 / 250
    found = calc.run("composite", section=f"box(d={side} mm, b={side} mm, t=10 mm)", Fy=250, fc=30, L=0).results
    assert found["Pno"] == approx(250 * (side**2 - Ac) + (0.85 - 0.15 / 4) * 30 * Ac)


@pytest.mark.independent
def test_a_slender_pipe():
    Fcr = 0.72 * 345 / (800 / 5 * 345 / 2e5) ** 0.2
    found = calc.run("composite", section="pipe(D=800 mm, t=5 mm)", Fy=345, fc=30, L=0).results
    assert found["Pno"] == approx(Fcr * pi * 795 * 5 + 0.7 * 30 * pi * 395**2, rel=POLYGON)


@pytest.mark.independent
@pytest.mark.parametrize(("b", "wall"), [(800, "flange"), (8800 / 13, "web")])
def test_the_wall_that_is_further_through_its_noncompact_range_governs(b, wall):
    s, model = sqrt(2e5 / 345), fibre.filled(b, 1100, 11)
    through = {"flange": ((b - 22) / 11 / s - 2.26) / 0.74, "web": (98 / s - 3) / 2.7}
    assert 0 < min(through.values()) < through[wall]
    Mp = fibre.plastic_moment(model, "x", 345, 0, 25.5)
    My = fibre.elastic_moment(model, "x", 345, 345, 30, tension_yields_inwards=True)
    found = calc.run("composite", section=f"box(d=1100 mm, b={b} mm, t=11 mm)", Fy=345, fc=30, L=0).results
    assert found["capacity_Mx"] == approx(0.9 * (Mp - (Mp - My) * through[wall]), rel=GRID)


@pytest.mark.parametrize("side", [0.99, 1.01])
def test_bars_that_the_equation_stresses_beyond_yield_are_warned_of(side):
    found = run("sni1729-2020", "Box", L=0, Ec=15_000, Fyr=0.85 * 30 * 2e5 / 15_000 * side)
    assert any("above their yield stress" in warning for warning in found.warnings) == (side < 1)


@pytest.mark.independent
def test_the_axial_ratio_governs_a_small_moment_below_a_fifth_of_the_strength():
    found = calc.run("composite", **BOX, L=0, P=0.15 * 0.75 * BOX_PNO, Mx=1e6, frame="braced").results
    assert (found["ratio"], found["governing"]) == (approx(0.15), "yielding")


@pytest.mark.independent
def test_compression_from_sway_adds_to_the_rest():
    found = calc.run("composite", **BOX, L=0, P=1e6, P_lt=1e6, B2x=1.2, B2y=1.1, frame="sway", K=1.5).results
    assert found["ratio"] == approx(2.2e6 / (0.75 * BOX_PNO))


@pytest.mark.parametrize(
    ("code", "shape", "marked", "clause"),
    [
        ("aisc-lrfd-1993", "IShape", False, "I2.2"),
        ("aisc-lrfd-1993", "Box", True, "I2.2"),
        ("aisc360-22", "Box", False, "I1.3"),
        ("aisc360-16", "Box", True, "I1.3"),
        ("aisc360-05", "Box", True, "I1.2"),
        ("aisc360-22", "Box", False, "I3.4b"),
        ("aisc360-10", "Box", True, "I3.4b"),
    ],
)
def test_what_the_page_calls_unconfirmed_is_marked_in_the_working(code, shape, marked, clause):
    found = run(code, shape, L=3000, Ec=3500 * KSI)
    assert any(cited.endswith(clause) for cited in unconfirmed(found)) == marked
