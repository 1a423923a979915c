"""Imports test files and lists their tests."""

import importlib.util
import linecache
import os
import sys
import types
import unittest

from xr_report import Unsupported

OPTIONAL = "optional"


def set_up_imports(folder):
    """Makes the solution importable, after the standard library, so that it cannot replace a part of unittest."""
    packages = [index for index, path in enumerate(sys.path) if path.endswith("-packages")]
    sys.path.insert(min(packages, default=len(sys.path)), folder)
    sys.modules["pytest"] = stand_in_for_pytest()
    unittest.skip = skip
    unittest.skipIf = skip_if
    unittest.skipUnless = lambda condition, reason: skip_if(not condition, reason)


def marker(**marks):
    def mark(test):
        for name, value in marks.items():
            setattr(test, name, value)
        return test

    return mark


def skip(reason=""):
    """Switches a skipped test on, unless the track offers it for extra credit."""
    if callable(reason):
        return reason
    return marker(xr_optional="extra" in reason and "credit" in reason)


def skip_if(condition, reason=""):
    return unittest.case.skip(reason) if condition else marker()


def stand_in_for_pytest():
    """The track needs pytest only for its marks, and importing it takes longer than most exercises' tests."""

    def borrow(name):
        if name.startswith("__"):
            raise AttributeError(name)
        stand_in = sys.modules.pop("pytest")
        try:
            return getattr(importlib.import_module("pytest"), name)
        except ImportError:
            raise Unsupported(f"These tests use pytest.{name}. Install it: pip install pytest") from None
        finally:
            sys.modules["pytest"] = stand_in

    class Marks:
        skip = staticmethod(skip)
        skipif = staticmethod(skip_if)

        def task(self, taskno):
            return marker(xr_task=taskno)

        def __getattr__(self, name):
            raise Unsupported(f"These tests use pytest.mark.{name}, which xr cannot run. Use pytest itself.")

    module = types.ModuleType("pytest")
    module.mark = Marks()
    module.__getattr__ = borrow
    return module


def collect(path):
    """The tests of one file, in the order in which they are written."""
    name = os.path.splitext(os.path.basename(path))[0]
    module = sys.modules.get(name)
    if getattr(module, "__file__", None) != os.path.abspath(path):
        spec = importlib.util.spec_from_file_location(name, os.path.abspath(path))
        module = sys.modules[name] = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(module)
    for key, value in list(vars(module).items()):
        if getattr(value, "__module__", None) != name:
            continue
        if isinstance(value, type) and issubclass(value, unittest.TestCase):
            yield from map(value, method_names(value))
        elif isinstance(value, type) and key.startswith("Test"):
            yield from map(type(key, (value, unittest.TestCase), {"__module__": name}), method_names(value))
        elif isinstance(value, types.FunctionType) and key.startswith("test"):
            yield type(name, (unittest.TestCase,), {"__module__": name, key: staticmethod(value)})(key)


def method_names(case):
    names = dict.fromkeys(name for base in reversed(case.__mro__) for name in vars(base))
    return [name for name in names if name.startswith("test") and callable(getattr(case, name))]


def describe(test):
    """A test as xr's report declares it, before it has run."""
    method = getattr(test, test._testMethodName)
    is_optional = getattr(method, "xr_optional", False) or getattr(test, "xr_optional", False)
    entry = {
        "name": f"{type(test).__name__}.{test._testMethodName}",
        "status": OPTIONAL if is_optional else "not-run",
        "code": source_of(method),
        "taskId": getattr(method, "xr_task", None),
    }
    return {key: value for key, value in entry.items() if value is not None}


def source_of(method):
    """Found by indentation, since `inspect` is slow to import and to run."""
    while hasattr(method, "__wrapped__"):
        method = method.__wrapped__
    code = getattr(method, "__code__", None)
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
