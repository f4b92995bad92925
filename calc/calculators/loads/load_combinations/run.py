"""`load-combinations`: the forces on a member under every combination, and the ones that govern."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from calc.calculators.declaration import Calculator, Values
from calc.calculators.loads.load_combinations import inputs
from calc.calculators.members.combination_handover import handovers
from calc.calculators.outputs.caveats import CAVEATS, caveat, not_used, with_caveats
from calc.codes.registry import CODES
from calc.core.dimensions import FORCE, MOMENT, RATIO
from calc.core.errors import InputError, NotCovered
from calc.core.figures import Axis, Curve, Mark, Plot
from calc.core.handover import Handover
from calc.core.result import Outcome, Output
from calc.core.tables import Column, Row, Table
from calc.core.text import Style, Term, Text, verbatim
from calc.core.working import assume, heading, under, warn
from calc.loads import combination_sets
from calc.loads.combinations import Combination
from calc.loads.combined_force import AXIAL_FORCE, combined_force

_TITLES = {
    "lrfd": Text("Strength combinations (LRFD)", "Kombinasi kekuatan (DFBT)"),
    "asd": Text("Allowable-stress combinations (ASD)", "Kombinasi tegangan izin (DKI)"),
}
_COMBINATION = Text("Combination", "Kombinasi")
_GOVERNING = Text("Governing combination", "Kombinasi yang menentukan")
_NUMBERED = Text("{place}. {name}", "{place}. {name}")
_NO_LOAD = Text("Every load is zero.", "Semua beban bernilai nol.")
_NOT_IN_SET = Text(
    "This set has only D, L and E, and no factor for {load}. Add a roof load to L, or use SNI 1727:2020.",
    "Kombinasi ini hanya memuat D, L, dan E, tanpa faktor untuk {load}. Gabungkan beban atap ke L, atau pakai "
    "SNI 1727:2020.",
)
_NO_VERTICAL_BRIEF = Text(
    "No SDS: the vertical effect of the earthquake is left out.", "Tanpa SDS: pengaruh gempa vertikal tidak dihitung."
)
_NO_VERTICAL = Text(
    "SDS was not given, so the vertical effect of the earthquake, 0.2 SDS D, is left out. The standard requires it: "
    "it adds to the compression and to the uplift.",
    "SDS tidak diisi, sehingga pengaruh gempa vertikal 0,2 SDS D tidak dihitung. Standar mewajibkannya: "
    "pengaruh itu menambah gaya tekan dan gaya angkat.",
)
_NO_RHO_BRIEF = Text("ρ is taken as 1.0.", "ρ dianggap 1,0.")
_NO_RHO = Text(
    "ρ is taken as 1.0. In design categories D to F it is 1.3 unless the structure is shown to be redundant.",
    "ρ dianggap 1,0. Pada kategori desain D sampai F nilainya 1,3, kecuali struktur terbukti redundan.",
)
_NOT_ITS_OWN_BRIEF = Text("These are not the load factors of {code}.", "Ini bukan faktor beban {code}.")
_NOT_ITS_OWN = Text(
    "These are the factors of {used}, not those that go with {code}, whose own can give greater forces.",
    "Ini faktor beban {used}, bukan faktor beban untuk {code}, yang dapat memberi gaya lebih besar.",
)
_LIGHT_LIVE_LOAD = Text(
    "0.5L goes with the earthquake. That does not suit garages, places of assembly, or live loads above 5 kN/m².",
    "Bersama gempa dipakai 0,5L. Nilai itu tidak sesuai untuk garasi, tempat pertemuan umum, atau beban hidup di atas "
    "5 kN/m².",
)
_TENSION = Text(
    "{name} puts the member in tension. Check it, its splices and its anchors for that too.",
    "{name} membuat batang tertarik. Periksa juga batang, sambungan, dan angkurnya terhadap gaya tarik itu.",
)
_CHECK_EVERY_ROW = Text(
    "With moments, the combination with the greatest axial force may not give the greatest ratio. Check each row.",
    "Bila ada momen, kombinasi dengan gaya aksial terbesar belum tentu memberi rasio terbesar. Periksa setiap baris.",
)
_SUPERPOSED = Text(
    "The forces are from a first-order analysis. Wind and earthquake reverse in full, and act in one direction at a "
    "time. There is no snow, soil, fluid or thermal load.",
    "Gaya berasal dari analisis orde pertama. Angin dan gempa berbalik arah penuh dan bekerja pada satu arah saja. "
    "Tidak ada beban salju, tanah, fluida, atau suhu.",
)
_ABSENT = Text(
    "A variable load is left out only where that makes one force the greatest of all. If a load relieves a moment, "
    "try the member without that load too.",
    "Beban variabel hanya ditiadakan bila hal itu membuat salah satu gaya menjadi yang terbesar. Jika suatu beban "
    "mengurangi momen, periksa juga batang tanpa beban itu.",
)
_SIGNS = Text("Compression is positive.", "Gaya tekan bertanda positif.")


class Case(NamedTuple):
    place: int
    name: Text
    forces: Mapping[str, float]
    links: Sequence[Handover]

    @property
    def term(self) -> Term:
        return Term(self.name.render(Style()).replace("−", "-"), self.name)

    def moment(self, axis: str) -> float:
        return max(abs(self.forces.get(f"M{axis}{end}", 0.0)) for end in "12")


def _mind_the_earthquake(values: Values, has_force: bool) -> None:
    # An E of zero, or a ρ, still says that the building is designed for an earthquake.
    is_seismic = has_force or values.given(inputs.EARTHQUAKE) or values.given(inputs.RHO)
    if is_seismic and not values.given(inputs.SDS):
        caveat("no-vertical-effect", _NO_VERTICAL_BRIEF, _NO_VERTICAL)
    if not has_force:
        not_used(values, inputs.RHO)
    elif not values.given(inputs.RHO):
        caveat("rho-assumed", _NO_RHO_BRIEF, _NO_RHO)


def _combinations(values: Values, effects: Mapping[str, Mapping[str, float]]) -> list[Combination]:
    present = {load for by_load in effects.values() for load, value in by_load.items() if value}
    if not present:
        raise InputError(_NO_LOAD, "D")
    if inputs.is_current(values):
        _mind_the_earthquake(values, "E" in present)
        listed = combination_sets.sni1727_2020(
            inputs.method_of(values),
            present,
            SDS=values.get(inputs.SDS) or 0.0,
            rho=values[inputs.RHO],
            half_live=values[inputs.HALF_LIVE] == "yes",
        )
    elif others := sorted(present - {"D", "L", "E"}):
        raise NotCovered(_NOT_IN_SET.fill(load=others[0]), others[0])
    else:
        listed = combination_sets.lrfd_1993(present)
        if {"L", "E"} <= present:
            assume(_LIGHT_LIVE_LOAD)
    return combination_sets.with_relieving_loads_absent(listed, effects.values())


def _table(title: Text, cases: Sequence[Case], governing: Sequence[Case]) -> Table:
    forces = [Column(name, verbatim(name), MOMENT if name[0] == "M" else FORCE) for name in cases[0].forces]
    rows = [
        Row(
            [case.term._replace(label=_NUMBERED.fill(place=str(case.place), name=case.name)), *case.forces.values()],
            case.links[0],
            case in governing,
        )
        for case in cases
    ]
    return Table("combinations", title, [Column("combination", _COMBINATION), *forces], rows, [_SIGNS])


def _plot(title: Text, cases: Sequence[Case], extremes: Sequence[Case]) -> Plot:
    bars = [(case.place, P) for case in cases for P in (0.0, case.forces["P"], 0.0)]
    marks = [Mark(case.name, (case.place, case.forces["P"]), bool(index)) for index, case in enumerate(extremes)]
    return Plot(title, Axis(_COMBINATION, RATIO), Axis(AXIAL_FORCE, FORCE), [Curve(AXIAL_FORCE, bars)], marks)


@with_caveats
def combine(values: Values) -> Outcome:
    method, code, effects = inputs.method_of(values), inputs.member_code_of(values), inputs.effects_of(values)
    combinations = _combinations(values, effects)
    if CODES[code].loads not in combination_sets.SAME_AS[values[inputs.CODE]]:
        caveat(
            "other-factors",
            _NOT_ITS_OWN_BRIEF.fill(code=CODES[code].name),
            _NOT_ITS_OWN.fill(used=inputs.CODE.term(values[inputs.CODE]), code=CODES[code].name),
        )
    if values.get(inputs.HALF_LIVE) == "yes" and all(each.factors.get("L") != 0.5 for each in combinations):
        not_used(values, inputs.HALF_LIVE)
    under(combinations[0].citation.standard)
    heading(_TITLES[method], combinations[0].citation.clause)
    assume(_SUPERPOSED)
    cases = []
    for place, combination in enumerate(combinations, 1):
        forces = {name: combination.applied_to(loads) for name, loads in effects.items()}
        forces["P"] = combined_force(combination, effects["P"])
        cases.append(Case(place, combination.name, forces, handovers(combination.name, forces, code, method)))

    most, least = (pick(cases, key=lambda case: case.forces["P"]) for pick in (max, min))
    P_max, P_min = most.forces["P"], least.forces["P"]
    extremes = [most] if P_min >= 0 else [most, least] if P_max > 0 else [least]
    results: dict[str, float | Term | None] = {"P_max": P_max, "P_min": P_min, "governing": extremes[0].term}
    results |= {"governing_min": least.term, "T": -P_min if P_min < 0 else None}
    if P_min < 0:
        warn(_TENSION.fill(name=least.name))
    governing = list(extremes)
    if len(effects) > 1:
        assume(_ABSENT)
    for axis in "xy":
        bent = max(cases, key=lambda case: (case.moment(axis), case.forces["P"]))
        if bent.moment(axis):
            warn(_CHECK_EVERY_ROW)
            results |= {f"M{axis}_max": bent.moment(axis), f"governing_M{axis}": bent.term}
            governing += [bent] * (bent not in governing)
    return Outcome(
        results,
        figures=lambda: [_plot(_TITLES[method], cases, extremes)],
        labels={"governing": Text("Governs the axial force", "Menentukan gaya aksial")} if len(effects) > 1 else {},
        handovers=[link for case in governing for link in case.links],
        tables=[_table(_TITLES[method], cases, governing)],
    )


CALCULATOR = Calculator(
    name="load-combinations",
    title=Text("Load combinations", "Kombinasi beban"),
    summary=Text(
        "The forces on a member under each combination, for strength or allowable stress, and the ones that govern.",
        "Gaya pada batang untuk setiap kombinasi kekuatan atau tegangan izin, serta kombinasi yang menentukan.",
    ),
    inputs=inputs.INPUTS,
    outputs=[
        Output("P_max", Text("Greatest axial force", "Gaya aksial terbesar"), FORCE, headline=True),
        Output("governing", _GOVERNING, headline=True),
        Output("T", Text("Net tension", "Gaya tarik neto"), FORCE, headline=True),
        CAVEATS,
        Output("P_min", Text("Least axial force", "Gaya aksial terkecil"), FORCE),
        Output("governing_min", Text("Combination for the least", "Kombinasi untuk gaya terkecil")),
        Output("Mx_max", Text("Greatest moment about x", "Momen terbesar, sumbu x"), MOMENT),
        Output("governing_Mx", Text("Combination for Mx", "Kombinasi untuk Mx")),
        Output("My_max", Text("Greatest moment about y", "Momen terbesar, sumbu y"), MOMENT),
        Output("governing_My", Text("Combination for My", "Kombinasi untuk My")),
    ],
    function=combine,
    example={"D": "600 kN", "L": "250 kN", "Lr": "40 kN", "W": "120 kN", "E": "420 kN", "SDS": "0.63", "rho": "1.3"},
)
