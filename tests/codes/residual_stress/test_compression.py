"""Compression to SNI 2002 and LRFD 1993: printed stresses, the limits, and what the result says of itself."""

from math import pi, sqrt

import pytest

import calc
from calc.codes.aisc_lrfd1993.form_factor import RULES
from calc.codes.registry import CODES
from calc.codes.sni2002.compression import buckling_factor
from calc.codes.sni2002.plate_limits import has_slender_element
from calc.mechanics.column import Lengths
from calc.sections import Angle, Box, IShape, Pipe, Tee, Tube, find_section
from tests.oracles.flexure.i_shapes import KSI
from tests.oracles.flexure.residual_stress import LRFD, SNI

# Each has one plate of the ratio that it is given; its others are stocky. The welded flange has kc = 0.763.
PLATES = {
    "rolled flange": lambda ratio: IShape(300, 20 * ratio, 20, 10, 10),
    "welded flange": lambda ratio: IShape(300, 20 * ratio, 20, 10),
    "web": lambda ratio: IShape(10 * ratio + 40, 200, 10, 20),
    "leg": lambda ratio: Angle(10 * ratio, 10 * ratio, 10),
    "stem": lambda ratio: Tee(10 * ratio, 150, 10, 20, 10),
    "tube": lambda ratio: Tube(10 * ratio + 30, 150, 10),
    "box": lambda ratio: Box(10 * ratio + 20, 150, 10, 10),
    "pipe": lambda ratio: Pipe(10 * ratio, 10),
}


def column(key, section, Fy, ratio):
    return CODES[key].compressive_strength(section, CODES[key].steel(Fy), Lengths(0, ratio * section.ry, 0))


@pytest.mark.independent
@pytest.mark.parametrize(
    ("ratio", "ksi"), [(1, 30.60), (41, 28.01), (81, 21.66), (100, 18.08), (133, 12.06), (134, 11.88), (199, 5.39)]
)
def test_lrfd_manual_table_3_36(ratio, ksi):
    """AISC Manual of Steel Construction, LRFD, second edition: design stresses for 36 ksi steel."""
    section = find_section("W14X90")
    assert column(LRFD, section, 36 * KSI, ratio).capacity / section.A / KSI == pytest.approx(ksi, abs=0.005)


@pytest.mark.independent
@pytest.mark.parametrize(
    ("lambda_c", "omega"),
    [(0.249, 1), (0.251, 1), (0.2545, 1.43 / 1.429485), (1.195, 1.43 / 0.79935), (1.205, 1.25 * 1.452025)],
)
def test_omega(lambda_c, omega):
    assert buckling_factor(lambda_c) == pytest.approx(omega)


@pytest.mark.parametrize(
    ("name", "limit"),
    [
        *zip(PLATES, (each / 20 for each in (250, 290 * sqrt(0.763), 665, 200, 335, 625, 625)), strict=False),
        ("pipe", 22_000 / 400),
    ],
)
def test_sni_plate_limits(name, limit):
    assert [has_slender_element(PLATES[name](side * limit).section(), 400) for side in (0.995, 1.005)] == [False, True]


@pytest.mark.independent
@pytest.mark.parametrize(
    ("name", "slender", "elastic", "intercept", "slope", "euler"),
    [("rolled flange", 95, 176, 1.415, 0.00437, 20_000), ("welded flange", 109, 200, 1.415, 0.00381, 26_200)],
)
def test_qs_of_1993(name, slender, elastic, intercept, slope, euler):
    root = 7 / sqrt(0.763 if name == "welded flange" else 1)
    for x, Qs in (
        (0.995 * slender, 1),
        (1.005 * slender, intercept - slope * 1.005 * slender),
        (0.995 * elastic, intercept - slope * 0.995 * elastic),
        (1.005 * elastic, euler / (1.005 * elastic) ** 2),
    ):
        assert pytest.approx(Qs) == column(LRFD, PLATES[name](x / root).section(), 49 * KSI, 0).Q


@pytest.mark.independent
@pytest.mark.parametrize(("name", "limit", "loss", "copies"), [("web", 253, 57.2, 1), ("box", 238, 64.9, 2)])
@pytest.mark.parametrize("f", [49, 25])
@pytest.mark.parametrize("side", [0.995, 1.005, 1.5])
def test_effective_widths_of_1993(name, limit, loss, copies, f, side):
    ratio = side * limit / sqrt(f)
    section = PLATES[name](ratio).section()
    lost = 100 * copies * (ratio - 326 / sqrt(f) * (1 - loss / (side * limit))) * (side > 1)
    Q = RULES.form_factor(section, CODES[LRFD].steel(49 * KSI), lambda _: f * KSI)
    assert pytest.approx(1 - lost / section.A) == Q


