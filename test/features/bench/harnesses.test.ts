import { expect, test } from 'vitest';
import { requireBenchSupport } from '../../../src/features/bench/common/support.ts';
import { describeTrack } from '../../support/toolchains.ts';
import { exercise, mentor, writeFiles } from '../../support/xr.ts';
import { reasons, workingCases, xrBench } from './run.ts';

const append = (more) => (text) => `${text}\n${more}`;
const jestTests = append(`let calls = 0;
it('once', () => { expect(++calls).toBe(1); });
it('naps', async () => { await new Promise((resolve) => setTimeout(resolve, 1)); });`);
const JEST_CASES = ['no words', 'one word', 'several words'];

// Each fixture gains a test that passes only once and one that sleeps.
const TRACKS = {
  rust: {
    fixture: 'rust/digit-sum',
    changes: {
      'tests/digit_sum.rs': append(`use std::sync::atomic::{AtomicBool, Ordering};
static DONE: AtomicBool = AtomicBool::new(false);
#[test] fn once() { assert!(!DONE.swap(true, Ordering::SeqCst)); }
#[test] fn naps() { std::thread::sleep(std::time::Duration::from_millis(1)); }`),
    },
    cases: ['one_digit', 'several_digits', 'zero'],
    unrepeatable: ['once', 'naps'],
  },
  go: {
    fixture: 'go/digit-sum',
    changes: {
      'more_test.go': `package digitsum
import ("testing"; "time")
var calls int
func TestOnce(t *testing.T) { if calls++; calls > 1 { t.Fatal("again") } }
func TestNaps(t *testing.T) { time.Sleep(time.Millisecond) }`,
    },
    cases: ['TestDigitSum/many digits', 'TestDigitSum/one digit', 'TestZero'],
    unrepeatable: ['TestOnce', 'TestNaps'],
  },
  python: {
    fixture: 'python/digit-sum',
    changes: {
      'digit_sum_test.py': append(`    def test_once(self, calls=[]):
        calls.append(print("noise"))
        self.assertEqual(len(calls), 1)

    def test_naps(self):
        __import__("time").sleep(0.001)`),
    },
    cases: ['test_many_digits', 'test_one_digit', 'test_zero'],
    unrepeatable: ['test_once', 'test_naps'],
  },
  javascript: {
    fixture: 'javascript/word-tally',
    changes: { 'word-tally.spec.js': jestTests },
    cases: JEST_CASES,
    unrepeatable: ['once', 'naps'],
  },
  typescript: {
    fixture: 'typescript/word-tally',
    changes: { 'word-tally.test.ts': jestTests },
    cases: JEST_CASES,
    unrepeatable: ['once', 'naps'],
  },
};

for (const [track, { fixture, changes, cases, unrepeatable }] of Object.entries(TRACKS)) {
  (await describeTrack(track))(`${track} benchmarks`, () => {
    test('come from the tests that can be repeated', async () => {
      const result = await xrBench(exercise(fixture, changes));
      expect(result).toMatchObject({ exitCode: 0, source: 'tests' });
      expect(workingCases(result)).toEqual(cases);
      expect(unrepeatable.map((name) => reasons(result)[name])).toEqual([
        expect.stringMatching(/repeated/),
        'it sleeps',
      ]);
    });

    test('run from the template as it is', async () => {
      const { benchmarker } = await requireBenchSupport(track);
      const user = mentor();
      const template = benchmarker.template(fixture.split('/')[1], { solution: [], test: [] });
      writeFiles(user.data, { [`benches/${fixture}.${benchmarker.extension}`]: template });
      const result = await xrBench(exercise(fixture), [], user);
      expect(result).toMatchObject({ exitCode: 0, source: 'custom', leftOut: [], growth: [{ solution: 'student' }] });
      expect(result.cases.map(({ size }) => size !== undefined)).toEqual([false, true]);
    });
  });
}

(await describeTrack('rust'))('a file for nightly Rust', () => {
  test('runs unchanged', async () => {
    const file = `#![feature(test)]
extern crate test;
use digit_sum::*;
#[bench]
fn large(bencher: &mut test::Bencher) { bencher.iter(|| digit_sum(123456789)); }`;
    const result = await xrBench(exercise('rust/digit-sum', { 'benches/sums.rs': file }));
    expect(result).toMatchObject({ source: 'exercise', cases: [{ name: 'large' }] });
  });
});

(await describeTrack('go'))("a Go exercise's own benchmark", () => {
  test('comes with allocations', async () => {
    const file = `package digitsum
import "testing"
var kept []byte
func BenchmarkKeep(b *testing.B) { for i := 0; i < b.N; i++ { kept = make([]byte, 1024*DigitSum(1)) } }`;
    const result = await xrBench(exercise('go/digit-sum', { 'keep_test.go': file }));
    expect(result).toMatchObject({ source: 'exercise', cases: [{ name: 'Keep', allocations: 1 }] });
  });
});

(await describeTrack('rust'))("a description's sized input", () => {
  test('takes a solution with other integers than the stub has today', async () => {
    const dir = exercise('rust/digit-sum', {
      '.exercism/metadata.json': (text) => text.replace('digit-sum', 'nth-prime'),
      'Cargo.toml': (text) => text.replace(/digit.sum/, 'nth_prime'),
      'src/lib.rs': 'pub fn nth(n: usize) -> usize { (2..).filter(|k| (2..*k).all(|d| k % d != 0)).nth(n).unwrap() }',
      'tests/digit_sum.rs': '#[test] fn first() { assert_eq!(nth_prime::nth(0), 2); }',
    });
    expect(await xrBench(dir)).toMatchObject({ source: 'custom', growth: [{ name: 'late prime' }] });
  });
});
