# A stack is linear; removing pairs again and again is quadratic when they nest.
# xr sizes: 8..8192

from matching_brackets import is_paired


def bench_among_text():
    text = "call(items[i], {key: (a + b)}); " * 20
    return lambda: is_paired(text)


def bench_deeply_nested(size):
    text = "{[(" * size + ")]}" * size
    return lambda: is_paired(text)
