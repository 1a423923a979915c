import { fold, truncate } from '../../../../base/terminal/columns.ts';
import { paint } from '../../../../base/terminal/output.ts';
import { harmlessLine } from '../../../../base/text/harmless.ts';
import { linesInColour, type ShownFile } from '../../next/code.ts';
import type { Mark } from '../points.ts';
import { shortened } from './rows.ts';

/** A file's rows, grouped by the line that they show. Each row starts with a blank, where a mark may go. */
export interface Listing {
  path: string;
  lines: string[][];
}

export function listingsOf(files: ShownFile[], track: string, width: number): Promise<Listing[]> {
  return Promise.all(
    files.map(async (file) => {
      const lines = await linesInColour({ ...file, text: file.text.replace(/^.+$/gm, shortened) }, track);
      const digits = Math.max(2, String(lines.length).length);
      const [open, close] = paint('dim', '\0').split('\0');
      const rowsOf = (line: string, index: number): string[] =>
        fold(line, Math.max(8, width - digits - 2)).map(
          (piece, part) => ` ${open}${(part === 0 ? String(index + 1) : '↪').padStart(digits)}${close} ${piece}`,
        );
      return { path: file.path, lines: lines.map(rowsOf) };
    }),
  );
}

/** The files one after another. A line that a point is about has a bar beside it, and the point's title above. */
export function markedRows(listings: Listing[], marks: Mark[], width: number): { rows: string[]; marks: number[] } {
  const page = { rows: [] as string[], marks: [] as number[] };
  const bar = paint('cyan', '▌');
  for (const { path, lines } of listings) {
    if (page.rows.length > 0) page.rows.push('');
    page.rows.push(paint('bold', truncate(harmlessLine(path), width)));
    const own = marks.filter((mark) => mark.path === path);
    lines.forEach((rows, index) => {
      const here = own.filter(({ line, endLine }) => line <= index + 1 && index + 1 <= endLine);
      const starting = here.filter(({ line }) => line === index + 1);
      if (starting.length > 0) page.marks.push(page.rows.length);
      for (const { title } of starting) page.rows.push(paint('cyan', truncate(`┌─ ${harmlessLine(title)}`, width)));
      page.rows.push(...(here.length > 0 ? rows.map((row) => bar + row.slice(1)) : rows));
    });
  }
  return page;
}
