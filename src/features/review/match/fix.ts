import type { SgNode } from '@ast-grep/napi';
import { captured, spanOfMatch } from './captures.ts';
import { parseAs } from './grammar.ts';
import { isNode, type Language } from './languages/profile.ts';
import { METAVARIABLE, withLineBreaks } from './pattern.ts';
import { linesAround, marginAt, type Span } from './place.ts';

/** Text to put in place of a span. */
export interface Edit extends Span {
  text: string;
}

interface Rewriting {
  /** The student's file. */
  source: string;
  match: SgNode;
  language: Language;
}

/** The student's code as the fix has it, indented like the code around it. */
export function editFor(fix: string, pattern: string | undefined, rewriting: Rewriting): Edit {
  const { source, match } = rewriting;
  const whole = spanOfMatch(match);
  const matched = source.slice(whole.start, whole.end).trimEnd();
  const span = { start: whole.start, end: whole.start + matched.length };
  if (fix.trim() === '') return deletion(source, span);

  const semicolon = pattern && !/;\s*$/.test(pattern) && !/[;}]\s*$/.test(fix) && matched.endsWith(';') ? ';' : '';
  const template = indented(withLineBreaks(fix).trim(), marginAt(source, span.start), indentUnit(source)) + semicolon;
  const grouped = new Set<number>();
  for (;;) {
    const { text, operands } = fill(template, span, grouped, rewriting);
    const root = parseAs(rewriting.language, applyEdits(source, [{ ...span, text }]));
    // `not $A` must not turn `a or b` into `not a or b`.
    const torn = operands.find((operand) => !grouped.has(operand.index) && !isWholeNode(root, operand));
    if (torn) grouped.add(torn.index);
    else return { ...span, text: needsGroup(root, span.start, text, rewriting) ? `(${text})` : text };
  }
}

function fill(
  template: string,
  { start }: Span,
  grouped: Set<number>,
  { source, match, language }: Rewriting,
): { text: string; operands: (Span & { index: number })[] } {
  const operands: (Span & { index: number })[] = [];
  const names = template.match(METAVARIABLE) ?? [];
  let text = '';
  for (const [index, literal] of template.split(METAVARIABLE).entries()) {
    text += literal;
    const name = names[index];
    const span = name && captured(match, name);
    if (!name || !span) {
      // What is no metavariable of the pattern is code, as a variable of a shell is.
      if (name && !name.startsWith('$$$')) text += name;
      continue;
    }
    const [from, to] = [marginAt(source, span.start), marginAt(source.slice(0, start) + text, start + text.length)];
    const code = source
      .slice(span.start, span.end)
      .trimEnd()
      .replace(new RegExp(`\n${from}(?=.)`, 'g'), `\n${to}`);
    const position = start + text.length;
    if (isNode(language.nodes.hasOperator, match.getMatch(name.replace(/^\$+/, ''))))
      operands.push({ index, start: position, end: position + code.length });
    text += grouped.has(index) ? `(${code})` : code;
  }
  return { text, operands };
}

function needsGroup(root: SgNode, start: number, text: string, { match, language }: Rewriting): boolean {
  return isNode(language.nodes.hasOperator, match.parent()) && !isWholeNode(root, { start, end: start + text.length });
}

function isWholeNode(node: SgNode, span: Span): boolean {
  const { start, end } = node.range();
  if (start.index > span.start || end.index < span.end) return false;
  return (
    (start.index === span.start && end.index === span.end) || node.children().some((child) => isWholeNode(child, span))
  );
}

function deletion(source: string, span: Span): Edit {
  const lines = linesAround(source, span);
  const isAlone = /^[\s;]*$/.test(source.slice(lines.start, span.start) + source.slice(span.end, lines.end));
  return isAlone
    ? { start: lines.start, end: Math.min(lines.end + 1, source.length), text: '' }
    : { ...span, text: '' };
}

function indentUnit(code: string): string {
  const margins = code.match(/^(?:\t| {2,})(?=\S)/gm) ?? [];
  return margins.sort((a, b) => a.length - b.length)[0] ?? '    ';
}

function indented(template: string, margin: string, unit: string): string {
  const code = template.replace(/^(?:\\t)+/gm, (tabs) => '\t'.repeat(tabs.length / 2));
  const own = indentUnit(code).length;
  return code.replace(/\n([ \t]*)(?=\S)/g, (_, space: string) => `\n${margin}${unit.repeat(space.length / own)}`);
}

export function asOneEdit(source: string, edits: Edit[]): Edit {
  const [start, end] = [Math.min(...edits.map((edit) => edit.start)), Math.max(...edits.map((edit) => edit.end))];
  return { start, end, text: applyEdits(source.slice(0, end), edits).slice(start) };
}

/** The edits must not overlap. */
export function applyEdits(source: string, edits: Edit[]): string {
  return edits
    .toSorted((a, b) => b.start - a.start)
    .reduce((text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end), source);
}
