"""`nonprismatic`: the effective length of a stepped or tapered member."""

from typing import NamedTuple

from calc.calculators.declaration import Calculator, Values
from calc.calculators.outputs.caveats import CAVEATS, caveat, not_used, with_caveats
from calc.calculators.theory.joint import require_principal_axes
from calc.calculators.theory.length_handover import handovers
from calc.calculators.theory.nonprismatic import inputs
from calc.calculators.theory.nonprismatic.profiles import PROFILES, Layout, member_drawing
from calc.codes.ppbbg1987.nonprismatic import table_factor
from calc.codes.ppbbg1987.standard import AS_QUOTED
from calc.core.dimensions import FORCE, RATIO, Quantity
from calc.core.errors import InputError, MissingInput
from calc.core.handover import Handover
from calc.core.result import Outcome, Output
from calc.core.text import Text
from calc.core.working import NO_STANDARD, Standard, assume, citing, givens, heading, under, warn
from calc.mechanics import nonprismatic as theory

_MARYANTO = Standard("Maryanto & Siwaraman (1996)")
# The tables have two decimals, so a smaller shortfall is their rounding.
_TABLE_ROUNDING = 0.005

_EIGENVALUE = Text("Eigenvalue solution", "Penyelesaian nilai eigen")
_ABOUT = Text("Eigenvalue solution, about {axis}", "Penyelesaian nilai eigen, sumbu {axis}")
_ON_AXIS = Text("{what}, about {axis}", "{what}, sumbu {axis}")
_FIRST_ROOT = Text("Lowest root of EI(x) y″ + P y = 0", "Akar terendah EI(x) y″ + P y = 0")
_TABLE = Text("PPBBG's table", "Tabel PPBBG")
_RATIO_OR_SECTIONS = Text(
    "Give the inertia ratio, or for a stepped member both sections.",
    "Isikan rasio inersia, atau kedua profil untuk batang bertangga.",
)
_NOT_SMALLER = Text(
    "About {axis}, this section's inertia must be from 0.001 to 1 times that of the larger one.",
    "Terhadap sumbu {axis}, momen inersia profil ini harus 0,001 sampai 1 kali momen inersia profil besar.",
)
_OUTSIDE = Text(
    "Le/L = {fraction} with I₁/I₂ = {ratio} is outside table {table}, so only the eigenvalue is given.",
    "Le/L = {fraction} dengan I₁/I₂ = {ratio} berada di luar tabel {table}, sehingga hanya nilai eigen yang diberikan.",
)
_TABLE_IS_LOW_BRIEF = Text("The table is unsafe here.", "Nilai tabel tidak aman di sini.")
_TABLE_IS_LOW = Text(
    "Table {table} gives {c}, which is below the eigenvalue's {K} and so unsafe. Use the eigenvalue.",
    "Tabel {table} memberikan {c}, lebih kecil dari hasil nilai eigen {K}, sehingga tidak aman. Pakailah nilai eigen.",
)
_WHICH_SECTION = Text(
    "Check the column with the larger section (I₂) and K on the whole length. The smaller section must still be "
    "checked for yield and local buckling: a column check of it with K_end on the whole length covers both.",
    "Periksalah kolom dengan penampang besar (I₂) dan K pada seluruh panjang. Penampang kecil tetap harus diperiksa "
    "terhadap leleh dan tekuk lokal: pemeriksaan kolom dengan K_end pada seluruh panjang mencakup keduanya.",
)
_ONE_AXIS_BRIEF = Text(
    "For one axis only: that of the inertia ratio.", "Hanya untuk satu sumbu, yaitu sumbu rasio inersia itu."
)
_ONE_AXIS = Text(
    "This K is for the axis that the inertia ratio belongs to. The other axis needs its own.",
    "K ini untuk sumbu yang rasio inersianya diisikan. Sumbu lainnya memerlukan K sendiri.",
)
_SCOPE = Text(
    "The member is elastic and has one straight axis. It is loaded and held at its ends only, with no load at a step. "
    "Twisting is not part of this solution.",
    "Batang elastis dan bersumbu lurus. Beban dan tumpuan hanya ada di ujung, tanpa beban pada perubahan penampang. "
    "Puntir tidak termasuk dalam penyelesaian ini.",
)
_PINNED = Text("Both ends are pinned and cannot sway.", "Kedua ujung bersendi dan tidak bergoyang.")
_GREATER = Text(
    "The column check gets the greater of the eigenvalue and the table, rounded up.",
    "Pemeriksaan kolom menerima nilai terbesar dari nilai eigen dan tabel, dibulatkan ke atas.",
)

