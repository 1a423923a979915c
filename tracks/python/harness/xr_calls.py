"""Calls a solution with xr's inputs, in the protocol of `Caller`. The argument is a file that describes the calls."""

import importlib
import json
import linecache
import os
import sys
from collections.abc import Iterable, Mapping
from itertools import chain, repeat
from time import perf_counter_ns

sys.path.append(os.path.dirname(__file__))

import xr_bench

# A shorter call is repeated even if it has used up its time, which shows an answer that is remembered.
LONG_CALL_NS = 50_000_000
CONVERSIONS = {
    "tuple": tuple,
    "set": set,
    "tuples": lambda items: [tuple(item) for item in items],
    "int keys": lambda table: {int(key): value for key, value in table.items()},
}


class Call:
    def __init__(self, names, setup, expression, constants, types, once, refusal, example):
        parameters = ", ".join(f"xr_{index}" for index in range(len(types)))
        body = "".join(f"    {line}\n" for line in setup)
        source = f"def prepare({parameters}):\n{body}    return lambda: {expression}\n"
        source += f"def whole({parameters}):\n{body}    return {expression}\n"
        functions = {}
        exec(source, names, functions)
        self.prepare, self.whole = functions["prepare"], functions["whole"]
        self.constants = {text: eval(code, names) for text, code in constants.items()}
        self.types, self.once, self.example = types, once, example
        self.refusal = eval(refusal, names)

    def arguments(self, text):
        values = [self.constants.get(value, value) if isinstance(value, str) else value for value in json.loads(text)]
        return [CONVERSIONS[kind](value) if kind else value for value, kind in zip(values, self.types)]

    def plain(self, value, example=None):
        """The value as JSON data. A constant may be any value, such as 1, so it is sought only where `example` has one."""
        for text, constant in self.constants.items() if isinstance(example, str) and example in self.constants else ():
            if value == constant:
                return text
        if isinstance(value, float) and value - value != 0:
            return repr(value)
        if value is None or isinstance(value, (str, int, float)):
            return value
        if isinstance(value, Mapping):
            return {str(key): self.plain(item) for key, item in value.items()}
        if not isinstance(value, Iterable):
            return repr(value)
        examples = chain(example if isinstance(example, list) else (), repeat(None))
        return [self.plain(item, like) for item, like in zip(value, examples)]

    def outcome(self, run):
        try:
            return "answer " + json.dumps(self.plain(run(), self.example))
        except BaseException as error:
            return f"{'refused' if isinstance(error, self.refusal) or is_deliberate(error) else 'crashed'} {type(error).__name__}: {error}"


def is_deliberate(error):
    trace = error.__traceback__
    while trace.tb_next:
        trace = trace.tb_next
    line = linecache.getline(trace.tb_frame.f_code.co_filename, trace.tb_lineno)
    return "raise " in line


def examine(call, text):
    arguments, questions = call.arguments(text), []

    def first():
        questions.append(call.prepare(*arguments))
        return questions[0]()

    outcome = call.outcome(first)
    yield outcome
    if arguments != call.arguments(text):
        yield "changed " + json.dumps(call.plain(arguments, json.loads(text)))
    if outcome.startswith("answer") and not call.once:
        yield "again " + call.outcome(questions[0])


def measure(call, text, budget):
    arguments, answers, times = call.arguments(text), [None], []
    clearers = xr_bench.cache_clearers()

    def run():
        answer = call.whole(*arguments)
        # A generator has done no work yet.
        answers[0] = list(answer) if hasattr(answer, "__next__") else answer

    def time_once():
        for clear in clearers:
            clear()
        answers[0] = None
        times.append(xr_bench.time_calls(run, 1))
        return answers[0]

    def run_on_a_copy():
        nonlocal arguments
        arguments = call.arguments(text)
        run()

    outcome = call.outcome(time_once)
    yield outcome
    if not outcome.startswith("answer"):
        return
    yield f"sample 1 {times[0]}"
    changes_arguments = arguments != call.arguments(text)
    repeated = xr_bench.clearing_first(clearers, run_on_a_copy if changes_arguments else run)
    if xr_bench.MODE == "profile":
        yield from xr_bench.profiler([])(repeated, budget)
    elif xr_bench.MODE == "memory":
        # The copy would be counted with the call.
        yield from () if changes_arguments else xr_bench.weigh(repeated, budget)
    elif changes_arguments:
        deadline = perf_counter_ns() + budget - times[0]
        while perf_counter_ns() < deadline:
            arguments = call.arguments(text)
            time_once()
            yield f"sample 1 {times[-1]}"
    elif budget > 1 and times[0] < max(budget, LONG_CALL_NS):
        yield from xr_bench.sample(repeated, budget)


def main():
    with open(sys.argv.pop(), encoding="utf-8") as file:
        request = json.load(file)
    with open(os.environ["XR_CALLS"], encoding="utf-8") as file:
        jobs = [line.split(" ", 2) for line in file]
    replies = open(os.environ["XR_REPLIES"], "w", encoding="utf-8", errors="replace", newline="\n")
    complaints = sys.stderr
    if xr_bench.MODE != "output":
        sys.stdout = open(os.devnull, "w", encoding="utf-8")

    sys.path.insert(0, os.getcwd())
    names = {}
    for module in request["modules"]:
        names.update(vars(importlib.import_module(module.replace("/", "."))))
    exec(request["imports"], names)
    calls = [Call(names, **call) for call in request["calls"]]
    if xr_bench.MODE != "output":
        sys.stderr = sys.stdout

    for index, budget, text in jobs:
        call = calls[int(index)]
        print("start", file=replies, flush=True)
        lines = measure(call, text, int(budget)) if int(budget) else examine(call, text)
        for place, line in enumerate(lines):
            print(*line.splitlines(), file=replies, flush=place == 0)
        print("end", file=replies)
    replies.flush()
    sys.stdout.flush()
    complaints.flush()
    # A thread that the solution left running must not hold up a finished run.
    os._exit(0)


if __name__ == "__main__":
    main()
