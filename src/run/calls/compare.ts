import type { Value } from '../../adapter/index.ts';

export interface Leeway {
  unordered?: boolean;
  tolerance?: number;
}

/** Whether two values are the same data. Neither the order of keys nor the type of a number matters. */
export function isSameValue(one: Value, other: Value, { unordered, tolerance = 0 }: Leeway = {}): boolean {
  if (isNumeric(one) && isNumeric(other)) {
    if (typeof one === 'number' && typeof other === 'number') return Math.abs(one - other) <= tolerance;
    return !(one < other || one > other);
  }
  if (one === null || other === null || typeof one !== 'object' || typeof other !== 'object') return one === other;
  if (Array.isArray(one) !== Array.isArray(other)) return false;
  const [ours, theirs] = [entriesOf(one, unordered), entriesOf(other, unordered)];
  return (
    ours.length === theirs.length &&
    ours.every(([key, value], index) => {
      const [theirKey, theirValue = null] = theirs[index] ?? [];
      return key === theirKey && isSameValue(value, theirValue, { tolerance });
    })
  );
}

function isNumeric(value: Value): value is number | bigint {
  return typeof value === 'number' || typeof value === 'bigint';
}

/** In an order that depends on the data alone. A list's items have no key. */
function entriesOf(value: Value[] | Record<string, Value>, unordered?: boolean): [string, Value][] {
  if (!Array.isArray(value)) return Object.entries(value).sort(byKey);
  const items = unordered
    ? value
        .map((item): [string, Value] => [sortKeyOf(item), item])
        .sort(byKey)
        .map(([, item]) => item)
    : value;
  return items.map((item) => ['', item]);
}

function sortKeyOf(value: Value): string {
  if (value === null || typeof value !== 'object') return `${isNumeric(value) ? '' : typeof value}${value}`;
  return `[${entriesOf(value).map(([key, item]) => `${key}:${sortKeyOf(item)}`)}]`;
}

function byKey([one]: [string, Value], [other]: [string, Value]): number {
  return one < other ? -1 : Number(one > other);
}
