# Many candidates show whether the word is prepared once; a long word shows how letters are compared.
# xr sizes: 8..8192

from anagram import find_anagrams


def bench_many_candidates():
    candidates = ["Earth", "hearth", "HATER", "tree", "heard", "weather"] * 50
    return lambda: find_anagrams("heart", candidates)


def bench_long_word(size):
    word, candidate = "abcd" * size, "dcba" * size
    return lambda: find_anagrams(word, [candidate])
