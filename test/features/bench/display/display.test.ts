import { marked } from 'marked';
import { expect, test } from 'vitest';
import { renderBenchMarkdown } from '../../../../src/features/bench/display/markdown.ts';
import { renderBench } from '../../../../src/features/bench/display/render.ts';
import { fakeSolution, measureFakes } from '../fake.ts';

const EXAMPLE = { role: 'example', name: 'the example' };
const HOT = [
  { file: 'src/lib.rs', line: 12, share: 0.87, source: 'let seen = digits.clone();' },
  { file: 'src/lib.rs', line: 3, share: 0.13, source: 'for digit in code.chars() {' },
];

const student = () => fakeSolution('ada', { short: 2400, long: (size) => 20 * size ** 2 }, { role: 'subject' });
const example = () => fakeSolution('example', { short: 1200, long: (size) => 100 * size }, EXAMPLE);
const published = (label, factor) =>
  fakeSolution(
    label,
    { short: 1000 * factor, long: (size) => 100 * factor * size },
    { role: 'community', url: `https://exercism.org/solutions/${label}` },
  );
const many = (count, time) => Object.fromEntries(Array.from({ length: count }, (_, index) => [`case_${index}`, time]));

test('the terminal shows the sentence, a table, the plot and the hottest lines', async () => {
  const result = { ...(await measureFakes([student(), example()])), profile: HOT };
  expect(renderBench(result, false)).toMatchInlineSnapshot(`
    "Grows quadratically, the example linearly; 102× slower than the example at size 512.
    ada, rust/luhn: 2 cases from a benchmark file

    case                     ada  the example        ratio
    short                2.40 µs      1.20 µs  2.0× slower
    long (size 512)      5.24 ms      51.2 µs  102× slower
    geometric mean of 2   112 µs      7.84 µs   14× slower
    Time per call, the median of 3 processes. 95% interval: 14× to 14× slower.

    Growth of long
      6.55 ms │                           ●                          ○    ○
              │                       ●                     ○    ○
              │              ●   ●             ○   ○    ○
              │         ●        ○    ○   ○
              │     ●   ○    ○
       800 ns │●○   ○
              └ size 8 ───────────────────────────────────────────── 65,536
      ● ada: about quadratic (exponent 2.0)
      ○ the example: about linear (exponent 1.0)

    Hottest lines
      87%  src/lib.rs:12  let seen = digits.clone();
      13%  src/lib.rs:3   for digit in code.chars() {"
  `);
});

test('several rivals are ranked, with a link to the fastest', async () => {
  const result = await measureFakes([student(), published('bo', 2), published('cy', 1), published('di', 40)]);
  expect(renderBench(result, false)).toMatchInlineSnapshot(`
    "Grows quadratically, cy linearly; 3rd of 4: 102× slower than the fastest, cy, at size 512.
    ada, rust/luhn: 2 cases from a benchmark file

    solution     time                     ada is
    1. cy     7.16 µs                 16× slower
    2. bo     14.3 µs                7.8× slower
    3. ada     112 µs
    4. di      286 µs  2.6× faster, inconclusive
    Geometric mean of 2 cases. Time per call, the median of 3 processes.
    The fastest author published: https://exercism.org/solutions/cy
    xr timed their latest iteration, which may be another.

    Growth of long
      13.1 ms │                           ●                          ▲    ○▲
              │                       ●                 ▲   ○▲   ○▲  ○
              │                  ●        ▲    ○▲  ○▲   ○
              │         ●    ●   ▲    ○▲  ○
              │     ●▲  ○▲   ○▲  ○
       800 ns │●○▲  ○
              └ size 8 ───────────────────────────────────────────── 65,536
      ● ada: about quadratic (exponent 2.0)
      ○ cy, ▲ bo: about linear (exponent 1.0)"
  `);
});

