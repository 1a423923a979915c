import xr.Bench;

class Benchmarks {
    static void define(Bench bench) {
        LuhnValidator validator = new LuhnValidator();
        bench.plain("card number", () -> () -> validator.isValid("4556 7375 8689 9855"));

        // A single pass stops at the letter. Cleaning or matching the whole text first does not.
        bench.plain("letter at both ends of a long number", () -> {
            String number = "x" + "1234 ".repeat(200) + "x";
            return () -> validator.isValid(number);
        });

        // xr sizes: 16..16384
        bench.sized("groups of digits", size -> {
            String number = "5091 ".repeat(size);
            return () -> validator.isValid(number);
        });
    }
}
