import { join } from 'node:path';
import { XrError } from '../../base/errors.ts';
import { unwrap } from '../../base/markdown/unwrap.ts';
import { readText } from '../../base/system/files.ts';
import { dataDir } from '../../base/system/paths.ts';
import { advise, print, printJson, warn } from '../../base/terminal/output.ts';
import { harmless } from '../../base/text/harmless.ts';
import type { TestResult } from '../../run/result.ts';
import { testSolution } from '../../run/test-solution.ts';
import type { ResolvedTarget } from '../../target/resolve-target.ts';
import { keptIterations } from '../../workspace/iterations.ts';
import { editedPaths } from '../../workspace/snapshot.ts';
import type { Solution } from '../../workspace/solution.ts';
import { recordProgress, renderProgress } from '../test/since-last.ts';
import { withRemarks } from './ask-for.ts';
import { attempter, type Draft, draftWith, surveyOf } from './draft.ts';
import { hintsFor } from './hints.ts';
import { draftAsJson } from './json.ts';
import { preparingDraft } from './prepare.ts';
import { describeReply, rememberReply } from './reuse/replies.ts';
import { doubtfulIn, reusedText } from './reuse/reuse.ts';
import { keepSaidIn } from './said.ts';
import type { TrialOptions } from './suggestions.ts';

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
  const { solution } = target;
  const { run, bench, all } = options;
  const result = options.test ? await preparingDraft(solution, verdictOn(target, run)) : undefined;
  warnOfEdits(solution);
  const comparison =
    bench && result ? await attempt('The benchmark is left out', () => compare(target, result, run)) : undefined;
  const survey = await surveyOf(solution, result, { comparison, all, tryFixes: { ...run, bench } });
  const points = withRemarks(survey, options.remark ?? []);
  const draft = options.pick
    ? await (await import('./pick.ts')).pickRemarks({ ...survey, points })
    : await draftWith(survey, points);

  const start = options.reuse ? await reused(draft) : draft.text;
  const text = options.edit ? await edit(start, draft) : start;
  if (options.json) printJson(draftAsJson(draft, text));
  else print(text);
  const hints = options.pick || options.reuse ? [] : hintsFor(draft);
  if (hints.length > 0) advise((process.stdout.isTTY ? '\n' : '') + hints.join('\n'));
  if (options.copy) await attempt('Not copied', () => copy(text));
}

async function verdictOn({ solution, warnings }: ResolvedTarget, run: TrialOptions): Promise<TestResult> {
  const result = await testSolution(solution, { ...run, warnings, lint: true, reuse: true }).catch((error) => {
    if (!(error instanceof XrError && /^toolchain_|^unsupported_/.test(error.code))) throw error;
    throw new XrError(
      error.code,
      `${error.message}\nFor a draft without a verdict: xr review --no-test`,
      error.exitCode,
    );
  });
  const sinceLast = recordProgress(solution, result);
  if (sinceLast) advise(renderProgress(sinceLast));
  return result;
}

function warnOfEdits(solution: Solution): void {
  const latest = keptIterations(solution).at(-1);
  const edited = latest ? editedPaths(solution.dir, latest.dir) : [];
  if (edited.length > 0)
    warn(`The draft describes your edited copy, not what the student sent: you changed ${edited.join(', ')}.`);
}

async function compare(target: ResolvedTarget, tested: TestResult, run: TrialOptions): Promise<string | undefined> {
  const { benchAsMarkdown } = await import('../bench/show-bench.ts');
  return benchAsMarkdown(target, { sandbox: run.sandbox, timeout: run.timeout, tested });
}

async function reused(draft: Draft): Promise<string> {
  const { similar } = draft;
  if (!similar) warn('You have not answered a solution like this one, so the draft is a new one.');
  else if (similar.isSameSolution) advise('This is your earlier reply to this same solution.');
  else advise(`This is your reply to ${describeReply(similar)}. Check the names and line numbers in your own words.`);
  for (const title of doubtfulIn(draft)) warn(`"${title}" does not seem to apply to this solution.`);
  const text = reusedText(draft) ?? draft.text;
  await attempt('The points are not recorded', () => keepSaidIn(draft.solution, text));
  return text;
}

/** An edited draft is kept, since it holds the mentor's own words and they have not been posted yet. */
async function edit(text: string, { solution, result }: Draft): Promise<string> {
  const { editFile } = await import('../../base/programs/editor.ts');
  const time = new Date().toISOString().replace(/\D/g, '');
  const path = join(dataDir(), 'drafts', `${solution.track}-${solution.exercise}-${time}.md`);
  if (await attempt('Editing failed', () => editFile(path, `${text}\n`))) advise(`Your draft is kept in ${path}`);
  const edited = harmless(readText(path) ?? text).trimEnd();
  if (edited && edited !== text) await rememberReply(solution, edited, 'edited', result && result.status === 'pass');
  return edited;
}

async function copy(text: string): Promise<void> {
  const { copyToClipboard } = await import('../../base/programs/clipboard.ts');
  await copyToClipboard(unwrap(text));
}
