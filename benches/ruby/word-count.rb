# Model-written. `tally` or a counting hash is linear; calling `count` for each distinct word is quadratic.
require_relative 'word_count'

def bench_one_sentence
  text = "The tide's out, and the 'little' boats lie on the mud: 12 of them."
  -> { Phrase.new(text.dup).word_count }
end

# xr sizes: 8..8192
def bench_many_distinct_words(size)
  text = Array.new(size) { |index| "Word#{index / 2}" }.join(', ')
  -> { Phrase.new(text.dup).word_count }
end
