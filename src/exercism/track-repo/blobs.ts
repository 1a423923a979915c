import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeAtomically } from '../../base/system/files.ts';
import { createHash } from '../../base/text/digest.ts';
import { askClone, type Clone, fetchBlobs } from './clone.ts';

/** The name that git gives to a file's contents. */
export function blobId(bytes: Uint8Array): string {
  return createHash('sha1').update(`blob ${bytes.length}\0`).update(bytes).digest('hex');
}

/** Contents by id, without those that cannot be had. Each is kept as a plain file, so a warm run starts no git. */
export async function readBlobs(clone: Clone, ids: string[]): Promise<Map<string, Buffer>> {
  const fileOf = (id: string): string => join(clone.dir, 'blobs', id);
  const missing = (): string[] => [...new Set(ids)].filter((id) => !existsSync(fileOf(id)));
  const unpack = async (): Promise<void> => {
    // In a partial clone, git gives up on a blob that it may not fetch.
    const batch = await askClone(clone, ['cat-file', '--batch'], `${missing().join('\n')}\n`).catch(() => undefined);
    for (const [id, bytes] of parseBatch(batch ?? Buffer.alloc(0))) writeAtomically(fileOf(id), bytes);
  };
  if (missing().length > 0) await unpack();
  if (missing().length > 0 && (await fetchBlobs(clone, missing()))) await unpack();
  return new Map(ids.filter((id) => existsSync(fileOf(id))).map((id) => [id, readFileSync(fileOf(id))]));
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
