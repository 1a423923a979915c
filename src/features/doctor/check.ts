import { XrError } from '../../base/errors.ts';

/** One line of `xr doctor`. */
export interface Check {
  name: string;
  /** With `warn`, xr works but something is missing; with `fail`, it cannot do its job. */
  status: 'ok' | 'warn' | 'fail';
  /** What was found, and the fix unless all is well. */
  message: string;
}

export type Finding = Omit<Check, 'name'>;

/** Runs one examination. An expected error, whose message holds the fix, becomes its finding. */
export async function check(
  name: string,
  examine: () => Finding | Promise<Finding>,
  onError: Check['status'] = 'fail',
): Promise<Check> {
  try {
    return { name, ...(await examine()) };
  } catch (error) {
    if (error instanceof XrError) return { name, status: onError, message: error.message };
    if (!(error instanceof Error && 'syscall' in error)) throw error;
    return { name, status: onError, message: `${error.message}. Check that path and its permissions.` };
  }
}

export function healthy(message: string): Finding {
  return { status: 'ok', message };
}
