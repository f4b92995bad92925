"""The four older codes of `other_shapes`, and its way in."""

from functools import partial
from math import inf, sqrt

from calc.sections import Channel, Pipe, Tee
from tests.oracles.compression.i_shapes import _allowable_1989, _column_curve, _note
from tests.oracles.compression.other_shapes import (
    KGF_CM2,
    KSI,
    Member,
    Refused,
    _kc,
    _pipe,
    _Qa,
    _Qs,
    by_effective_area,
    by_form_factor,
)

_LEG_AND_STEM = {"leg": (76, 155, 1.340, 0.00447, 15_500), "stem": (127, 176, 1.908, 0.00715, 20_000)}
_QS_1993 = _LEG_AND_STEM | {
    "rolled flange": (95, 176, 1.415, 0.00437, 20_000),
    "welded flange": (109, 200, 1.415, 0.00381, 26_200),
}
_QS_1989 = _LEG_AND_STEM | dict.fromkeys(["rolled flange", "welded flange"], (95, 195, 1.293, 0.00309, 26_200))
_WALLS = ["tube wall", "box wall"]
_LIMITS_2002 = {"rolled flange": 250, "welded flange": 290, "leg": 200, "stem": 335, "web": 665}


def _lrfd_1993(m):
    Fe, Fy = m.elastic(), m.Fy / KSI
    Q = _Qs(m, _QS_1993, lambda e: sqrt(Fy / _kc(e, 0.763)))
    if m.is_nonslender_tee(not any(branch.startswith("slender") for branch in m.taken)):
        return 0.85 * m.by_tee_rule(m.curve) * m.A
    if isinstance(m.shape, Pipe):
        Q = _pipe(m, 3300 / Fy, 13_000 / Fy, 1100 / Fy)
    rules = {"web": (253, 326, 57.2)} | dict.fromkeys(_WALLS, (238, 326, 64.9))
    Qa = _Qa(m, rules, sqrt(0.85 * _column_curve(Q * m.Fy, Fe, set()) / KSI))
    _note(m.taken, "reduced area", Qa < 1)
    return 0.85 * m.curve(Fe, Q * Qa) * m.A


def _asd_1989(m):
    Fe, Fy = m.elastic(), m.Fy / KSI

    def kc(e):
        return 4.05 / e.web_ratio**0.46 if e.kind == "welded flange" and e.web_ratio > 70 else 1

    Qs = _Qs(m, _QS_1989, lambda e: sqrt(Fy / kc(e)))
    root = sqrt(_allowable_1989(Qs * m.Fy, Fe, set()) / KSI)
    # A plate within its limit is whole, and so is one on the stocky side of where the width equation reaches b.
    rules = {"web": (max(195.75, 253 * root / sqrt(Fy)), 253, 44.3)}
    rules |= dict.fromkeys(_WALLS, (max(183.7, 238 * root / sqrt(Fy)), 253, 50.3))
    Qa = _Qa(m, rules, root, lambda e: e.face)
    _note(m.taken, "reduced area", Qa < 1)
    Fa = _allowable_1989(Qs * Qa * m.Fy, Fe, m.taken)
    if isinstance(m.shape, Pipe):
        _pipe(m, 3300 / Fy, 13_000 / Fy, 0)
        if "slender pipe" in m.taken:
            Fa = min(Fa, 662 * KSI * m.shape.t / m.shape.D + 0.4 * m.Fy)
    return Fa * m.A


def _sni_2002(m):
    def stress(Fe):
        lambda_c = sqrt(m.Fy / Fe)
        if lambda_c <= 0.25:
            return m.Fy
        is_inelastic = _note(m.taken, "inelastic", lambda_c < 1.2)
        return m.Fy / (max(1, 1.43 / (1.6 - 0.67 * lambda_c)) if is_inelastic else 1.25 * lambda_c**2)

    def limit(e):
        return 22_000 / m.Fy if e.kind == "pipe" else _LIMITS_2002.get(e.kind, 625) * sqrt(_kc(e, 0.763) / m.Fy)

    slender = [_note(m.taken, f"beyond the {e.kind} limit", e.b / e.t > limit(e)) for e in m.elements]
    Nn = m.A * (m.by_tee_rule(stress) if isinstance(m.shape, Tee) else stress(m.elastic()))
    if any(slender):
        rational = by_form_factor(m, angle_twists_from=20)
        Nn = rational if _note(m.taken, "AISC governs", rational < Nn) else Nn
    return 0.85 * Nn


def _is_stiffened(e, shape):
    ratio = e.face / e.t
    if isinstance(shape, Channel) and shape.gauge and e.held_by:
        # The package's reading, which it warns of: the flanges of a catalogue channel always suffice.
        return ratio <= 60
    needed = 4.8 if ratio <= 13 else 2.8 * (ratio**2 - 144) ** (1 / 6)
    return bool(e.held_by) and ratio <= 60 and all(b / min(t, e.t) >= needed for b, t in e.held_by)


def _ppbbg_1987(m):
    lambda_s = sqrt(0.7 * m.Fy / m.elastic())
    if lambda_s <= 0.183:
        omega = 1
    else:
        omega = 1.41 / (1.593 - lambda_s) if _note(m.taken, "inelastic", lambda_s < 1) else 2.381 * lambda_s**2
    stress = m.Fy / 1.5 / omega
    for e in m.elements:
        if e.kind == "pipe":
            _pipe(m, inf, 3300 * KSI / m.Fy, 0)
            continue
        cap = 100 * (30_667 if _is_stiffened(e, m.shape) else 3267) * KGF_CM2 / (e.face / e.t) ** 2
        stress = cap if _note(m.taken, f"{e.kind} caps", cap < stress) else stress
    return stress * m.A


_AISC_360 = {
    **dict.fromkeys(["sni1729-2020", "aisc360-22", "aisc360-16"], by_effective_area),
    **dict.fromkeys(["sni1729-2015", "aisc360-10"], partial(by_form_factor, angle_twists_from=20)),
    "aisc360-05": partial(by_form_factor, angle_twists_from=inf),
}
_OLDER = {
    "aisc-lrfd-1993": _lrfd_1993,
    "aisc-asd-1989": _asd_1989,
    "sni1729-2002": _sni_2002,
    "ppbbg-1987": _ppbbg_1987,
}


def recompute(code, section, steel, lengths):
    """The available strength in N, or None where the code has no rule, and the branches taken."""
    member = Member(section, steel, lengths)
    try:
        capacity = _OLDER[code](member) if code in _OLDER else 0.9 * _AISC_360[code](member)
    except Refused:
        capacity = None
    return capacity, frozenset(member.taken)
