// Swift is too large for CI, so these use what Swift 6.0.3 printed for a package of ours (test/fixtures/swift/recorded).
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { unableError } from '../../src/base/errors.ts';
import { cachedFolder } from '../../src/run/workbench/shared-cache.ts';
import { folderAt } from '../../src/workspace/folder.ts';
import { compileErrors } from '../../tracks/swift/build.ts';
import { cutShort } from '../../tracks/swift/crash.ts';
import swift from '../../tracks/swift/index.ts';
import { readSwiftEvents } from '../../tracks/swift/swift-testing.ts';
import { readXctest } from '../../tracks/swift/xctest.ts';
import { exercise, ROOT, tempDir } from '../support/xr.ts';

const recorded = (name) => readFileSync(join(ROOT, 'test/fixtures/swift/recorded', name), 'utf8');
const [EVENTS, CONSOLE, XCTEST] = ['events.jsonl', 'console.txt', 'xctest.txt'].map(recorded);
const trapped = (output) => ({ ok: false, exitCode: 132, output });
const TRAP = /^Fatal error: Index out of range\n {2}in twice\(_:\) at Sources\/Steps\/Steps.swift:4\n.*Tests\/.*$/;

test('Swift Testing: results before a trap stay, each with its message and what it printed', () => {
  expect(readSwiftEvents(EVENTS, trapped(CONSOLE))).toMatchObject([
    { name: 'param(n:)', status: 'fail', file: 'Tests/StepsTests/More.swift', output: '' },
    { name: 'off', status: 'not-run', waiting: false },
    { name: 'known', status: 'pass' },
    { name: 'doubles zero', status: 'fail', message: expect.stringMatching(/^Caught error/) },
    { name: 'doubles "three"', message: 'Expectation failed: (doubled → 5) == 6', output: 'n is 3\n' },
    { name: 'doubles a negative number', status: 'error', message: expect.stringMatching(TRAP), output: 'n is -4\n' },
  ]);
});

test('XCTest: the same', () => {
  expect(readXctest(trapped(XCTEST))).toMatchObject([
    {
      status: 'fail',
      message: 'XCTAssertEqual failed: ("5") is not equal to ("6") - two\nlines\nXCTAssertTrue failed',
    },
    { status: 'fail', message: expect.stringMatching(/^threw error/), output: 'no newlinen is 0\n' },
    { status: 'not-run' },
    { name: 'testD', status: 'pass' },
    { status: 'error', message: expect.stringMatching(TRAP) },
  ]);
});

test('an overflow is named, and a limit leaves the test unfinished', () => {
  const overflow = recorded('overflow.txt');
  expect(cutShort(overflow, trapped(overflow)).message).toMatch(/^Swift runtime failure: arithmetic overflow\n {2}in /);
  expect(readSwiftEvents(EVENTS, { output: '', limit: 'time' }).at(-1).status).toBe('unfinished');
});

test('a report that is cut anywhere passes no further test', () => {
  const property = fc.property(fc.nat(EVENTS.length), fc.nat(XCTEST.length), (events, text) => {
    const cases = [
      ...readSwiftEvents(EVENTS.slice(0, events), trapped('')),
      ...readXctest(trapped(XCTEST.slice(0, text))),
    ];
    for (const { name, status } of cases) expect(status === 'pass' && !['known', 'testD'].includes(name)).toBe(false);
  });
  fc.assert(property, { seed: 1 });
});

test('a failed build shows each error once, without warnings or progress', () => {
  const error =
    "/copy/A.swift:4:3: error: cannot find 'x' in scope\n4 |   x()\n  |   `- error: cannot find 'x' in scope";
  const failed = 'error: emit-module command failed with exit code 1 (use -v to see invocation)';
  const log = ['warning: about a folder', failed, '[4/15] Emitting module A', error, error, 'error: fatalError'];
  expect(compileErrors(log.join('\n'))).toBe(error);
  expect(compileErrors('ld: undefined reference to x\nclang: error: linker command failed')).toMatch(/^ld: undefined/);
});

