"""Steel column design, with the working shown.

>>> import calc
>>> column = calc.run("compression", section="W14X90", Fy="50 ksi", L="15 ft", P="900 kip")
>>> column.verdict
'pass'
"""

from calc.version import __version__

__all__ = [
    "Batch",
    "Calculation",
    "Description",
    "InputError",
    "MissingInput",
    "NotCovered",
    "__version__",
    "list_calculators",
    "run",
    "run_batch",
]

# Loaded on first use, so that the command is already running, and catching Ctrl-C, while the package loads.
TYPE_CHECKING = False
if TYPE_CHECKING:
    from calc.calculators import Calculation, run
    from calc.calculators.batch.library import Batch, run_batch
    from calc.calculators.listing import Description, list_calculators
    from calc.core.errors import InputError, MissingInput, NotCovered
else:

    def __getattr__(name: str) -> object:
        global Batch, Calculation, Description, InputError, MissingInput, NotCovered, list_calculators, run, run_batch
        from calc.calculators import Calculation, run
        from calc.core.errors import InputError, MissingInput, NotCovered

        if name in ("Batch", "run_batch"):
            from calc.calculators.batch.library import Batch, run_batch
        if name in ("Description", "list_calculators"):
            from calc.calculators.listing import Description, list_calculators
        if name not in globals():
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return globals()[name]

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})
