from math import pi

import pytest

import calc
from calc.core.errors import InputError
from tests.report.test_substitution import assert_working_is_true

MP = 250 * (200 * 20 * 380 + 10 * 360**2 / 4)
BEAM = {"beam": "I(d=400 mm, bf=200 mm, tw=10 mm, tf=20 mm)", "Fy": 250, "L": 6000, "Ln": 5600, "VD": 50e3, "VL": 20e3}
COLUMN = BEAM | {"member": "column", "H": 4000, "PD": 300e3, "PL": 100e3, "VE": 10e3}


def run(base, **more):
    return calc.run("capacity-design", **base | more)


@pytest.mark.independent
@pytest.mark.parametrize(("VE", "sway"), [(None, MP / 2800), (42e3, MP / 2800), (41e3, 164e3)])
def test_a_beam_takes_the_smaller_shear(VE, sway):
    assert run(BEAM, VE=VE).results["Vu"] == pytest.approx(70e3 + sway)


@pytest.mark.independent
def test_the_column_depth_gives_the_clear_span():
    found = run(BEAM, Ln=None, column="WF 300x300x10x15")
    assert found.results["Vu"] == pytest.approx(70e3 + 2 * MP / 5700)


@pytest.mark.independent
def test_an_interior_column_of_a_lower_storey():
    found = run(COLUMN, beam2=BEAM["beam"], L2=4000, Ln2=3600, floors=3, share=0.5)
    assert found.results["Pu"] == pytest.approx(410e3 + 3 * (MP / 2000 - MP / 3000))
    assert found.results["Mu"] == pytest.approx(0.5 * MP * (60 / 56 + 40 / 36) * 0.9)
    assert found.results["Vu"] == pytest.approx(110e3)
    assert any("our extension" in warning for warning in found.to_dict()["warnings"])
    assert assert_working_is_true(found)


@pytest.mark.parametrize("base", [BEAM, COLUMN])
def test_it_never_passes_a_member_and_says_what_it_is(base):
    found = run(base)
    assert found.verdict is None
    assert any("no check to today's seismic provisions" in warning for warning in found.to_dict()["warnings"])


@pytest.mark.independent
def test_the_beam_is_handed_to_the_shear_check():
    (handover,) = run(BEAM).outcome.handovers
    ratio = calc.run(handover.calculator, **handover.inputs).results["ratio"]
    assert ratio == pytest.approx((70e3 + MP / 2800) / (0.54 * 250 * 4000), rel=1e-5)


@pytest.mark.independent
def test_the_column_is_handed_to_the_beam_column_check():
    (handover,) = run(COLUMN, column="box(d=400 mm, b=400 mm, t=20 mm)").outcome.handovers
    earlier = {"code": "sni1729-2020", "method": "asd", "section": "W14X90", "grade": "BJ 55", "K": 1.5}
    earlier |= {"Lx": 500, "Ly": 500, "frame": "braced", "T": 1e5, "Mx1": 1e8, "My2": 1e8, "Cb": 2}
    found = calc.run(handover.calculator, **earlier | handover.inputs).results
    Pu, Mu = 410e3 + MP / 3000, MP * 60 / 56 * 0.9
    squared = (1.5 * 4000 / pi) ** 2 * 12 / (400**2 + 360**2) * 250 / 199_948
    Pc, Mc = 0.85 * 30_400 * 250 * 0.658**squared, 0.9 * 250 * (400**3 - 360**3) / 4
    assert (handover.calculator, handover.amends) == ("beam-column", True)
    assert (found["Pr"], found["Mrx"]) == pytest.approx((Pu, Mu), rel=1e-5)
    assert found["ratio"] == pytest.approx(Pu / (2 * Pc) + Mu / Mc, rel=1e-4)
    assert found["ratio_shear"] * found["capacity_Vx"] == pytest.approx(110e3)


def test_the_handover_asks_for_the_sway_length_and_lets_a_grade_suit_the_column():
    no_shear = {"VD": None, "VL": None, "VE": None}
    (handover,) = run(COLUMN, column="WF 400x400x13x21", Fy=None, grade="SS400", **no_shear).outcome.handovers
    assert [handover.inputs[name] for name in ("grade", "Fy", "V")] == ["SS400", "", ""]
    with pytest.raises(InputError, match="K above 1") as refusal:
        calc.run(handover.calculator, **handover.inputs)
    assert refusal.value.field == "Kx"


def test_with_no_column_given_the_handover_keeps_the_users_own():
    (handover,) = run(COLUMN).outcome.handovers
    assert not {"section", "grade", "Fy", "K"} & set(handover.inputs)


@pytest.mark.parametrize(("more", "marked"), [({}, 0), ({"floors": 2}, 2), ({"share": 0.5}, 2)])
def test_the_steps_that_go_beyond_the_source_are_marked(more, marked):
    assert sum(not step.get("confirmed", True) for step in run(COLUMN, **more).to_dict()["steps"]) == marked


@pytest.mark.parametrize(
    ("base", "more", "field"),
    [
        (BEAM, {"Ln": None}, "Ln"),
        (BEAM, {"Ln": 6100}, "Ln"),
        (BEAM, {"VD": None}, "VD"),
        (BEAM, {"VE": -1e3}, "VE"),
        (BEAM, {"Fy": None}, "grade"),
        (BEAM, {"beam": "WT7X15"}, "beam"),
        (COLUMN, {"H": 350}, "Hn"),
        (COLUMN, {"VE": None}, "VE"),
        (COLUMN, {"PD": None}, "PD"),
        (COLUMN, {"beam2": "W10X22"}, "L2"),
    ],
)
def test_refusals(base, more, field):
    with pytest.raises(InputError) as refusal:
        run(base, **more)
    assert refusal.value.field == field
