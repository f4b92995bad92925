"""AISC 360-05 to -22, and SNI 1729:2015 and :2020, which adopt 360-10 and 360-16."""

from calc.codes.aisc360.compression.strength import compressive_strength
from calc.codes.aisc360.editions import (
    AISC360_05,
    AISC360_10,
    AISC360_16,
    AISC360_22,
    SNI1729_2015,
    SNI1729_2020,
    Edition,
)

__all__ = [
    "AISC360_05",
    "AISC360_10",
    "AISC360_16",
    "AISC360_22",
    "SNI1729_2015",
    "SNI1729_2020",
    "Edition",
    "compressive_strength",
]
