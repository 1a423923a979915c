# Model-written. Each link in a chain of arrays adds time; turning the text into one Integer is worse than linear.
require_relative 'luhn'

def bench_card_number
  -> { Luhn.valid?('4111 1111 1111 1111') }
end

def bench_early_letter
  -> { Luhn.valid?('4x11 1111 1111 1111') }
end

# xr sizes: 16..16384
def bench_spaced_digits(size)
  number = Array.new(size) { |index| index % 5 == 4 ? ' ' : (index * 7 + 1) % 10 }.join
  -> { Luhn.valid?(number.dup) }
end
