"""Runs an exercise's tests with unittest alone. Arguments: xr's request as JSON, then the mentor's options."""

import json
import os
import sys
import unittest

sys.path.append(os.path.dirname(__file__))

from xr_collect import OPTIONAL, collect, describe, set_up_imports
from xr_options import parse_options
from xr_report import Recorder, Report, Unsupported, explain


def run(request, arguments, report):
    is_selected, fail_fast = parse_options(arguments)
    set_up_imports(os.getcwd())
    try:
        tests = [test for path in request["files"] for test in collect(path)]
    except Unsupported:
        raise
    except BaseException:
        report.write("load-error", message=explain(sys.exc_info()))
        return False

    declared = [describe(test) for test in tests]
    report.write("declared", tests=declared)
    chosen = [
        test
        for test, entry in zip(tests, declared)
        if is_selected(test.id()) and (entry["status"] != OPTIONAL or request["optional"])
    ]
    recorder = Recorder(report, tests, [entry["name"] for entry in declared])
    recorder.failfast = fail_fast
    unittest.TestSuite(chosen).run(recorder)
    report.write("finished")
    return recorder.all_passed


def main():
    request = json.loads(sys.argv[1])
    arguments = sys.argv[2:]
    del sys.argv[1:]
    report = Report(request["report"])
    try:
        passed = run(request, arguments, report)
    except Unsupported as problem:
        report.write("unsupported", message=str(problem))
        passed = False
    sys.__stdout__.flush()
    # A thread that the solution left running must not hold up a finished run.
    os._exit(0 if passed else 1)


main()
