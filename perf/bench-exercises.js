// One workload in each language, laid over a test fixture. All of its time goes into `passes` equal passes over a
// list, so 6 passes take 20% longer than 5, and one pass for each item is quadratic.

function jestExercise(track, extension, list, number) {
  return {
    fixture: `${track}/word-tally`,
    file: `word-tally.${extension}`,
    length: 'items.length',
    solution: (passes) => `export function checksum(items${list}) {
  let sum = 0;
  for (let pass = 0; pass < ${passes}; pass++) sum = mix(items, sum);
  return sum;
}
function mix(items${list}, seed${number}) {
  return items.map((item) => item ^ seed).reduce((sum, item) => (sum * 31 + item) % 65521, 0);
}`,
    cases: `import { checksum } from './word-tally';
export function growing(size${number}) {
  const items = Array.from({ length: size }, (_, index) => index);
  return () => checksum(items);
}
export const small = () => growing(20);
export const medium = () => growing(200);
export const large = () => growing(2000);`,
  };
}

export const EXERCISES = {
  rust: {
    fixture: 'rust/digit-sum',
    file: 'src/lib.rs',
    length: 'items.len()',
    solution: (passes) => `pub fn checksum(items: &[u64]) -> u64 {
    (0..${passes}).fold(0, |sum, _| mix(items, sum))
}
#[inline(never)]
fn mix(items: &[u64], seed: u64) -> u64 {
    let mixed: Vec<u64> = items.iter().map(|item| item ^ seed).collect();
    mixed.iter().fold(0, |sum, item| (sum * 31 + item) % 65521)
}`,
    cases: `use test::Bencher;
#[bench]
fn growing(b: &mut Bencher, size: usize) {
    let items: Vec<u64> = (0..size as u64).collect();
    b.iter(|| digit_sum::checksum(&items));
}
#[bench] fn small(b: &mut Bencher) { growing(b, 20) }
#[bench] fn medium(b: &mut Bencher) { growing(b, 200) }
#[bench] fn large(b: &mut Bencher) { growing(b, 2000) }`,
  },
  go: {
    fixture: 'go/digit-sum',
    file: 'digit_sum.go',
    length: 'len(items)',
    solution: (passes) => `package digitsum
func DigitSum(number int) int { return 0 }
func Checksum(items []int) (sum int) {
	for pass := 0; pass < ${passes}; pass++ { sum = mix(items, sum) }
	return sum
}
func mix(items []int, seed int) (sum int) {
	mixed := make([]int, len(items))
	for index, item := range items { mixed[index] = item ^ seed }
	for _, item := range mixed { sum = (sum*31 + item) % 65521 }
	return sum
}`,
    cases: `package digitsum
import "testing"
func GrowthGrowing(b *testing.B, size int) {
	items := make([]int, size)
	b.ResetTimer()
	for i := 0; i < b.N; i++ { Checksum(items) }
}
func BenchmarkSmall(b *testing.B) { GrowthGrowing(b, 20) }
func BenchmarkMedium(b *testing.B) { GrowthGrowing(b, 200) }
func BenchmarkLarge(b *testing.B) { GrowthGrowing(b, 2000) }`,
  },
  python: {
    fixture: 'python/digit-sum',
    file: 'digit_sum.py',
    length: 'len(items)',
    solution: (passes) => `def checksum(items):
    total = 0
    for _ in range(${passes}):
        total = sum([item ^ total for item in items]) % 65521
    return total`,
    cases: `from digit_sum import checksum
def bench_growing(size):
    items = list(range(size))
    return lambda: checksum(items)
def bench_small(): return bench_growing(20)
def bench_medium(): return bench_growing(200)
def bench_large(): return bench_growing(2000)`,
  },
  javascript: jestExercise('javascript', 'js', '', ''),
  typescript: jestExercise('typescript', 'ts', ': number[]', ': number'),
  java: {
    fixture: 'java/digit-sum',
    file: 'src/main/java/DigitSum.java',
    length: 'items.length',
    solution: (passes) => `class DigitSum {
    static int checksum(int[] items) {
        int sum = 0;
        for (int pass = 0; pass < ${passes}; pass++) sum = mix(items, sum);
        return sum;
    }
    static int mix(int[] items, int seed) {
        int[] mixed = new int[items.length];
        for (int index = 0; index < items.length; index++) mixed[index] = items[index] ^ seed;
        int sum = 0;
        for (int item : mixed) sum = (sum * 31 + item) % 65521;
        return sum;
    }
}`,
    cases: `class Benchmarks {
    static xr.Bench.Call growing(int size) {
        int[] items = java.util.stream.IntStream.range(0, size).toArray();
        return () -> DigitSum.checksum(items);
    }
    static void define(xr.Bench bench) {
        bench.sized("growing", Benchmarks::growing);
        bench.plain("small", () -> growing(20));
        bench.plain("medium", () -> growing(200));
        bench.plain("large", () -> growing(2000));
    }
}`,
  },
  ruby: {
    fixture: 'ruby/double-up',
    file: 'double_up.rb',
    length: 'items.size',
    solution: (passes) => `def checksum(items)
  total = 0
  ${passes}.times { total = items.map { |item| item ^ total }.sum % 65_521 }
  total
end`,
    cases: `require_relative 'double_up'
def bench_growing(size)
  items = (0...size).to_a
  -> { checksum(items) }
end
def bench_small; bench_growing(20); end
def bench_medium; bench_growing(200); end
def bench_large; bench_growing(2000); end`,
  },
};
