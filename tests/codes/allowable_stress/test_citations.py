"""The working marks just what the pages of ASD 1989 and PPBBG 1987 call unconfirmed."""

import pytest

import calc
from calc.codes.common.beam_column.interaction import INTERACTION_TITLE
from tests.oracles.allowable_stress import ASD, PPBBG

H300 = {"section": "WF 300x300x10x15", "Fy": 240}
DEEP = {**H300, "section": "WF 600x200x11x17"}
BENT = {"L": 3000, "Mx": 2e7, "frame": "braced"}
A992 = {"Fy": "50 ksi", "Lb": 0}


def citations(calculator, code, inputs):
    return [step.citation for step in calc.run(calculator, code=code, **inputs).steps if hasattr(step, "citation")]


@pytest.mark.parametrize(
    ("calculator", "code", "inputs", "clauses"),
    [
        ("compression", ASD, {**H300, "L": 3000}, set()),
        ("compression", ASD, {**H300, "section": "WT10.5X25", "L": 3000}, {"App. B5.2", "Table A-B5.1"}),
        ("flexure", ASD, {**H300, "Lb": 9000}, set()),
        ("flexure", ASD, {**A992, "section": "C12X30", "axis": "y"}, set()),
        ("flexure", ASD, {**A992, "section": "round(D=100 mm)"}, set()),
        ("flexure", ASD, {**A992, "section": "W14X90"}, {"F1-3"}),
        ("flexure", ASD, {**A992, "section": "W14X90", "axis": "y"}, {"F2-3"}),
        ("flexure", ASD, {**A992, "section": "I(d=632 mm, bf=302 mm, tw=8 mm, tf=16 mm)"}, {"F1-4", "Table B5.1"}),
        ("flexure", ASD, {**A992, "section": "HSS8X8X1/2"}, {"F3"}),
        ("shear", ASD, H300, set()),
        ("shear", ASD, {**H300, "section": "I(d=632 mm, bf=302 mm, tw=8 mm, tf=16 mm)"}, {"F4-2"}),
        ("beam-column", ASD, {**H300, **BENT, "P": 8e5}, set()),
        ("beam-column", ASD, {**H300, **BENT, "T": 8e5}, {"D1"}),
        ("beam-column", PPBBG, {**H300, **BENT, "P": 8e5}, set()),
        ("beam-column", PPBBG, {**DEEP, **BENT, "P": 8e5}, {"eq. 4.32"}),
        ("beam-column", PPBBG, {**H300, **BENT, "P": 8e5, "frame": "sway", "K": 1.5}, {"eq. 5.30"}),
    ],
)
def test_the_unconfirmed_clauses(calculator, code, inputs, clauses):
    assert {each.clause for each in citations(calculator, code, inputs) if not each.confirmed} == clauses


@pytest.mark.parametrize(
    ("code", "by_force"), [(ASD, {"P": "H1", "T": "H2"}), (PPBBG, {"P": "section 5.2", "T": "eq. 5.13"})]
)
def test_tension_and_compression_have_their_own_clauses(code, by_force):
    for force, clause in by_force.items():
        steps = calc.run("beam-column", code=code, **H300, **BENT, **{force: 1e5}).steps
        assert (
            next(step for step in steps if getattr(step, "title", None) is INTERACTION_TITLE).citation.clause == clause
        )
