import type { Context, Plan } from '../../src/adapter/index.ts';
import { classPath, JAVAC, JDK, jvmFlags, SHORT_LIVED } from '../shared/jvm/jdk.ts';
import type { StockBuild } from '../shared/jvm/language.ts';
import { resourceFolders } from '../shared/jvm/sources.ts';
import { compileHarness, prepareToolkit } from '../shared/jvm/toolkit.ts';
import { JAVA } from './language.ts';

const HARNESS_FILES = ['Bench', 'Calls', 'CpuTimer', 'Json', 'Values'].map((name) => `java/harness/${name}.java`);

/**
 * Compiles sources against xr's harness, and returns the class path that runs them. Without a stock build, they get
 * no libraries.
 */
export function* compileWithHarness(
  context: Context,
  stock: StockBuild | undefined,
  sources: string[],
  { usesFramework }: { usesFramework: boolean },
): Plan<{ path: string } | { compileError: string }> {
  const toolkit = stock && (yield* prepareToolkit(context, JAVA, stock));
  const harness = yield* compileHarness(context, HARNESS_FILES, []);
  const classes = context.scratch.path('classes');
  const jars = toolkit ? [...toolkit.libraries, ...(usesFramework ? toolkit.framework : [])] : [];
  const path = classPath([classes, harness, ...resourceFolders(context), ...jars]);
  // On the class path that the tests' archive was made for, javac starts faster.
  const javac = toolkit
    ? [
        ...[SHORT_LIVED, ...toolkit.archiveFlags('tests')],
        ...['-cp', classPath([toolkit.harness, ...toolkit.framework]), 'com.sun.tools.javac.Main'],
      ]
    : JAVAC;
  const args = [...jvmFlags(context), ...javac, '-proc:none', '-nowarn', '-g', '-cp', path, '-d', classes, ...sources];
  const compiled = yield { kind: 'run', title: 'Compiling', command: JDK.name, args, builds: true };
  return compiled.ok ? { path } : { compileError: compiled.output };
}

/**
 * Nothing is inlined into these classes or the timing loop, nor they into anything else, so the optimiser can neither
 * see the solution's input nor drop its result.
 */
export function optimiserFlags({ scratch }: Context, classes: string[]): string[] {
  const methods = ['xr/Bench', ...classes].map((name) => `${name}.*`);
  const directives = [
    { match: methods, inline: ['-*.*'] },
    { match: ['*.*'], inline: methods.map((method) => `-${method}`) },
  ];
  scratch.write('directives.json', JSON.stringify(directives));
  // With -Xbatch, code is optimised at the same point in every process, however busy the other cores are.
  return ['-Xbatch', '-XX:+UnlockDiagnosticVMOptions', `-XX:CompilerDirectivesFile=${scratch.path('directives.json')}`];
}
