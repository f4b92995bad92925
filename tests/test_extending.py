"""An edition or a calculator is added in one place. Each test adds one to a copy of the package."""

import json
import shutil

import pytest

from calc.codes.aisc360 import AISC360_22, Edition
from site_scripts.paths import ROOT
from tests.comparison.cases import batch_under, under, worked_cases
from tests.comparison.differences import answers, describe

NEWEST = '        _aisc360("aisc360-22", aisc360.AISC360_22, loads="ASCE 7-22"),\n'
NEXT = 'aisc360.Edition(Standard("AISC 360-27", {"Fcr": "Fn"}), 2027)'
FILLED = {"kind": "filled", "section": "pipe(D=400 mm, t=10 mm)", "Fy": 350, "fc": 30, "L": 4000, "P": 1e6}
BARS = {"bars": 8, "bar_diameter": 13, "bar_cover": 60, "Fyr": 420, "tie_diameter": 8, "tie_spacing": 400}
STRONG_PIPE = {"calculator": "composite", "inputs": FILLED | {"Fy": 600}}
# What 360-22 changed.
CHANGED = [
    STRONG_PIPE,
    {"calculator": "composite", "inputs": FILLED | BARS},
    {"calculator": "composite", "inputs": FILLED | {"P": 1e4, "Mx": 5e7, "frame": "braced"}},
    {"calculator": "flexure", "inputs": {"section": "bar(d=100 mm, b=20 mm)", "Fy": 350, "Lb": 0}},
    {"calculator": "flexure", "inputs": {"section": "tube(d=200 mm, b=200 mm, t=6 mm)", "Fy": 350}},
    {
        "calculator": "flexure",
        "inputs": {"section": "I(d=300 mm, bf=400 mm, tw=8 mm, tf=6 mm)", "Fy": 350, "axis": "y"},
    },
    {"calculator": "compression", "inputs": {"section": "box(d=500 mm, b=500 mm, t=10 mm)", "Fy": 350, "L": 4000}},
]


@pytest.fixture
def copy(tmp_path):
    shutil.copytree(ROOT / "calc", tmp_path / "calc")
    return tmp_path


def insert_after(path, line, added):
    text = path.read_text(encoding="utf-8")
    assert text.count(line) == 1
    path.write_text(text.replace(line, line + added), encoding="utf-8")


def cases_under(code):
    # `compare` has a row for every code, and the `code` of the other two is no steel code.
    worked = [each for each in worked_cases() if each["calculator"] not in ("compare", "load-combinations", "seismic")]
    combined = {"calculator": "load-combinations", "inputs": {"D": "500 kN", "L": "300 kN", "member_code": code}}
    return [*under(code, [*CHANGED, *worked]), combined, *batch_under(code)]


def test_a_later_edition_has_every_feature_of_the_newest():
    features = [name for name, value in vars(Edition).items() if name[0] != "_" and not callable(value)]
    later = Edition(AISC360_22.standard, 2027)
    assert len(features) > 30
    assert {name: getattr(later, name) for name in features} == {name: getattr(AISC360_22, name) for name in features}


@pytest.mark.slow
def test_an_edition_added_in_one_place_answers_as_the_newest_does(copy):
    registry = copy / "calc/codes/registry.py"
    insert_after(registry, "from calc.codes import aisc360\n", "from calc.core.working import Standard\n")
    insert_after(registry, NEWEST, f'_aisc360("aisc360-27", {NEXT}, loads="ASCE 7-22"),\n')
    cases = cases_under("aisc360-27")
    compared = {"calculator": "compare", "inputs": {"section": "WF 300x300", "Fy": 240, "L": 4000, "P_dead": 8e5}}
    *added, comparison = answers([*cases, compared], copy)
    assert "AISC 360-27 sends a filled member of steel this strong to Appendix 2" in added[0]["refusal"]
    assert sum("refusal" in answer for answer in added) < len(added) / 4

    renamed = json.loads(json.dumps(added).replace("360-27", "360-22"))
    both = zip(cases, answers(cases_under("aisc360-22"), copy), renamed, strict=True)
    assert [describe(case, newest, later) for case, newest, later in both if newest != later] == []
    rows = [" ".join(line.split()) for line in comparison["text"].splitlines()]
    names = "AISC 360-22 ", "AISC 360-27 "
    newest, later = ([row.removeprefix(name) for row in rows if row.startswith(name)] for name in names)
    assert newest == later and len(later) >= 2


AREA = """
from calc.calculators.declaration import Calculator
from calc.calculators.inputs.member import SECTION
from calc.core.dimensions import AREA
from calc.core.result import Outcome, Output
from calc.core.text import Text

TITLE = Text("Gross area", "Luas bruto")
CALCULATOR = Calculator(
    name="area",
    title=TITLE,
    summary=TITLE,
    inputs=[SECTION],
    outputs=[Output("A", TITLE, AREA, headline=True)],
    function=lambda values: Outcome({"A": values[SECTION].A}),
    example={"section": "WF 300x300"},
)
"""


def test_a_calculator_is_registered_in_one_line(copy):
    (copy / "calc/calculators/members/area.py").write_text(AREA, encoding="utf-8")
    insert_after(copy / "calc/contents.py", "CALCULATORS = {\n", '"area": Entry("members.area", page="shapes/area"),\n')
    bar = {"section": "bar(d=100 mm, b=20 mm)"}
    cases = [{"calculator": "area", "inputs": bar}, {"command": ["--help"]}, {"command": ["area", "--help"]}]
    result, listed, helped = answers(cases, copy)
    assert json.loads(result["data"])["results"]["A"] == pytest.approx(100 * 20)
    assert "id/shapes/area/?section=" in result["sheet"]
    assert "\n  area " in listed["printed"] and 'kolom area "section=WF 300x300"' in helped["printed"]
