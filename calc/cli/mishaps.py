"""The one line that stands in for a traceback."""

import sys
from collections.abc import Sequence
from itertools import pairwise

from calc.cli.outcomes import FAULTY, INTERRUPTED
from calc.cli.streams import complain
from calc.core.text import Style, Text

_INTERRUPTED = Text("Interrupted.", "Dihentikan.")
_FAULT = Text(
    "A fault in the program left no result: {error}. Run python -X dev -m calc with the same arguments for details.",
    "Kesalahan program, tidak ada hasil: {error}. Jalankan python -X dev -m calc dengan argumen yang sama untuk "
    "rinciannya.",
)


def _is_interruption(error: BaseException | None) -> bool:
    """Python and libraries wrap a Ctrl-C that arrives at some points in an error of their own."""
    return error is not None and (isinstance(error, KeyboardInterrupt) or _is_interruption(error.__context__))


def report(error: BaseException, arguments: Sequence[str]) -> int:
    # The arguments may not have been parsed yet.
    style = Style("id" if "--lang=id" in arguments or ("--lang", "id") in pairwise(arguments) else "en")
    if _is_interruption(error):
        complain(_INTERRUPTED.render(style))
        return INTERRUPTED
    if sys.flags.dev_mode:
        sys.excepthook(type(error), error, error.__traceback__)
    complain(_FAULT.fill(error=repr(error)).render(style))
    return FAULTY
