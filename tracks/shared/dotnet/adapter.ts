import type { Adapter, Context, Lint, Plan, StepResult, TestContext, TestReport } from '../../../src/adapter/index.ts';
import { describeExit } from '../exit.ts';
import { reconcileByCount } from '../reconcile.ts';
import { INSTALL_DOTNET, QUIET_DOTNET, restorePackages } from './packages.ts';
import { finalOutput, readProgress } from './progress.ts';
import { activateXunitSource, declaredXunitTests } from './test-file.ts';
import { parseTrx } from './trx.ts';

const REPORT = 'results.trx';
const BUILD_LOG = 'build.log';
const RUNTIME_CONFIG = '.runtimeconfig.json';
const XUNIT_3 = /<PackageReference\s+Include="xunit\.v3\b/i;
const ERROR = /: error \w+:/;
const WARNING = /^\s*(.+?)\((\d+),(\d+)[\d,]*\): warning (\w+): (.*)/s;

/** The adapter for the .NET language whose source files have this extension. */
export function dotnetAdapter(extension: 'cs' | 'fs' | 'vb'): Adapter {
  const isTest = (path: string): boolean => /Tests?\.\w+$/.test(path);
  return {
    tests: 'per-test',
    verified: true,
    tools: [{ name: 'dotnet', install: INSTALL_DOTNET, reads: ['/etc/dotnet'] }],
    test: (context) => test(context, extension),
    linter: { tools: [], lint },
    layout(files) {
      const sources = files.filter((path) => path.endsWith(`.${extension}`) && !path.includes('/'));
      return { solution: sources.filter((path) => !isTest(path)), test: sources.filter(isTest) };
    },
  };
}

function* test(context: TestContext, extension: string): Plan<TestReport> {
  const { copy, scratch, files } = context;
  const project = copy.list().find((path) => new RegExp(`^\\w[^/]*\\.${extension}proj$`).test(path));
  if (!project)
    throw context.cannotRun('unsupported', `There is no .${extension}proj file. Download the solution again.`);
  const packages = yield* restorePackages(context, project);
  for (const file of files.test) copy.edit(file, activateXunitSource);
  // It pins what the registry served the student, and the build sees only the cache.
  copy.remove('packages.lock.json');
  copy.remove('bin');

  const env = { ...QUIET_DOTNET, NUGET_PACKAGES: packages, DOTNET_ROLL_FORWARD: 'Major', MSBUILDDISABLENODEREUSE: '1' };
  const isProgram = XUNIT_3.test(copy.read(project) ?? '');
  const built = yield* build(context, project, { ...env, ...(isProgram && capturingOutput(context, extension)) });
  if (!built.ok) return { tests: [], compileError: diagnosticsIn(built.output, ERROR).join('\n') || built.output };
  scratch.write(BUILD_LOG, built.output);

  const run = yield {
    kind: 'run',
    title: 'Running the tests',
    command: 'dotnet',
    args: [...(isProgram ? programArgs(context) : vstestArgs(context, project)), ...context.runnerArgs],
    env,
  };
  const declared = files.test.flatMap((file) => declaredXunitTests(copy.read(file) ?? ''));
  const results = parseTrx(scratch.read(REPORT));
  if (results) return { tests: reconcileByCount(declared, results) };
  const seen = readProgress(run.stdout, finalOutput(run.stderr) || describeExit(run));
  return { tests: reconcileByCount(declared, seen), crash: seen.length > 0 ? '' : run.output };
}

function* build(context: Context, project: string, env: Record<string, string>): Plan<StepResult> {
  const offline = ['--source', env.NUGET_PACKAGES ?? '', '-p:NuGetAudit=false', '-p:UseSharedCompilation=false'];
  const args = ['build', project, ...offline, '--verbosity', 'quiet'];
  const built = yield { kind: 'run', title: 'Building', command: 'dotnet', args, env, builds: true };
  const setUpErrors = diagnosticsIn(built.output, /: error (NU1\d+|NETSDK\d+)/);
  if (setUpErrors.length === 0) return built;
  const problem = 'The SDK could not set this project up from the cached packages:';
  throw context.cannotRun('unsupported', [problem, ...setUpErrors].join('\n'));
}

/** Nothing if the solution asks for it itself, since the attribute may stand only once. */
function capturingOutput({ copy, harness }: Context, extension: string): Record<string, string> {
  const sources = copy.list().filter((path) => path.endsWith(`.${extension}`));
  if (sources.some((path) => copy.read(path)?.includes('CaptureConsole'))) return {};
  return { CustomAfterMicrosoftCommonTargets: harness('shared/dotnet/harness/capture.targets') };
}

// xUnit v3 builds a program. Started through `dotnet test`, it would name no test that hangs, and hang on a crash.
function programArgs({ copy, scratch, harness }: Context): string[] {
  const manifest = copy.list('bin').find((path) => path.endsWith(RUNTIME_CONFIG)) ?? '';
  const program = copy.path(manifest.replace(RUNTIME_CONFIG, '.dll'));
  const reporting = ['-reporter', 'verbose', '-noColor', '-noLogo', '-trx', scratch.path(REPORT)];
  return [program, harness('shared/dotnet/harness/xunit.json'), ...reporting];
}

function vstestArgs({ scratch }: Context, project: string): string[] {
  return [
    'test',
    project,
    '--no-build',
    '--logger',
    `trx;LogFileName=${REPORT}`,
    '--results-directory',
    scratch.path(),
  ];
}

/** MSBuild prints each one twice, with the project's path after it. F# marks its line breaks with U+001D. */
function diagnosticsIn(output: string, sign: RegExp): string[] {
  const lines = output.split(/\r?\n/).filter((line) => sign.test(line));
  return [
    ...new Set(
      lines.map((line) =>
        line
          .replace(/ \[[^\]]*proj\]$/, '')
          .replaceAll('\x1d', '\n')
          .trim(),
      ),
    ),
  ];
}

function* lint({ scratch }: Context): Plan<Lint[]> {
  return diagnosticsIn(scratch.read(BUILD_LOG) ?? '', WARNING).map((warning) => {
    const [, file = '', line, column, rule, message = ''] = WARNING.exec(warning) ?? [];
    return { tool: 'dotnet build', file, line: Number(line), column: Number(column), rule, message };
  });
}
