"""The public names of the built-up check, at the path where they were released. The package does not use this."""

from calc.checks.built_up.member import BuiltUpStrength, built_up_strength
from calc.codes.common.built_up.ties import Ties

__all__ = ["BuiltUpStrength", "Ties", "built_up_strength"]
