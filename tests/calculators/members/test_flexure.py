from math import inf, sqrt

import pytest

import calc
from calc.codes.common.bending import Span
from calc.codes.flexure import flexural_strength, gradient_factor
from calc.codes.registry import CODES
from calc.core.errors import InputError, MissingInput, NotCovered
from calc.mechanics.moment_diagram import MomentDiagram
from calc.sections import find_section
from tests.oracles.flexure.i_shapes import INCH, KGF_CM2, KSI
from tests.report.test_substitution import assert_working_is_true

WF400 = {"section": "WF 400x200x8x13", "Fy": 240}
SHAPES = [
    "WF 400x200x8x13",
    "W14X90",
    "I(d=900 mm, bf=300 mm, tw=8 mm, tf=10 mm)",
    "I(d=1200 mm, bf=400 mm, tw=7 mm, tf=8 mm)",
    "C15X33.9",
    "HSS10X6X3/16",
    "HSS20X4X1/4",
    "box(d=900 mm, b=300 mm, t=6 mm, tf=12 mm)",
    "box(d=500 mm, b=400 mm, t=8 mm)",
    "pipe(D=400 mm, t=6 mm)",
    "pipe(D=800 mm, t=4 mm)",
    "KC 400x200",
    "bar(d=200 mm, b=12 mm)",
    "round(D=60 mm)",
]


def results(**inputs):
    return calc.run("flexure", **inputs).results


def covered(code):
    for section in SHAPES:
        for axis, Lb in (("x", 0), ("x", 4000), ("x", 14_000), ("y", 4000)):
            try:
                yield calc.run("flexure", code=code, section=section, Fy=345, axis=axis, Lb=Lb, M1=3e7, M2=-1e7)
            except NotCovered:
                continue


@pytest.mark.slow
@pytest.mark.parametrize("code", [code for code in CODES if not code.startswith("sni1729-201")])
def test_the_working_of_every_shape_is_true(code):
    seen = set()
    for found in covered(code):
        formulas = {step.formula for step in found.steps if hasattr(step, "formula")}
        if formulas - seen:
            assert assert_working_is_true(found)
        seen |= formulas
    assert len(seen) > 20


@pytest.mark.independent
@pytest.mark.parametrize(
    ("code", "diagram", "Cb"),
    [
        # AISC 360-22, user note to F1; Manual, table 3-1.
        ("aisc360-22", (1, 1), 1.0),
        ("aisc360-22", (0, 1), 1.67),
        ("aisc360-22", (-1, 1), 2.27),
        ("aisc360-22", (0, 0, 1), 1.14),
        ("aisc360-22", (-2, -2, 1), 2.38),
        ("sni1729-2002", (-2, -2, 1), 2.3),
        ("aisc-lrfd-1993", (-2, -2, 1), 2.38),
        ("aisc360-10", (-4, -4, 1), 50 / 15.5),
        ("aisc360-05", (-4, -4, 1), 3.0),
        ("aisc-asd-1989", (0, 1), 1.75),
        ("aisc-asd-1989", (1, 2), 1.3),
        ("aisc-asd-1989", (-1, 1), 2.3),
        ("aisc-asd-1989", (0, 1, 1), 1.0),
        ("ppbbg-1987", (-1, 1), 1.0),
        ("aisc-asd-1989", (0, 0), 1.0),
        ("aisc360-22", (0, 0), 1.0),
    ],
)
def test_gradient_factor(code, diagram, Cb):
    assert gradient_factor(CODES[code], MomentDiagram(*diagram)) == pytest.approx(Cb, abs=0.005)


@pytest.mark.parametrize("code", CODES)
def test_swapping_the_ends_or_the_signs_changes_nothing(code):
    diagrams = ((9e7, 4e7, -2e7), (-2e7, 4e7, 9e7), (-9e7, -4e7, 2e7))
    first, *others = (results(code=code, **WF400, Lb=9000, M1=a, Mmid=b, M2=c) for a, b, c in diagrams)
    assert others == [pytest.approx(first)] * 2


