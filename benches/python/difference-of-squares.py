# A loop against the closed form.
# xr sizes: 8..8192

from difference_of_squares import difference_of_squares


def bench_hundred():
    return lambda: difference_of_squares(100)


def bench_difference(size):
    return lambda: difference_of_squares(size)
