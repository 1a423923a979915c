import { existsSync, mkdirSync, renameSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { temporaryFolder } from '../../../base/system/cleanup.ts';
import { cacheDir } from '../../../base/system/paths.ts';
import { decodeText } from '../../../base/text/decode.ts';
import { digest } from '../../../base/text/digest.ts';
import { isBuildFile, isProse } from '../../../target/download/needs.ts';
import { exerciseFiles, guessLayout } from '../../../workspace/files.ts';
import { writeSnapshot } from '../../../workspace/keep.ts';
import type { Snapshot } from '../../../workspace/snapshot.ts';
import { METADATA_FILE, type Solution } from '../../../workspace/solution.ts';
import type { BenchSupport } from '../common/support.ts';

// These set up the test framework, so they go with the tests. Another's would cost a new installation.
const TEST_SET_UP = /^(package\.json|babel\.config\.\w+|tsconfig\.json)$/;

/** The solution in question, whose tests every reference must pass. */
export interface BenchSubject extends BenchSupport {
  solution: Solution;
  /** Its files as they are tested, with the track's own tests in place. */
  files: Map<string, Uint8Array>;
}

/** A build file that a reference brings with it, such as Cargo.toml with its dependencies. */
export function goesWithCode(path: string): boolean {
  return isBuildFile(path) && !TEST_SET_UP.test(path);
}

/** The student's files that hold code, and so must all give way to a reference's. */
function codeFiles({ solution, adapter }: BenchSubject): string[] {
  return exerciseFiles(solution, adapter).solution.filter((path) => !isBuildFile(path));
}

/**
 * A folder in the cache with the student's tests around other code, and none of the student's own.
 * `given` names the files that came with the exercise, to tell them from any that the student added.
 */
export function referenceFolder(subject: BenchSubject, code: Snapshot, given: string[]): Solution {
  const { solution, files, benchmarker } = subject;
  const own = [...files.keys()].filter(ownCodeTest(subject, given));
  const kept = [...files].filter(([path]) => !own.includes(path) && !isProse(path));
  const contents: Snapshot = new Map(kept.map(([path, bytes]) => [path, Buffer.from(bytes)]));
  for (const [path, bytes] of atStudentsPaths(subject, code)) {
    const replaced = files.get(path) ?? files.get(own[0] ?? '') ?? Buffer.alloc(0);
    const fitted = benchmarker.fitReference?.(path, decodeText(bytes), decodeText(replaced));
    contents.set(path, fitted === undefined ? bytes : Buffer.from(fitted));
  }
  contents.delete(METADATA_FILE);

  const { track, exercise } = solution;
  const parent = join(cacheDir(), 'references', track, exercise);
  const dir = join(parent, digest([...contents].map(([path, bytes]) => [path, bytes.toString('base64')])));
  if (!existsSync(dir)) writeWhole(dir, contents, JSON.stringify({ track, exercise }));
  return { ...solution, dir, id: undefined, handle: undefined, isOwn: false, stagedIn: undefined };
}

/** Tells a solution's own code by its path: the exercise's files for it, and any beside them that were not `given`. */
export function ownCodeTest(subject: BenchSubject, given: string[]): (path: string) => boolean {
  const code = codeFiles(subject);
  const { test } = exerciseFiles(subject.solution, subject.adapter);
  const isBeside = (path: string): boolean =>
    code.some((file) => path.startsWith(file.replace(/[^/]*$/, '')) && posix.extname(file) === posix.extname(path));
  const isAdded = (path: string): boolean =>
    isBeside(path) && !given.includes(path) && !test.includes(path) && guessLayout([path]).solution.length > 0;
  return (path) => code.includes(path) || isAdded(path);
}

/** An exercise's one file of code may have been renamed since the student began. */
function atStudentsPaths(subject: BenchSubject, files: Snapshot): Snapshot {
  const [own, ...moreOwn] = codeFiles(subject);
  const [theirs, ...more] = [...files.keys()].filter((path) => !goesWithCode(path));
  if (!own || moreOwn.length + more.length > 0) return files;
  return new Map([...files].map(([path, bytes]) => [path === theirs ? own : path, bytes]));
}

/** Another run may write the same folder at the same time, and with the same files. */
export function writeWhole(dir: string, contents: Snapshot, metadata: string): void {
  mkdirSync(dirname(dir), { recursive: true });
  const staging = temporaryFolder('.partial-', dirname(dir));
  try {
    writeSnapshot(staging.path, contents, metadata);
    renameSync(staging.path, dir);
  } catch (error) {
    if (!existsSync(dir)) throw error;
  } finally {
    staging.remove();
  }
}
