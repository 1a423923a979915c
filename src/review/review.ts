import { join } from 'node:path';
import { messageOf } from '../errors.ts';
import { keptIterations } from '../history/iterations.ts';
import { recordProgress, renderProgress } from '../history/progress.ts';
import { editedPaths } from '../history/snapshot.ts';
import { unwrap } from '../markdown/unwrap.ts';
import { findAdapter } from '../registry/registry.ts';
import { exerciseFiles } from '../solution/files.ts';
import type { ResolvedTarget } from '../solution/resolve-target.ts';
import type { Solution } from '../solution/solution.ts';
import { readText } from '../system/files.ts';
import { dataDir } from '../system/paths.ts';
import { advise, print, warn } from '../terminal/output.ts';
import type { TestResult } from '../testing/result.ts';
import { testSolution } from '../testing/test-solution.ts';
import { harmless } from '../text/harmless.ts';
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
  const { editFile } = await import('../process/editor.ts');
  const time = new Date().toISOString().replace(/\D/g, '');
  const path = join(dataDir(), 'drafts', `${track}-${exercise}-${time}.md`);
  if (await orWarn('Editing failed', () => editFile(path, `${draft}\n`))) advise(`Your draft is kept in ${path}`);
  return harmless(readText(path) ?? draft).trimEnd();
}

async function copy(draft: string): Promise<void> {
  const { copyToClipboard } = await import('../process/clipboard.ts');
  await copyToClipboard(unwrap(draft));
}