_OUTPUTS = (
    Output("K", Text("K by the eigenvalue", "K menurut nilai eigen"), headline=True),
    Output("K_table", Text("K by PPBBG's table", "K menurut tabel PPBBG"), headline=True),
    CAVEATS,
    Output("Kx", Text("Eigenvalue about x, Kx", "Nilai eigen sumbu x, Kx")),
    Output("Ky", Text("Eigenvalue about y, Ky", "Nilai eigen sumbu y, Ky")),
    Output("K_end", Text("For the smaller section, K_end", "Untuk penampang kecil, K_end")),
    Output("K1", Text("Smaller segment on its own length, K₁", "Segmen kecil terhadap panjangnya, K₁")),
    Output("K2", Text("Larger segment on its own length, K₂", "Segmen besar terhadap panjangnya, K₂")),
    Output("inertia_ratio", inputs.INERTIA_RATIO.label),
    Output("Pcr", Text("Elastic buckling load", "Beban tekuk elastis"), FORCE),
    Output("Pcr_x", Text("Buckling load about x", "Beban tekuk sumbu x"), FORCE),
    Output("Pcr_y", Text("Buckling load about y", "Beban tekuk sumbu y"), FORCE),
)


class Solution(NamedTuple):
    """About one axis. The fields are results."""

    inertia_ratio: float
    K: float
    K_end: float
    K_table: float | None
    K1: float | None
    K2: float | None
    Pcr: float | None

    @property
    def for_design(self) -> float:
        return max(self.K, self.K_table or 0)


def _from_table(layout: Layout, ratio: float, K: float) -> float | None:
    table = layout.profile.table
    if table is None:
        return None
    if not table.covers(layout.fraction, ratio):
        warn(_OUTSIDE.fill(fraction=Quantity(layout.fraction), ratio=Quantity(ratio), table=table.number))
        return None
    under(AS_QUOTED)
    heading(_TABLE, f"Table {table.number}")
    c = table_factor(table, layout.fraction, ratio)
    assume(_GREATER)
    if c < K - _TABLE_ROUNDING:
        caveat(
            "table-unsafe", _TABLE_IS_LOW_BRIEF, _TABLE_IS_LOW.fill(table=table.number, c=Quantity(c), K=Quantity(K))
        )
    return c


def _solve(layout: Layout, ratio: float, E_I2_L: tuple[float, float, float] | None = None) -> Solution:
    K = layout.spans * theory.length_factor(layout.pinned_segments(ratio))
    givens(_FIRST_ROOT, ("K", K, RATIO))
    under(_MARYANTO)
    citing("4.47")
    K_end, K1, K2, Pcr = theory.smaller_section_factor(K, ratio), None, None, None
    if layout.profile.table is None:
        K1, K2 = theory.first_segment_factor(K_end, layout.fraction), theory.second_segment_factor(K, layout.fraction)
    if E_I2_L:
        E, I2, L = E_I2_L
        Pcr = theory.buckling_load(E, I2, K, L)
    return Solution(inertia_ratio=ratio, K=K, K_end=K_end, K_table=_from_table(layout, ratio, K), K1=K1, K2=K2, Pcr=Pcr)


def _about(axis: str, layout: Layout, values: Values) -> Solution:
    I1, I2 = (getattr(values[field], f"I{axis}") for field in (inputs.END_SECTION, inputs.SECTION))
    under(NO_STANDARD)
    heading(_ABOUT.fill(axis=axis))
    ratio, L = theory.inertia_ratio(I1, I2), values.get(inputs.L)
    if not inputs.INERTIA_RATIO.least <= ratio <= 1:
        raise InputError(_NOT_SMALLER.fill(axis=axis), inputs.END_SECTION.name)
    return _solve(layout, ratio, (values[inputs.E], I2, L) if L else None)


