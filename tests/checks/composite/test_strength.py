"""Composite columns against a fibre model, and against the clauses written out again in plain arithmetic."""

from math import cos, pi, sin, sqrt

import pytest
from pytest import approx

import calc
from tests.oracles import fibre_model as fibre

# Every plate's edge lies on the fibre grid, so what is left is the stepped outline of bars and curved walls.
GRID = 3e-3
I_SHAPE = {"d": 400, "bf": 300, "tw": 12, "tf": 20}
ENCASED = {"section": "I(d=400 mm, bf=300 mm, tw=12 mm, tf=20 mm)", "b": 600, "h": 800, "Fy": 345, "fc": 30, "L": 6000}
BARS = {"bar_diameter": 25, "bar_cover": 70, "Fyr": 370}
CORNERS = [(x, y) for x in (-230, 230) for y in (-330, 330)]
LAYOUTS = {
    "none": ({}, []),
    "corners": ({"bars": 4}, CORNERS),
    "six": ({"bars": 6}, [*CORNERS, (230, 0), (-230, 0)]),
    "six-on-top": ({"bars": 6, "bars_top": 3}, [*CORNERS, (0, 330), (0, -330)]),
    "eight": ({"bars": 8}, [*CORNERS, (230, 0), (-230, 0), (0, 330), (0, -330)]),
}
E, FY, FC, EC = 200_000, 345, 30, 25_000
FILLED = {"Fy": FY, "fc": FC, "Ec": EC, "L": 0}
S = sqrt(E / FY)


def results(**inputs):
    return calc.run("composite", **inputs).results


def box(t, d=800, b=800):
    return f"box(d={d} mm, b={b} mm, t={t} mm)"


@pytest.mark.independent
@pytest.mark.parametrize("layout", LAYOUTS)
def test_encased_plastic_moment(layout):
    bars, centres = LAYOUTS[layout]
    found = results(**ENCASED, **bars, **(BARS if bars else {}))
    fibres = fibre.encased(600, 800, **I_SHAPE).with_bars(centres, 25)
    for axis in "xy":
        assert found[f"capacity_M{axis}"] == approx(0.9 * fibre.plastic_moment(fibres, axis, 345, 370, 25.5), rel=GRID)


@pytest.mark.independent
def test_without_anchors_only_the_steel_bends():
    Zx = 300 * 20 * 380 + 12 * 360**2 / 4
    assert results(**ENCASED, anchors="no", method="asd")["capacity_Mx"] == approx(Zx * 345 / 1.67)


@pytest.mark.independent
@pytest.mark.parametrize(("name", "radius"), [("box", 0), ("tube", 24)])
def test_compact_filled_plastic_moment(name, radius):
    found = results(section=f"{name}(d=400 mm, b=320 mm, t=12 mm)", **FILLED)
    for axis in "xy":
        expected = fibre.plastic_moment(fibre.filled(320, 400, 12, radius), axis, FY, 0, 0.85 * FC)
        assert found[f"capacity_M{axis}"] == approx(0.9 * expected, rel=GRID)


@pytest.mark.independent
def test_a_pipe_with_bars_confines_its_concrete():
    found = results(section="pipe(D=600 mm, t=15 mm)", **FILLED, bars=6, **BARS)
    centres = [(215 * cos(step * pi / 3), 215 * sin(step * pi / 3)) for step in range(6)]
    fibres = fibre.filled(600, 600, 15, 300).with_bars(centres, 25)
    for axis in "xy":
        assert found[f"capacity_M{axis}"] == approx(0.9 * fibre.plastic_moment(fibres, axis, FY, 370, 28.5), rel=GRID)
    Asr = 6 * pi * 25**2 / 4
    squash = FY * pi * 585 * 15 + 0.95 * FC * (pi * 285**2 - Asr + Asr * E / EC)
    assert found["Pno"] == approx(squash, rel=2e-4)


