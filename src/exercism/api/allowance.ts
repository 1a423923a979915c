import { isFileAddress } from './transport.ts';

// The site counts a request when it arrives, a little after it is counted here.
const WINDOW_MS = 62_000;
/** Of the 60 requests a minute that a user has, the rest is for their browser and their reply. */
const REQUESTS_AHEAD = 40;
const FILES_PER_MINUTE = 20;
/** Enough for the code of a student whom the mentor picks out of turn. */
const MIN_RESERVED_FILES = 4;

let sent: { at: number; isFile: boolean }[] = [];
let reservedFiles = MIN_RESERVED_FILES;

/** Keeps work done ahead from using up the files that the mentor's next action will ask for. */
export function reserveFiles(count: number): void {
  reservedFiles = Math.max(count, MIN_RESERVED_FILES);
}

/** Counts the requests of every client in this process, since the site's limits are the user's. */
export function countRequest(url: URL): void {
  sent = [...recent(), { at: Date.now(), isFile: isFileAddress(url) }];
}

/** Whether a request that nobody waits for may be sent now. */
export function hasRoomAhead(url: URL): boolean {
  const requests = recent();
  const files = requests.filter(({ isFile }) => isFile);
  return requests.length < REQUESTS_AHEAD && (!isFileAddress(url) || files.length + reservedFiles < FILES_PER_MINUTE);
}

function recent(): typeof sent {
  return sent.filter(({ at }) => at > Date.now() - WINDOW_MS);
}
