export interface SourceFile {
  path: string;
  text: string;
}

/** Positions in a text. The end is not part of it. */
export interface Span {
  start: number;
  end: number;
}

/** Some of the student's code. Lines count from 1. */
export interface Place extends Span {
  file: SourceFile;
  line: number;
  endLine: number;
}

export function placeAt(file: SourceFile, { start, end }: Span): Place {
  const lineAt = (index: number): number => file.text.slice(0, index).split('\n').length;
  const last = start + file.text.slice(start, end).trimEnd().length;
  return { file, start, end: last, line: lineAt(start), endLine: lineAt(last) };
}

/** The code on a line, without its indentation. */
export function placeOfLine(file: SourceFile, line: number): Place {
  const lines = file.text.split('\n');
  const text = lines[line - 1] ?? '';
  const end = lines.slice(0, Math.max(line, 0)).join('\n').length;
  return placeAt(file, { start: end - text.trimStart().length, end });
}

/** The whole lines on which a span lies, without the last line's end. */
export function linesAround(text: string, { start, end }: Span): Span {
  const lineEnd = text.indexOf('\n', end);
  return { start: text.slice(0, start).lastIndexOf('\n') + 1, end: lineEnd < 0 ? text.length : lineEnd };
}

export function marginAt(text: string, index: number): string {
  return /^[ \t]*/.exec(text.slice(text.slice(0, index).lastIndexOf('\n') + 1))?.[0] ?? '';
}

export function overlap(a: Span, b: Span): boolean {
  return a.start < b.end && b.start < a.end;
}

export function contains(outer: Place, inner: Place): boolean {
  return outer.file.path === inner.file.path && outer.start <= inner.start && inner.end <= outer.end;
}
