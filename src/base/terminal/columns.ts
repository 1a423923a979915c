import sliceAnsi from 'slice-ansi';
import stringWidth from 'string-width';
import { stripColours } from '../text/harmless.ts';

// Measuring by graphemes is slow, and these are all one column wide.
const NARROW = /^[ -~·…“”─│▌]*$/;

/** How many columns a line takes in a terminal. */
export function widthOf(line: string): number {
  const plain = stripColours(line);
  return NARROW.test(plain) ? plain.length : stringWidth(plain);
}

export function truncate(line: string, width: number): string {
  if (widthOf(line) <= width) return line;
  return width < 1 ? '' : `${sliceAnsi(line, 0, width - 1)}…`;
}

/** Exactly `width` columns. */
export function padTo(line: string, width: number): string {
  const kept = truncate(line, width);
  return kept + ' '.repeat(Math.max(0, width - widthOf(kept)));
}

/** Breaks a line into pieces that fit, after a blank if there is one near the edge. Each piece carries its own colours. */
export function fold(line: string, width: number): string[] {
  const total = widthOf(line);
  if (total <= width) return [line];
  const pieces: string[] = [];
  for (let from = 0; from < total; ) {
    // A wide character that would cross the edge starts the next piece.
    const piece = sliceAnsi(line, from, from + width);
    const fitting = widthOf(piece) > width ? sliceAnsi(line, from, from + width - 1) : piece;
    const words = widthOf(stripColours(fitting).replace(/[^ ]*$/, ''));
    const isLast = from + widthOf(fitting) >= total;
    const kept = !isLast && words > width * 0.7 ? sliceAnsi(line, from, from + words) : fitting;
    pieces.push(kept);
    from += Math.max(1, widthOf(kept));
  }
  return pieces;
}
