"""From the inputs of a design chart or table to its columns, with all that must be said about them."""

from collections.abc import Sequence
from typing import NamedTuple, cast

from calc.calculators.aids.column_inputs import AXIS, FY, STRENGTH, WALL, chosen_sections, has_wall
from calc.calculators.declaration import Values
from calc.calculators.inputs import member
from calc.calculators.members.compression import AXIAL_ONLY, capacity_label
from calc.checks.wall import design_section, usual_wall
from calc.codes.common.strength import NOMINAL_STRENGTH, Strength
from calc.codes.grades import TUBE_GRADES, yield_stress
from calc.codes.registry import Code
from calc.core.dimensions import AREA, LENGTH, SIZE, STRESS, Quantity
from calc.core.errors import MissingInput, NotCovered
from calc.core.result import Output
from calc.core.text import Listing, Renderable, Text
from calc.core.working import assume, givens, heading, recording, under, unrecorded, warn
from calc.design.column_set import Basis, BucklingAxis, ColumnSet, ListedColumn, column_set
from calc.mechanics.column import Steel
from calc.sections import Angle, Pipe, Section, Tube

SLENDER_SIGN = "†"
EFFECTIVE_LENGTH = Text("Effective length, KL", "Panjang efektif, KL")
BEYOND_200 = Text("A blank: the slenderness is above 200.", "Kosong: kelangsingan melebihi 200.")
COUNT = Output("count", Text("Sections", "Jumlah profil"))
REFUSED = Output("refused", Text("Sections not covered", "Profil yang tidak dicakup"))

_GRADE_OR_FY = Text("Give a grade, or the yield stress Fy.", "Pilih mutu baja, atau isikan tegangan leleh Fy.")
_TITLE = Text("{strength}, {axis}: {basis}", "{strength}, {axis}: {basis}")
_AXES = {
    "both": Text("buckling about the weaker axis", "tekuk terhadap sumbu terlemah"),
    "x": Text("buckling about x alone", "tekuk terhadap sumbu x saja"),
    "y": Text("buckling about y alone", "tekuk terhadap sumbu y saja"),
}
BRACED = {
    "x": Text(
        "Buckling about y and twisting are taken as fully prevented. Check them at their own lengths.",
        "Tekuk terhadap sumbu y dan puntir dianggap tertahan penuh. Periksa keduanya dengan panjangnya sendiri.",
    ),
    "y": Text(
        "Buckling about x is taken as fully prevented. Check it at its own length.",
        "Tekuk terhadap sumbu x dianggap tertahan penuh. Periksa dengan panjangnya sendiri.",
    ),
}
_NOMINAL = Text(
    "These are nominal strengths, with no resistance or safety factor. Do not compare a load with them.",
    "Ini kekuatan nominal, tanpa faktor ketahanan atau faktor keamanan. Jangan membandingkan beban dengannya.",
)
_SLENDER = Text(
    "† Has a slender element. Local buckling is allowed for.",
    "† Memiliki elemen langsing. Tekuk lokal sudah diperhitungkan.",
)
_BY_THICKNESS = Text(
    "Each section has its own yield stress in this grade, from {least} to {greatest}.",
    "Tegangan leleh mutu ini berbeda menurut profilnya, dari {least} sampai {greatest}.",
)
_ANGLES = Text(
    "Angles are loaded at the centroid and buckle about a principal axis, whichever axis is chosen. "
    "One that is connected by a single leg can be much weaker: check it on its own.",
    "Siku dibebani di titik beratnya dan menekuk terhadap sumbu utama, apa pun sumbu yang dipilih. "
    "Siku yang disambung pada satu kaki dapat jauh lebih lemah: periksa tersendiri.",
)
_WALLS = {
    True: Text("The design wall is 0.93 of the nominal one.", "Tebal dinding desain adalah 0,93 tebal nominal."),
    False: Text(
        "The wall is used at its full thickness. For an ordinary welded tube give wall=reduced.",
        "Tebal dinding dipakai penuh. Untuk pipa atau tabung las biasa isikan wall=reduced.",
    ),
}
_LEFT_OUT = Text(
    "Not covered, and left out: {names}. {cause}", "Tidak dicakup, sehingga tidak dimuat: {names}. {cause}"
)
_ABOUT = Text("{note} This concerns {names}.", "{note} Ini berlaku untuk {names}.")
_ONE_VALUE = Text("One value in full: {section} at {length}", "Satu nilai secara lengkap: {section} pada {length}")


class Aid(NamedTuple):
    """`notes` go with the chart or table wherever it is shown. `name` is for its file."""

    basis: Basis
    columns: list[ListedColumn]
    name: str
    title: Text
    quantity: Text
    notes: list[Text]
    counts: dict[str, float | None]


def marked_name(column: ListedColumn) -> str:
    return column.section.name + SLENDER_SIGN * column.slender


def notes_for(aid: Aid, columns: Sequence[ListedColumn]) -> list[Text]:
    return [_SLENDER] * any(column.slender for column in columns) + aid.notes


def _design_sections(values: Values, code: Code, notes: list[Text]) -> list[Section]:
    sections = chosen_sections(values)
    for place, section in enumerate(sections):
        if code.design_wall and has_wall(section):
            wall = values.get(WALL) or usual_wall(section, values.get(member.GRADE))
            reduced = wall == "reduced"
            if _WALLS[reduced] not in notes:
                notes.append(_WALLS[reduced])
            with unrecorded():
                sections[place] = design_section(code, section, wall)
    return sections


