"""A steel code, with its rule for each provision. An absent rule is a refusal by name."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, NamedTuple, NoReturn

from calc.codes.common.strength import SLENDERNESS, Method, Strength
from calc.core.errors import NotCovered, quoted
from calc.core.text import Text, UnitSystem
from calc.core.working import Standard, heading, under
from calc.mechanics.column import Lengths, Slenderness, Steel, member_slenderness
from calc.sections import Section

if TYPE_CHECKING:
    from calc.codes.aisc360 import Edition
    from calc.codes.aisc360.compression.single_angle import Leg, Truss
    from calc.codes.common.beam_column.amplification import InStrengths
    from calc.codes.common.built_up.ties import TieRules
    from calc.codes.common.rules import CompositeRule, CoverPlateRule, FlexureRule, Rules, ShearRule
    from calc.codes.common.tension import TensionRule

_NO_SUCH_METHOD = Text(
    "{code} has no method {typed}; it has {methods}.",
    "{code} tidak memiliki metode {typed}; yang ada {methods}.",
)
_NO_RULE = Text("No rule of {code} for {what} is known to us.", "Ketentuan {code} untuk {what} tidak kami ketahui.")
_NO_COMPOSITE = Text(
    "Composite columns are not covered under {code}. Use an SNI 1729, AISC 360 or AISC LRFD 1993.",
    "Kolom komposit tidak dicakup menurut {code}. Pakai SNI 1729, AISC 360, atau AISC LRFD 1993.",
)
_NO_REDUCTION = Text(
    "No inelastic stiffness reduction is known for {code}. Use the elastic G, which is on the safe side.",
    "Reduksi kekakuan inelastis tidak diketahui untuk {code}. Pakailah G elastis, yang berada di sisi aman.",
)


class Code(NamedTuple):
    """Compression is here. Each other provision is a property, which refuses by name if `rules` lacks it."""

    key: str
    standard: Standard
    # The first is the default.
    methods: tuple[Method, ...]
    E: float
    G: float
    slenderness_clause: str
    # The strength at a known slenderness, for members whose slenderness is not simply KL/r.
    strength_at: Callable[[Section, Steel, Slenderness, Method], Strength]
    load_rules: Callable[[], Rules]
    # The standard that its load combinations are in.
    loads: str
    # Those that it is written in.
    units: UnitSystem
    edition: Edition | None = None
    # Whether a slenderness above 200 fails the member, or is only advised against.
    limits_slenderness: bool = True
    has_own_bj_grades: bool = False
    design_wall: Callable[[Section], Section] | None = None
    # The effective slenderness of an angle that is loaded through one leg.
    single_angle: Callable[[Section, float, Leg, Truss], float] | None = None
    secondary_member: Callable[[Strength, Section], Strength] | None = None

    @property
    def name(self) -> str:
        return self.standard.name

    @property
    def is_in_stresses(self) -> bool:
        """Written in allowable stresses, and not in strengths."""
        return "lrfd" not in self.methods

    def steel(self, Fy: float) -> Steel:
        """With the code's own E and G."""
        return Steel(Fy, self.E, self.G)

    def method(self, asked: str | None = None) -> Method:
        for method in self.methods:
            if asked in (method, None):
                return method
        cause = _NO_SUCH_METHOD.fill(code=self.name, typed=quoted(asked), methods=", ".join(self.methods))
        raise NotCovered(cause, "method")

    def as_designed(self, section: Section) -> Section:
        """A size that is sold by its nominal wall, with its design wall. Any other section as it is."""
        return self.design_wall(section) if section.nominal_wall and self.design_wall else section

    def compressive_strength(
        self, section: Section, steel: Steel, lengths: Lengths, method: Method | None = None, braces: str = ""
    ) -> Strength:
        """The available strength in N, from effective lengths in mm and stresses in MPa."""
        under(self.standard)
        section = self.as_designed(section)
        heading(SLENDERNESS, self.slenderness_clause)
        return self.strength_at(section, steel, member_slenderness(section, lengths, braces), self.method(method))

    @property
    def rules(self) -> Rules:
        """For asking whether there is a rule. To use one, take its property."""
        return self.load_rules()

    def _refuse(self, cause: Text, field: str = "code") -> NoReturn:
        raise NotCovered(cause.fill(code=self.name), field)

    def _lacks(self, what: Text, field: str = "code") -> NoReturn:
        self._refuse(_NO_RULE.fill(what=what), field)

    @property
    def flexure(self) -> FlexureRule:
        return self.load_rules().flexure or self._lacks(Text("flexure", "lentur"))

    @property
    def shear(self) -> ShearRule:
        return self.load_rules().shear or self._lacks(Text("shear", "geser"))

    @property
    def tension(self) -> TensionRule:
        return self.load_rules().tension or self._lacks(Text("tension", "tarik"))

    @property
    def in_strengths(self) -> InStrengths:
        return self.load_rules().in_strengths or self._lacks(Text("beam-columns", "balok-kolom"))

    @property
    def ties(self) -> Callable[[Method], TieRules]:
        return self.load_rules().ties or self._lacks(Text("built-up members", "batang tersusun"))

    @property
    def cover_plates(self) -> CoverPlateRule:
        rule = self.load_rules().cover_plates
        return rule or self._lacks(Text("perforated cover plates", "pelat penutup berlubang"), "ties")

    @property
    def composite(self) -> CompositeRule:
        return self.load_rules().composite or self._refuse(_NO_COMPOSITE)

    @property
    def stiffness_reduction(self) -> Callable[[Method, float, float, Steel], float]:
        return self.load_rules().stiffness_reduction or self._refuse(_NO_REDUCTION, "inelastic")

    @property
    def buckling_factor(self) -> Callable[[Steel, float], float]:
        return self.load_rules().buckling_factor or self._lacks(Text("the buckling factor ω", "faktor tekuk ω"))

    @property
    def allowable_stress(self) -> Callable[[Steel, float], float]:
        return self.load_rules().allowable_stress or self._lacks(Text("an allowable stress", "tegangan izin"))
