"""The words that every report shares."""

from collections.abc import Sequence

from calc.core.conditions import Condition, sentences
from calc.core.result import Result, Standing
from calc.core.text import Style, Text, in_each_language
from calc.core.working import Remark, Step
from calc.report.steps import cite

VERDICTS = {
    "pass": Text("Passes", "Memenuhi"),
    "conditional": Text("Passes on a condition", "Memenuhi bersyarat"),
    "fail": Text("Fails", "Tidak memenuhi"),
}
VERDICT = Text("Verdict", "Kesimpulan")
RESULTS = Text("Results", "Hasil")
WORKING = Text("Working", "Langkah perhitungan")
WARNINGS = Text("Warnings", "Peringatan")
ASSUMPTIONS = Text("Assumed, or not checked", "Asumsi dan hal yang tidak diperiksa")
UNCONFIRMED = Text("unconfirmed", "belum terkonfirmasi")
_UNCONFIRMED_CLAUSES = Text(
    "Unconfirmed: {clauses} could not be checked against the standard's text. Compare it with your copy.",
    "Belum terkonfirmasi: {clauses} belum dapat dicocokkan dengan naskah standar. Bandingkan dengan naskah Anda.",
)


def headline(standing: Standing, conditions: Sequence[Condition]) -> Text:
    if standing == "conditional" and conditions:
        return sentences(*(each.text for each in conditions))
    return VERDICTS[standing]


def unconfirmed_note(steps: Sequence[Step]) -> list[Text]:
    """One warning that names every unconfirmed clause of the working, if there is any."""
    citations = [step.citation for step in steps if not (isinstance(step, Remark) or step.citation.confirmed)]
    clauses = in_each_language(lambda style: "; ".join(dict.fromkeys(cite(each, style) for each in citations)))
    return [_UNCONFIRMED_CLAUSES.fill(clauses=clauses)] if citations else []


def cautions(result: Result, style: Style) -> list[str]:
    """The warnings that are not failures."""
    return [note.render(style) for note in (*result.notes, *unconfirmed_note(result.steps))]


def failures(result: Result, style: Style) -> list[str]:
    return [requirement.render(style) for requirement in result.outcome.unmet]
