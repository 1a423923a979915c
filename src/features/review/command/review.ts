import { join } from 'node:path';
import { XrError } from '../../../base/errors.ts';
import { unwrap } from '../../../base/markdown/unwrap.ts';
import { readText } from '../../../base/system/files.ts';
import { dataDir } from '../../../base/system/paths.ts';
import { advise, print, printJson, warn } from '../../../base/terminal/output.ts';
import { harmless } from '../../../base/text/harmless.ts';
import type { TestResult } from '../../../run/result.ts';
import type { ResolvedTarget } from '../../../target/resolve-target.ts';
import { keptIterations } from '../../../workspace/iterations.ts';
import { editedPaths } from '../../../workspace/snapshot.ts';
import type { Solution } from '../../../workspace/solution.ts';
import { renderProgress } from '../../test/since-last.ts';
import { attempter } from '../attempt.ts';
import { type Draft, draftFor } from '../draft.ts';
import type { TrialOptions } from '../evidence/suggestions.ts';
import { setLastDrafted } from '../history/last-drafted.ts';
import type { How } from '../history/points-made.ts';
import { withRemarks } from './ask-for.ts';
import { hintsFor } from './hints.ts';
import { draftAsJson } from './json.ts';

export interface ReviewOptions {
  run: TrialOptions;
  /** Whether to run the tests. */
  test: boolean;
  bench?: boolean;
  all?: boolean;
  pick?: boolean;
  remark?: string[];
  reuse?: boolean;
  edit?: boolean;
  copy?: boolean;
  json?: boolean;
}

const attempt = attempter({});

/** Tests a solution and prints a draft reply. Once there is a verdict, nothing else that fails costs the draft. */
export async function review(target: ResolvedTarget, options: ReviewOptions): Promise<void> {
  const { solution, warnings } = target;
  const { run, bench, all } = options;
  warnOfEdits(solution);
  let draft = await draftFor(solution, {
    all,
    run: options.test ? { ...run, warnings, bench } : undefined,
    onVerdict: (_, sinceLast) => sinceLast && advise(renderProgress(sinceLast)),
    onUntested: suggestNoTest,
    measure: async (result) => ({
      comparison: bench ? await attempt('The benchmark is left out', () => compare(target, result, run)) : undefined,
    }),
  });
  if (options.remark) draft = await withRemarks(draft, options.remark);
  if (options.pick) draft = await (await import('./pick.ts')).pickRemarks(draft);
  if (options.reuse) draft = await reused(draft);

  const text = options.edit ? await edit(draft) : draft.text;
  if (options.json) printJson(draftAsJson(draft, text));
  else print(text);
  await attempt("The draft's iteration is not noted", () => setLastDrafted(solution.id, draft.evidence.iteration));
  const hints = options.pick || options.reuse ? [] : hintsFor(draft);
  if (hints.length > 0) advise((process.stdout.isTTY ? '\n' : '') + hints.join('\n'));
  if (options.copy) await attempt('Not copied', () => copy(draft, text));
}

function suggestNoTest(error: unknown): never {
  if (!(error instanceof XrError && /^toolchain_|^unsupported_/.test(error.code))) throw error;
  throw new XrError(error.code, `${error.message}\nFor a draft without a verdict: xr review --no-test`, error.exitCode);
}

function warnOfEdits(solution: Solution): void {
  const latest = keptIterations(solution).at(-1);
  const edited = latest ? editedPaths(solution.dir, latest.dir) : [];
  if (edited.length > 0)
    warn(`The draft describes your edited copy, not what the student sent: you changed ${edited.join(', ')}.`);
}

async function compare(target: ResolvedTarget, tested: TestResult, run: TrialOptions): Promise<string | undefined> {
  const { benchAsMarkdown } = await import('../../bench/show-bench.ts');
  return benchAsMarkdown(target, { sandbox: run.sandbox, timeout: run.timeout, tested });
}

async function reused(draft: Draft): Promise<Draft> {
  const found = await (await import('../history/reuse.ts')).reuse(draft);
  if (found) advise(found.advice);
  for (const warning of found?.warnings ?? [
    'You have not answered a solution like this one, so the draft is a new one.',
  ])
    warn(warning);
  return found?.draft ?? draft;
}

/** An edited draft is kept, since it holds the mentor's own words and they have not been posted yet. */
async function edit(draft: Draft): Promise<string> {
  const { editFile } = await import('../../../base/programs/editor.ts');
  const { track, exercise } = draft.evidence.solution;
  const time = new Date().toISOString().replace(/\D/g, '');
  const path = join(dataDir(), 'drafts', `${track}-${exercise}-${time}.md`);
  if (await attempt('Editing failed', () => editFile(path, `${draft.text}\n`))) advise(`Your draft is kept in ${path}`);
  const edited = harmless(readText(path) ?? draft.text).trimEnd();
  if (edited && edited !== draft.text) await record(draft, edited, 'edited');
  return edited;
}

async function copy(draft: Draft, text: string): Promise<void> {
  const { copyToClipboard } = await import('../../../base/programs/clipboard.ts');
  await copyToClipboard(unwrap(text));
  await record(draft, text, 'copied');
}

async function record(draft: Draft, text: string, how: How): Promise<void> {
  await (await import('../history/record.ts')).recordReply(draft, text, how);
}
