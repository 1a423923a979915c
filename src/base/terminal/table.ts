import { paint } from './output.ts';
import { visibleLength } from './wrap.ts';

/** Columns under bold headings. Cells may be coloured, so the caller makes outside text harmless first. */
export function renderTable(headings: string[], rows: string[][]): string {
  const widths = headings.map((heading, column) =>
    rows.reduce((widest, row) => Math.max(widest, visibleLength(row[column] ?? '')), heading.length),
  );
  const pad = (cell: string, column: number): string => cell + ' '.repeat((widths[column] ?? 0) - visibleLength(cell));
  const line = (row: string[]): string => row.map(pad).join('  ').trimEnd();
  return [paint('bold', line(headings)), ...rows.map(line)].join('\n');
}
