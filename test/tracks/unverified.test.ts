// These toolchains cannot be installed in CI, so the plans are driven with reports in the documented formats.
import { describe, expect, test } from 'vitest';
import swift from '../../tracks/swift/index.ts';
import { readTranscript, transcriptFor } from '../../tracks/unison/transcript.ts';
import { drive } from '../support/drive.ts';

describe('swift', () => {
  const withDependency = (url) => ({
    'Package.swift': `// swift-tools-version:6.0\n.package(url: "${url}", from: "1.0.3")`,
    'Tests/ATests/ATests.swift':
      '@Test("first")\nfunc testOne() {}\n@Test(\n  "second", .enabled(if: RUNALL))\nfunc testTwo() {}',
  });
  const NUMERICS = withDependency('https://github.com/apple/swift-numerics');

  test('reads a report by title, and builds against the cached dependency', () => {
    const cases = '<testcase name="testTwo()"><failure message="no" /></testcase><testcase name="testOne()" />';
    const { summary, copy } = drive(swift, '6.1', NUMERICS, {
      'results-swift-testing.xml': `<testsuites><testsuite>${cases}</testsuite></testsuites>`,
    });
    expect(summary).toEqual(['first: pass', 'second: fail']);
    expect(copy.read('Package.swift')).toMatch(/\.package\(path: ".*checkouts.swift-numerics"\)/);
  });

  test("refuses a stranger's dependency and an old toolchain", () => {
    expect(() => drive(swift, '6.1', withDependency('http://127.0.0.1/x'), {})).toThrow('will not fetch');
    expect(() => drive(swift, '5.10', NUMERICS, {})).toThrow('needs Swift 6.0');
  });
});

describe('unison', () => {
  const answered = (text) => transcriptFor(['a.u', 'a.test.u']).replace('> test\n', `> test\n${text}`);

  test('reads results once, in file order', () => {
    const listing =
      '  1. a.tests   ◉ second\n\n  2. a.tests   ✗ first:\n    expected 1\n\n  🚫 1 test(s) failing, ✅ 1 test(s) passing\n';
    const report = readTranscript(
      `${answered(listing)}The transcript failed\n${listing}`,
      'labeled "first" labeled "second"',
    );
    expect(report).toMatchObject({
      crash: undefined,
      tests: [
        { name: 'first', status: 'fail' },
        { name: 'second', status: 'pass' },
      ],
    });
  });

  test('a listing without its total, or a file that does not load, is no pass', () => {
    expect(readTranscript(answered('  1. a.tests   ◉ only\n'), '').crash).toBeDefined();
    expect(readTranscript('scratch/main> load ./a.u\nThe transcript failed:\nbad type', '').compileError).toBe(
      'bad type',
    );
  });
});
