"""The inputs that give a column's moments and describe its frame."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any, NamedTuple

from calc.calculators.declaration import Choice, Input, Number, Values
from calc.calculators.declaration.doubts import as_link
from calc.calculators.inputs import member
from calc.codes.common.beam_column.actions import Actions, Plane, Storey
from calc.codes.common.beam_column.interaction import Combined, StressCase
from calc.core.conditions import Changes
from calc.core.dimensions import FORCE, MOMENT, SIZE
from calc.core.errors import InputError, MissingInput
from calc.core.text import Term, Text, joined
from calc.core.working import assume, warn
from calc.mechanics.moment_diagram import MomentDiagram

_ONE_WAY = Text(
    "Give either M{axis}, or the diagram M{axis}1, M{axis}2 and M{axis}_mid.",
    "Isikan M{axis} saja, atau diagramnya: M{axis}1, M{axis}2, dan M{axis}_mid.",
)
_OTHER_END = Text("{name} was not given and is taken as zero.", "{name} tidak diisi dan dianggap nol.")
_SAY_FRAME = Text(
    "K above 1 suggests a frame that sways. Say whether it does.",
    "K lebih dari 1 menandakan portal bergoyang. Tentukan apakah portalnya bergoyang.",
)
_TAKEN_AS_BRACED = Text(
    "The frame is taken as braced. If it can sway, say so: the moments will be greater.",
    "Portal dianggap tidak bergoyang. Jika dapat bergoyang, nyatakanlah: momennya akan lebih besar.",
)
_LOW_SWAY_K = Text(
    "A column that sways about {axis} has K above 1, and this one does not. Check K, or the frame for that axis.",
    "Kolom yang bergoyang terhadap sumbu {axis} memiliki K lebih dari 1, sedangkan kolom ini tidak. "
    "Periksa K, atau jenis portal pada sumbu itu.",
)
_HIGH_BRACED_K = Text(
    "K about {axis} is above 1, yet the frame is given as braced. If it sways, the moments are greater.",
    "K terhadap sumbu {axis} lebih dari 1, padahal portal dinyatakan tidak bergoyang. Jika portal bergoyang, "
    "momennya lebih besar.",
)
NO_MOMENT_FOR = Text(
    "There is no moment about {axis}, so {name} was not used.",
    "Tidak ada momen terhadap sumbu {axis}, sehingga {name} tidak dipakai.",
)
_DIAGRAM_LENGTH = Text(
    "The moments about {axis} are those over the length L{axis}.",
    "Momen terhadap sumbu {axis} adalah momen sepanjang L{axis}.",
)

ANALYSIS = Choice(
    "analysis",
    Text("Moments are", "Momen hasil analisis"),
    [
        Term("first-order", Text("First-order", "Orde pertama")),
        Term("second-order", Text("Second-order", "Orde kedua")),
    ],
    default="first-order",
    help=Text("First-order moments are amplified here.", "Momen orde pertama diperbesar di sini."),
)
FRAME = Choice(
    "frame",
    Text("Frame", "Portal"),
    [Term("braced", Text("Braced", "Tak bergoyang")), Term("sway", Text("Sway", "Bergoyang"))],
    aliases={"unbraced": "sway", "non-sway": "braced", "tidak bergoyang": "braced"},
    default="braced",
)
FRAME_Y = replace(
    FRAME,
    name="frame_y",
    label=Text("Frame, about y", "Portal, sumbu y"),
    help=Text("The same as about x unless given.", "Sama dengan portal sumbu x jika tidak diisi."),
    fallback=lambda values: values.get(FRAME),
)


def has_direct_analysis(values: Values) -> bool:
    rule = member.code_of(values).rules.in_strengths
    return rule is not None and rule.has_direct_analysis


STABILITY = Choice(
    "stability",
    Text("Design for stability", "Metode stabilitas"),
    [
        Term("effective-length", Text("Effective length", "Panjang efektif")),
        Term("direct", Text("Direct analysis", "Analisis langsung")),
    ],
    default="effective-length",
    advanced=True,
    applies=has_direct_analysis,
)


def is_allowable_stress(values: Values) -> bool:
    return member.code_of(values).is_in_stresses


def combines_by(values: Values, equations: Callable[[StressCase], Combined]) -> bool:
    """For an input or a doubt that belongs to one code's equations in allowable stresses."""
    rule = member.code_of(values).rules.in_stresses
    return rule is not None and rule.combined is equations


def _amplifies_sway(*frames: Choice) -> Callable[[Values], bool]:
    def applies(values: Values) -> bool:
        sways = any(values[frame] == "sway" for frame in frames)
        return sways and values[ANALYSIS] == "first-order" and not is_allowable_stress(values)

    return applies


