import re
from dataclasses import replace

import pytest

from calc.calculators.members import compression
from calc.core.text import LANGUAGES
from site_scripts.paths import DOCS
from tests.public_names import public_names, recorded_names


def test_no_public_name_or_address_has_gone():
    assert sorted(recorded_names() - public_names()) == []


def test_the_loss_of_a_result_is_noticed(monkeypatch):
    fewer = [output for output in compression.CALCULATOR.outputs if output.name != "Pn"]
    monkeypatch.setattr(compression, "CALCULATOR", replace(compression.CALCULATOR, outputs=fewer))
    assert "compression result Pn" in recorded_names() - public_names()


@pytest.mark.parametrize("lang", LANGUAGES)
def test_the_reference_describes_every_python_name_and_json_key(lang):
    text = "".join((DOCS / lang / page).read_text(encoding="utf-8") for page in ("reference/python.md", "using.md"))
    names = (name for name in recorded_names() if name.startswith(("python ", "json ", "batch json ")))
    assert {re.split(r"[ .]", name)[-1] for name in names} <= set(re.findall(r"`(\w+)", text))
