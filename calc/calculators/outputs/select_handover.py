"""From the check of one section to the search for the lightest of its family."""

from collections.abc import Callable

from calc.calculators.declaration import Values
from calc.calculators.inputs import member
from calc.core.handover import Handover
from calc.core.result import Outcome
from calc.core.text import Text
from calc.core.working import current_working
from calc.design.families import families_of
from calc.sections.catalogue import entry_named

_FIND_LIGHTEST = Text("Find the lightest section", "Cari profil teringan")


def _handovers(values: Values) -> list[Handover]:
    entry = entry_named(values[member.SECTION].name)
    if entry is None:
        return []
    given = {name: reading.link for name, reading in values.readings.items() if name != member.SECTION.name}
    unsold = {"sold_only": "no"} if entry.local and not entry.sold_in_indonesia else {}
    inputs = {"code": values[member.CODE], "family": families_of(entry)[0], **unsold, **given}
    return [Handover(_FIND_LIGHTEST, "select", inputs)]


def offering_selection(check: Callable[[Values], Outcome]) -> Callable[[Values], Outcome]:
    """`check`, with the link wherever a catalogue section is shown under a load."""

    def checked(values: Values) -> Outcome:
        outcome = check(values)
        is_wanted = outcome.values.get("ratio") and current_working() is not None
        return outcome._replace(handovers=_handovers(values)) if is_wanted else outcome

    return checked
