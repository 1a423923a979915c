import type { Context, Plan, Step } from '../../src/adapter/index.ts';
import { withoutWarnings } from '../shared/diagnostics.ts';
import { excuseOldInterpreter } from '../shared/newer-features.ts';
import type { Component } from './package.ts';
import { compilerFromStack } from './stack.ts';
import { GHC_VERSIONS, type HaskellCompiler, plainGhc } from './toolchain.ts';

export const BUILD_LOG = 'ghc.log';
const MISSING_PACKAGE = /cannot satisfy -package ([\w-]+)/;

export type Built = { start: Omit<Step, 'kind' | 'title'> } | { compileError: string };

/** Compiles and links a program. This is a `run` step, since Template Haskell and GHC's options can execute code. */
export function* buildProgram(context: Context, main: string, { packages, options }: Component): Plan<Built> {
  const compiler = (yield* compilerFromStack(context, packages)) ?? plainGhc(context);
  const program = context.scratch.path(process.platform === 'win32' ? 'main.exe' : 'main');
  const { ok, output, limit } = yield {
    kind: 'run',
    title: 'Compiling',
    command: compiler.command,
    args: [
      ...['--make', '-v0', '-O', '-package-env', '-', '-hide-all-packages', ...(compiler.dynamic ? ['-dynamic'] : [])],
      ...compiler.packageDatabases.flatMap((database) => ['-package-db', database]),
      ...packages.flatMap((name) => ['-package', name]),
      ...options,
      ...['-outputdir', context.scratch.path('objects'), '-o', program, `./${main}`],
    ],
    reads: compiler.reads,
    builds: true,
  };
  context.scratch.write(BUILD_LOG, output);
  if (ok) return { start: { command: program, args: [], reads: compiler.reads } };
  if (!limit) excuseToolchain(context, compiler, output);
  return { compileError: withoutWarnings(output) };
}

function excuseToolchain(context: Context, { version, installCommand }: HaskellCompiler, output: string): void {
  const missing = MISSING_PACKAGE.exec(output)?.[1];
  if (missing) {
    const fix = `Unless the name is misspelt, install it: ${installCommand(missing === 'hspec-core' ? 'hspec' : missing)}`;
    throw context.cannotRun('toolchain_missing', `The Haskell package ${missing} is not installed. ${fix}`);
  }
  excuseOldInterpreter(context, GHC_VERSIONS, { tests: [], compileError: output }, version);
}
