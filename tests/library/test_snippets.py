import doctest
import os
import subprocess
import sys

import pytest

import calc
from site_scripts.paths import DOCS, ROOT
from tests.library import snippets

PAGES = [page for page in (ROOT / "README.md", *sorted(DOCS.rglob("*.md"))) if snippets.snippets(page)]


def run_page(page, folder):
    """In a process of its own, since a snippet may change the package."""
    variables = os.environ | {"PYTHONPATH": str(ROOT), "PYTHONUTF8": "1"}
    command = [sys.executable, snippets.__file__, page]
    return subprocess.run(command, cwd=folder, env=variables, capture_output=True, encoding="utf-8")


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.relative_to(ROOT).as_posix())
def test_the_snippets_of_a_page_run_and_give_the_values_in_their_comments(page, tmp_path):
    done = run_page(page, tmp_path)
    assert done.returncode == 0, done.stdout[-2000:] + done.stderr


def test_the_pages_on_the_library_are_found():
    assert {ROOT / "README.md", DOCS / "en/using.md", DOCS / "id/using.md"} <= set(PAGES)


def test_the_example_in_the_package_docstring_holds():
    failed, tried = doctest.testmod(calc)
    assert tried and not failed


@pytest.mark.parametrize(
    ("line", "holds"),
    [
        ('word  # "pass", as it should', True),
        ('word  # "fail", as it should', False),
        ('word, None  # "pass", None; and so on', True),
        ('word, None  # "pass", 1; and so on', False),
        ("[word]  # [], so it is empty", False),
        ("other = 2 / 3  # 0.67 of it", True),
        ("other = 2 / 3  # 0.66 of it", False),
        ("print(2264.0)  # 2.26e3.", True),
        ("print(2266.0)  # 2.26e3.", False),
        ("word  # in N", True),
        ("unknown", False),
        (">>> word\n    'pass'", True),
        (">>> word\n    'fail'", False),
    ],
)
def test_a_wrong_value_in_a_later_snippet_is_noticed(line, holds, tmp_path):
    page = tmp_path / "page.md"
    page.write_text(f'```python\nword = "pass"\n```\n\n!!! note\n\n    ```py title="More"\n    {line}\n    ```\n')
    assert (run_page(page, tmp_path).returncode == 0) == holds
