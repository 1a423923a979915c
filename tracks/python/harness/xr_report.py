"""Writes results to a file as they happen, so that nothing printed is taken for one and a kill loses none."""

import io
import json
import os
import sys
import traceback
import unittest

HARNESS = os.path.dirname(__file__)
KEPT_OUTPUT = 1000
KEPT_MESSAGE = 10000
KEPT_SUBTESTS = 3


class Unsupported(BaseException):
    """The run cannot go on, through no fault of the solution."""


class Report:
    def __init__(self, path):
        self.file = open(path, "w", encoding="ascii", buffering=1)

    def write(self, event, **fields):
        self.file.write(json.dumps({"event": event, **fields}) + "\n")


def explain(error):
    """The error first, then where it arose, without the frames of the harness and of unittest."""
    kind, value, trace = error
    frames = [
        (frame, line)
        for frame, line in traceback.walk_tb(trace)
        if "__unittest" not in frame.f_globals and not frame.f_code.co_filename.startswith((HARNESS, "<frozen"))
    ]
    stack = traceback.StackSummary.extract(frames).format()
    return "".join(traceback.format_exception_only(kind, value))[:KEPT_MESSAGE].rstrip() + "\n" + "".join(stack[-10:])


class Tee(io.TextIOWrapper):
    """Passes output on, so that xr's output limit applies, and shows it to a listener."""

    def __init__(self, descriptor, listener):
        super().__init__(open(descriptor, "wb", closefd=False), "utf-8", "backslashreplace", line_buffering=True)
        self.listener = listener

    def write(self, text):
        written = super().write(text)
        self.listener(text)
        return written


class Recorder(unittest.TestResult):
    """Reports each test once, however many subtests it has. A test passes only if unittest says so."""

    def __init__(self, report, tests, names):
        super().__init__()
        self.report = report
        self.names = names
        self.numbers = {id(test): number for number, test in enumerate(tests)}
        self.all_passed = True
        self.current = None
        sys.stdout = Tee(1, self.record_output)
        sys.stderr = Tee(2, self.record_output)

    def record_output(self, text):
        if self.current is not None and self.room > 0 and text:
            self.report.write("output", test=self.current, text=text[: self.room])
            self.room -= len(text)

    def startTest(self, test):
        self.status, self.problems, self.room = "not-run", [], KEPT_OUTPUT
        self.current = self.numbers[id(test)]
        self.report.write("status", test=self.current, status="unfinished")

    def stopTest(self, test):
        if self.current is None:
            return
        message = "\n".join(self.problems[:KEPT_SUBTESTS])
        if len(self.problems) > KEPT_SUBTESTS:
            message += f"\n... and {len(self.problems) - KEPT_SUBTESTS} more"
        self.report.write("status", test=self.current, status=self.status, message=message)
        print(self.names[self.current], "...", self.status, file=sys.__stdout__, flush=True)
        if message:
            print(message, file=sys.__stdout__, flush=True)
        self.current = None

    def add_problem(self, status, message):
        self.all_passed = False
        if self.failfast:
            self.stop()
        if self.current is None:
            self.report.write("crash", message=message)
        else:
            self.status = status
            self.problems.append(message)

    def addSuccess(self, test):
        self.status = "pass"

    def addFailure(self, test, err):
        self.add_problem("fail", explain(err))

    def addError(self, test, err):
        if isinstance(err[1], Unsupported):
            raise err[1]
        self.add_problem("error", explain(err))

    def addSubTest(self, test, subtest, err):
        if err:
            status = "fail" if issubclass(err[0], test.failureException) else "error"
            self.add_problem(status, f"{subtest.id()[len(test.id()) + 1 :][:200]}\n{explain(err)}")

    def addExpectedFailure(self, test, err):
        self.add_problem("fail", explain(err))

    def addUnexpectedSuccess(self, test):
        self.addSuccess(test)
