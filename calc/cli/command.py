"""From the arguments to a reply, and from the reply to its destination."""

import sys
from collections.abc import Sequence
from pathlib import Path

from calc.calculators import checked_style
from calc.cli import replies
from calc.cli.files import STANDARD_OUTPUT, blaming
from calc.cli.outcomes import PASSED, REFUSED
from calc.cli.parser import Parser, format_of
from calc.cli.saving import save
from calc.cli.streams import complain, say
from calc.core.errors import InputError, quoted
from calc.core.text import Style, Text
from calc.version import __version__

_NO_SUCH_FORMAT = Text(
    "This result cannot be written as {typed}. It can be: {formats}.",
    "Hasil ini tidak dapat ditulis sebagai {typed}. Format yang tersedia: {formats}.",
)


def _deliver(reply: replies.Reply, kind: str, path: Path | None) -> None:
    if kind not in reply.writers:
        raise InputError(_NO_SUCH_FORMAT.fill(typed=quoted(kind), formats=", ".join(reply.writers)))
    with blaming(path or STANDARD_OUTPUT):
        content = reply.writers[kind]()
        if path is None:
            assert not isinstance(content, bytes)
            say(sys.stdout, [content.rstrip("\r\n")] if isinstance(content, str) else content)
            return
        # Without the byte-order mark Excel reads a CSV in a legacy code page.
        encoding = "utf-8-sig" if kind == "csv" else "utf-8"
        save(path, content if isinstance(content, bytes) else "".join(content).encode(encoding, "replace"))


def run(arguments: Sequence[str]) -> int:
    style = Style()
    try:
        options = Parser().parse_intermixed_args(arguments)
        style, words = checked_style(options.lang, options.units), options.words
        if options.version or options.help or not words:
            text = f"kolom {__version__}" if options.version else replies.help_text(words, style)
            with blaming(STANDARD_OUTPUT):
                say(sys.stdout, [text])
            return PASSED
        kind = format_of(options)
        if words[0] == "batch":
            reply = replies.batch(words[1:], options, style)
        else:
            reply = replies.single(words, options, style)
        _deliver(reply, kind, options.output)
    except InputError as error:
        reply = replies.Reply({}, REFUSED, error)
    if reply.complaint:
        complain(reply.complaint.render(style))
    return reply.status
