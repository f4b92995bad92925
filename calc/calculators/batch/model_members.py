"""Checking the members of an ETABS or SAP2000 model, at every station of every combination."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from operator import itemgetter

from calc.calculators.batch import model_wording as wording
from calc.calculators.batch.demand import Demand
from calc.calculators.batch.lightest import find_lightest
from calc.calculators.batch.members import Member
from calc.calculators.batch.model_lengths import length_doubts
from calc.calculators.batch.options import Options
from calc.calculators.batch.results import BatchResult, MemberResult, listed
from calc.calculators.batch.sections import section_link
from calc.calculators.inputs import moments
from calc.calculators.members import beam_column
from calc.core.errors import InputError, MissingInput, quoted
from calc.core.numbers import link_number
from calc.core.reader import Reader
from calc.mechanics.moment_diagram import MomentDiagram
from calc.schedule.demands import Loading, choose_cases, half_envelope, loadings
from calc.schedule.model import Model, Station
from calc.schedule.tables import Place, Problem

# The stations cover the clear length. Beyond this ratio to it, a length is that of more than this one member.
_LONGEST_OVER_CLEAR = 1.35


_GREATEST_FORCE, _GREATEST_MOMENT = beam_column.P.greatest, moments.ABOUT_X.M.greatest


def _diagram(straight: MomentDiagram | None, ordinates: Sequence[float], length: float, span: float) -> MomentDiagram:
    """Where its shape over the length is not known, the greatest moment is taken as uniform."""
    if straight is not None and 0.999 * span <= length <= _LONGEST_OVER_CLEAR * span:
        return straight
    peak = max(ordinates, key=abs)
    return MomentDiagram(peak, peak)


def _demands(member: Member, loading: Loading) -> list[Demand]:
    """As the member would be checked alone: both diagrams with the greatest compression, and with any tension."""
    _, at, forces, V2, V3, M2, M3 = zip(*loading.stations, strict=True)
    actions, span = member.prepared.actions, at[-1] - at[0]
    x, y = _diagram(loading.about_x, M3, actions.x.L, span), _diagram(loading.about_y, M2, actions.y.L, span)
    greatest, least, V, Vy = -min(forces), -max(forces), max(V2, key=abs), max(V3, key=abs)
    if max(greatest, -least, abs(V), abs(Vy)) > _GREATEST_FORCE or max(x.peak, y.peak) > _GREATEST_MOMENT:
        raise InputError(wording.TOO_GREAT)
    if greatest == least or (least >= 0 and not loading.is_envelope):
        return [Demand(P=greatest, x=x, y=y, V=V, Vy=Vy)]
    return [Demand(P=P, x=x, y=y, V=V, Vy=Vy) for P in (greatest, least)]


def _name_worst_station(result: MemberResult, loading: Loading) -> None:
    worst = result.worst
    assert worst and worst.ratio is not None and result.place

    def ratio_at(station: Station) -> float:
        _, _, P, V2, V3, M2, M3 = station
        own = Demand(P=-P, x=MomentDiagram(M3, M3), y=MomentDiagram(M2, M2), V=V2, Vy=V3)
        return worst.member.checked(own, worst.demand).ratio

    ratio, station = max(((ratio_at(each), each) for each in loading.stations), key=itemgetter(0))
    # Some codes credit a whole diagram with more than they can one moment of it.
    result.station, result.station_ratio = station.at, min(ratio, worst.ratio)
    result.place = result.place._replace(row=int(station.row))


class ModelMembers:
    def __init__(self, model: Model, options: Options, batch: BatchResult) -> None:
        self.model, self.options, self.batch = model, options, batch
        self.skipped: dict[str, None] = {}
        self.unassigned: list[str] = []
        self._member_of = lru_cache(None)(self._new_member)

    def _new_member(self, name: str | None, length: float | None, clear: float, is_guessed: bool) -> Member | None:
        inputs = dict(self.options.defaults)
        if name is not None:
            link = section_link(name, Reader("link"), self.options, self.batch)
            if link is None:
                return None
            inputs["section"] = link
        if "section" not in inputs:
            raise MissingInput(wording.NO_SECTION, "section")
        if length is not None:
            inputs["L"] = f"{link_number(round(length / 1000, 9))} m"
        # An answer's L, as a default, would also set the length of every member that the model gives none.
        defaults = self.options.defaults.keys() - {"L"}
        member = Member(inputs, defaults=defaults, doubts=length_doubts(length or clear, is_guessed))
        self.batch.unused_defaults |= dict.fromkeys(member.unused_defaults)
        if not member.has_no_forces:
            raise InputError(wording.NO_FORCE_DEFAULTS)
        return member

    def _member(self, member_id: str, last_station: float) -> Member | None:
        (section, length), defaults = self.model.roster.assigned_to(member_id), self.options.defaults
        if self.model.roster.assignments and section is None and length is None:
            self.unassigned.append(member_id)
        if length is not None and not length > 0.98 * last_station:
            raise InputError(wording.LENGTH_UNDER_STATIONS)
        is_guessed = length is None and not ("L" in defaults or ("Lx" in defaults and "Ly" in defaults))
        if is_guessed:
            self.batch.note(wording.CLEAR_LENGTH)
            length = last_station or -1.0
        member = self._member_of(section, length, 0.0 if length else last_station, is_guessed)
        if member and member.length < 0.999 * last_station:
            self.batch.note(wording.SHORTER_THAN_STATIONS)
        return member

    def _check(self, member_id: str, finds_lightest: bool) -> None:
        chosen = choose_cases(self.model.cases[member_id], self.model.combinations)
        if not chosen.cases:
            raise InputError(wording.NO_FORCES)
        member = self._member(member_id, max(max(packed[1::7]) for packed in chosen.cases.values()))
        if member is None:
            return
        self.skipped |= dict.fromkeys(key.name for key in chosen.skipped)
        if any(key.bound for key in chosen.cases):
            self.batch.note(wording.ENVELOPES)
        result: MemberResult = self.batch.member(member_id)
        result.demands = [] if finds_lightest else None
        sheet = self.model.sheets[member_id]
        governing = None
        for loading in loadings(chosen.cases):
            before, place = result.worst, Place(sheet, int(loading.stations[0].row))
            for demand in _demands(member, loading):
                result.add(member.quickly(demand), place, loading.name)
            governing = governing if result.worst is before else loading
        if governing:
            _name_worst_station(result, governing)
        if name := half_envelope(chosen.cases):
            raise InputError(wording.HALF_AN_ENVELOPE.fill(name=quoted(name)))
        if not chosen.is_factored:
            if not self.options.accepts_unfactored:
                raise InputError(wording.ONLY_CASES)
            self.batch.note(wording.ACCEPTED_CASES)
        find_lightest(result)
        result.demands = None

    def check(self, progress: Callable[[float], None], finds_lightest: bool) -> None:
        model, batch = self.model, self.batch
        for problem in model.problems:
            batch.report(problem)
        unsound = {problem.member: problem for problem in model.assignment_problems}
        for member_id, identity in model.roster.identities.items():
            if identity.label in unsound:
                batch.report(unsound[identity.label]._replace(member=member_id))
        for done, member_id in enumerate(model.cases):
            progress(done / len(model.cases))
            try:
                self._check(member_id, finds_lightest)
            except InputError as error:
                row = min((int(packed[0]) for packed in model.cases[member_id].values() if packed), default=None)
                place = None if row is None else Place(model.sheets[member_id], row)
                batch.report(Problem(error.cause, place, error.field, member_id))
                batch.member(member_id).demands = None
        for text, applies in (
            (wording.AS_IF_ALONE, True),
            (wording.FROM_ASSIGNMENTS, model.roster.assignments),
            (wording.BEAMS_TOO, model.holds_beams_too),
            (wording.MODAL.fill(count=str(model.modal_rows)), model.modal_rows),
        ):
            if applies:
                batch.note(text)
        for text, names in (
            (wording.SKIPPED_CASES, self.skipped),
            (wording.NOT_ASSIGNED, self.unassigned),
            (wording.WITHOUT_FORCES, model.roster.without_forces()),
            (wording.SHARED_LABELS, model.roster.shared_labels),
        ):
            if names:
                batch.note(text.fill(names=listed(names)))
