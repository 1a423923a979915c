import type { BoundCall, Value } from '../../src/adapter/index.ts';
import { sourceIn } from '../shared/calls/answers.ts';

/** A binding's `types` may say that a hash has `int keys`. */
export function literal(value: Value, call: Pick<BoundCall, 'constants' | 'types'>, parameter = 'answer'): string {
  const constants = new Map(Object.entries(call.constants ?? {}));
  const spellKey = (key: string): string => (call.types?.[parameter] === 'int keys' ? key : quoted(key));
  const spell = (item: Value): string => {
    if (item === null) return 'nil';
    if (typeof item === 'string') return constants.get(item) ?? quoted(item);
    if (typeof item !== 'object') return String(item);
    if (Array.isArray(item)) return `[${item.map(spell).join(', ')}]`;
    const pairs = Object.entries(item).map(([key, inner]) => `${spellKey(key)} => ${spell(inner)}`);
    return sourceIn(item) ?? (pairs.length > 0 ? `{ ${pairs.join(', ')} }` : '{}');
  };
  return spell(value);
}

function quoted(text: string): string {
  const json = JSON.stringify(text);
  return /['\\]/.test(json) ? json.replace(/#(?=[{$@])/g, '\\#') : `'${text}'`;
}
