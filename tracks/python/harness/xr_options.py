"""The options after `--`, spelled as pytest spells them."""

import re

from xr_report import Unsupported

WITHOUT_EFFECT = re.compile(r"-[vqs]+|--verbose|--quiet")


def parse_options(arguments):
    """Returns a predicate on test names, and whether to stop at the first failure."""
    expression = ""
    fail_fast = False
    rest = iter(arguments)
    for argument in rest:
        if argument.startswith("-k"):
            expression = argument[2:].lstrip("=") or next(rest, "")
        elif argument in ("-x", "--exitfirst"):
            fail_fast = True
        elif not WITHOUT_EFFECT.fullmatch(argument):
            raise Unsupported(f"The Python test runner does not know {argument}. It takes -k EXPRESSION and -x.")
    matches(expression, "")
    return (lambda name: matches(expression, name)), fail_fast


def matches(expression, name):
    """Whether a name satisfies an expression of words joined by `and`, `or`, `not` and brackets."""
    terms = [
        word if word in ("and", "or", "not", "(", ")") else f"{word.lower() in name.lower()}"
        for word in re.findall(r"[()]|[^\s()]+", expression)
    ]
    try:
        return not terms or eval(" ".join(terms))
    except (SyntaxError, TypeError):
        raise Unsupported(f"-k cannot read {expression!r}. Join words with and, or and not.") from None
