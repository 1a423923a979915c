import { homedir, tmpdir } from 'node:os';
import fc from 'fast-check';
import { marked } from 'marked';
import { describe, expect, test } from 'vitest';
import { safeProse } from '../../../src/base/markdown/quote.ts';
import { withoutLocalPaths } from '../../../src/features/review/render/local-paths.ts';
import { toMarkdown } from '../../../src/features/review/render/markdown.ts';
import { worthwhileLints } from '../../../src/features/review/select/lints.ts';

const DIR = '/home/a mentor/exercism/python/leap';

function resultWith({ xr, ...rest }) {
  const details = { dir: DIR, track: 'python', notRun: [], lints: [], verdictFrom: 'per-test', ...xr };
  return { status: 'fail', tests: [], ...rest, xr: details };
}

function composeDraft(result, remarks) {
  const findings = result.xr.lints.map((lint) => ({ kind: 'finding', lint }));
  const sections = [{ kind: 'verdict', result }, { kind: 'failure', result }, ...remarks, ...findings];
  return toMarkdown(sections, { dir: DIR, track: 'python' });
}

test("a tool's full stop stays out of a code span", () => {
  expect(safeProse("Expected '===' and instead saw '=='.")).toBe('Expected `===` and instead saw `==`.');
});

test("the student's text never becomes markup", () => {
  const pieces = [
    '`',
    '```',
    '~~~',
    '\n',
    ' ',
    '*a*',
    '<img>',
    '[a](b)',
    '# ',
    'www.a.org',
    'a@b.org',
    '\\',
    '\x1b',
    'a',
  ];
  const text = fc.array(fc.constantFrom(...pieces)).map((chosen) => chosen.join(''));
  fc.assert(
    fc.property(text, text, (name, message) => {
      const lints = [{ tool: 'ruff', file: name, line: 9, rule: name, message }];
      const place = { file: { path: name, text: message }, line: 1, endLine: 3 };
      const tests = [{ name, status: 'fail', message, test_code: message }];
      const remark = { kind: 'remark', title: 'Remark', text: 'Body', quote: place, suggestion: { code: message } };
      const draft = composeDraft(resultWith({ tests, message, xr: { lints } }), [remark]);
      const html = marked.parse(draft);
      expect(html).not.toMatch(/<(?!\/?(p|h3|pre|code|ul|li|details|summary)\b)/);
      expect(html.match(/<h3>/g)).toHaveLength(3);
      expect(draft).not.toContain('\x1b');
    }),
  );
});

test('tests that never ran are not called passed, and advice for the mentor stays out', () => {
  const tests = [{ name: 'first', status: 'pass' }];
  const message = 'Stopped by the time limit of 60 s. To allow more: --timeout SECONDS';
  const draft = composeDraft(resultWith({ tests, message, xr: { fault: 'limit', notRun: ['second'] } }), []);
  expect(draft).toContain('1 of 2 tests passed, but the run did not end cleanly');
  expect(draft).toContain('Stopped by the time limit of 60 s.\n');
  expect(draft).not.toContain('--timeout');
});

test('lint findings are distinct, and neither trivial nor spoken for by a remark', () => {
  const rules = ['E501', 'missing-module-docstring', 'cited', 'F401', 'F401', 'clippy::tiny', 'SIM103', 'B006'];
  const lints = rules.map((rule, line) => ({ tool: 'ruff', file: 'a.py', line, rule, message: 'Text' }));
  const hits = [{ remark: {}, place: { file: { path: 'a.py' }, line: 2 } }];
  const rulebook = { remarks: [{ lints: ['SIM*'] }], ignoredLints: ['tiny'] };
  expect(worthwhileLints(lints, hits, rulebook).map(({ rule }) => rule)).toEqual(['F401', 'B006']);
});

describe('local paths', () => {
  test.each([
    [`File "${DIR}/src/leap.py", line 2`, 'File "src/leap.py", line 2'],
    [`at file://${DIR.replace(' ', '%20')}/leap.js:1`, 'at leap.js:1'],
    [`in (${homedir()}/.cargo/registry/lib.rs:3)`, 'in (…/lib.rs:3)'],
    [`${tmpdir()}/xr-1/scratch/run.py`, '…/run.py'],
    ['File "/usr/lib/python3/case.py"', 'File "…/case.py"'],
    ['at ../../usr/lib/node/run.js', 'at …/run.js'],
  ])('%s', (message, expected) => expect(withoutLocalPaths(message, DIR)).toBe(expected));

  test.each(['expected /ab+/g', '1/2/3', 'https://example.org/usr/lib/x', 'GET /users/add'])(
    '%s is no path',
    (message) => {
      expect(withoutLocalPaths(message, DIR)).toBe(message);
    },
  );
});
