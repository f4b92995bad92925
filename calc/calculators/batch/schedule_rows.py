"""Checking the rows of the product's own schedule."""

from collections.abc import Callable, Sequence
from functools import lru_cache

from calc.calculators import calculator
from calc.calculators.batch.demand import FORCES, Demand, demand_of
from calc.calculators.batch.members import Finding, Member
from calc.calculators.batch.options import CALCULATOR, Options, member_inputs
from calc.calculators.batch.results import BatchResult
from calc.calculators.batch.schedule_headings import notes_on_headings
from calc.calculators.batch.schedule_layout import DESCRIPTIONS
from calc.calculators.batch.schedule_names import RowNames
from calc.calculators.batch.sections import section_link
from calc.calculators.declaration import Number
from calc.calculators.doubts.frame import NO_K_IN_SWAY
from calc.calculators.inputs import member
from calc.calculators.inputs.slips import DEPTH_IN_RADII
from calc.core.errors import InputError, quoted
from calc.core.numbers import link_number
from calc.core.reader import Reader
from calc.core.text import Text, UnitSystem
from calc.schedule.cells import Cell, Cells
from calc.schedule.decimals import CONVENTIONS, reader_for
from calc.schedule.headers import text_of
from calc.schedule.tables import Place, Table
from calc.sections import find_section

# A row's own value sets aside a default that would otherwise override it.
_DISPLACES = {"grade": ("Fy",), "Fy": ("grade",), "P": ("T",), "T": ("P",), "L": ("Lx", "Ly"), "K": ("Kx", "Ky")}
# Older schedules may use these headings for remarks of their own. Leaving such a cell out only leaves a doubt open.
_MAY_BE_REMARKS = {"braces", "confirmed"}
_REMEMBERED_MEMBERS = 2_000

_UNIT_ASSUMED = Text(
    "The column {heading} gives no unit. A bare number in it was read in {unit}.",
    "Kolom {heading} tidak mencantumkan satuan. Angka tanpa satuan di dalamnya dibaca dalam {unit}.",
)
_CELL_NOT_READ = Text(
    "A cell of the column {heading} was not used. {cause}", "Ada sel pada kolom {heading} yang tidak dipakai. {cause}"
)
_OVERRULED = Text(
    "In some rows the row's own value was used, and not these defaults: {names}.",
    "Pada sebagian baris dipakai nilai baris itu sendiri, bukan nilai bawaan berikut: {names}.",
)
_NO_AXIAL_FORCE = Text(
    "The cell is empty. Write 0 if there is no such force.", "Sel ini kosong. Tulis 0 jika gayanya memang tidak ada."
)
_NO_LOAD = Text(
    "The schedule has no column of loads, so no member has a verdict.",
    "Daftar ini tidak memiliki kolom beban, sehingga tidak ada batang yang diberi kesimpulan.",
)
_NO_ID = Text(
    "The row has no id and no section. If it is another load case of the member above, repeat that member's cells.",
    "Baris ini tanpa ID dan profil. Jika ini kasus beban lain dari batang di atasnya, ulangi isi sel batang itu.",
)
_NO_COLUMN_SO_SHORT = Text(
    "The length is hardly more than the depth of the section. Check its unit, and that this column is the length.",
    "Panjangnya hampir tidak melebihi tinggi profil. Periksa satuannya, dan pastikan kolom ini memang panjang batang.",
)


def _code_or_none(text: str) -> str | None:
    try:
        return member.CODE.read(text, Reader()).value
    except InputError:
        # A misspelt code is passed on, to be refused.
        return text if text.lower().startswith(("sni", "aisc", "ppbb")) else None


