import { expect, test } from 'vitest';
import { bareExercise } from '../../support/bare-exercise.ts';
import { describeTrack } from '../../support/toolchains.ts';
import { xrTest } from '../../support/xr.ts';
import { search, timedReport } from './searching.ts';

function download(slug, code, tests = '', edition = '2021') {
  return bareExercise('rust', slug, {
    'Cargo.toml': `[package]\nname = "${slug}"\nversion = "0.1.0"\nedition = "${edition}"\n`,
    'src/lib.rs': code,
    'tests/exercise.rs': `#[test]\nfn nothing() {}\n\n${tests}\n`,
  });
}

const comparing = (contains, tests) =>
  download(
    'sublist',
    `#[derive(Debug, PartialEq)]
    pub enum Comparison { Equal, Sublist, Superlist, Unequal }
    fn contains<T: PartialEq + ToString>(whole: &[T], part: &[T]) -> bool { ${contains} }
    pub fn sublist<T: PartialEq + ToString>(one: &[T], two: &[T]) -> Comparison {
      println!("answer 1");
      match (contains(two, one), contains(one, two)) {
        (true, true) => Comparison::Equal,
        (true, false) => Comparison::Sublist,
        (false, true) => Comparison::Superlist,
        (false, false) => Comparison::Unequal,
      }
    }`,
    tests,
  );
const BY_ITEMS = 'part.is_empty() || whole.windows(part.len()).any(|window| window == part)';
const BY_DIGITS = `let text = |items: &[T]| items.iter().map(|item| item.to_string() + " ").collect::<String>();
  text(whole).contains(&text(part))`;

const finding = (start, type = 'i32') =>
  download(
    'binary-search',
    `pub fn find(items: &[${type}], value: ${type}) -> Option<usize> { ${start} items.binary_search(&value).ok() }`,
    '',
    '2015',
  );

const faultsOf = async (dir) => (await search(dir)).counterexamples;

(await describeTrack('rust'))('searching Rust', () => {
  test('finds nothing in a right solution that is generic and prints', async () => {
    const result = await search(comparing(BY_ITEMS));
    expect(result).toMatchObject({ status: 'none' });
    expect(result.inputs).toBeGreaterThan(100);
  });

  test('offers a test that only the wrong solution fails', async () => {
    const [found] = await faultsOf(comparing(BY_DIGITS));
    expect(found).toMatchObject({ call: expect.stringMatching(/^sublist\(&\[/), expected: 'Comparison::Unequal' });
    const failed = (await xrTest(comparing(BY_DIGITS, found.test))).tests.filter(({ status }) => status !== 'pass');
    expect(failed).toMatchObject([{ message: expect.stringContaining('right: Unequal') }]);
    expect((await xrTest(comparing(BY_ITEMS, found.test))).status).toBe('pass');
  });

  test("passes over the inputs that the student's own type cannot hold", async () => {
    expect(await search(finding('', 'u8'))).toMatchObject({ status: 'none' });
  });

  test('takes an overflow for a crash, even where a refusal is right', async () => {
    const [found] = await faultsOf(finding('if value == 1 && items[0] == 2 { let _ = items.len() - 2; }'));
    expect(found).toMatchObject({ fault: 'crash', call: 'find(&[2], 1)', expected: 'None' });
    expect(found.actual).toContain('attempt to subtract with overflow');
  });

  test('finds an endless loop', async () => {
    const found = await faultsOf(finding('while value == 5 {}'));
    expect(found).toMatchObject([{ fault: 'no-answer', call: 'find(&[2, 4], 5)' }]);
  });

  test('does not fit another signature', async () => {
    expect(await search(download('sieve', 'pub fn primes() {}'))).toMatchObject({ status: 'no-fit' });
  });

  test('times a job, and reads a map of awkward strings', async () => {
    const code = `use std::collections::BTreeMap;
      pub fn word_count(text: &str) -> BTreeMap<&str, Vec<(char, Option<f64>)>> {
        BTreeMap::from([(text, vec![('\\'', Some(-0.5)), ('"', None)])])
      }`;
    const text = 'a: "b",\\\n\u0007\u0301é}';
    const report = await timedReport(download('word-count', code), [text], 2e6);
    expect(report).toMatch(/^start\nanswer .*\nsample 1 \d+\n(sample \d+ .*\n){2,}end\n$/);
    expect(JSON.parse(/^answer (.*)/m.exec(report)[1])).toEqual({
      [text]: [
        ["'", -0.5],
        ['"', null],
      ],
    });
  });
});
