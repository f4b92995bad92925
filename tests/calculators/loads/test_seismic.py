"""Expected values are model-written arithmetic from the clauses, unless a source is named."""

import random
from itertools import accumulate

import pytest
from pytest import approx

import calc
from tests.reference.cases import CASES
from tests.report.test_substitution import assert_working_is_true

OLD = {"code": "sni1726-2002", "zone": 4, "soil": "medium", "I": 1, "R": 5, "width": "30 m"}
NEW = {"system": "steel-moment-frame", "SDS": 0.8, "SD1": 0.4, "S1": 0.3, "I": 1, "R": 8}
MAPPED = NEW | {"SDS": None, "SD1": None, "site_class": "SD", "Ss": 0.8}


def run(inputs, storeys=5, height=20.0, **changes):
    levels = [height * 1000 * (place + 1) / storeys for place in range(storeys)]
    return calc.run("seismic", **{"levels": levels, "weights": [1e6] * storeys} | inputs | changes)


def forces(found):
    return [row.cells[3] for row in reversed(found.outcome.tables[0].rows)]


@pytest.mark.parametrize("seed", range(60))
def test_storey_forces_sum_to_the_base_shear(seed):
    draw = random.Random(seed)
    levels = list(accumulate(draw.uniform(2500, 6000) for _ in range(draw.randint(1, 40))))
    weights = [draw.uniform(1e5, 2e7) for _ in levels]
    old = OLD | {"zone": draw.randint(1, 6), "width": draw.uniform(4e3, 4e4)}
    new = MAPPED | {"site_class": draw.choice("ABCDE"), "Ss": draw.uniform(0.1, 2), "S1": draw.uniform(0.05, 1)}
    for inputs in (old | {"T": draw.uniform(0.1, 5)}, new | {"T": draw.uniform(0.1, 5)}):
        found = run(inputs, levels=levels, weights=weights)
        assert sum(forces(found)) == approx(found.results["V"], rel=1e-12)
        moment = sum(force * level for force, level in zip(forces(found), levels, strict=True))
        assert found.results["overturning"] == approx(moment)
        assert run(inputs, levels=levels[::-1], weights=weights[::-1]).results == found.results


@pytest.mark.independent
def test_the_twelve_storey_forces_of_the_thesis_table_5_14():
    printed = [477.2, 895.3, 1315.0, 1730.2, 2141.6, 2558.7, 2975.9, 3385.8, 3773.8, 4187.0, 4600.1, 2100.6]
    found = calc.run("seismic", **next(case for case in CASES if case["id"] == "quake-12")["inputs"])
    assert [force / 9.80665 for force in forces(found)] == approx(printed, rel=0.005)
    assert found.results["static_method"] == "not-allowed"


@pytest.mark.independent
@pytest.mark.parametrize(("width", "share"), [("7 m", 0.1 + 0.9 / 3), ("7.01 m", 1 / 3)])
def test_a_tenth_goes_to_the_top_from_a_ratio_of_three(width, share):
    found = run(OLD, height=21, T=0.5, width=width)
    assert found.results["top_force"] == approx(share * 0.7 / 5 * 5e6)
    assert assert_working_is_true(found)


@pytest.mark.independent
@pytest.mark.parametrize(
    ("T", "C", "verdict"),
    [(0.05, 0.7, None), (0.6, 0.7, None), (0.84, 0.5, None), (0.85, 0.42 / 0.85, "fail"), (2, 0.42 / 0.85, "fail")],
)
def test_the_2002_spectrum_and_period_limit(T, C, verdict):
    found = run(OLD, T=T)
    assert (found.results["C"], found.verdict) == (approx(C), verdict)


@pytest.mark.parametrize(
    ("site_class", "Ss", "S1", "Fa", "Fv"),
    [("SE", 0.1, 0.05, 2.4, 4.2), ("SE", "0.625 g", 0.25, 1.5, 3.05), ("SD", 1, 0.4, 1.1, 1.9), ("SC", 3, 1, 1.2, 1.4)],
)
def test_site_coefficients(site_class, Ss, S1, Fa, Fv):
    found = run(MAPPED, site_class=site_class, Ss=Ss, S1=S1).results
    assert (found["Fa"], found["Fv"], found["SD1"]) == approx((Fa, Fv, Fv * S1 / 1.5))


