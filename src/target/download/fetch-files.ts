import { unableError } from '../../base/errors.ts';
import { explainReply, isWebPage } from '../../exercism/api/api-errors.ts';
import type { ApiClient } from '../../exercism/api/client.ts';
import { MAX_TOTAL_MEGABYTES, MEGABYTE, tooLarge } from '../../exercism/api/limits.ts';
import type { Snapshot } from '../../workspace/snapshot.ts';
import { type PlacedFile, quoted } from './names.ts';

const PARALLEL_REQUESTS = 20;

/** Adds files to `contents`, asking for them in the order given, and returns those that the server does not have. */
export async function fetchFiles(
  client: ApiClient,
  filesUrl: string,
  files: PlacedFile[],
  contents: Snapshot,
): Promise<PlacedFile[]> {
  const queue = files.values();
  const work = async (): Promise<void> => {
    for (const file of queue) {
      const bytes = await fetchFile(client, filesUrl, file);
      if (bytes) contents.set(file.path, bytes);
      const total = [...contents.values()].reduce((sum, { length }) => sum + length, 0);
      if (total > MAX_TOTAL_MEGABYTES * MEGABYTE) throw tooLarge('This solution', `${MAX_TOTAL_MEGABYTES} MB in all`);
    }
  };
  await Promise.all(Array.from({ length: PARALLEL_REQUESTS }, work));
  return files.filter(({ path }) => !contents.has(path));
}

async function fetchFile(client: ApiClient, filesUrl: string, { name, path }: PlacedFile): Promise<Buffer | undefined> {
  const reply = await client.get(new URL(filesUrl + name.split('/').map(encodeURIComponent).join('/')));
  // The API serves every file as plain text, so a web page comes from something in between.
  const isIntercepted = /html/i.test(reply.headers['content-type'] ?? '') && !/\.html?$/i.test(path);
  if (reply.status === 200 && !isIntercepted) return reply.body;
  if (reply.status === 404 && !isWebPage(reply)) return undefined;
  const { code, message } = explainReply(reply, quoted(name));
  throw unableError(code, `${message}\nThe download is incomplete, so nothing was saved.`);
}
