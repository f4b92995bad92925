"""Beam-columns through the typed function, in N and mm."""

from calc.checks.beam_column.member import BeamColumn, check_beam_column
from calc.codes.common.beam_column.actions import Actions, Plane
from calc.codes.common.bending import Span
from calc.codes.registry import CODES
from calc.mechanics.column import Lengths, Steel
from calc.mechanics.moment_diagram import MomentDiagram
from calc.sections import find_section

FY, E = 240.0, 2e5
H300 = find_section("WF 300x300x10x15")


def checked(code, section=H300, L=4000.0, P=0.0, x=(), y=(), shears=(0, 0), method=None, Cb=1.0, Lb=None, M_lt=None):
    """`x` and `y` are the ordinates of the two diagrams, which count as second-order."""
    member = BeamColumn(section, Steel(FY, E), Lengths(L, L, L), Span(L if Lb is None else Lb, Cb))
    planes = Plane("x", L, MomentDiagram(*x), M_lt=M_lt), Plane("y", L, MomentDiagram(*y))
    actions = Actions(P, *planes, second_order=True)
    return check_beam_column(CODES[code], CODES[code].method(method), member, actions, shears)