describe('the plan', () => {
  /** `answer` may return part of a step's result, which otherwise is a silent success. */
  function follow({ answer = (_step) => ({}), version = '6.0.3', cache = tempDir(), changes = {} }) {
    const copy = folderAt(exercise('swift/steps-xctest', changes));
    const plan = swift.test({
      files: swift.layout(copy.list()),
      copy,
      scratch: folderAt(tempDir()),
      cache: folderAt(cache),
      cached: (...args) => cachedFolder(cache, ...args),
      tool: () => ({ version }),
      cannotRun: unableError,
      runnerArgs: [],
    });
    const steps = [];
    let next = plan.next();
    for (; !next.done; next = plan.next({ ok: true, output: '', ...answer(next.value) })) steps.push(next.value);
    return { ...next.value, copy, steps, kinds: steps.map(({ kind }) => kind).join(' ') };
  }
  const depending = (url) => ({
    'Package.swift': `// swift-tools-version:6.0\n.package(url: "${url}", from: "1.0.3")`,
  });

  test("fills the shared cache once, before and apart from the student's package", () => {
    const cache = tempDir();
    const { kinds, steps, copy } = follow({ cache });
    expect(kinds).toBe('compile run run');
    expect(steps[0].cwd).not.toContain(copy.path());
    expect(follow({ cache }).kinds).toBe('run run');
  });

  test('builds again without the cache if that will not do, and renews it in the next run', () => {
    const cache = tempDir();
    const answer = ({ kind, env }) => {
      const modules = kind === 'run' && env?.SWIFTPM_TESTS_MODULECACHE;
      return modules && { ok: false, output: `error: unable to open output file '${modules}/A.pcm'` };
    };
    expect(follow({ cache, answer })).toMatchObject({ kinds: 'compile run run run' });
    expect(follow({ cache }).kinds).toMatch(/^compile/);
  });

  test.runIf(process.platform === 'linux')('goes on after a trap with the tests that are left', () => {
    const started = (name) => `Test Case 'StepsTests.${name}' started at 12:00\n`;
    const passed = (name) => `${started(name)}Test Case 'StepsTests.${name}' passed (0.0 seconds)\n`;
    const replies = {
      build: { output: '[26/27] Linking StepsPackageTests.xctest' },
      undefined: trapped(`${passed('testNegative')}${started('testThree')}Fatal error: no`),
      '--list-tests': { output: 'M.StepsTests/testNegative\nM.StepsTests/testThree\nM.StepsTests/testZero' },
      'M.StepsTests/testZero': { output: passed('testZero') },
    };
    expect(follow({ answer: ({ args }) => replies[args[0]] }).tests).toMatchObject([
      { name: 'testZero', status: 'pass' },
      { name: 'testThree', status: 'error', message: 'Fatal error: no' },
      { name: 'testNegative', status: 'pass' },
    ]);
  });

  test('does not blame the student for a broken or old toolchain', () => {
    const failing = (output) => () => follow({ answer: () => ({ ok: false, output }) });
    expect(failing('/usr/bin/ld.gold: error: cannot open Scrt1.o: No such file or directory')).toThrow('libc6-dev');
    expect(failing('error: anything else')).toThrow('cannot build an empty package');
    expect(() => follow({ version: '5.2' })).toThrow('needs Swift 5.3');
  });

  test("builds against Apple's packages from the cache, and refuses a stranger's", () => {
    const { copy, kinds } = follow({ changes: depending('https://github.com/apple/swift-numerics') });
    expect(kinds).toBe('fetch run run');
    expect(copy.read('Package.swift')).toMatch(/\.package\(path: ".*checkouts.swift-numerics"\)/);
    expect(() => follow({ changes: depending('http://127.0.0.1/x') })).toThrow('will not fetch');
  });
});