def _needs_B2(*frames: Choice) -> Callable[[Values], bool]:
    """To amplify the moments, or to hold it to the limit of the effective length method."""
    amplifies = _amplifies_sway(*frames)

    def applies(values: Values) -> bool:
        is_limited = has_direct_analysis(values) and values.get(STABILITY) != "direct"
        return amplifies(values) or (is_limited and any(values[frame] == "sway" for frame in frames))

    return applies


def _refuse_unless(applies: Callable[[Values], bool]) -> Callable[[float, Values], None]:
    """A force that is set aside would make the member look safer than it is."""
    cause = Text(
        "This is for first-order sway under a code with B2. Otherwise include it in the other forces.",
        "Isian ini untuk goyangan orde pertama pada peraturan yang memakai B2. Selain itu, gabungkan ke gaya lainnya.",
    )

    def check(value: float, values: Values) -> None:
        if value and not applies(values):
            raise InputError(cause)

    return check


P_STORY = Number(
    "P_story",
    Text("Load on the storey", "Beban pada tingkat"),
    FORCE,
    least=0,
    greatest=1e11,
    help=Text("On all its columns, leaning ones too.", "Pada semua kolomnya, termasuk yang bersandar."),
    applies=_needs_B2(FRAME, FRAME_Y),
)
P_LT = replace(
    member.P,
    name="P_lt",
    label=Text("Compression from sway", "Gaya tekan akibat goyangan"),
    help=Text("In addition to P.", "Sebagai tambahan pada P."),
    hint=None,
    advanced=True,
    applies=_amplifies_sway(FRAME, FRAME_Y),
    check=_refuse_unless(_amplifies_sway(FRAME, FRAME_Y)),
)


class AxisInputs(NamedTuple):
    M: Number
    start: Number
    end: Number
    middle: Number
    Cm: Number
    M_lt: Number
    B2: Number
    Pe_story: Number
    H: Number
    drift: Number

    @property
    def of_diagram(self) -> tuple[Number, Number, Number, Number]:
        return self.M, self.start, self.end, self.middle

    @property
    def of_storey(self) -> tuple[Number, Number, Number, Number]:
        return self.B2, self.Pe_story, self.H, self.drift


def _axis_inputs(axis: str, frame: Choice) -> AxisInputs:
    def label(what: Text) -> Text:
        return joined(what, Text("about {axis}", "sumbu {axis}").fill(axis=axis))

    M = Number(
        f"M{axis}",
        label(Text("Uniform moment", "Momen seragam")),
        MOMENT,
        least=-1e12,
        greatest=1e12,
        help=Text(
            "The greatest, taken as uniform. Or give the end moments.",
            "Nilai terbesar, dianggap seragam. Atau isikan momen ujung.",
        ),
    )
    ends = Text("Same sign at both ends: single curvature.", "Kedua ujung setanda: kelengkungan tunggal.")
    either = Text("Either end may be the larger.", "Ujung mana pun boleh yang lebih besar.")
    middle = Text(
        "The whole moment at mid-length, under a transverse load.",
        "Momen total di tengah batang, bila ada beban melintang.",
    )
    sways = _amplifies_sway(frame)
    of_storey = replace(P_STORY, least=1, help=None, applies=_needs_B2(frame), advanced=axis == "y")
    return AxisInputs(
        M=replace(M, advanced=True),
        start=replace(M, name=f"M{axis}1", label=label(Text("End moment 1", "Momen ujung 1")), help=either),
        end=replace(
            M, name=f"M{axis}2", label=label(Text("End moment 2", "Momen ujung 2")), help=either, hint=lambda _: ends
        ),
        middle=replace(
            M,
            name=f"M{axis}_mid",
            label=label(Text("Mid-length moment", "Momen di tengah")),
            help=middle,
            advanced=True,
        ),
        Cm=Number(
            f"Cm{axis}",
            label(Text("Moment factor", "Faktor momen")),
            least=0.2,
            greatest=1,
            help=Text("From the diagram unless given.", "Dihitung dari diagram jika tidak diisi."),
            advanced=True,
            applies=lambda values: values[ANALYSIS] == "first-order",
        ),
        M_lt=replace(
            M,
            name=f"M{axis}_lt",
            label=label(Text("Moment from sway", "Momen akibat goyangan")),
            help=Text(
                "If given, the other moments are those without sway.",
                "Jika diisi, momen lainnya adalah momen tanpa goyangan.",
            ),
            applies=sways,
            advanced=axis == "y",
            check=_refuse_unless(sways),
        ),
        B2=Number(
            f"B2{axis}",
            label(Text("Sway amplifier", "Amplifikasi goyangan")),
            least=1,
            greatest=10,
            applies=of_storey.applies,
            advanced=True,
        ),
        Pe_story=replace(
            of_storey,
            name=f"Pe_story_{axis}",
            label=label(Text("Storey's buckling load", "Beban tekuk tingkat")),
            advanced=True,
        ),
        H=replace(of_storey, name=f"H_{axis}", label=label(Text("Storey shear", "Gaya geser tingkat"))),
        drift=replace(
            of_storey,
            name=f"drift_{axis}",
            label=label(Text("Storey drift", "Simpangan tingkat")),
            dimension=SIZE,
            least=0.01,
            greatest=2_000,
        ),
    )


