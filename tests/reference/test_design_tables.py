"""Our design and look-up tables against published ones."""

import pytest

import calc
from calc.calculators.aids.lookup_table.kinds import KINDS
from calc.core.errors import InputError
from calc.core.units import KGF_PER_CM2, KSI
from tests.reference.cases import UNITS
from tests.reference.test_tables import STRONG_AXIS, table

PPBBG = table("ppbbg-bj37-published")


def cells(rows, lengths, **inputs):
    sections = sorted({row["section"] for row in rows})
    found = calc.run("design-table", sections=sections, lengths=sorted(set(lengths)), layout="list", **inputs)
    (listed,) = found.to_dict()["tables"].values()
    by_section = {row["section"].rstrip("†"): row for row in listed}
    return [by_section[row["section"]][f"{length:.10g}"] for row, length in zip(rows, lengths, strict=True)]


def by_slenderness(**inputs):
    (rows,) = calc.run("lookup-table", **inputs).to_dict()["tables"].values()
    return {row["slenderness"] + unit: row[str(unit)] for row in rows for unit in range(10)}


@pytest.mark.independent
@pytest.mark.parametrize(("code", "Fy"), sorted({(row["code"], row["Fy_MPa"]) for row in STRONG_AXIS}))
def test_karomi_strong_axis_table(code, Fy):
    rows = [row for row in STRONG_AXIS if (row["code"], row["Fy_MPa"]) == (code, Fy)]
    lengths = [float(row["Lx_mm"]) for row in rows]
    found = cells(rows, lengths, code=code, Fy=float(Fy), E=200_000, axis="x", strength="nominal")
    assert found == pytest.approx([float(row["Pn_N"]) for row in rows], rel=0.001)


@pytest.mark.independent
@pytest.mark.parametrize("method", ["asd", "lrfd"])
def test_aisc_manual_table_4_1(method):
    rows = table("aisc-table-4-1")
    found = cells(rows, [float(row["KL_ft"]) * 304.8 for row in rows], code="aisc360-05", Fy="50 ksi", method=method)
    assert found == pytest.approx([float(row[f"{method}_kip"]) * UNITS["kip"] for row in rows], rel=0.005)


@pytest.mark.independent
def test_omega_of_bj_37():
    """Maryanto and Siwaraman (1996), tables 6.4 and 6.5, less the misprints at 180 and 190. Three decimals."""
    found = by_slenderness(table="omega", grade="BJ 37")
    published = {int(row["slenderness"]): float(row["value"]) for row in PPBBG if row["table"] == "omega"}
    assert {each: found[each] for each in published} == pytest.approx(published, abs=0.0006)
    assert (found[180], found[190]) == pytest.approx((6.253, 6.967), abs=0.0006)


@pytest.mark.independent
def test_delta_of_bj_37():
    """The same work's appendix. Our δ is a fit, and this is the agreement that the manual claims for it."""
    found = by_slenderness(table="delta", grade="BJ 37")
    published = {int(row["slenderness"]): float(row["value"]) for row in PPBBG if row["table"] == "delta"}
    assert {each: found[each] for each in published} == pytest.approx(published, abs=0.015)


@pytest.mark.independent
def test_euler_stress():
    """The same appendix, in whole kgf/cm²."""
    found = by_slenderness(table="euler")
    published = {60: 5757, 100: 2073, 150: 921, 200: 518}
    assert {each: found[each] / KGF_PER_CM2 for each in published} == pytest.approx(published, abs=0.5)
    assert found[0] is found[201] is None


@pytest.mark.independent
def test_stiffness_reduction_of_asd_1989():
    """Table A in the same appendix, which was interpolated from stresses rounded to 0.01 ksi."""
    (rows,) = calc.run("lookup-table", table="tau", code="aisc-asd-1989").to_dict()["tables"].values()
    found = {round(row["stress"] / KSI, 1): row for row in rows}
    published = {(20, "A36"): 0.114, (15, "A36"): 0.695, (12, "A36"): 0.929, (28, "A992"): 0.097, (22, "A992"): 0.606}
    assert {(fa, grade): found[fa][grade] for fa, grade in published} == pytest.approx(published, abs=0.002)
    assert found[22]["A36"] is None


@pytest.mark.parametrize(
    ("name", "code"), [(name, code) for name in ("omega", "Fa", "critical-stress") for code in KINDS[name].codes]
)
def test_look_up_tables_agree_with_the_single_check(name, code):
    section = calc.run("section", section="H 200x200").results
    found = by_slenderness(table=name, code=code, grade="BJ 41")
    for slenderness in (0, 23, 64, 107, 199):
        single = calc.run("compression", code=code, section="H 200x200", grade="BJ 41", L=slenderness * section["ry"])
        expected = single.results["omega"] if name == "omega" else single.results["capacity"] / section["A"]
        assert found[slenderness] == pytest.approx(expected)


@pytest.mark.parametrize("name", KINDS)
def test_every_table_works_under_each_of_its_codes(name):
    for code in KINDS[name].codes:
        assert len(calc.run("lookup-table", table=name, code=code).to_csv().splitlines()) > 15


def test_a_table_that_a_code_lacks_is_refused():
    with pytest.raises(InputError, match="ppbbg-1987"):
        calc.run("lookup-table", table="omega", code="aisc360-22")
