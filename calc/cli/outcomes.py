"""What a command ends with: an exit status, and something to write."""

from collections.abc import Callable, Iterable

PASSED, FAILED, REFUSED, FAULTY, INTERRUPTED = 0, 1, 2, 3, 130

# Text comes whole or in pieces.
Writer = Callable[[], str | bytes | Iterable[str]]
