"""Runs inside Pyodide at build time. Compiling is most of its start-up, so the site ships bytecode.

From `sources/` and `source.whl` in a folder it writes there:
- library.zip, the part of the standard library that Python and calc were seen to use, with startup.py and the names
  of the other modules;
- calc.whl, the wheel;
- workbook.zip, openpyxl with the further parts of the library that it uses.
"""

import ast
import marshal
import pkgutil
import sys
import zipfile
from collections.abc import Iterable
from importlib import import_module
from importlib.util import MAGIC_NUMBER
from pathlib import Path

# Imported only by an unusual input or an error.
_SELDOM_USED = ("difflib", "traceback", *(f"encodings.{name}" for name in ("cp1252", "cp437", "utf_8_sig", "latin_1")))
_WIDE_ENCODINGS = tuple(f"encodings.utf_{bits}{order}" for bits in (16, 32) for order in ("", "_le", "_be"))
_UNCHECKED_HEADER = MAGIC_NUMBER + (1).to_bytes(4, "little") + bytes(8)


def _tree(source: bytes, name: str) -> ast.Module:
    """Docstrings are left out of the site, and a dataclass is slow to write its own. So each gets its name."""
    tree = ast.parse(source, name)
    for node in ast.walk(tree):
        if isinstance(node, ast.ClassDef) and any("dataclass" in ast.unparse(each) for each in node.decorator_list):
            node.body += ast.parse(f"__doc__ = {node.name!r}").body
    return tree


def _write(path: Path, files: Iterable[tuple[str, bytes]]) -> None:
    """The same files give the same bytes, so that a release need not download an unchanged archive again."""
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in sorted(files):
            if name.endswith(".py"):
                code = compile(_tree(content, name), name, "exec", dont_inherit=True, optimize=2)
                name, content = f"{name}c", _UNCHECKED_HEADER + marshal.dumps(code)
            archive.writestr(zipfile.ZipInfo(name), content)


def _in_use(library: str) -> set[str]:
    files = (getattr(module, "__file__", None) or "" for module in list(sys.modules.values()))
    return {file.removeprefix(f"{library}/") for file in files if file.startswith(library)}


def _use_calc() -> None:
    import calc
    from calc.calculators import NAMES, calculator

    for name in (*_SELDOM_USED, *_WIDE_ENCODINGS):
        import_module(name)
    for module in pkgutil.walk_packages(calc.__path__, "calc."):
        if not module.name.startswith(("calc.__main__", "calc.cli")):
            import_module(module.name)
    for name in NAMES:
        calc.run(name, lang="id", units="si", **calculator(name).example).to_html()


def _use_openpyxl() -> None:
    from calc.calculators.batch import check_batch, output
    from calc.calculators.batch.schedule_layout import template
    from calc.core.text import Style
    from calc.schedule.workbook import workbook_sheets

    for sheet in workbook_sheets(output.to_xlsx(check_batch(template("en")), Style())):
        list(sheet.rows)


def precompile(folder: Path) -> None:
    startup = import_module("sitecustomize")
    library = startup.LIBRARY
    sys.dont_write_bytecode = True
    startup.finish(str(folder / "source.whl"))
    sys.path += [str(folder / "source.whl"), str(folder / "sources")]
    _use_calc()
    classes = ("compiled.marshal", marshal.dumps(startup.compiled))
    core = _in_use(library)
    _use_openpyxl()
    # A package lives in one archive, so what openpyxl adds to a package of the core joins the core.
    packages = {name.partition("/")[0] for name in core}
    core |= {name for name in _in_use(library) if name.partition("/")[0] in packages}
    further = _in_use(library) - core

    with zipfile.ZipFile(library) as whole, zipfile.ZipFile(folder / "source.whl") as wheel:
        left_out = (name for name in whole.namelist() if name.endswith(".py") and name not in core)
        names = (name.removesuffix(".py").removesuffix("/__init__").replace("/", ".") for name in left_out)
        ours = [
            ("left_out.txt", " ".join(sorted(names)).encode()),
            ("sitecustomize.py", Path(startup.__file__ or "").read_bytes()),
        ]
        _write(folder / "library.zip", [*ours, *((name, whole.read(name)) for name in core)])
        package = ((name, wheel.read(name)) for name in wheel.namelist() if not name.endswith("RECORD"))
        _write(folder / "calc.whl", [classes, *package])
        sources = folder / "sources"
        reader = [(path.relative_to(sources).as_posix(), path.read_bytes()) for path in sources.rglob("*.py")]
        _write(folder / "workbook.zip", [*reader, *((name, whole.read(name)) for name in further)])
