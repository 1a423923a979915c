import { type CallCode, fillCode } from '../../../src/adapter/call-code.ts';
import type { Caller, FailingCall } from '../../../src/adapter/index.ts';

export interface FailingCode extends CallCode {
  /** The argument that was changed. The code refers to it as `given`. */
  given?: { source: string; parameter: string };
}

/** The code of a failing call with its arguments spelt out, for a test. */
export function failingCode({ call, args, changed }: FailingCall, literal: Caller['literal']): FailingCode {
  const sourceOf = (name: string): string => literal(args[call.parameters.indexOf(name)] ?? null, call, name);
  const code = fillCode(call, (name) => (name === changed ? 'given' : sourceOf(name)));
  return changed ? { ...code, given: { source: sourceOf(changed), parameter: changed } } : code;
}
