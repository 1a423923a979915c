# Trial division with and without the square root, against a sieve.
# xr sizes: 16..8192

from nth_prime import prime


def bench_tenth():
    return lambda: prime(10)


def bench_nth_prime(size):
    return lambda: prime(size)
