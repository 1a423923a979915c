import { usageError } from '../../../base/errors.ts';
import { advise, print } from '../../../base/terminal/output.ts';
import { askLine, confirm } from '../../../base/terminal/prompt.ts';
import type { ApiClient } from '../../../exercism/api/client.ts';
import { ANONYMOUS } from '../../../exercism/mentoring/conversation.ts';
import { isSameHandle } from '../../../exercism/mentoring/inbox.ts';
import { discussionLinks } from '../../../exercism/mentoring/records.ts';
import { fetchListing } from '../../../target/download/listing.ts';
import { uuidIn } from '../../../target/uuid.ts';
import { findNotes } from '../../notes/library.ts';
import { draftWith } from '../../review/draft.ts';
import { describeReply } from '../../review/reuse/replies.ts';
import { reusedText } from '../../review/reuse/reuse.ts';
import { nameOf } from '../display.ts';
import { replyTo } from '../reply/reply-to.ts';
import { firstDraft, type RunOptions } from '../reply/seed.ts';
import { redraft, type Screen, showDraft } from './screen.ts';

/** Tells whether the turn has passed to the student. */
export function reply(client: ApiClient, screen: Screen, options: RunOptions): Promise<boolean> {
  const { conversation, posts: shown, draft, isShaped } = screen;
  const seed = async (isStale: boolean): Promise<string> => {
    // From here on, what the mentor writes comes before the draft.
    screen.isShaped = false;
    return isStale ? firstDraft(client, conversation, options) : (draft?.text ?? '');
  };
  return replyTo(client, conversation, { seed, shown, prefersSeed: isShaped });
}

export async function pick(screen: Screen): Promise<void> {
  if (!screen.draft) return;
  const { pickRemarks } = await import('../../review/pick.ts');
  screen.draft = await pickRemarks(screen.draft);
  screen.isShaped = true;
  await showDraft(screen.draft);
}

export async function reuse(screen: Screen): Promise<void> {
  const { draft } = screen;
  if (!draft?.similar) return;
  screen.draft = { ...draft, text: reusedText(draft) ?? draft.text };
  screen.isShaped = true;
  await showDraft(screen.draft);
  advise(`This is your reply to ${describeReply(draft.similar)}. Check the names and line numbers in your own words.`);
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
  screen.draft = await draftWith({ ...draft, comparison: renderBenchMarkdown(result) }, draft.points);
  screen.isShaped = true;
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
  if (!screen.isShaped) await redraft(screen, options);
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
