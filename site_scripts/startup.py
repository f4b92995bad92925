"""Becomes `sitecustomize` in the library that the site ships. It spares start-up the work that calc never needs.

The browser tests show whether it still suits a new Pyodide.
"""

from __future__ import annotations

import builtins
import gc
import marshal
import os
import sys
import zipimport
from _struct import unpack_from
from importlib import import_module
from importlib.machinery import ModuleSpec, PathFinder
from types import CodeType, ModuleType

TYPE_CHECKING = False  # typing is left for the faster importer below.
if TYPE_CHECKING:
    from typing import Any

LIBRARY = next(entry for entry in sys.path if entry.endswith(".zip"))
_finders: list[Any] = sys.meta_path


def _holding(module: str, name: str) -> object:
    """Pyodide makes no snapshot unless Python holds the JavaScript objects that the replaced modules would."""
    return lambda: globals().update({name: getattr(import_module(module), name)})


class _Lib:
    def __str__(self) -> str:
        return "/lib"


# calc needs neither Pyodide's event loop nor its package installer, and what they import is slow to load.
_REPLACED: dict[str, dict[str, object]] = {
    "pyodide.webloop": {"_initialize_event_loop": _holding("pyodide_js._api", "scheduleCallback")},
    "pyodide._package_loader": {
        "SITE_PACKAGES": _Lib(),
        "DSO_DIR": _Lib(),
        "init_loaded_packages": _holding("pyodide_js", "loadedPackages"),
    },
}
_POSTPONED = ("asyncio", "traceback")


class _Postponed(ModuleType):
    """Stands for a module while Pyodide starts. A function taken from it imports the real one when it is called."""

    def __getattr__(self, name: str) -> object:
        if name.startswith("__"):
            raise AttributeError(name)
        return lambda *given, **named: getattr(import_module(self.__name__), name)(*given, **named)


class _WholeLibrary:
    """We ship the modules seen in use. Should another be wanted, the whole library is fetched."""

    def __init__(self, left_out: str) -> None:
        self.left_out = set(left_out.split())

    def find_spec(self, name: str, *_: object) -> object:
        if name not in self.left_out:
            return None
        import_module("pyodide_js").fetch_whole_library()
        return zipimport.zipimporter("/".join(["/whole.zip", *name.split(".")[:-1]])).find_spec(name)


class _Archive:
    """Imports bytecode from a zip file that is not compressed, in a third of zipimport's time."""

    def __init__(self, path: str) -> None:
        self.path = path
        self.file: int | None = os.open(path, os.O_RDONLY)
        self.places: dict[str, tuple[int, int]] = {}
        directory = self._read(*unpack_from("<12xII", self._read(22, os.fstat(self.file).st_size - 22)))
        start = 0
        while start < len(directory):
            size, name, extra, comment, header = unpack_from("<24xIHHH8xI", directory, start)
            start += 46
            self.places[f"{path}/{directory[start : start + name].decode()}"] = size, header + 30 + name + extra
            start += name + extra + comment

    def _read(self, size: int, start: int) -> bytes:
        file = os.open(self.path, os.O_RDONLY) if self.file is None else self.file
        try:
            return os.pread(file, size, start)
        finally:
            if self.file is None:
                os.close(file)

    def close(self) -> None:
        """From now on each read opens the file anew, since no open file outlives a snapshot."""
        if self.file is not None:
            os.close(self.file)
        self.file = None

    def get_data(self, path: str) -> bytes:
        return self._read(*self.places[path]) if path in self.places else b""

    def find_spec(self, name: str, *_: object) -> ModuleSpec | None:
        stem = f"{self.path}/{name.replace('.', '/')}"
        is_package = f"{stem}/__init__.pyc" in self.places
        origin = f"{stem}/__init__.pyc" if is_package else f"{stem}.pyc"
        if origin not in self.places:
            return None
        loader: Any = self
        spec = ModuleSpec(name, loader, origin=origin, is_package=is_package)
        spec.has_location = True
        return spec

    def create_module(self, _: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        exec(marshal.loads(self.get_data(module.__file__ or "")[16:]), vars(module))


def _import_from(path: str, place: int) -> _Archive:
    archive = _Archive(path)
    _finders.insert(place, archive)
    return archive


# dataclasses and namedtuple write source and compile it, for every class. precompile.py keeps what they compiled.
compiled: dict[str, CodeType] = {}


def _code(source: str, mode: str) -> CodeType:
    if source not in compiled:
        compiled[source] = compile(source, "<string>", mode, dont_inherit=True)
    return compiled[source]


def _evaluate(source: str, *scopes: Any) -> object:
    return builtins.eval(_code(source, "eval"), *scopes)


def _execute(source: str, *scopes: Any) -> None:
    builtins.exec(_code(source, "exec"), *scopes)


def finish(wheel: str) -> None:
    """Called once Pyodide has started."""
    for name in _POSTPONED:
        del sys.modules[name]
    _finders.append(_WholeLibrary(_library.get_data(f"{LIBRARY}/left_out.txt").decode()))
    if kept := _import_from(wheel, 0).get_data(f"{wheel}/compiled.marshal"):
        compiled.update(marshal.loads(kept))
    vars(import_module("collections"))["eval"] = _evaluate
    vars(import_module("dataclasses"))["exec"] = _execute


def settle() -> None:
    """Called once the worker has answered. Nothing that start-up made is garbage."""
    if not gc.isenabled():
        gc.freeze()
        gc.enable()
    for finder in _finders:
        if isinstance(finder, _Archive):
            finder.close()


gc.disable()
_library = _import_from(LIBRARY, _finders.index(PathFinder))  # After the built-in and frozen modules.
sys.modules.update({name: _Postponed(name) for name in _POSTPONED})
for _name, _members in _REPLACED.items():
    vars(sys.modules.setdefault(_name, ModuleType(_name))).update(_members)
