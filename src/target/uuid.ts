import { usageError } from '../base/errors.ts';

const UUID = '[0-9a-f]{8}-?[0-9a-f]{4}-?[0-9a-f]{4}-?[0-9a-f]{4}-?[0-9a-f]{12}';
const BARE = new RegExp(`^(${UUID})$`, 'i');
const DOWNLOAD_LINE = /^(\$\s+)?(\S*[/\\])?exercism(\.exe)?\s+(download|d)(\s|$)/i;
const UUID_FLAG = new RegExp(`(?:^|\\s)(?:--uuid|-u)(?:=|\\s+)["']?(${UUID})["']?(?:\\s|$)`, 'i');
const ADDRESS = /^(https?:\/\/|([\w-]+\.)?exercism\.(org|io)\/)/i;
const SOLUTION_PATH = new RegExp(`/solutions/(${UUID})(?:[/?#]|$)`, 'i');
const MENTORING_PATH = /\/(mentoring\/(request|discussion)s|mentor_(request|discussion)s?)\b/i;

export const WHERE_THE_UUID_IS =
  "On the request's or the discussion's page, copy the line `exercism download --uuid=…` from the download button " +
  "above the student's code, and paste it after `xr`.";

/** A uuid as the API spells it: 32 lower-case hex digits. */
export function asUuid(text: string | undefined): string | undefined {
  return text !== undefined && BARE.test(text) ? text.replaceAll('-', '').toLowerCase() : undefined;
}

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
