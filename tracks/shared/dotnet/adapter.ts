import type { Adapter, Context, Lint, Plan, TestContext, TestReport } from '../../../src/adapter/index.ts';
import { reconcileByCount } from '../reconcile.ts';
import { fetchPackages, INSTALL_DOTNET, QUIET_DOTNET } from './packages.ts';
import { activateSource, declaredTests } from './test-file.ts';
import { parseTrx } from './trx.ts';

const REPORT = 'results.trx';
const BUILD_LOG = 'build.log';
const WARNING = /^\s*(.+?)\((\d+),(\d+)\): warning (\w+): (.*?)(?: \[[^\]]*proj\])?$/gm;

/** The adapter for the .NET language whose source files have this extension. */
export function dotnetAdapter(extension: 'cs' | 'fs' | 'vb'): Adapter {
  const isTest = (path: string): boolean => /Tests?\.\w+$/.test(path);
  return {
    tests: 'per-test',
    verified: false,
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
  const packages = yield* fetchPackages(context, project);
  for (const file of files.test) copy.edit(file, activateSource);
  // It pins what the registry served the student, and the build sees only the cache.
  copy.remove('packages.lock.json');

  const env = { ...QUIET_DOTNET, NUGET_PACKAGES: packages, DOTNET_ROLL_FORWARD: 'Major', MSBUILDDISABLENODEREUSE: '1' };
  const offline = ['--source', packages, '-p:NuGetAudit=false', '-p:UseSharedCompilation=false'];
  const args = ['build', project, ...offline, '--verbosity', 'quiet', '-clp:NoSummary'];
  const built = yield { kind: 'run', title: 'Building', command: 'dotnet', args, env, builds: true };
  if (/: error (NU1\d+|NETSDK\d+)/.test(built.output)) {
    throw context.cannotRun(
      'unsupported',
      `The SDK could not set this project up from the cached packages:\n${built.output}`,
    );
  }
  if (!built.ok) return { tests: [], compileError: built.output };
  scratch.write(BUILD_LOG, built.output);

  const report = ['--logger', `trx;LogFileName=${REPORT}`, '--results-directory', scratch.path()];
  const run = yield {
    kind: 'run',
    title: 'Running the tests',
    command: 'dotnet',
    args: ['test', project, '--no-build', ...report, ...context.runnerArgs],
    env,
  };
  const results = parseTrx(scratch.read(REPORT));
  const declared = files.test.flatMap((file) => declaredTests(copy.read(file) ?? ''));
  return { tests: reconcileByCount(declared, results ?? []), crash: results ? undefined : run.output };
}

function* lint({ scratch }: Context): Plan<Lint[]> {
  return [...(scratch.read(BUILD_LOG) ?? '').matchAll(WARNING)].map(
    ([, file = '', line, column, rule, message = '']) => ({
      tool: 'dotnet build',
      file,
      line: Number(line),
      column: Number(column),
      rule,
      message,
    }),
  );
}
