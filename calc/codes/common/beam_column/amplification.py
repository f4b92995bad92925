"""Second-order moments from first-order ones: B1 and B2, which SNI 2002 calls δb and δs."""

from math import inf, pi
from typing import Annotated, NamedTuple

from calc.codes.common.beam_column.actions import NEEDS_SWAY_K, UNSTABLE, Actions, Plane, Storey
from calc.codes.common.strength import Method
from calc.core.dimensions import RATIO, Dimension, Force, Inertia, Length, Moment, Ratio, Size, Stress
from calc.core.errors import InputError, MissingInput
from calc.core.formula import condition, formula, variant
from calc.core.text import Text
from calc.core.working import Standard, assume, citing, current_working, givens, heading, remark, under, warn

RIGIDITY = Dimension(Text("a flexural rigidity", "kekakuan lentur"), "N·mm²|kgf·cm²|kip·in²")
Rigidity = Annotated[float, RIGIDITY]

_GREATEST_B2_FOR_EFFECTIVE_LENGTH = 1.5
GREATEST_B2_FOR_K_OF_ONE = 1.1

AMPLIFICATION = Text("Amplification about {axis}", "Amplifikasi terhadap sumbu {axis}")
EQUIVALENT_MOMENT = Text("Equivalent moment factor", "Faktor momen ekuivalen")
_REQUIRED_MOMENT = Text("Required moment", "Momen perlu")
_STOREY_BUCKLING = Text("Buckling load of the storey", "Beban tekuk tingkat")
_NO_STOREY = Text(
    "No data of the storey were given for sway about {axis}, so this column stands for all of it. "
    "That is unsafe if other columns are more heavily loaded, or lean on the frame.",
    "Data tingkat untuk goyangan terhadap sumbu {axis} tidak diisi, sehingga kolom ini dianggap mewakili seluruhnya. "
    "Anggapan ini tidak aman jika kolom lain berbeban lebih besar atau bersandar pada portal.",
)
_NEEDS_STOREY = Text(
    "For sway about {axis}, give the amplifier, or the storey's load with its buckling load or its shear and drift. "
    "If the frame is braced about that axis, say so.",
    "Untuk goyangan terhadap sumbu {axis}, isikan faktor amplifikasinya, atau beban tingkat beserta beban tekuknya "
    "atau gaya geser dan simpangannya. Jika portal tidak bergoyang pada sumbu itu, nyatakanlah.",
)
_BELOW_OWN_LOAD = Text(
    "The storey's load includes this column's, so it cannot be less than P.",
    "Beban tingkat mencakup beban kolom ini, sehingga tidak boleh kurang dari P.",
)
_TOO_MUCH_SWAY = Text(
    "B2 is above 1.5, where the effective length method is not allowed. Stiffen the frame, or use direct analysis.",
    "B2 melebihi 1,5, sehingga metode panjang efektif tidak boleh dipakai. Perkaku portal, atau pakai analisis "
    "langsung.",
)
_SWAY_LIMIT = Text("Limit on sway about {axis}", "Batas goyangan terhadap sumbu {axis}")
_ONLY_FOR_THE_LIMIT = Text(
    "B2 is found only to see that it is within 1.5. The moments are not amplified again.",
    "B2 dihitung hanya untuk memastikan nilainya tidak melebihi 1,5. Momen tidak diperbesar lagi.",
)
_NOTIONAL_LOADS = Text(
    "Under the effective length method your analysis must include notional loads, 0.002 of the gravity load at each "
    "level (times 1.6 for ASD), in the combinations with gravity alone. They are not added here.",
    "Pada metode panjang efektif, analisis Anda harus memuat beban nosional, 0,002 kali beban gravitasi tiap tingkat "
    "(dikali 1,6 untuk DKI), dalam kombinasi yang hanya berisi beban gravitasi. Beban itu tidak ditambahkan di sini.",
)
_STOREY_UNUSED = Text(
    "The storey's data for sway about {axis} are incomplete, or its load is less than P, so they were not used.",
    "Data tingkat untuk goyangan terhadap sumbu {axis} tidak lengkap, atau bebannya kurang dari P, sehingga tidak "
    "dipakai.",
)
_AMPLIFIER_WINS = Text(
    "B2{axis} was given, so the storey's other data for that axis were not used.",
    "B2{axis} telah diisi, sehingga data tingkat lainnya untuk sumbu itu tidak dipakai.",
)
_BUCKLING_LOAD_WINS = Text(
    "Pe_story_{axis} was given, so the storey's shear and drift for that axis were not used.",
    "Pe_story_{axis} telah diisi, sehingga gaya geser dan simpangan tingkat untuk sumbu itu tidak dipakai.",
)
_DIRECT = Text(
    "The forces and drifts come from a direct analysis, with reduced stiffness and notional loads.",
    "Gaya dan simpangan berasal dari analisis langsung, dengan kekakuan tereduksi dan beban nosional.",
)
_SECOND_ORDER = Text(
    "The moments already hold the second-order effects, of the frame's sway and of the member's own curvature.",
    "Momen sudah mencakup efek orde kedua, baik akibat goyangan portal maupun akibat kelengkungan batang.",
)
_AT_STRENGTH_LEVEL = Text(
    "For ASD, that analysis was run at 1.6 times the service loads, and its results were divided by 1.6.",
    "Untuk DKI, analisis itu dijalankan pada 1,6 kali beban layan, lalu hasilnya dibagi 1,6.",
)


