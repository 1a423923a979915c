import type { ExerciseFiles } from './files.ts';
import type { Plan } from './step.ts';
import type { FoundTool } from './tool.ts';

/** A folder. Paths are relative to it and cannot leave it, not even through a link that a run left behind. */
export interface Folder {
  /** The absolute path of the folder, or of something in it. */
  path(...parts: string[]): string;
  /** Every regular file, sorted, with `/`. */
  list(subfolder?: string): string[];
  exists(path: string): boolean;
  /** Decoded text with `\n` line ends; undefined if absent, not a regular file, or over 32 MB. */
  read(path: string): string | undefined;
  /** Creates missing parent folders. */
  write(path: string, content: string | Uint8Array): void;
  /** Rewrites a text file, if it exists. */
  edit(path: string, change: (text: string) => string): void;
  /** Copies a file in from an absolute path. */
  copy(source: string, path: string): void;
  /** Makes `path` a link to an absolute folder, such as one in the cache. */
  link(target: string, path: string): void;
  mkdir(path: string): void;
  remove(path: string): void;
}

export interface Context {
  track: string;
  exercise: string;
  files: ExerciseFiles;
  /** `custom` from the exercise's `config.json`: hints for test runners. */
  custom: Record<string, unknown>;
  /** The working copy, named after the exercise. */
  copy: Folder;
  /** An empty folder beside it, for reports and build products. */
  scratch: Folder;
  /** The track's shared cache, for tools that manage one themselves. */
  cache: Folder;
  /**
   * A part of the shared cache that is built once for each `key`, and is whole or absent even if two runs race.
   * `build` fills a staging folder, which is renamed afterwards. If it throws or a step fails, nothing is kept.
   */
  cached(name: string, key: unknown, build: (folder: Folder) => Plan<void>): Plan<Folder>;
  /** The absolute path of a file that ships in xr's `tracks/` folder, such as `python/harness/run.py`. */
  harness(path: string): string;
  /** A declared tool. Only an optional one can be absent. */
  tool(name: string): FoundTool | undefined;
  /** The mentor's environment. Only `fetch` steps inherit it. */
  env: Readonly<Record<string, string | undefined>>;
  /** The mentor has forbidden `fetch` steps: yielding one ends xr. */
  offline?: boolean;
  warn(message: string): void;
  /** An error to throw when the fault is not the student's, such as a toolchain too old for this exercise (exit 3). */
  cannotRun(code: Obstacle, message: string): Error;
}

/** `harness_failed`: the runner refused a flag of the adapter's, or the adapter's own code did not build or load. */
export type Obstacle = 'toolchain_missing' | 'toolchain_too_old' | 'unsupported' | 'fetch_failed' | 'harness_failed';

export interface TestContext extends Context {
  /** Switch on the optional tests too. The core does this in a second run, which never decides the verdict. */
  optional: boolean;
  /** What followed `--` on the command line, for the test runner. */
  runnerArgs: string[];
  /** The packages to build without, if the adapter's `SiteCheck` has `ignoresBuildFile`. */
  packagesToOmit?: string[];
}
