import { XrError } from '../../../base/errors.ts';
import type { Conversation } from '../../../exercism/mentoring/conversation.ts';
import { credited, partsOn } from '../../notes/parts.ts';

/** What `xr note` shows on the exercise, as Markdown. Empty if there is nothing. */
export async function noteOn({ track, exercise }: Conversation): Promise<string> {
  try {
    const { parts } = await partsOn(`${track}/${exercise}`);
    return parts.map((part) => credited(part, part.text)).join('\n\n---\n\n');
  } catch (error) {
    if (error instanceof XrError && error.code === 'no_such_note') return '';
    throw error;
  }
}
