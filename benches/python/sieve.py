# A true sieve is nearly linear; dividing, or searching a list of multiples, is not.
# xr sizes: 32..131072

from sieve import primes


def bench_hundred():
    return lambda: primes(100)


def bench_up_to(size):
    return lambda: primes(size)
