"""The product's own schedule: a column for each input, headed in English or Indonesian."""

from functools import cache

from calc.calculators.batch.options import member_inputs
from calc.calculators.declaration import Count, Number
from calc.core.text import Language
from calc.report.tables import csv_text
from calc.schedule.headers import key_of
from calc.schedule.tables import Layout

# "kode" heads a member's mark as often as it heads a code, so its cells decide.
DESCRIPTIONS = {
    "id": "id member mark name label column nama batang kolom namakolom idkolom",
    "storey": "storey story level lantai tingkat",
    "case": "case loadcase combination combo kasus kombinasi kasusbeban",
    "calculator": "calculator kalkulator",
    "kode": "kode",
}
_SPELLINGS = {
    "section": "profile penampang",
    "code": "standard standar",
    "grade": "steel steelgrade mutu baja mutubaja",
    "Fy": "tegleleh",
    "L": "height tinggi columnlength columnheight storeyheight storyheight panjangkolom tinggikolom tinggilantai",
    "P": "pu nu n pr axial axialforce axialload load gayaaksial aksial beban bebanaksial tekan gayatekan",
    "T": "tu tarik gayatarik",
    "Mx": "mux m mu moment momen momentx momenx",
    "Mx1": "mux1",
    "Mx2": "mux2",
    "My1": "muy1",
    "My2": "muy2",
    "My": "muy momenty momeny",
    "V": "vu vx vux shear geser gayageser",
    "Vy": "vuy",
}
_TEMPLATE = [
    ["id", "case", "section", "grade", "L (m)", "K", "P (kN)", "Mx1 (kN*m)", "Mx2 (kN*m)", "My (kN*m)", "frame"],
    ["K1", "1.2D+1.6L", "WF 300x300x10x15", "BJ 37", "4.25", "1", "1450.5", "30", "62.5", "0", "braced"],
    ["K1", "1.2D+L+E", "WF 300x300x10x15", "BJ 37", "4.25", "1", "1100", "-90", "140", "12", "braced"],
    ["K2", "1.2D+1.6L", "WF 250x250x9x14", "BJ 37", "3.75", "1", "980", "0", "0", "0", "braced"],
]
_INDONESIAN_HEADINGS = {"id": "ID", "case": "Kombinasi", "section": "Profil", "grade": "Mutu", "frame": "Portal"}


@cache
def schedule_layout(of_every_calculator: bool) -> Layout:
    inputs = member_inputs(of_every_calculator=of_every_calculator)
    by_label: dict[str, set[str]] = {}
    for name, declared in inputs.items():
        for label in declared.label.wordings:
            for spelling in (label, f"{label} {name}"):
                by_label.setdefault(key_of(spelling), set()).add(name)
    columns = {key: min(names) for key, names in by_label.items() if len(names) == 1}
    columns |= {key: name for name, keys in (_SPELLINGS | DESCRIPTIONS).items() for key in keys.split()}
    # Where two names differ only in case, the one that beam-column has comes last and wins.
    columns |= {key_of(name): name for name in (*inputs, *member_inputs(of_every_calculator=False))}
    numeric = frozenset(name for name, declared in inputs.items() if isinstance(declared, Number | Count))
    needs = [["section", "id"], ["P", "T", "Mx", "Mx1", "Mx2", "My", "L", "Lx", "Fy", "grade"]]
    return Layout(
        "schedule",
        columns,
        needs,
        numeric,
        may_repeat=frozenset(DESCRIPTIONS),
        needs_under_a_title=[["section"], ["P", "T"]],
    )


def template(lang: Language) -> str:
    """A schedule to start from, as that language's spreadsheets open it."""
    head, *rows = _TEMPLATE
    if lang == "en":
        return csv_text([head, *rows], lang)
    local = [[*row[:4], *(cell.replace(".", ",") for cell in row[4:])] for row in rows]
    return csv_text([[_INDONESIAN_HEADINGS.get(name, name) for name in head], *local], lang)
