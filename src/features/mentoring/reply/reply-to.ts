import { usageError } from '../../../base/errors.ts';
import { sayIfInterrupted } from '../../../base/terminal/interrupt.ts';
import { advise, print, progress, warn, wrapped } from '../../../base/terminal/output.ts';
import type { ApiClient } from '../../../exercism/api/client.ts';
import { type Conversation, type Post, pageOf } from '../../../exercism/mentoring/conversation.ts';
import { solutionOf } from '../../../exercism/mentoring/find-solution.ts';
import { postsOf, requireDiscussion } from '../../../exercism/mentoring/inbox.ts';
import { markNotificationsRead } from '../../../exercism/mentoring/notifications.ts';
import { type Arrival, isMentors, isSameText, readBack } from '../../../exercism/mentoring/read-back.ts';
import { sendReply } from '../../../exercism/mentoring/send.ts';
import { keptIterations } from '../../../workspace/iterations.ts';
import type { Draft } from '../../review/draft.ts';
import { nameOf } from '../display.ts';
import { Briefing } from './briefing.ts';
import { claim } from './claim.ts';
import { finish } from './close.ts';
import { type Composed, compose, type Source } from './compose.ts';
import { KeptText } from './kept-text.ts';
import { rememberSent } from './remember.ts';

export interface ReplyPlan extends Source {
  finish?: boolean;
  /** The mentor named this very discussion, and not only its solution. */
  isNamed?: boolean;
  /** The posts that the mentor has just read. */
  shown?: Post[];
}

/** Takes a reply from the mentor to the site, and tells whether the turn has passed. */
export async function replyTo(client: ApiClient, conversation: Conversation, plan: ReplyPlan): Promise<boolean> {
  const release = await claim(conversation);
  try {
    const discussion = await bringToSite(client, conversation, plan);
    if (discussion && plan.finish) await finish(client, conversation, discussion);
    return discussion !== undefined;
  } finally {
    release();
  }
}

/** Resolves to the discussion's uuid if there is nothing more to send. */
async function bringToSite(client: ApiClient, to: Conversation, plan: ReplyPlan): Promise<string | undefined> {
  const given = plan.given?.read();
  const earlier = await settleEarlier(client, to);
  const [arrived] = earlier;
  if (arrived && (await isAllThereIsToSay(client, earlier, given))) return arrived.discussion;
  if (arrived && to.kind === 'request')
    return bringToSite(client, await requireDiscussion(client, arrived.discussion), plan);
  if (given !== undefined && (await isLastPost(client, to, given))) return to.uuid;
  mindIfFinished(to, plan);

  const briefing = new Briefing(client, to, Boolean(plan.yes), {
    posts: plan.shown,
    iteration: await iterationOfText(client, to, plan),
  });
  const composed = await compose(to, briefing, plan);
  if (!composed) return undefined;
  const { kept, text } = composed;
  // An empty reply is the way to finish a discussion without a last post.
  if (!text.trim()) return plan.finish && to.kind === 'discussion' ? to.uuid : undefined;
  const interrupted = `The reply may have arrived, and xr looks before it sends again. Your text is saved in ${kept.path}`;
  return kept.namedInErrors(() => sayIfInterrupted(interrupted, send(client, to, composed, !plan.yes)));
}

/** The iteration that the text is about, if the editor is to start with one. */
async function iterationOfText(client: ApiClient, to: Conversation, plan: ReplyPlan): Promise<number | undefined> {
  if (plan.given) return undefined;
  const unsent = plan.prefersDraft ? undefined : KeptText.unsentIn(to);
  return unsent?.iterationAmong(keptIterations({ id: await solutionOf(client, to) })) ?? plan.draft?.evidence.iteration;
}

async function send(
  client: ApiClient,
  to: Conversation,
  { text, draft }: Composed,
  tookTime: boolean,
): Promise<string | undefined> {
  // An earlier try may have arrived while the mentor was writing.
  const [late] = tookTime ? await settleEarlier(client, to) : [];
  if (late && isSameText(late.text, text)) return late.discussion;
  if (late) {
    advise('So this text was not posted. To go on with it: xr reply');
    return undefined;
  }
  if (tookTime && (await isLastPost(client, to, text))) return to.uuid;
  progress('Posting');
  const arrival = await sendReply(client, to, text);
  print(wrapped(`Posted to ${nameOf(to)}: ${pageOf({ kind: 'discussion', uuid: arrival.discussion })}`));
  await noteArrival(client, to, arrival, draft);
  return arrival.discussion;
}

async function settleEarlier(client: ApiClient, to: Conversation): Promise<Arrival[]> {
  const arrivals = await readBack(client, to);
  for (const arrival of arrivals) {
    const page = pageOf({ kind: 'discussion', uuid: arrival.discussion });
    print(wrapped(`Your earlier reply to ${nameOf(to)} did arrive, so it is not sent again: ${page}`));
    await noteArrival(client, to, arrival);
  }
  return arrivals;
}

/** Without a given text, the mentor has more to say only if the student has answered since. */
async function isAllThereIsToSay(client: ApiClient, arrivals: Arrival[], given: string | undefined): Promise<boolean> {
  if (given !== undefined) return arrivals.some(({ text }) => isSameText(text, given));
  return !(await postsOf(client, arrivals[0]?.discussion ?? '')).at(-1)?.byStudent;
}

async function isLastPost(client: ApiClient, to: Conversation, text: string): Promise<boolean> {
  if (to.kind === 'request' || !isMentors((await postsOf(client, to.uuid)).at(-1), text)) return false;
  print(wrapped(`That text is already the last post to ${nameOf(to)}, so it is not sent again: ${to.url}`));
  KeptText.markSent(to, text);
  return true;
}

function mindIfFinished(to: Conversation, { yes, isNamed }: ReplyPlan): void {
  if (to.kind === 'request' || !to.isFinished) return;
  const state = `The discussion on ${nameOf(to)} ${to.status.endsWith('timed_out') ? 'has timed out' : 'is finished'}.`;
  if (yes && !isNamed)
    throw usageError('discussion_finished', `${state} To post there all the same, give its address: ${to.url}`);
  warn(`${state} A post still reaches the student.`);
}

async function noteArrival(
  client: ApiClient,
  to: Conversation,
  { text, discussion }: Arrival,
  draft?: Draft,
): Promise<void> {
  // A discussion that has only just begun has none.
  if (to.kind === 'discussion') markNotificationsRead(discussion);
  await rememberSent(client, to, text, draft);
}
