import { unableError } from '../../base/errors.ts';
import { MEGABYTE } from '../../base/system/units.ts';
import { explainReply, isWebPage } from '../../exercism/api/api-errors.ts';
import type { ApiClient } from '../../exercism/api/client.ts';
import { MAX_TOTAL_MEGABYTES, tooLarge } from '../../exercism/api/limits.ts';
import type { Snapshot } from '../../workspace/snapshot.ts';
import type { SolutionListing } from './listing.ts';
import { type PlacedFile, placeFiles, quoted } from './names.ts';
import { isProse } from './needs.ts';

const PARALLEL_REQUESTS = 20;

/** The files of a solution whose path is chosen, without a word and without saving them. */
export function fetchChosen(
  client: ApiClient,
  listing: SolutionListing,
  isChosen: (path: string) => boolean,
): Promise<Snapshot> {
  const { files } = placeFiles(listing.names, listing);
  return fetchFiles(
    client,
    listing,
    files.filter(({ path }) => isChosen(path)),
  );
}

/** Asks for files in the order given, and leaves out those that the server does not have. */
export async function fetchFiles(
  client: ApiClient,
  listing: SolutionListing,
  files: PlacedFile[],
  onFile?: (arrived: Snapshot) => void,
): Promise<Snapshot> {
  const contents: Snapshot = new Map();
  const queue = files.values();
  const work = async (): Promise<void> => {
    for (const file of queue) {
      const bytes = await fetchFile(client, listing, file.name);
      if (file.name.startsWith('/') && !isProse(file.path)) await requireTrueBytes(client, listing, file, bytes);
      if (bytes) contents.set(file.path, bytes);
      const total = [...contents.values()].reduce((sum, { length }) => sum + length, 0);
      if (total > MAX_TOTAL_MEGABYTES * MEGABYTE) throw tooLarge('This solution', `${MAX_TOTAL_MEGABYTES} MB in all`);
      onFile?.(contents);
    }
  };
  await Promise.all(Array.from({ length: PARALLEL_REQUESTS }, work));
  return contents;
}

/** The site drops a leading slash from the address, and so serves the exercise's file of that name, or nothing. */
async function requireTrueBytes(
  client: ApiClient,
  listing: SolutionListing,
  { name, path }: PlacedFile,
  bytes: Buffer | undefined,
): Promise<void> {
  const isStub = bytes && listing.names.includes(path) && (await fetchFile(client, listing, path))?.equals(bytes);
  if (bytes && !isStub) return;
  const problem =
    `The student submitted ${quoted(name)}, and Exercism cannot serve a name that starts with a slash: ` +
    `it ${bytes ? `sends the exercise's own ${path} instead` : 'answers 404'}.`;
  const next = 'Read the code on the site, or ask the student to submit it again with a current client.';
  throw unableError('incomplete_download', `${problem} ${next}`);
}

async function fetchFile(client: ApiClient, { filesUrl }: SolutionListing, name: string): Promise<Buffer | undefined> {
  const reply = await client.get(new URL(filesUrl + name.split('/').map(encodeURIComponent).join('/')));
  // The API serves every file as plain text, so a web page comes from something in between.
  const isIntercepted = /html/i.test(reply.headers['content-type'] ?? '') && !/\.html?$/i.test(name);
  if (reply.status === 200 && !isIntercepted) return reply.body;
  if (reply.status === 404 && !isWebPage(reply)) return undefined;
  throw explainReply(reply, quoted(name));
}
