"""`effective-length`: K of a column in a rigid frame, from the restraint at its ends."""

from dataclasses import replace
from math import inf

from calc.calculators.declaration import Calculator, Choice, Switch, Values
from calc.calculators.inputs import member
from calc.calculators.theory.effective_length.chart import alignment_chart
from calc.calculators.theory.effective_length.handover import frame_handovers
from calc.calculators.theory.joint import Joint
from calc.codes.common.stiffness_reduction import REDUCTION
from calc.codes.stiffness_reduction import stiffness_reduction
from calc.core.dimensions import AREA, STRESS
from calc.core.result import Outcome, Output
from calc.core.text import Term, Text, verbatim
from calc.core.working import NO_STANDARD, assume, givens, heading, under, warn
from calc.mechanics.alignment_chart import APPROXIMATION, KAROMI, approximate_factor, shown_factor
from calc.mechanics.column import Steel

_FACTOR = Text("Effective length factor", "Faktor panjang efektif")
_INFINITE = Term("infinite", verbatim("∞"))
_IDEAL_FRAME = Text(
    "Members are prismatic and rigidly joined, beams carry little axial force, and all the columns of a storey "
    "buckle together. K holds in this plane only: find it again for the other axis.",
    "Batang prismatis dan tersambung kaku, gaya aksial balok kecil, dan semua kolom satu tingkat menekuk bersamaan. "
    "K hanya berlaku pada bidang ini: hitunglah lagi untuk sumbu lainnya.",
)
_NO_LEANING = Text(
    "This K leaves out leaning columns. If pin-ended columns rely on this frame for their stability, K is greater.",
    "K ini belum memperhitungkan kolom bersandar. Jika ada kolom berujung sendi yang bergantung pada portal ini, "
    "K lebih besar.",
)
_BRACING = Text(
    "Bracing or walls keep the storey from swaying. K = 1 is the usual, safe choice for such a frame.",
    "Breis atau dinding mencegah tingkat ini bergoyang. K = 1 adalah pilihan yang lazim dan aman untuk portal ini.",
)
_SAME_TAU = Text(
    "τ was applied to every column at both joints. This K holds only for this section, steel and load, "
    "and only if the columns above and below are stressed at least as highly.",
    "τ diterapkan pada semua kolom di kedua titik. K ini hanya berlaku untuk profil, baja, dan beban ini, "
    "dan hanya jika tegangan kolom di atas dan di bawahnya tidak lebih rendah.",
)


def _is_inelastic(values: Values) -> bool:
    return values[INELASTIC] == "yes"


def _names_a_column(values: Values) -> bool:
    return any(joint.names_a_column(values) for joint in JOINTS)


FRAME = Choice(
    "frame",
    Text("Frame", "Portal"),
    [Term("sway", Text("Sway", "Bergoyang")), Term("braced", Text("Braced", "Tak bergoyang"))],
    aliases={"unbraced": "sway", "non-sway": "braced", "tidak bergoyang": "braced"},
    required=True,
)
JOINTS = (Joint("A"), Joint("B"))
AXIS = Choice(
    "axis",
    Text("Columns bend about", "Sumbu lentur kolom"),
    [Term("x", Text("x (strong)", "x (kuat)")), Term("y", Text("y (weak)", "y (lemah)"))],
    aliases={"strong": "x", "weak": "y"},
    help=Text(
        "For columns given by name. Beams bend about x.", "Untuk kolom yang diisi namanya. Balok melentur terhadap x."
    ),
    default="x",
    applies=_names_a_column,
)
INELASTIC = Switch(
    "inelastic",
    REDUCTION,
    help=Text(
        "Lowers G for a heavily loaded column that has partly yielded.",
        "Menurunkan G untuk kolom berbeban berat yang telah leleh sebagian.",
    ),
)
_REDUCTION_INPUTS = (
    # Every link carries a code. Having a check keeps it from being reported as unused.
    replace(member.CODE, applies=_is_inelastic, check=lambda *_: None),
    replace(member.METHOD, applies=lambda values: _is_inelastic(values) and len(member.code_of(values).methods) > 1),
    replace(member.SECTION, applies=_is_inelastic),
    replace(member.GRADE, applies=_is_inelastic),
    replace(member.FY, applies=_is_inelastic),
    replace(member.E, applies=_is_inelastic),
    replace(member.P, applies=_is_inelastic, required=True, help=None),
)


def _reduction(values: Values) -> float:
    code, Ag = member.open_working(values), values[member.SECTION].A
    steel = Steel(values[member.FY], values[member.E])
    givens(Text("Column", "Kolom"), ("Ag", Ag, AREA), ("Fy", steel.Fy, STRESS))
    tau = stiffness_reduction(code, member.method_of(values), values[member.P], Ag, steel)
    if tau < 1:
        warn(_SAME_TAU)
    return tau


def find_factor(values: Values) -> Outcome:
    sway, axis = values[FRAME] == "sway", values[AXIS]
    tau = _reduction(values) if _is_inelastic(values) else None
    under(NO_STANDARD)
    GA, GB = (joint.restraint(values, axis, 1.0 if tau is None else tau, sway=sway) for joint in JOINTS)
    heading(_FACTOR)
    K = shown_factor(GA, GB, sway=sway)
    under(KAROMI)
    K_approx = approximate_factor(GA, GB, sway=sway)
    assume(_IDEAL_FRAME)
    if sway:
        warn(_NO_LEANING)
    else:
        assume(_BRACING)
    # A G worked out from named columns belongs to one of their axes, and must not reach the other.
    axes = [axis] if _names_a_column(values) else ["", "x", "y"]
    restraints = {name: _INFINITE if inf == G else G for name, G in (("GA", GA), ("GB", GB))}
    return Outcome(
        {"K": K, "K_approx": K_approx, "tau": tau, **restraints},
        figures=lambda: [alignment_chart(GA, GB, K, sway)],
        handovers=frame_handovers(values, JOINTS, axes, K, values[FRAME]),
    )


CALCULATOR = Calculator(
    name="effective-length",
    title=Text("Effective length in a frame", "Panjang efektif dalam portal"),
    summary=Text(
        "K of a column in a braced or sway frame, from G or from the members at its joints.",
        "K kolom pada portal tak bergoyang atau bergoyang, dari G atau dari batang-batang di kedua ujungnya.",
    ),
    inputs=[FRAME, *JOINTS[0].inputs, *JOINTS[1].inputs, AXIS, INELASTIC, *_REDUCTION_INPUTS],
    outputs=[
        Output("K", Text("Exact factor, K", "Faktor eksak, K"), headline=True),
        Output("K_approx", APPROXIMATION, headline=True),
        Output("GA", Text("Restraint at A, GA", "Kekangan di A, GA")),
        Output("GB", Text("Restraint at B, GB", "Kekangan di B, GB")),
        Output("tau", Text("Stiffness reduction, τ", "Reduksi kekakuan, τ")),
    ],
    function=find_factor,
    example={"frame": "sway", "GA": "1.5", "GB": "pinned"},
)
