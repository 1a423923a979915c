# Model-written. Marking multiples is close to linear; `reject!` with a remainder, or `-=` on an array, grows faster.
require_relative 'sieve'

def bench_up_to_100
  -> { Sieve.new(100).primes }
end

# xr sizes: 64..65536
def bench_up_to_size(size)
  -> { Sieve.new(size).primes }
end
