import unittest

from digit_sum import digit_sum


class DigitSumTest(unittest.TestCase):
    def test_zero(self):
        self.assertEqual(digit_sum(0), 0)

    def test_one_digit(self):
        self.assertEqual(digit_sum(7), 7)

    def test_many_digits(self):
        self.assertEqual(digit_sum(1234), 10)

    @unittest.skip("extra-credit")
    def test_negative(self):
        self.assertEqual(digit_sum(-12), 3)
