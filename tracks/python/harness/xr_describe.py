"""Puts tests and errors into words."""

import inspect
import linecache
import os
import traceback
import unittest

KEPT_MESSAGE = 10000
KEPT_FRAMES = 5


def describe(name, path, function, owner, is_optional, task=None):
    """A test as xr's report declares it, before it has run."""
    entry = {
        "name": name if owner else f"{os.path.splitext(os.path.basename(path))[0]}.{name}",
        "status": "optional" if is_optional else "not-run",
        "file": relative(path),
        "code": source_of(function),
        "taskId": task,
    }
    return {key: value for key, value in entry.items() if value is not None}


def relative(path):
    return os.path.relpath(path).replace(os.sep, "/")


def code_of(function):
    return getattr(inspect.unwrap(function), "__code__", None)


def first_line(function):
    return getattr(code_of(function), "co_firstlineno", 0)


def never_awaited(function, owner):
    """Such a method of a plain TestCase returns before its first line, which unittest takes for a pass."""
    is_lazy = inspect.iscoroutinefunction(function) or inspect.isgeneratorfunction(function)
    is_plain = owner and issubclass(owner, unittest.TestCase) and not hasattr(owner, "asyncSetUp")
    return is_lazy and is_plain


def source_of(function):
    """Found by indentation, since `inspect` is slow at it."""
    code = code_of(function)
    lines = linecache.getlines(code.co_filename) if code else []
    if not lines:
        return None
    start = end = code.co_firstlineno - 1
    margin = len(lines[start]) - len(lines[start].lstrip())
    while end < len(lines) and not lines[end].lstrip().startswith(("def ", "async def ")):
        end += 1
    end += 1
    while end < len(lines) and not lines[end][: margin + 1].strip():
        end += 1
    return "".join(line[margin:] or "\n" for line in lines[start:end]).rstrip()


def explain(error, test_files):
    """The error, then where it arose: in the solution if it got that far, and otherwise in the test."""
    frames = [
        (os.path.abspath(frame.f_code.co_filename), line)
        for frame, line in traceback.walk_tb(error.__traceback__)
        if not frame.f_code.co_filename.startswith("<")
    ]
    frames = [(path, line) for path, line in frames if path.startswith(os.getcwd() + os.sep)]
    in_solution = [(path, line) for path, line in frames if relative(path) not in test_files]
    # A syntax error names its own line.
    shown = in_solution or ([] if isinstance(error, SyntaxError) else frames)
    places = [f"{relative(path)}:{line}: {linecache.getline(path, line or 0).strip()}" for path, line in shown]
    words = "".join(traceback.format_exception_only(type(error), error))[:KEPT_MESSAGE].rstrip()
    return "\n".join([words, *list(dict.fromkeys(reversed(places)))[:KEPT_FRAMES]])
