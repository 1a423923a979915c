import type { BoundCall, Value } from '../../../src/adapter/index.ts';
import { constantFor, quoted, type TypeNames, typeOf } from '../../shared/calls/types.ts';

export const GO_TYPES: TypeNames = {
  boolean: 'bool',
  integer: 'int',
  float: 'float64',
  string: 'string',
  any: 'interface{}',
  list: (item) => `[]${item}`,
  map: (value) => `map[string]${value}`,
};

/** `error` or `ok`, if the call returns one beside its answer. */
export function secondResultOf({ refusal, examples }: BoundCall): string | undefined {
  return refusal ?? (examples.some(({ answer }) => answer === null) ? 'error' : undefined);
}

/** The types of the keys and the items of a slice or a map. A name may come first, as in a declaration. */
export function partsOf(type: string): { key: string; item: string } {
  const [, key = '', item = GO_TYPES.any] = /^(?:\w+ )?(?:map)?\[(\w*)\](.*)$/.exec(type) ?? [];
  return { key, item };
}

export function literal(value: Value, call: BoundCall, parameter = 'answer'): string {
  const spell = (item: Value, type: string, isInner: boolean): string => {
    if (item === null) return 'nil';
    if (typeof item === 'string')
      return constantFor(item, call) ?? quoted(item, /^(byte|rune)$/.test(type) ? "'" : '"');
    if (typeof item !== 'object') return String(item);
    const parts = partsOf(type);
    const spellKey = (key: string): string => (parts.key === 'int' ? key : spell(key, parts.key, true));
    const items = Array.isArray(item)
      ? item.map((inner) => spell(inner, parts.item, true))
      : Object.entries(item).map(([key, inner]) => `${spellKey(key)}: ${spell(inner, parts.item, true)}`);
    const head = type === GO_TYPES.any ? GO_TYPES.list(type) : isInner ? '' : type.replace(/ .*/, '');
    return `${head}{${items.join(', ')}}`;
  };
  return spell(value, typeOf(call, parameter, GO_TYPES), false);
}
