import { isAbsolute, relative, sep } from 'node:path';
import type { Context } from '../../../adapter/index.ts';
import { realPathIfExists } from '../../../base/system/files.ts';
import { isWithin } from '../../../base/system/paths.ts';

/** The student's file that a frame's path names, if it names one, with its lines. */
export type SourceOf = (path: string) => { file: string; lines: string[] } | undefined;

/**
 * Tells the student's files from libraries, cases and the harness. It takes a working copy that nothing has been built
 * in, and so reads the source as it was written. `builtIn` is the folder that the profiler's paths point into.
 */
export function studentSource({ copy, files }: Context, builtIn: string, caseFiles: string[]): SourceOf {
  const own = new Set(copy.list().filter((file) => !files.test.includes(file) && !caseFiles.includes(file)));
  const roots = [builtIn, realPathIfExists(builtIn) ?? builtIn];
  const known = new Map<string, ReturnType<SourceOf>>();

  function find(path: string): ReturnType<SourceOf> {
    const root = isAbsolute(path) ? roots.find((dir) => isWithin(dir, path)) : '.';
    const file = root && relative(root, path).replaceAll(sep, '/');
    return file && own.has(file) ? { file, lines: (copy.read(file) ?? '').split('\n') } : undefined;
  }

  return (path) => {
    if (!known.has(path)) known.set(path, find(path));
    return known.get(path);
  };
}
