"""Makes benchmark cases of unit tests, with assertions that cost far less than unittest's."""

import builtins
import contextlib
import io
import os
import sys
import time
import unittest

from __main__ import Unrepeatable
from xr_bench_collect import collect, prepare_imports

hazards = []


def watch(module, name, reason, caller=""):
    """Notes a hazard when the function is called from a file whose name ends in `caller`."""
    original = getattr(module, name)

    def watched(*arguments, **options):
        if sys._getframe(1).f_code.co_filename.endswith(caller):
            hazards[:] = [reason]
        return original(*arguments, **options)

    setattr(module, name, watched)


def equal(first, second, msg=None):
    if not first == second:
        raise AssertionError


def identical(first, second, msg=None):
    if first is not second:
        raise AssertionError


def same_count(first, second, msg=None):
    if len(list(first)) != len(list(second)):
        raise AssertionError


class Raises:
    def __init__(self, expected):
        self.expected = expected

    def __enter__(self):
        return self

    def __exit__(self, kind, error, trace):
        if kind is None:
            raise AssertionError
        self.exception = error.with_traceback(None)
        return issubclass(kind, self.expected)


def make_lean(test):
    for kind in ("", "MultiLine", "List", "Dict", "Set", "Tuple"):
        setattr(test, f"assert{kind}Equal", equal)
    test.assertIs = identical
    test.assertCountEqual = same_count
    nothing = contextlib.nullcontext()
    test.subTest = lambda *_, **__: nothing
    raises = test.assertRaises
    test.assertRaises = lambda expected, *call, **rest: raises(expected, *call, **rest) if call else Raises(expected)


def with_fixtures(test, method):
    kind = type(test)
    if kind.setUp is unittest.TestCase.setUp and kind.tearDown is unittest.TestCase.tearDown:
        return method

    def call():
        test.setUp()
        method()
        test.tearDown()

    return call


def runner(test, method):
    def run(_size, measure):
        passed_once = []

        def after_first():
            if hazards:
                raise Unrepeatable(hazards[0])
            passed_once.append(True)

        make_lean(test)
        hazards.clear()
        test.setUpClass()
        try:
            measure(with_fixtures(test, method), after_first)
        except AssertionError:
            raise Unrepeatable("it fails when repeated" if passed_once else "it fails when run alone") from None
        finally:
            test.tearDownClass()

    return run


def idle_test():
    """What every test costs besides the solution."""

    class Idle(unittest.TestCase):
        def runTest(self):
            self.assertEqual(None, None)

    test = Idle()
    make_lean(test)
    return test.runTest


def test_cases(path):
    return [(test._testMethodName, False, runner(test, method)) for test, method in collect(path)]


prepare_imports(os.getcwd())
# A solution that sleeps is simply slow.
watch(time, "sleep", "it sleeps", caller="_test.py")
for owner in (builtins, io):
    watch(owner, "open", "it uses files")
