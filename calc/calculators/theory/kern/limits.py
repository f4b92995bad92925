"""The allowable stresses of `kern`: whether they are exceeded, and the moment that they leave room for."""

from dataclasses import replace
from math import inf

from calc.calculators.declaration import Number, Values
from calc.calculators.outputs.caveats import caveat
from calc.core.dimensions import LENGTH, MOMENT, STRESS, Stress
from calc.core.formula import condition, variant
from calc.core.result import Output
from calc.core.text import Text
from calc.core.working import heading, warn
from calc.mechanics import stress_limits
from calc.mechanics.eccentric import CrossSection, Load

_LIMITS = Text("Allowable stresses", "Tegangan izin")
_CRUSHED = Text("The compressive stress exceeds Fc.", "Tegangan tekan melampaui Fc.")
_TORN = Text("The tensile stress exceeds Ft.", "Tegangan tarik melampaui Ft.")
_UNLIMITED_BRIEF = Text("Not checked against {name}.", "Tidak diperiksa terhadap {name}.")
_UNLIMITED = Text(
    "{name} was not given, so that stress is not limited.", "{name} tidak diisi, sehingga tegangan itu tidak dibatasi."
)
_NO_MOMENT = Text(
    "No value of Mx keeps this load within the allowable stresses.",
    "Tidak ada nilai Mx yang membuat beban ini tetap dalam batas tegangan izin.",
)
_SUPPORTS = Text(
    "With no Mx, as at a simple support, the allowable stresses are exceeded. No uniform load is given.",
    "Tanpa Mx, seperti di tumpuan sederhana, tegangan izin terlampaui. Beban merata tidak dihitung.",
)

FC = Number(
    "Fc",
    Text("Allowable compression", "Tegangan tekan izin"),
    STRESS,
    least=0.01,
    greatest=2000,
    advanced=True,
)
FT = replace(FC, name="Ft", label=Text("Allowable tension", "Tegangan tarik izin"), zero=True)
SPAN = Number(
    "span",
    Text("Simple span", "Bentang sederhana"),
    LENGTH,
    least=50,
    greatest=200_000,
    help=Text("Turns the greatest Mx into a uniform load.", "Mengubah Mx terbesar menjadi beban merata."),
    advanced=True,
    applies=lambda values: values.given(FC) or values.given(FT),
)
OUTPUTS = (
    Output("Mx_max", stress_limits.GREATEST_MOMENT, MOMENT),
    Output("w_max", stress_limits.GREATEST_LOAD, stress_limits.LOAD_ON_SPAN),
)


@condition(Text("Compression", "Tekan"), Text("within the limit", "dalam batas"), Text("exceeded", "terlampaui"))
def compression_is_allowed(sigma_c: Stress, Fc: Stress) -> bool:
    return sigma_c <= Fc


tension_is_allowed = variant(compression_is_allowed, "", Text("Tension", "Tarik"), sigma_c="sigma_t", Fc="Ft")


def exceeded(values: Values, greatest: float, least: float) -> list[Text]:
    heading(_LIMITS)
    unmet = []
    for limit, is_allowed, stress, failure in (
        (FC, compression_is_allowed, greatest, _CRUSHED),
        (FT, tension_is_allowed, max(0.0, -least), _TORN),
    ):
        if not values.given(limit):
            caveat(f"no-{limit.name}", _UNLIMITED_BRIEF.fill(name=limit.name), _UNLIMITED.fill(name=limit.name))
        elif not is_allowed(stress, values[limit]):
            unmet.append(failure)
    return unmet


def greatest_loads(values: Values, section: CrossSection, without_Mx: Load) -> dict[str, float]:
    Fc, Ft = (values[limit] if values.given(limit) else inf for limit in (FC, FT))
    allowed = stress_limits.moment_range(section, without_Mx, Fc, Ft)
    if allowed is None:
        warn(_NO_MOMENT)
        return {}
    found, span = {"Mx_max": allowed[1]}, values.get(SPAN)
    if span and allowed[0] <= 0 <= allowed[1]:
        found["w_max"] = stress_limits.uniform_load(allowed[1], span)
    elif span:
        warn(_SUPPORTS)
    return found