class InStrengths(NamedTuple):
    """Axial force with bending, for a code that is written in strengths."""

    standard: Standard
    amplification_clause: str
    interaction_clause: str = "H1-1"
    # The allowance for the members' own curvature in the storey's buckling load.
    RM: float = 1
    # Direct analysis, beside an effective length method that has limits on B2.
    has_direct_analysis: bool = False
    amplifies_axial_force: bool = False
    # Pns, which allows for slender plates, in place of the squash load.
    measures_tau_b_against_Pns: bool = False


class Stiffness(NamedTuple):
    """`Py` is the squash load, for τb. `tau_b` takes its place where the code fixes it."""

    EIx: float
    EIy: float
    Py: float
    tau_b: float | None = None


class Amplified(NamedTuple):
    """`factors` holds B1x, B2x and so on. A member that is `unstable` has no meaningful moments."""

    P: float
    Mx: float
    My: float
    factors: dict[str, float]
    unmet: tuple[Text, ...] = ()
    unstable: bool = False


@formula("EI_", Text("Flexural rigidity", "Kekakuan lentur"))
def rigidity(E: Stress, I: Inertia) -> Rigidity:
    return E * I


@formula("Cm", EQUIVALENT_MOMENT)
def end_moment_factor(M1: Moment, M2: Moment) -> Ratio:
    # The standards subtract, because they count M1/M2 as negative in single curvature.
    return 0.6 + 0.4 * M1 / M2


@formula("tau_b", Text("Stiffness reduction", "Faktor reduksi kekakuan"))
def stiffness_reduction(alpha: Ratio, Pr: Force, Py: Force) -> Ratio:
    return 4 * (alpha * Pr / Py) * (1 - alpha * Pr / Py)


@formula("EI_red", Text("Reduced rigidity", "Kekakuan tereduksi"), EI="EI_")
def reduced_rigidity(tau_b: Ratio, EI: Rigidity) -> Rigidity:
    return 0.8 * tau_b * EI


@formula("Pe1", Text("Buckling load with the ends held", "Beban tekuk dengan ujung tidak bergoyang"), EI="EI_", K="K1")
def braced_buckling_load(EI: Rigidity, K: Ratio, L: Length) -> Force:
    return pi**2 * EI / (K * L) ** 2


reduced_buckling_load = variant(braced_buckling_load, EI="EI_red")
sway_buckling_load = variant(
    braced_buckling_load, "Pe2", Text("Buckling load in sway", "Beban tekuk bergoyang"), K="K2"
)


@condition(Text("Stability", "Kestabilan"), Text("stable", "stabil"), Text("unstable", "tidak stabil"))
def is_stable(alpha: Ratio, P: Force, Pe: Force) -> bool:
    return alpha * P < Pe


member_is_stable = variant(is_stable, P="Pr", Pe="Pe1")
storey_is_stable = variant(is_stable, P="P_story", Pe="P_e,story")


@formula("B1", Text("Amplifier for the member's curvature", "Faktor amplifikasi akibat kelengkungan batang"))
def member_amplifier(Cm: Ratio, alpha: Ratio, Pr: Force, Pe1: Force) -> Ratio:
    return max(Cm / (1 - alpha * Pr / Pe1), 1)


@formula("P_e,story", _STOREY_BUCKLING, drift="Δ_H")
def storey_buckling_load(RM: Ratio, H: Force, L: Length, drift: Size) -> Force:
    return RM * H * L / drift


@formula("B2", Text("Amplifier for sway", "Faktor amplifikasi goyangan"), P="P_story", Pe="P_e,story")
def sway_amplifier(alpha: Ratio, P: Force, Pe: Force) -> Ratio:
    return 1 / (1 - alpha * P / Pe)


