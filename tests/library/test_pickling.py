import copy
import pickle
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from multiprocessing import get_context

import pytest

import calc
from calc.calculators.batch.schedule_layout import template
from calc.calculators.members import compression
from calc.checks import Column, check_column
from calc.codes.registry import CODES
from calc.mechanics.column import Lengths
from calc.sections import find_section
from tests.comparison.cases import worked_cases

COLUMN = {"section": "WF 300x300", "Fy": "240 MPa", "L": "4 m", "P": "1500 kN"}
UNUSUAL = [
    ("compression", COLUMN | {"L": "400", "P": "1.500 kN", "lang": "id", "units": "mks"}),
    ("compression", COLUMN | {"section": find_section("WF 450x200"), "Fy": 240, "P": 1500}),
    ("compression", COLUMN | {"section": "I(d=300, bf=300, tw=10, tf=15)", "connected_leg": "long"}),
    ("compression", {"section": "WF 450x200", "Fy": 240, "Lx": 7000, "Ly": 1400, "Lz": 7000, "P": 1250e3}),
    ("kern", {"polygon": [(0, 0), (300, 0), (300, 200)], "units": "us"}),
]
CASES = [(each["calculator"], each["inputs"]) for each in worked_cases()] + UNUSUAL
REFUSED = [{"L": 4}, {"L": None}, {"code": "ppbbg-1987", "method": "lrfd"}, {"section": "WF 1"}, {"Fi": 1}]


@pytest.fixture(scope="module")
def worker():
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        yield pool


def restored(thing):
    return pickle.loads(pickle.dumps(thing))


def answer(result):
    return result.verdict, result.results, result.warnings, result.conditions, repr(result)


def forms(result):
    shown = [result.to_text(), result.to_dict(), result.to_html_report(date="1 May"), result.to_markdown(date="1 May")]
    if isinstance(result, calc.Batch):
        return [*answer(result), *shown, result.to_csv(), result.members, result.problems]
    tables, figures = result.outcome.tables, result.figures()
    return [*answer(result), *shown, result.to_html(), tables and result.to_csv(), figures and result.to_svg()]


@pytest.mark.slow
@pytest.mark.parametrize(("name", "inputs"), CASES)
def test_a_result_from_another_process_shows_itself_as_one_from_this(name, inputs, worker):
    there, here = worker.submit(calc.run, name, **inputs), calc.run(name, **inputs)
    assert type(there.result()) is calc.Calculation
    assert there.result() == here
    assert forms(there.result()) == forms(here)


@pytest.mark.parametrize(("name", "inputs"), UNUSUAL)
def test_copies_and_copies_of_copies_are_the_same(name, inputs, worker):
    result = calc.run(name, **inputs)
    expected = forms(result)
    for other in (copy.copy(result), copy.deepcopy(result), restored(restored(result))):
        assert forms(other) == forms(restored(other)) == expected
    assert worker.submit(calc.Calculation.to_text, result).result() == result.to_text()


def test_results_of_other_inputs_are_not_equal():
    assert calc.run("compression", **COLUMN) != calc.run("compression", **COLUMN | {"P": "1501 kN"})


def test_changing_a_list_afterwards_changes_no_pickle():
    polygon = [[0, 0], [300, 0], [300, 200]]
    result = calc.run("kern", polygon=polygon)
    polygon[1][0] = 500
    assert restored(result).to_text() == result.to_text()


def test_changing_what_a_restored_result_gave_does_not_change_it():
    result = calc.run(UNUSUAL[3][0], **UNUSUAL[3][1])
    other = restored(result)
    other.results.clear()
    other.conditions[0].clear()
    assert forms(other) == forms(result)


def test_the_answer_is_held_as_computed_and_no_other_working_is_shown_for_it(monkeypatch):
    def halved(values):
        outcome = declared.function(values)
        return outcome._replace(values={**outcome.values, "capacity": outcome.values["capacity"] / 2})

    declared, result = compression.CALCULATOR, calc.run("compression", **COLUMN)
    saved = pickle.dumps(result)
    monkeypatch.setattr(compression, "CALCULATOR", replace(declared, function=halved))
    assert answer(pickle.loads(saved)) == answer(result)
    with pytest.raises(RuntimeError, match="does not give the answer that was pickled"):
        pickle.loads(saved).to_text()


@pytest.mark.parametrize("changes", REFUSED)
def test_a_refusal_in_a_worker_keeps_its_kind_its_field_and_its_message(changes, worker):
    with pytest.raises(calc.InputError) as refusal:
        calc.run("compression", **COLUMN | changes)
    here = refusal.value
    for other in (worker.submit(calc.run, "compression", **COLUMN | changes).exception(), copy.deepcopy(here)):
        assert (type(other), other.field, str(other)) == (type(here), here.field, str(here))


def test_a_batch_from_another_process_needs_its_file_no_longer(worker, tmp_path):
    path = tmp_path / "columns.csv"
    path.write_text(template("en") + "K3,D,WF 250x250x9x14,BJ 37,long,1,980,0,0,0,braced\n", encoding="utf-8")
    there, here = worker.submit(calc.run_batch, path, lang="id").result(), calc.run_batch(path, lang="id")
    path.unlink()
    assert here.problems
    assert forms(there) == forms(copy.deepcopy(here)) == forms(here)


def test_a_pickled_batch_shows_no_table_that_differs_from_its_data(monkeypatch):
    batch = calc.run_batch(template("en"))
    other = restored(batch)
    monkeypatch.setattr("calc.calculators.batch.results.BatchResult.mass", 0.0)
    assert other.results["mass"] > 0
    with pytest.raises(RuntimeError, match="pickled"):
        other.to_csv()


def test_a_typed_check_keeps_its_limit_state():
    code = CODES["aisc360-22"]
    check = check_column(Column(code, find_section("W16X26"), code.steel(345), Lengths(0, 0, 0)), 1e5)
    assert restored(check) == check
    assert restored(check).strength.governing.key == "local-buckling"
