import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseGoMod } from '../../tracks/go/module.ts';
import { parseTranscript } from '../../tracks/go/report.ts';
import { codeOnly, importsOf } from '../../tracks/go/source.ts';
import { readTestFile } from '../../tracks/go/test-file.ts';
import { readLibtestResults } from '../../tracks/rust/libtest.ts';
import { writtenTests } from '../../tracks/rust/source.ts';

const textOf = (...pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 40, size: 'max' }).map((all) => all.join(''));
const goLike = textOf(
  '\nfunc TestA(t *testing.T) {',
  ', func(t *testing.T) {',
  't.Skip(',
  'if a.b {',
  ...'(){}"`\'\n\\',
  '//',
  '/*',
  '*/',
);

test('Go: blanking keeps every offset, and editing every line number', () => {
  fc.assert(
    fc.property(goLike, fc.boolean(), (source, optional) => {
      expect(codeOnly(source)).toHaveLength(source.length);
      expect(readTestFile(source, optional).edited.split('\n')).toHaveLength(source.split('\n').length);
    }),
  );
});

test('Go: finds imports in every form, and none in comments or strings', () => {
  const source = 'package a\nimport x "one"\nimport (\n\t. "two" // "no"\n\t`three`\n)\nvar s = `import "no"`';
  expect(importsOf(source)).toEqual(['one', 'two', 'three']);
});

test('Go: passes on nothing from go.mod but plain names and versions', () => {
  const goModLike = textOf(
    '\nrequire ',
    '\nreplace ',
    'a.test/b ',
    'v1.0.0',
    '(',
    ')',
    '\n',
    ' ',
    '=> ',
    '../',
    '-',
    '"',
  );
  fc.assert(
    fc.property(goModLike, (text) => {
      for (const line of parseGoMod(text).requires) expect(line).toMatch(/^\w[\w./-]* v[\w.-]+$/);
    }),
  );
});

test('Go: nothing that a test logs changes its result', () => {
  fc.assert(
    fc.property(textOf('\x16', '--- PASS: TestA', '=== RUN TestB', '=== END 0', '\n', ' '), (logged) => {
      const transcript = parseTranscript(`\x16=== RUN   TestA\n${logged.replace(/^/gm, '    ')}\n`);
      expect(transcript).toMatchObject({ finished: false, tests: [{ name: 'TestA', status: 'unfinished' }] });
    }),
  );
});

test('Rust: nothing that a test prints makes it pass', () => {
  fc.assert(
    fc.property(textOf('test a ... ', 'test b ... ', 'test c ... ', 'ok', '\n', 'test result: ok.'), (output) => {
      const results = readLibtestResults(['a', 'b'], 'failed a\n', output);
      expect(results.filter(({ name, status }) => status === 'pass' || name === 'c')).toEqual([]);
    }),
  );
});

test('Rust: finds tests in modules and behind features, past braces in literals', () => {
  const source = `#[test] fn first() { let _ = ('}', r#"}"#, "\\"}"); fn inner<'a>(_: &'a str) {} }
    #[cfg(feature = "x")] use a::b;
    mod outer { #[test] fn second() {} #[cfg(feature = "x")] mod io { #[test] fn third() {} } }
    // #[test] fn commented() {}`;
  expect(writtenTests(source).map(({ name, gated }) => [name, gated])).toEqual([
    ['first', false],
    ['outer::second', false],
    ['outer::io::third', true],
  ]);
});
