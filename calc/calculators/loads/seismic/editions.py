"""From the inputs of `seismic` to storey forces, under each edition of SNI 1726."""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from calc.calculators.declaration import Values
from calc.calculators.loads.seismic import inputs
from calc.calculators.outputs.caveats import caveat, not_used
from calc.core.dimensions import RATIO
from calc.core.errors import InputError, MissingInput, NotCovered
from calc.core.text import Term, Text, verbatim
from calc.core.working import Unconfirmed, assume, givens, heading, under, unrecorded, warn
from calc.loads import sni1726_2002, sni1726_2019, spectrum_2019
from calc.loads.gravity import total_weight
from calc.loads.storey_forces import BASE_SHEAR, SPECTRUM, STOREY_FORCES, Storey, StoreyForce, distribute

_SITE_STUDY = Text(
    "This soil has no tabulated spectrum: it needs a site-specific study.",
    "Tanah ini tidak memiliki spektrum dalam tabel: diperlukan analisis spesifik situs.",
)
_TOO_FLEXIBLE = Text(
    "The period is not below ζ n, so the structure must be stiffened. The forces are those at that limit.",
    "Periode tidak kurang dari ζ n, sehingga struktur harus diperkaku. Gaya dihitung pada batas itu.",
)
_RAYLEIGH = Text(
    "The estimated period is still to be compared with Rayleigh's, from the frame's deflections.",
    "Periode taksiran masih harus dibandingkan dengan periode Rayleigh, dari simpangan portal.",
)
_MAP_OR_DESIGN = Text(
    "Give the site class with Ss and S1, or give SDS and SD1.", "Isikan kelas situs, Ss, dan S1, atau SDS dan SD1."
)
_DESIGN_VALUES_WIN_BRIEF = Text(
    "From SDS and SD1 as given, not from the site.", "Dari SDS dan SD1 yang diisi, bukan dari data situs."
)
_DESIGN_VALUES_WIN = Text(
    "SDS and SD1 were given, so the site class and Ss were not used.",
    "SDS dan SD1 telah diisi, sehingga kelas situs dan Ss tidak dipakai.",
)
_S1_MODERATE = Text(
    "S1 was not given. For the design category it is taken to be below 0.75.",
    "S1 tidak diisi. Untuk kategori desain, nilainya dianggap kurang dari 0,75.",
)
_CAPPED = Text(
    "The period given is above Cu Ta, so that limit was used.",
    "Periode yang diisi melebihi Cu Ta, sehingga batas itu yang dipakai.",
)
_TWO_STOREYS = Text(
    "The static method is allowed only because the building has at most two storeys. Give every storey its own row.",
    "Metode statik diizinkan hanya karena gedung paling banyak dua tingkat. Isikan satu baris untuk setiap tingkat.",
)
_IMPORTANCE_2019 = Text("SNI 1726:2019 has Ie = 1, 1.25 or 1.5.", "SNI 1726:2019 memakai Ie = 1; 1,25; atau 1,5.")
_R_2019_BRIEF = Text("R is too high for this edition.", "R terlalu besar untuk edisi ini.")
_R_2019 = Text("No system in SNI 1726:2019 has R above 8.", "Tidak ada sistem dalam SNI 1726:2019 dengan R di atas 8.")


class Analysis(NamedTuple):
    """`ordinate` is the spectrum, and `corners` the periods at which it changes course."""

    values: Mapping[str, float | Term | None]
    forces: Sequence[StoreyForce]
    is_allowed: bool
    T: float
    ordinate: Callable[[float], float]
    corners: Sequence[float]
    unmet: Sequence[Text] = ()


def to_2002(values: Values, storeys: Sequence[Storey], irregularity: str) -> Analysis:
    if values[inputs.SOIL] == "special":
        raise NotCovered(_SITE_STUDY, inputs.SOIL.name)
    under(sni1726_2002.STANDARD)
    zone, T, Ta = int(values[inputs.ZONE]), values.get(inputs.T), None
    if T is None:
        T = Ta = sni1726_2002.approximate_period(values[inputs.SYSTEM], storeys[-1].level)
        assume(_RAYLEIGH)
    else:
        not_used(values, inputs.SYSTEM)
    T_max = round(sni1726_2002.longest_period(zone, len(storeys)), 9)
    unmet = () if sni1726_2002.is_stiff_enough(T, T_max) else (_TOO_FLEXIBLE,)
    T = min(T, T_max)
    spectrum = sni1726_2002.spectrum_of(zone, values[inputs.SOIL])
    C = spectrum.at(T)
    heading(BASE_SHEAR, "6.1.2")
    W = total_weight([storey.weight for storey in storeys])
    V = sni1726_2002.base_shear(C, values[inputs.I], values[inputs.R], W)
    forces = sni1726_2002.storey_forces(storeys, V, values[inputs.WIDTH])
    is_allowed = sni1726_2002.allows_static_method(storeys, irregularity)
    results = {"V": V, "W": W, "C": C, "Ta": Ta, "T_max": T_max}
    return Analysis(
        values=results,
        forces=forces,
        is_allowed=is_allowed,
        T=T,
        ordinate=spectrum.at,
        corners=[spectrum.Tc],
        unmet=unmet,
    )


