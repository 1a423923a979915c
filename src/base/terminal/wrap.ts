import { stripColours } from '../text/harmless.ts';

const PROGRAMS =
  'xr|exercism|export|eval|cd|sudo|apt|apt-get|dnf|brew|winget|git|npm|npx|pipx?|python3?|rustup|cargo|go|gem|' +
  'dotnet|docker|podman|sysctl|chmod|curl';

// What must stay on one line to be copied or clicked. An address needs no rule: it has no blank.
const UNBROKEN = [
  '`[^`]+`',
  // A command that ends the line, after a colon. A sentence about a program ends with a full stop instead.
  `(?<=: |^)(?:${PROGRAMS}) .*[^.,:]$`,
  // A path that ends the line, and may hold blanks.
  '(?<= |^)(?:~?/|[A-Z]:\\\\)(?:(?![.,:;] ).)*[^.,:;)]$',
];
const WORD = new RegExp(`(?:${UNBROKEN.join('|')}|\\S)+ *`, 'g');
const MAX_PROSE_LENGTH = 2000;

export function visibleLength(text: string): number {
  return [...stripColours(text)].length;
}

/** Breaks prose between words, but never inside an address or a command. Further lines keep the first one's margin. */
export function wrapProse(text: string, width: number, hanging = 0): string {
  return text.replace(/^.+$/gm, (line) =>
    visibleLength(line) <= width || line.length > MAX_PROSE_LENGTH ? line : wrapLine(line, width, hanging),
  );
}

function wrapLine(line: string, width: number, hanging: number): string {
  const words = line.trimStart();
  const margin = line.slice(0, line.length - words.length);
  const lines: string[] = [];
  let current = margin;
  for (const word of words.replaceAll('\t', ' ').match(WORD) ?? []) {
    if (current.trim() && visibleLength(current + word.trimEnd()) > width) {
      lines.push(current.trimEnd());
      current = margin + ' '.repeat(hanging);
    }
    current += word;
  }
  return [...lines, current.trimEnd()].join('\n');
}
