import type { Context, Lint } from '../../../src/adapter/index.ts';
import type { Dependency } from './dependency.ts';

/** What sets one JVM track apart from the others. */
export interface JvmLanguage {
  /** The folder under `src/main/` and `src/test/`. */
  folder: string;
  /** Of source files, without the dot. */
  extension: string;
  buildTool: 'gradle' | 'sbt';
  /** The harness class that runs the tests. */
  runner: 'JUnitRunner' | 'ScalaTestRunner';
  readBuild(context: Context): StockBuild | CustomBuild;
  /** Switches on a test file's skipped tests, and keeps its line numbers. */
  activate(source: string, optional: boolean): string;
  /** Matches once for each test in an activated test file. */
  testDeclaration: RegExp;
  site: SiteRunner;
}

/** Where the track's test-runner repository tells what the site has. */
export interface SiteRunner {
  language: string;
  /** Those that name its jars and its version of the language. */
  files: string[];
  /** Captures that version, in the last place where it matches. */
  siteVersion: RegExp;
  /** Captures the version that a solution's build file asks for. */
  askedVersion: RegExp;
  /** A version that the track's own exercises have long asked for. */
  established: string;
}

/** A build file that only names its dependencies, so that xr can do the build tool's work. */
export interface StockBuild {
  /**
   * The test framework and the language's own library. They run in steps that can write to the cache, so only
   * the publishers that a track itself relies on belong here.
   */
  framework: Dependency[];
  /** All other dependencies, which are treated like the student's code. */
  libraries: Dependency[];
  /** Absent for Java, which the harness compiles in the JVM that then runs the tests. */
  compiler?: Compiler;
  /** A small test file of xr's own, which proves the toolchain and shows the JVM what to archive. */
  sample: string;
}

export interface CustomBuild {
  /** What xr cannot follow, such as `build.gradle has "id 'pmd'"`. */
  customisation: string;
}

export interface Compiler {
  /** Under the same rule as `framework`. */
  dependencies: Dependency[];
  /** Takes `-classpath`, `-d`, the flags and the source files. */
  mainClass: string;
  flags: string[];
  /** Finds the warnings in its output. */
  warnings?(output: string): Lint[];
}
