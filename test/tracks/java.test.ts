import { chmodSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test } from 'vitest';
import { adapterSuite } from '../support/adapter-suite.ts';
import { packageServer } from '../support/package-server.ts';
import { describeTrack } from '../support/toolchains.ts';
import { exercise, statuses, tempDir, writeFiles, xrTest } from '../support/xr.ts';

const FIXTURE = 'java/digit-sum';
const SOLUTION = 'src/main/java/DigitSum.java';
const TESTS = 'src/test/java/DigitSumTest.java';
const whenNegative = (code) => ({ [SOLUTION]: (text) => text.replace(/throw new .*/, code) });
const withMember = (code) => ({ [SOLUTION]: (text) => text.replace(/\}\n$/, `${code}\n}\n`) });
const describeJava = await describeTrack('java');

describeJava('java', () => {
  adapterSuite(FIXTURE, {
    tests: ['one digit', 'manyDigits', 'a negative number'],
    failsLastTest: whenNegative('return 0;'),
    doesNotCompile: whenNegative('return "none";'),
    exitsEarly: whenNegative('System.exit(0);'),
    hangsInLastTest: whenNegative('while (true) {}'),
  });

  test("gives a failure's task, source, place and output", async () => {
    const result = await xrTest(exercise(FIXTURE, whenNegative('{ System.out.println("PASS é"); return 0; }')));
    expect(result.tests.map((one) => one.task_id)).toEqual([1, 1, 2]);
    expect(result.tests[2]).toMatchObject({
      status: 'fail',
      output: expect.stringContaining('PASS é'),
      message: expect.stringContaining('DigitSumTest.java:29'),
      test_code: expect.stringContaining('DigitSum.of(-1)'),
    });
  });

  test("leaves the test's frames out of an error that arose in the solution", async () => {
    const { tests } = await xrTest(
      exercise(FIXTURE, { [SOLUTION]: (text) => text.replace('number < 0', 'number >= 0') }),
    );
    expect(tests[0].message).toMatch(/IllegalArgumentException.*\n {2}at DigitSum\.java:\d+$/);
  });

  test('runs the old layout, with JUnit 4', async () => {
    const result = await xrTest(exercise('java/old-digit-sum'));
    expect(result.exitCode).toBe(0);
    expect(Object.entries(statuses(result)).flat()).toEqual(['zero', 'pass', 'many', 'pass']);
  });

  test("counts the tests of JUnit 4's enclosed classes once", async () => {
    const enclosed = `@org.junit.runner.RunWith(org.junit.experimental.runners.Enclosed.class) public class NestedTest {
      public static class One { @org.junit.Test public void passes() {} }
      public static class Two { @org.junit.Test public void fails() { org.junit.Assert.fail(); } } }`;
    const { tests } = await xrTest(exercise('java/old-digit-sum', { 'src/test/java/NestedTest.java': enclosed }));
    expect(tests.map(({ name }) => name).sort()).toEqual(['fails', 'many', 'passes', 'zero']);
  });

  test('lints a source that was saved as UTF-16', async () => {
    const source = (text) => withMember('java.util.List raw;')[SOLUTION](text).replaceAll('\n', '\r\n');
    const dir = exercise(FIXTURE, { [SOLUTION]: (text) => Buffer.from(`\ufeff${source(text)}`, 'utf16le') });
    const result = await xrTest(dir, { lint: true });
    expect(result).toMatchObject({ exitCode: 0, xr: { lints: [{ file: SOLUTION, line: 6, rule: 'rawtypes' }] } });
  });

  test('does not pass a test that gives up, and fails one whose later case fails', async () => {
    const more = `@Test void givesUp() { org.junit.jupiter.api.Assumptions.assumeTrue(false); }
      @org.junit.jupiter.params.ParameterizedTest @org.junit.jupiter.params.provider.ValueSource(ints = {1, 10})
      void table(int number) { assertThat(DigitSum.of(number)).isEqualTo(number); } }`;
    const result = await xrTest(exercise(FIXTURE, { [TESTS]: (text) => text.replace(/\}\n$/, more) }));
    expect(result).toMatchObject({ exitCode: 1, xr: { notRun: ['givesUp'] } });
    expect(statuses(result).table).toBe('fail');
  });

  test('runs only the tests that --tests names, which is no pass', async () => {
    const result = await xrTest(exercise(FIXTURE), { args: ['--', '--tests', 'DigitSumTest.many*'] });
    expect(statuses(result)).toEqual({ manyDigits: 'pass' });
    expect(result).toMatchObject({ exitCode: 1, xr: { notRun: ['one digit', 'a negative number'] } });
  });

  test('never blames a solution for Java that is newer than the JDK', async () => {
    const result = await xrTest(exercise(FIXTURE, withMember('int first = java.util.List.of(1).getFirst();')));
    expect(result.error?.code ?? result.status).toMatch(/^(toolchain_too_old|pass)$/);
  });

  test("fetches from the mentor's mirror, and not from the student's", async () => {
    const { url, requests } = await packageServer();
    const mirror = (path) =>
      `<settings><mirrors><mirror><id>m</id><mirrorOf>*</mirrorOf><url>${url}/${path}</url></mirror></mirrors></settings>`;
    const home = writeFiles(tempDir(), { '.m2/settings.xml': mirror('mentor') });
    const dir = exercise(FIXTURE, { 'settings.xml': mirror('student'), '.mvn/maven.config': '-s settings.xml' });
    const env = { XR_OFFLINE: 'false', XDG_CACHE_HOME: tempDir(), MAVEN_OPTS: `-Duser.home=${home}` };
    expect(await xrTest(dir, { env })).toMatchObject({ exitCode: 3, error: { code: 'fetch_failed' } });
    expect(new Set(requests.map((path) => path.split('/')[1]))).toEqual(new Set(['mentor']));
  });

  test('without Maven, fetches it from the mirror, and refuses a copy with another checksum', async () => {
    const { url, files } = await packageServer();
    files['/org/apache/maven/apache-maven/3.9.16/apache-maven-3.9.16-bin.zip'] = 'not Maven';
    const settings = `<settings><mirrors><mirror><mirrorOf>*</mirrorOf><url>${url}</url></mirror></mirrors></settings>`;
    const home = writeFiles(tempDir(), { '.m2/settings.xml': settings, mvn: '#!/bin/sh\nexit 1\n' });
    chmodSync(join(home, 'mvn'), 0o755);
    const PATH = home + delimiter + process.env.PATH;
    const env = { PATH, XR_OFFLINE: 'false', XDG_CACHE_HOME: tempDir(), MAVEN_OPTS: `-Duser.home=${home}` };
    const result = await xrTest(exercise(FIXTURE), { env });
    expect(result).toMatchObject({ exitCode: 3, error: { message: expect.stringContaining('checksum') } });
  });
});

describeJava('a customised Gradle build', () => {
  const customised = (gradlew) =>
    exercise(FIXTURE, { 'build.gradle': (text) => `${text}apply plugin: "pmd"\n`, gradlew });
  const reporting = (count) => `grep -q @Disabled ${TESTS} && exit 9
    mkdir -p build/test-results/test
    echo '<testsuite>${'<testcase name="a"/>'.repeat(count)}</testsuite>' > build/test-results/test/TEST-a.xml`;

  test('runs through its own wrapper, with the tests switched on', async () => {
    const result = await xrTest(customised(reporting(3)));
    expect(result).toMatchObject({ exitCode: 0, xr: { warnings: [expect.stringContaining('"pmd"')] } });
  });

  test('is no pass if it reports on too few tests', async () => {
    expect(await xrTest(customised(reporting(2)))).toMatchObject({ exitCode: 1, xr: { fault: 'crash' } });
  });

  test("is not the student's fault when it needs the network", async () => {
    const result = await xrTest(customised('echo java.net.UnknownHostException >&2; exit 1'));
    expect(result).toMatchObject({ exitCode: 3, error: { message: expect.stringContaining('no network') } });
  });
});
