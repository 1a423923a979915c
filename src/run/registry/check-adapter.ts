import type { Adapter } from '../../adapter/index.ts';
import { unableError, type XrError } from '../../base/errors.ts';

export function invalidAdapter(origin: string, problem: string): XrError {
  return unableError(
    'invalid_adapter',
    `The adapter in ${origin} cannot be used: ${problem}\nSee docs/adding-a-track.md.`,
  );
}

/** An adapter from outside xr, which no compiler has checked. */
export function checkAdapter(candidate: unknown, origin: string): Adapter {
  const adapter = candidate as Partial<Adapter> | undefined;
  if (typeof adapter?.test !== 'function') throw invalidAdapter(origin, 'it has no `test` generator.');
  if (!Array.isArray(adapter.tools)) throw invalidAdapter(origin, '`tools` must be a list.');
  if (!Array.isArray(adapter.refuses ?? [])) throw invalidAdapter(origin, '`refuses` must be a list.');
  if (!['per-test', 'exit-code', 'none'].includes(adapter.tests ?? '')) {
    throw invalidAdapter(origin, '`tests` must be per-test, exit-code or none.');
  }
  adapter.verified ??= false;
  return adapter as Adapter;
}