@pytest.mark.independent
@pytest.mark.parametrize(("ratio", "Q"), [(65.7, 1), (66.3, 22 / 66.3 + 2 / 3), (220, 0.1 + 2 / 3)])
def test_pipes_of_1993(ratio, Q):
    assert pytest.approx(Q) == column(LRFD, PLATES["pipe"](ratio).section(), 50 * KSI, 0).Q


@pytest.mark.independent
@pytest.mark.parametrize(("side", "reduced"), [(0.995, True), (1.005, False)])
def test_q_counts_only_in_the_inelastic_range(side, reduced):
    section, Q = PLATES["rolled flange"](25).section(), 20_000 / 50 / 625
    lambda_c = side * 1.5 / sqrt(Q)
    found = column(LRFD, section, 50 * KSI, lambda_c * pi * sqrt(29_000 / 50))
    share = Q * 0.658 ** (Q * lambda_c**2) if reduced else 0.877 / lambda_c**2
    assert (found.capacity, found.locally_reduced) == (pytest.approx(0.85 * share * 50 * KSI * section.A), reduced)


@pytest.mark.independent
def test_a_slender_web_of_1993_is_taken_at_the_design_stress():
    section, Fcr = PLATES["web"](80).section(), 0.658**0.25 * 50
    root = sqrt(0.85 * Fcr)
    Q = 1 - 100 * (80 - 326 / root * (1 - 57.2 / 80 / root)) / section.A
    found = column(LRFD, section, 50 * KSI, 0.5 * pi * sqrt(29_000 / 50))
    assert found.capacity == pytest.approx(0.85 * Q * 0.658 ** (Q / 4) * 50 * KSI * section.A)


@pytest.mark.independent
@pytest.mark.parametrize(("lambda_c", "share"), [(0, 0.69 * 500 / 25**2), (2, 1 / 5)])
def test_a_slender_section_under_sni_has_the_lesser_of_aisc_and_omega(lambda_c, share):
    section = PLATES["rolled flange"](25).section()
    assert column(SNI, section, 400, lambda_c * pi * sqrt(500)).capacity == pytest.approx(
        0.85 * share * 400 * section.A
    )


@pytest.mark.independent
@pytest.mark.parametrize(("key", "share"), [(SNI, 0.93 / 1.43), (LRFD, 0.658)])
def test_a_tee_buckling_about_x(key, share):
    section, steel = find_section("WT7X34"), CODES[key].steel(240)
    found = CODES[key].compressive_strength(section, steel, Lengths(pi * sqrt(steel.E / 240) * section.rx, 100, 100))
    assert found.capacity == pytest.approx(0.85 * share * 240 * section.A)


def test_a_stocky_section_is_not_called_reduced():
    assert not column(LRFD, find_section("W14X90"), 36 * KSI, 50).locally_reduced


@pytest.mark.parametrize("key", [SNI, LRFD])
def test_a_tee_reports_its_slenderness_and_fails_beyond_200(key):
    section = find_section("WT7X34")
    for ratio, verdict in ((199, "pass"), (201, "fail")):
        found = calc.run("compression", code=key, section="WT7X34", Fy=250, L=ratio * section.rx, P=1000)
        assert (found.results["slenderness"], found.verdict) == (pytest.approx(ratio), verdict)


@pytest.mark.parametrize(("lambda_c", "mode"), [(0.249, "yielding"), (0.26, "flexural-buckling-y")])
def test_a_stocky_column_yields(lambda_c, mode):
    assert column(SNI, find_section("W14X90"), 200, lambda_c * pi * sqrt(1000)).mode.key == mode


@pytest.mark.parametrize(
    ("key", "calculator", "inputs", "clauses"),
    [
        (SNI, "compression", {"L": 3000}, {"9.1"}),
        (LRFD, "compression", {"L": 3000}, set()),
        (LRFD, "compression", {"L": 15_000}, set()),
        (LRFD, "compression", {"L": 3000, "Lz": 9000}, {"App. E3"}),
        (SNI, "flexure", {"Lb": 3000}, {"8.2", "8.3", "Table 7.5-1", "Table 6.4-2"}),
        (LRFD, "flexure", {"Lb": 3000}, {"F1", "Table B5.1"}),
        (SNI, "shear", {}, {"8.7", "8.8"}),
        (LRFD, "shear", {}, set()),
    ],
)
def test_what_the_pages_call_unconfirmed_is_marked(key, calculator, inputs, clauses):
    steps = calc.run(calculator, code=key, section="W14X90", Fy=240, **inputs).steps
    citations = [step.citation for step in steps if hasattr(step, "citation")]
    assert {citation.clause for citation in citations if not citation.confirmed} == clauses