def _steel_of(values: Values, section: Section) -> Steel:
    is_round = isinstance(section.shape, Pipe)
    Fy = values.get(FY) or yield_stress(
        values[member.GRADE], values[member.CODE], section.thickest, round_tube=is_round
    )
    return Steel(Fy, values[member.E], values[member.G])


def _open_working(values: Values, sections: Sequence[Section]) -> None:
    """The single check's own opening, on the section that has the most to be said about its steel."""
    grade = values.get(member.GRADE)
    is_misused = grade in TUBE_GRADES and not all(isinstance(each.shape, Tube | Pipe) for each in sections)
    candidates = [each for each in sections if not (is_misused and isinstance(each.shape, Tube | Pipe))]
    single = Values()
    single.readings = values.readings
    single.by_name = values.by_name | {member.SECTION.name: max(candidates, key=lambda each: each.thickest)}
    assert member.FY.fallback
    single.by_name[FY.name] = values.get(FY) or member.FY.fallback(single)
    with recording() as working:
        member.open_working(single)
        member.steel_of(single)
    for warning in working.warnings:
        warn(warning)
    for assumption in (*working.assumptions, AXIAL_ONLY):
        assume(assumption)


def _refusals(found: ColumnSet) -> list[Text]:
    refusals = [_LEFT_OUT.fill(names=", ".join(names), cause=cause) for cause, names in found.refused.items()]
    if not found.columns:
        raise NotCovered(Text("{all}", "{all}").fill(all=Listing(tuple(refusals), " ")))
    return refusals


def _described(values: Values, basis: Basis, stresses: Sequence[float]) -> Listing:
    parts: list[Renderable | str] = [basis.code.name]
    if len(basis.code.methods) > 1 and not basis.nominal:
        parts.append(member.METHOD.term(basis.method))
    if not values.given(FY):
        parts.append(member.GRADE.term(values[member.GRADE]))
    stated = [] if stresses[1:] else [("Fy", stresses[0])]
    stated += [(modulus.name, values[modulus]) for modulus in (member.E, member.G) if values.given(modulus)]
    return Listing((*parts, *(Listing((symbol, Quantity(value, STRESS)), " = ") for symbol, value in stated)))


def aid_of(values: Values) -> Aid:
    code, method, grade = member.code_of(values), member.method_of(values), values.get(member.GRADE)
    basis = Basis(
        code=code, method=method, axis=cast("BucklingAxis", values[AXIS]), nominal=values[STRENGTH] == "nominal"
    )
    notes = [BRACED[basis.axis]] if basis.axis in BRACED else []
    sections = _design_sections(values, code, notes)
    if grade is None and values.get(FY) is None:
        raise MissingInput(_GRADE_OR_FY, member.GRADE.name)
    # The grade goes by the thickness that is ordered, not by the design wall.
    ordered = {section.name: section for section in chosen_sections(values)}
    found = column_set(basis, sections, lambda section: _steel_of(values, ordered[section.name]))
    cautions = _refusals(found) + [_NOMINAL] * basis.nominal
    _open_working(values, [ordered[column.section.name] for column in found.columns])
    if any(isinstance(column.section.shape, Angle) for column in found.columns):
        cautions.append(_ANGLES)
    for caution in cautions:
        warn(caution)
    for warning, names in found.warnings.items():
        warn(warning if len(names) == len(found.columns) else _ABOUT.fill(note=warning, names=", ".join(names)))
    stresses = sorted({column.steel.Fy for column in found.columns})
    if stresses[1:]:
        notes.append(_BY_THICKNESS.fill(least=Quantity(stresses[0], STRESS), greatest=Quantity(stresses[-1], STRESS)))
    quantity = NOMINAL_STRENGTH if basis.nominal else capacity_label(code, method)
    title = _TITLE.fill(strength=quantity, axis=_AXES[basis.axis], basis=_described(values, basis, stresses))
    steel_name = f"Fy{stresses[0]:.0f}" if values.given(FY) else str(grade).replace(" ", "")
    name = "-".join([code.key, "nominal" if basis.nominal else method, steel_name, basis.axis])
    counts = {COUNT.name: len(found.columns), REFUSED.name: len(sections) - len(found.columns) or None}
    return Aid(
        basis=basis,
        columns=found.columns,
        name=name,
        title=title,
        quantity=quantity,
        notes=notes + cautions,
        counts=dict(counts),
    )


def work_one_value(column: ListedColumn, Lc: float) -> Strength:
    """Put one point of the chart or one cell of the table in the working."""
    basis, section = column.basis, column.section
    under(basis.code.standard)
    heading(_ONE_VALUE.fill(section=section.name, length=Quantity(Lc, LENGTH)))
    givens(Text("Steel", "Baja"), *((symbol, value, STRESS) for symbol, value in column.steel._asdict().items()))
    givens(Text("Section", "Profil"), ("Ag", section.A, AREA), ("rx", section.rx, SIZE), ("ry", section.ry, SIZE))
    return basis.code.compressive_strength(section, column.steel, basis.lengths(section, Lc), basis.method)
