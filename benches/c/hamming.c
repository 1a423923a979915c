// Model-written. One pass over both strands is linear; calling strlen for every letter is quadratic.
#include "hamming.h"
#include "xr_bench.h"

#include <stdlib.h>

static char *strand(size_t length, size_t stride) {
    char *letters = calloc(length + 1, 1);
    for (size_t i = 0; i < length; i++) letters[i] = "ACGT"[i * stride % 7 % 4];
    return letters;
}

BENCH(short_strands) {
    MEASURE KEEP(compute("GATTACAGATTACA", "GACTATAGATTCCA"));
}

// xr sizes: 16..65536
BENCH_SIZED(long_strands, size) {
    char *left = strand(size, 3), *right = strand(size, 5);
    MEASURE KEEP(compute(left, right));
    free(left);
    free(right);
}
