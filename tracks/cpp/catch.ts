import type { Context, Plan } from '../../src/adapter/index.ts';

export const CATCH_MAIN = 'test/tests-main.cpp';
const CATCH_2 = ['test/catch.hpp', CATCH_MAIN];
const CATCH_3 = ['test/catch_amalgamated.hpp', 'test/catch_amalgamated.cpp', CATCH_MAIN];
const REPORTER = 'cpp/harness/reporter.hpp';
const HARNESS = [REPORTER, 'shared/events/harness/events.h'];

/** Catch's signal handler does not compile with glibc 2.34 before Catch 2.13.5, and xr names a crashed test itself. */
export const CATCH_DEFINES: string[] = ['-DCATCH_CONFIG_NO_POSIX_SIGNALS'];

/** The files of the copy of Catch that came with the exercise. */
export function catchFiles(context: Context): string[] {
  const files = [CATCH_2, CATCH_3].find((paths) => paths.every((path) => context.copy.exists(path)));
  if (files) return files;
  throw context.cannotRun(
    'unsupported',
    'This exercise has no copy of Catch in test/. Download it again; if it predates Catch, follow its README.md.',
  );
}

export function includeReporter(context: Context): string {
  return `\n#include "${context.harness(REPORTER)}"\n`;
}

/**
 * The object file with Catch's `main` and xr's reporter, which is most of a plain build's time. It is compiled from
 * copies of Catch's files alone and keyed by their content, so a student who alters them gets an object of their own.
 */
export function* cachedCatch(context: Context, flags: string[]): Plan<string> {
  const files = catchFiles(context).map((path) => ({ path, text: context.copy.read(path) ?? '' }));
  const args = [...flags, ...CATCH_DEFINES, '-w', '-c', 'catch.cpp', '-o', 'catch.o'];
  const key = [context.tool('c++'), args, files, HARNESS.map((path) => readHarness(context, path))];
  const cached = yield* context.cached('catch', key, function* (folder) {
    for (const { path, text } of files) folder.write(path, text);
    const includes = files.filter(({ path }) => path.endsWith('.cpp')).map(({ path }) => `#include "${path}"`);
    folder.write('catch.cpp', includes.join('\n') + includeReporter(context));
    yield { kind: 'compile', title: 'Compiling Catch (only once)', command: 'c++', args, cwd: folder.path() };
    folder.remove('test');
  });
  return cached.path('catch.o');
}

function readHarness({ scratch, harness }: Context, path: string): string | undefined {
  scratch.copy(harness(path), 'harness');
  return scratch.read('harness');
}
