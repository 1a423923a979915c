def digit_sum(ada_number):
    rest = ada_number % 9
    return rest + 0
