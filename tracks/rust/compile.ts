import type { Context, Plan, Step } from '../../src/adapter/index.ts';
import { type BuildFailure, type Crate, compilerStep } from './crate.ts';
import { rustVersion } from './toolchain.ts';

/** The flags with which rustc, rustdoc and clippy all see the solution's library. */
export function libraryFlags({ manifest, featureFlags }: Crate): string[] {
  return [`--crate-name=${manifest.crateName}`, ...featureFlags, ...manifest.lintFlags];
}

/** The flags that let a test or a benchmark use the compiled library and the dependencies. */
export function linkFlags(context: Context, crate: Crate): string[] {
  return [`--extern=${crate.manifest.crateName}=${libraryFile(context, crate)}`, ...crate.externs.tests];
}

export function compileLibrary(context: Context, crate: Crate): Plan<BuildFailure | undefined> {
  const args = [
    '--crate-type=lib',
    '-o',
    libraryFile(context, crate),
    ...libraryFlags(crate),
    ...crate.externs.library,
  ];
  return compile(context, compilerStep(crate, crate.manifest.libraryPath, args));
}

/** Builds `source` into the executable `output`. Add `--test` to `flags` for a file of tests. */
export function compileProgram(
  context: Context,
  crate: Crate,
  source: string,
  output: string,
  flags: string[],
): Plan<BuildFailure | undefined> {
  return compile(context, compilerStep(crate, source, ['-o', output, ...flags]));
}

function libraryFile(context: Context, { manifest }: Crate): string {
  return context.scratch.path(`lib${manifest.crateName.replace(/\W/g, '_')}.rlib`);
}

function* compile(context: Context, step: Step): Plan<BuildFailure | undefined> {
  const { ok, output } = yield step;
  if (ok) return undefined;
  if (/^error\[E0554\]/m.test(output)) {
    const problem = 'This solution uses #![feature], which only a nightly compiler accepts.';
    throw context.cannotRun('unsupported', `${problem} Run it again with RUSTUP_TOOLCHAIN=nightly in the environment.`);
  }
  if (/^error\[E0658\]/m.test(output)) {
    context.warn(
      `rustc ${rustVersion(context)} calls a feature unstable. A newer release may accept it: rustup update`,
    );
  }
  // Warnings would push the errors out of sight.
  return { compileError: output.replace(/^warning\b.*\n(?:.+\n)*\n/gm, '') };
}
