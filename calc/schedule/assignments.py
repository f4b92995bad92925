"""Which member of a model is which, and the length and section that its frame assignments give it."""

from dataclasses import dataclass, field
from typing import NamedTuple

from calc.core.errors import InputError
from calc.core.text import Text
from calc.schedule.cells import Cells
from calc.schedule.tables import Table

_WHICH = Text(
    "The frame assignments give more than one length or section for this storey and label, and nothing tells which "
    "is its own. Export the tables with Unique Name.",
    "Frame assignments memuat lebih dari satu panjang atau profil untuk tingkat dan label ini, tanpa petunjuk mana "
    "miliknya. Ekspor tabel beserta Unique Name.",
)


class Identity(NamedTuple):
    """`label` is `Story/Column`, which two towers may share. The others are empty where a table lacks them."""

    label: str
    tower: str
    unique: str

    def may_be(self, other: "Identity") -> bool:
        return all(mine == its or not (mine and its) for mine, its in zip(self, other, strict=True))


def identity_of(table: Table, cells: Cells) -> Identity:
    label = "/".join(table.text(cells, name) for name in ("storey", "label") if name in table.columns)
    return Identity(label, table.text(cells, "tower"), table.text(cells, "unique"))


class Assigned(NamedTuple):
    section: str | None = None
    length: float | None = None


@dataclass
class Roster:
    """The members that have forces, and the assignments, which may come before them or after."""

    identities: dict[str, Identity] = field(default_factory=dict)
    assignments: dict[str, list[tuple[Identity, Assigned]]] = field(default_factory=dict)
    shared_labels: dict[str, None] = field(default_factory=dict)

    def enrol(self, identity: Identity) -> str:
        """Its id: the label, and for a second member with that label also what tells it from the first."""
        if self.identities.setdefault(identity.label, identity).may_be(identity):
            return identity.label
        self.shared_labels[identity.label] = None
        member_id = f"{identity.label} ({' '.join(filter(None, identity[1:]))})"
        self.identities[member_id] = identity
        return member_id

    def assign(self, identity: Identity, assigned: Assigned) -> None:
        self.assignments.setdefault(identity.label, []).append((identity, assigned))

    def assigned_to(self, member_id: str) -> Assigned:
        identity = self.identities[member_id]
        rows = self.assignments.get(identity.label, [])
        own = [assigned for other, assigned in rows if identity.may_be(other)]
        if not own and identity.label not in self.shared_labels:
            own = [assigned for _, assigned in rows]
        sections = {each.section for each in own} - {None}
        lengths = {each.length for each in own} - {None}
        if len(sections) > 1 or len(lengths) > 1:
            raise InputError(_WHICH)
        return Assigned(next(iter(sections), None), next(iter(lengths), None))

    def without_forces(self) -> list[str]:
        return [label for label in self.assignments if label not in self.identities]
