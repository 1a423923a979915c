"""Speaks xr's benchmark protocol. Arguments: a folder for compiled modules, the source, and the files of cases."""

import importlib
import os
import sys
from itertools import repeat
from time import perf_counter_ns, process_time_ns

try:
    from resource import RUSAGE_SELF, getrusage
except ImportError:  # On Windows, which also counts CPU time too coarsely.
    getrusage = None

sys.path.append(os.path.dirname(__file__))

PREFIX = "bench_"
# A quick case gets several batches even if a busy machine has used up its time.
MIN_BATCHES = 4
QUICK_NS = 5_000_000
IDLE_NS = 1_000_000
MODE = os.environ.get("XR_BENCH_MODE")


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


def local_modules():
    here = os.getcwd() + os.sep
    return [module for module in list(sys.modules.values()) if str(vars(module).get("__file__")).startswith(here)]


def cache_clearers():
    """A solution's `functools` caches would answer every call but the first."""
    values = [value for module in local_modules() for value in vars(module).values()]
    values += [member for value in values if isinstance(value, type) for member in vars(value).values()]
    return list({value.cache_clear for value in values if type(value).__name__ == "_lru_cache_wrapper"})


def clearing_first(clearers, call):
    def clear_and_call():
        for clear in clearers:
            clear()
        call()

    return clear_and_call if clearers else call


def count_waits():
    return getrusage(RUSAGE_SELF).ru_nvcsw if getrusage else None


def time_calls(call, calls):
    """CPU time leaves out the turns of other processes. It serves unless the calls waited for something."""
    waits, cpu_before = count_waits(), process_time_ns()
    before = perf_counter_ns()
    for _ in repeat(None, calls):
        call()
    taken = perf_counter_ns() - before
    return min(taken, process_time_ns() - cpu_before) if getrusage and count_waits() == waits else taken


def sample(call, budget, after_first=None):
    lines = []
    calls, taken, spent = 1, 0, 0
    while spent < budget or (len(lines) < MIN_BATCHES and taken < QUICK_NS):
        taken = time_calls(call, calls)
        spent += taken
        if after_first and not lines:
            after_first()
        lines.append(f"sample {calls} {taken}")
        if taken < budget / 20:
            calls *= 2
    return lines


def weigh(call, _budget, _after_first=None):
    import tracemalloc

    call()
    tracemalloc.start()
    try:
        call()
        return [f"memory {tracemalloc.get_traced_memory()[1]}"]
    finally:
        tracemalloc.stop()


def profiler(case_files):
    from xr_bench_profile import profile

    files = {module.__file__ for module in local_modules()} - set(map(os.path.abspath, case_files))
    return lambda call, budget, _after_first=None: profile(call, budget, files)


def main():
    compiled, source, *files = sys.argv[1:]
    del sys.argv[1:]
    report = open(os.environ["XR_BENCH_REPORT"], "w", encoding="utf-8", errors="replace", newline="\n")
    with open(os.environ["XR_BENCH_JOBS"], encoding="utf-8") as file:
        jobs = [map(int, line.split()) for line in file]
    outputs = sys.stdout, sys.stderr
    sys.stdout = open(os.devnull, "w", encoding="utf-8")

    def write(*lines):
        report.writelines(" ".join(line.splitlines()) + "\n" for line in lines)
        report.flush()

    tests = None if source == "custom" else importlib.import_module("xr_bench_tests")
    find_cases = tests.test_cases if tests else custom_cases
    sys.pycache_prefix, sys.dont_write_bytecode = compiled, False
    cases = [case for path in files for case in find_cases(path)]
    write(*(f"case {'sized' if sized else 'plain'} {name}" for name, sized, _ in cases))
    clearers = cache_clearers()
    sys.stdout, sys.stderr = outputs if MODE == "output" else (sys.stdout, sys.stdout)
    examine = profiler(files) if MODE == "profile" else weigh if MODE == "memory" else sample
    if jobs and examine is sample:
        idle = sample(clearing_first(clearers, tests.idle_test() if tests else lambda: None), IDLE_NS)
        write(*(line.replace("sample", "idle") for line in idle))

    for index, size, budget in jobs:
        write("start")
        try:
            cases[index][2](size, lambda call, *rest: write(*examine(clearing_first(clearers, call), budget, *rest)))
        except BaseException as error:
            write(f"skip {error}" if isinstance(error, Unrepeatable) else f"skip it raised {error!r}")
        write("end")
    for output in outputs:
        output.flush()
    # A thread that the solution left running must not hold up a finished run.
    os._exit(0)


if __name__ == "__main__":
    main()
