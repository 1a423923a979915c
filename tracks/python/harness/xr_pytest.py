"""Runs the exercise's test files with pytest, as the site does, and reports through a plugin."""

import importlib.util
import os

import pytest

import xr_skips
from xr_describe import describe, explain, first_line, never_awaited, relative

FLAGS = ["--capture=no", "--tb=no", "--no-header", "-p", "no:cacheprovider", "-o", "markers=task: A concept's task."]


class Reporter:
    def __init__(self, request, report):
        self.request, self.report = request, report
        self.items, self.numbers, self.error = [], {}, None

    def explain(self, error):
        return explain(error, self.request["files"])

    @pytest.hookimpl(tryfirst=True)
    def pytest_collection(self):
        self.report.write("loading")
        self.report.listen_to_output()

    def pytest_itemcollected(self, item):
        self.items.append(item)

    @pytest.hookimpl(hookwrapper=True)
    def pytest_collection_modifyitems(self, items):
        """Declares every test that was collected, so that one which is deselected counts as not run."""
        yield
        self.items.sort(key=self.place_of)
        self.numbers = {item: number for number, item in enumerate(self.items)}
        declared = [declare(item) for item in self.items]
        self.report.write("declared", tests=declared)
        chosen = set(items)
        items[:] = [
            item
            for item, entry in zip(self.items, declared)
            if item in chosen and (entry["status"] != "optional" or self.request["optional"])
        ]

    def place_of(self, item):
        files, path = self.request["files"], relative(path_of(item))
        return files.index(path) if path in files else len(files), first_line(getattr(item, "obj", None))

    def pytest_runtest_setup(self, item):
        self.is_hollow = never_awaited(getattr(item, "obj", None), getattr(item, "cls", None))

    @pytest.hookimpl(hookwrapper=True)
    def pytest_runtest_protocol(self, item):
        self.report.start(self.numbers[item])
        outcome = yield
        if outcome.excinfo is None:
            self.report.stop()

    @pytest.hookimpl(hookwrapper=True)
    def pytest_runtest_makereport(self, call):
        yield
        self.error = call.excinfo and call.excinfo.value

    def pytest_runtest_logreport(self, report):
        error, self.error = self.error, None
        subtest = getattr(report, "context", None)
        if isinstance(error, pytest.skip.Exception) or (report.skipped and not hasattr(report, "wasxfail")):
            self.report.add_problem("not-run", "It was skipped.")
        elif error is not None:
            status = "fail" if isinstance(error, (AssertionError, pytest.fail.Exception)) else "error"
            self.report.add_problem(status, label_of(subtest) + self.explain(error))
        elif report.failed and not self.report.problems:
            self.report.add_problem("fail", report.longreprtext)
        elif report.passed and report.when == "call" and not subtest and not self.is_hollow:
            self.report.add_success()

    def pytest_exception_interact(self, node, call):
        if not isinstance(node, pytest.Item):
            error = call.excinfo.value
            is_wrapped = isinstance(error, pytest.Collector.CollectError) and error.__cause__
            self.report.write("load-error", message=self.explain(error.__cause__ if is_wrapped else error))

    def pytest_internalerror(self, excinfo):
        self.report.write("crash", message=self.explain(excinfo.value))

    def pytest_keyboard_interrupt(self, excinfo):
        self.report.write("crash", message=self.explain(excinfo.value))


def path_of(item):
    return str(getattr(item, "path", None) or item.fspath)


def declare(item):
    function, owner = getattr(item, "obj", None), getattr(item, "cls", None)
    for node, mark in list(item.iter_markers_with_node("skip")):
        node.own_markers.remove(mark)
        xr_skips.skip(mark.kwargs.get("reason", "".join(map(str, mark.args))))(node)
    is_optional = xr_skips.is_optional(function, owner) or xr_skips.is_optional(item, item.parent)
    task = item.get_closest_marker("task")
    name = item.nodeid.partition("::")[2].replace("::", ".")
    return describe(name, path_of(item), function, owner, is_optional, task and task.kwargs.get("taskno"))


def label_of(subtest):
    if not subtest:
        return ""
    values = ", ".join(f"{name}={value!r}" for name, value in subtest.kwargs.items())
    return " ".join(filter(None, [subtest.msg and f"[{subtest.msg}]", values and f"({values})"]))[:200] + "\n"


def run(request, arguments, report):
    # Only the plugin that the site has, which pytest 9 has built in.
    os.environ["PYTEST_DISABLE_PLUGIN_AUTOLOAD"] = "1"
    plugins = [Reporter(request, report)]
    if int(pytest.__version__.split(".")[0]) < 9 and importlib.util.find_spec("pytest_subtests"):
        package = importlib.import_module("pytest_subtests")
        plugins.append(getattr(package, "plugin", package))
    # The solution's own settings count, as on the site. Those of the folders above it do not.
    settings = [] if request["hasSettings"] else ["-c", os.path.join(os.path.dirname(__file__), "pytest.ini")]
    folders = [f"--rootdir={os.getcwd()}", f"--confcutdir={os.getcwd()}"]
    files = [os.path.abspath(path) for path in request["files"]]
    return int(pytest.main([*FLAGS, *settings, *folders, *arguments, *files], plugins))
