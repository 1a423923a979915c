# An early repeat shows whether the search stops there.

from isogram import is_isogram


def bench_whole_alphabet():
    return lambda: is_isogram("Blowzy night-frumps vexd Jack Q")


def bench_early_repeat(size):
    phrase = "Aardvark " * size
    return lambda: is_isogram(phrase)
