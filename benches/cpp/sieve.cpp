// Model-written. A true sieve is close to linear; trial division, or erasing from a vector, grows faster.
#include "sieve.h"
#include "xr_bench.h"

BENCH(up_to_100) {
    MEASURE KEEP(sieve::primes(100));
}

// xr sizes: 64..262144
BENCH_SIZED(up_to_size, size) {
    const int limit = static_cast<int>(size);
    MEASURE KEEP(sieve::primes(limit));
}
