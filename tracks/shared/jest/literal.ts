import type { BoundCall, Value } from '../../../src/adapter/index.ts';
import { sourceIn } from '../calls/answers.ts';

/** A binding's `types` may say that a value is a `bigint` or a `Map`, or that a list has `undefined for null`. */
export function literal(value: Value, call: Pick<BoundCall, 'constants' | 'types'>, parameter = 'answer'): string {
  const type = call.types?.[parameter];
  const constants = new Map(Object.entries(call.constants ?? {}));
  const spell = (item: Value): string => {
    if (item === null) return type === 'undefined for null' ? 'undefined' : 'null';
    if (typeof item === 'string') return constants.get(item) ?? quoted(item);
    if (typeof item !== 'object') return type === 'bigint' && /^-?\d+$/.test(`${item}`) ? `${item}n` : `${item}`;
    if (Array.isArray(item)) return `[${item.map(spell).join(', ')}]`;
    const entries = Object.entries(item);
    const properties = entries.map(([key, inner]) => `${spellKey(key)}: ${spell(inner)}`).join(', ');
    return sourceIn(item) ?? (type === 'Map' ? `new Map(${spell(entries)})` : properties ? `{ ${properties} }` : '{}');
  };
  return spell(value);
}

function spellKey(key: string): string {
  if (key === '__proto__') return `[${quoted(key)}]`;
  return /^([a-z_]\w*|0|[1-9]\d{0,14})$/i.test(key) ? key : quoted(key);
}

function quoted(text: string): string {
  const json = JSON.stringify(text);
  return text.includes("'") ? json : `'${json.slice(1, -1).replaceAll('\\"', '"')}'`;
}
