"""The whole check of a built-up column."""

from math import inf
from typing import NamedTuple

from calc.checks.built_up.cover_plates import check_cover_plates
from calc.codes.common.built_up import battens, lacing
from calc.codes.common.built_up.panels import Panels, ideal_with_battens, lay_out_panels, slenderness_with_ties
from calc.codes.common.built_up.ties import WIDEST_FILLER, TieRules, Ties, clear_gap
from calc.codes.common.strength import SLENDERNESS, STRENGTH, Method, Strength
from calc.codes.registry import Code
from calc.core.dimensions import FORCE
from calc.core.errors import InputError, NotCovered
from calc.core.text import Term, Text
from calc.core.working import NO_STANDARD, assume, givens, heading, remark, under, unrecorded, warn
from calc.mechanics.column import Lengths, Slenderness, Steel, longer_length, member_slenderness, require_sound
from calc.sections import Channel, Section
from calc.sections.built_up import BuiltUp, ChannelsOnFillers

_BATTENS = Text("Battens", "Pelat kopel")
_LACING = Text("Lacing", "Batang diagonal")
_TIE_PLATES = Text("Tie plates", "Pelat pengikat")
_NEEDS_SIZE = Text("The ties need a size greater than zero.", "Ukuran pengikat harus lebih besar dari nol.")
_SHORT_SPAN = Text(
    "The lines of welds or bolts cannot be closer than the clear gap between the parts.",
    "Jarak antarbaris las atau baut tidak mungkin lebih kecil daripada celah bersih di antara profil.",
)
_FILLERS_ONLY = Text(
    "A pair of angles is joined by fillers. Battens, lacing and cover plates need two faces.",
    "Sepasang siku disatukan dengan pelat pengisi. Pelat kopel, diagonal, dan pelat penutup memerlukan dua sisi.",
)
_NO_FILLERS = Text(
    "Fillers fit only between parts that are back to back. Choose battens, lacing or cover plates.",
    "Pelat pengisi hanya dapat dipasang di antara profil yang saling membelakangi. Pilih pelat kopel, "
    "diagonal, atau pelat penutup.",
)
_RIGID = Text(
    "Battens work as a frame, so they must be welded or have pretensioned bolts.",
    "Pelat kopel bekerja sebagai portal, sehingga harus dilas atau memakai baut pratarik.",
)
_BATTENS_BEYOND = Text(
    "{code} has no rules for battened columns. The battens and chords are checked by the method of PPBBG 1987, "
    "at this code's stresses.",
    "{code} tidak memuat ketentuan untuk kolom berpelat kopel. Pelat kopel dan profilnya diperiksa dengan cara "
    "PPBBG 1987, pada tegangan menurut peraturan ini.",
)
_CONNECTIONS = Text(
    "The ends are welded, or have pretensioned bolts. The ties are of the same steel as the parts, and their welds "
    "and bolts are not checked.",
    "Ujung batang dilas atau memakai baut pratarik. Mutu baja pengikat sama dengan profilnya, dan las serta bautnya "
    "tidak diperiksa.",
)
_FOUR_PARTS = Text(
    "In this edition E6 is written for two shapes. Applying it to four is an interpretation.",
    "Pada edisi ini E6 ditulis untuk dua profil. Penerapannya pada empat profil merupakan penafsiran.",
)
_AT_THAT_SLENDERNESS = Text("Capacity at that slenderness", "Kapasitas pada kelangsingan tersebut")
_AT_CAPACITY = Text("The ties are checked at the member's capacity.", "Pengikat diperiksa pada kapasitas batang.")
_WEAK_LACING = Text(
    "The lacing cannot carry 2% of the member's strength as shear, which this code asks whatever the load.",
    "Batang diagonal tidak mampu memikul geser 2% dari kekuatan batang, yang disyaratkan berapa pun bebannya.",
)
_STAR_AXES = Text(
    "A star buckles about its diagonals, x and y as drawn, so the longer length serves for both.",
    "Susunan bintang menekuk terhadap diagonalnya, yaitu x dan y pada gambar, sehingga panjang terbesar "
    "dipakai untuk keduanya.",
)


class BuiltUpStrength(NamedTuple):
    """`member.capacity` is that of the parts as one column. The ties, by `tie_mode`, allow a load of `tie_capacity`."""

    member: Strength
    slenderness: Slenderness
    panels: Panels | None
    tie_capacity: float = inf
    tie_mode: Term | None = None


def _require_fitting(shape: BuiltUp, ties: Ties) -> None:
    if ties.kind == "fillers":
        if shape.closed or shape.arrangement in ("toe-to-toe", "side-by-side") or not shape.part.xo:
            raise NotCovered(_NO_FILLERS, "ties")
    elif not shape.closed:
        raise NotCovered(_FILLERS_ONLY, "ties")
    elif not (0 < ties.thickness < inf and (0 < ties.width < inf or ties.kind == "perforated-plates")):
        raise InputError(_NEEDS_SIZE, "tie_thickness")
    if ties.step is not None and not 0 < ties.step < inf:
        raise InputError(_NEEDS_SIZE, "tie_spacing")
    if ties.span is not None and not clear_gap(shape) * (1 - 1e-9) <= ties.span < inf:
        raise InputError(_SHORT_SPAN, "tie_span")
    if ties.kind == "battens" and ties.connectors == "snug":
        raise NotCovered(_RIGID, "connectors")


