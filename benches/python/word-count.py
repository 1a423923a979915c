# Distinct words show a solution that searches the text again for each of them.
# xr sizes: 8..16384

from word_count import count_words


def bench_sentence():
    return lambda: count_words("It's a 'small' world, isn't it? A small, small world!")


def bench_distinct_words(size):
    text = " ".join(f"word{n}" for n in range(size))
    return lambda: count_words(text)
