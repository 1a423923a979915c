import { describe, expect, test } from 'vitest';
import csharp from '../../tracks/csharp.ts';
import { readProgress } from '../../tracks/shared/dotnet/progress.ts';
import { activateXunitSource, declaredXunitTests } from '../../tracks/shared/dotnet/test-file.ts';
import { adapterSuite } from '../support/adapter-suite.ts';
import { drive } from '../support/drive.ts';
import { describeTrack } from '../support/toolchains.ts';
import { exercise, xrTest } from '../support/xr.ts';

const insteadOfDoubling = (file, code) => ({ [file]: (source) => source.replace('n * 2', code) });
const LANGUAGES = [
  ['csharp', 'Twice.cs', '{ if (n < 0) System.Environment.Exit(0); return n * 2; }'],
  ['fsharp', 'Twice.fs', 'if n < 0 then exit 0 else n * 2'],
  ['vbnet', 'Twice.vb', 'If n < 0 Then System.Environment.Exit(0)\nReturn n * 2'],
];

for (const [track, file, exiting] of LANGUAGES) {
  const describeToolchain = await describeTrack(track);
  describeToolchain(track, () => {
    adapterSuite(`${track}/twice`, {
      tests: ['Zero', 'Positive', 'Negative'],
      failsLastTest: insteadOfDoubling(file, 'System.Math.Abs(n) * 2'),
      doesNotCompile: insteadOfDoubling(file, 'absent'),
      exitsEarly: { [file]: (source) => source.replace(/(=> |Return )?n \* 2;?/, exiting) },
    });
  });
}

const describeCsharp = await describeTrack('csharp');
describeCsharp('a C# solution', () => {
  const withBody = (body) =>
    exercise('csharp/twice', { 'Twice.cs': (source) => source.replace('=> n * 2;', `{ ${body} }`) });

  test('that overflows the stack is told where', async () => {
    const { tests } = await xrTest(withBody('return n < 0 ? Of(n) + 1 : n * 2;'));
    expect(tests.find(({ name }) => name === 'Negative').message).toContain('Stack overflow');
  });

  test('keeps what it printed', async () => {
    const { tests } = await xrTest(withBody('System.Console.WriteLine($"got {n}"); return n * 2;'));
    expect(tests.map(({ output }) => output)).toEqual(['got 0', 'got 4', 'got -3']);
  });
});

test("reads xUnit's progress up to the test that never ended", () => {
  const lines = [
    'A.B.One [STARTING]',
    'A.B.One [FINISHED] Time: 0s',
    'B.two, or 2.5 [STARTING]',
    'B.two, or 2.5 [FAIL]',
    '  Values differ',
    '  Stack Trace:',
    '    at B',
    'B.two, or 2.5 [FINISHED] Time: 0s',
    'B.Three(x: 1.5) [STARTING]',
  ];
  expect(readProgress(lines.map((line) => `    ${line}\r\n`).join(''), 'Gone.')).toEqual([
    { name: 'One', status: 'pass' },
    { name: 'two, or 2.5', status: 'fail', message: 'Values differ' },
    { name: 'Three(x: 1.5)', status: 'unfinished', message: 'Gone.' },
  ]);
});

describe('.NET, without its toolchain', () => {
  test.each([
    ['[Fact(Skip = "a")]\n[Task(2)]\npublic async Task Go()', '[Fact()]', { name: 'Go', taskId: 2 }],
    ['[<ShapeProperty(Skip = "a")>]\nlet ``it. works`` (x: int) =', '[<ShapeProperty()>]', { name: 'it. works' }],
    ['<Theory(Skip:="a")>\n<InlineData(1)>\nPublic Sub Go(x As Integer)', '<Theory()>', { name: 'Go' }],
    ['[Fact(Timeout = 5, Skip = "a")]\npublic void Go()', '[Fact(Timeout = 5)]', { name: 'Go' }],
  ])('activates and finds %j', (source, attribute, declared) => {
    expect(activateXunitSource(source).split('\n')).toEqual([attribute, ...source.split('\n').slice(1)]);
    expect(declaredXunitTests(source)).toEqual([declared]);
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
