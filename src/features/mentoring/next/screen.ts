import { paint, print, warn, wrapped } from '../../../base/terminal/output.ts';
import type { Conversation, Post } from '../../../exercism/mentoring/conversation.ts';
import type { TestResult } from '../../../run/result.ts';
import { testSolution } from '../../../run/test-solution.ts';
import type { ResolvedTarget } from '../../../target/resolve-target.ts';
import { previousIteration } from '../../../workspace/iterations.ts';
import { showChanges } from '../../diff/show-diff.ts';
import { type Draft, draftFor } from '../../review/draft.ts';
import { renderVerdict } from '../../test/render.ts';
import { recordProgress, renderProgress } from '../../test/since-last.ts';
import { renderHeading, renderPosts, renderQuoted, renderTitle } from '../display.ts';
import type { RunOptions } from '../reply/first-draft.ts';
import { noteShown } from '../shown.ts';
import { QUESTION_IS_HIDDEN } from '../subject.ts';
import { renderCode } from './code.ts';
import type { Prepared } from './prepare.ts';

/** What the mentor has before them. A part is missing if `failure` kept it away. */
export interface Screen {
  conversation: Conversation;
  posts: Post[];
  target?: ResolvedTarget;
  result?: TestResult;
  draft?: Draft;
  /** The mentor has chosen what the draft holds. */
  prefersDraft?: boolean;
  failure?: unknown;
}

/** Makes a prepared solution the current one, and shows all that there is on it. */
export async function showScreen(prepared: Prepared, options: RunOptions): Promise<Screen> {
  const { conversation, posts } = prepared;
  const screen: Screen = { conversation, posts };
  print(renderTitle(conversation));
  try {
    await showSolution(screen, prepared, options);
  } catch (failure) {
    screen.failure = failure;
  }
  print(renderHeading('Thread'));
  print(posts.length > 0 ? await renderPosts(posts) : paint('dim', wrapped(`${QUESTION_IS_HIDDEN}.`)));
  await redraft(screen, options);
  noteShown(conversation, screen.draft);
  return screen;
}

/** If the tests could not run, the draft has no verdict. */
export async function redraft(screen: Screen, { sandbox, timeout }: RunOptions): Promise<void> {
  if (!screen.target) return;
  const { result } = screen;
  screen.draft = await draftFor(screen.target.solution, { result, run: result && { sandbox, timeout } });
  await showDraft(screen.draft);
}

export async function showDraft({ text }: Pick<Draft, 'text'>): Promise<void> {
  print(`${renderHeading('Draft')}\n${await renderQuoted(text)}`);
}

async function showSolution(screen: Screen, prepared: Prepared, { sandbox, timeout }: RunOptions): Promise<void> {
  screen.target = await prepared.fetched?.install();
  if (!screen.target) throw prepared.failure;
  const { solution, warnings } = screen.target;
  print(await renderCode(solution));
  if (previousIteration(solution)) {
    print(renderHeading('Changes'));
    showChanges(solution, {});
  }
  print(renderHeading('Tests'));
  for (const warning of prepared.result?.xr.warnings ?? []) if (!warnings.includes(warning)) warn(warning);
  screen.result =
    prepared.result ?? (await testSolution(solution, { sandbox, timeout, warnings, lint: true, reuse: true }));
  print(renderVerdict(screen.result));
  const sinceLast = recordProgress(solution, screen.result);
  if (sinceLast) print(renderProgress(sinceLast));
}
