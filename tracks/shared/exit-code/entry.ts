import type { Context, Plan, SavedForm, Step, TestContext, Tool } from '../../../src/adapter/index.ts';
import type { LanguageFeatures } from '../newer-features.ts';

/** A track that is judged by its exit code: what to run, and how to read the end of it. Patterns see the output without colours. */
export interface Entry {
  /** A real exercise passed with a right solution and failed with a wrong one, in the sandbox. */
  verified?: true;
  /** As for an adapter. */
  refuses?: SavedForm[];
  /** Commands start the first, unless they name another. */
  tools: [Tool, ...Tool[]];
  /** Switches on the skipped tests of one test file. */
  activate?(source: string): string;
  /** Tests that the track leaves off by design. Without `enable`, the command sees to `context.optional`. */
  optional?: { marker: RegExp; enable?(source: string): string };
  /** In order, until one fails. The last one gets the mentor's extra arguments. */
  commands(context: TestContext): Command[] | Plan<Command[]>;
  /** What each test command must print. Many runners exit with 0 after a failure, an early exit, or no test at all. */
  passed?: RegExp;
  /** What no test command may print. */
  failed?: RegExp;
  /** Shows that a test command could not load the solution. */
  doesNotLoad?: RegExp;
  /** Lines to leave out of a failure's message, such as those of passing tests. */
  noise?: RegExp;
  /** A failure with this sign lacks a library, and is not the student's. */
  missing?: Lack | Lack[];
  /**
   * For a tool that begins by downloading what the student's project file names, which no fetch step can do safely.
   * A failure is the student's only if this shows that the tool got past the downloads.
   */
  pastDownloads?: RegExp;
  /** What an older toolchain than the track's lacks. */
  language?: Omit<LanguageFeatures, 'tool' | 'upgrade'>;
  /** Each release of the language breaks older code, so a newer toolchain than the track's is in doubt too. */
  unstable?: true;
}

interface Lack {
  sign: RegExp;
  install: string;
}

export interface Command extends Pick<Step, 'args' | 'env' | 'reads'> {
  /** A declared tool or a path. */
  program?: string;
  /** `build` fails as a compile error; `build-and-test` is judged as a test, but has the time limit of a build. */
  does?: 'build' | 'test' | 'build-and-test';
}

/** Printed after the tests where the runner has no summary of its own, to tell their end from an early exit. */
export const END_MARK = 'xr: end of the tests';
export const REACHED_END: RegExp = new RegExp(END_MARK);

export function apt(packages: string, otherwise: string): string {
  return `sudo apt install ${packages}, or ${otherwise}`;
}

export function trackGuide(track: string): string {
  return `https://exercism.org/docs/tracks/${track}/installation`;
}

export function replacing(pattern: RegExp, replacement: string): (source: string) => string {
  return (source) => source.replace(pattern, replacement);
}

/** The test files with this ending, as paths that no tool can take for options. */
export function testFiles(context: Context, ending: string): string[] {
  return context.files.test.filter((file) => file.endsWith(ending)).map((file) => `./${file}`);
}

/** One command for each test file with this ending. */
export function eachTestFile(
  ending: string,
  commandsFor: (file: string, context: TestContext) => Command | Command[],
): (context: TestContext) => Command[] {
  return (context) => testFiles(context, ending).flatMap((file) => commandsFor(file, context));
}

/** Builds a test program in the scratch folder, and runs it. */
export function buildThenRun(context: Context, buildArgs: (program: string) => string[]): Command[] {
  const program = context.scratch.path(process.platform === 'win32' ? 'tests.exe' : 'tests');
  return [
    { does: 'build', args: buildArgs(program) },
    { program, args: [] },
  ];
}
