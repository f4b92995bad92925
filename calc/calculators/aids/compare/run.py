"""`compare`: one column or beam-column under every code, from the same service loads."""

from collections.abc import Sequence

from calc.calculators.aids.candidate import COLUMN
from calc.calculators.aids.compare.checks import (
    Verdict,
    calculator_for,
    conditions_under_all,
    require_an_answer,
    verdict_under,
)
from calc.calculators.aids.compare.curves import Loading, comparison_plots, curve_under, curves_to_draw, steel_under
from calc.calculators.aids.compare.inputs import AXIAL, INPUTS, chosen_bases
from calc.calculators.aids.compare.table import cautions_of, gathered, side_by_side
from calc.calculators.declaration import Calculator, Values
from calc.codes.common.strength import SLENDERNESS
from calc.core.dimensions import FORCE, RATIO, STRESS, UTILISATION, Quantity
from calc.core.errors import NotCovered
from calc.core.figures import Plot
from calc.core.result import Outcome, Output
from calc.core.text import Term, Text, verbatim
from calc.core.units import parse_unit
from calc.core.working import NO_STANDARD, assume, givens, heading, remark, under, warn
from calc.design.comparison import BASES, SERVICE_CAPACITY, crossings, service_capacity
from calc.mechanics.column import Steel

_KN = parse_unit("kN").size
_USUAL_LOADING = Loading(dead=1 * _KN, live=3 * _KN)

_NO_LOADS = Text(
    "No axial load was given, so the service loads allowed are for a live load of three times the dead load.",
    "Beban aksial tidak diisi, sehingga beban layan yang diizinkan berlaku untuk beban hidup tiga kali beban mati.",
)
_GRAVITY_ONLY = Text(
    "Only dead and live load are combined. Wind, earthquake and roof loads are not, and moments are first-order.",
    "Hanya beban mati dan beban hidup yang dikombinasikan, tanpa beban angin, gempa, dan atap. "
    "Momennya adalah momen orde pertama.",
)
_SOME_REFUSE = Text(
    "Not every code could check this member, so it is not said to pass under all of them. The table says why.",
    "Tidak semua peraturan dapat memeriksa komponen ini, sehingga ia tidak dinyatakan memenuhi semuanya. "
    "Alasannya tercantum dalam tabel.",
)
_ONE_STEEL = Text(
    "The curves and their crossing are for one steel, with Fy = {Fy} and E = {E}. The table uses each code's own.",
    "Kurva dan titik potongnya berlaku untuk satu baja, dengan Fy = {Fy} dan E = {E}. "
    "Tabel memakai nilai tiap peraturan.",
)
_CROSSING = Text("Slenderness at which the two cross", "Kelangsingan tempat keduanya berpotongan")
_NO_CROSSING = Text(
    "The curves of {one} and {other} do not cross up to a slenderness of 200.",
    "Kurva {one} dan {other} tidak berpotongan sampai kelangsingan 200.",
)
_OF = Text("{what}, {code}", "{what}, {code}")
_PASSING = Text("{count} of {total}", "{count} dari {total}")


def _loading(values: Values) -> Loading:
    loading = Loading(values.get(AXIAL.dead) or 0.0, values.get(AXIAL.live) or 0.0)
    if not any(loading):
        warn(_NO_LOADS)
    return loading if any(loading) else _USUAL_LOADING


def _service_load(verdict: Verdict, loading: Loading) -> float | None:
    if (capacity := verdict.number("capacity")) is None:
        return None
    citation = verdict.basis.governing_combination(*loading).citation
    under(citation.standard)
    heading(verbatim(verdict.basis.name), citation.clause)
    factor = verdict.basis.load_factor(*loading)
    under(NO_STANDARD)
    return service_capacity(capacity, factor)


def _crossings(pair: Sequence[Verdict], steels: Sequence[Steel], loading: Loading) -> list[float]:
    try:
        return crossings(*(curve_under(each, steel, loading) for each, steel in zip(pair, steels, strict=True)))
    except NotCovered as error:
        warn(error.cause)
        return []


def _crossing_results(pair: Sequence[Verdict], steel: Steel, loading: Loading) -> tuple[list[float], float | None]:
    """Every crossing on one steel, and the first with each code's own steel if that is another."""
    heading(_CROSSING)
    found, own = _crossings(pair, [steel, steel], loading), [steel_under(each) for each in pair]
    if found:
        givens(_CROSSING, *((f"λ_{place}", ratio, RATIO) for place, ratio in enumerate(found, 1)))
    else:
        remark(_NO_CROSSING.fill(one=pair[0].basis.name, other=pair[1].basis.name))
    return found, next(iter(_crossings(pair, own, loading)), None) if own[0][:2] != own[1][:2] else None