def _length(values: Values, name: str) -> dict[str, str]:
    return {name: values.readings[inputs.L.name].link} if values.given(inputs.L) else {}


def _by_sections(layout: Layout, values: Values) -> tuple[Solution, Outcome]:
    for field in (inputs.SECTION, inputs.END_SECTION):
        require_principal_axes(values[field], field.name)
    x, y = _about("x", layout, values), _about("y", layout, values)
    links: list[Handover] = []
    for field, Kx, Ky in ((inputs.SECTION, x.for_design, y.for_design), (inputs.END_SECTION, x.K_end, y.K_end)):
        others = {"section": values.readings[field.name].link, "K": "", **_length(values, "L")}
        others |= {"E": values.readings[inputs.E.name].link} if values.given(inputs.E) else {}
        links += handovers({"Kx": Kx, "Ky": Ky}, others)
    if not values.given(inputs.L):
        not_used(values, inputs.E)

    # Each figure is the worse of the two axes, so that it is safe for both, and its label says which that is.
    about = {"x": x._asdict(), "y": y._asdict()}
    axes = dict.fromkeys(Solution._fields, max(about, key=lambda axis: about[axis]["K"]))
    for name, worse in (("K_end", max), ("K1", max), ("Pcr", min)):
        axes[name] = worse((about[axis][name] or 0.0, axis) for axis in about)[1]
    found = Solution(**{name: about[axis][name] for name, axis in axes.items()})
    labels = {each.name: _ON_AXIS.fill(what=each.label, axis=axes[each.name]) for each in _OUTPUTS if each.name in axes}
    by_axis = {"Kx": x.K, "Ky": y.K, "Pcr_x": x.Pcr, "Pcr_y": y.Pcr}
    return found, Outcome(found._asdict() | by_axis, labels=labels, handovers=links)


def _by_ratio(layout: Layout, values: Values) -> tuple[Solution, Outcome]:
    heading(_EIGENVALUE)
    found = _solve(layout, values[inputs.INERTIA_RATIO])
    caveat("one-axis", _ONE_AXIS_BRIEF, _ONE_AXIS)
    # A member that tapers one way cannot have the same K about both axes.
    axes = ("x", "y") if layout.profile.power in (1, 3) else ("", "x", "y")
    links = [link for axis in axes for link in handovers({f"K{axis}": found.for_design}, _length(values, f"L{axis}"))]
    return found, Outcome(found._asdict(), handovers=links)


@with_caveats
def find_factor(values: Values) -> Outcome:
    if not (values.given(inputs.INERTIA_RATIO) or values.given(inputs.SECTION) or values.given(inputs.END_SECTION)):
        raise MissingInput(_RATIO_OR_SECTIONS, inputs.INERTIA_RATIO.name)
    cantilever = values[inputs.SUPPORTS] == "cantilever"
    layout = Layout(PROFILES[values[inputs.PROFILE]], values[inputs.END_FRACTION], cantilever)
    warn(_WHICH_SECTION)
    assume(_SCOPE)
    if not cantilever:
        assume(_PINNED)
    found, outcome = (_by_sections if inputs.by_sections(values) else _by_ratio)(layout, values)
    return outcome._replace(figures=lambda: [member_drawing(layout, found.inertia_ratio, found.K)])


CALCULATOR = Calculator(
    name="nonprismatic",
    title=Text("Stepped or tapered column", "Kolom bertangga atau tirus"),
    summary=Text(
        "K of a member whose section changes: the eigenvalue, beside PPBBG's tables.",
        "K batang yang penampangnya berubah: nilai eigen, di samping tabel PPBBG.",
    ),
    inputs=inputs.INPUTS,
    outputs=_OUTPUTS,
    function=find_factor,
    example={"profile": "stepped", "end_fraction": "0.25", "inertia_ratio": "0.3"},
)
