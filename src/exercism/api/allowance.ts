import { isFileAddress } from './transport.ts';

// The site counts a request when it arrives, a little after it is counted here.
const WINDOW_MS = 62_000;
/** Of the 60 requests a minute that a user has, the rest is for their browser and their reply. */
const REQUESTS_AHEAD = 40;
/** Of the 20 files a minute, the rest is for the look at the student's latest iteration before a reply. */
const FILES_AHEAD = 18;

let sent: { at: number; isFile: boolean }[] = [];

/** Counts the requests of every client in this process, since the site's limits are the user's. */
export function countRequest(url: URL): void {
  sent = [...recent(), { at: Date.now(), isFile: isFileAddress(url) }];
}

/** Whether a request that nobody waits for may be sent now. */
export function hasRoomAhead(url: URL): boolean {
  const requests = recent();
  const files = requests.filter(({ isFile }) => isFile);
  return requests.length < REQUESTS_AHEAD && (!isFileAddress(url) || files.length < FILES_AHEAD);
}

function recent(): typeof sent {
  return sent.filter(({ at }) => at > Date.now() - WINDOW_MS);
}
