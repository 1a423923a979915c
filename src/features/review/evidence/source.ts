import { join } from 'node:path';
import { readText } from '../../../base/system/files.ts';
import { findAdapter } from '../../../run/registry/registry.ts';
import { exerciseFiles } from '../../../workspace/files.ts';
import type { Solution } from '../../../workspace/solution.ts';
import { languageOf } from '../match/languages/index.ts';
import type { Language } from '../match/languages/profile.ts';
import type { SourceFile } from '../match/place.ts';

// How the tracks mark a test that a student switches on by hand.
const SKIP_MARK =
  /^\s*(?:x(?:test|it|describe)\b|#\[ignore|@(?:Disabled|Ignore)\b|skip$|TEST_IGNORE|@tag :pending|pending\b)|\bSkip ?= ?"|RUN_ALL_TESTS|BATS_RUN_SKIPPED/m;

export async function filesOf(solution: Solution, kind: 'solution' | 'test' = 'solution'): Promise<SourceFile[]> {
  const paths = exerciseFiles(solution, await findAdapter(solution.track))[kind];
  const textOf = (path: string): string => readText(join(solution.stagedIn ?? solution.dir, path)) ?? '';
  return paths.map((path) => ({ path, text: textOf(path) }));
}

export async function languageFor({ track }: Solution): Promise<Language | undefined> {
  return languageOf(track, (await findAdapter(track))?.grammar);
}

export async function hasSkippedTests(solution: Solution): Promise<boolean> {
  return (await filesOf(solution, 'test')).some(({ text }) => SKIP_MARK.test(text));
}
