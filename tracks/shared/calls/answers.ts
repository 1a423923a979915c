import type { BoundCall, Value } from '../../../src/adapter/index.ts';

/** Whether the call answers yes or no. Where tests take any truthy or falsy value for that, so does the harness. */
export function isPredicate({ examples }: BoundCall): boolean {
  return examples.every(({ answer }) => typeof answer === 'boolean');
}

/** The source code that a harness gave as `{ xrSource }`, for a value that JSON lacks, such as NaN. */
export function sourceIn(value: Value): string | undefined {
  const { xrSource } = Object(value);
  return typeof xrSource === 'string' ? xrSource : undefined;
}
