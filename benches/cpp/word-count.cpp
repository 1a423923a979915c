// Model-written. Building a regular expression shows on the sentence; copying the rest for each word on the long text.
#include "word_count.h"
#include "xr_bench.h"

#include <string>

BENCH(one_sentence) {
    const std::string text = "The tide's out, and the 'little' boats lie on the mud: 12 of them.";
    MEASURE KEEP(word_count::words(text));
}

// xr sizes: 8..8192
BENCH_SIZED(many_words, size) {
    std::string text;
    for (size_t i = 0; i < size; i++) text += "Word" + std::to_string(i * 7 % 50) + (i % 6 == 5 ? ", " : " ");
    MEASURE KEEP(word_count::words(text));
}
