"""`capacity-design`: the forces in a beam or a column when the beams form plastic hinges. It gives no verdict."""

from calc.calculators.declaration import Calculator, Number, SectionInput, Values
from calc.calculators.inputs import member
from calc.calculators.members import combination_handover
from calc.calculators.members.capacity_design import inputs
from calc.calculators.outputs.caveats import CAVEATS, caveat, not_used, with_caveats
from calc.calculators.outputs.link_value import in_link
from calc.codes import capacity_design as rules
from calc.core.dimensions import FORCE, LENGTH, MOMENT
from calc.core.errors import InputError, MissingInput, NotCovered
from calc.core.figures import Axis, Curve, Plot
from calc.core.formula import variant
from calc.core.handover import Handover
from calc.core.result import Outcome, Output
from calc.core.text import Text
from calc.core.working import assume, heading, under, warn
from calc.sections import Section

_OF_ITS_PERIOD_BRIEF = Text(
    "The method of 2002, with no overstrength: not SNI 7860.", "Metode tahun 2002, tanpa kuat lebih: bukan SNI 7860."
)
_OF_ITS_PERIOD = Text(
    "This is the method of its period (AISC LRFD 1993 with SNI 03-1726-2002). "
    "It is no check to today's seismic provisions, such as SNI 7860 and AISC 341.",
    "Ini metode pada masanya (AISC LRFD 1993 dengan SNI 03-1726-2002), "
    "bukan pemeriksaan menurut ketentuan seismik saat ini, seperti SNI 7860 dan AISC 341.",
)
_FORCES_ONLY = Text(
    "The beams are taken to reach Zx Fy at both ends, with no overstrength. Their compactness and bracing, "
    "uplift and the strength of any member are not checked.",
    "Balok dianggap mencapai Zx Fy di kedua ujung, tanpa kuat lebih. Kekompakan dan breis balok, "
    "gaya angkat, serta kekuatan komponen mana pun tidak diperiksa.",
)
_EXTENDED = Text(
    "Unconfirmed: the source shows one beam on a top-storey column. A second beam, more floors and a share of the "
    "moment follow from equilibrium, and are our extension.",
    "Belum terkonfirmasi: sumbernya hanya memuat satu balok pada kolom tingkat teratas. Balok kedua, lantai tambahan, "
    "dan pembagian momen diturunkan dari keseimbangan, dan merupakan tambahan kami.",
)
_TOP_STOREY = Text(
    "Pu is for a top-storey column: it has the beams of one floor only. Give the floors carried.",
    "Pu ini untuk kolom tingkat teratas: hanya balok satu lantai yang terhitung. Isikan jumlah lantai yang dipikul.",
)
_NO_LIVE_LOAD = Text("{name} was not given, and is taken as zero.", "{name} tidak diisi dan dianggap nol.")
_SAME_STEEL = Text(
    "The link to the column's check takes it to be of the beams' steel.",
    "Tautan ke pemeriksaan kolom menganggap mutu bajanya sama dengan balok.",
)
_CLEAR_SPAN = Text("Give the clear span, or the column's section.", "Isikan bentang bersih, atau profil kolom.")
_NOT_WITHIN = Text(
    "The clear length must be greater than zero, and no more than {whole}.",
    "Panjang bersih harus lebih besar dari nol dan tidak melebihi {whole}.",
)
_NO_HINGE = Text(
    "A plastic hinge is not covered for a section that is not symmetric about x.",
    "Sendi plastis tidak dicakup untuk penampang yang tidak simetris terhadap sumbu x.",
)
_BEAM = Text("Beam {name}", "Balok {name}")
_COLUMN = Text("Column", "Kolom")
_MOMENT = Text("Moment", "Momen")
_SWAY_MOMENTS = Text("Moments of the hinges alone, between the faces", "Momen akibat sendi plastis saja, antara muka")
_ALONG = Text("Distance along the clear length", "Jarak sepanjang panjang bersih")
_CHECK_SHEAR = Text("Check the member for this shear", "Periksa komponen terhadap geser ini")
_CHECK_COLUMN = Text("Check the column for these forces", "Periksa kolom terhadap gaya-gaya ini")