@pytest.mark.parametrize("code", CODES)
def test_the_verdict_turns_at_the_capacity_for_either_sign(code):
    capacity = results(code=code, **WF400, Lb=5000)["capacity"]
    verdicts = [
        calc.run("flexure", code=code, **WF400, Lb=5000, M=k * capacity).verdict for k in (0.999, 1.001, -1.001)
    ]
    assert verdicts == ["pass", "fail", "fail"]


@pytest.mark.independent
def test_the_demand_is_the_peak_of_the_diagram_even_if_m_is_less():
    assert results(**WF400, Lb=0, M1=0, Mmid=1e8, M2=1e8, M=5e7)["M"] == pytest.approx(1.125e8)


@pytest.mark.parametrize("code", CODES)
def test_lb_is_needed_only_where_the_member_can_buckle_laterally(code):
    with pytest.raises(MissingInput, match="Lb"):
        results(code=code, **WF400)
    assert results(code=code, **WF400, L=7000) == results(code=code, **WF400, Lb=7000)
    for member in ({**WF400, "axis": "y"}, *({"section": name, "Fy": 240} for name in ("HSS8X8X1/2", "KC 400x200"))):
        assert results(code=code, **member)["capacity"] == pytest.approx(
            results(code=code, **member, Lb="60 m")["capacity"]
        )


@pytest.mark.parametrize("code", [code for code in CODES if code != "ppbbg-1987"])
@pytest.mark.parametrize("section", ["WF 400x200x8x13", "C15X33.9", "HSS20X4X1/2"])
def test_the_plot_falls_and_passes_through_the_member(code, section):
    found = calc.run("flexure", code=code, section=section, Fy=240, Lb=6000)
    if "Lb" in found.inputs:
        (plot,) = found.figures()
        moments = [moment for _, moment in plot.curves[0].points]
        assert moments == sorted(moments, reverse=True)
        assert plot.marks[0].at == (6000, found.results["capacity"])
        assert plot.marks[0].at in plot.curves[0].points
    else:
        assert section.startswith("HSS")
        assert CODES[code].edition.year < 2016


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("section", ["WT7X34", "L 100x100x10", "I(d=12 in, bf=8 in, tw=0.4 in, tf=0.7 in, bf2=5 in)"])
def test_other_shapes_are_refused(code, section):
    with pytest.raises(NotCovered, match=r"section: Flexure of .* is not covered"):
        results(code=code, section=section, Fy=240, Lb=0)


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("name", ["WF 600x200x11x17", "W24X55", "W14X90"])
def test_more_compression_never_helps_and_never_refuses_a_rolled_column(code, name):
    section, rules = find_section(name), CODES[code]
    spans = (Span(compression=share / 20 * 345 * section.A) for share in range(30))
    moments = [
        flexural_strength(rules, section, rules.steel(345), "x", span, rules.method()).capacity for span in spans
    ]
    assert moments == sorted(moments, reverse=True)
    assert moments[-1] > 0


@pytest.mark.parametrize("span", [Span(Lb=-1), Span(Lb=float("nan")), Span(Cb=0), Span(Lb=-inf)])
def test_an_unsound_span_is_refused(span):
    code = CODES["aisc360-22"]
    with pytest.raises(InputError):
        flexural_strength(code, find_section("W14X90"), code.steel(345), "x", span, "lrfd")


@pytest.mark.independent
@pytest.mark.parametrize(
    ("section", "kip"),
    # Maryanto and Siwaraman's runs: two by the strut method, and one limited for want of stiffeners.
    [("W10X49", 1080.3), ("W10X54", 1078.4), ("W10X60", 1131.9)],
)
def test_printed_kip_stresses(section, kip):
    found = results(code="ppbbg-1987", section=section, Fy="2400 kgf/cm2", Lb="500 cm")
    # Today's table rounds the depth to 0.1 in, and the third limit goes with its square.
    assert found["Fb"] / KGF_CM2 == pytest.approx(kip, rel=0.005)


