"""Whatever breaks the quick start, a stock Pyodide takes over and gives the answer."""

import gzip
import io
import math
import zipfile

import openpyxl
import pytest

from site_scripts.paths import ROOT
from tests.browser.host import Host
from tests.browser.visitor import Visitor

LINK = "compression/?code=aisc360-16&section=W14X90&Fy=50+ksi&L=15+ft&P=900+kip"
# AISC 360-16 E3 for that column, in kips: A = 26.5 in², ry = 3.70 in.
STRENGTH = 0.9 * 26.5 * 50 * 0.658 ** (50 / (math.pi**2 * 29_000 / (180 / 3.70) ** 2))

# Scripts that run before the worker's own.
FROZEN_WEBASSEMBLY = "Object.freeze(WebAssembly);"
NO_INSTANCE_OF_A_COMPILED_MODULE = """{
  const instantiate = WebAssembly.instantiate;
  WebAssembly.instantiate = (module, imports) => imports?.env ? Promise.reject(new RangeError()) : instantiate(module);
}"""
HALF_OF_WEBASSEMBLY = "delete WebAssembly.Table; delete WebAssembly.Global; delete WebAssembly.Memory;"
# Python that runs after startup.py.
BROKEN_DATACLASSES = "_execute = lambda *_: 1 / 0"
FAILS_AT_A_LATER_CALL = """
import json
json.loads = lambda text, loads=json.loads: 1 / 0 if "1234" in text else loads(text)
"""
_IS_UNPATCHED = """async () => {
  const { pyodide } = await (await import("./worker.js")).started;
  const isNative = [fetch, WebAssembly.instantiateStreaming].every((each) => String(each).includes("[native code]"));
  return isNative && pyodide.runPython('import sys; "sitecustomize" not in sys.modules');
}"""


def spoil_worker(visitor, site, script):
    body = script + (site / "kolom/worker.js").read_text(encoding="utf-8")
    visitor.context.route("**/worker.js", lambda route: route.fulfill(body=body, content_type="text/javascript"))


def spoil_patches(visitor, site, python):
    [library], spoiled = site.glob("kolom/library-*"), io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(gzip.decompress(library.read_bytes()))) as old,
        zipfile.ZipFile(spoiled, "w") as new,
    ):
        new.writestr("sitecustomize.py", (ROOT / "site_scripts/startup.py").read_text(encoding="utf-8") + python)
        for name in old.namelist():
            if name != "sitecustomize.pyc":
                new.writestr(name, old.read(name))
    body = gzip.compress(spoiled.getvalue(), compresslevel=1)
    visitor.context.route("**/library-*", lambda route: route.fulfill(body=body))


def is_unpatched(visitor):
    [python] = (worker for worker in visitor.page.workers if worker.url.endswith("/kolom/worker.js"))
    return python.evaluate(_IS_UNPATCHED)


def assert_stock_python_answers(visitor, kips=900):
    assert visitor.settled() == "ready"
    assert float(visitor.results["ratio"]) == pytest.approx(kips / STRENGTH)
    assert is_unpatched(visitor)


@pytest.mark.parametrize(
    ("spoil", "code", "cause"),
    [
        pytest.param(spoil_worker, FROZEN_WEBASSEMBLY, "TypeError", id="a patch throws"),
        pytest.param(spoil_worker, NO_INSTANCE_OF_A_COMPILED_MODULE, "RangeError", id="Pyodide only logs a rejection"),
        pytest.param(spoil_patches, "os.abort()", "Emscripten aborted", id="Emscripten aborts"),
        pytest.param(spoil_patches, BROKEN_DATACLASSES, "ZeroDivisionError", id="calc fails to import"),
    ],
)
def test_a_failed_quick_start_gives_way_to_a_stock_one(visitor, site, spoil, code, cause):
    spoil(visitor, site, code)
    with visitor.page.expect_console_message(lambda said: "The quick start failed" in said.text) as warning:
        visitor.page.goto(visitor.base_url + LINK)
    assert cause in warning.value.text
    assert_stock_python_answers(visitor)


def test_a_quick_start_that_hangs_gives_way_and_what_was_typed_meanwhile_counts(visitor, site):
    spoil_patches(visitor, site, "print('hanging', flush=True)\nwhile True: pass")
    visitor.page.clock.install()
    with visitor.page.expect_console_message(lambda said: said.text == "hanging"):
        visitor.page.goto(visitor.base_url + LINK)
    visitor.field("P").fill("1100 kip")
    visitor.page.clock.fast_forward("01:00")
    assert_stock_python_answers(visitor, 1100)


def test_a_call_that_fails_under_the_patches_is_asked_again(visitor, site):
    spoil_patches(visitor, site, FAILS_AT_A_LATER_CALL)
    assert visitor.open(LINK) == "ready"
    assert not is_unpatched(visitor)
    visitor.field("P").fill("1234 kip")
    assert_stock_python_answers(visitor, 1234)


def test_if_both_starts_fail_the_page_says_so_and_waits_for_a_retry(visitor, site):
    spoil_worker(visitor, site, HALF_OF_WEBASSEMBLY)
    started = []
    visitor.page.on("worker", lambda worker: started.append(worker.url))
    python = visitor.base_url + "kolom/worker.js"
    assert visitor.open(LINK) == "error"
    assert "could not be loaded" in visitor.page.inner_text(".kb-failure")
    assert started.count(python) == 2

    visitor.context.unroute("**/worker.js")
    visitor.page.click(".kb-failure button")
    assert visitor.settled() == "ready"
    assert started.count(python) == 3
    assert not is_unpatched(visitor)


def test_a_stock_start_works_offline_and_reads_a_workbook(browser, site, tmp_path):
    host = Host(site, tmp_path)
    worker = host.site / "kolom/worker.js"
    worker.write_text(FROZEN_WEBASSEMBLY + worker.read_text(encoding="utf-8"), encoding="utf-8")
    host.release()
    book, file = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["id", "section", "Fy (ksi)", "L (ft)", "P (kip)"])
    book.active.append(["K1", "W14X90", 50, 15, 900])
    book.save(file)

    with Visitor(browser, host.url, service_workers="allow") as visitor:
        try:
            visitor.open("compression/")
            visitor.page.wait_for_selector("html[data-offline=ready]")
        finally:
            host.stop()
        visitor.open("batch/?code=aisc360-16")
        visitor.page.set_input_files("[type=file]", {"name": "a.xlsx", "mimeType": "", "buffer": file.getvalue()})
        ratio = visitor.page.get_attribute("[data-member=K1] [data-result=ratio]", "data-value")
        assert float(ratio) == pytest.approx(900 / STRENGTH)
        assert is_unpatched(visitor)