def _depth(section: Section) -> float:
    heights = [y for ring in section.shape.outline() for _, y in ring]
    return max(heights) - min(heights)


def _within(clear: float, whole: float | None, clear_input: Number, whole_input: Number) -> float:
    if clear <= 0 or (whole is not None and clear > whole * (1 + 1e-9)):
        raise InputError(_NOT_WITHIN.fill(whole=whole_input.name), clear_input.name)
    return clear


def _hinges(values: Values, beam: SectionInput, span: Number, clear: Number) -> tuple[float, float]:
    """The plastic moment of a beam, and the distance between its hinges."""
    section = values[beam]
    if section.Ixy or section.yo or section.shape.tee_like:
        raise NotCovered(_NO_HINGE, beam.name)
    heading(_BEAM.fill(name=section.name))
    Mp, Ln = rules.plastic_moment(section.Zx, values[inputs.FY]), values.get(clear)
    if Ln is None:
        if not values.given(inputs.COLUMN):
            raise MissingInput(_CLEAR_SPAN, clear.name)
        Ln = rules.clear_span(values[span], _depth(values[inputs.COLUMN]))
    return Mp, _within(Ln, values.get(span), clear, span)


def _moment_diagram(moment: float, length: float) -> list[Plot]:
    curve = Curve(_MOMENT, [(0.0, -moment), (length, moment)])
    return [Plot(_SWAY_MOMENTS, Axis(_ALONG, LENGTH), Axis(_MOMENT, MOMENT), [curve])]


def _mind_live_load(values: Values, live: Number) -> None:
    if not values.given(live):
        caveat(f"no-{live.name}", _NO_LIVE_LOAD.fill(name=live.name))


def _of_beam(values: Values) -> Outcome:
    Mp, Ln = _hinges(values, inputs.BEAM, inputs.L, inputs.LN)
    gravity, VE = (values[inputs.VD], values[inputs.VL]), values.get(inputs.VE)
    by_hinges = rules.hinge_shear(*gravity, Mp, Ln)
    amplified = None if VE is None else rules.amplified_shear(*gravity, VE)
    Vu = by_hinges if amplified is None else rules.beam_shear(by_hinges, amplified)
    _mind_live_load(values, inputs.VL)
    if values.given(inputs.LN):
        not_used(values, inputs.L, inputs.COLUMN)
    steel = inputs.FY if values.given(inputs.FY) else member.GRADE
    carried = {"section": values.readings[inputs.BEAM.name].link, steel.name: values.readings[steel.name].link}
    return Outcome(
        {"Vu": Vu, "Mp": Mp, "V_hinges": by_hinges, "V_amplified": amplified},
        figures=lambda: _moment_diagram(Mp, Ln),
        handovers=[Handover(_CHECK_SHEAR, "shear", {"code": inputs.CODE, **carried, "V": in_link(Vu, "kN")})],
    )


def _to_beam_column(values: Values, Pu: float, Mu: float, Vu: float | None) -> Handover:
    """The hinges bound the moment, so it is not amplified. It goes as uniform: the far end's is not known."""
    forces = {"P": Pu, "Mx": Mu} | ({} if Vu is None else {"V": Vu})
    (link,) = combination_handover.handovers(_COLUMN, forces, inputs.CODE, "lrfd")
    column = {"L": in_link(values[inputs.H], "m"), "frame": "sway", "analysis": "second-order"}
    column |= dict.fromkeys(("Lx", "Ly", "Lz", "Lb"), "")
    if values.given(inputs.COLUMN):
        # A grade's yield stress depends on the thickness, so the column must find its own.
        by_grade = not values.given(inputs.FY)
        column["section"] = values.readings[inputs.COLUMN.name].link
        column["grade"] = values.readings[member.GRADE.name].link if by_grade else ""
        column["Fy"] = "" if by_grade else values.readings[inputs.FY.name].link
        assume(_SAME_STEEL)
    return link._replace(label=_CHECK_COLUMN, inputs={**link.inputs, **column})


