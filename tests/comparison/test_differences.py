"""The comparison notices a change in a number, in the working alone, in a refusal and in the help."""

import shutil

import pytest

from site_scripts.paths import ROOT
from tests.comparison.differences import differences

COLUMN = {"calculator": "compression", "inputs": {"section": "WF 300x300", "Fy": "240 MPa", "L": "4 m"}}
REFUSED = {"calculator": "compression", "inputs": {"section": "WF 300x300", "L": "4 m"}}
HELP = {"command": ["shear", "--help"]}
CURVE = "codes/aisc360/compression/column_curve.py"


@pytest.mark.parametrize(
    ("file", "old", "new", "noticed_in"),
    [
        (CURVE, "pow(0.658,", "pow(0.6580001,", '"Fy"'),
        (CURVE, '"E3-2"', '"E3-9"', "E3-9"),
        ("calculators/inputs/member.py", '"Komponen struktur")', '"Batang")', "Batang"),
        ("calculators/inputs/member.py", "Give a grade, or", "Give a steel, or", "Give a steel"),
        ("cli/help.py", "Inputs, as name=value", "Inputs", "--help"),
    ],
)
@pytest.mark.slow
def test_one_change_gives_one_difference(tmp_path, file, old, new, noticed_in):
    changed = shutil.copytree(ROOT / "calc", tmp_path / "calc") / file
    changed.write_text(changed.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")
    (found,) = differences([COLUMN, REFUSED, HELP], ROOT, tmp_path)
    assert noticed_in in found
