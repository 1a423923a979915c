import type { BoundCall, Value } from '../../../src/adapter/index.ts';
import { constantsOf } from '../../shared/calls/enums.ts';
import { pascalCase } from '../../shared/calls/names.ts';
import { constantFor, quoted, splitGeneric, type TypeNames, typeOf } from '../../shared/calls/types.ts';

/** Numbers are named as the compiler names those whose type it has yet to infer. */
export const RUST_TYPES: TypeNames = {
  boolean: 'bool',
  integer: '{integer}',
  float: '{float}',
  string: '&str',
  any: '{integer}',
  list: (item) => `Vec<${item}>`,
  map: (value) => `HashMap<&str, ${value}>`,
};

const ESCAPES: Record<string, string> = { b: 'x08', f: 'x0c' };

export function rustString(text: string, mark: '"' | "'" = '"'): string {
  return quoted(text, mark).replace(/\\(?:u(\w{4})|(.))/g, (_, digits: string | undefined, letter: string) =>
    digits ? `\\u{${digits}}` : `\\${ESCAPES[letter] ?? letter}`,
  );
}

export function variantsOf(type: string, names: string[]): Record<string, string> {
  return constantsOf(names, (name) => `${type}::${pascalCase(name)}`);
}

/** `None`, `Err` or `panic`, if the call can refuse. */
export function refusalOf({ refusal, examples }: BoundCall): string | undefined {
  return refusal ?? (examples.some(({ answer }) => answer === null) ? 'None' : undefined);
}

export function literal(value: Value, call: BoundCall, parameter = 'answer'): string {
  const source = spell(value, typeOf(call, parameter, RUST_TYPES), call);
  if (parameter !== 'answer' || value === null) return source;
  const refusal = refusalOf(call);
  if (refusal === 'None') return `Some(${source})`;
  return refusal === 'Err' ? `Ok(${source})` : source;
}

/** A list is an array, which coerces to a slice and compares with a `Vec`. Only an inner one must be a `Vec`. */
export function spell(value: Value, type: string, call: BoundCall, isInner = false): string {
  if (value === null) return 'None';
  const constant = constantFor(value, call);
  if (constant) return /^&[A-Z]/.test(type) ? `&${constant}` : constant;
  if (typeof value === 'string') return rustString(value, type === 'char' ? "'" : '"');
  if (typeof value !== 'object')
    return type === RUST_TYPES.float ? String(value).replace(/^-?\d+$/, '$&.0') : `${value}`;
  const [name, first = '', second = ''] = splitGeneric(type);
  if (!Array.isArray(value)) {
    const entries = Object.entries(value).map(
      ([key, item]) => `(${spellKey(key, first, call)}, ${spell(item, second, call, true)})`,
    );
    return `${name}::from([${entries.join(', ')}])`;
  }
  if (type.startsWith('(')) {
    const [, ...parts] = splitGeneric(`tuple<${type.slice(1, -1)}>`);
    return `(${value.map((item, index) => spell(item, parts[index] ?? '', call, true)).join(', ')})`;
  }
  const items = value.map((item) => spell(item, first, call, true)).join(', ');
  return isInner && name === 'Vec' ? `vec![${items}]` : `[${items}]`;
}

export function spellKey(key: string, type: string, call: BoundCall): string {
  return type === RUST_TYPES.integer ? key : spell(key, type, call);
}
