"""Carrying K from a frame into a member check, with all that is known here of the column that it was found for."""

from collections.abc import Iterator, Sequence

from calc.calculators.declaration import Values
from calc.calculators.inputs import member
from calc.calculators.theory.joint import Column, Joint
from calc.calculators.theory.length_handover import handovers, to_beam_column
from calc.core.handover import Handover

_LOADED_COLUMN = (member.METHOD, member.GRADE, member.FY, member.E, member.P)


def _candidates(values: Values, joints: Sequence[Joint]) -> list[Column]:
    """The column is in the list of each joint. Where that leaves several, the user picks by the link."""
    lists = [listed for joint in joints if (listed := joint.listed_columns(values))]
    every = [column for listed in lists for column in listed]
    shared = [column for column in every if all(column in listed for listed in lists)] or every
    if values.given(member.SECTION):
        section = values.readings[member.SECTION.name].link
        own = [column._replace(section=section) for column in shared if column.section in (section, "")]
        shared = own or [Column(section)]
    return list(dict.fromkeys(shared)) or [Column()]


def _steel_and_load(values: Values) -> dict[str, str]:
    """A reduced K holds only for these, so what was not given here is cleared there."""
    if not values.given(member.P):
        return {}
    given = {each.name: values.readings[each.name].link if values.given(each) else "" for each in _LOADED_COLUMN}
    return {"code": values[member.CODE], **given}


def frame_handovers(
    values: Values, joints: Sequence[Joint], axes: Sequence[str], K: float, frame: str
) -> list[Handover]:
    """In `axes`, "" stands for every axis."""
    columns, loaded = _candidates(values, joints), _steel_and_load(values)
    if axes[1:] and columns[1:]:
        # A link for each length about each axis would crowd the result.
        columns = [Column(columns[0].section)]

    def cases() -> Iterator[tuple[str, dict[str, str]]]:
        for column in columns:
            known = {"section": column.section} if column.section else {}
            for axis in axes:
                yield f"K{axis}", known | ({f"L{axis}": column.length} if column.length else {}) | loaded

    return [
        *(link for name, others in cases() for link in handovers({name: K}, others)),
        *(to_beam_column(name, K, frame, others) for name, others in cases()),
    ]
