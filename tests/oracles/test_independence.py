"""An oracle that borrowed the package's engineering would agree with the package's mistakes."""

import ast
from pathlib import Path

import pytest

FOLDER = Path(__file__).parent
ORACLES = sorted(path.relative_to(FOLDER).as_posix() for path in FOLDER.rglob("*.py") if not path.match("test_*"))
# Section geometry, the other oracles, and the tests' own table of units.
ALLOWED = ("calc.sections.", "tests.oracles.", "tests.reference.cases.UNITS.")
BORROWED = {
    # It recomputes amplification and interaction alone. The separate capacities have oracles of their own.
    "beam_column.py": {
        "calc",
        "calc.codes.common.bending.Span",
        "calc.codes.flexure.flexural_strength",
        "calc.codes.registry.CODES",
        "calc.codes.shear.shear_strength",
    },
}


def imported(source):
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import):
            yield from (each.name for each in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield from (f"{'.' * node.level}{node.module}.{each.name}" for each in node.names)


def borrowed(source):
    ours = (name for name in imported(source) if name.partition(".")[0] in ("calc", "site_scripts", "tests", ""))
    return {name for name in ours if not f"{name}.".startswith(ALLOWED)}


@pytest.mark.parametrize("name", ORACLES)
def test_an_oracle_takes_only_geometry_from_the_package(name):
    assert borrowed((FOLDER / name).read_text(encoding="utf-8")) == BORROWED.get(name, set())


@pytest.mark.parametrize(
    ("source", "found"),
    [
        ("import math\nfrom calc.sections import Tee\nfrom calc import sections", set()),
        ("import calc", {"calc"}),
        ("def stress():\n    from calc.mechanics.column import euler_stress", {"calc.mechanics.column.euler_stress"}),
        ("from tests.codes.members import Lengths", {"tests.codes.members.Lengths"}),
        ("from ..codes import members", {"..codes.members"}),
    ],
)
def test_borrowing_is_noticed(source, found):
    assert borrowed(source) == found
