"""Published tables of strengths and properties."""

import csv

import pytest

import calc
from calc.codes.registry import CODES
from calc.mechanics.column import Lengths, Steel
from calc.sections import find_section
from tests.reference.cases import DATA, UNITS

PROPERTY_COLUMNS = {
    "A_cm2": ("A", 1e2),
    "Ix_cm4": ("Ix", 1e4),
    "Iy_cm4": ("Iy", 1e4),
    "rx_cm": ("rx", 10),
    "ry_cm": ("ry", 10),
}


def table(name):
    with (DATA / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def wf_name(row):
    return "WF {d_mm}x{b}x{tw_mm}x{tf_mm}".format(**row, b=row.get("bf_mm") or row["b_mm"])


def assert_properties(row, tolerance):
    found = calc.run("section", section=wf_name(row)).results
    published = {name: float(row[column]) * size for column, (name, size) in PROPERTY_COLUMNS.items() if column in row}
    assert {name: found[name] for name in published} == pytest.approx(published, rel=tolerance)


STRONG_AXIS = table("strong-axis-table")


@pytest.mark.independent
@pytest.mark.parametrize(("code", "Fy"), sorted({(row["code"], row["Fy_MPa"]) for row in STRONG_AXIS}))
def test_karomi_strong_axis_strengths(code, Fy):
    """Karomi (2012), Pengembangan Grafik Desain Kuat Tekan Kolom Baja Produk Lokal, appendix.

    The cells with nonslender webs that a model's separate recomputation confirmed.
    """
    for row in STRONG_AXIS:
        if (row["code"], row["Fy_MPa"]) == (code, Fy):
            steel, lengths = Steel(float(Fy), E=200_000), Lengths(float(row["Lx_mm"]), 0, 0)
            found = CODES[code].compressive_strength(find_section(row["section"]), steel, lengths)
            assert found.Pn == pytest.approx(float(row["Pn_N"]), rel=0.001), row


@pytest.mark.independent
@pytest.mark.parametrize("row", table("aisc-table-4-1"), ids=lambda row: f"{row['section']}-{row['KL_ft']}ft")
def test_aisc_manual_table_4_1(row):
    """AISC, Steel Construction Manual, 13th edition, table 4-1. Three figures are good to 0.5%."""
    member = {"code": "aisc360-05", "section": row["section"], "Fy": "50 ksi", "L": f"{row['KL_ft']} ft"}
    for method in ("asd", "lrfd"):
        capacity = calc.run("compression", **member, method=method).results["capacity"]
        assert capacity / UNITS["kip"] == pytest.approx(float(row[f"{method}_kip"]), rel=0.005)


@pytest.mark.independent
@pytest.mark.parametrize("row", table("mill-table"), ids=wf_name)
def test_gunung_garuda_properties(row):
    """PT Gunung Garuda's product table, as quoted by Karomi (2012). Three figures are good to 0.5%."""
    assert_properties(row, 0.005)


@pytest.mark.independent
@pytest.mark.parametrize("row", table("wf-published"), ids=wf_name)
def test_suppliers_properties(row):
    """Suppliers' lists of the JIS G 3192 sizes. Computed properties agree to 1%.

    The lists round Iy of WF 150x75x5x7 to 50 cm4. The mill's 49.5 stands in its place.
    """
    assert_properties(row, 0.01)
