import json

from calc.calculators import NAMES
from calc.core.text import LANGUAGES
from calc.report.links import page_address


def test_the_package_knows_each_calculators_page(site):
    addresses = json.loads((site / "calculators.json").read_text(encoding="utf-8"))
    known = {name: {lang: page_address(name, lang) for lang in LANGUAGES} for name in NAMES}
    assert known == {name: addresses[name] for name in NAMES}