def _overall(verdicts: Sequence[Verdict]) -> dict[str, float | Term | None]:
    ratios = {each.basis: ratio for each in verdicts if (ratio := each.number("ratio")) is not None}
    if not ratios:
        return {}
    strictest = max(ratios, key=ratios.__getitem__)
    passing = sum(bool(each.check and each.check.verdict == "pass") for each in verdicts)
    is_undecided = passing == len(ratios) < len(verdicts)
    if is_undecided:
        warn(_SOME_REFUSE)
    return {
        "ratio": None if is_undecided else ratios[strictest],
        "ratio_least": min(ratios.values()),
        "strictest": Term(strictest.code.key, verbatim(strictest.name)),
        "passing": Term(str(passing), _PASSING.fill(count=str(passing), total=str(len(verdicts)))),
    }


def compare_codes(values: Values) -> Outcome:
    calculator, chosen = calculator_for(values), chosen_bases(values)
    by_basis = {basis: verdict_under(basis, values, calculator) for basis in BASES}
    verdicts = list(by_basis.values())
    require_an_answer(verdicts, [declared.name for declared in INPUTS])
    loading, results = _loading(values), _overall(verdicts)
    for caution in gathered(verdicts, cautions_of):
        warn(caution)
    for assumption in (_GRAVITY_ONLY, *gathered(verdicts, lambda _, check: check.assumptions)):
        assume(assumption)
    names = ("capacity_service", "capacity_service_other")
    results |= {name: _service_load(by_basis[basis], loading) for name, basis in zip(names, chosen, strict=True)}

    checked = {basis: verdict for basis, verdict in by_basis.items() if verdict.check}
    pair = [checked[basis] for basis in chosen if basis in checked]
    shown = pair or [*checked.values()][:1]
    steel = min(map(steel_under, shown), key=lambda each: each.Fy)
    assume(_ONE_STEEL.fill(Fy=Quantity(steel.Fy, STRESS), E=Quantity(steel.E, STRESS)))
    found, on_own_steel = _crossing_results(pair, steel, loading) if pair[1:] else ([], None)
    slenderness = shown[0].number("slenderness") or 0.0
    results |= {"crossing": next(iter(found), None), "crossing_own_steel": on_own_steel, "slenderness": slenderness}

    def figures() -> list[Plot]:
        load = 0.0 if loading is _USUAL_LOADING or calculator is not COLUMN else sum(loading)
        curves = curves_to_draw(checked, chosen, steel, loading)
        return comparison_plots(curves, chosen, steel, found, (slenderness, load))

    return Outcome(
        values=results,
        unmet=gathered(verdicts, lambda _, check: check.outcome.unmet),
        figures=figures,
        labels={
            name: _OF.fill(what=SERVICE_CAPACITY, code=basis.name) for name, basis in zip(names, chosen, strict=True)
        },
        tables=[side_by_side(verdicts, chosen, loading)],
        conditions=conditions_under_all(verdicts),
    )


CALCULATOR = Calculator(
    name="compare",
    title=Text("One member under every code", "Satu komponen menurut semua peraturan"),
    summary=Text(
        "A column or beam-column under every code side by side, from the same service dead and live loads.",
        "Kolom atau balok-kolom menurut semua peraturan berdampingan, dari beban mati dan hidup layan yang sama.",
    ),
    inputs=INPUTS,
    outputs=[
        Output("ratio", Text("Greatest ratio", "Rasio terbesar"), UTILISATION, headline=True),
        Output("passing", Text("Checks passed", "Pemeriksaan yang terpenuhi"), headline=True),
        Output("strictest", Text("Strictest code", "Peraturan paling ketat"), headline=True),
        Output("crossing", _CROSSING, headline=True),
        Output(
            "crossing_own_steel",
            Text("Crossing with each code's own Fy and E", "Titik potong dengan Fy dan E tiap peraturan"),
        ),
        Output("ratio_least", Text("Least ratio", "Rasio terkecil"), UTILISATION),
        Output(
            "capacity_service",
            Text("Service load allowed, first code", "Beban layan yang diizinkan, peraturan pertama"),
            FORCE,
        ),
        Output(
            "capacity_service_other",
            Text("Service load allowed, second code", "Beban layan yang diizinkan, peraturan kedua"),
            FORCE,
        ),
        Output("slenderness", SLENDERNESS),
    ],
    function=compare_codes,
    example={
        "code": "ppbbg-1987",
        "other_code": "aisc-asd-1989",
        "section": "WF 300x300x10x15",
        "grade": "BJ 37",
        "L": "4 m",
        "P_dead": "800 kN",
        "P_live": "500 kN",
    },
)
