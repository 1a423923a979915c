# Long strands show copies of the input, and indexing that is not constant time.

from hamming import distance


def bench_short_strands():
    return lambda: distance("GATTACAGATTACA", "GACTATAGATCACA")


def bench_long_strands(size):
    left, right = "ACGT" * size, "AGGT" * size
    return lambda: distance(left, right)
