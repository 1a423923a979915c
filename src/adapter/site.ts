/** Files as text, by their paths with `/`. */
export type TextFiles = ReadonlyMap<string, string>;

/** A package, or a version of the language, that a solution's build files ask for. */
export interface Requirement {
  kind: 'package' | 'language';
  /** As a student would say it, such as `itertools` or `Go`. */
  name: string;
  /** As the build file has it. For a language, the oldest dotted version that will do. */
  version?: string;
  /** The site has had it for long, so it needs no look even where the exercise's own files are out of reach. */
  isEstablished?: boolean;
}

export interface Availability {
  /** `no` fails the solution, so it must be certain. `maybe` is a warning. */
  isThere: 'yes' | 'no' | 'maybe';
  /** The versions that the site has. */
  versions?: string[];
}

/**
 * Compares a solution with the repository `exercism/TRACK-test-runner`, from which the site's image is built. The core
 * reads that only for requirements that the exercise's own files lack.
 */
export interface SiteCheck {
  /** Matches the paths in a solution that `requirements` reads. */
  reads: RegExp;
  requirements(solution: TextFiles): Requirement[];
  /** The paths in the runner's repository that `availability` reads. It is called only if all exist. */
  runnerFiles: string[];
  availability(requirement: Requirement, runner: TextFiles): Availability;
  /**
   * The site builds with a fixed set of packages, so one that it lacks matters only if the code uses it. The adapter is
   * told to omit it, and this pattern tells the compiler's error if it was used.
   */
  ignoresBuildFile?: RegExp;
}