@pytest.mark.independent
def test_asd_lengths_and_weak_axis():
    found = results(code="aisc-asd-1989", section="W10X49", Fy="36 ksi", Lb=0)
    assert found["Lc"] / INCH == pytest.approx(76 * 10 / 6)
    assert found["Lu"] / INCH == pytest.approx(20_000 * 5.6 / (10 * 36))
    weak = {"code": "aisc-asd-1989", "axis": "y", "Fy": "50 ksi"}
    assert results(**weak, section="W10X49")["Fb"] / KSI == pytest.approx(37.5)
    ratio = 14.5 / (2 * 0.71)
    assert results(**weak, section="W14X90")["Fb"] / KSI == pytest.approx(50 * (1.075 - 0.005 * ratio * sqrt(50)))


@pytest.mark.independent
def test_asd_tube_takes_the_higher_stress_only_within_lc():
    tube = {"code": "aisc-asd-1989", "section": "HSS8X8X1/2", "Fy": "48 ksi"}
    cases = ({"Lb": "199 in"}, {"Lb": "201 in"}, {}, {"Lb": "520 in", "M1": 1e7, "M2": -1e7})
    assert [results(**tube, **case)["Fb"] / KSI / 48 for case in cases] == pytest.approx([0.66, 0.6, 0.6, 0.66])


@pytest.mark.independent
def test_a_deep_tube_buckles_laterally_only_from_2016():
    tube = {"section": "HSS20X4X1/2", "Fy": "50 ksi", "Lb": "40 ft"}
    s, Fy, E = find_section(tube["section"]), 50 * KSI, 29_000 * KSI
    Mp, Mr, k = Fy * s.Zx, 0.7 * Fy * s.Sx, E * s.ry * sqrt(s.J * s.A)
    expected = Mp - (Mp - Mr) * (480 * INCH - 0.13 * k / Mp) / (2 * k / Mr - 0.13 * k / Mp)
    assert results(code="aisc360-16", **tube)["Mn"] == pytest.approx(expected)
    assert results(code="aisc360-10", **tube)["Mn"] == pytest.approx(Mp)


@pytest.mark.parametrize("code", CODES)
def test_a_tube_about_y_is_the_turned_tube_about_x(code):
    common = {"code": code, "Fy": 345, "Lb": 9000}
    about_y = results(**common, section="tube(d=150 mm, b=300 mm, t=4 mm)", axis="y")
    assert about_y == pytest.approx(results(**common, section="tube(d=300 mm, b=150 mm, t=4 mm)"))


@pytest.mark.independent
@pytest.mark.parametrize(
    ("code", "t", "stress"),
    [
        ("aisc360-16", 8, 0.021 * 2e5 / 100 + 345),
        ("aisc360-16", 4, 0.33 * 2e5 / 200),
        ("aisc-lrfd-1993", 8, 6 * KSI + 345),
        ("aisc-lrfd-1993", 4, 9570 / 200 * KSI),
        ("sni1729-2002", 4, 275 * (62_000 / 345 / 200) ** 2),
        ("aisc-asd-1989", 8, 6.62 * KSI + 0.4 * 345),
    ],
)
def test_thin_pipes(code, t, stress):
    pipe = f"pipe(D=800 mm, t={t} mm)"
    found = results(code=code, section=pipe, Fy=345, E=2e5)
    assert found.get("Mn", found["capacity"]) == pytest.approx(stress * calc.run("section", section=pipe).results["Sx"])
    with pytest.raises(NotCovered, match="too thin"):
        results(code=code, section="pipe(D=800 mm, t=2 mm)", Fy=345)


def test_the_design_wall_applies():
    tube = {"section": "tube(d=200 mm, b=200 mm, t=10 mm)", "Fy": 240}
    thinner = results(section="tube(d=200 mm, b=200 mm, t=9.3 mm)", Fy=240)
    assert results(**tube, wall="reduced") == pytest.approx(thinner)


@pytest.mark.independent
@pytest.mark.parametrize(("Lb", "stress"), [(0, 1.5 * 250), (500, (1.52 - 0.274 * 1.25) * 250), (2000, 95)])
def test_a_flat_bar_on_edge(Lb, stress):
    found = results(section="bar(d=200 mm, b=10 mm)", Fy=250, Lb=Lb)
    assert found["Mn"] == pytest.approx(stress * 10 * 200**2 / 6)
