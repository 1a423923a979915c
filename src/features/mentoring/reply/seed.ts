import { messageOf } from '../../../base/errors.ts';
import { warn } from '../../../base/terminal/output.ts';
import type { ApiClient } from '../../../exercism/api/client.ts';
import type { Conversation } from '../../../exercism/mentoring/conversation.ts';
import { solutionOf, unknownSolution } from '../../../exercism/mentoring/find-solution.ts';
import { resolveTarget } from '../../../target/resolve-target.ts';
import { asSubmitted } from '../subject.ts';

export interface RunOptions {
  sandbox: boolean;
  timeout?: number;
}

/** xr's draft. The mentor can write a reply without one. */
export async function firstDraft(client: ApiClient, conversation: Conversation, options: RunOptions): Promise<string> {
  try {
    const uuid = await solutionOf(client, conversation);
    if (!uuid) throw unknownSolution(conversation);
    const solution = asSubmitted(uuid) ?? (await resolveTarget(uuid)).solution;
    const [{ testSolution }, { draftFor }] = await Promise.all([
      import('../../../run/test-solution.ts'),
      import('../../review/draft.ts'),
    ]);
    const { sandbox, timeout } = options;
    const result = await testSolution(solution, { sandbox, timeout, lint: true, reuse: true }).catch(withoutVerdict);
    return (await draftFor(solution, result, { tryFixes: { sandbox, timeout } })).text;
  } catch (error) {
    warn(`There is no draft to start from. ${messageOf(error)}`);
    return '';
  }
}

function withoutVerdict(error: unknown): undefined {
  warn(`The draft has no verdict. ${messageOf(error)}`);
  return undefined;
}
