import { marked } from 'marked';
import { expect, test } from 'vitest';
import { renderMarkdown } from '../../../../src/features/bench/display/markdown.ts';
import { renderBench } from '../../../../src/features/bench/display/render.ts';
import { fakeSolution, measureFakes } from '../fake.ts';

const student = () => fakeSolution('student', { short: 2400, long: (size) => 20 * size ** 2 }, { role: 'subject' });
const mine = () => fakeSolution('mine', { short: 1200, long: (size) => 100 * size }, { role: 'mine' });

test('the terminal shows medians, bars, the plot and the verdict', async () => {
  expect(renderBench(await measureFakes([student(), mine()]), false)).toMatchInlineSnapshot(`
    "rust/luhn: 2 cases from the tests
    Time per call: median ± spread over 60 processes

    short  2.00× (2.00 to 2.00)
      student  2.40 ± 0.00 µs  ████████████████████████
      mine     1.20 ± 0.00 µs  ████████████
    long (size 256)  51.2× (51.2 to 51.2)
      student   1,311 ± 0 µs  ████████████████████████
      mine     25.6 ± 0.0 µs  ▌

    Growth of long
      83.9 ms │                          ●
              │                       ●
              │                    ●               ○   ○  ○
              │             ●   ●            ○  ○
              │          ●         ○  ○  ○
              │       ●     ○   ○
              │   ●   ○  ○
       800 ns │*  ○
              └────────────────────────────────────────────
               size 8                                65,536
      ● student: about quadratic (exponent 2.0)
      ○ mine: about linear (exponent 1.0)

    slower: student takes 10.1× as long as mine (95% interval 10.1 to 10.1)."
  `);
});

test('several rivals are ranked', async () => {
  const result = await measureFakes([
    fakeSolution('b', { x: 200 }),
    fakeSolution('c', { x: 400 }),
    fakeSolution('a', { x: 100 }),
  ]);
  expect(renderBench(result, false)).toMatch(/1\. a +1\.00×.*\n +2\. b +2\.00×.*\n +3\. c +4\.00×/);
});

test('cases that disagree are pointed out', async () => {
  const result = await measureFakes([fakeSolution('a', { x: 100, y: 900 }), fakeSolution('b', { x: 900, y: 100 })]);
  expect(renderBench(result, false)).toContain('faster in 1, slower in 1');
});

test('Markdown is a table for the student', async () => {
  expect(renderMarkdown(await measureFakes([student(), mine()]))).toMatchInlineSnapshot(`
    "| Case | Your solution | My solution | Ratio |
    | --- | ---: | ---: | ---: |
    | \`short\` | 2.40 ± 0.00 µs | 1.20 ± 0.00 µs | 2.00× (2.00 to 2.00) |
    | \`long (size 256)\` | 1,311 ± 0 µs | 25.6 ± 0.0 µs | 51.2× (51.2 to 51.2) |

    - **Slower**: your solution takes 10.1× as long as my solution (95% interval 10.1 to 10.1).
    - Growth of \`long\` for your solution: about quadratic (exponent 2.0).
    - Growth of \`long\` for my solution: about linear (exponent 1.0).

    Time per call: median ± spread over 60 processes."
  `);
});

test('Markdown names no other student', async () => {
  const others = ['handle-one', 'handle-two'].map((label) => fakeSolution(label, { short: 900, long: (size) => size }));
  const markdown = renderMarkdown(await measureFakes([student(), ...others]));
  expect(markdown).toContain('Other solution 2');
  expect(markdown).not.toMatch(/handle|workspace/);
});

test("a case's name stays text", async () => {
  const result = await measureFakes([fakeSolution('a', { '`<img src=x>` | [link](x) \x1b[2J': 100 })]);
  expect(renderBench(result, false)).not.toContain('\x1b');
  const html = marked.parse(renderMarkdown(result));
  expect(html).not.toMatch(/<img|<a /);
  expect(html.match(/<td/g)).toHaveLength(2);
});
