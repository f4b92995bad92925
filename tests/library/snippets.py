"""The Python snippets of a page. As a script, it runs them in order in one namespace.

A comment that starts with a literal states the value of its line. A number holds to the last digit that is written.
"""

import ast
import doctest
import io
import re
import sys
import tokenize
from contextlib import suppress
from decimal import Decimal
from pathlib import Path
from textwrap import dedent

_FENCE = re.compile(
    r"^[ \t]*(`{3,}|~{3,})[ {.]*(?:python3?|py|pycon)\b[^\n]*\n(.*?)^[ \t]*\1", re.MULTILINE | re.DOTALL | re.IGNORECASE
)


def snippets(page):
    """Each is padded with empty lines, so that a traceback gives the line of the page."""
    text = page.read_text(encoding="utf-8")
    return ["\n" * text.count("\n", 0, found.start(2)) + dedent(found[2]) for found in _FENCE.finditer(text)]


def _stated(comment):
    """The longest literal that the comment starts with, as it is written."""
    for end in reversed([found.start() for found in re.finditer(r"[,;:.]?(?: |$)", comment)]):
        written = comment[:end].rstrip(",")
        with suppress(SyntaxError, ValueError):
            ast.literal_eval(written)
            return written
    return None


def _holds(value, written):
    expected = ast.literal_eval(written)
    if isinstance(value, float) and type(expected) in (int, float):
        return abs(value - expected) <= 0.5 * 10.0 ** Decimal(written).as_tuple().exponent
    return value == expected


def _checked(value, written):
    assert _holds(value, written), f"The comment says {written}, but the value is {value!r}."
    return value


class _Checking(ast.NodeTransformer):
    def __init__(self, source):
        tokens = tokenize.generate_tokens(io.StringIO(source).readline)
        self.comments = {each.start[0]: each.string[1:].strip() for each in tokens if each.type == tokenize.COMMENT}

    def visit_Expr(self, node):
        if written := _stated(self.comments.get(node.end_lineno, "")):
            value = node.value
            if isinstance(value, ast.Call) and ast.unparse(value.func) == "print" and len(value.args) == 1:
                value = value.args[0]
            node.value = ast.Call(ast.Name("_checked", ast.Load()), [value, ast.Constant(written)], [])
        return node

    visit_Assign = visit_Expr


def run(page):
    namespace = {"__name__": "__main__", "_checked": _checked}
    for source in snippets(page):
        if source.lstrip().startswith(">>>"):
            session = doctest.DocTestParser().get_doctest(source, {}, page.name, str(page), 0)
            session.globs = namespace
            assert not doctest.DocTestRunner().run(session, clear_globs=False).failed
        else:
            tree = ast.fix_missing_locations(_Checking(source).visit(ast.parse(source, page)))
            exec(compile(tree, page, "exec"), namespace)


if __name__ == "__main__":
    run(Path(sys.argv[1]))
