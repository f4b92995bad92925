"""The codes, by the key that commands and links use. A code or an edition is added here."""

from collections.abc import Callable
from functools import cache, partial
from importlib import import_module
from typing import Any

from calc.codes import aisc360
from calc.codes.aisc360.compression import strength as aisc360_compression
from calc.codes.aisc360.compression.single_angle import effective_slenderness
from calc.codes.aisc360.design_wall import with_design_wall
from calc.codes.aisc_asd1989 import standard as asd1989
from calc.codes.aisc_lrfd1993 import standard as lrfd1993
from calc.codes.code import Code as Code
from calc.codes.common.strength import Method, Strength
from calc.codes.ppbbg1987 import standard as ppbbg1987
from calc.codes.sni2002 import standard as sni2002
from calc.core.units import KGF_PER_CM2, KSI
from calc.mechanics.column import Slenderness, Steel
from calc.sections import Section

_US_E, _US_G = 29_000 * KSI, 11_200 * KSI


@cache
def _module(family: str, name: str) -> Any:
    """Imported on first use, so that a page starts without the provisions and the codes that it does not show."""
    return import_module(f"calc.codes.{family}.{name}")


def _rules_of(family: str, *edition: aisc360.Edition) -> Callable[[], Any]:
    return cache(lambda: _module(family, "rules").rules(*edition))


def _aisc360(key: str, edition: aisc360.Edition, *, loads: str) -> Code:
    def strength_at(section: Section, steel: Steel, slenderness: Slenderness, method: Method) -> Strength:
        return aisc360_compression.strength_at(section, steel, slenderness, edition, method)

    return Code(
        key=key,
        standard=edition.standard,
        methods=("lrfd", "asd"),
        E=200_000.0 if edition.adopts else _US_E,
        G=77_200.0 if edition.adopts else _US_G,
        slenderness_clause=aisc360_compression.SLENDERNESS_CLAUSE,
        strength_at=strength_at,
        load_rules=_rules_of("aisc360", edition),
        loads=loads,
        units="si" if edition.adopts else "us",
        edition=edition,
        limits_slenderness=False,
        design_wall=partial(with_design_wall, edition=edition),
        single_angle=partial(effective_slenderness, edition=edition),
    )


def _by_its_one_method(family: str) -> Callable[[Section, Steel, Slenderness, Method], Strength]:
    return lambda section, steel, ratios, _: _module(family, "compression").strength_at(section, steel, ratios)


_SNI_2002 = Code(
    key="sni1729-2002",
    standard=sni2002.STANDARD,
    methods=("lrfd",),
    E=200_000.0,
    G=80_000.0,
    slenderness_clause=sni2002.SLENDERNESS_CLAUSE,
    strength_at=_by_its_one_method("sni2002"),
    load_rules=_rules_of("sni2002"),
    loads="SNI 03-1729-2002",
    units="si",
)
_PPBBG_1987 = Code(
    key="ppbbg-1987",
    standard=ppbbg1987.STANDARD,
    methods=("asd",),
    E=2.1e6 * KGF_PER_CM2,
    G=0.81e6 * KGF_PER_CM2,
    slenderness_clause=ppbbg1987.SLENDERNESS_CLAUSE,
    strength_at=_by_its_one_method("ppbbg1987"),
    load_rules=_rules_of("ppbbg1987"),
    loads="PPIUG 1983",
    units="mks",
    has_own_bj_grades=True,
)
_LRFD_1993 = Code(
    key="aisc-lrfd-1993",
    standard=lrfd1993.STANDARD,
    methods=("lrfd",),
    E=_US_E,
    G=_US_G,
    slenderness_clause=lrfd1993.SLENDERNESS_CLAUSE,
    strength_at=_by_its_one_method("aisc_lrfd1993"),
    load_rules=_rules_of("aisc_lrfd1993"),
    loads="AISC LRFD 1993",
    units="us",
)
_ASD_1989 = Code(
    key="aisc-asd-1989",
    standard=asd1989.STANDARD,
    methods=("asd",),
    E=_US_E,
    G=_US_G,
    slenderness_clause=asd1989.SLENDERNESS_CLAUSE,
    strength_at=_by_its_one_method("aisc_asd1989"),
    load_rules=_rules_of("aisc_asd1989"),
    loads="AISC ASD 1989",
    units="us",
    secondary_member=lambda found, section: _module("aisc_asd1989", "compression").as_secondary_member(found, section),
)

CODES = {
    code.key: code
    for code in (
        _aisc360("sni1729-2020", aisc360.SNI1729_2020, loads="SNI 1727:2020"),
        _aisc360("sni1729-2015", aisc360.SNI1729_2015, loads="SNI 1727:2013"),
        _SNI_2002,
        _PPBBG_1987,
        _aisc360("aisc360-22", aisc360.AISC360_22, loads="ASCE 7-22"),
        _aisc360("aisc360-16", aisc360.AISC360_16, loads="ASCE 7-16"),
        _aisc360("aisc360-10", aisc360.AISC360_10, loads="ASCE 7-10"),
        _aisc360("aisc360-05", aisc360.AISC360_05, loads="ASCE 7-02"),
        _LRFD_1993,
        _ASD_1989,
    )
}
DEFAULT_CODE = "sni1729-2020"
# Bounds the shear of a moment diagram in a shape for which the member's own code has no rule.
SHEAR_STAND_IN = CODES["aisc360-22"]
