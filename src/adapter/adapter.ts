import type { Benchmarker } from './bench.ts';
import type { Caller } from './caller.ts';
import type { Context, TestContext } from './context.ts';
import type { ExerciseFiles } from './files.ts';
import type { Lint, TestReport } from './report.ts';
import type { SiteCheck } from './site.ts';
import type { Plan } from './step.ts';
import type { Tool } from './tool.ts';

/** How one track is tested. An adapter describes steps and parses their output; it never spawns, prints or exits. */
export interface Adapter {
  /** `exit-code` when the verdict rests on the test command's exit code alone; `none` when xr cannot run the track. */
  tests: 'per-test' | 'exit-code' | 'none';
  /** Whether the adapter has been run on a real toolchain. */
  verified: boolean;
  tools: Tool[];
  /** Switches on the skipped tests in the working copy, runs them, and reports on each. */
  test(context: TestContext): Plan<TestReport>;
  /** What the toolchain cannot read, besides UTF-16. xr mends such a solution file in the working copy, and warns. */
  refuses?: SavedForm[];
  linter?: Linter;
  /** Loads what tells whether the site has a solution's packages and language: `() => import('./site.ts')`. */
  site?(): Promise<{ default: SiteCheck }>;
  /** The grammar in which the patterns of this track's notes are written. Default: the one named like the track. */
  grammar?: string | OwnGrammar;
  /** Loads the track's benchmark support, which `xr test` never needs: `() => import('./bench.ts')`. */
  bench?(): Promise<{ default: Benchmarker }>;
  /** Loads the track's way of calling a solution with xr's own inputs: `() => import('./caller.ts')`. */
  caller?(): Promise<{ default: Caller }>;
  /** Guesses the files from the layout, for downloads whose `config.json` is absent or invalid. */
  layout?(files: string[], exercise: string): ExerciseFiles;
}

/** A byte order mark, Windows line ends, or text that is not Unicode. */
export type SavedForm = 'bom' | 'crlf' | 'code-page';

/** A tree-sitter parser that xr does not ship, as an `@ast-grep/lang-*` package describes it. */
export interface OwnGrammar {
  /** The absolute path of the compiled parser. */
  libraryPath: string;
  /** Of the files that it parses, without the dot. */
  extensions: string[];
  languageSymbol?: string;
  /** What stands for `$` in a pattern, where that cannot start a name. */
  expandoChar?: string;
}

export interface Linter {
  /** Needed besides the adapter's own. If one is missing and not optional, linting is left out. */
  tools: Tool[];
  /** Runs after `test`, in the same working copy. Only findings in the solution's files are shown. */
  lint(context: Context): Plan<Lint[]>;
}
