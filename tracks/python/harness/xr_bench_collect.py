"""Finds the tests of a file without pytest, whose import would take longer than a whole round of timing."""

import importlib.util
import os
import sys
import types
import unittest


def prepare_imports(folder):
    """Makes the solution importable, after the standard library, so that it cannot replace a part of unittest."""
    packages = [index for index, path in enumerate(sys.path) if path.endswith("-packages")]
    sys.path.insert(min(packages, default=len(sys.path)), folder)
    sys.modules["pytest"] = marks_only_pytest()
    unittest.skip = skip
    unittest.skipIf = skip_if
    unittest.skipUnless = lambda condition, reason: skip_if(not condition, reason)


def left_out_if(condition):
    def mark(test):
        if condition:
            test.xr_left_out = True
        return test

    return mark


def skip(reason=""):
    """A skipped test is timed, unless the track offers it for extra credit."""
    return reason if callable(reason) else left_out_if("extra" in reason and "credit" in reason)


def skip_if(condition, reason=""):
    return left_out_if(condition)


def marks_only_pytest():
    """Anything but a mark, such as `pytest.raises`, comes from the real one."""

    def borrow(name):
        if name.startswith("__"):
            raise AttributeError(name)
        own = sys.modules.pop("pytest")
        try:
            setattr(own, name, getattr(importlib.import_module("pytest"), name))
        finally:
            sys.modules["pytest"] = own
        return getattr(own, name)

    class Marks:
        skip = staticmethod(skip)
        skipif = staticmethod(skip_if)

        def __getattr__(self, name):
            def mark(*arguments, **_):
                is_bare = len(arguments) == 1 and callable(arguments[0])
                return arguments[0] if is_bare else left_out_if(name == "parametrize")

            return mark

    module = types.ModuleType("pytest")
    module.mark = Marks()
    module.__getattr__ = borrow
    return module


def collect(path):
    """The tests of one file, each with its method, in the order in which they are written."""
    name = os.path.splitext(os.path.basename(path))[0]
    spec = importlib.util.spec_from_file_location(name, os.path.abspath(path))
    module = sys.modules[name] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    for key, value in list(vars(module).items()):
        case = as_test_case(key, value) if getattr(value, "__module__", None) == name else None
        for test in map(case, method_names(case)) if case else ():
            method = getattr(test, test._testMethodName)
            if not (hasattr(method, "xr_left_out") or hasattr(test, "xr_left_out")):
                yield test, method


def as_test_case(key, value):
    if isinstance(value, type) and issubclass(value, unittest.TestCase):
        return value
    if isinstance(value, type) and key.startswith("Test"):
        return type(key, (value, unittest.TestCase), {})
    if isinstance(value, types.FunctionType) and key.startswith("test"):
        return type(key, (unittest.TestCase,), {key: staticmethod(value)})
    return None


def method_names(case):
    names = dict.fromkeys(name for base in reversed(case.__mro__) for name in vars(base))
    return [name for name in names if name.startswith("test") and callable(getattr(case, name))]
