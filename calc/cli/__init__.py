"""The `kolom` command. Its work is imported inside `main`, where Ctrl-C is caught."""

import gc
import sys
from collections.abc import Sequence

from calc.cli.outcomes import FAILED, FAULTY, INTERRUPTED, PASSED, REFUSED, Writer

__all__ = ["FAILED", "FAULTY", "INTERRUPTED", "PASSED", "REFUSED", "Parser", "Writer", "main"]

TYPE_CHECKING = False
if TYPE_CHECKING:
    from calc.cli.parser import Parser
else:

    def __getattr__(name: str) -> object:
        if name != "Parser":
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        from calc.cli.parser import Parser

        return Parser


def _guarded(arguments: Sequence[str]) -> int:
    try:
        from calc.cli.command import run

        return run(arguments)
    except (KeyboardInterrupt, Exception) as error:
        # Left to itself Python would exit with 1, which here means that the member fails.
        try:
            from calc.cli.mishaps import report

            return report(error, arguments)
        except KeyboardInterrupt:
            return INTERRUPTED


def main(arguments: Sequence[str] | None = None) -> int:
    """Gives the exit status. It is 0 or 1 only when the whole result was delivered."""
    # A half-written workbook prints tracebacks as it is collected.
    hook, sys.unraisablehook = sys.unraisablehook, lambda _: None
    try:
        status = _guarded(sys.argv[1:] if arguments is None else arguments)
        if status > FAILED:
            gc.collect()
        return status
    finally:
        sys.unraisablehook = hook