@formula("Pr", Text("Required axial strength", "Gaya aksial perlu"))
def required_force(Pnt: Force, B2: Ratio, Plt: Force) -> Force:
    return Pnt + B2 * Plt


@formula("Mr", _REQUIRED_MOMENT)
def braced_moment(B1: Ratio, Mnt: Moment) -> Moment:
    return B1 * Mnt


@formula("Mr", _REQUIRED_MOMENT)
def split_moment(B1: Ratio, Mnt: Moment, B2: Ratio, Mlt: Moment) -> Moment:
    return B1 * Mnt + B2 * Mlt


@formula(
    "Mr", Text("Required moment, with its share from sway not known", "Momen perlu, tanpa pemisahan bagian goyangan")
)
def unsplit_moment(B1: Ratio, B2: Ratio, M: Moment) -> Moment:
    return max(B1, B2) * M


def moment_factor(plane: Plane) -> float:
    """Cm of a member whose ends are held. A transverse load gets the safe value of 1."""
    if plane.Cm is None and not plane.diagram.has_transverse_load:
        smaller, larger = plane.diagram.ends
        if larger:
            return end_moment_factor(smaller, larger)
    Cm = plane.Cm or 1.0
    givens(EQUIVALENT_MOMENT, ("Cm", Cm, RATIO))
    return Cm


def _sway_factor(rule: InStrengths, plane: Plane, actions: Actions, EI: float, alpha: float) -> float:
    storey = plane.storey
    if storey.B2 is not None:
        givens(Text("As given", "Sesuai isian"), ("B2", storey.B2, RATIO))
        if storey.has_stiffness_data:
            warn(_AMPLIFIER_WINS.fill(axis=plane.axis))
        return storey.B2
    if storey.load is not None and storey.load < actions.P:
        raise InputError(_BELOW_OWN_LOAD, "P_story")
    if storey.load is not None and storey.buckling_load:
        load, Pe = storey.load, storey.buckling_load
        if storey.shear or storey.drift:
            warn(_BUCKLING_LOAD_WINS.fill(axis=plane.axis))
    elif storey.load is not None and storey.shear and storey.drift and storey.height:
        load, Pe = (
            storey.load,
            storey_buckling_load(rule.RM, storey.shear, storey.height, storey.drift),
        )
    elif storey.has_data or actions.direct_analysis or actions.P <= 0 or not plane.L:
        raise MissingInput(_NEEDS_STOREY.fill(axis=plane.axis), f"B2{plane.axis}")
    elif not plane.K:
        raise MissingInput(NEEDS_SWAY_K.fill(axis=plane.axis), f"K{plane.axis}")
    else:
        warn(_NO_STOREY.fill(axis=plane.axis))
        load, Pe = actions.P + actions.P_lt, sway_buckling_load(EI, max(plane.K, 1), plane.L)
    return sway_amplifier(alpha, load, Pe) if storey_is_stable(alpha, load, Pe) else inf


def _member_factor(plane: Plane, P: float, EI: float, stiffness: Stiffness, alpha: float, direct: bool) -> float:
    K = 1.0 if plane.sway else min(1.0 if plane.K is None else plane.K, 1.0)
    if P <= 0 or not K * plane.L:
        return 1.0
    if direct:
        is_reduced = stiffness.tau_b is None and alpha * P > stiffness.Py / 2
        tau_b = stiffness_reduction(alpha, P, stiffness.Py) if is_reduced else stiffness.tau_b or 1.0
        if tau_b <= 0:
            return inf
        Pe1 = reduced_buckling_load(reduced_rigidity(tau_b, EI), K, plane.L)
    else:
        Pe1 = braced_buckling_load(EI, K, plane.L)
    return member_amplifier(moment_factor(plane), alpha, P, Pe1) if member_is_stable(alpha, P, Pe1) else inf


def _method_limits(rule: InStrengths, plane: Plane, B2: float) -> tuple[Text, ...]:
    """What the effective length method asks of a frame that sways."""
    if plane.K is None and not (rule.has_direct_analysis and B2 <= GREATEST_B2_FOR_K_OF_ONE):
        raise MissingInput(NEEDS_SWAY_K.fill(axis=plane.axis), f"K{plane.axis}")
    return _sway_limit(B2) if rule.has_direct_analysis else ()


