"""A member with everything but its forces, for checking one set of them after another."""

from typing import NamedTuple

from calc.checks.beam_column.member import BeamColumn
from calc.codes.common.beam_column.actions import Actions, Plane
from calc.codes.common.beam_column.amplification import moment_factor
from calc.codes.common.moment_gradient import GRADIENT
from calc.codes.common.strength import Method
from calc.codes.flexure import gradient_factor
from calc.codes.registry import Code
from calc.core.text import Text
from calc.core.working import assume, heading, remark
from calc.mechanics.moment_diagram import MomentDiagram

_ENDS_HELD = Text(
    "Both ends of Lb are held against twisting. For a cantilever with a free tip, give Cb = 1.",
    "Kedua ujung Lb tertahan terhadap puntir. Untuk kantilever berujung bebas, isikan Cb = 1.",
)
_UNIFORM = Text(
    "Lb is not the length of the moment diagram, or the diagram lacks the sway moment, so the moment between braces "
    "is taken as uniform.",
    "Lb tidak sama dengan panjang diagram momen, atau diagram tidak memuat momen goyangan, sehingga momen di antara "
    "breis dianggap seragam.",
)


class Prepared(NamedTuple):
    """`Cb` is the user's own, which no diagram overrides."""

    code: Code
    method: Method
    column: BeamColumn
    actions: Actions
    Cb: float | None

    def gradient(self, diagram: MomentDiagram) -> float | None:
        """Cb; None where nothing gives one, and 1 serves."""
        is_uniform = diagram.start == diagram.end and diagram.middle in (None, diagram.start)
        if self.Cb is not None or is_uniform or not self.column.span.Lb or not self.code.flexure.gradient:
            return self.Cb
        if self.column.spans_diagram:
            assume(_ENDS_HELD)
            return gradient_factor(self.code, diagram)
        heading(GRADIENT)
        remark(_UNIFORM)
        return None

    def with_gradient(self, Cb: float | None) -> BeamColumn:
        return self.column if Cb is None else self.column._replace(span=self.column.span._replace(Cb=Cb))

    def _moment_factor(self, plane: Plane, diagram: MomentDiagram | None) -> float | None:
        in_stresses = self.code.rules.in_stresses
        # Under the allowable-stress codes a column that sways has one fixed factor.
        is_fixed = plane.Cm or self.actions.second_order or (plane.sway and in_stresses)
        if diagram is None or is_fixed or not diagram.larger_end:
            return None
        factor_of = in_stresses.moment_factor if in_stresses else moment_factor
        return max(factor_of(Plane(plane.axis, plane.L, diagram, plane.K)), 0.2)

    def factors_of(
        self, x: MomentDiagram | None, y: MomentDiagram | None
    ) -> tuple[float | None, float | None, float | None]:
        """Cmx, Cmy and Cb of whole diagrams, to go with the moment at one station. None changes nothing."""
        Cb = None if x is None or self.Cb else self.gradient(x)
        return self._moment_factor(self.actions.x, x), self._moment_factor(self.actions.y, y), Cb

    def loaded(
        self, P: float, x: MomentDiagram, y: MomentDiagram, Cmx: float | None = None, Cmy: float | None = None
    ) -> Actions:
        return self.actions._replace(P=P, x=_bent(self.actions.x, x, Cmx), y=_bent(self.actions.y, y, Cmy))


def _bent(plane: Plane, diagram: MomentDiagram, Cm: float | None) -> Plane:
    if Cm is None and diagram == plane.diagram:
        return plane
    return plane._replace(diagram=diagram, Cm=plane.Cm or Cm)
