const BLOCK_END = /^(\}|end\b)/;

/** The code from the line at `start` to the `}` or `end` with the same indentation, without the lines in `omit`. */
export function blockAt(lines: string[], start: number, omit?: RegExp): string {
  const first = lines[start] ?? '';
  const indent = first.length - first.trimStart().length;
  const isOneLiner = first.trimEnd().endsWith('}');
  let end = start;
  while (!isOneLiner && end < lines.length - 1 && !BLOCK_END.test(lines[end]?.slice(indent) ?? '')) end++;
  return lines
    .slice(start, end + 1)
    .filter((line) => !omit?.test(line))
    .map((line) => (line.slice(0, indent).trim() === '' ? line.slice(indent) : line))
    .join('\n');
}

/** The number that a pattern's first group captures, such as a task's. */
export function numberIn(text: string, pattern: RegExp): number | undefined {
  const digits = pattern.exec(text)?.[1];
  return digits === undefined ? undefined : Number(digits);
}
