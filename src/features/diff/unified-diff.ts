import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import { paint, type Style } from '../../base/terminal/output.ts';
import { decodeText } from '../../base/text/decode.ts';
import { harmless, harmlessLine } from '../../base/text/harmless.ts';

// The time grows with the square of this number, and is about five seconds there.
const MAX_CHANGED_LINES = 10_000;
const LINE_STYLES: Record<string, Style> = { '+': 'green', '-': 'red', '@': 'cyan' };

/** One file's changes as `patch -p1` takes them. Empty if only its encoding or its line ends changed. */
export function unifiedDiff(path: string, before: Buffer | undefined, after: Buffer | undefined): string {
  const oldName = before ? `a/${harmlessLine(path)}` : '/dev/null';
  const newName = after ? `b/${harmlessLine(path)}` : '/dev/null';
  const [oldText = '', newText = ''] = [before, after].map((bytes) => bytes && decodeText(bytes));
  if (oldText.includes('\0') || newText.includes('\0')) return `Binary files ${oldName} and ${newName} differ`;
  if (before && after && oldText === newText) return '';

  const options = { context: 3, maxEditLength: MAX_CHANGED_LINES, headerOptions: FILE_HEADERS_ONLY };
  const patch = createTwoFilesPatch(oldName, newName, oldText, newText, undefined, undefined, options);
  if (patch === undefined)
    return `Files ${oldName} and ${newName} differ in over ${MAX_CHANGED_LINES} lines, which is too much to show`;
  // A colour code in the source is a change like any other, so it is spelled out and not dropped.
  const lines = harmless(patch.replaceAll('\x1b', '\\x1b')).replace(/\n$/, '').split('\n');
  return lines.map(paintLine).join('\n');
}

function paintLine(line: string, index: number): string {
  const style = index < 2 ? 'bold' : LINE_STYLES[line.charAt(0)];
  return style ? paint(style, line) : line;
}
