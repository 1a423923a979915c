import type { Context, Folder, Plan } from '../../src/adapter/index.ts';
import { prepareModule } from './module.ts';
import { importsOf } from './source.ts';
import { C_COMPILER, GO } from './toolchain.ts';

export interface GoBuildOptions {
  tags?: string[];
  /** Build with the race detector, if that is safe and possible. */
  race?: boolean;
  /** Make the checks with which `go test` refuses a package. */
  vet?: boolean;
}

export type TestBinary = { path: string; compileError?: undefined } | { compileError: string };

/** Builds the working copy's tests and benchmarks. With cgo off, this cannot run anything of the student's. */
export function* compileTests(context: Context, { tags = [], race, vet }: GoBuildOptions = {}): Plan<TestBinary> {
  const env = yield* prepareModule(context);
  const path = context.scratch.path('tests.exe');
  const detectsRaces = race && canDetectRaces(context);
  // The linker is much quicker without symbol tables.
  const flags = [
    '-ldflags=-s -w',
    `-tags=${tags.join(',')}`,
    ...(vet ? [] : ['-vet=off']),
    ...(detectsRaces ? ['-race'] : []),
  ];
  const build = yield {
    kind: 'compile',
    title: 'Compiling',
    command: GO.name,
    args: ['test', '-c', '-o', path, ...flags, '.'],
    env: detectsRaces ? { ...env, CGO_ENABLED: '1' } : env,
  };
  return build.ok ? { path } : { compileError: explainFailure(context, build.output) };
}

function explainFailure(context: Context, output: string): string {
  const errors = output.replace(/^(# |FAIL\b).*\n?/gm, '');
  const files = errors.match(/^\S+\.go(?=:\d)/gm) ?? [];
  const isOurs = files.length > 0 && files.every((file) => /xr_harness\d/.test(file));
  if (isOurs || /^flag provided but not defined/.test(errors)) {
    throw context.cannotRun('harness_failed', `xr's Go harness does not build with this solution.\n${errors}`);
  }
  if (errors.includes('module lookup disabled by GOPROXY=off')) {
    throw context.cannotRun('fetch_failed', `xr did not fetch a module that go.mod leads to.\n${errors}`);
  }
  // The heading of vet's findings is in brackets.
  return /^# \[/m.test(output) ? `go test refuses this code because of its vet checks:\n${errors}` : errors;
}

/** The detector needs cgo, so no code but Go's own may be able to reach the C compiler. */
function canDetectRaces(context: Context): boolean {
  const { copy } = context;
  let obstacle: string | undefined;
  if (!context.tool(C_COMPILER.name)) obstacle = `it needs a C compiler. Install one: ${C_COMPILER.install}`;
  else if (
    copy.read('go.sum') ||
    copy.read('go.mod')?.includes('=>') ||
    copy.list().some((path) => mayUseC(copy, path))
  ) {
    obstacle = 'the solution has dependencies or C code.';
  }
  if (obstacle) context.warn(`The race detector is off: ${obstacle}`);
  return !obstacle;
}

function mayUseC(copy: Folder, path: string): boolean {
  if (!path.endsWith('.go')) return /\.(swig|swigcxx|syso)$/.test(path);
  const source = copy.read(path);
  if (source === undefined) return true;
  // Written back as decoded, so that the compiler sees the very text that was checked.
  copy.write(path, source);
  return importsOf(source).some((name) => name === 'C' || name.includes('\\'));
}
