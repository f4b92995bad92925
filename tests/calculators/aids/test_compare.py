"""`compare` against the single checks, with the loads combined here."""

from math import pi, sqrt

import pytest

import calc
from calc.codes.registry import CODES
from calc.core.errors import InputError
from calc.design.comparison import crossings

MEMBER = {"section": "WF 300x300x10x15", "grade": "BJ 37", "L": "4 m"}
OLD_PAIR = {"code": "ppbbg-1987", "other_code": "aisc-asd-1989"}
BASES = [(key, method) for key, code in CODES.items() for method in code.methods]
FACTORS = {"lrfd": [(1.4, 0), (1.2, 1.6)], "asd": [(1, 0), (1, 1)]}


def compared(**inputs):
    found = calc.run("compare", **MEMBER | inputs)
    return found, dict(zip(BASES, found.to_dict()["tables"]["codes"], strict=True))


@pytest.mark.parametrize(
    ("calculator", "member", "loads"),
    [
        ("compression", {}, {"P": (8e5, 5e5)}),
        ("compression", {"grade": "SS400", "section": "Pipe 165.2x5"}, {"P": (3e5, 1e4)}),
        ("beam-column", {"frame": "braced"}, {"P": (4e5, 3e5), "Mx1": (2e7, -3e7), "Mx2": (5e7, 4e7), "V": (1e4, 0)}),
        ("beam-column", {"frame": "braced"}, {"P": (4e5, 0), "My": (5e7, -4e7)}),
        ("beam-column", {"frame": "sway", "K": 1.5}, {"P": (4e5, 2e5), "Mx": (3e7, 2e7), "P_stabilised": (8e5, 4e5)}),
    ],
)
def test_each_row_is_the_worst_of_its_codes_combinations(calculator, member, loads):
    parts = {
        f"{name}_{part}": load for name, two in loads.items() for part, load in zip(("dead", "live"), two, strict=True)
    }
    found, rows = compared(**member, **parts)
    for ((code, method), row), shown in zip(rows.items(), found.outcome.tables[0].rows, strict=True):
        combined = [{name: D * dead + L * live for name, (dead, live) in loads.items()} for D, L in FACTORS[method]]
        ratios = [
            calc.run(calculator, code=code, method=method, **MEMBER | member, **each).results["ratio"]
            for each in combined
        ]
        assert row["ratio"] == pytest.approx(max(ratios), rel=1e-9)
        opened = calc.run(shown.handover.calculator, **shown.handover.inputs)
        assert (opened.calculator, opened.results["ratio"]) == (calculator, row["ratio"])
        assert not any("was not used" in warning for warning in opened.warnings)
    assert found.results["ratio"] == max(row["ratio"] for row in rows.values())


@pytest.mark.independent
@pytest.mark.parametrize(("live", "name"), [(124e3, "1.4D"), (126e3, "1.2D + 1.6L")])
def test_dead_load_alone_governs_below_an_eighth(live, name):
    _, rows = compared(P_dead=1e6, P_live=live)
    assert rows["sni1729-2020", "lrfd"]["combination"] == name
    for row in rows.values():
        assert row["service_capacity"] == pytest.approx((1e6 + live) / row["ratio"])


@pytest.mark.independent
def test_with_no_load_the_two_methods_agree_as_they_were_calibrated_to():
    found, rows = compared()
    lrfd, asd = (rows["aisc360-22", method]["service_capacity"] for method in ("lrfd", "asd"))
    assert lrfd / asd == pytest.approx(0.9 * 1.67 / 1.5)
    assert found.verdict is None


def test_one_failing_code_fails_the_whole():
    found, rows = compared(P_dead="1000 kN", P_live="460 kN")
    assert [basis for basis, row in rows.items() if row["verdict"] == "fail"] == [("aisc-asd-1989", "asd")]
    assert (found.verdict, found.results["passing"], found.results["strictest"]) == ("fail", "15", "aisc-asd-1989")


def test_a_limit_on_slenderness_fails_only_the_codes_that_have_it():
    found, rows = compared(L="16 m", P_dead="10 kN")
    assert {code for (code, _), row in rows.items() if row["verdict"] == "pass"} == {
        key for key, code in CODES.items() if code.edition
    }
    assert found.verdict == "fail"


def test_a_refusal_is_explained_in_its_row_and_is_no_pass():
    found, rows = compared(section="L 100x100x10", L="2 m", connected_leg="long", P_dead="20 kN")
    assert rows["sni1729-2020", "lrfd"]["verdict"] == "pass"
    assert rows["ppbbg-1987", "asd"]["verdict"] == "refused"
    assert "loaded through one leg" in rows["ppbbg-1987", "asd"]["governing"]
    assert found.verdict is None
    assert "crossing" not in found.results
    assert len(found.figures()[0].curves) == 2


@pytest.mark.independent
def test_the_old_codes_cross_where_their_formulas_do_in_either_order():
    crossing = compared(**OLD_PAIR)[0].results["crossing"]
    assert compared(code="aisc-asd-1989", other_code="ppbbg-1987")[0].results["crossing"] == pytest.approx(crossing)
    by_omega = 1600 * (1.593 - crossing / (pi * sqrt(2.1e6 / (0.7 * 2400)))) / 1.41
    s = crossing / (pi * sqrt(2 * 2.1e6 / 2400))
    assert by_omega == pytest.approx(2400 * (1 - s**2 / 2) / (5 / 3 + 3 * s / 8 - s**3 / 8))


def test_the_curves_pass_through_the_rows_when_the_steel_is_given():
    ry = calc.run("section", section=MEMBER["section"]).results["ry"]
    found, _ = compared(**OLD_PAIR, grade=None, Fy=250, E=2e5, L=80 * ry, P_dead=5e5, P_live=2e5)
    service = {row["code"]: row["service_capacity"] for row in found.to_dict()["tables"]["codes"]}
    curves = found.figures()[0].curves
    assert [curve.dashed for curve in curves] == [False, False, True, True, True, True]
    for curve in curves:
        assert dict(curve.points)[80] == pytest.approx(service[curve.label.en])


def test_crossings_are_all_found_and_touching_is_none():
    assert crossings(lambda x: 1 + (x - 30.5) * (x - 120) / 1e5, lambda _: 1) == pytest.approx([30.5, 120])
    assert crossings(lambda x: 1 + (x - 100) / 1e6, lambda _: 1) == []
    assert "crossing" not in compared(other_code="sni1729-2020")[0].results


@pytest.mark.parametrize(
    ("inputs", "field"),
    [
        ({"grade": None}, "grade"),
        ({"other_method": "asd"}, "other_method"),
        ({"P_dead": "-5 kN"}, "P_dead"),
        ({"Mx_dead": 1e6, "Mx1_live": 1e6}, "Mx_dead"),
        ({"Mx_dead": 1e6, "K": 2}, "frame"),
        ({"Mx_dead": 1e6, "section": "L 100x100x10"}, "section"),
    ],
)
def test_refusals_name_their_field(inputs, field):
    with pytest.raises(InputError) as refusal:
        calc.run("compare", **MEMBER | inputs)
    assert refusal.value.field == field
