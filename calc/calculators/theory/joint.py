"""The inputs that describe one end of a column in a frame, and its G."""

from collections.abc import Sequence
from dataclasses import replace
from math import inf
from typing import Any, NamedTuple, TypeVar

from calc.calculators.declaration import Choice, Input, Number, Values
from calc.calculators.declaration.lists import SectionOrInertia, ShortList
from calc.calculators.inputs import member
from calc.core.dimensions import INERTIA, RATIO, Quantity
from calc.core.errors import InputError, MissingInput, NotCovered
from calc.core.formula import variant
from calc.core.numbers import link_number
from calc.core.text import Term, Text
from calc.core.working import givens, heading, remark, warn
from calc.mechanics.joint_restraint import FIXED_BASE, PINNED_BASE, Member, inelastic_ratio, joint_ratio
from calc.sections import Section

T = TypeVar("T")

_BASES = {"pinned": PINNED_BASE, "sendi": PINNED_BASE, "fixed": FIXED_BASE, "jepit": FIXED_BASE}
_HINGES = dict.fromkeys(("inf", "infinity", "∞", "tak hingga"), inf)

_JOINT = Text("Joint {end}", "Titik {end}")
_BASE = Text("A base, at its customary value", "Tumpuan, dengan nilai yang lazim")
_GIVEN = Text("As given", "Sesuai isian")
_HINGE = Text("G is infinite: an ideal hinge.", "G tak hingga: sendi ideal.")
_G_OR_MEMBERS = Text("Give G, or the members at this joint.", "Isikan G, atau batang-batang di titik ini.")
_G_HINT = Text(
    "A number, pinned (10), fixed (1) or inf. Leave it empty to list the members.",
    "Angka, sendi (10), jepit (1), atau inf. Kosongkan untuk mengisi daftar batang.",
)
_COLUMNS_HINT = Text(
    "Sections or inertias, this column included: WF 300x300; 20400 cm4",
    "Profil atau momen inersia, termasuk kolom ini: WF 300x300; 20400 cm4",
)
_BEAMS_HINT = Text(
    "Only those joined rigidly, in the plane of buckling.", "Hanya yang tersambung kaku, pada bidang tekuk."
)
_EACH_OR_ALL = Text("One for each, or one for all.", "Satu untuk tiap batang, atau satu untuk semua.")
_FAR_ENDS_HINT = Text("rigid (unless given), pinned or fixed.", "kaku (jika tidak diisi), sendi, atau jepit.")
_MISMATCH = Text(
    "There are {found} items here and {wanted} in {name}. Give one for each, or one for all.",
    "Di sini ada {found} butir, sedangkan {name} memuat {wanted}. Isikan satu per batang, atau satu untuk semua.",
)
_SKEW = Text(
    "{name} does not bend about x and y alone. Give the inertia to use as a number.",
    "Sumbu x dan y bukan sumbu utama {name}. Isikan momen inersia yang dipakai sebagai angka.",
)
_LOOKS_LIKE_A_BASE = Text(
    "{name} was reduced by τ. If it stands for a base, type pinned or fixed: a base is not reduced.",
    "{name} direduksi dengan τ. Jika itu tumpuan, ketiklah sendi atau jepit: tumpuan tidak direduksi.",
)
_IDEALLY_FIXED = Text(
    "{name} = 0 is a perfectly fixed end. For a real base, type fixed, which gives 1.",
    "{name} = 0 berarti jepit sempurna. Untuk tumpuan nyata, ketiklah jepit, yang memberikan 1.",
)
_WITH_FAR_END = Text("{name}, far end {far_end}", "{name}, ujung jauh {far_end}")
_ABOUT = Text("{name}, about {axis}", "{name}, sumbu {axis}")
_INERTIA = Text("{I}", "{I}")

_STIFFNESS = SectionOrInertia("member", member.MEMBER)
_LENGTH = replace(member.L, zero=False)
_FAR_END = Choice(
    "far_end",
    Text("Far end", "Ujung jauh"),
    [
        Term("rigid", Text("rigid", "kaku")),
        Term("pinned", Text("pinned", "sendi")),
        Term("fixed", Text("fixed", "jepit")),
    ],
    aliases={"continuous": "rigid", "menerus": "rigid", "hinged": "pinned"},
)


def require_principal_axes(section: Section, field: str) -> None:
    if section.Ixy:
        raise NotCovered(_SKEW.fill(name=section.name), field)


def _name_and_inertia(item: Section | float, axis: str, field: str) -> tuple[Text, float]:
    if not isinstance(item, Section):
        return _INERTIA.fill(I=Quantity(item, INERTIA)), item
    require_principal_axes(item, field)
    return _ABOUT.fill(name=item.name, axis=axis), item.Ix if axis == "x" else item.Iy


