import { messageOf } from '../../../base/errors.ts';
import { warn } from '../../../base/terminal/output.ts';
import type { ApiClient } from '../../../exercism/api/client.ts';
import type { Conversation } from '../../../exercism/mentoring/conversation.ts';
import { solutionOf, unknownSolution } from '../../../exercism/mentoring/find-solution.ts';
import { resolveTarget } from '../../../target/resolve-target.ts';
import type { Draft } from '../../review/draft.ts';
import { asSubmitted } from '../subject.ts';

export interface RunOptions {
  sandbox: boolean;
  timeout?: number;
}

/** xr's draft on the latest iteration that it has. The mentor can write a reply without one. */
export async function firstDraft(
  client: ApiClient,
  conversation: Conversation,
  { sandbox, timeout }: RunOptions,
  isFollowUp: boolean,
): Promise<Draft | undefined> {
  try {
    const uuid = await solutionOf(client, conversation);
    if (!uuid) throw unknownSolution(conversation);
    const solution = asSubmitted(uuid) ?? (await resolveTarget(uuid)).solution;
    const { draftFor } = await import('../../review/draft.ts');
    const onUntested = (error: unknown): void => warn(`The draft has no verdict. ${messageOf(error)}`);
    return await draftFor(solution, { run: { sandbox, timeout }, onUntested, isFollowUp });
  } catch (error) {
    warn(`There is no draft to start from. ${messageOf(error)}`);
    return undefined;
  }
}
