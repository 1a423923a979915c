import { diffArrays } from 'diff';

const TOKEN = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'(?!\w)|\d[\w.]*(?<!\.)|[\p{L}_][\p{L}\p{N}_]*|\S/gu;

/** Strings, numbers, words and single marks, in any language. */
export function tokensOf(code: string): string[] {
  return code.match(TOKEN) ?? [];
}

export function isLiteral(token: string): boolean {
  return /^(?:\d|["']..*)/.test(token);
}

/** The share of their tokens that two lists have in common and in order, or 0 if it is below `minimum`. */
export function likeness(one: string[], other: string[], minimum: number): number {
  const total = one.length + other.length;
  const maxEditLength = Math.floor(total * (1 - minimum) + 1e-9);
  if (Math.abs(one.length - other.length) > maxEditLength) return 0;
  const changes = diffArrays(one, other, { maxEditLength });
  const shared = changes?.reduce((sum, { added, removed, count }) => (added || removed ? sum : sum + count), 0);
  return shared ? (2 * shared) / total : 0;
}
