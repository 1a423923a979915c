import type { SgNode } from '@ast-grep/napi';
import { escapeRegExp } from '../../../base/text/format.ts';
import { spanOf } from './code.ts';
import { LAST_STATEMENT, METAVARIABLE, withLineBreaks, withoutLayout } from './pattern.ts';
import type { Span } from './place.ts';
import { endsOf } from './shape.ts';

/** With every statement, where the pattern has several. */
export function spanOfMatch(match: SgNode): Span {
  return { start: spanOf(match).start, end: spanOf(match.getMatch(LAST_STATEMENT) ?? match).end };
}

/** What a metavariable such as `$A` or `$$$REST` stands for. */
export function captured(match: SgNode, metavariable: string): Span | undefined {
  const name = metavariable.replace(/^\$+/, '');
  const single = match.getMatch(name);
  const nodes = single ? [single] : match.getMultipleMatches(name);
  const [from, to] = endsOf(name);
  const [first, last] = [nodes[0] ?? match.getMatch(from), nodes.at(-1) ?? match.getMatch(to)];
  const span = first && last ? { start: spanOf(first).start, end: spanOf(last).end } : undefined;
  return span && span.start < span.end ? span : undefined;
}

export function capturedText(match: SgNode, metavariable: string): string | undefined {
  const span = captured(match, metavariable);
  const root = match.getRoot().root();
  const offset = spanOf(root).start;
  return span && root.text().slice(span.start - offset, span.end - offset);
}

/** Whether the match holds nothing that the pattern does not mention, such as an `else` or a further statement. */
export function isExact(pattern: string, match: SgNode, blankedText: string): boolean {
  const plain = (code: string): string =>
    withoutLayout(code)
      .replace(/[,(){}]/g, '')
      .replace(/'/g, '"');
  const textOf = ({ start, end }: Span): string => plain(blankedText.slice(start, end));
  const code = withLineBreaks(pattern);
  const names = code.match(METAVARIABLE) ?? [];
  const pieces = code.split(METAVARIABLE).map((literal, index) => {
    const name = names[index];
    if (name === undefined) return escapeRegExp(plain(literal));
    const span = captured(match, name);
    return escapeRegExp(plain(literal)) + (span ? escapeRegExp(textOf(span)) : '.*');
  });
  return new RegExp(`^${pieces.join('')}$`).test(textOf(spanOfMatch(match)));
}
