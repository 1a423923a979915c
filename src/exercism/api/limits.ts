import { unableError, type XrError } from '../../base/errors.ts';

export const MAX_FILES = 500;
export const MAX_FILE_MEGABYTES = 16;
export const MAX_TOTAL_MEGABYTES = 64;

export function tooLarge(what: string, limit: string): XrError {
  const next = 'No real exercise comes near it, so read this solution on the site.';
  return unableError('download_too_large', `${what} is over the download limit of ${limit}. ${next}`);
}
