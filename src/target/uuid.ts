import { usageError } from '../base/errors.ts';
import { asUuid, UUID_PATTERN as UUID, WHERE_THE_UUID_IS } from '../workspace/uuid.ts';

const DOWNLOAD_LINE = /^(\$\s+)?(\S*[/\\])?exercism(\.exe)?\s+(download|d)(\s|$)/i;
const UUID_FLAG = new RegExp(`(?:^|\\s)(?:--uuid|-u)(?:=|\\s+)["']?(${UUID})["']?(?:\\s|$)`, 'i');
const ADDRESS = /^(https?:\/\/|([\w-]+\.)?exercism\.(org|io)\/)/i;
const SOLUTION_PATH = new RegExp(`/solutions/(${UUID})(?:[/?#]|$)`, 'i');
const MENTORING_PATH = /\/(mentoring\/(request|discussion)s|mentor_(request|discussion)s?)\b/i;

/** The uuid that a TARGET holds, or undefined if it can only be a folder. Throws for a line or address without one. */
export function uuidIn(target: string): string | undefined {
  const text = target.trim().replace(/^["'`<“‘]+|["'`>”’]+$/g, '');
  if (DOWNLOAD_LINE.test(text)) {
    return asUuid(UUID_FLAG.exec(text)?.[1]) ?? refuse('That line has no --uuid with 32 hex digits.');
  }
  if (!ADDRESS.test(text)) return asUuid(text);
  if (MENTORING_PATH.test(text))
    refuse("That is the address of a mentoring request or discussion, whose uuid is not the solution's.");
  return asUuid(SOLUTION_PATH.exec(text)?.[1]) ?? refuse("That address does not hold a solution's uuid.");
}

function refuse(problem: string): never {
  throw usageError('invalid_target', `${problem} ${WHERE_THE_UUID_IS}`);
}
