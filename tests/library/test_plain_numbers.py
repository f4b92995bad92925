import pytest

import calc

COLUMN = {"section": "WF 300x300", "Fy": 240, "L": 4000, "P": 1.5e6}
SCHEDULE = "id,section,Mx (kN.m)\nK1,WF 300x300,0\n"
FRAME = COLUMN | {"frame": "braced", "Mx": 120e6}


def notes(result):
    return [warning for warning in result.warnings if "no unit" in warning]


@pytest.mark.parametrize("units", ["si", "mks", "us"])
def test_documented_numbers_give_what_text_with_units_gives(units):
    plain = calc.run("compression", **COLUMN, units=units)
    written = calc.run("compression", section="WF 300x300", Fy="240 MPa", L="4000 mm", P="1500000 N", units=units)
    assert plain.warnings == []
    assert plain.to_dict() == written.to_dict()


@pytest.mark.parametrize("changes", [{}, {"P": 50e3}, {"Mx": -2e6}, {"E": 200_000}, {"Ly": 1200, "Lz": 1200}, {"P": 0}])
def test_a_number_that_can_only_be_in_newtons_and_millimetres_is_not_noted(changes):
    assert notes(calc.run("beam-column", **FRAME | changes)) == []


@pytest.mark.parametrize(
    ("name", "number", "unit", "units"),
    [
        ("P", 1500, "N", "si"),  # kN
        ("P", 20_000, "N", "si"),  # kN, on a very heavy column
        ("P", 80_000, "N", "mks"),  # kgf
        ("P", 900, "N", "us"),  # kip
        ("Mx", -40, "N·mm", "si"),  # kN·m
        ("Mx", 40_000, "N·mm", "si"),  # N·m
        ("Mx", 2_500_000, "N·mm", "mks"),  # kgf·cm
        ("L", 600, "mm", "si"),  # cm
        ("L", 360, "mm", "us"),  # in
    ],
)
def test_a_number_that_may_be_meant_in_another_unit_is_noted(name, number, unit, units):
    result = calc.run("beam-column", **FRAME | {name: number}, units=units)
    assert notes(result) == [f"{name}: “{number}” has no unit and was read in {unit}."]


@pytest.mark.parametrize(("e", "units", "count"), [(50, "si", 0), (0.05, "si", 1), (5, "mks", 1), (2, "us", 1)])
def test_a_size_is_noted_where_it_may_be_in_metres_or_in_the_unit_on_show(e, units, count):
    example = calc.list_calculators()["secant"].example
    assert len(notes(calc.run("secant", **example | {"e": e}, units=units))) == count


@pytest.mark.parametrize("slip", [{"L": 4}, {"Fy": 50}, {"Fy": 2400}, {"E": 29_000}])
def test_a_number_that_can_only_be_a_slip_is_refused(slip):
    for run in (lambda **given: calc.run("compression", **given), lambda **given: calc.run_batch(SCHEDULE, **given)):
        with pytest.raises(calc.InputError) as refusal:
            run(**COLUMN | slip)
        assert [refusal.value.field] == list(slip)


def test_text_without_a_unit_is_still_noted():
    assert notes(calc.run("compression", **COLUMN | {"Fy": "240"})) == ["Fy: “240” has no unit and was read in MPa."]


def test_the_defaults_of_a_batch_are_read_in_the_same_way():
    assert notes(calc.run_batch(SCHEDULE, Fy=240, L=4000, P=1.5e6)) == []
    assert [note[:2] for note in notes(calc.run_batch(SCHEDULE, Fy="240", L=4000, P=1500))] == ["Fy", "P:"]
