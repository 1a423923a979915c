// In C and its kin, a bare `$$$` is no statement, and what the parser makes of it depends on luck. So each is turned
// into a call, and the pattern into a rule that spells out its nodes one by one.
import type { SgNode } from '@ast-grep/napi';
import { escapeRegExp } from '../../../base/text/format.ts';
import { kindOf } from './code.ts';
import { type Rule, SIGIL } from './languages/profile.ts';

const STATEMENT_GAP = new RegExp(`(?<=[{};]\\s*)(${SIGIL}{3}[A-Z0-9_]*)(?![\\w(])(?!\\s*[,)]);?`, 'g');
const GAP = new RegExp(`^${SIGIL}{3}([A-Z0-9_]*)(?:\\(\\);)?$`);
const SINGLE = new RegExp(`^${SIGIL}[A-Z_][A-Z0-9_]*$`);
const ANYTHING: Rule = { regex: '' };

/** The metavariables that capture the two ends of `$$$NAME`. */
export function endsOf(name: string): [string, string] {
  return [`${name}_XR_FROM`, `${name}_XR_TO`];
}

export function withGapsAsCalls(code: string): string {
  return code.replace(STATEMENT_GAP, '$1();');
}

export function shapeOf(node: SgNode): Rule {
  const text = node.text();
  if (SINGLE.test(text)) return { pattern: text };
  const parts = node.children().filter((child) => child.text() !== '');
  const kind = kindOf(node);
  if (parts.length === 0) return { kind, regex: `^${escapeRegExp(text)}$` };
  const tokens = parts.filter((part) => !part.isNamed() && !/^[,;]$/.test(part.text()));
  const named = parts.filter((part) => part.isNamed());
  // As in any pattern, a node that no token closes may go on, with an `else` for instance.
  const isClosed = !parts.at(-1)?.isNamed();
  const rules = [...tokens.map((token) => ({ has: { regex: `^${escapeRegExp(token.text())}$` } })), ...inOrder(named)];
  if (isClosed && !named.some(isGap)) rules.push({ not: { has: { nthChild: named.length + 1 } } });
  return { kind, all: rules };
}

function isGap(node: SgNode | undefined): boolean {
  return GAP.test(node?.text() ?? '');
}

function inOrder(nodes: SgNode[]): Rule[] {
  const [firstGap, lastGap] = [nodes.findIndex(isGap), nodes.findLastIndex(isGap)];
  const at = (index: number, rule: Rule): Rule => ({ has: { all: [{ nthChild: index + 1 }, rule] } });
  const fromEnd = (index: number, rule: Rule): Rule => ({
    has: { all: [{ nthChild: { position: nodes.length - index, reverse: true } }, rule] },
  });
  const capture = (gap: SgNode | undefined, end: 0 | 1, place: (rule: Rule) => Rule): Rule[] => {
    const name = GAP.exec(gap?.text() ?? '')?.[1];
    return name ? [{ any: [place({ pattern: SIGIL + endsOf(name)[end] }), ANYTHING] }] : [];
  };
  if (firstGap < 0) return nodes.map((node, index) => at(index, shapeOf(node)));

  let middle: Rule | undefined;
  for (let index = lastGap - 1; index > firstGap; index--) {
    const node = nodes[index] as SgNode;
    if (isGap(node)) continue;
    const all = [
      shapeOf(node),
      ...capture(nodes[index - 1], 1, (follows) => ({ follows })),
      ...capture(nodes[index + 1], 0, (precedes) => ({ precedes })),
    ];
    if (middle) all.push({ precedes: { ...middle, stopBy: isGap(nodes[index + 1]) ? 'end' : 'neighbor' } });
    middle = { all };
  }
  return [
    ...nodes.slice(0, firstGap).map((node, index) => at(index, shapeOf(node))),
    ...(middle ? [{ has: middle }] : []),
    ...nodes.slice(lastGap + 1).map((node, index) => fromEnd(lastGap + 1 + index, shapeOf(node))),
    ...capture(nodes[firstGap], 0, (rule) => at(firstGap, rule)),
    ...capture(nodes[lastGap], 1, (rule) => fromEnd(lastGap, rule)),
  ];
}
