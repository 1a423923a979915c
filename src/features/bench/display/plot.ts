import type { GrowthPoint } from '../common/result.ts';
import { duration, figure } from './phrases.ts';

const ROWS = 6;
const MAX_COLUMNS = 60;
const LABEL_COLUMNS = 14;
export const MARKS = [...'●○▲'];
export const SHARED_MARK = '*';
// Marks that fall on one place stand side by side, as long as that does not suggest another size.
const NUDGES = [0, 1, -1, 2];

/** Time against size, both on log scales, so that a power of the size is a straight line. One mark for each curve. */
export function plot(curves: GrowthPoint[][], width: number): string[] {
  const columns = Math.max(Math.min(width - LABEL_COLUMNS, MAX_COLUMNS), 20);
  const sizes = curves.flat().map(({ size }) => size);
  const times = curves.flat().map(({ ns }) => ns);
  const least = Math.max(Math.min(...times), 1);
  // At least a factor of ten from bottom to top, or the noise on a flat curve would look like growth.
  const most = Math.max(...times, 10 * least);
  const [smallest, largest] = [Math.min(...sizes), Math.max(...sizes)];

  const grid = Array.from({ length: ROWS }, () => Array<string>(columns + 2).fill(' '));
  for (const [curve, points] of curves.entries()) {
    for (const { size, ns } of points) {
      const row = grid[ROWS - 1 - place(Math.max(ns, least), least, most, ROWS)] ?? [];
      const column = place(size, smallest, largest, columns);
      const nudge = NUDGES.find((by) => row[column + by] === ' ');
      row[column + (nudge ?? 0)] = nudge === undefined ? SHARED_MARK : (MARKS[curve] ?? SHARED_MARK);
    }
  }
  const labels = [duration(most), ...Array<string>(ROWS - 2).fill(''), duration(least)];
  const margin = Math.max(...labels.map((label) => label.length));
  const [first, last] = [` size ${figure(smallest, 0)} `, ` ${figure(largest, 0)}`];
  return [
    ...grid.map((row, index) => `${(labels[index] ?? '').padStart(margin)} │${row.join('').trimEnd()}`),
    `${' '.repeat(margin)} └${first.padEnd(columns - last.length, '─')}${last}`,
  ];
}

function place(value: number, least: number, most: number, places: number): number {
  return Math.round((Math.log(value / least) / Math.log(most / least)) * (places - 1)) || 0;
}
