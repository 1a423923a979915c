// Model-written. A regular expression or a cleaned copy shows on the short input; erasing spaces one by one on the long.
#include "luhn.h"
#include "xr_bench.h"

#include <string>

BENCH(card_number) {
    const std::string number = "4111 1111 1111 1111";
    MEASURE KEEP(luhn::valid(number));
}

// xr sizes: 16..8192
BENCH_SIZED(spaced_digits, size) {
    std::string number;
    for (size_t i = 0; i < size; i++) number += i % 5 == 4 ? ' ' : static_cast<char>('0' + i * 7 % 10);
    MEASURE KEEP(luhn::valid(number));
}
