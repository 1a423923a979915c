import { expect, test } from 'vitest';
import { hotLines } from '../../../src/features/bench/measure/profile.ts';
import { describeTrack } from '../../support/toolchains.ts';
import { exercise } from '../../support/xr.ts';
import { reasons, xrBench } from './run.ts';

// Each solution prints, and on the line that is marked has a library fill at least 100 kB.
const jestSolution = (type) => `export function tally(text${type}) {
  console.log(text);
  const copy = JSON.parse(JSON.stringify(Array(30000).fill(text))); // hot
  return copy[0].split(/\\s+/).filter(Boolean).length;
}`;
const TRACKS = {
  rust: [
    'rust/digit-sum',
    'src/lib.rs',
    `pub fn digit_sum(number: i64) -> i64 {
    println!("{number}");
    let text = format!("{:?}", vec![number; 20000]); // hot
    text.bytes().skip(1).take_while(u8::is_ascii_digit).map(|digit| (digit - b'0') as i64).sum()
}`,
  ],
  go: [
    'go/digit-sum',
    'digit_sum.go',
    `package digitsum
import "fmt"
func Unused() {}
func DigitSum(number int) (sum int) {
	println(number)
	_ = fmt.Sprint(make([]int, 20000)) // hot
	for ; number > 0; number /= 10 { sum += number % 10 }
	return sum
}`,
  ],
  python: [
    'python/digit-sum',
    'digit_sum.py',
    `import copy
def digit_sum(number):
    print(number)
    copy.deepcopy([[number] * 1000]) * 20000  # hot
    return sum(map(int, str(number)))`,
  ],
  javascript: ['javascript/word-tally', 'word-tally.js', jestSolution('')],
  typescript: ['typescript/word-tally', 'word-tally.ts', `type Text =\n  string;\n${jestSolution(': Text')}`],
};

for (const [track, [fixture, file, source]] of Object.entries(TRACKS)) {
  (await describeTrack(track))(`a ${track} solution`, () => {
    test('has its hottest line, its memory and its printing found', async () => {
      const result = await xrBench(exercise(fixture, { [file]: source }), ['--profile']);
      const line = source.split('\n').findIndex((text) => text.endsWith(' hot')) + 1;
      expect(result.profile[0]).toMatchObject({ file, line, source: expect.stringMatching(/ hot$/) });
      expect(result.profile[0].share).toBeGreaterThan(0.5);
      expect(result.cases[0].bytes).toBeGreaterThan(100_000);
      expect(result.cases[0].bytes).toBeLessThan(5_000_000);
      expect(result.prints).toEqual(['student']);
      expect(result.warnings.join()).toContain('The timed code prints');
    });
  });
}

(await describeTrack('go'))('a Go benchmark', () => {
  test('is left out if it fills a global, and with its message if it fails', async () => {
    const file = `package digitsum
import ("fmt"; "testing")
var seen = map[string]bool{}
func BenchmarkOne(b *testing.B) { for i := 0; i < b.N; i++ { seen[fmt.Sprint(len(seen) % 5000)] = true } }
func BenchmarkFills(b *testing.B) {
	for i := 0; i < b.N; i++ { for len(seen) < 1000 { seen[fmt.Sprint(len(seen))] = true } }
}
func BenchmarkGivesUp(b *testing.B) { b.Log("looking"); b.Fatal("none left") }
func BenchmarkPart(b *testing.B) { b.Run("part", func(b *testing.B) { b.Fatalf("%d left", 0) }) }`;
    const result = await xrBench(exercise('go/digit-sum', { 'more_test.go': file }));
    expect(result).toMatchObject({ cases: [{ name: 'One' }], prints: [] });
    expect(reasons(result)).toEqual({
      Fills: expect.stringContaining('first call'),
      GivesUp: 'it failed: none left',
      Part: 'it failed: 0 left',
    });
  });
});

test("a stack counts for the student's innermost line", () => {
  const sourceOf = (path) => (path === '/copy/a.rs' ? { file: 'a.rs', lines: ['outer()', '  inner()'] } : undefined);
  const stack = (weight, ...frames) => ({ weight, frames: frames.map(([path, line]) => ({ path, line })) });
  const stacks = [
    stack(1, ['/copy/a.rs', 0], ['/copy/a.rs', 1]),
    stack(3, ['/library.rs', 1], ['/copy/a.rs', 2], ['/copy/a.rs', 1]),
    stack(9, ['/harness.rs', 1]),
  ];
  expect(hotLines(stacks, sourceOf)).toEqual([
    { file: 'a.rs', line: 2, share: 0.75, source: 'inner()' },
    { file: 'a.rs', line: 1, share: 0.25, source: 'outer()' },
  ]);
});
