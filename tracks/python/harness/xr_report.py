"""Writes results to a file as they happen, so that nothing printed is taken for one and a kill loses none."""

import io
import json
import sys
from time import perf_counter

KEPT_OUTPUT = 1000
KEPT_SUBTESTS = 3


class Tee(io.TextIOWrapper):
    """Passes output on, so that xr's output limit applies, and shows it to a listener."""

    def __init__(self, descriptor, listener):
        super().__init__(open(descriptor, "wb", closefd=False), "utf-8", "backslashreplace", line_buffering=True)
        self.listener = listener

    def write(self, text):
        written = super().write(text)
        self.listener(text)
        return written


class Report:
    """Reports each test once, however many subtests it has. A test passes only if the runner says so."""

    def __init__(self, path):
        self.file = open(path, "w", encoding="ascii", buffering=1)
        self.current = None

    def write(self, event, **fields):
        self.file.write(json.dumps({"event": event, **fields}) + "\n")

    def listen_to_output(self):
        sys.stdout = Tee(1, self.record_output)
        sys.stderr = Tee(2, self.record_output)

    def record_output(self, text):
        if self.current is not None and self.room > 0 and text:
            self.write("output", test=self.current, text=text[: self.room])
            self.room -= len(text)

    def start(self, number):
        self.current, self.status, self.problems, self.room = number, "not-run", [], KEPT_OUTPUT
        self.write("status", test=number, status="unfinished")
        self.started = perf_counter()

    def add_success(self):
        if not self.problems:
            self.status = "pass"

    def add_problem(self, status, message):
        if self.current is None:
            self.write("crash", message=message)
        elif message not in self.problems:
            self.status = status if self.status not in ("fail", "error") else self.status
            self.problems.append(message)

    def stop(self):
        if self.current is None:
            return
        message = "\n".join(self.problems[:KEPT_SUBTESTS])
        if len(self.problems) > KEPT_SUBTESTS:
            message += f"\n... and {len(self.problems) - KEPT_SUBTESTS} more"
        self.write("status", test=self.current, status=self.status, message=message, seconds=perf_counter() - self.started)
        self.current = None
