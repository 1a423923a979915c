/** Compares dotted versions by number: `1.9` is older than `1.10`. */
export function isAtLeast(version: string, minimum: string): boolean {
  const have = version.split('.');
  for (const [index, part] of minimum.split('.').entries()) {
    const difference = (Number.parseInt(have[index] ?? '', 10) || 0) - (Number.parseInt(part, 10) || 0);
    if (difference !== 0) return difference > 0;
  }
  return true;
}

export function firstVersionIn(text: string): string | undefined {
  return /\d+(?:\.\d+)+/.exec(text)?.[0];
}
