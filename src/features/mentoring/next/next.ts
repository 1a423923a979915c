import { usageError } from '../../../base/errors.ts';
import { advise, isScreen, progress } from '../../../base/terminal/output.ts';
import { plural } from '../../../base/text/format.ts';
import { type ApiClient, openClient } from '../../../exercism/api/client.ts';
import { mentoringAddress } from '../../../exercism/mentoring/address.ts';
import type { Conversation } from '../../../exercism/mentoring/conversation.ts';
import { uuidIn } from '../../../target/uuid.ts';
import { knownTrack } from '../../tracks/known-track.ts';
import type { RunOptions } from '../reply/first-draft.ts';
import { unskip } from '../skips.ts';
import { resolveConversation } from '../subject.ts';
import { isAttended } from '../terminal.ts';
import { findNext, findStudent, type NextOptions } from './find-next.ts';

export interface Start {
  /** A TRACK or a TARGET. */
  argument?: string;
  student?: string;
}

/** `xr next`: the desk in a terminal, and otherwise one student's page. */
export async function next({ argument, student }: Start, run: RunOptions): Promise<void> {
  const target = argument && isTarget(argument) ? argument : undefined;
  if (target && student !== undefined) throw usageError('usage', 'Give either a TARGET or --student.');
  const options = { ...run, track: argument && !target ? await knownTrack(argument) : undefined };
  const client = await openClient();
  const hasDesk = isAttended() && isScreen(process.stdout);
  progress('Asking Exercism');
  // The desk's libraries load while the site answers.
  const [{ next: first, skipped }, desk] = await Promise.all([
    findFirst(client, target, student, options),
    hasDesk ? import('../desk/open-desk.ts') : undefined,
  ]);
  if (desk && (first || skipped > 0)) return desk.openDesk(first, options);
  if (first) return (await import('./print-page.ts')).printPage(client, first, options);
  const others =
    skipped > 0 ? `, but for ${plural(skipped, 'student')} whom you skipped: xr next --student HANDLE` : '.';
  advise(`Nobody is waiting${options.track ? ` on ${options.track}` : ''}${others}`);
}

function isTarget(argument: string): boolean {
  return Boolean(mentoringAddress(argument) ?? uuidIn(argument)) || /^[.~]|[/\\]/.test(argument);
}

async function findFirst(
  client: ApiClient,
  target: string | undefined,
  student: string | undefined,
  options: NextOptions,
): Promise<{ next?: Conversation; skipped: number }> {
  if (!target && student === undefined) return findNext(client, options);
  const chosen = await (student === undefined
    ? resolveConversation(client, target)
    : findStudent(client, student, options));
  unskip(chosen);
  return { next: chosen, skipped: 0 };
}
