"""The ten codes, by the key that commands and links use."""

from collections.abc import Callable
from typing import NamedTuple

from calc.codes import aisc360
from calc.codes.aisc360.compression import strength as aisc360_compression
from calc.codes.aisc360.design_wall import as_designed
from calc.codes.aisc_asd1989 import compression as asd1989
from calc.codes.aisc_lrfd1993 import compression as lrfd1993
from calc.codes.common.strength import SLENDERNESS, Method, Strength
from calc.codes.ppbbg1987 import compression as ppbbg1987
from calc.codes.ppbbg1987.standard import STANDARD as PPBBG
from calc.codes.sni2002 import compression as sni2002
from calc.core.errors import NotCovered, quoted
from calc.core.text import Text
from calc.core.units import KGF_PER_CM2, KSI
from calc.core.working import Standard, heading, under
from calc.mechanics.column import Lengths, Slenderness, Steel, member_slenderness
from calc.sections import Section

_NO_SUCH_METHOD = Text(
    "{code} has no method {typed}; it has {methods}.",
    "{code} tidak memiliki metode {typed}; yang ada {methods}.",
)


class Code(NamedTuple):
    key: str
    standard: Standard
    # The first is the default.
    methods: tuple[Method, ...]
    E: float
    G: float
    slenderness_clause: str
    # The strength at a known slenderness, for members whose slenderness is not simply KL/r.
    strength_at: Callable[[Section, Steel, Slenderness, Method], Strength]
    edition: aisc360.Edition | None = None

    @property
    def name(self) -> str:
        return self.standard.name

    def steel(self, Fy: float) -> Steel:
        """With the code's own E and G."""
        return Steel(Fy, self.E, self.G)

    def method(self, asked: str | None = None) -> Method:
        for method in self.methods:
            if asked in (method, None):
                return method
        cause = _NO_SUCH_METHOD.fill(code=self.name, typed=quoted(asked), methods=", ".join(self.methods))
        raise NotCovered(cause, "method")

    def compressive_strength(
        self, section: Section, steel: Steel, lengths: Lengths, method: Method | None = None, braces: str = ""
    ) -> Strength:
        """The available strength in N, from effective lengths in mm and stresses in MPa."""
        under(self.standard)
        section = as_designed(section, self.edition)
        heading(SLENDERNESS, self.slenderness_clause)
        return self.strength_at(section, steel, member_slenderness(section, lengths, braces), self.method(method))


_US_MODULI = (29_000 * KSI, 11_200 * KSI)


def _aisc360(key: str, edition: aisc360.Edition) -> Code:
    def strength_at(section: Section, steel: Steel, slenderness: Slenderness, method: Method) -> Strength:
        return aisc360_compression.strength_at(section, steel, slenderness, edition, method)

    moduli = (200_000.0, 77_200.0) if edition.adopts else _US_MODULI
    clause = aisc360_compression.SLENDERNESS_CLAUSE
    return Code(key, edition.standard, ("lrfd", "asd"), *moduli, clause, strength_at, edition)


def _one_method(
    key: str,
    standard: Standard,
    method: Method,
    moduli: tuple[float, float],
    clause: str,
    strength_at: Callable[[Section, Steel, Slenderness], Strength],
) -> Code:
    return Code(key, standard, (method,), *moduli, clause, lambda *member: strength_at(*member[:3]))


_PPBBG_MODULI = (2.1e6 * KGF_PER_CM2, 0.81e6 * KGF_PER_CM2)

CODES = {
    code.key: code
    for code in (
        _aisc360("sni1729-2020", aisc360.SNI1729_2020),
        _aisc360("sni1729-2015", aisc360.SNI1729_2015),
        _one_method(
            "sni1729-2002",
            sni2002.STANDARD,
            "lrfd",
            (200_000.0, 80_000.0),
            sni2002.SLENDERNESS_CLAUSE,
            sni2002.strength_at,
        ),
        _one_method("ppbbg-1987", PPBBG, "asd", _PPBBG_MODULI, ppbbg1987.SLENDERNESS_CLAUSE, ppbbg1987.strength_at),
        _aisc360("aisc360-22", aisc360.AISC360_22),
        _aisc360("aisc360-16", aisc360.AISC360_16),
        _aisc360("aisc360-10", aisc360.AISC360_10),
        _aisc360("aisc360-05", aisc360.AISC360_05),
        _one_method(
            "aisc-lrfd-1993",
            lrfd1993.STANDARD,
            "lrfd",
            _US_MODULI,
            lrfd1993.SLENDERNESS_CLAUSE,
            lrfd1993.strength_at,
        ),
        _one_method(
            "aisc-asd-1989",
            asd1989.STANDARD,
            "asd",
            _US_MODULI,
            asd1989.SLENDERNESS_CLAUSE,
            asd1989.strength_at,
        ),
    )
}
DEFAULT_CODE = "sni1729-2020"
