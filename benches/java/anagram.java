import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import xr.Bench;

class Benchmarks {
    static void define(Bench bench) {
        // Comparing lengths first rejects nearly all of these without sorting or counting.
        bench.plain("candidates of other lengths", () -> {
            List<String> candidates = new ArrayList<>(words(100, 5));
            candidates.addAll(words(100, 12));
            candidates.add("Integral");
            return () -> new Anagram("triangle").match(candidates);
        });

        bench.plain("candidates of the same length", () -> {
            List<String> candidates = words(200, 8);
            return () -> new Anagram("triangle").match(candidates);
        });

        // Counting letters is linear, sorting nearly so, and striking them out one by one quadratic.
        // xr sizes: 16..16384
        bench.sized("letters in the word", size -> {
            String word = words(1, size).get(0);
            List<String> candidates = List.of(new StringBuilder(word).reverse().toString());
            return () -> new Anagram(word).match(candidates);
        });
    }

    private static List<String> words(int count, int length) {
        Random random = new Random(length);
        List<String> words = new ArrayList<>();
        while (words.size() < count) {
            words.add(new String(random.ints(length, 'a', 'z' + 1).toArray(), 0, length));
        }
        return words;
    }
}
