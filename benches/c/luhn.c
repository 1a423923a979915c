// Model-written. Calling strlen in the loop's condition, or removing spaces by shifting, makes the check quadratic.
#include "luhn.h"
#include "xr_bench.h"

#include <stdlib.h>

BENCH(card_number) {
    MEASURE KEEP(luhn("4111 1111 1111 1111"));
}

BENCH(early_letter) {
    MEASURE KEEP(luhn("4x11 1111 1111 1111"));
}

// xr sizes: 16..16384
BENCH_SIZED(spaced_digits, size) {
    char *number = calloc(size + 1, 1);
    for (size_t i = 0; i < size; i++) number[i] = i % 5 == 4 ? ' ' : '0' + i * 7 % 10;
    MEASURE KEEP(luhn(number));
    free(number);
}