def _of_column(values: Values) -> Outcome:
    sides = [(inputs.BEAM, inputs.L, inputs.LN)]
    if values.given(inputs.BEAM2):
        sides.append((inputs.BEAM2, inputs.L2, inputs.LN2))
    H, floors, share = values[inputs.H], values[inputs.FLOORS], values[inputs.SHARE]
    axial_force, moment = rules.column_axial_force, rules.column_moment
    if (len(sides), floors, share) != (1, 1, 1):
        warn(_EXTENDED)
        axial_force, moment = rules.extended_axial_force, rules.extended_moment
    plastic, reactions, moments = [], [], []
    for number, (beam, span, clear) in enumerate(sides, 1):
        Mp, Ln = _hinges(values, beam, span, clear)
        plastic.append(Mp)
        reactions.append(variant(rules.beam_reaction, f"V_b{number}" if sides[1:] else "")(Mp, values[span]))
        moments.append(rules.joint_moment(Mp, values[span], Ln))

    heading(_COLUMN)
    _mind_live_load(values, inputs.PL)
    net = rules.net_reaction(*reactions) if sides[1:] else reactions[0]
    if net and not values.given(inputs.FLOORS):
        caveat("top-storey", _TOP_STOREY)
    Pu = axial_force(values[inputs.PD], values[inputs.PL], floors, net)
    Hn = values.get(inputs.HN) or rules.clear_height(H, min(_depth(values[beam]) for beam, _, _ in sides))
    Mu, Vu = moment(share, moments, _within(Hn, H, inputs.HN, inputs.H), H), None
    if any(map(values.given, (inputs.VD, inputs.VL, inputs.VE))):
        _mind_live_load(values, inputs.VL)
        Vu = rules.column_shear(values[inputs.VD], values[inputs.VL], values[inputs.VE])
    return Outcome(
        {"Pu": Pu, "Mu": Mu, "Vu": Vu, "Mp": plastic[0]},
        figures=lambda: _moment_diagram(Mu, Hn),
        handovers=[_to_beam_column(values, Pu, Mu, Vu)],
    )


@with_caveats
def design_forces(values: Values) -> Outcome:
    under(rules.SOURCE)
    caveat("older-method", _OF_ITS_PERIOD_BRIEF, _OF_ITS_PERIOD)
    if values.given(inputs.FY):
        not_used(values, member.GRADE)
    assume(_FORCES_ONLY)
    return _of_column(values) if inputs.is_column(values) else _of_beam(values)


CALCULATOR = Calculator(
    name="capacity-design",
    title=Text("Capacity-design forces", "Gaya desain kapasitas"),
    summary=Text(
        "A beam's shear and a column's forces from the beams' plastic moments, by the method of around 2002.",
        "Geser balok dan gaya-gaya kolom dari momen plastis balok, menurut metode sekitar tahun 2002.",
    ),
    inputs=inputs.INPUTS,
    outputs=[
        Output("Pu", rules.DESIGN_AXIAL, FORCE, headline=True),
        Output("Mu", rules.DESIGN_MOMENT, MOMENT, headline=True),
        Output("Vu", rules.DESIGN_SHEAR, FORCE, headline=True),
        CAVEATS,
        Output("Mp", rules.PLASTIC_MOMENT, MOMENT),
        Output("V_hinges", rules.BY_HINGES, FORCE),
        Output("V_amplified", rules.BY_EARTHQUAKE, FORCE),
    ],
    function=design_forces,
    example={"beam": "WF 400x200x8x13", "grade": "BJ 37", "Ln": "6.6 m", "VD": "60 kN", "VL": "25 kN", "VE": "40 kN"},
)
