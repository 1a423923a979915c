// A match may be a whole function, or a long chain of calls. A draft quotes only the lines that the remark is about.
import type { SgNode } from '@ast-grep/napi';
import type { Remark, Trigger } from '../rules/remarks.ts';
import { captured, capturedText, spanOfMatch } from './captures.ts';
import { spanOf, type Tree } from './code.ts';
import { parseAs } from './grammar.ts';
import { fieldOf, isNode, type Rule } from './languages/profile.ts';
import { contains, type Place, placeAt, type Span } from './place.ts';
import { compile, constraintOf, isRule, ruleAsWritten, unlessBad } from './rule.ts';

export const MAX_QUOTED_LINES = 8;
const MAX_LINES_OF_A_WHOLE_FUNCTION = 4;
const CHAINED_CALL = /(\$[A-Z_][A-Z0-9_]*)\s*(?:[&?]?\.|\|>)\s*([\w.]+)/g;

export function isMetavariable(source: string): boolean {
  return /^\$+\w+$/.test(source);
}

export function focusOf(match: SgNode, { quote, where }: Remark, { kind, source }: Trigger, tree: Tree): Place {
  const whole = placeAt(tree.file, spanOfMatch(match));
  const stated = quote.flatMap((part) => partOf(match, part, whole, tree) ?? [])[0];
  if (stated) return placeAt(tree.file, stated);
  const place = afterReceiver(match, source, whole);
  const isFunction = isNode(tree.language.nodes.function, match);
  const fits = (part: Place): boolean =>
    linesOf(part) <= (isFunction && part === whole ? MAX_LINES_OF_A_WHOLE_FUNCTION : MAX_QUOTED_LINES);
  if (fits(place)) return place;
  const [constrained] = where.flatMap((condition) => foundByWhere(match, condition, place) ?? []);
  if (constrained) return constrained;
  if (kind !== 'rule' && !isRule(source)) return place;
  const inner = foundByHas(match, place);
  const isInBody = ({ endLine }: Place): boolean => endLine > place.line;
  if (inner && !isInBody(inner) && inner.start !== startOfName(match)) return inner;
  const region = inner && isInBody(inner) ? inner : place;
  if (fits(region)) return region;
  const regexes = regexesOf(ruleAsWritten(source, tree.language).rule);
  const matching = regexes.flatMap((regex) => linesMatching(regex, region, tree) ?? []);
  // The name is often only how the rule tells one function from another.
  return matching.find(isInBody) ?? (linesOf(place) <= MAX_QUOTED_LINES ? place : (inner ?? matching[0] ?? place));
}

function linesOf({ line, endLine }: Place): number {
  return endLine - line + 1;
}

function partOf(match: SgNode, part: string, whole: Place, { root, language }: Tree): Span | undefined {
  if (isMetavariable(part)) return captured(match, part);
  const spans = unlessBad(() => root.findAll(compile(part, language, true)))?.map(spanOfMatch);
  return spans?.find(({ start, end }) => whole.start <= start && end <= whole.end);
}

/** In `$LIST.reduce(…)`, what comes before the call is not the point. */
function afterReceiver(match: SgNode, source: string, whole: Place): Place {
  const { file, start, end } = whole;
  const text = file.text.slice(0, end);
  for (const [, receiver = '', method = ''] of source.matchAll(CHAINED_CALL)) {
    const span = captured(match, receiver);
    const isLeading = span ? span.start === start : source.trim().startsWith(receiver);
    const from = span ? text.indexOf(method, span.end) : text.lastIndexOf(method);
    if (isLeading && from > start && linesOf(placeAt(file, { start, end: from })) > 2)
      return placeAt(file, { start: from, end });
  }
  return whole;
}

/** What a `where` finds in a metavariable that stands for several lines. */
function foundByWhere(match: SgNode, condition: string, whole: Place): Place | undefined {
  const { name, wanted, expression } = constraintOf(condition);
  const span = wanted ? captured(match, name) : undefined;
  if (!span || linesOf(placeAt(whole.file, span)) === 1) return undefined;
  const found = expression.exec(capturedText(match, name) ?? '');
  const start = span.start + (found?.index ?? 0);
  const place = found?.[0].trim() ? placeAt(whole.file, { start, end: start + found[0].length }) : undefined;
  return place && linesOf(place) <= MAX_QUOTED_LINES ? place : undefined;
}

function startOfName(node: SgNode): number | undefined {
  const name = fieldOf(node, 'name') ?? fieldOf(node, 'declarator');
  return name ? spanOf(name).start : undefined;
}

/** ast-grep tells which nodes met a rule's `has`. The innermost ones count, and the function's head only by itself. */
function foundByHas(match: SgNode, whole: Place): Place | undefined {
  const found = match
    .getMultipleMatches('secondary')
    .map((node) => placeAt(whole.file, spanOf(node)))
    .filter((place) => contains(whole, place) && linesOf(place) < linesOf(whole));
  const innermost = found.filter((outer) => !found.some((inner) => contains(outer, inner) && !contains(inner, outer)));
  const inBody = innermost.filter(({ endLine }) => endLine > whole.line);
  const parts = (inBody.length > 0 ? inBody : innermost).sort((a, b) => a.start - b.start);
  const [first, last] = [parts[0], parts.at(-1)];
  if (!first || !last) return undefined;
  const all = placeAt(whole.file, { start: first.start, end: last.end });
  return linesOf(all) <= MAX_QUOTED_LINES ? all : first;
}

function regexesOf(rule: Rule | undefined): string[] {
  if (!rule) return [];
  return [rule.regex ?? [], ...[...(rule.all ?? []), ...(rule.any ?? []), rule.has].map(regexesOf)].flat();
}

/** The fewest lines that hold the first match. ast-grep runs the expression: it has its own syntax, and never backtracks. */
function linesMatching(regex: string, { file, start, end }: Place, { blanked, language }: Tree): Place | undefined {
  const lines = blanked.slice(start, end).split('\n');
  const holds = (from: number, to: number): boolean =>
    parseAs(language, lines.slice(from, to).join('\n')).matches({ rule: { regex } });
  if (!holds(0, lines.length)) return undefined;
  const to = firstWhere(1, lines.length, (count) => holds(0, count));
  const from = firstWhere(1, to, (index) => !holds(index, to)) - 1;
  const offsetOf = (index: number): number => start + lines.slice(0, index).join('\n').length;
  return to - from < lines.length
    ? placeAt(file, { start: offsetOf(from) + Math.sign(from), end: offsetOf(to) })
    : undefined;
}

/** By bisection. The answer is `high` if no smaller one passes. */
function firstWhere(low: number, high: number, test: (value: number) => boolean): number {
  if (low >= high) return high;
  const middle = Math.floor((low + high) / 2);
  return test(middle) ? firstWhere(low, middle, test) : firstWhere(middle + 1, high, test);
}