test('Markdown has the same sentence, and the hottest line', async () => {
  const result = { ...(await measureFakes([student(), example()])), profile: HOT };
  expect(renderBenchMarkdown(result)).toContain(result.summary);
  expect(renderBenchMarkdown(result)).toMatchInlineSnapshot(`
    "**Grows quadratically, the example linearly; 102× slower than the example at size 512.**

    The hottest line, with 87% of the time, is line 12 of \`src/lib.rs\`: \`let seen = digits.clone();\`

    | Case | Your solution | The example | Ratio |
    | --- | ---: | ---: | ---: |
    | \`short\` | 2.40 µs | 1.20 µs | 2.0× slower |
    | \`long (size 512)\` | 5.24 ms | 51.2 µs | 102× slower |
    | geometric mean of 2 | 112 µs | 7.84 µs | 14× slower |

    - Growth of \`long\` for your solution: about quadratic (exponent 2.0).
    - Growth of \`long\` for the example: about linear (exponent 1.0).

    Time per call, the median of 3 processes. 95% interval: 14× to 14× slower."
  `);
});

test('a solution alone gets one row for each case, and its name only in the headings', async () => {
  const screen = renderBench(await measureFakes([fakeSolution('ada', many(6, 100))]), false);
  expect(screen.match(/^case_\d +100 ns$/gm)).toHaveLength(6);
  expect(screen.match(/ada/g)).toHaveLength(2);
});

test('cases that are too small to measure share one line', async () => {
  const screen = renderBench(await measureFakes([fakeSolution('ada', { ...many(50, 1), large: 90 })]), false);
  expect(screen).toMatch(/Too small to measure.*\s50\scases/s);
  expect(screen).not.toContain('case_');
});

test('many cases with long names fit one screen', async () => {
  const cases = (time) => ({ ...many(40, time), [`a ${'very '.repeat(30)}long name`]: (size) => time * size });
  const result = await measureFakes([
    fakeSolution('a'.repeat(39), cases(900)),
    fakeSolution('b'.repeat(39), cases(50)),
  ]);
  const lines = renderBench(result, false).split('\n');
  expect(lines.length).toBeLessThanOrEqual(24);
  expect(lines.filter((line) => /\d (ns|[µm]s)\b/.test(line) && line.length > 80)).toEqual([]);
});

test.each([3, 6, 12])('of %s like curves three are drawn, each with its mark in the legend', async (count) => {
  const solutions = Array.from({ length: count }, (_, index) => fakeSolution(`s${index}`, { x: (size) => 99 * size }));
  const [drawing, legend] = renderBench(await measureFakes(solutions), false).split('└');
  const marks = [...drawing.matchAll(/│(.*)/g)].flatMap(([, row]) => [...row.replaceAll(' ', '')]);
  expect(marks.filter((mark) => !legend.includes(`${mark} `))).toEqual([]);
  expect(new Set(marks.filter((mark) => mark !== '*')).size).toBe(3);
  expect(marks.filter((mark) => mark === '*').length).toBeLessThan(2);
});

test('cases that disagree are pointed out', async () => {
  const result = await measureFakes([fakeSolution('a', { x: 100, y: 900 }), fakeSolution('b', { x: 900, y: 100 })]);
  expect(renderBench(result, false)).toContain('faster in 1, slower in 1');
});

test('Markdown names no other student', async () => {
  const others = ['handle-one', 'handle-two'].map((label) => fakeSolution(label, { short: 900, long: (size) => size }));
  const markdown = renderBenchMarkdown(await measureFakes([student(), ...others]));
  expect(markdown).toContain('other solution 2');
  expect(markdown).not.toMatch(/handle|workspace/);
});

test("a case's name, a line of source and an approach's title stay text", async () => {
  const hostile = '`<img src=x>` | [link](x) \x1b[2J';
  const approach = fakeSolution(hostile, { [hostile]: 900 }, { role: 'approach' });
  const measured = await measureFakes([fakeSolution('a', { [hostile]: 100 }), approach]);
  const result = { ...measured, profile: [{ file: hostile, line: 1, share: 1, source: hostile }] };
  expect(renderBench(result, false)).not.toContain('\x1b');
  const html = marked.parse(renderBenchMarkdown(result));
  expect(html).not.toMatch(/<img|<a /);
  expect(html.match(/<td/g)).toHaveLength(4);
});
