import json
import re

import pytest

from calc.calculators import NAMES
from site_scripts import pages


def page_html(site, address):
    return (site / address / "index.html").read_text(encoding="utf-8")


def test_every_calculator_has_a_page_in_both_languages(site):
    addresses = json.loads((site / "calculators.json").read_text(encoding="utf-8"))
    assert set(addresses) == {*NAMES, "batch"}
    assert addresses["compression"] == {"en": "compression/", "id": "id/compression/"}
    for name, by_language in addresses.items():
        for lang, address in by_language.items():
            html = page_html(site, address)
            assert f'data-calculator="{name}"' in html
            assert f'<html lang="{lang}"' in html


@pytest.mark.parametrize("source", pages.sources())
def test_both_languages_have_the_same_anchors_and_the_same_calculations(site, source):
    anchors = [
        re.findall(r'<h[2-4] id="([^"]+)"', page_html(site, folder + pages.address(source))) for folder in ("", "id/")
    ]
    assert anchors[0] == anchors[1]
    texts = [pages.text(source, lang) for lang in ("en", "id")]
    directives = [
        sorted(re.findall(r"^ *::: (?:calculator|example|equation) .*", text, re.MULTILINE)) for text in texts
    ]
    assert directives[0] == directives[1]


def test_no_page_is_left_with_markup_that_was_not_understood(site):
    for path in site.rglob("index.html"):
        article = re.search(r"<article.*</article>", path.read_text(encoding="utf-8"), re.DOTALL)[0]
        text = re.sub(r"<code.*?</code>|<[^>]*>", "", article, flags=re.DOTALL)
        assert not re.findall(r"\{\{|:::|\$|\\[a-z]{2,}|\x02", text), path.relative_to(site)