@pytest.mark.independent
@pytest.mark.parametrize(
    ("section", "fibres", "axis", "C2", "ratio", "limits"),
    [
        (box(12), (800, 800, 12), "x", 0.85, 776 / 12, (2.26 * S, 3 * S)),
        (box(8, b=400), (400, 800, 8), "x", 0.85, 784 / 8, (3 * S, 5.7 * S)),
        (box(12, b=400), (400, 800, 12), "y", 0.85, 776 / 12, (2.26 * S, 3 * S)),
        ("pipe(D=800 mm, t=6 mm)", (800, 800, 6, 400), "x", 0.95, 800 / 6, (0.09 * S**2, 0.31 * S**2)),
    ],
    ids=["flange", "web", "flange-about-y", "pipe"],
)
def test_noncompact_moment(section, fibres, axis, C2, ratio, limits):
    model = fibre.filled(*fibres)
    Mp = fibre.plastic_moment(model, axis, FY, 0, C2 * FC)
    My = fibre.elastic_moment(model, axis, FY, FY, FC, tension_yields_inwards=True)
    expected = Mp - (Mp - My) * (ratio - limits[0]) / (limits[1] - limits[0])
    assert My < expected < Mp
    assert results(section=section, **FILLED)[f"capacity_M{axis}"] == approx(0.9 * expected, rel=GRID)


@pytest.mark.independent
def test_slender_moment():
    Fcr = 9 * E / (784 / 8) ** 2
    expected = fibre.elastic_moment(fibre.filled(800, 800, 8), "x", FY, Fcr, FC, tension_yields_inwards=False)
    assert results(section=box(8), **FILLED)["capacity_Mx"] == approx(0.9 * expected, rel=GRID)


@pytest.mark.independent
@pytest.mark.parametrize("side", [0.999, 1.001])
@pytest.mark.parametrize("limit", [0, 1])
@pytest.mark.parametrize("is_round", [False, True])
def test_squash_load_on_both_sides_of_each_wall_limit(is_round, limit, side):
    compact, noncompact = limits = (0.15 * S**2, 0.19 * S**2) if is_round else (2.26 * S, 3 * S)
    ratio = limits[limit] * side
    t = 800 / ratio if is_round else 800 / (ratio + 2)
    Ag, Ac = (size**2 * (pi / 4 if is_round else 1) for size in (800, 800 - 2 * t))
    Pp, Py = (FY * (Ag - Ac) + C * FC * Ac for C in (0.95 if is_round else 0.85, 0.7))
    Fcr = min(0.72 * FY / (ratio / S**2) ** 0.2, FY) if is_round else 9 * E / ratio**2
    kind, expected = [
        ("compact", Pp),
        ("noncompact", Pp - (Pp - Py) * (ratio - compact) ** 2 / (noncompact - compact) ** 2),
        ("slender", Fcr * (Ag - Ac) + 0.7 * FC * Ac),
    ][limit + (side > 1)]
    found = results(section=f"pipe(D=800 mm, t={t} mm)" if is_round else box(t), **FILLED)
    assert (found["wall_class"], found["Pno"]) == (kind, approx(expected, rel=2e-4))


@pytest.mark.independent
@pytest.mark.parametrize("L", [6000, 30_000])
@pytest.mark.parametrize(("code", "C3"), [("sni1729-2020", 0.45 + 3 * 0.0975), ("sni1729-2015", 0.6 + 2 * 0.0975)])
def test_filled_column_curve(code, C3, L):
    Ic = 380**4 / 12
    Pe = pi**2 * (E * (400**4 / 12 - Ic) + C3 * EC * Ic) / L**2
    Pno = FY * 15_600 + 0.85 * FC * 380**2
    assert (Pno / Pe > 2.25) == (L > 6000)
    expected = 0.877 * Pe if L > 6000 else Pno * 0.658 ** (Pno / Pe)
    found = results(code=code, section=box(10, 400, 400), **FILLED | {"L": L}, method="asd")
    assert found["Pn"] == approx(expected)
    assert found["capacity"] == approx(max(expected / 2, found["capacity_steel"]))


