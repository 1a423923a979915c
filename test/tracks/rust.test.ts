import { expect, test } from 'vitest';
import { locate } from '../../src/base/programs/locate.ts';
import { adapterSuite } from '../support/adapter-suite.ts';
import { describeTrack, describeWith, toolThatRefuses } from '../support/toolchains.ts';
import { exercise, statuses, xrTest } from '../support/xr.ts';

const FIXTURE = 'rust/digit-sum';
const TESTS = ['zero', 'one_digit', 'several_digits'];
const describeRust = await describeTrack('rust');

/** A solution that does something else in the last test. */
const inLastTest = (code) => ({ 'src/lib.rs': (text) => text.replace('{\n', `{ if number > 9 { ${code} }\n`) });

const WITH_OWN_TESTS = `
/// \`\`\`
/// assert_eq!(digit_sum::digit_sum(11), 2);
/// \`\`\`
/// \`\`\`compile_fail,ignore
/// digit_sum::digit_sum(11);
/// \`\`\`
/// \`\`\`text
/// not Rust at all
/// \`\`\`
pub struct Docs;

#[cfg(test)]
mod own {
    #[test]
    #[should_panic(expected = "this")]
    fn panics() { panic!("that") }
}
`;

describeRust('rust', () => {
  adapterSuite(FIXTURE, {
    tests: TESTS,
    failsLastTest: inLastTest('return 0;'),
    doesNotCompile: inLastTest('return "none";'),
    exitsEarly: inLastTest('std::process::exit(0);'),
    hangsInLastTest: inLastTest('loop { std::thread::park(); }'),
  });

  test('shows output with its test, and does not take it for a result', async () => {
    const forges = 'eprintln!("debug"); println!("ok\\ntest more ... ok"); return 0;';
    const result = await xrTest(exercise(FIXTURE, inLastTest(forges)));
    expect(statuses(result)).toEqual({ zero: 'pass', one_digit: 'pass', several_digits: 'fail' });
    expect(result.tests[2]).toMatchObject({ output: 'debug\nok\ntest more ... ok' });
    expect(result.tests[2].message).toMatch(/^panicked at tests.digit_sum\.rs:17.*left: .?0/s);
  });

  test('keeps tests behind a feature out of the verdict, unless the student enables it', async () => {
    const result = await xrTest(exercise(FIXTURE), { args: ['--optional'] });
    expect(result).toMatchObject({ exitCode: 0, xr: { optional: [{ name: 'negative', status: 'fail' }] } });
    const enabled = { 'Cargo.toml': (text) => text.replace('[features]', '$&\ndefault = ["negative"]') };
    expect(statuses(await xrTest(exercise(FIXTURE, enabled)))).toMatchObject({ zero: 'pass', negative: 'fail' });
  });

  test.each([
    ['a leftover program', { 'src/main.rs': 'fn main() { digit_sum::old_name(2); }' }, 'E0425'],
    ['a leftover example', { 'examples/try.rs': 'fn main() { old_name(2); }' }, 'E0425'],
    [
      'an ignored doc test',
      { 'src/lib.rs': (text) => `/// \`\`\`ignore\n/// not Rust\n/// \`\`\`\n${text}` },
      'line 1',
    ],
    ['an edition that never was', { 'Cargo.toml': (text) => text.replace('2021', '2019') }, 'edition'],
    ['a path that was not sent', { 'Cargo.toml': (text) => `${text}base = { path = "../base" }\n` }, 'base'],
    [
      'tests that it leaves out',
      { 'Cargo.toml': (text) => text.replace('edition', 'autotests = false\n$&') },
      'did not run',
    ],
  ])('fails, as cargo does, for %s', async (_, changes, words) => {
    const result = await xrTest(exercise(FIXTURE, changes));
    expect(result.exitCode).toBe(1);
    expect(JSON.stringify([result.message, result.tests])).toContain(words);
  });

  test("has cargo's variables, crates in the solution's folder, and the site's unstable features", async () => {
    const changes = {
      'Cargo.toml': (text) => `${text}base = { path = "base" }\n`,
      'base/Cargo.toml': '[package]\nname = "base"\nversion = "1.0.0"\n',
      'base/src/lib.rs': 'pub const TEN: i64 = 10;',
      'src/lib.rs': (text) =>
        `#![feature(never_type)]\npub const BY: &str = env!("CARGO_PKG_AUTHORS");\n${text.replaceAll('10', 'base::TEN')}`,
    };
    expect(await xrTest(exercise(FIXTURE, changes))).toMatchObject({ exitCode: 0 });
  });

  test('does without the log of results, once a release drops it', async () => {
    const env = await toolThatRefuses('cargo', '--logfile', "error: Unrecognized option: 'logfile'");
    const result = await xrTest(exercise(FIXTURE, inLastTest('println!("ok\\ntest more ... ok"); return 0;')), { env });
    expect(statuses(result)).toEqual({ zero: 'pass', one_digit: 'pass', several_digits: 'fail' });
    expect(result.tests[2]).toMatchObject({ output: 'ok\ntest more ... ok', message: expect.stringContaining('left') });
    expect(await xrTest(exercise(FIXTURE), { env })).toMatchObject({ exitCode: 0 });
  });

  test('does not blame the student for a flag that the tests refuse', async () => {
    const env = await toolThatRefuses('cargo', '--include-ignored', "error: Unrecognized option: 'include-ignored'");
    expect(await xrTest(exercise(FIXTURE), { env })).toMatchObject({ exitCode: 3, error: { code: 'harness_failed' } });
  });

  test('runs further test files, unit tests and doc tests', async () => {
    const changes = { 'src/lib.rs': (text) => text + WITH_OWN_TESTS, 'tests/another.rs': '#[test] fn another() {}' };
    const { tests } = await xrTest(exercise(FIXTURE, changes));
    expect(tests.slice(3)).toMatchObject([
      { name: 'another', status: 'pass' },
      { name: 'own::panics', status: 'fail', message: expect.stringContaining('expected string') },
      { name: 'src/lib.rs - Docs (line 11)', status: 'pass' },
      { name: 'src/lib.rs - Docs (line 14)', status: 'fail' },
    ]);
  });

  test("does not pass on the student's own tests alone", async () => {
    const changes = { 'src/lib.rs': '#[test] fn own() {}', 'tests/digit_sum.rs': '' };
    expect(await xrTest(exercise(FIXTURE, changes))).toMatchObject({ exitCode: 1, xr: { fault: 'no-tests' } });
  });

  test('runs a build script, and optimises where the exercise says so', async () => {
    const changes = {
      '.exercism/config.json': '{"custom": {"test-in-release-mode": true}}',
      'build.rs': 'fn main() { println!("cargo:rustc-env=MADE=yes"); }',
      ...inLastTest('assert!(env!("MADE") == "yes" && !cfg!(debug_assertions));'),
    };
    expect(await xrTest(exercise(FIXTURE, changes))).toMatchObject({ exitCode: 0 });
  });

  test('passes arguments on', async () => {
    const result = await xrTest(exercise(FIXTURE), { args: ['--', 'digit'] });
    expect(result).toMatchObject({ exitCode: 1, xr: { notRun: ['zero'] } });
  });

  test('tells a broken manifest from a compiler that is too old', async () => {
    const broken = await xrTest(exercise(FIXTURE, { 'Cargo.toml': '[package' }));
    expect(broken).toMatchObject({ exitCode: 1, message: expect.stringContaining('Cargo.toml') });
    for (const future of ['edition = "2021"\nrust-version = "1.999"', 'edition = "2045"']) {
      const result = await xrTest(exercise(FIXTURE, { 'Cargo.toml': (text) => text.replace(/edition.*/, future) }));
      expect(result).toMatchObject({ exitCode: 3, error: { code: 'toolchain_too_old' } });
    }
  });

  describeWith('clippy-driver')('with clippy', () => {
    test.skipIf(!locate('rustfmt'))('reports the first line that rustfmt would change', async () => {
      const { xr } = await xrTest(exercise(FIXTURE, { 'src/lib.rs': (text) => `\n\npub const A:u8=1;\n${text}` }), {
        lint: true,
      });
      expect(xr.lints).toMatchObject([{ file: 'src/lib.rs', line: 3, rule: 'rustfmt' }]);
    });

    test('reports findings, except those that the manifest allows', async () => {
      const changes = {
        ...inLastTest('let _ = number.clone(); let _ = number + 0;'),
        'Cargo.toml': (text) => `${text}\n[lints.clippy]\nidentity_op = "allow"\n`,
      };
      const result = await xrTest(exercise(FIXTURE, changes), { lint: true });
      expect(result.exitCode).toBe(0);
      const findings = result.xr.lints.filter(({ tool }) => tool === 'clippy');
      expect(findings).toMatchObject([{ file: 'src/lib.rs', line: 1, rule: 'clippy::clone_on_copy' }]);
    });
  });
});
