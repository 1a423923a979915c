"""Runs the exercise's test files with plain unittest, where there is no pytest."""

import importlib
import os
import sys
import unittest

import xr_skips
from xr_describe import describe, explain, first_line, never_awaited


class Recorder(unittest.TestResult):
    def __init__(self, request, report, tests):
        super().__init__()
        self.files, self.report = request["files"], report
        self.numbers = {id(test): number for number, test in enumerate(tests)}

    def startTest(self, test):
        self.report.start(self.numbers[id(test)])

    def stopTest(self, test):
        self.report.stop()

    def addSuccess(self, test):
        if not never_awaited(method_of(test), type(test)):
            self.report.add_success()

    def addError(self, test, err, label=""):
        status = "fail" if issubclass(err[0], AssertionError) else "error"
        self.report.add_problem(status, label + explain(err[1], self.files))

    addFailure = addExpectedFailure = addError

    def addSubTest(self, test, subtest, err):
        if err:
            self.addError(test, err, subtest.id()[len(test.id()) + 1 :][:200] + "\n")


def method_of(test):
    return getattr(test, test._testMethodName)


def load(path):
    sys.path.insert(0, os.path.dirname(os.path.abspath(path)))
    module = importlib.import_module(os.path.splitext(os.path.basename(path))[0])
    tests = [test for suite in unittest.defaultTestLoader.loadTestsFromModule(module) for test in suite]
    return sorted(tests, key=lambda test: first_line(method_of(test)))


def declare(path, test):
    method, owner = method_of(test), type(test)
    name = f"{owner.__name__}.{test._testMethodName}"
    return describe(name, path, method, owner, xr_skips.is_optional(method, owner))


def run(request, _arguments, report):
    report.write("loading")
    try:
        found = [(path, test) for path in request["files"] for test in load(path)]
    except BaseException as error:
        report.write("load-error", message=explain(error, request["files"]))
        return 1
    tests = [test for _, test in found]
    declared = [declare(path, test) for path, test in found]
    report.write("declared", tests=declared)
    chosen = [test for test, entry in zip(tests, declared) if entry["status"] != "optional" or request["optional"]]
    report.listen_to_output()
    unittest.TestSuite(chosen).run(Recorder(request, report, tests))
    return 0
