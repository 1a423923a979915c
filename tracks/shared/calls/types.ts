import type { BoundCall, Value } from '../../../src/adapter/index.ts';

/** How a typed language spells the types of JSON data. */
export interface TypeNames {
  boolean: string;
  integer: string;
  float: string;
  string: string;
  /** For values of several kinds, or of none. */
  any: string;
  list(item: string): string;
  /** With strings for keys. */
  map(value: string): string;
}

/** The type of a parameter or of the `answer`: the binding's, or else the one that the call's examples have. */
export function typeOf(call: BoundCall, parameter: string, names: TypeNames): string {
  return call.types?.[parameter] ?? inferType(examplesOf(call, parameter), names);
}

export function examplesOf({ examples, parameters }: BoundCall, parameter: string): Value[] {
  const index = parameters.indexOf(parameter);
  return examples.map(({ args, answer }) => (index < 0 ? answer : (args[index] ?? null)));
}

export function inferType(values: Value[], names: TypeNames): string {
  const known = values.filter((value) => value !== null);
  const areAll = (...kinds: string[]): boolean => known.every((value) => kinds.includes(typeof value));
  if (known.length === 0) return names.any;
  if (areAll('boolean')) return names.boolean;
  if (areAll('string')) return names.string;
  if (areAll('number', 'bigint')) return known.map(Number).every(Number.isInteger) ? names.integer : names.float;
  if (known.every(Array.isArray)) return names.list(inferType(known.flat(), names));
  if (!areAll('object') || known.some(Array.isArray)) return names.any;
  return names.map(inferType(known.flatMap(Object.values), names));
}

/** `Map<K, List<V>>` is `Map`, `K` and `List<V>`. */
export function splitGeneric(type: string): [name: string, ...parameters: string[]] {
  const [, name, inner] = /^([\w:.]+)<(.*)>$/.exec(type) ?? [];
  if (name === undefined || inner === undefined) return [type];
  const parts = [''];
  let depth = 0;
  for (const character of inner) {
    depth += Number('<(['.includes(character)) - Number('>)]'.includes(character));
    if (character === ',' && depth === 0) parts.push('');
    else parts[parts.length - 1] += character;
  }
  return [name, ...parts.map((part) => part.trim())];
}

/** The source code for a value that is one of the call's `constants`. */
export function constantFor(value: Value, { constants = {} }: BoundCall): string | undefined {
  return typeof value === 'string' && Object.hasOwn(constants, value) ? constants[value] : undefined;
}

/** A string or a character in the notation that C's descendants share. */
export function quoted(text: string, mark: '"' | "'"): string {
  const escaped = JSON.stringify(text).slice(1, -1);
  return mark === '"' ? `"${escaped}"` : `'${escaped.replace('\\"', '"').replace("'", "\\'")}'`;
}
