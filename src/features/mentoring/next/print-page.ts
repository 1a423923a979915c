import { messageOf } from '../../../base/errors.ts';
import { advise, paint, print, warn, wrapped } from '../../../base/terminal/output.ts';
import type { ApiClient } from '../../../exercism/api/client.ts';
import type { Conversation } from '../../../exercism/mentoring/conversation.ts';
import { solutionOf, unknownSolution } from '../../../exercism/mentoring/find-solution.ts';
import { studentIn } from '../../../exercism/mentoring/student.ts';
import { download } from '../../../target/download/download.ts';
import type { ResolvedTarget } from '../../../target/resolve-target.ts';
import { previousIteration } from '../../../workspace/iterations.ts';
import { showChanges } from '../../diff/show-diff.ts';
import { type Draft, draftFor } from '../../review/draft.ts';
import { renderVerdict, renderVerdictLine } from '../../test/render.ts';
import { renderProgress } from '../../test/since-last.ts';
import { renderHeading, renderQuoted, renderStudent, renderStudentsPosts, renderTitle } from '../display.ts';
import { isFollowUp, notesOn } from '../follow-up.ts';
import { WHERE_THE_QUESTION_IS } from '../locks.ts';
import type { RunOptions } from '../reply/first-draft.ts';
import { noteShown } from '../shown.ts';
import { readablePosts } from '../subject.ts';
import { filesToShow, renderCode } from './code.ts';

/** `xr next` without a desk. It prints all that it can, and only then fails if there is no download or no verdict. */
export async function printPage(client: ApiClient, conversation: Conversation, run: RunOptions): Promise<void> {
  const failures: unknown[] = [];
  const fail = (error: unknown): undefined => void failures.push(error);
  const posts = await readablePosts(client, conversation);
  const target = await downloadFor(client, conversation).catch(fail);
  noteShown(conversation);
  print(renderTitle(conversation));
  await printStudent(client, conversation, target?.solution.handle);
  const draft = target && (await printSolution(target, run, isFollowUp(conversation, posts), fail));
  print(renderHeading('Thread'));
  print(posts.length > 0 ? await renderStudentsPosts(posts) : paint('dim', wrapped(WHERE_THE_QUESTION_IS)));
  if (draft) {
    print(
      `${renderHeading('Draft')}\n${draft.text ? await renderQuoted(draft.text) : paint('dim', 'xr has nothing to add.')}`,
    );
    for (const note of notesOn(draft)) advise(note);
    noteShown(conversation, draft);
  }
  if (failures.length > 0) throw failures[0];
  advise(`\nTo answer: xr reply --file FILE --yes ${conversation.url}`);
}

async function downloadFor(client: ApiClient, conversation: Conversation): Promise<ResolvedTarget> {
  const uuid = await solutionOf(client, conversation);
  if (!uuid) throw unknownSolution(conversation);
  return download(uuid, client, {});
}

async function printStudent(client: ApiClient, conversation: Conversation, servedHandle?: string): Promise<void> {
  try {
    const student = await studentIn(client, conversation, servedHandle);
    const about = student && (await renderStudent(student));
    if (about) print(about);
  } catch (error) {
    warn(`The student's profile could not be read. ${messageOf(error)}`);
  }
}

async function printSolution(
  { solution, warnings }: ResolvedTarget,
  { sandbox, timeout }: RunOptions,
  isOnlyAPost: boolean,
  onUntested: (error: unknown) => void,
): Promise<Draft> {
  print(await renderCode((await filesToShow(solution)).code, solution));
  if (previousIteration(solution) && !isOnlyAPost) {
    print(renderHeading('Changes'));
    showChanges(solution, {});
  }
  print(renderHeading('Tests'));
  return draftFor(solution, {
    run: { sandbox, timeout, warnings },
    isFollowUp: isOnlyAPost,
    onUntested,
    onVerdict(result, sinceLast) {
      const draftQuotesIt = result.xr.fault === 'compile' && !isOnlyAPost;
      print(draftQuotesIt ? renderVerdictLine(result) : renderVerdict(result));
      if (sinceLast && !isOnlyAPost) print(renderProgress(sinceLast));
    },
  });
}
