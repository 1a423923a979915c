# A long text shows whether the search stops at the last new letter, and how often it is read.

from pangram import is_pangram


def bench_complete_early():
    text = "Sphinx of black quartz, judge my vow. " * 100
    return lambda: is_pangram(text)


def bench_one_letter_missing(size):
    text = "Sphinx of black quart, judge my vow. " * size
    return lambda: is_pangram(text)
