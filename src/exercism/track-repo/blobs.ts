import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeCacheFile } from '../../base/system/cache-records.ts';
import { createHash } from '../../base/text/digest.ts';
import { askClone, type Clone, fetchBlobs } from './clone.ts';

/** The name that git gives to a file's contents. */
export function blobId(bytes: Uint8Array): string {
  return createHash('sha1').update(`blob ${bytes.length}\0`).update(bytes).digest('hex');
}

/** Contents by id, without those that cannot be had. Each is kept as a plain file, so a warm run starts no git. */
export async function readBlobs(clone: Clone, ids: string[]): Promise<Map<string, Buffer>> {
  const fileOf = (id: string): string => join(clone.dir, 'blobs', id);
  const found = new Map<string, Buffer>();
  const missing = (): string[] => [...new Set(ids)].filter((id) => !found.has(id));
  // An id is a checksum, so no damage to a kept file or to git's own can pass for the track's contents.
  const accept = (id: string, bytes: Buffer | undefined): boolean => {
    if (bytes && blobId(bytes) === id) found.set(id, bytes);
    return found.has(id);
  };
  const unpack = async (): Promise<boolean> => {
    // In a partial clone, git gives up on a blob that it may not fetch.
    const batch = await askClone(clone, ['cat-file', '--batch'], `${missing().join('\n')}\n`).catch(() => undefined);
    for (const [id, bytes] of parseBatch(batch ?? Buffer.alloc(0)))
      if (accept(id, bytes)) writeCacheFile(fileOf(id), bytes);
    return missing().length === 0;
  };
  for (const id of missing()) accept(id, readIfPossible(fileOf(id)));
  if (missing().length > 0 && !(await unpack())) await fetchBlobs(clone, missing(), unpack);
  return new Map(ids.flatMap((id) => (found.has(id) ? [[id, found.get(id) as Buffer]] : [])));
}

function readIfPossible(file: string): Buffer | undefined {
  try {
    return readFileSync(file);
  } catch {
    return undefined;
  }
}

/** Reads what `git cat-file --batch` prints: for each blob a line with its size, then its bytes. */
export function parseBatch(output: Buffer): Map<string, Buffer> {
  const blobs = new Map<string, Buffer>();
  for (let start = 0, end = output.indexOf('\n'); end >= 0; end = output.indexOf('\n', start)) {
    const [id = '', , size] = output.toString('latin1', start, end).split(' ');
    start = end + 1;
    if (size === undefined) continue;
    blobs.set(id, output.subarray(start, start + Number(size)));
    start += Number(size) + 1;
  }
  return blobs;
}
