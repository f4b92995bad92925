"""One visitor's way from a first calculation to working offline, in Firefox and in WebKit, the engine of an iPhone."""

import time
from urllib.parse import urlencode

import pytest

from tests.browser.host import Host
from tests.browser.other_browsers import firefox, webkit
from tests.browser.visitor import ROOT
from tests.reference.cases import CASES, assert_matches

pytestmark = pytest.mark.filterwarnings("ignore:setting remote_server_addr")  # Selenium's warning to itself.

PATIENCE_S = 120
_PRINTED = {case["id"]: case for case in CASES if case["basis"] == "printed"}
_RESULTS = f"""Object.fromEntries(
  Array.from(document.querySelectorAll("{ROOT} [data-result]"), ({{ dataset }}) => [dataset.result, dataset.value]))"""
_NOTE_FAULTS = """window.faults = [];
addEventListener("error", (event) => faults.push(event.message));
addEventListener("unhandledrejection", (event) => faults.push(String(event.reason)));
addEventListener("securitypolicyviolation", (event) => faults.push(`${event.violatedDirective} ${event.blockedURI}`));
"""
# Neither driver can look into a worker, so this one wraps Python's and leaves word in the name of a cache.
_TELLING_WORKER = """import { started } from "./real-worker.js";
started.then(({ pyodide }) =>
  caches.open(pyodide._api.config._loadSnapshot ? "started from the snapshot" : "started afresh"));
"""
_TAKE_WORD = """caches.keys().then(async (names) => {
  const word = names.find((name) => name.startsWith("started "));
  return word && (await caches.delete(word)) && word;
})"""
_HAS_SNAPSHOT = """caches.keys().then(async (names) => {
  const name = names.find((each) => each.startsWith("kolom-snapshot"));
  return Boolean(name && (await (await caches.open(name)).keys()).length);
})"""


@pytest.fixture
def host(site, tmp_path):
    new = Host(site, tmp_path)
    first_script, worker = new.site / "kolom/early.js", new.site / "kolom/worker.js"
    first_script.write_bytes(_NOTE_FAULTS.encode() + first_script.read_bytes())
    worker.rename(worker.with_name("real-worker.js"))
    worker.write_text(_TELLING_WORKER, encoding="utf-8")
    new.release()
    yield new
    new.stop()


@pytest.fixture(params=[firefox, webkit])
def tab(request, tmp_path):
    with request.param(tmp_path) as opened:
        yield opened


def wait_for(tab, expression):
    end = time.monotonic() + PATIENCE_S
    while not (value := tab.evaluate(expression)):
        if time.monotonic() > end:
            pytest.fail(f"It never came true at {tab.evaluate('location.href')}: {expression}")
        time.sleep(0.2)
    return value


def answer(tab):
    state = wait_for(tab, f"document.querySelector('{ROOT}:not([data-state=loading])')?.dataset.state")
    assert state == "ready", tab.evaluate(f"document.querySelector('{ROOT}').innerText")
    return tab.evaluate(_RESULTS)


def calculate(tab, url, case, **wrong):
    """Opens a link to the case with an input wrong, and types the right one."""
    tab.open(f"{url}?{urlencode(case['inputs'] | wrong)}")
    before = answer(tab)
    for name in wrong:
        tab.retype(f"{ROOT} [name={name}]", case["inputs"][name])
    after = answer(tab)
    assert after != before
    assert_matches(case, after, after.get("verdict"))
    assert tab.evaluate("window.faults") == []


def test_it_starts_calculates_and_goes_offline(tab, host, addresses):
    column = host.url + addresses["compression"]["en"]
    calculate(tab, column, _PRINTED["ppbbg-W16X77"], L="9 m")
    assert wait_for(tab, _TAKE_WORD) == "started afresh"
    wait_for(tab, _HAS_SNAPSHOT)

    calculate(tab, column, _PRINTED["v16-E.1D"], section="W14X61")
    assert wait_for(tab, _TAKE_WORD) == "started from the snapshot"

    tab.open(host.url + "offline/")
    wait_for(tab, "['ready', 'failed'].includes(document.documentElement.dataset.offline)")
    assert tab.evaluate("document.querySelector('.kb-offline [role=status]').innerText") == "Ready to work offline."
    host.stop()

    calculate(tab, host.url + addresses["beam-column"]["id"], _PRINTED["v16-H.1B"], P="100 kip")
    assert wait_for(tab, _TAKE_WORD) == "started from the snapshot"
