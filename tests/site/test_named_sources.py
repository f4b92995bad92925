"""The manual follows three theses, so the word alone does not tell a reader which is meant."""

import re

import pytest

from site_scripts import pages

_UNNAMED = re.compile(r"\b(?:thesis|skripsi|tesis|tugas\s+akhir)(?!(?:\s+chapter)?\s+Analisis dan Disain)", re.I)


def unnamed_mentions(html):
    text = re.sub(r"<[^>]*>", "", html)
    return [text[max(found.start() - 30, 0) : found.end() + 30] for found in _UNNAMED.finditer(text)]


@pytest.mark.parametrize("html", ["The thesis's table", "<h1>Frame thesis</h1>", "Skripsinya", "bab tugas\nakhir itu"])
def test_an_unnamed_mention_is_noticed(html):
    assert unnamed_mentions(html)


@pytest.mark.parametrize("folder", ["", "id/"])
def test_no_page_mentions_a_thesis_without_naming_it(site, folder):
    found = {}
    for source in pages.sources():
        html = (site / folder / pages.address(source) / "index.html").read_text(encoding="utf-8")
        if mentions := unnamed_mentions(re.search(r"<article.*</article>", html, re.DOTALL)[0]):
            found[source] = mentions
    assert not found, "Write Maryanto and Siwaraman, Karomi or *Analisis dan Disain*."


@pytest.mark.parametrize(
    "link",
    [
        "examples/frame-thesis/#frame-thesis",
        "id/examples/frame-thesis/#skripsi-portal",
        "verification/#thesis-chapter",
        "id/verification/#thesis-chapter",
        "verification/differences/#frame-thesis",
    ],
)
def test_links_by_an_earlier_name_still_arrive(site, link):
    address, _, anchor = link.partition("#")
    assert f'id="{anchor}"' in (site / address / "index.html").read_text(encoding="utf-8")
