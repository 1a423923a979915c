import { usageError } from '../../../base/errors.ts';
import { advise, print, warn } from '../../../base/terminal/output.ts';
import { askLine, confirm } from '../../../base/terminal/prompt.ts';
import type { ApiClient } from '../../../exercism/api/client.ts';
import { ANONYMOUS } from '../../../exercism/mentoring/conversation.ts';
import { isSameHandle } from '../../../exercism/mentoring/inbox.ts';
import { discussionLinks } from '../../../exercism/mentoring/records.ts';
import { fetchListing } from '../../../target/download/listing.ts';
import { uuidIn } from '../../../target/uuid.ts';
import { findNotes } from '../../notes/library.ts';
import { revise } from '../../review/draft.ts';
import * as replies from '../../review/history/reuse.ts';
import { nameOf } from '../display.ts';
import { firstDraft, type RunOptions } from '../reply/first-draft.ts';
import { replyTo } from '../reply/reply-to.ts';
import { redraft, type Screen, showDraft } from './screen.ts';

/** Tells whether the turn has passed to the student. */
export function reply(client: ApiClient, screen: Screen, options: RunOptions): Promise<boolean> {
  const { conversation, posts: shown, draft, prefersDraft } = screen;
  const onWriting = (): void => {
    screen.prefersDraft = false;
  };
  return replyTo(client, conversation, {
    draft,
    prefersDraft,
    shown,
    onWriting,
    redraft: () => firstDraft(client, conversation, options),
  });
}

export async function pick(screen: Screen): Promise<void> {
  if (!screen.draft) return;
  const { pickRemarks } = await import('../../review/command/pick.ts');
  screen.draft = await pickRemarks(screen.draft);
  screen.prefersDraft = true;
  await showDraft(screen.draft);
}

export async function reuse(screen: Screen): Promise<void> {
  const reused = screen.draft && (await replies.reuse(screen.draft));
  if (!reused) return;
  screen.draft = reused.draft;
  screen.prefersDraft = true;
  await showDraft(screen.draft);
  advise(reused.advice);
  for (const warning of reused.warnings) warn(warning);
}

/** Benchmarks as `xr bench` does, and offers the comparison for the draft. */
export async function bench(screen: Screen, { sandbox, timeout }: RunOptions): Promise<void> {
  const { target, result: tested, draft } = screen;
  if (!target || !draft) return;
  const [{ benchSolution }, { renderBench }, { renderBenchMarkdown }] = await Promise.all([
    import('../../bench/bench-solution.ts'),
    import('../../bench/display/render.ts'),
    import('../../bench/display/markdown.ts'),
  ]);
  const result = await benchSolution(target, { sandbox, timeout, tested, profile: 'if-able' });
  if ('failed' in result)
    return advise('Nothing was timed, because a solution fails its tests. See `xr bench --force`.');
  print(renderBench(result, false));
  if (!(await confirm('Add this comparison to the draft?'))) return;
  screen.draft = await revise(draft, { comparison: renderBenchMarkdown(result) });
  screen.prefersDraft = true;
  await showDraft(screen.draft);
}

/** Shows the note on the exercise, and offers to edit it. A changed note changes the draft. */
export async function note(screen: Screen, options: RunOptions): Promise<void> {
  const { track, exercise: topic } = screen.conversation;
  const [{ showNote }, { editNote }] = await Promise.all([
    import('../../notes/show.ts'),
    import('../../notes/edit.ts'),
  ]);
  const hasNote = findNotes({ track, topic }).length > 0;
  if (hasNote) await showNote(`${track}/${topic}`, {});
  if (!(await confirm(hasNote ? 'Edit the note?' : `There is no note on ${track}/${topic}. Write one?`))) return;
  await editNote(`${track}/${topic}`);
  if (!screen.prefersDraft) await redraft(screen, options);
}

/** Learns a discussion's solution from the mentor, and tells whether it did. */
export async function paste(client: ApiClient, { conversation }: Screen): Promise<boolean> {
  advise(`The download line is on ${conversation.url}`);
  const uuid = uuidIn(await askLine('Download line: '));
  if (!uuid) {
    advise('That is no download line.');
    return false;
  }
  const { track, exercise, handle } = await fetchListing(client, uuid);
  const isTheirs =
    [conversation.student, handle].some((name) => name.startsWith(ANONYMOUS)) ||
    isSameHandle(conversation.student, handle);
  if (!isTheirs || track !== conversation.track || exercise !== conversation.exercise)
    throw usageError('invalid_target', `That is ${handle}'s ${track}/${exercise}, not ${nameOf(conversation)}.`);
  discussionLinks.set(conversation.uuid, { solution: uuid });
  return true;
}
