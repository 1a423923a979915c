import type { Hash } from 'node:crypto';

/** Importing node:crypto would also load all of Web Crypto, which a short command notices. */
export function createHash(algorithm: 'sha1' | 'sha256'): Hash {
  return process.getBuiltinModule('node:crypto').createHash(algorithm);
}

/** A short name for any JSON value, fit for a file name. */
export function digest(value: unknown): string {
  return createHash('sha256')
    .update(JSON.stringify([value]))
    .digest('hex')
    .slice(0, 24);
}