ABOUT_X, ABOUT_Y = _axis_inputs("x", FRAME), _axis_inputs("y", FRAME_Y)
FRAME_INPUTS: tuple[Input[Any], ...] = (
    *(FRAME, FRAME_Y, ANALYSIS, STABILITY),
    *(ABOUT_X.Cm, ABOUT_Y.Cm, P_STORY, P_LT),
    *ABOUT_X[5:],
    *ABOUT_Y[5:],
)
MOMENT_INPUTS: tuple[Input[Any], ...] = (*ABOUT_X[:4], *ABOUT_Y[:4], *FRAME_INPUTS)


class Axis(NamedTuple):
    """Every input that belongs to bending about one axis."""

    name: str
    moments: AxisInputs
    frame: Choice
    L: Number
    K: Number

    def diagram(self, values: Values) -> MomentDiagram:
        uniform, start, end, middle = map(values.get, self.moments.of_diagram)
        if uniform is None:
            return MomentDiagram(start or 0.0, end or 0.0, middle)
        if (start, end, middle) != (None, None, None):
            raise InputError(_ONE_WAY.fill(axis=self.name), self.moments.M.name)
        return MomentDiagram(uniform, uniform)

    def is_bent(self, values: Values) -> bool:
        return any(map(values.get, (*self.moments.of_diagram, self.moments.M_lt)))

    def has_factor(self, values: Values) -> bool:
        return values.given(self.K) or values.given(member.K)

    def uniform(self, M: float) -> Changes:
        """What puts a uniform moment in place of the diagram."""
        return {each.name: "" for each in self.moments.of_diagram} | {self.moments.M.name: as_link(M / 1e6, "kN·m")}


AXES = X, Y = (
    Axis(name="x", moments=ABOUT_X, frame=FRAME, L=member.LX, K=member.KX),
    Axis(name="y", moments=ABOUT_Y, frame=FRAME_Y, L=member.LY, K=member.KY),
)


def plane_of(values: Values, axis: Axis) -> Plane:
    name, inputs, frame, length, factor = axis
    B2, Pe, H, drift = (values.get(field) for field in inputs[6:])
    storey = Storey(
        B2=B2,
        load=values.get(P_STORY),
        buckling_load=Pe,
        shear=H,
        drift=drift,
        height=values[length] or member.length_of(values),
    )
    sway, diagram = values[frame] == "sway", axis.diagram(values)
    if sway and values[factor] <= 1 and values.get(STABILITY) != "direct":
        warn(_LOW_SWAY_K.fill(axis=name))
    if (values.get(inputs.start) is None) != (values.get(inputs.end) is None):
        warn(_OTHER_END.fill(name=(inputs.start if values.get(inputs.start) is None else inputs.end).name))
    if diagram.start != diagram.end and values[member.LX] != values[member.LY]:
        assume(_DIAGRAM_LENGTH.fill(axis=name))
    if not sway and values[factor] > 1 and diagram.peak and values[ANALYSIS] == "first-order":
        warn(_HIGH_BRACED_K.fill(axis=name))
    if values.given(inputs.Cm) and not diagram.peak:
        warn(NO_MOMENT_FOR.fill(name=inputs.Cm.name, axis=name))
    K = values[factor] if axis.has_factor(values) else None
    return Plane(
        axis=name,
        L=values[length],
        diagram=diagram,
        K=K,
        sway=sway,
        Cm=values.get(inputs.Cm),
        M_lt=values.get(inputs.M_lt),
        storey=storey,
    )


def require_frame(values: Values) -> None:
    """For a member with moments."""
    if values[ANALYSIS] == "first-order" and not values.given(FRAME):
        if max(values[member.KX], values[member.KY]) > 1:
            raise MissingInput(_SAY_FRAME, FRAME.name)
        warn(_TAKEN_AS_BRACED)


def actions_of(values: Values, tension: float = 0.0) -> Actions:
    x, y = plane_of(values, X), plane_of(values, Y)
    if x.moment or y.moment:
        require_frame(values)
    P, is_second_order = (values.get(member.P) or 0.0) - tension, values[ANALYSIS] == "second-order"
    return Actions(
        P=P,
        x=x,
        y=y,
        P_lt=values.get(P_LT) or 0.0,
        second_order=is_second_order,
        direct_analysis=values.get(STABILITY) == "direct",
    )