@pytest.mark.parametrize(("code", "has_floor"), [("aisc360-05", False), ("aisc360-10", True), ("aisc360-22", True)])
def test_the_bare_steel_is_a_floor_from_2010(code, has_floor):
    column = {"code": code, "section": box(25, 200, 200), "Fy": 345, "L": 3000}
    found, bare = results(**column, fc=21), calc.run("compression", **column).results["capacity"]
    assert found["capacity_steel"] == bare > 0.75 * found["Pn"]
    assert found["capacity"] == approx(bare if has_floor else 0.75 * found["Pn"])


@pytest.mark.independent
@pytest.mark.parametrize(("stability", "share"), [("effective-length", 1), ("direct", 0.64)])
def test_amplification_uses_the_effective_stiffness(stability, share):
    Ic = 380**4 / 12
    Pe1 = pi**2 * share * (E * (400**4 / 12 - Ic) + 0.7425 * EC * Ic) / 9000**2
    loads = {"L": 9000, "P": 3e6, "Mx": 1e8, "frame": "braced", "stability": stability}
    found = results(section=box(10, 400, 400), **FILLED | loads)
    assert found["Mrx"] == approx(1e8 / (1 - 3e6 / Pe1))


@pytest.mark.independent
@pytest.mark.parametrize("share", [0.0, 0.15, 0.299, 0.301, 0.7])
@pytest.mark.parametrize("L", [2000, 9000, 28_000])
def test_encased_to_sni_2002(L, share):
    As, Ar = 2 * 300 * 20 + 360 * 12, 4 * pi * 25**2 / 4
    Ac, Ec = 500 * 600 - As - Ar, 0.041 * 2400**1.5 * sqrt(30)
    fmy, Em = 345 + (0.7 * 370 * Ar + 0.6 * 30 * Ac) / As, E + 0.2 * Ec * Ac / As
    slender = L / (150 * pi) * sqrt(fmy / Em)
    omega = 1 if slender <= 0.25 else 1.43 / (1.6 - 0.67 * slender) if slender < 1.2 else 1.25 * slender**2
    Nc = 0.85 * As * fmy / omega
    Mp, web = 345 * (2 * 20 * 300**2 / 4 + 360 * 12**2 / 4), 400 * 12 * 345
    Mnc = Mp + (500 - 140) * Ar * 370 / 3 + (250 - web / (1.7 * 30 * 600)) * web
    bending = 1e8 / (1 - share * Nc * slender**2 / (As * fmy)) / (0.85 * (Mp + (Mnc - Mp) * min(share / 0.3, 1)))
    column = ENCASED | {"b": 500, "h": 600, "L": L}
    found = results(code="sni1729-2002", **column, bars=4, **BARS, P=share * Nc, My=1e8, frame="braced")
    assert found["capacity"] == approx(Nc)
    assert found["ratio"] == approx(share + 8 / 9 * bending if share >= 0.2 else share / 2 + bending)


@pytest.mark.independent
@pytest.mark.parametrize("L", [5000, 22_000])
def test_filled_to_lrfd_1993(L):
    As, Ac, r = 400**2 - 376**2, 376**2, sqrt((400**2 + 376**2) / 12)
    Fmy, Em = FY + 0.85 * FC * Ac / As, E + 0.4 * EC * Ac / As
    squared = (L / (r * pi)) ** 2 * Fmy / Em
    assert (squared > 2.25) == (L > 5000)
    Fcr = Fmy * (0.877 / squared if L > 5000 else 0.658**squared)
    found = results(code="aisc-lrfd-1993", section=box(12, 400, 400), **FILLED | {"L": L}, E=E)
    assert found["capacity"] == approx(0.85 * As * Fcr)
    assert found["capacity_Mx"] == approx(0.85 * FY * (400**3 - 376**3) / 4)
