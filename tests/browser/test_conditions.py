"""A conditional pass in the page, and its answers."""

import pytest

from calc.report.links import page_address
from tests.calculators.test_conditions import KIP, SAMPLES

CASES = {name: case[:2] for name, case in SAMPLES.items()} | {"a step": ("flexure", KIP | {"Lb": "3.4 m"})}


@pytest.mark.parametrize("name", sorted(CASES, key=lambda name: CASES[name][0]))
def test_each_answer_is_one_click(live, name):
    chosen, inputs = CASES[name]
    for place, standing in ((0, "pass"), (1, "fail")):
        tab = live(page_address(chosen, "en"), **inputs)
        headline = " ".join(tab.page.inner_text(".kb-verdict").split())
        assert tab.standing == "conditional" and "Passes only if" in headline
        tab.page.locator("[data-answer]").nth(place).click()
        tab.page.wait_for_selector(f".kb-summary[data-verdict={standing}]")
    assert f"{float(tab.results['ratio']):.3f}" in headline


def test_an_answer_in_a_batch_becomes_its_default(visitor):
    visitor.open("batch/?grade=BJ+37")
    visitor.page.fill("#kb-cells", "id,section,L (m),P (kN),Mx (kNm)\nK1,WF 300x300,4,1400,60\nK2,WF 300x300,4,90,6")
    visitor.page.wait_for_selector(".kb-summary[data-verdict=conditional]")
    rows = visitor.page.eval_on_selector_all("[data-member]", "rows => rows.map(row => row.dataset.verdict)")
    assert rows == ["conditional", "pass"]
    visitor.page.locator("[data-answer]").first.click()
    visitor.page.wait_for_selector(".kb-summary[data-verdict=pass]")
    assert visitor.query["frame"] == "braced"


def test_girts_with_no_length_to_twist_over_are_marked_and_count_again_once_there_is_one(live):
    visitor = live("compression/", section="WF 450x200x9x14", grade="BJ 37", L="1.4 m", P="1250 kN", braces="flange")
    assert visitor.standing == "conditional"
    assert visitor.page.is_visible("[data-remove=braces]")
    visitor.enter(Lx="7 m")
    assert visitor.standing == "fail"