class Column(NamedTuple):
    """Written as in a link. What is not known is empty."""

    section: str = ""
    length: str = ""


class Joint:
    def __init__(self, end: str) -> None:
        self.end = end
        self.G = Number(
            f"G{end}",
            Text("Restraint at {end}", "Kekangan di {end}").fill(end=end),
            least=0.001,
            greatest=1e6,
            zero=True,
            words=_BASES | _HINGES,
            help=_G_HINT,
            hint=lambda _: _G_HINT,
        )
        self.columns = self._list("columns", Text("Columns at {end}", "Kolom di {end}"), _STIFFNESS, _COLUMNS_HINT)
        self.column_lengths = self._list(
            "column_lengths", Text("Column lengths at {end}", "Panjang kolom di {end}"), _LENGTH, _EACH_OR_ALL
        )
        self.beams = self._list("beams", Text("Beams at {end}", "Balok di {end}"), _STIFFNESS, _BEAMS_HINT)
        self.beam_lengths = self._list(
            "beam_lengths", Text("Beam spans at {end}", "Bentang balok di {end}"), _LENGTH, _EACH_OR_ALL
        )
        self.far_ends = self._list(
            "far_ends", Text("Far ends of the beams at {end}", "Ujung jauh balok di {end}"), _FAR_END, _FAR_ENDS_HINT
        )
        self.inputs: Sequence[Input[Any]] = (
            self.G,
            self.columns,
            self.column_lengths,
            self.beams,
            self.beam_lengths,
            self.far_ends,
        )

    def _list(self, name: str, label: Text, item: Input[T], hint: Text) -> ShortList[T]:
        return ShortList(
            f"{name}_{self.end}",
            label.fill(end=self.end),
            item,
            help=hint,
            hint=lambda _: hint,
            applies=lambda values: not values.given(self.G),
        )

    def names_a_column(self, values: Values) -> bool:
        return any(isinstance(item, Section) for item in values.get(self.columns) or ())

    def listed_columns(self, values: Values) -> list[Column]:
        if not values.given(self.columns):
            return []
        links, lengths = values.readings[self.columns.name].link, _one_each(values, self.column_lengths, self.columns)
        # Lengths in one unit, so that a column is known again at the other joint.
        return [
            Column(link if isinstance(item, Section) else "", f"{link_number(round(L / 1000, 9))} m")
            for link, item, L in zip(links.split("; "), values[self.columns], lengths, strict=True)
        ]

    def restraint(self, values: Values, axis: str, tau: float, *, sway: bool) -> float:
        """G with its working. `axis` is the one that the named columns bend about."""
        name, G = self.G.name, values.get(self.G)
        heading(_JOINT.fill(end=self.end))
        symbol = name if tau == 1 else "G_elastic"
        if G is None:
            G = joint_ratio(symbol, self._columns(values, axis), self._beams(values), sway=sway)
        elif inf == G:
            remark(_HINGE)
            return G
        elif values.readings[name].link in _BASES:
            givens(_BASE, (name, G, RATIO))
            return G
        else:
            givens(_GIVEN, (symbol, G, RATIO))
            if G == 0:
                warn(_IDEALLY_FIXED.fill(name=name))
            elif tau < 1 and G in _BASES.values():
                warn(_LOOKS_LIKE_A_BASE.fill(name=name))
        return G if tau == 1 else variant(inelastic_ratio, name)(tau, G)

    def _columns(self, values: Values, axis: str) -> list[Member]:
        if not any(values.given(field) for field in self.inputs):
            raise MissingInput(_G_OR_MEMBERS, self.G.name)
        items = values[self.columns]
        lengths = _one_each(values, self.column_lengths, self.columns)
        return [
            Member(*_name_and_inertia(item, axis, self.columns.name), L) for item, L in zip(items, lengths, strict=True)
        ]

    def _beams(self, values: Values) -> list[Member]:
        items = values[self.beams]
        lengths = _one_each(values, self.beam_lengths, self.beams)
        ends = _one_each(values, self.far_ends, self.beams) if values.given(self.far_ends) else ["rigid"] * len(items)
        beams = []
        for item, L, end in zip(items, lengths, ends, strict=True):
            name, I = _name_and_inertia(item, "x", self.beams.name)
            beams.append(Member(_WITH_FAR_END.fill(name=name, far_end=_FAR_END.term(end)), I, L, end))
        return beams


def _one_each(values: Values, field: ShortList[T], members: ShortList[Section | float]) -> Sequence[T]:
    items, wanted = values[field], len(values[members])
    if len(items) not in (1, wanted):
        raise InputError(_MISMATCH.fill(found=str(len(items)), wanted=str(wanted), name=members.name), field.name)
    return items * (wanted // len(items))