def _spectrum_2019(values: Values) -> tuple[spectrum_2019.Spectrum, dict[str, float]]:
    coefficients = {}
    if values.given(inputs.SDS) or values.given(inputs.SD1):
        SDS, SD1 = values[inputs.SDS], values[inputs.SD1]
        if values.given(inputs.SS) or values.given(inputs.SITE_CLASS):
            caveat("site-unused", _DESIGN_VALUES_WIN_BRIEF, _DESIGN_VALUES_WIN)
        if not values.given(inputs.S1):
            assume(_S1_MODERATE)
        heading(SPECTRUM)
        givens(Text("As given", "Sesuai isian"), ("SDS", SDS, RATIO), ("SD1", SD1, RATIO))
    else:
        for field in (inputs.SITE_CLASS, inputs.SS, inputs.S1):
            if not values.given(field):
                raise MissingInput(_MAP_OR_DESIGN, field.name)
        if values[inputs.SITE_CLASS] == "SF":
            raise NotCovered(_SITE_STUDY, inputs.SITE_CLASS.name)
        Ss, S1 = values[inputs.SS], values[inputs.S1]
        Fa, Fv = spectrum_2019.site_coefficients(values[inputs.SITE_CLASS], Ss, S1)
        heading(SPECTRUM, Unconfirmed("6.3"))
        SDS, SD1 = spectrum_2019.short_period_acceleration(Fa, Ss), spectrum_2019.one_second_acceleration(Fv, S1)
        coefficients = {"Fa": Fa, "Fv": Fv}
    return spectrum_2019.Spectrum(SDS=SDS, SD1=SD1, S1=values.get(inputs.S1), TL=values.get(inputs.TL)), coefficients


def to_2019(values: Values, storeys: Sequence[Storey], irregularity: str) -> Analysis:
    Ie, R = values[inputs.I], values[inputs.R]
    if Ie < 1:
        raise InputError(_IMPORTANCE_2019, inputs.I.name)
    if Ie not in (1, 1.25, 1.5):
        warn(_IMPORTANCE_2019)
    if R > 8:
        caveat("R-too-high", _R_2019_BRIEF, _R_2019)
    under(sni1726_2019.STANDARD)
    spectrum, coefficients = _spectrum_2019(values)
    Ts = spectrum_2019.corner_period(spectrum.SD1, spectrum.SDS)
    period = sni1726_2019.period_of(values[inputs.SYSTEM], storeys[-1].level, spectrum.SD1, values.get(inputs.T))
    if values.given(inputs.T) and values[inputs.T] > period.T:
        caveat("period-capped", _CAPPED)
    coefficient = sni1726_2019.response_coefficient(spectrum, period.T, R, Ie)
    heading(BASE_SHEAR, "7.8.1")
    W = total_weight([storey.weight for storey in storeys])
    V = sni1726_2019.base_shear(coefficient.Cs, W)
    heading(STOREY_FORCES, "7.8.3")
    k = float(sni1726_2019.exponent(period.T))
    forces = distribute(storeys, V, k)
    category = spectrum_2019.design_category(spectrum, Ie)
    is_allowed = sni1726_2019.allows_static_method(storeys, irregularity, category, spectrum, period.T, Ie)
    if is_allowed and category > "C":
        with unrecorded():
            is_exempt = not sni1726_2019.is_within_limits(storeys[-1].level, irregularity, spectrum, period.T)
        if is_exempt:
            caveat("two-storeys", _TWO_STOREYS)
    results = {"V": V, "W": W, "k": k, "SDS": spectrum.SDS, "SD1": spectrum.SD1, "Ts": Ts, **coefficients}
    named = {**results, **period._asdict(), **coefficient._asdict(), "category": Term(category, verbatim(category))}
    return Analysis(
        values=named, forces=forces, is_allowed=is_allowed, T=period.T, ordinate=spectrum.at, corners=[0.2 * Ts, Ts]
    )
