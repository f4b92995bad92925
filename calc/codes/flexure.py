"""The flexural strength of a member, to any of the codes."""

from math import inf, isfinite

from calc.codes.aisc360.flexure.limits import compact_web
from calc.codes.common.beam import Form, beam_of
from calc.codes.common.bending import Bending, BendingAxis, Span
from calc.codes.common.strength import Method
from calc.codes.registry import Code
from calc.core.dimensions import MODULUS, Quantity
from calc.core.errors import InputError, NotCovered
from calc.core.text import Text
from calc.core.working import assume, givens, heading, under, unrecorded, warn
from calc.mechanics.column import Slenderness, Steel, require_sound
from calc.mechanics.moment_diagram import MomentDiagram
from calc.sections import Section

__all__ = ["flexural_strength", "gradient_factor", "needs_unbraced_length"]

_BENDING_ABOUT = Text("Bending about {axis}", "Lentur terhadap sumbu {axis}")
_MODULI = Text("Elastic and plastic moduli about this axis", "Modulus elastis dan plastis terhadap sumbu ini")
_UNSOUND = Text(
    "Lb must be zero or more, and Cb finite and greater than zero.",
    "Lb tidak boleh negatif, dan Cb harus berhingga dan lebih besar dari nol.",
)
_UNSOUND_FORCE = Text("The axial force must be finite.", "Gaya aksial harus berhingga.")
_BRACED = Slenderness(0.0, 0.0)
_CB_CAPPED = Text(
    "Cb was lowered to {most}, the most that this code allows.",
    "Cb diturunkan menjadi {most}, nilai terbesar yang diizinkan peraturan ini.",
)
_KING_CROSS = Text(
    "No code has a clause for a king cross in flexure. Its plates are checked as those of its I shape. Being as stiff "
    "about one axis as the other, it is taken not to buckle laterally. That is an interpretation.",
    "Tidak ada peraturan yang memuat pasal lentur untuk king cross. Pelatnya diperiksa seperti pelat profil I asalnya. "
    "Karena sama kaku terhadap kedua sumbu, profil ini dianggap tidak mengalami tekuk lateral. "
    "Ini merupakan penafsiran.",
)
_CHANNEL = Text(
    "The channel is loaded through its shear centre, or held against twisting where it is loaded.",
    "Kanal dibebani melalui pusat gesernya, atau ditahan terhadap puntir di titik bebannya.",
)
_THIN_CHANNEL_WEB = Text(
    "Bent about y, a channel's web may be in uniform compression. The local buckling of one this thin is not covered.",
    "Pada lentur terhadap sumbu y, badan kanal dapat tertekan merata. Tekuk lokal badan setipis ini tidak dicakup.",
)


def needs_unbraced_length(code: Code, section: Section, axis: BendingAxis) -> bool:
    """Whether this code checks the member for lateral buckling. Where it does not, `Span.Lb` may be infinite."""
    beam = beam_of(section, axis)
    if beam.form is not Form.HOLLOW or not beam.can_buckle_laterally:
        return beam.can_buckle_laterally
    with unrecorded():
        return code.flexure.checks_closed_laterally(beam)


def greatest_gradient_factor(code: Code) -> float:
    return gradient.greatest if (gradient := code.flexure.gradient) else inf


def gradient_factor(code: Code, diagram: MomentDiagram) -> float:
    """For a diagram that runs from brace to brace. It is 1 where the code has no such factor."""
    if not ((gradient := code.flexure.gradient) and diagram.peak):
        return 1.0
    under(code.standard)
    return gradient.factor(diagram)


def flexural_strength(
    code: Code, section: Section, steel: Steel, axis: BendingAxis, span: Span, method: Method
) -> Bending:
    """The available moment in N·mm, from lengths in mm and stresses in MPa."""
    if not (span.Lb >= 0 and 0 < span.Cb < inf):
        raise InputError(_UNSOUND, "Cb" if span.Lb >= 0 else "Lb")
    if not isfinite(span.compression):
        raise InputError(_UNSOUND_FORCE, "P")
    require_sound(steel, _BRACED)
    method, section = code.method(method), code.as_designed(section)
    beam = beam_of(section, axis)
    if span.Cb > (greatest := greatest_gradient_factor(code)):
        warn(_CB_CAPPED.fill(most=Quantity(greatest)))
        span = span._replace(Cb=greatest)
    if beam.form is Form.KING_CROSS:
        warn(_KING_CROSS)
    elif beam.form is Form.CHANNEL and axis == "x":
        assume(_CHANNEL)
    elif beam.form is Form.CHANNEL:
        with unrecorded():
            if beam.web.b / beam.web.t > compact_web(steel.E, steel.Fy):
                raise NotCovered(_THIN_CHANNEL_WEB, "section")
    under(code.standard)
    heading(_BENDING_ABOUT.fill(axis=axis))
    givens(_MODULI, ("S", beam.S, MODULUS), ("Z", beam.Z, MODULUS))
    found = code.flexure.strength(beam, steel, span, method)
    under(code.standard)
    return found
