"""Beam-columns against a separate calculation, and the properties that must hold under every code."""

from itertools import pairwise
from math import pi

import pytest

import calc
from calc.codes.ppbbg1987.compression import buckling_factor, limiting_slenderness
from calc.codes.ppbbg1987.second_order import bow_factor
from calc.codes.registry import CODES
from calc.core.units import KGF_PER_CM2, parse_unit
from calc.sections import find_section
from tests.checks.beam_column.members import random_beam_columns
from tests.oracles.beam_column import expected_ratio
from tests.report.test_substitution import assert_working_is_true

every_code = pytest.mark.parametrize("code", CODES)
UNITS = {
    "mks": {"M": "tf*m", "P": "tf", "T": "tf", "H": "kgf", "L": "cm", "d": "cm", "F": "kgf/cm2"},
    "us": {"M": "kip*ft", "P": "kip", "T": "kip", "H": "kip", "L": "ft", "d": "in", "F": "ksi"},
}


def ratio(member, **changes):
    return calc.run("beam-column", **member | changes).results["ratio"]


def scaled(member, factor, initials):
    return member | {name: value * factor for name, value in member.items() if name[0] in initials}


@pytest.mark.independent
@every_code
def test_the_ratio_agrees_with_a_separate_calculation(code):
    for member in random_beam_columns(code, 36 if CODES[code].edition else 120):
        # The separate calculation finds a parabola's peak by sampling.
        assert ratio(member) == pytest.approx(min(expected_ratio(member), 999), rel=1e-5), member


@pytest.mark.independent
def test_the_n_of_ppbbi_1984():
    for member in random_beam_columns("ppbbg-1987", 18):
        member["ppbbi_1984"] = "yes"
        assert ratio(member) == pytest.approx(min(expected_ratio(member), 999), rel=1e-5), member


# From the appendix of Maryanto and Siwaraman (1996), for Fe 310, 360, 430 and 510.
DELTA = {
    20: (0, 0, 0, 0),
    40: (0.110, 0.120, 0.130, 0.150),
    60: (0.215, 0.235, 0.250, 0.285),
    80: (0.310, 0.335, 0.360, 0.425),
    100: (0.400, 0.450, 0.515, 0.760),
    120: (0.540, 0.720, 0.900, 1.270),
    160: (1.250, 1.580, 1.910, 2.560),
    200: (2.170, 2.690, 3.200, 4.230),
}


@pytest.mark.independent
@pytest.mark.parametrize("slenderness", DELTA)
def test_delta_follows_the_printed_table(slenderness):
    E = 2.1e6 * KGF_PER_CM2
    for grade, printed in zip((2000, 2400, 2800, 3600), DELTA[slenderness], strict=True):
        Fy = grade * KGF_PER_CM2
        omega = buckling_factor(slenderness / limiting_slenderness(E, Fy))
        # Ours is a fit to the table, and this is the agreement that its page states.
        assert bow_factor(omega, Fy, pi**2 * E / slenderness**2) == pytest.approx(printed, abs=0.03)


@every_code
def test_swapping_the_ends_or_reversing_the_moments_changes_nothing(code):
    members = list(random_beam_columns(code, 12, seed=1))
    equal_and_opposite = [member | {"Mx1": 3e7, "Mx2": -3e7, "Mx_mid": 4e7} for member in members[:3]]
    for member in members + equal_and_opposite:
        swapped = {name.translate(str.maketrans("12", "21")): value for name, value in member.items()}
        assert ratio(swapped) == pytest.approx(ratio(member)) == ratio(scaled(member, -1, "M")), member


def crosses_a_step_of_the_code(code, axial, ratios):
    """H1-1a and H1-1b meet only at a ratio of 1, and ASD 1989 leaves H1-3 for two other equations."""
    if code == "aisc-asd-1989":
        return axial[0] <= 0.15 < axial[1]
    return code != "ppbbg-1987" and axial[0] < 0.2 <= axial[1] and min(ratios) > 1


@pytest.mark.slow
@every_code
def test_more_load_never_lowers_the_ratio(code):
    for member in random_beam_columns(code, 6, seed=2):
        for loads in ("PT", "M"):
            cases = [scaled(member, factor, loads) for factor in (0.1, 0.3, 0.6, 1, 1.1, 2, 5)]
            found = [(case.get("P") or case["T"], calc.run("beam-column", **case).results) for case in cases]
            for pair in pairwise(found):
                axial, ratios = [P / each["capacity"] for P, each in pair], [each["ratio"] for _, each in pair]
                assert ratios[1] >= ratios[0] or crosses_a_step_of_the_code(code, axial, ratios), member


@every_code
def test_no_moment_gives_the_ratio_and_verdict_of_compression(code):
    for member in random_beam_columns(code, 6, seed=3):
        column = {name: member[name] for name in ("code", "method", "section", "Fy", "L", "Kx", "Ky")}
        capacity = calc.run("compression", **column).results["capacity"]
        for share in (0.1, 0.999, 1.001):
            found = calc.run("beam-column", **column, P=share * capacity, Mx=0, frame=member["frame"])
            assert found.results["ratio"] == pytest.approx(share)
            assert found.verdict == calc.run("compression", **column, P=share * capacity).verdict


@every_code
def test_the_unit_system_changes_no_result(code):
    for member in random_beam_columns(code, 6, seed=4):
        expected = calc.run("beam-column", **member).results
        for system, units in UNITS.items():
            typed = {
                name: f"{value / parse_unit(unit).size:.9f} {unit}"
                for name, value in member.items()
                if (unit := units.get(name[0]))
            }
            assert calc.run("beam-column", units=system, **member | typed).results == pytest.approx(expected)


@pytest.mark.independent
@every_code
@pytest.mark.parametrize("frame", ["braced", "sway"])
def test_eulers_load_fails_for_instability(code, frame):
    K, name = 1.5 if frame == "sway" else 1, "WF 200x200x8x12"
    euler = pi**2 * 2e5 * find_section(name).Iy / (K * 6000) ** 2
    member = {"code": code, "section": name, "Fy": 240, "E": 2e5, "L": 6000, "K": K, "frame": frame}
    for factor in (1 + 1e-12, 1.5, 100):
        found = calc.run("beam-column", **member, P=euler * factor, My1=-1e3, My2=1e3)
        assert (found.verdict, found.results["governing"], found.results["ratio"]) == ("fail", "instability", 999)
    limit = euler * (12 / 23 if code == "aisc-asd-1989" else 1)
    assert calc.run("beam-column", **member, P=0.99 * limit, My=1e3).results["governing"] != "instability"


@pytest.mark.slow
@pytest.mark.parametrize("code", ["sni1729-2020", "sni1729-2002", "aisc-asd-1989", "ppbbg-1987"])
def test_the_working_is_true(code):
    for member in random_beam_columns(code, 4, seed=5):
        assert assert_working_is_true(calc.run("beam-column", **member, V=5e4))
