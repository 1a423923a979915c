import type { GrowthPoint } from '../result.ts';
import { duration, figure } from './phrases.ts';

const ROWS = 8;
const COLUMNS = 44;
const MARKS = '●○▲△■□';
const SHARED_MARK = '*';

export function markFor(curve: number): string {
  return MARKS[curve] ?? '·';
}

/** Time against size, both on log scales, so that a power of the size is a straight line. */
export function plot(curves: GrowthPoint[][]): string[] {
  const sizes = curves.flat().map(({ size }) => size);
  const times = curves.flat().map(({ ns }) => ns);
  const least = Math.min(...times);
  // At least a factor of ten from bottom to top, or the noise on a flat curve would look like growth.
  const most = Math.max(...times, 10 * least);
  const [smallest, largest] = [Math.min(...sizes), Math.max(...sizes)];

  const grid = Array.from({ length: ROWS }, () => Array<string>(COLUMNS).fill(' '));
  for (const [curve, points] of curves.entries()) {
    for (const { size, ns } of points) {
      const row = grid[ROWS - 1 - place(ns, least, most, ROWS)] ?? [];
      const column = place(size, smallest, largest, COLUMNS);
      row[column] = [' ', markFor(curve)].includes(row[column] ?? '') ? markFor(curve) : SHARED_MARK;
    }
  }
  const labels = [duration(most), ...Array<string>(ROWS - 2).fill(''), duration(least)];
  const width = Math.max(...labels.map((label) => label.length));
  const first = `size ${figure(smallest, 0)}`;
  return [
    ...grid.map((row, index) => `${(labels[index] ?? '').padStart(width)} │${row.join('').trimEnd()}`),
    `${' '.repeat(width)} └${'─'.repeat(COLUMNS)}`,
    `${' '.repeat(width)}  ${first}${figure(largest, 0).padStart(COLUMNS - first.length)}`,
  ];
}

function place(value: number, least: number, most: number, places: number): number {
  return Math.round((Math.log(value / least) / Math.log(most / least)) * (places - 1)) || 0;
}