def _sway_limit(B2: float) -> tuple[Text, ...]:
    assume(_NOTIONAL_LOADS)
    return (_TOO_MUCH_SWAY,) if B2 > _GREATEST_B2_FOR_EFFECTIVE_LENGTH else ()


def _second_order_limits(rule: InStrengths, actions: Actions, stiffness: Stiffness, alpha: float) -> tuple[Text, ...]:
    """Whoever amplified the moments, the effective length method is not for a frame with B2 above 1.5."""
    unmet: tuple[Text, ...] = ()
    for plane, EI in ((actions.x, stiffness.EIx), (actions.y, stiffness.EIy)):
        storey = plane.storey
        if not (plane.sway and (plane.moment or storey.is_described)):
            continue
        if not (storey.B2 or (storey.load and storey.load >= actions.P and storey.gives_buckling_load)):
            if storey.has_data:
                warn(_STOREY_UNUSED.fill(axis=plane.axis))
            if not (actions.P > 0 and plane.L and plane.K):
                continue
            plane = plane._replace(storey=Storey())
        under(rule.standard)
        heading(_SWAY_LIMIT.fill(axis=plane.axis), rule.amplification_clause)
        remark(_ONLY_FOR_THE_LIMIT)
        unmet = _sway_limit(_sway_factor(rule, plane, actions, EI, alpha)) or unmet
    return unmet


def _require_sway_lengths(actions: Actions) -> None:
    """A second-order analysis at full stiffness does not excuse a column from its K in sway."""
    for plane in (actions.x, actions.y):
        if plane.sway and plane.moment and plane.K is None:
            raise MissingInput(NEEDS_SWAY_K.fill(axis=plane.axis), f"K{plane.axis}")


def amplified(rule: InStrengths, method: Method, actions: Actions, stiffness: Stiffness) -> Amplified:
    """The required strengths."""
    actions.require_finite()
    return amplified_once_checked(rule, method, actions, stiffness)


def amplified_once_checked(rule: InStrengths, method: Method, actions: Actions, stiffness: Stiffness) -> Amplified:
    """For actions that are known to be finite."""
    P, alpha = actions.P + actions.P_lt, 1.6 if method == "asd" else 1.0
    if actions.direct_analysis:
        assume(_DIRECT)
    if actions.second_order:
        assume(_SECOND_ORDER)
        if method == "asd":
            assume(_AT_STRENGTH_LEVEL)
        if P > 0 and not actions.direct_analysis:
            _require_sway_lengths(actions)
        is_limited = rule.has_direct_analysis and not actions.direct_analysis
        limits = _second_order_limits(rule, actions, stiffness, alpha) if is_limited else ()
        return Amplified(P=P, Mx=actions.x.moment, My=actions.y.moment, factors={}, unmet=limits)

    under(rule.standard)
    factors, moments = {}, []
    unmet: list[Text] = []
    for plane, EI in ((actions.x, stiffness.EIx), (actions.y, stiffness.EIy)):
        peak = plane.diagram.peak
        moment = peak + abs(plane.M_lt or 0.0)
        amplifies_sway = plane.sway and bool(moment or actions.P_lt or plane.storey.is_described)
        if (moment or amplifies_sway) and current_working():
            heading(AMPLIFICATION.fill(axis=plane.axis), rule.amplification_clause)
        B1 = _member_factor(plane, P, EI, stiffness, alpha, actions.direct_analysis) if peak else 1.0
        B2 = _sway_factor(rule, plane, actions, EI, alpha) if amplifies_sway else 1.0
        if inf in (B1, B2):
            return Amplified(P=P, Mx=0.0, My=0.0, factors={}, unmet=(UNSTABLE.fill(axis=plane.axis),), unstable=True)
        if amplifies_sway:
            factors[f"B2{plane.axis}"] = B2
            unmet += () if actions.direct_analysis else _method_limits(rule, plane, B2)
        if not moment:
            moments.append(0.0)
            continue
        factors["B1" + plane.axis] = B1
        if plane.M_lt is not None:
            moments.append(split_moment(B1, peak, B2, abs(plane.M_lt)))
        else:
            moments.append(unsplit_moment(B1, B2, moment) if plane.sway else braced_moment(B1, moment))
    if actions.P_lt and rule.amplifies_axial_force:
        citing(rule.amplification_clause)
        P = required_force(actions.P, max(factors.get("B2x", 1.0), factors.get("B2y", 1.0)), actions.P_lt)
    return Amplified(
        P=P, Mx=moments[0], My=moments[1], factors=factors, unmet=tuple(dict.fromkeys(unmet)) if unmet else ()
    )
