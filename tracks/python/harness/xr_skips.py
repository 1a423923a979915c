"""Switches skipped tests on, unless the track offers them for extra credit."""

import unittest


def is_extra_credit(reason):
    return "extra" in str(reason) and "credit" in str(reason)


def is_optional(function, owner):
    return getattr(function, "xr_optional", False) or getattr(owner, "xr_optional", False)


def skip(reason=""):
    def mark(test):
        if is_extra_credit(reason):
            test.xr_optional = True
        return test

    return skip()(reason) if callable(reason) else mark


def switch_on():
    """A skip with a condition stays: `skipIf` calls the original in `unittest.case`."""
    unittest.skip = skip
