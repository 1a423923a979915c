// Model-written. Dividing by every smaller number is about quadratic; stopping at the square root, or a sieve, is not.
#include "nth_prime.h"
#include "xr_bench.h"

BENCH(tenth_prime) {
    MEASURE KEEP(nth(10));
}

// xr sizes: 16..8192
BENCH_SIZED(nth_prime, size) {
    MEASURE KEEP(nth(size));
}
