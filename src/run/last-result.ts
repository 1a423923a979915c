import { blobId } from '../exercism/track-repo/blobs.ts';
import { METADATA_FILE } from '../workspace/solution.ts';
import { type CachedOutcome, cachedOutcome } from './cached-outcome.ts';
import type { InputOptions } from './input/gather.ts';
import { type Input, testedFiles } from './input/input.ts';
import { findAdapter } from './registry/registry.ts';
import type { TestResult } from './result.ts';
import type { Runner, RunOptions } from './runner.ts';
import type { Shortfall } from './site/requirements.ts';
import { findTool } from './toolchain/find.ts';

// They may arrive after the verdict, and no test reads them.
const DOCUMENTS = ['README.md', 'HELP.md', 'HINTS.md', METADATA_FILE];

type Asked = Omit<RunOptions, 'warn'> & InputOptions & { lint: boolean };

/** A folder's last result, if the same files were tested in the same way. */
export async function lastResult(
  input: Input,
  runner: Runner,
  shortfalls: Shortfall[],
  options: Asked,
): Promise<CachedOutcome<TestResult>> {
  const { dir, track, exercise, declared, custom } = input.solution;
  const linters = options.lint && runner.name === 'local' ? (await findAdapter(track))?.linter?.tools : [];
  const asked = [options.lint, Boolean(options.optional), options.runnerArgs ?? []];
  const tested = [track, exercise, declared, custom, contentIds(testedFiles(input)), input.origin, input.remarks];
  const facts = [tested, asked, shortfalls, await Promise.all((linters ?? []).map(findTool))];
  return cachedOutcome([dir, contentIds(options.replacing ?? new Map())], facts, runner, options);
}

/** Changes when a file does that a run could read. */
export function contentIds(files: Map<string, Uint8Array>): string[] {
  return [...files].flatMap(([path, bytes]) => (DOCUMENTS.includes(path) ? [] : `${path} ${blobId(bytes)}`)).sort();
}
