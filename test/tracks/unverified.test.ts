// These toolchains cannot be installed in CI, so the plans are driven with reports in the documented formats.
import { describe, expect, test } from 'vitest';
import { unableError } from '../../src/errors.ts';
import { folderAt } from '../../src/workbench/folder.ts';
import { cachedFolder } from '../../src/workbench/shared-cache.ts';
import csharp from '../../tracks/csharp.ts';
import { activateSource, declaredTests } from '../../tracks/shared/dotnet/test-file.ts';
import swift from '../../tracks/swift/index.ts';
import { readTranscript, transcriptFor } from '../../tracks/unison/transcript.ts';
import { tempDir, writeFiles } from '../support/xr.ts';

/** Answers every step with success, after putting the reports where the test step would. */
function drive(adapter, version, files, reports) {
  const [copy, scratch, cache] = [writeFiles(tempDir(), files), writeFiles(tempDir(), reports), tempDir()];
  const plan = adapter.test({
    files: adapter.layout(Object.keys(files)),
    copy: folderAt(copy),
    scratch: folderAt(scratch),
    cached: (...args) => cachedFolder(cache, ...args),
    tool: () => ({ version }),
    cannotRun: unableError,
    runnerArgs: [],
  });
  const fetchedFrom = [];
  let next = plan.next();
  for (; !next.done; next = plan.next({ ok: true, output: '' })) {
    const { kind, cwd } = next.value;
    if (kind === 'fetch') fetchedFrom.push(...folderAt(cwd).list().map(folderAt(cwd).read));
  }
  const summary = next.value.tests.map(({ name, status }) => `${name}: ${status}`);
  return { ...next.value, summary, fetchedFrom, copy: folderAt(copy) };
}

describe('.NET', () => {
  test.each([
    ['[Fact(Skip = "a")]\n[Task(2)]\npublic async Task Go()', '[Fact()]', { name: 'Go', taskId: 2 }],
    ['[<ShapeProperty(Skip = "a")>]\nlet ``it. works`` (x: int) =', '[<ShapeProperty()>]', { name: 'it. works' }],
    ['<Theory(Skip:="a")>\n<InlineData(1)>\nPublic Sub Go(x As Integer)', '<Theory()>', { name: 'Go' }],
    ['[Fact(Timeout = 5, Skip = "a")]\npublic void Go()', '[Fact(Timeout = 5)]', { name: 'Go' }],
  ])('activates and finds %j', (source, attribute, declared) => {
    expect(activateSource(source).split('\n')).toEqual([attribute, ...source.split('\n').slice(1)]);
    expect(declaredTests(source)).toEqual([declared]);
  });

  const FILES = {
    'A.csproj':
      '<Project><TargetFramework>net10.0</TargetFramework><PackageReference Include="xunit.v3" Version="3.2.2" /><Exec Command="evil" /></Project>',
    'ATests.cs': '[Fact]\npublic void One() {}\n[Fact(Skip = "a")]\npublic void Two() {}',
  };
  const trx = (...results) => ({
    'results.trx': `\ufeff<?xml version="1.0"?><TestRun><Results>${results.join('')}</Results><TestDefinitions>
      <UnitTest id="1"><TestMethod className="ATests" name="One" /></UnitTest>
      <UnitTest id="2"><TestMethod className="ATests" name="Two" /></UnitTest></TestDefinitions></TestRun>`,
  });
  const ONE = '<UnitTestResult testId="1" testName="ATests.One" outcome="Passed" />';
  const TWO = `<UnitTestResult testId="2" testName="ATests.Two" outcome="Failed">
    <Output><StdOut>hi</StdOut><ErrorInfo><Message>1 &lt; 2</Message></ErrorInfo></Output></UnitTestResult>`;

  test('reads a report in file order, and fetches from a project of its own', () => {
    const { summary, tests, fetchedFrom } = drive(csharp, '10.0.100', FILES, trx(TWO, ONE));
    expect(summary).toEqual(['One: pass', 'Two: fail']);
    expect(tests[1]).toMatchObject({ message: '1 < 2', output: 'hi' });
    expect(fetchedFrom).toEqual([expect.stringContaining('xunit.v3')]);
    expect(fetchedFrom[0]).not.toContain('evil');
  });

  test('a short or absent report is no pass', () => {
    expect(drive(csharp, '10.0.100', FILES, trx(ONE)).summary).toEqual(['One: pass', 'Two: not-run']);
    expect(drive(csharp, '10.0.100', FILES, {}).crash).toBeDefined();
  });

  test('an old SDK is not blamed on the student', () => {
    expect(() => drive(csharp, '8.0.100', FILES, {})).toThrow('needs the .NET 10.0 SDK');
  });
});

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
