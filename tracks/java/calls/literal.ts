import type { BoundCall, Value } from '../../../src/adapter/index.ts';
import { constantsOf } from '../../shared/calls/enums.ts';
import { snakeCase } from '../../shared/calls/names.ts';
import { constantFor, quoted, splitGeneric, type TypeNames, typeOf } from '../../shared/calls/types.ts';

const BOXED: Record<string, string> = { int: 'Integer', double: 'Double', boolean: 'Boolean' };

export const JAVA_TYPES: TypeNames = {
  boolean: 'boolean',
  integer: 'int',
  float: 'double',
  string: 'String',
  any: 'Object',
  list: (item) => `List<${BOXED[item] ?? item}>`,
  map: (value) => `Map<String, ${BOXED[value] ?? value}>`,
};

export function enumOf(type: string, names: string[]): Record<string, string> {
  return constantsOf(names, (name) => `${type}.${snakeCase(name).toUpperCase()}`);
}

/** A list that is an argument can be sorted in place, as those of the track's tests can. */
export function literal(value: Value, call: BoundCall, parameter = 'answer'): string {
  return spell(value, typeOf(call, parameter, JAVA_TYPES), call, parameter === 'answer' ? 'List.of' : 'Arrays.asList');
}

export function itemTypeOf(type: string): string {
  return type.endsWith('[]') ? type.slice(0, -2) : (splitGeneric(type)[1] ?? JAVA_TYPES.any);
}

export function spell(value: Value, type: string, call: BoundCall, listMaker = 'List.of'): string {
  if (value === null || typeof value === 'boolean') return String(value);
  if (typeof value === 'string') return constantFor(value, call) ?? quoted(value, /^char/i.test(type) ? "'" : '"');
  if (typeof value !== 'object') return spellNumber(String(value), type);
  const [name, keyType = '', valueType = ''] = splitGeneric(type);
  if (!Array.isArray(value)) {
    const entries = Object.entries(value).map(([key, item]) => {
      return `${keyType === 'Integer' ? key : spell(key, keyType, call)}, ${spell(item, valueType, call, listMaker)}`;
    });
    // `Map.of` takes at most ten.
    if (entries.length <= 10) return `Map.of(${entries.join(', ')})`;
    return `Map.ofEntries(${entries.map((entry) => `Map.entry(${entry})`).join(', ')})`;
  }
  const items = value.map((item) => spell(item, itemTypeOf(type), call, listMaker));
  if (type.endsWith('[]')) return `new ${type}{${items.map((item) => item.replace(/^new \w+(\[\])+/, '')).join(', ')}}`;
  if (/^[A-Z]\w*$/.test(type) && type !== JAVA_TYPES.any) return `new ${type}(${items.join(', ')})`;
  // A lone `null` would be taken for the array of all items.
  if (items.join() === 'null') return 'Arrays.asList((Object) null)';
  return `${name === 'Set' ? 'Set.of' : listMaker}(${items.join(', ')})`;
}

function spellNumber(digits: string, type: string): string {
  if (type === 'BigInteger') return `new BigInteger("${digits}")`;
  if (!/^-?\d+$/.test(digits)) return digits;
  if (/^double$/i.test(type)) return `${digits}.0`;
  return /^long$/i.test(type) || Number(digits) !== (Number(digits) | 0) ? `${digits}L` : digits;
}
