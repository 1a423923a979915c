from digit_sum import digit_sum


def bench_stored():
    return lambda: digit_sum(12345)