def _section_of(shape: BuiltUp) -> Section:
    """Channels that are only a filler apart enclose too little to stop them twisting, whatever ties them."""
    is_narrow = shape.arrangement == "back-to-back" and clear_gap(shape) <= WIDEST_FILLER
    if is_narrow and isinstance(shape.part.shape, Channel):
        return ChannelsOnFillers(shape.part, shape.arrangement, shape.h).section()
    return shape.section()


def _ideal_capacity(code: Code, section: Section, steel: Steel, ideal: Slenderness, method: Method) -> float:
    with unrecorded():
        capacity = code.strength_at(section, steel, ideal, method).capacity
    givens(_AT_THAT_SLENDERNESS, ("P_i", capacity, FORCE))
    return capacity


def _check_ties(
    code: Code, shape: BuiltUp, steel: Steel, ties: Ties, panels: Panels, P: float, method: Method, rules: TieRules
) -> tuple[dict[Term, float], tuple[Text, ...]]:
    if ties.kind == "battens":
        if rules.has_ideal_slenderness:
            rules.heading(_BATTENS, rules.requirements_clause)
        else:
            warn(_BATTENS_BEYOND.fill(code=code.name))
            under(NO_STANDARD)
            heading(_BATTENS)
        with unrecorded():
            stub = code.strength_at(shape.section(), steel, Slenderness(0, 0), method).capacity
        return battens.check_battens(shape, ties, panels.a, steel.Fy, stub, P, rules)

    def bar_strength(bar: Section, slenderness: Slenderness) -> Strength:
        under(code.standard)
        heading(Text("Strength of one lacing bar", "Kekuatan satu batang diagonal"), code.slenderness_clause)
        return code.strength_at(bar, steel, slenderness, method)

    worst, unmet = 0.0, list[Text]()
    for h in sorted({shape.h, shape.hy} - {0.0}):
        rules.heading(_LACING, rules.lacing_clause)
        ratio, of_this_face = lacing.check_bar(ties, panels.step, h, P, rules, bar_strength)
        worst = max(worst, ratio)
        unmet += of_this_face
    if not rules.has_ideal_slenderness:
        rules.heading(_TIE_PLATES, rules.lacing_clause)
        unmet += lacing.check_end_plates(ties.end_plate, ties.span or max(shape.h, shape.hy))
    return {lacing.LACING_BAR: worst}, tuple(dict.fromkeys(unmet))


def built_up_strength(
    code: Code,
    shape: BuiltUp,
    steel: Steel,
    lengths: Lengths,
    length: float,
    ties: Ties,
    method: Method,
    P: float | None = None,
    braces: str = "",
) -> BuiltUpStrength:
    """`lengths` are effective ones; `length` is the member's own, which the ties divide into panels."""
    _require_fitting(shape, ties)
    rules, section = code.ties(method), _section_of(shape)
    assume(_CONNECTIONS)
    if shape.hy and rules.is_written_for_two_parts:
        warn(_FOUR_PARTS)
    under(code.standard)
    heading(SLENDERNESS, code.slenderness_clause)
    if shape.arrangement == "star":
        remark(_STAR_AXES)
        longer = longer_length(lengths.x, lengths.y)
        lengths = Lengths(longer, longer, lengths.z)
    slenderness = whole = member_slenderness(section, lengths, braces)
    require_sound(steel, slenderness)

    panels = None
    if ties.kind == "perforated-plates":
        unmet = check_cover_plates(code, steel, ties.span or max(shape.h, shape.hy), ties.thickness)
    else:
        panels = lay_out_panels(shape, ties, length, whole, rules)
        slenderness, unmet = slenderness_with_ties(shape, ties, panels, whole, rules)
        unmet += panels.unmet
    under(code.standard)
    heading(STRENGTH, code.slenderness_clause)
    member = code.strength_at(section, steel, slenderness, method)
    found = BuiltUpStrength(member=member._replace(unmet=member.unmet + unmet), slenderness=slenderness, panels=panels)
    if panels is None or ties.kind == "fillers":
        return found

    is_requirement = ties.is_lacing and rules.shear_from_strength
    load = P if P and not is_requirement else member.capacity
    if load != P:
        remark(_AT_CAPACITY)
    ratios, unmet = _check_ties(code, shape, steel, ties, panels, load, method, rules)
    if ties.kind == "battens" and not rules.has_ideal_slenderness:
        # AISC's own slenderness takes a batten as rigid, and the borrowed rule for its stiffness does not make it so.
        heading(battens.IDEAL_BUCKLING.label)
        ideal = _ideal_capacity(code, section, steel, ideal_with_battens(shape, panels, whole), method)
        if ideal < member.capacity:
            ratios[battens.IDEAL_BUCKLING] = battens.ideal_ratio(load, ideal)
    mode = max(ratios, key=ratios.__getitem__)
    if is_requirement and ratios[mode] > 1:
        unmet += (_WEAK_LACING,)
    # Every one of these ratios is in proportion to the load.
    member = found.member._replace(unmet=found.member.unmet + unmet)
    return found._replace(member=member, tie_capacity=load / ratios[mode], tie_mode=mode)
