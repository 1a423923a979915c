"""Times each of the solution's lines with the interpreter's own tracing.

A sampler would be cheaper, but Python handles a signal only at a call or the end of a loop, and so blames the wrong line.
"""

import sys
from collections import defaultdict
from time import perf_counter_ns as now


def trace(call, budget, is_traced):
    """For each file and line: its nanoseconds, those of the libraries that it called included, and its events."""
    totals = defaultdict(lambda: [0, 0])
    nowhere = current = [0, 0]
    callers = []
    since = 0

    def on_call(frame, _event, _value):
        nonlocal current, since
        current[0] += now() - since
        current[1] += 1
        code = frame.f_code
        follow = None
        if is_traced(code.co_filename):
            callers.append(current)
            current = totals[code.co_filename, frame.f_lineno]
            follow = on_step
        since = now()
        return follow

    def on_step(frame, event, _value):
        nonlocal current, since
        current[0] += now() - since
        current[1] += 1
        if event == "line":
            current = totals[frame.f_code.co_filename, frame.f_lineno]
        elif event == "return":
            current = callers.pop() if callers else nowhere
        since = now()
        return on_step

    end = now() + budget
    sys.settrace(on_call)
    try:
        call()
        while now() < end:
            call()
    finally:
        sys.settrace(None)
    return totals


def cost_of_an_event():
    def lines_that_do_nothing():
        for _ in range(200):
            pass

    runs = (trace(lines_that_do_nothing, 0, lambda _: True).values() for _ in range(20))
    return min(sum(ns for ns, _ in run) / sum(events for _, events in run) for run in runs)


def profile(call, budget, files):
    """The report's lines. Tracing stretches some calls more than others, so the weights add up to the budget."""
    call()
    overhead = cost_of_an_event()
    weights = {place: max(ns - events * overhead, 0) for place, (ns, events) in trace(call, budget, files.__contains__).items()}
    scale = budget / (sum(weights.values()) or 1)
    return [text for (path, line), ns in weights.items() for text in (f"stack {ns * scale:.0f}", f"frame {line} {path}")]