@pytest.mark.independent
@pytest.mark.parametrize(
    ("changes", "Cs", "k"),
    [
        ({"T": 0.4}, 0.1, 1),
        ({"T": 1, "I": 1.5}, 0.075, 1.25),
        ({"T": 2.5}, 0.0352, 2),
        ({"T": 3, "SDS": 0.2, "SD1": 0.1}, 0.01, 2),
        ({"T": 3, "S1": 0.599}, 0.0352, 2),
        ({"T": 3, "S1": 0.6}, 0.0375, 2),
        ({"T": 4, "R": 1, "TL": 4}, 0.1, 2),
        ({"T": 5, "R": 1, "TL": 4}, 0.064, 2),
    ],
)
def test_each_limit_on_Cs_and_the_exponent(changes, Cs, k):
    found = run(NEW, storeys=2, height=150, **changes)
    assert (found.results["V"], found.results["k"]) == approx((Cs * 2e6, k))
    assert forces(found)[1] / forces(found)[0] == approx(2**k)
    assert assert_working_is_true(found, whole_page=True)


@pytest.mark.independent
@pytest.mark.parametrize(("SD1", "Cu"), [(0.05, 1.7), (0.125, 1.65), (0.25, 1.45), (0.3, 1.4), (0.9, 1.4)])
def test_a_computed_period_is_capped(SD1, Cu):
    assert run(NEW, height=16, system="other", T=9, SD1=SD1).results["T"] == approx(Cu * 0.0488 * 8)


@pytest.mark.parametrize(
    ("changes", "category"),
    [
        ({"SDS": 0.166, "SD1": 0.066}, "A"),
        ({"SDS": 0.167, "SD1": 0.066}, "B"),
        ({"SDS": 0.167, "SD1": 0.066, "I": 1.5}, "C"),
        ({"SDS": 0.49, "SD1": 0.199}, "C"),
        ({"SDS": 0.49, "SD1": 0.2}, "D"),
        ({"S1": 0.75}, "E"),
        ({"S1": 0.75, "I": 1.5}, "F"),
    ],
)
def test_design_category(changes, category):
    assert run(NEW, **changes).results["category"] == category


@pytest.mark.parametrize(
    ("inputs", "changes", "expected"),
    [
        (OLD, {"storeys": 10, "height": 40, "T": 1}, "if-regular"),
        (OLD, {"storeys": 11, "height": 40, "T": 1}, "not-allowed"),
        (OLD, {"storeys": 10, "height": 40.1, "T": 1}, "not-allowed"),
        (OLD, {"T": 0.5, "irregularity": "minor"}, "not-allowed"),
        (NEW, {"height": 48.8, "T": 2, "irregularity": "minor"}, "allowed"),
        (NEW, {"height": 48.9, "T": 1, "irregularity": "minor"}, "not-allowed"),
        (NEW, {"height": 48.9, "T": 1.74, "irregularity": "none"}, "allowed"),
        (NEW, {"height": 48.9, "T": 1.75}, "not-allowed"),
        (NEW, {"storeys": 3, "irregularity": "major"}, "not-allowed"),
        (NEW, {"storeys": 2, "irregularity": "major"}, "allowed"),
        (NEW, {"storeys": 2, "irregularity": "major", "I": 1.25}, "not-allowed"),
        (NEW, {"height": 90, "irregularity": "major", "SDS": 0.4, "SD1": 0.15}, "allowed"),
    ],
)
def test_where_the_static_method_is_allowed(inputs, changes, expected):
    found = run(inputs, **changes)
    assert found.results["static_method"] == expected
    assert any("dynamic analysis" in warning for warning in found.warnings) == (expected == "not-allowed")


@pytest.mark.parametrize(
    ("inputs", "field", "words"),
    [
        (NEW | {"levels": "4 m; 3.5 m; 3.5 m; 3.5 m; 3.5 m"}, "levels", "Row 3: Levels must"),
        (NEW | {"weights": "1 kN; 1 kN; x; 1 kN; 1 kN"}, "weights", "Row 3"),
        (NEW | {"weights": "1 kN; ; 1 kN; 1 kN; 1 kN"}, "weights", "Row 2: This cell is empty"),
        (NEW | {"weights": "1 kN"}, "weights", "Row 2"),
        (NEW | {"weights": ";", "levels": ";"}, "levels", "Row 1"),
        (NEW | {"weights": "1 kN;" * 201}, "weights", "at most 200"),
        (NEW | {"S1": None, "T": 3, "levels": "150 m", "weights": "1 MN"}, "S1", "lower limit"),
        (NEW | {"SD1": None}, "SD1", "needed"),
        (NEW | {"I": 0.9}, "I", "1.25"),
        (MAPPED | {"site_class": "SF"}, "site_class", "site-specific"),
        (OLD | {"soil": "special"}, "soil", "site-specific"),
        (OLD | {"system": "other"}, "T", "analysis"),
    ],
)
def test_refusals(inputs, field, words):
    with pytest.raises(calc.InputError, match=words) as refusal:
        run(inputs)
    assert refusal.value.field == field
