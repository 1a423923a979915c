import { readFileSync } from 'node:fs';
import { digest } from '../text/digest.ts';
import { removeTree, writeAtomically } from './files.ts';

// Unlike a kept record, one in the cache can be worked out again. So it is believed only if it is exactly as written.

/** Undefined if the file is absent, unreadable, changed in any way, or from another format version. */
export function readCacheRecord<Content>(file: string, version: number): Content | undefined {
  try {
    const { checksum, content } = JSON.parse(readFileSync(file, 'utf8'));
    return checksum === digest([version, content]) ? content : undefined;
  } catch {
    return undefined;
  }
}

export function writeCacheRecord(file: string, version: number, content: object): void {
  writeCacheFile(file, JSON.stringify({ checksum: digest([version, content]), content }));
}

/** Writes a file in the cache, whatever lies in its place. If it cannot, the work is only repeated. */
export function writeCacheFile(file: string, content: string | Uint8Array): void {
  try {
    writeAtomically(file, content);
  } catch {
    try {
      removeTree(file);
      writeAtomically(file, content);
    } catch {
      // The disk is full or read-only, which a write that matters will report.
    }
  }
}
