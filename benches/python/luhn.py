# A card number shows set-up, such as compiling a pattern; a long one shows repeated passes.

from luhn import Luhn


def bench_card_number():
    return lambda: Luhn("4000 0012 3456 7899").valid()


def bench_long_number(size):
    code = "18 " * size
    return lambda: Luhn(code).valid()
