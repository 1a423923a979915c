import type { Adapter, Binding, BoundCall, Call, CallBinding, Caller, Value } from '../../adapter/index.ts';
import { type Input, testedFiles, textOf } from '../input/input.ts';
import { isSameValue } from './compare.ts';
import { findDescription } from './descriptions.ts';
import { invalidDescription, loadOwnFile } from './own-files.ts';
import type { CallJob, CallOutcome } from './protocol.ts';

/** An exercise's description, joined to one track's way of calling it. */
export interface BoundExercise {
  slug: string;
  caller: Caller;
  calls: ExerciseCall[];
  imports: string;
  /** The files that a fault of the description or the binding would be in, for a message. */
  origin: string;
}

/** Each function takes the description's arguments. */
export interface ExerciseCall {
  /** Without the kinds that the binding switches off. */
  described: Call<Value[]>;
  bound: BoundCall;
  takes(args: Value[]): boolean;
  job(args: Value[]): CallJob;
  /** The right answer in the track's form, or `null` for a refusal. */
  expected(args: Value[]): Value;
  isRight(args: Value[], outcome: CallOutcome): boolean;
  /** The call with the code that a person should be shown. */
  shown(args: Value[]): BoundCall;
}

/** Undefined if xr has no description of the exercise, or no way to call it on this track. */
export async function bindExercise(input: Input, adapter: Adapter | undefined): Promise<BoundExercise | undefined> {
  const { track, exercise: slug } = input.solution;
  if (!adapter?.caller) return undefined;
  const [found, { default: caller }] = await Promise.all([findDescription(slug), adapter.caller()]);
  if (!found) return undefined;
  const own = await loadOwnFile(`${track}/${slug}`);
  if (own && (typeof own.exported !== 'object' || own.exported === null))
    throw invalidDescription(own.path, 'its default export is no binding.');
  const choices = [(own?.exported as Binding | Binding[] | undefined) ?? caller.bindings[slug] ?? {}].flat();
  const binding = choices.find(({ when }) => !when || when.test(testText(input))) ?? {};
  const origin = own ? `${found.origin}, or ${own.path},` : found.origin;
  const unknown = Object.keys(binding.calls ?? {}).find((name) => !(name in found.description));
  if (own && unknown)
    throw invalidDescription(
      own.path,
      `it binds \`${unknown}\`, and the calls are: ${Object.keys(found.description).join(', ')}.`,
    );
  const calls: ExerciseCall[] = [];
  for (const [name, described] of Object.entries(found.description)) {
    const given = binding.calls?.[name] ?? {};
    if (given === false) continue;
    const callBinding = typeof given === 'string' ? { code: given } : given;
    const conventional = (parameters: string[]): string => caller.convention({ name, parameters }, slug);
    calls.push(bindCall(name, calls.length, withoutKinds(described, binding.off ?? []), callBinding, conventional));
  }
  return calls.length > 0 ? { slug, caller, calls, imports: binding.imports ?? '', origin } : undefined;
}

function testText(input: Input): string {
  const tests = [...testedFiles(input)].filter(([path]) => /test|spec/i.test(path));
  return tests.map(([, bytes]) => textOf(bytes)).join('\n');
}

function withoutKinds(call: Call<Value[]>, off: string[]): Call<Value[]> {
  const kept = <Kind>(kinds: Record<string, Kind> = {}): Record<string, Kind> =>
    Object.fromEntries(Object.entries(kinds).filter(([name]) => !off.includes(name)));
  return { ...call, kinds: kept(call.kinds), sized: kept(call.sized) };
}

function bindCall(
  name: string,
  index: number,
  described: Call<Value[]>,
  { args: toTrack, answer: toTrackAnswer, takes: canTake, shown, ...binding }: CallBinding,
  conventional: (parameters: string[]) => string,
): ExerciseCall {
  const takes = (args: Value[]): boolean => canTake?.(...(args as never[])) ?? true;
  const trackArgs = (args: Value[]): Value[] => (toTrack ? Object.values(toTrack(...(args as never[]))) : args);
  const expected = (args: Value[]): Value => {
    const answer = described.answer(...args);
    if (answer === undefined) throw new Error(`\`${name}\` has no answer for ${JSON.stringify(args)}`);
    return toTrackAnswer ? toTrackAnswer(answer as never, ...(args as never[])) : answer;
  };
  const plain = described.plain.filter(takes);
  const parameters = toTrack ? Object.keys(toTrack(...(plain[0] as never[]))) : described.parameters;
  const { unordered, tolerance, changesArguments } = described;
  const bound: BoundCall = {
    unordered,
    tolerance,
    changesArguments,
    ...binding,
    name,
    parameters,
    code: binding.code ?? conventional(parameters),
    examples: plain.map((args) => ({ args: trackArgs(args), answer: expected(args) })),
  };
  return {
    described: { ...described, plain },
    bound,
    takes,
    job: (args) => ({ index, args: trackArgs(args) }),
    expected,
    isRight(args, outcome) {
      if ('crashed' in outcome) return false;
      const answer = 'answer' in outcome ? outcome.answer : null;
      return isSameValue(answer, expected(args), bound) || Boolean(described.accepts?.(answer, ...args));
    },
    shown: (args) => ({ ...bound, code: shown?.(...(args as never[])) ?? bound.code }),
  };
}
