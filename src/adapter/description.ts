/** What xr knows about an exercise, apart from any language: each thing that a solution can be asked, by name. */
export type Description = Record<string, Call<Value[]>>;

/** JSON data. An answer may also hold a `bigint`, for an integer that a `number` cannot hold exactly. */
export type Value = null | boolean | number | bigint | string | Value[] | { [key: string]: Value };

/** One function of the exercise, or one use of an object from its making to a last question. */
export interface Call<Args extends Value[]> {
  /** The names of the arguments, by which a binding's code refers to them. */
  parameters: string[];
  /** The right answer. It is `null` if the input must be refused, which each track does in its own way. */
  answer(...args: Args): Value;
  /** The answer is a list whose order does not matter. */
  unordered?: boolean;
  /** How far a number may be from the right one. */
  tolerance?: number;
  /** Where several answers are right: whether this other one is. */
  accepts?(answer: Value, ...args: Args): boolean;
  /** The job is to change an argument, or the instructions allow it. */
  changesArguments?: boolean;
  /** Inputs that every passing solution gets right. If one comes back wrong, the binding does not fit. */
  plain: Args[];
  /** The inputs that the instructions settle, by name, the most ordinary first. */
  kinds: Record<string, Kind<Args>>;
  /** Inputs of any size, by name, on which to time the call. */
  sized?: Record<string, Sized<Args>>;
}

/** Inputs that stand on one rule. Each must be so small that even a slow solution answers in a few milliseconds. */
export interface Kind<Args extends Value[]> {
  /** The rule of the instructions, as a sentence that a student may be shown. */
  rule: string;
  /**
   * Inputs with which the exercise's tests ask for this rule, on the tracks and versions that have it. A passing
   * solution that gets one wrong was never asked, so the kind is left out.
   */
  askedBy?: Args[];
  /** Every input, from small to large, where there are at most a few thousand. */
  all?(): Args[];
  /** One random input. `size` rises from 1 to 12. */
  draw?(random: Random, size: number): Args;
}

export type Growth =
  | 'constant'
  | 'logarithmic'
  | 'square-root'
  | 'linear'
  | 'linearithmic'
  | 'linear-by-square-root'
  | 'quadratic'
  | 'cubic';

export interface Sized<Args extends Value[]> {
  /** An input that makes the usual solutions do their full work. */
  input(size: number, random: Random): Args;
  /** What the size counts, in the plural, such as `words`. Absent if the size is the input itself. */
  unit?: string;
  /** The smallest and the largest size that every track can take. */
  sizes: [number, number];
  /** What the job needs, with the means that a learner has. */
  growth: Growth;
  /** Faster growth is not the student's to mend: the instructions bound the input, or forbid the fast way. */
  excused?: boolean;
  /** One sentence for a student whose solution grows faster, on how to do with less. */
  hint?: string;
}

/** Seeded, so that a search can be repeated. Every range includes both of its ends. */
export interface Random {
  integer(min: number, max: number): number;
  /** True with this probability, from 0 to 1. */
  chance(probability: number): boolean;
  pick<Item>(items: readonly Item[]): Item;
  /** So many of the items, none twice, in any order. */
  some<Item>(items: readonly Item[], count: number): Item[];
  shuffle<Item>(items: readonly Item[]): Item[];
  list<Item>(length: number, item: (index: number) => Item): Item[];
  text(length: number, characters: string): string;
}
