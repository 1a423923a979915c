import xr.Bench;

class Benchmarks {
    static void define(Bench bench) {
        // A sieve of fixed size pays in full even for a small prime.
        bench.plain("10th prime", () -> () -> new PrimeCalculator().nth(10));
        bench.plain("2000th prime", () -> () -> new PrimeCalculator().nth(2000));

        // Trial division by every smaller number is about quadratic; a sieve is nearly linear.
        // xr sizes: 32..16384
        bench.sized("nth prime", size -> () -> new PrimeCalculator().nth(size));
    }
}
