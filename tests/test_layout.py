"""The rules of the package's layout that import-linter cannot see."""

import ast
import subprocess
import sys
from collections import Counter
from functools import cache

from calc.codes.registry import CODES
from site_scripts.paths import ROOT

PACKAGE = ROOT / "calc"
MOST_FILES = 30
MOST_BY_POSITION = 5


@cache
def nodes_by_file():
    trees = {path: ast.parse(path.read_text(encoding="utf-8")) for path in PACKAGE.rglob("*.py")}
    return {path.relative_to(PACKAGE).as_posix(): list(ast.walk(tree)) for path, tree in trees.items()}


def files_with(is_wanted, *folders):
    files = nodes_by_file().items()
    return {name for name, nodes in files if name.startswith(folders or "") and any(map(is_wanted, nodes))}


def reads(*names):
    return lambda node: isinstance(node, ast.Attribute) and node.attr in names


def is_code_key(node):
    return isinstance(node, ast.Constant) and node.value in CODES


def test_no_folder_is_crowded():
    counts = Counter(path.parent for path in PACKAGE.rglob("*") if path.is_file() and path.suffix != ".pyc")
    assert [folder for folder, count in counts.items() if count > MOST_FILES] == []


def test_only_the_editions_know_their_year():
    assert files_with(reads("year")) == {"codes/aisc360/editions.py"}


def test_below_the_calculators_only_the_registry_names_a_code():
    assert files_with(is_code_key, "codes", "checks", "design", "loads", "schedule") == {"codes/registry.py"}


def test_nothing_branches_on_the_key_of_a_code():
    """A calculator may name one as a default or an example."""
    assert files_with(lambda node: isinstance(node, ast.Compare) and any(map(is_code_key, ast.walk(node)))) == set()


def test_only_a_text_reads_its_own_languages():
    assert files_with(reads("en")) == {"core/text.py"}


def test_no_long_record_is_built_by_position():
    classes = {node.name for nodes in nodes_by_file().values() for node in nodes if isinstance(node, ast.ClassDef)}

    def is_long(node):
        name = ast.unparse(node.func).rpartition(".")[2] if isinstance(node, ast.Call) else None
        return (name in classes or name == "cls") and len(node.args) > MOST_BY_POSITION

    assert files_with(is_long) == set()


def test_a_first_column_check_loads_no_older_code_and_no_other_provision():
    """Each module that it loads delays a first visit."""
    program = "import calc, sys; calc.run('compression', section='WF 300x300', Fy=240, L=4000); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", program], cwd=ROOT, check=True, capture_output=True, text=True)
    provisions = [name for name in loaded.stdout.split() if name.startswith("calc.codes.")]
    assert [name for name in provisions if name.endswith((".compression", ".rules"))] == [
        "calc.codes.aisc360.compression"
    ]
