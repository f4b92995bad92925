import pytest

import calc
from tests.reference.cases import CASES, assert_matches


@pytest.mark.independent
@pytest.mark.parametrize("case", CASES, ids=lambda case: case["id"])
def test_worked_example(case):
    found = calc.run(case["calculator"], **case["inputs"])
    assert_matches(case, found.results, found.verdict)


def test_every_case_has_its_own_id_and_a_source():
    assert len({case["id"] for case in CASES}) == len(CASES) > 0
    assert all(case["source"] and case["basis"] in ("printed", "recomputed") for case in CASES)


@pytest.mark.parametrize(
    ("results", "verdict"),
    [
        ({"Pn": 1020.0, "section": "W14X90"}, "pass"),
        ({"Pn": float("nan"), "section": "W14X90"}, "pass"),
        ({"Pn": 1000.0, "section": "W14X99"}, "pass"),
        ({"Pn": 1000.0, "section": "W14X90"}, "fail"),
        ({"section": "W14X90"}, "pass"),
    ],
)
def test_a_wrong_result_does_not_match(results, verdict):
    case = {"id": "made-up", "expect": {"Pn": "1 kN", "section": "W14X90"}, "tolerance": 0.01, "verdict": "pass"}
    assert_matches(case, {"Pn": "1005", "section": "W14X90"}, "pass")
    with pytest.raises(AssertionError):
        assert_matches(case, results, verdict)
