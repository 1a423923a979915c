import type { Fault, Value } from '../../adapter/index.ts';

/** An input on which the solution is wrong. Source code in it is in the student's language. */
export interface Counterexample {
  fault: Fault;
  /** The description's names for the call and for the kind of input, and its arguments. */
  name: string;
  kind: string;
  args: Value[];
  /** What the instructions say of such input. */
  rule: string;
  call: string;
  /**
   * What came out, or `null` if nothing did. For `second-call` it is the second answer, and for `changed-argument`
   * the argument afterwards.
   */
  actual: string | null;
  /** `actual` is an error's message. */
  isError: boolean;
  /** What is right, or `null` if the input must be refused. */
  expected: string | null;
  /** In the track's framework. There is none where several answers are right. */
  test: string | null;
}

/** Enough to try a counterexample's input again. */
export type KnownInput = Pick<Counterexample, 'name' | 'kind' | 'args' | 'fault' | 'call'>;

export interface FuzzResult {
  status: 'found' | 'none' | 'not-covered' | 'no-fit';
  /** How many were tried. */
  inputs: number;
  seed: number;
  /** The smallest of each kind, the most telling first. */
  counterexamples: Counterexample[];
  /** Why there was no search. */
  reason?: string;
  /** The time ran out before every input was tried. */
  cutShort?: boolean;
  /** The calls that the binding does not fit, where it fits others. */
  unfit?: string[];
}
