import type { Kind, Random, Value } from '../../adapter/index.ts';
import type { ExerciseCall } from '../../run/calls/bind.ts';
import { seededRandom } from '../../run/calls/random.ts';

const LARGEST_SIZE = 12;
const DRAWS_OF_EACH_SIZE = 30;

/** One input to try. */
export interface Trial {
  call: ExerciseCall;
  /** Absent for a plain input. */
  kind?: string;
  args: Value[];
}

/** The inputs that must come back right before a wrong answer to any other counts against the student. */
export function proofsFor(calls: ExerciseCall[]): Trial[] {
  const plain = calls.flatMap((call) => call.described.plain.map((args) => ({ call, args })));
  const asked = calls.flatMap((call) =>
    Object.entries(call.described.kinds).flatMap(([kind, { askedBy = [] }]) =>
      askedBy.filter(call.takes).map((args) => ({ call, kind, args })),
    ),
  );
  return [...plain, ...asked];
}

/** Each call of the result gives inputs that it has not given before, with all kinds rising in size together. */
export function trialMaker(calls: ExerciseCall[], seed: number): () => Trial[] {
  const streams = calls.flatMap((call) =>
    Object.entries(call.described.kinds).map(([kind, described]) => {
      const random = seededRandom(seed, `${call.bound.name} ${kind}`);
      return { call, kind, described, random, seen: new Set<string>() };
    }),
  );
  return () =>
    streams
      .flatMap(({ call, kind, described, random, seen }) => {
        const isNew = (args: Value[]): boolean => seen.size < seen.add(JSON.stringify(args)).size;
        const inputs = inputsOf(described, random).filter((args) => call.takes(args) && isNew(args));
        return inputs.map((args, index) => ({ trial: { call, kind, args }, progress: index / inputs.length }));
      })
      .sort((one, other) => one.progress - other.progress)
      .map(({ trial }) => trial);
}

function inputsOf({ all, draw }: Kind<Value[]>, random: Random): Value[][] {
  const sizeOf = (index: number): number => 1 + Math.floor(index / DRAWS_OF_EACH_SIZE);
  const drawn = draw ? random.list(LARGEST_SIZE * DRAWS_OF_EACH_SIZE, (index) => draw(random, sizeOf(index))) : [];
  return [...(all?.() ?? []), ...drawn];
}
