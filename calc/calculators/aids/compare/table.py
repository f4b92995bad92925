"""The codes side by side, and what each of their checks had to say."""

from collections.abc import Callable, Iterable, Sequence

from calc.calculators.aids.compare.checks import Verdict
from calc.calculators.aids.compare.curves import Loading
from calc.calculators.declaration import Calculation
from calc.calculators.inputs import member
from calc.calculators.outputs import demand
from calc.core.dimensions import FORCE, STRESS, UTILISATION
from calc.core.result import standing_of
from calc.core.tables import Cell, Column, Row, Table
from calc.core.text import Listing, Term, Text
from calc.core.working import Remark, unrecorded
from calc.design.comparison import SERVICE_CAPACITY, Basis, service_capacity
from calc.report.wording import VERDICT, VERDICTS

_REFUSED = Term("refused", Text("Not checked", "Tidak diperiksa"))
_UNDER = Text("{codes}: {said}", "{codes}: {said}")
_UNCONFIRMED = Text(
    "Some clauses are unconfirmed. The full check names them.",
    "Sebagian pasal belum terkonfirmasi. Pemeriksaan lengkap menyebutkan pasal tersebut.",
)
_UNCONFIRMED_LOADS = Text(
    "The clause for the load combinations is unconfirmed.", "Pasal kombinasi bebannya belum terkonfirmasi."
)
_NOTES = (
    Text(
        "Compare the ratios, or the service loads. The capacities are at different load levels.",
        "Bandingkan rasionya, atau beban layannya. Kapasitas berada pada tingkat beban yang berbeda.",
    ),
    Text("Both loads are for axial force alone.", "Beban layan dan kapasitas berlaku untuk gaya aksial saja."),
)
_COLUMNS = (
    Column("code", member.CODE.label),
    Column("ratio", demand.RATIO.label, UTILISATION),
    Column("verdict", VERDICT),
    Column("service_capacity", SERVICE_CAPACITY, FORCE, rounds_down=True),
    Column("capacity", Text("Capacity", "Kapasitas"), FORCE, rounds_down=True),
    Column("combination", Text("Combination", "Kombinasi")),
    Column("Fy", Text("Fy", "Fy"), STRESS),
    Column("governing", demand.GOVERNING.label),
)


def _cells(verdict: Verdict, loading: Loading) -> Sequence[Cell]:
    check, capacity = verdict.check, verdict.number("capacity")
    if check is None or capacity is None:
        return None, _REFUSED, None, None, None, None, verdict.refusal.cause if verdict.refusal else None
    standing = standing_of(check.verdict, verdict.conditions)
    with unrecorded():
        service = service_capacity(capacity, verdict.basis.load_factor(*loading))
    return (
        verdict.number("ratio"),
        Term(check.verdict, VERDICTS[standing]) if check.verdict and standing else None,
        service,
        capacity,
        verdict.combination.name if check.verdict else None,
        verdict.values[member.FY],
        check.outcome.unmet[0] if check.outcome.unmet else check.outcome.values.get("governing"),
    )


def side_by_side(verdicts: Sequence[Verdict], chosen: Sequence[Basis], loading: Loading) -> Table:
    rows = [Row((each.basis.name, *_cells(each, loading)), each.handover, each.basis in chosen) for each in verdicts]
    return Table("codes", Text("Under every code", "Menurut setiap peraturan"), _COLUMNS, rows, _NOTES)


def cautions_of(verdict: Verdict, check: Calculation) -> list[Text]:
    cautions = list(check.notes)
    if not all(step.citation.confirmed for step in check.steps if not isinstance(step, Remark)):
        cautions.append(_UNCONFIRMED)
    if not verdict.combination.citation.confirmed:
        cautions.append(_UNCONFIRMED_LOADS)
    return cautions


def gathered(verdicts: Sequence[Verdict], said_by: Callable[[Verdict, Calculation], Iterable[Text]]) -> list[Text]:
    """Each remark once, after the names of the codes that make it, unless they all do."""
    checked = [(each, each.check) for each in verdicts if each.check]
    makers: dict[Text, list[Basis]] = {}
    for verdict, check in checked:
        for said in dict.fromkeys(said_by(verdict, check)):
            makers.setdefault(said, []).append(verdict.basis)
    return [
        said if len(bases) == len(checked) else _UNDER.fill(codes=Listing(_names(bases)), said=said)
        for said, bases in makers.items()
    ]


def _names(bases: Sequence[Basis]) -> tuple[str, ...]:
    """A code is named without a method when all of its methods are there."""
    whole = [all(Basis(each.code, method) in bases for method in each.code.methods) for each in bases]
    return tuple(
        dict.fromkeys(each.code.name if is_whole else each.name for each, is_whole in zip(bases, whole, strict=True))
    )
