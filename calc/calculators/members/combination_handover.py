"""Carrying one combination's forces into a member check."""

from collections.abc import Mapping

from calc.calculators.declaration import Number
from calc.calculators.members import beam_column
from calc.calculators.outputs.link_value import in_link
from calc.core.dimensions import FORCE, MOMENT
from calc.core.handover import Handover
from calc.core.text import Text
from calc.loads.combinations import Method

_COLUMN = Text("Column check: {name}", "Pemeriksaan kolom: {name}")
_BEAM_COLUMN = Text("Beam-column check: {name}", "Pemeriksaan balok-kolom: {name}")

# What the user last had there belongs to another combination, and perhaps to the other method.
_STALE = {
    field.name: ""
    for field in beam_column.CALCULATOR.inputs
    if (isinstance(field, Number) and field.dimension in (FORCE, MOMENT))
    or field.name.startswith(("Cm", "Cb", "B2", "drift", "transverse"))
}


def handovers(name: Text, forces: Mapping[str, float], code: str, method: Method) -> list[Handover]:
    """The code goes with the method, since a code that has one method only would otherwise impose its own.

    `compression` is offered for compression alone, as it would pass over a moment or a tension.
    """
    P = forces["P"]
    axial = {"code": code, "method": method, "T" if P < 0 else "P": in_link(abs(P), "kN")}
    others = {key: in_link(value, "kN" if key == "V" else "kN·m") for key, value in forces.items() if key != "P"}
    # Only first-order results can be superposed.
    inputs = _STALE | axial | others | {"analysis": "first-order"}
    links = [Handover(_BEAM_COLUMN.fill(name=name), "beam-column", inputs, amends=True)]
    if P >= 0 and not others:
        links.insert(0, Handover(_COLUMN.fill(name=name), "compression", axial, amends=True))
    return links
