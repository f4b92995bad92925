"""A code that lacks the rule for a provision refuses by name, and never borrows another code's."""

import pytest

import calc
from calc.calculators import calculator
from calc.codes.common.rules import Rules
from calc.codes.registry import CODES
from calc.core.text import Style

MEMBER = {"section": "WF 300x300", "grade": "BJ 37", "L": "4 m"}
LOADED = {"grade": "BJ 37", "L": "4 m", "P": "100 kN", "Mx": "10 kN*m", "frame": "braced"}
BENT = MEMBER | LOADED
FRAME = {"frame": "sway", "GA": 1, "GB": 1, "inelastic": "yes", "section": "WF 300x300", "Fy": 240, "P": "2000 kN"}
COVERED = {"section": "UNP 200x75", "grade": "BJ 37", "L": "4 m", "arrangement": "toe-to-toe", "gap": "100 mm"}
COVERED |= {"ties": "perforated-plates", "tie_thickness": "10 mm"}
SNI, PPBBG = "sni1729-2020", "ppbbg-1987"
NEEDING = [
    (SNI, "flexure", "flexure", calculator("flexure").example, "flexure"),
    (SNI, "flexure", "beam-column", BENT, "flexure"),
    (SNI, "shear", "shear", calculator("shear").example, "shear"),
    (SNI, "shear", "beam-column", BENT, "shear"),
    (SNI, "tension", "beam-column", MEMBER | {"T": "100 kN"}, "tension"),
    (SNI, "in_strengths", "beam-column", BENT, "beam-columns"),
    (SNI, "in_strengths", "composite", calculator("composite").example, "beam-columns"),
    (SNI, "in_strengths", "select", {"family": "WF", **LOADED}, "beam-columns"),
    (PPBBG, "in_stresses", "beam-column", BENT, "beam-columns"),
    (SNI, "ties", "built-up", calculator("built-up").example, "built-up members"),
    (SNI, "cover_plates", "built-up", COVERED, "perforated cover plates"),
    (SNI, "composite", "composite", calculator("composite").example, "Composite columns"),
    (SNI, "stiffness_reduction", "effective-length", FRAME, "stiffness reduction"),
    (PPBBG, "buckling_factor", "lookup-table", {"table": "omega"}, "buckling factor"),
    (PPBBG, "allowable_stress", "lookup-table", {"table": "Fa"}, "allowable stress"),
]


def test_every_rule_is_taken_away_below():
    assert {rule for _, rule, *_ in NEEDING} == set(Rules._fields)


@pytest.mark.parametrize(("key", "rule", "name", "inputs", "subject"), NEEDING)
def test_without_its_rule_a_check_is_refused_by_name(monkeypatch, key, rule, name, inputs, subject):
    code, inputs = CODES[key], {**inputs, "code": key}
    assert calc.run(name, **inputs).results
    fewer = code.rules._replace(**{rule: None})
    monkeypatch.setitem(CODES, key, code._replace(load_rules=lambda: fewer))
    with pytest.raises(calc.NotCovered) as refusal:
        calc.run(name, **inputs)
    assert subject in str(refusal.value) and code.name in str(refusal.value)
    assert code.name in refusal.value.cause.render(Style("id")) != str(refusal.value)


def test_a_code_with_no_further_rules_still_checks_a_column(monkeypatch):
    expected = calc.run("compression", code=SNI, **MEMBER).results
    monkeypatch.setitem(CODES, SNI, CODES[SNI]._replace(load_rules=Rules))
    assert calc.run("compression", code=SNI, **MEMBER).results == expected


@pytest.mark.parametrize("code", CODES.values(), ids=CODES)
def test_a_code_combines_either_strengths_or_stresses(code):
    rules = code.rules
    assert (rules.in_stresses is not None, rules.in_strengths is None) == (code.is_in_stresses,) * 2