class ScheduleRows:
    def __init__(self, table: Table, options: Options, units: UnitSystem, batch: BatchResult) -> None:
        self.table, self.options, self.batch = table, options, batch
        self.declared = member_inputs(of_every_calculator=True)
        for note in notes_on_headings(table):
            batch.note(note)
        names = [name for name in table.columns if name not in DESCRIPTIONS or name in ("calculator", "kode")]
        self.units = {name: self._unit(name, units) for name in names if isinstance(self.declared.get(name), Number)}
        self.member_names = [name for name in names if name not in FORCES]
        self.forces = [
            (FORCES.index(name), table.columns[name].place, name, *self.units[name]) for name in names if name in FORCES
        ]
        if not self.forces and not options.defaults.keys() & set(FORCES):
            batch.note(_NO_LOAD)
        self._member_of = lru_cache(_REMEMBERED_MEMBERS)(self._read_member)

    def _unit(self, name: str, units: UnitSystem) -> tuple[Number, str, float]:
        declared, column = self.declared[name], self.table.columns[name]
        assert isinstance(declared, Number)
        unit = column.unit or declared.dimension.shown[units].label
        if unit and not column.unit:
            self.batch.note(_UNIT_ASSUMED.fill(heading=quoted(column.heading), unit=unit))
        try:
            return declared, unit, Reader("link").quantity(f"1 {unit}", declared.dimension).value
        except InputError as error:
            raise InputError(error.cause, column.heading) from None

    def _link(self, name: str, cell: Cell) -> str:
        text = text_of(cell)
        if name not in self.units:
            return text
        declared, unit, _ = self.units[name]
        if isinstance(cell, float):
            return f"{link_number(cell)} {unit}".strip()
        try:
            return reader_for(text, self.table.mark).quantity(text, declared.dimension, unit).link
        except InputError as error:
            raise InputError(error.cause, name) from None

    def _member(self, names: Sequence[str], cells: Sequence[Cell]) -> Member | None:
        """None for a member that is left out."""
        own = {name: self._link(name, cell) for name, cell in zip(names, cells, strict=True) if text_of(cell)}
        if code := _code_or_none(own.pop("kode", "")):
            own.setdefault("code", code)
        for key in own.keys() & _MAY_BE_REMARKS:
            try:
                self.declared[key].read(own[key], Reader())
            except InputError as error:
                self.batch.note(_CELL_NOT_READ.fill(heading=quoted(self.table.columns[key].heading), cause=error.cause))
                del own[key]
        name = own.pop("calculator", "") or self.options.calculator
        if "section" in own:
            reader = Reader(CONVENTIONS[self.table.mark])
            link = section_link(own["section"], reader, self.options, self.batch)
            if link is None:
                return None
            own["section"] = link
        section = own.get("section") or self.options.defaults.get("section")
        if is_chosen := bool(name):
            try:
                name = CALCULATOR.read(name, Reader()).value
            except InputError as error:
                raise InputError(error.cause, "calculator") from None
        else:
            name = "compression" if section and find_section(section).Ixy else "beam-column"
        known = {declared.name for declared in calculator(name).inputs}
        displaced = {other for given in own for other in _DISPLACES.get(given, ())}
        defaults = {key: text for key, text in self.options.defaults.items() if key not in displaced}
        # A default of force is never dropped, so that a calculator which lacks it refuses the row.
        kept = {key: text for key, text in defaults.items() if key in known or key in FORCES}
        inputs = kept | {key: text for key, text in own.items() if key in known or text.split()[0] != "0"}
        # An angle that chose no calculator is a brace or a truss member, which does not sway with the frame.
        sways = is_chosen and "frame" not in known and "sway" in (defaults.get("frame"), defaults.get("frame_y"))
        found = Member(inputs, name, kept.keys() - own.keys(), [NO_K_IN_SWAY] * sways)
        self.batch.unused_defaults |= dict.fromkeys(
            [*found.unused_defaults, *(key for key in defaults if key not in kept)]
        )
        if overruled := [key for key in self.options.defaults if key in displaced and key not in own]:
            self.batch.note(_OVERRULED.fill(names=", ".join(overruled)))
        return found

    def _read_member(self, *cells: Cell) -> Member | InputError | None:
        """An error is returned, not raised, so that it is remembered too."""
        try:
            read = self._member(self.member_names, cells)
        except InputError as error:
            return error
        if read and "L" in self.table.columns and 0 < read.length < DEPTH_IN_RADII * read.section.rx:
            return InputError(_NO_COLUMN_SO_SHORT, "L")
        return read

    def _demand(self, cells: Cells) -> Demand | None:
        """None for forces that the calculator itself must read, if only to refuse them in its own words."""
        forces: list[float | None] = [None] * len(FORCES)
        for index, place, name, declared, unit, size in self.forces:
            if cells[place] != "" and text_of(cells[place]):
                force = forces[index] = self.table.quantity(cells, name, declared.dimension, unit, size)
                if not declared.least <= force <= declared.greatest:
                    return None
        P, T = forces[:2]
        if P is None and T is None and "P" not in self.options.defaults and self.table.columns.keys() & {"P", "T"}:
            raise InputError(_NO_AXIAL_FORCE, "P" if "P" in self.table.columns else "T")
        return demand_of(forces)

    def _finding(self, cells: Cells, places: Sequence[int]) -> Finding | None:
        self.table.require_fitting(cells)
        found = self._member_of(*[cells[place] for place in places])
        if found is None:
            return None
        if isinstance(found, InputError):
            raise InputError(found.cause, found.field)
        demand = self._demand(cells)
        if demand is not None and found.has_no_forces:
            return found.quickly(demand)
        names = [*self.member_names, *(name for _, _, name, *_ in self.forces)]
        whole = self._member(names, [cells[self.table.columns[name].place] for name in names])
        assert whole is not None
        return whole.in_full()

    def check(self, tick: Callable[[int], None], keeps_demands: Callable[[], bool]) -> None:
        table, batch = self.table, self.batch
        places = [table.columns[name].place for name in self.member_names]
        names = RowNames(table)
        for row, cells in table.rows:
            tick(row)
            if names.passes_over(row, cells):
                continue
            name = names.name(row, cells)
            try:
                if names.continues(cells):
                    raise InputError(_NO_ID, names.column)
                if finding := self._finding(cells, places):
                    result = batch.member(name)
                    names.compare(result, finding)
                    if not keeps_demands():
                        result.demands = None
                    elif result.worst is None:
                        result.demands = []
                    result.add(finding, Place(table.sheet.name, row), table.text(cells, "case"))
            except InputError as error:
                batch.report(table.problem(error, row, name))
        for note in names.notes():
            batch.note(note)
