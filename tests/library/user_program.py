"""What a reader of the docs might write. It is both run and checked by `mypy --strict`."""

import pickle
from pathlib import Path

import calc
from calc.checks import Column, ColumnCheck, check_column
from calc.codes.registry import CODES
from calc.mechanics.column import Lengths
from calc.sections import find_section

texts = {"section": "W14X90", "Fy": "50 ksi", "L": "15 ft", "P": "900 kip"}
mixed = {"section": "WF 300x300", "Fy": 240, "L": 4000.0}
united: dict[str, str | float] = {"section": "WF 300x300", "Fy": 240, "L": 4000.0}
numbers = {"Fy": 240.0, "L": 4000.0}
title_block = {"project": "Warehouse", "member": "K1"}

column: calc.Calculation = calc.run("compression", **texts)
calc.run("compression", **mixed)
calc.run("compression", **united)
for lang in ["en", "id"]:
    calc.run("compression", section=find_section("WF 300x300"), lang=lang, units="mks", **numbers)

kilonewtons: float = column.results["capacity"] / 1000
assert round(column.results["ratio"], 2) < 1 and column.results["governing"].startswith("flexural")
assert column.verdict == "pass" and not [each["text"] for each in column.conditions if each["ratio"] > 1]
calc.run(column.calculator, **column.inputs)
"; ".join(column.warnings) + column.to_text() + column.to_html() + column.to_svg() + calc.__version__
assert column.to_dict()["steps"][0]["kind"]
Path("K1.html").write_text(column.to_html_report(**title_block), encoding="utf-8")
Path("K1.md").write_text(column.to_markdown(author="A", **title_block), encoding="utf-8")
restored: calc.Calculation = pickle.loads(pickle.dumps(column))

try:
    calc.run("compression", section="W14X90")
except (calc.MissingInput, calc.NotCovered) as error:
    texts.get(error.field)

for name, described in calc.list_calculators(lang="id").items():
    print(name, described.title.upper(), *described.inputs, *described.results)
calc.run("compression", **calc.list_calculators()["compression"].example)

schedule = Path("columns.csv")
schedule.write_text("id,section,P (kN)\nK1,WF 300x300,1500\n", encoding="utf-8")
batch: calc.Batch = calc.run_batch(schedule, **numbers)
calc.run_batch(schedule.read_bytes(), **mixed)
calc.run_batch("columns.csv", lightest=False, **united)
assert batch.results["mass"] / 1000 < 1 and max(member["ratio"] for member in batch.members) < 1
batch.to_text() + batch.to_csv() + batch.to_markdown(**title_block) + batch.to_html_report(**title_block)

code = CODES["sni1729-2020"]
section, steel, lengths = find_section("WF 300x300"), code.steel(240), Lengths(4000, 4000, 4000)
kilonewtons = code.compressive_strength(section, steel, lengths, method="asd").capacity / 1000
check: ColumnCheck = check_column(Column(code, section, steel, lengths, wall="reduced"), P=1_500_000)
assert check.ratio is not None and check.ratio * check.strength.capacity > kilonewtons
