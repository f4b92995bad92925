import json
import re
import shutil

import pytest

from site_scripts import pages, table_pages

TEMPLATE = "---\nunconfirmed:\n  sni1729-2002: Not read.\n---\n\n# @grade, @standard\n\n@unconfirmed code=@code\n"


@pytest.fixture
def docs(tmp_path, monkeypatch):
    for lang in ("en", "id"):
        shutil.copytree(pages.DOCS / lang, tmp_path / "docs" / lang)
    monkeypatch.setattr(pages, "DOCS", tmp_path / "docs")
    return tmp_path / "docs"


def test_the_blanks_are_filled_and_other_markup_is_left():
    markup = "## Weak axis {#y}\n\n$L_{cy}$ is {{ a.Lc }}.\n\n---\n\nMore.\n"
    page = table_pages.fill(TEMPLATE + markup, "aids/sni-2002/bj-37.md")
    assert page == "# BJ 37, SNI 03-1729-2002\n\nNot read. code=sni1729-2002\n" + markup


@pytest.mark.parametrize(
    ("template", "source", "name"),
    [(TEMPLATE + "@steel", "aids/sni-2002/bj-37.md", "steel"), (TEMPLATE, "aids/sni-2020/bj-37.md", "sni1729-2020")],
)
def test_a_blank_without_a_value_is_refused(template, source, name):
    with pytest.raises(ValueError, match=f"no value for '{name}'"):
        table_pages.fill(template, source)


@pytest.mark.parametrize("lang", ["en", "id"])
def test_the_overview_links_each_page_by_the_grade_and_code_that_it_computes(lang):
    links = re.findall(r"\[([^]]+), (\d{4})\]\((sni-.+?)\)", pages.text("aids/ready-made.md", lang))
    assert {f"aids/{link}" for _, _, link in links} == set(table_pages.PAGES)
    for grade, year, link in links:
        examples = re.findall(r'code=(\S+) family=WF "grade=(.+?)"', pages.text(f"aids/{link}", lang))
        assert examples == [(f"sni1729-{year}", grade)] * 4


def test_the_files_written_out_are_the_pages_of_the_navigation(tmp_path):
    pages.write_out("id", tmp_path)
    written = {path.relative_to(tmp_path).as_posix(): path.read_text("utf-8") for path in tmp_path.rglob("*.md")}
    assert written == {source: pages.text(source, "id") for source in pages.sources()}


def test_a_file_at_a_generated_pages_address_is_refused(docs, tmp_path):
    (docs / "en/aids/sni-2020").mkdir()
    (docs / "en/aids/sni-2020/ss400.md").write_text("# SS400\n", encoding="utf-8")
    with pytest.raises(SystemExit, match=r"ss400\.md would be ignored"):
        pages.write_out("en", tmp_path / "out")


def test_a_missing_template_is_reported_once(docs):
    (docs / "id" / table_pages.TEMPLATE).unlink()
    with pytest.raises(SystemExit, match=r"^docs/id/aids/template/table.md is missing.$"):
        pages.require_complete()


@pytest.mark.parametrize("folder", ["", "id/"])
def test_search_finds_the_pages_and_not_their_template(site, folder):
    index = json.loads((site / folder / "search" / "search_index.json").read_text(encoding="utf-8"))
    titles = {each["location"]: each["title"] for each in index["docs"]}
    assert titles["aids/sni-2002/ss400/"] == "SS400, SNI 03-1729-2002"
    assert {pages.address(source) for source in table_pages.PAGES} <= set(titles)
    assert not (site / folder / "aids" / "template").exists()
