import re
from dataclasses import replace

import pytest

from calc.calculators.members import compression
from calc.core.text import LANGUAGES
from site_scripts.paths import DOCS
from tests.library.interface import calls
from tests.public_names import public_names, recorded_names


def test_no_public_name_or_address_has_gone():
    assert sorted(recorded_names() - public_names()) == []


def test_the_loss_of_a_result_is_noticed(monkeypatch):
    fewer = [output for output in compression.CALCULATOR.outputs if output.name != "Pn"]
    monkeypatch.setattr(compression, "CALCULATOR", replace(compression.CALCULATOR, outputs=fewer))
    assert "compression result Pn" in recorded_names() - public_names()


def test_the_loss_of_an_exported_name_or_a_member_is_noticed(monkeypatch):
    monkeypatch.delattr("calc.sections.Tee")
    monkeypatch.delattr("calc.Calculation.to_svg")
    lost = recorded_names() - public_names()
    assert {"api calc.sections.Tee", "api calc.Calculation.to_svg"} <= lost


@pytest.mark.parametrize(
    ("changed", "is_kept"),
    [
        (lambda a, b=1, c=2, *, k=3, more=4: None, True),
        (lambda a=0, b=1, *, k=3: None, True),
        (lambda a, *, k=3: None, False),
        (lambda a, b=1: None, False),
        (lambda a, b, *, k=3: None, False),
        (lambda a, c=2, b=1, *, k=3: None, False),
        (lambda renamed, b=1, *, k=3: None, False),
        (lambda a, /, b=1, *, k=3: None, False),
        (lambda a, b=1, *, k=3, needed: None, False),
    ],
)
def test_a_signature_may_only_gain_optional_arguments_at_its_end(changed, is_kept):
    assert (set(calls("f", lambda a, b=1, *, k=3: None)) <= set(calls("f", changed))) == is_kept


@pytest.mark.parametrize("lang", LANGUAGES)
def test_the_reference_describes_every_python_name_and_json_key(lang):
    text = "".join((DOCS / lang / page).read_text(encoding="utf-8") for page in ("reference/python.md", "using.md"))
    names = (name for name in recorded_names() if name.startswith(("python ", "json ", "batch json ")))
    assert {re.split(r"[ .]", name)[-1] for name in names} <= set(re.findall(r"`(\w+)", text))
