"""Starts the test runner. Arguments: xr's request as JSON, then the mentor's options.

Python starts without its site-packages, so that a solution finds no package that the site lacks.
"""

import importlib
import json
import os
import site
import sys
from importlib.machinery import PathFinder

PYTEST_AND_ITS_NEEDS = """pytest _pytest pytest_subtests py pluggy iniconfig packaging pygments
    attr colorama exceptiongroup toml tomli typing_extensions""".split()


class PytestFinder:
    """Takes pytest from the given folders, and nothing else that they hold."""

    def __init__(self, folders):
        self.folders = folders

    def find_spec(self, name, path=None, target=None):
        return PathFinder.find_spec(name, self.folders) if name in PYTEST_AND_ITS_NEEDS else None

    def find_distributions(self, context):
        if context.name not in PYTEST_AND_ITS_NEEDS:
            return []
        return PathFinder.find_distributions(type(context)(name=context.name, path=self.folders))


def main():
    request, arguments = json.loads(sys.argv[1]), sys.argv[2:]
    del sys.argv[1:]
    for add_builtins in (site.setquit, site.setcopyright, site.sethelper):
        add_builtins()
    sys.path.append(os.path.dirname(__file__))
    sys.meta_path.append(PytestFinder(request["packages"]))
    runner = importlib.import_module("xr_pytest" if request["packages"] else "xr_unittest")
    importlib.import_module("xr_skips").switch_on()
    report = importlib.import_module("xr_report").Report(request["report"])
    code = runner.run(request, arguments, report)
    report.write("finished")
    sys.__stdout__.flush()
    # A thread that the solution left running must not hold up a finished run.
    os._exit(code)


main()
