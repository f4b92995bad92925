"""The snapshot fails silently by design, so only these tests would notice that it has stopped working."""

import pytest

import calc

LINK = "beam-column/?section=W14X90&grade=A992&L=4+m&P=2000+kN&Mx=350+kNm&frame=braced"
_STORED = """async () => {
  const name = (await caches.keys()).find((each) => each.startsWith("kolom-snapshot"));
  const cache = name && (await caches.open(name));
  const [request] = cache ? await cache.keys() : [];
  return request && { cache, request };
}"""
_WAIT_FOR_IT = f"async () => {{ while (!(await ({_STORED})())) await new Promise((done) => setTimeout(done, 100)); }}"
_DAMAGE = f"""async (fault) => {{
  const {{ cache, request }} = await ({_STORED})();
  const stored = await cache.match(request);
  const bytes = new Uint8Array(await stored.arrayBuffer());
  if (fault === "wrong head") bytes.fill(0, 0, 4);
  if (fault === "wrong memory") bytes.fill(255, bytes.length / 2);
  const damaged = fault === "cut short" ? bytes.subarray(0, -1) : bytes;
  await cache.put(request, new Response(damaged, {{ headers: stored.headers }}));
}}"""
_IS_RESTORED = """async () => {
  const { pyodide } = await (await import("./worker.js")).started;
  return Boolean(pyodide._api.config._loadSnapshot);
}"""


@pytest.fixture
def returning(visitor):
    visitor.open("compression/")
    visitor.page.evaluate(f"Promise.race([({_WAIT_FOR_IT})(), new Promise((_, fail) => setTimeout(fail, 60000))])")
    return visitor


def is_restored(visitor):
    [python] = (worker for worker in visitor.page.workers if worker.url.endswith("/kolom/worker.js"))
    return python.evaluate(_IS_RESTORED)


def assert_it_calculates(visitor):
    assert visitor.open(LINK) == "ready"
    expected = calc.run(
        "beam-column", section="W14X90", grade="A992", L="4 m", P="2000 kN", Mx="350 kNm", frame="braced"
    )
    assert float(visitor.results["ratio"]) == pytest.approx(expected.to_dict()["results"]["ratio"], rel=1e-12)


def test_a_second_visit_starts_from_the_snapshot_and_unpacks_nothing(returning):
    returning.context.route("**/*.gzip", lambda route: route.abort())
    assert_it_calculates(returning)
    assert is_restored(returning)


@pytest.mark.parametrize("fault", ["cut short", "wrong head", "wrong memory"])
def test_a_damaged_snapshot_gives_way_to_a_fresh_start_and_spoils_no_later_visit(returning, fault):
    returning.page.evaluate(_DAMAGE, fault)
    assert_it_calculates(returning)
    assert not is_restored(returning)

    returning.context.route("**/python_stdlib.zip", lambda route: route.abort())  # A stock start needs it.
    assert_it_calculates(returning)
