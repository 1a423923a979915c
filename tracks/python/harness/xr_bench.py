"""Speaks xr's benchmark protocol. Arguments: a folder for compiled modules, the source, and the files of cases."""

import importlib
import os
import sys
from itertools import repeat
from time import perf_counter_ns

sys.path.append(os.path.dirname(__file__))

PREFIX = "bench_"
# A quick case gets several batches even if a busy machine has used up its time.
LEAST_BATCHES = 4
QUICK_NS = 5_000_000


class Unrepeatable(Exception):
    """Its message is the reason."""


def custom_cases(path):
    """Each case is its name, whether it takes a size, and a function that runs it."""
    sys.path.insert(0, os.getcwd())
    module = importlib.import_module(os.path.splitext(path)[0])
    for name, prepare in vars(module).items():
        if name.startswith(PREFIX) and hasattr(prepare, "__code__"):
            yield name[len(PREFIX) :], prepare.__code__.co_argcount > 0, custom_runner(prepare)


def custom_runner(prepare):
    def run(size, measure):
        call = prepare(size) if size else prepare()
        if not callable(call):
            raise Unrepeatable("a case must return the function to time")
        measure(call)

    return run


def cache_clearers():
    """A solution's `functools` caches would answer every call but the first."""
    here = os.getcwd() + os.sep
    modules = [module for module in list(sys.modules.values()) if str(vars(module).get("__file__")).startswith(here)]
    values = [value for module in modules for value in vars(module).values()]
    values += [member for value in values if isinstance(value, type) for member in vars(value).values()]
    return list({value.cache_clear for value in values if type(value).__name__ == "_lru_cache_wrapper"})


def clearing_first(clearers, call):
    def clear_and_call():
        for clear in clearers:
            clear()
        call()

    return clear_and_call if clearers else call


def sample(call, budget, after_first=None):
    lines = []
    calls, taken = 1, 0
    start = perf_counter_ns()
    while perf_counter_ns() - start < budget or (len(lines) < LEAST_BATCHES and taken < QUICK_NS):
        before = perf_counter_ns()
        for _ in repeat(None, calls):
            call()
        taken = perf_counter_ns() - before
        if after_first and not lines:
            after_first()
        lines.append(f"sample {calls} {taken}")
        if taken < budget / 20:
            calls *= 2
    return lines


def main():
    compiled, source, *files = sys.argv[1:]
    del sys.argv[1:]
    report = open(os.environ["XR_BENCH_REPORT"], "w", encoding="utf-8", errors="replace", newline="\n")
    with open(os.environ["XR_BENCH_JOBS"], encoding="utf-8") as file:
        jobs = [map(int, line.split()) for line in file]
    sys.stdout = open(os.devnull, "w", encoding="utf-8")

    def write(*lines):
        report.writelines(" ".join(line.splitlines()) + "\n" for line in lines)
        report.flush()

    find_cases = custom_cases if source == "custom" else importlib.import_module("xr_bench_tests").test_cases
    sys.pycache_prefix, sys.dont_write_bytecode = compiled, False
    cases = [case for path in files for case in find_cases(path)]
    write(*(f"case {'sized' if sized else 'plain'} {name}" for name, sized, _ in cases))
    clearers = cache_clearers()
    sys.stderr = sys.stdout

    for index, size, budget in jobs:
        write("start")
        try:
            cases[index][2](size, lambda call, *rest: write(*sample(clearing_first(clearers, call), budget, *rest)))
        except BaseException as error:
            write(f"skip {error}" if isinstance(error, Unrepeatable) else f"skip it raised {error!r}")
        write("end")
    # A thread that the solution left running must not hold up a finished run.
    os._exit(0)


if __name__ == "__main__":
    main()
