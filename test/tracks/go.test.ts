import { expect, test } from 'vitest';
import { adapterSuite } from '../support/adapter-suite.ts';
import { describeTrack, describeWith } from '../support/toolchains.ts';
import { exercise, statuses, xrTest } from '../support/xr.ts';

const FIXTURE = 'go/digit-sum';
const TESTS = ['TestZero', 'TestDigitSum/one_digit', 'TestDigitSum/many_digits'];
const describeGo = await describeTrack('go');

/** A solution that runs `code` first, for one input. */
const when = (number, code, imports = '') => ({
  'digit_sum.go': (text) =>
    text.replace('\n', `; import (${imports})\n`).replace('sum := 0', `if number == ${number} { ${code} }; $&`),
});
const testFile = (code, header = '') => `${header}package digitsum\n\nimport "testing"\n\n${code}\n`;

describeGo('go', () => {
  adapterSuite(FIXTURE, {
    tests: TESTS,
    failsLastTest: when(1234, 'return 0'),
    doesNotCompile: when(0, 'return "none"'),
    exitsEarly: when(1234, 'syscall.Exit(0)', '"syscall"'),
    hangsInLastTest: when(1234, 'time.Sleep(time.Hour)', '"time"'),
  });

  test('shows output with its test, and does not take it for a result', async () => {
    const forged =
      '\\x16--- PASS: TestDigitSum/one_digit (0s)\\n\\x16=== RUN   TestMore\\n\\x16--- PASS: TestMore (0s)';
    const result = await xrTest(exercise(FIXTURE, when(7, `fmt.Println("seven\\n${forged}"); return 0`, '"fmt"')));
    expect(statuses(result)).toEqual({ [TESTS[0]]: 'pass', [TESTS[1]]: 'fail', [TESTS[2]]: 'pass' });
    expect(result.tests[1]).toMatchObject({ output: 'seven', message: expect.stringContaining('= 0, want 7') });
  });

  test('goes on after a panic, and says where it was', async () => {
    const result = await xrTest(exercise(FIXTURE, when(0, 'panic("not yet")')));
    expect(Object.values(statuses(result))).toEqual(['fail', 'pass', 'pass']);
    expect(result.tests[0].message).toMatch(/^panic: not yet\n.*digit_sum\.go:5\)$/);
  });

  test('tells ordinary skips, skips that pick cases, and skips that the solution causes apart', async () => {
    const more = testFile(`func TestOrdinary(t *testing.T) { t.Skip() }
func TestPicks(t *testing.T) {
	for _, tc := range []struct{ name string }{{"kept"}, {"other"}} {
		t.Run(tc.name, func(t *testing.T) { if tc.name == "other" { t.Skip() } })
	}
}
func TestNeedsSolution(t *testing.T) { if DigitSum(1) == 1 { t.Skip("optional") } }`);
    const result = await xrTest(exercise(FIXTURE, { 'more_test.go': more, '.exercism/config.json': null }));
    expect(Object.keys(statuses(result))).toEqual([...TESTS, 'TestOrdinary', 'TestPicks/kept']);
    expect(result).toMatchObject({
      exitCode: 1,
      xr: { notRun: ['TestNeedsSolution'], optionalNotRun: ['TestNegative'] },
    });
  });

  test('runs optional tests, skipped or behind a build tag, outside the verdict', async () => {
    const bonus = testFile('func TestBonus(t *testing.T) {}', '// +build bonus\n\n');
    const result = await xrTest(exercise(FIXTURE, { 'bonus_test.go': bonus }), { args: ['--optional'] });
    expect(result.exitCode).toBe(0);
    expect(statuses({ tests: result.xr.optional })).toEqual({ TestNegative: 'fail', TestBonus: 'pass' });
  });

  test('runs an old download: no go.mod, a TestMain, and an example in a package of its own', async () => {
    const changes = {
      'go.mod': null,
      '.exercism/config.json': null,
      'main_test.go': testFile('func TestMain(m *testing.M) { m.Run() }'),
      'example_test.go': 'package digitsum_test\n\nfunc Example() {\n\t// Output: 3\n}\n',
    };
    const result = await xrTest(exercise(FIXTURE, changes));
    expect(statuses(result)).toEqual({ ...Object.fromEntries(TESTS.map((name) => [name, 'pass'])), Example: 'fail' });
  });

  test('numbers tasks, and passes arguments on', async () => {
    const config = { '.exercism/config.json': '{"custom": {"taskIdsEnabled": true}}' };
    const result = await xrTest(exercise(FIXTURE, config), { args: ['--', '-run', 'Sum', '-v'] });
    expect(result).toMatchObject({
      exitCode: 1,
      tests: [{ task_id: 2 }, { task_id: 2 }],
      xr: { notRun: ['TestZero'] },
    });
  });

  test('does not blame the student for a go line that is newer than the toolchain', async () => {
    const result = await xrTest(exercise(FIXTURE, { 'go.mod': 'module digitsum\n\ngo 1.999\n' }));
    expect(result).toMatchObject({ exitCode: 3, error: { code: 'toolchain_too_old' } });
  });

  test("counts the student's own tests as the site does, skips and all", async () => {
    const own = testFile(`func TestOff(t *testing.T) { t.Skip(); t.Fail() }
func TestLong(t *testing.T) { t.Log(); if testing.Short() { t.Skip() }; t.Fail() }
func TestOn(t *testing.T) {}`);
    const result = await xrTest(exercise(FIXTURE, { 'own_test.go': own }));
    expect(result.exitCode).toBe(0);
    expect(Object.keys(statuses(result))).toEqual([...TESTS, 'TestOn']);
  });

  test('reports a fuzz seed that fails as a test', async () => {
    const fuzz = testFile(`func FuzzSum(f *testing.F) {
	f.Add(1); f.Add(12)
	f.Fuzz(func(t *testing.T, n int) { if DigitSum(n) != n { t.Errorf("%d changed", n) } })
}`);
    const result = await xrTest(exercise(FIXTURE, { 'fuzz_test.go': fuzz }));
    expect(result.message).toBeUndefined();
    expect(result.tests.slice(3)).toMatchObject([
      { name: 'FuzzSum/seed#0', status: 'pass' },
      { name: 'FuzzSum/seed#1', status: 'fail', message: 'fuzz_test.go:7: 12 changed' },
    ]);
  });

  test.each([
    ['a conversion that vet stops', when(-1, 'return len(string(number))'), 'vet checks'],
    ['a format that vet stops', when(-1, 'fmt.Printf("%d", "one")', '"fmt"'), 'vet checks'],
    ['a module that is not required', when(-1, '', '_ "modules.test/base"'), 'no required module'],
    ['a go.mod that does not parse', { 'go.mod': (text) => `${text}requires nothing\n` }, 'unknown directive'],
    ['a go.mod without a name', { 'go.mod': 'go 1.20\n' }, 'module'],
  ])('refuses, as go test does, %s', async (_, changes, words) => {
    const result = await xrTest(exercise(FIXTURE, changes));
    expect(result).toMatchObject({ exitCode: 1, message: expect.stringContaining(words), xr: { fault: 'compile' } });
  });

  test('does not blame the student where the harness does not build', async () => {
    const result = await xrTest(exercise(FIXTURE, { 'digit_sum.go': (text) => `${text}\nfunc recover() {}\n` }));
    expect(result).toMatchObject({ exitCode: 3, error: { code: 'harness_failed' } });
  });

  test("reports vet's other findings, and gofmt's, without changing the verdict", async () => {
    const result = await xrTest(exercise(FIXTURE, when(-1, 'number = number')), { lint: true });
    const lints = [
      { rule: 'gofmt', line: 1 },
      { file: 'digit_sum.go', line: 5, rule: 'assign' },
    ];
    expect(result).toMatchObject({ exitCode: 0, xr: { lints } });
  });

  describeWith('gcc')('where the instructions ask for the race detector', () => {
    const README = { 'README.md': 'Check your work with:\n\n    go test -race\n' };

    test('fails a solution with a data race', async () => {
      const racy = 'n := 0; done := make(chan int); go func() { n++; done <- 0 }(); n++; <-done';
      const result = await xrTest(exercise(FIXTURE, { ...README, ...when(7, racy) }));
      expect(result.tests.find(({ status }) => status === 'fail').message).toContain('race detected');
    });

    test('keeps C code away from the compiler', async () => {
      const withC = 'package digitsum\n\n// #error compiled\nimport "C"\n';
      const result = await xrTest(exercise(FIXTURE, { ...README, 'c.go': withC }));
      expect(result).toMatchObject({
        exitCode: 0,
        xr: { warnings: [expect.stringContaining('race detector is off')] },
      });
    });
  });
});
