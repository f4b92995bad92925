"""What each edition's working shows: its clauses, which of them are unconfirmed, and values that no result holds."""

import pytest

import calc
from calc.core.working import Equation, Givens, Remark
from tests.codes.aisc360.editions import FY, YEARS, E, every_edition, exactly

ALL = (2005, 2010, 2016, 2022)
WELDED, GIRDER = "I(d=500, bf=300, tw=8, tf=10)", "I(d=1300, bf=400, tw=7, tf=20)"
TUBE, BOX, PIPE = "tube(d=300, b=250, t=4)", "box(d=500, b=400, t=6)", "pipe(D=300, t=10)"
TEE, ANGLE = "tee(d=250, bf=250, tw=6, tf=14)", "L 100x100x10"


def steps(key, calculator, section, **inputs):
    found = calc.run(calculator, code=key, section=section, Fy=FY, E=E, **inputs)
    return [step for step in found.steps if not isinstance(step, Remark)]


@every_edition
@pytest.mark.parametrize(
    ("calculator", "section", "inputs", "marked"),
    [
        ("compression", WELDED, {"L": 3000}, {}),
        ("compression", TEE, {"L": 3000}, {}),
        ("compression", TUBE, {"L": 3000}, {}),
        ("compression", TUBE, {"L": 3000, "wall": "reduced"}, {2005: "B3.12", 2010: "B4.2"}),
        ("compression", BOX, {"L": 3000}, {2005: "Table B4.1", 2010: "Table B4.1a", 2016: "Table B4.1a"}),
        ("compression", ANGLE, {"L": 2000, "connected_leg": "long"}, {2010: "E5"}),
        ("flexure", WELDED, {"Lb": 3000}, {}),
        ("flexure", WELDED, {"axis": "y"}, {2005: "Table B4.1"}),
        ("flexure", "WF 300x300x10x15", {"axis": "y"}, {}),
        ("flexure", GIRDER, {"Lb": 3000}, {2005: "F13.2"}),
        ("shear", TEE, {}, {2005: "G2.1", 2010: "G2.1"}),
        *(("shear", section, {"axis": "y"}, {}) for section in (WELDED, TUBE, PIPE, ANGLE)),
    ],
)
def test_what_the_pages_call_unconfirmed_is_marked_and_nothing_else(key, calculator, section, inputs, marked):
    citations = [step.citation for step in steps(key, calculator, section, **inputs)]
    assert {each.clause for each in citations if not each.confirmed} == {marked.get(YEARS[key])} - {None}


@pytest.mark.parametrize(("key", "marked"), [("sni1729-2020", {"F7.3"}), ("aisc360-22", set())])
def test_the_slender_web_of_a_box_was_seen_only_in_2022(key, marked):
    citations = [step.citation for step in steps(key, "flexure", "box(d=1300, b=300, t=8, tf=12)", Lb=0)]
    assert {each.clause for each in citations if not each.confirmed} == marked


@every_edition
@pytest.mark.parametrize(
    ("calculator", "section", "inputs", "symbol", "clauses"),
    [
        ("compression", WELDED, {"L": 3000}, "lambda_r", ("Table B4.1", *["Table B4.1a"] * 3)),
        ("compression", WELDED, {"L": 3000}, "Fez", ("E4-4", "E4", "E4-2", "E4-2")),
        ("compression", "WF 300x300x10x15", {"L": 3000}, "Pn", ["E3-1"] * 4),
        ("compression", "WF 300x300x10x15", {"L": 3000}, "Fcr", ["E3-2"] * 4),
        ("compression", TUBE, {"L": 3000}, "Pn", ("E7", "E7", "E7-1", "E7-1")),
        ("flexure", WELDED, {"Lb": 0}, "lambda_p", ("Table B4.1", *["Table B4.1b"] * 3)),
        ("shear", WELDED, {}, "Vn", ["G2.1"] * 4),
        ("shear", WELDED, {"axis": "y"}, "Vn", ("G7", "G7", "G6", "G6")),
        ("shear", TUBE, {}, "Vn", ("G5", "G5", "G4", "G4")),
        ("shear", PIPE, {}, "Vn", ("G6", "G6", "G5", "G5")),
        ("shear", ANGLE, {}, "Vn", ("G4", "G4", "G3", "G3")),
    ],
)
def test_clause_numbers(key, calculator, section, inputs, symbol, clauses):
    equations = [step for step in steps(key, calculator, section, **inputs) if isinstance(step, Equation)]
    assert {step.citation.clause for step in equations if step.formula.symbol == symbol} == {
        clauses[ALL.index(YEARS[key])]
    }


def shown(symbol, *member, **inputs):
    found = steps(*member, **inputs)
    given = [each.value for step in found if isinstance(step, Givens) for each in step.values if each.symbol == symbol]
    return given + [step.value for step in found if isinstance(step, Equation) and step.formula.symbol == symbol]


@pytest.mark.independent
@every_edition
def test_the_limit_of_a_pipe_and_the_coefficient_of_a_stocky_web(key):
    assert shown("lambda_r", key, "compression", PIPE, L=3000) == exactly([0.11 * 625])
    assert shown("Cv", key, "shear", "WF 300x300x10x15") == [1]


@pytest.mark.independent
@pytest.mark.parametrize(("bf", "Q"), [(279.9, []), (280.1, [1]), (281, [1.415 - 0.74 * 0.562])])
def test_q_appears_only_once_it_reduces_and_qs_never_exceeds_one(bf, Q):
    member = "sni1729-2015", "compression", f"I(d=300, bf={bf}, tw=12, tf=10, r=15)"
    assert shown("Qs", *member, L=3000) == exactly(Q)
    assert shown("Q", *member, L=3000) == exactly([each for each in Q if each < 1])
