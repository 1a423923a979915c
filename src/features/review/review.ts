import { join } from 'node:path';
import { messageOf } from '../../base/errors.ts';
import { unwrap } from '../../base/markdown/unwrap.ts';
import { readText } from '../../base/system/files.ts';
import { dataDir } from '../../base/system/paths.ts';
import { advise, print, warn } from '../../base/terminal/output.ts';
import { harmless } from '../../base/text/harmless.ts';
import { findAdapter } from '../../run/registry/registry.ts';
import type { TestResult } from '../../run/result.ts';
import { testSolution } from '../../run/test-solution.ts';
import type { ResolvedTarget } from '../../target/resolve-target.ts';
import { exerciseFiles } from '../../workspace/files.ts';
import { keptIterations } from '../../workspace/iterations.ts';
import { editedPaths } from '../../workspace/snapshot.ts';
import type { Solution } from '../../workspace/solution.ts';
import { recordProgress, renderProgress } from '../test/since-last.ts';
import type { Hit } from './applicable.ts';
import { composeDraft } from './draft.ts';

export interface ReviewOptions {
  sandbox: boolean;
  timeout?: number;
  bench?: boolean;
  edit?: boolean;
  copy?: boolean;
}

/** Tests a solution and prints a draft reply. Once there is a verdict, nothing else that fails costs the draft. */
export async function review(target: ResolvedTarget, options: ReviewOptions): Promise<void> {
  const { solution, warnings } = target;
  const result = await testSolution(solution, { ...options, warnings, lint: true });
  warnOfEdits(solution);
  const sinceLast = recordProgress(solution, result);
  if (sinceLast) advise(renderProgress(sinceLast));
  const hits = await orWarn('The remarks are left out', () => remarksOn(solution));
  const comparison = options.bench
    ? await orWarn('The benchmark is left out', () => compare(target, result, options))
    : undefined;
  const composed = composeDraft(result, hits ?? [], comparison);
  const draft = options.edit ? await edit(composed, solution) : composed;
  print(draft);
  if (options.copy) await orWarn('Not copied', () => copy(draft));
}

async function orWarn<Result>(consequence: string, attempt: () => Promise<Result>): Promise<Result | undefined> {
  try {
    return await attempt();
  } catch (error) {
    warn(`${consequence}: ${messageOf(error)}`);
    return undefined;
  }
}

function warnOfEdits(solution: Solution): void {
  const latest = keptIterations(solution).at(-1);
  const edited = latest ? editedPaths(solution.dir, latest.dir) : [];
  if (edited.length > 0)
    warn(`The draft describes your edited copy, not what the student sent: you changed ${edited.join(', ')}.`);
}

async function remarksOn(solution: Solution): Promise<Hit[]> {
  const { applicableRemarks } = await import('./applicable.ts');
  const paths = exerciseFiles(solution, await findAdapter(solution.track)).solution;
  const files = paths.map((path) => ({ path, text: readText(join(solution.dir, path)) ?? '' }));
  return applicableRemarks(solution, files, warn);
}

async function compare(
  target: ResolvedTarget,
  tested: TestResult,
  options: ReviewOptions,
): Promise<string | undefined> {
  const { benchAsMarkdown } = await import('../bench/show-bench.ts');
  return benchAsMarkdown(target, { sandbox: options.sandbox, timeout: options.timeout, tested });
}

/** An edited draft is kept, since it holds the mentor's own words and they have not been posted yet. */
async function edit(draft: string, { track, exercise }: Solution): Promise<string> {
  const { editFile } = await import('../../base/programs/editor.ts');
  const time = new Date().toISOString().replace(/\D/g, '');
  const path = join(dataDir(), 'drafts', `${track}-${exercise}-${time}.md`);
  if (await orWarn('Editing failed', () => editFile(path, `${draft}\n`))) advise(`Your draft is kept in ${path}`);
  return harmless(readText(path) ?? draft).trimEnd();
}

async function copy(draft: string): Promise<void> {
  const { copyToClipboard } = await import('../../base/programs/clipboard.ts');
  await copyToClipboard(unwrap(draft));
}
