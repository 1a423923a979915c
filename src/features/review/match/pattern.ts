import type { SgNode } from '@ast-grep/napi';
import { descendants, kindOf } from './code.ts';
import { parseAs } from './grammar.ts';
import { isNode, type Language, type Rule, SIGIL } from './languages/profile.ts';
import { shapeOf, withGapsAsCalls } from './shape.ts';
import { spellingsOf, withoutOptionalSemicolons } from './spellings.ts';

/** Captures the last of several statements, since ast-grep's match is only the first. */
export const LAST_STATEMENT = 'XR_LAST';
export const METAVARIABLE = /\$\$\$(?:[A-Z_][A-Z0-9_]*)?|\$\$?[A-Z_][A-Z0-9_]*(?![a-z])/g;

const STRING_OR_LINE_BREAK = /"(?:\\.|[^"\\])*"|(?<![&<])'(?:\\.|[^'\\])*'|`[^`]*`|\\n/g;

const compiled = new Map<string, Rule | undefined>();

/** A pattern or a fix as code: `\n` outside a string is a line break. */
export function withLineBreaks(text: string): string {
  return text.replace(STRING_OR_LINE_BREAK, (piece) => (piece === '\\n' ? '\n' : piece));
}

export function withSigils(code: string, { sigil }: Language): string {
  return code.replace(METAVARIABLE, (name) => name.replaceAll('$', () => sigil));
}

/** The rule for a pattern, or undefined if it is not code in this language. `marksEnd` asks for `LAST_STATEMENT`. */
export function compilePattern(pattern: string, language: Language, marksEnd = false): Rule | undefined {
  const key = JSON.stringify([language.grammar, marksEnd, pattern]);
  if (!compiled.has(key)) {
    const [written, ...others] = spellingsOf(withLineBreaks(pattern).trim(), language.freedoms).map((code) =>
      compileSpelling(withSigils(code, language), language, marksEnd),
    );
    compiled.set(key, written && { any: [written, ...others].flatMap((rules) => rules ?? []) });
  }
  return compiled.get(key);
}

function compileSpelling(code: string, language: Language, marksEnd: boolean): Rule[] | undefined {
  if (code === '' || isOnlyMetavariables(code, language)) return undefined;
  const isLikeC = language.freedoms?.includes('braces') && language.sigil === SIGIL;
  const spelledOut = isLikeC ? withGapsAsCalls(code) : code;
  const readings = [...new Set([spelledOut, code])].flatMap((text) =>
    language.contexts.flatMap(
      (template) => readIn(template, text, language, { marksEnd, byShape: text !== code }) ?? [],
    ),
  );
  if (readings.length === 0) return undefined;
  // ast-grep's own reading forgives more, as in `for ($$$) { $$$ }`, but never says that a pattern is broken.
  // In C's kin it may also drop a part of a bare expression, and match too much.
  const rules = [...readings, ...(isLikeC ? [] : [{ pattern: code }])].filter((rule) => isAccepted(rule, language));
  return rules.length > 0 ? rules : undefined;
}

function isAccepted(rule: Rule, language: Language): boolean {
  try {
    parseAs(language, '').find({ rule });
    return true;
  } catch {
    return false;
  }
}

interface Reading {
  marksEnd: boolean;
  byShape: boolean;
}

function readIn(template: string, code: string, language: Language, { marksEnd, byShape }: Reading): Rule | undefined {
  const place = (fragment: string): string => template.replace('…', () => fragment);
  const nodes = descendants(parseAs(language, place(code)));
  if (nodes.some((node) => isBroken(node, language))) return undefined;
  const ruleFor = (node: SgNode): Rule => {
    if (byShape) return shapeOf(node);
    const context = place(withoutOptionalSemicolons(node.text(), language.freedoms));
    return { pattern: { context, selector: kindOf(node) } };
  };

  const holdsStatements = (node: SgNode | null): boolean => isNode(language.nodes.statementList, node);
  const parts = nodes.filter((node) => node.isNamed() && liesWithin(node, template.indexOf('…'), code.length));
  // The innermost node, so that an expression matches anywhere and not only as a statement.
  const whole = parts.findLast((node) => node.text() === code);
  if (whole && !holdsStatements(whole))
    return byShape || nodes.find((node) => node.kind() === whole.kind()) === whole ? ruleFor(whole) : undefined;

  const first = parts.find((node) => !holdsStatements(node));
  if (!first || !holdsStatements(first.parent())) return undefined;
  const statements = [first, ...first.nextAll().filter((node) => node.isNamed())];
  if (withoutLayout(statements.map((node) => node.text()).join('')) !== withoutLayout(code)) return undefined;
  const rules = statements.map(ruleFor);
  if (marksEnd) rules.push({ all: [...rules.splice(-1), { pattern: language.sigil + LAST_STATEMENT }] });
  return rules.reduceRight((next, rule) => ({ ...rule, precedes: next }));
}

function liesWithin(node: SgNode, start: number, length: number): boolean {
  const range = node.range();
  return range.start.index >= start && range.end.index <= start + length;
}

// A metavariable may stand where the grammar allows no name. An empty token is one that the parser had to invent.
function isBroken(node: SgNode, language: Language): boolean {
  if (node.kind() === 'ERROR') return !isOnlyMetavariables(node.text(), language);
  return node.text() === '' && !/^(;|block|_automatic_semicolon)$/.test(kindOf(node));
}

function isOnlyMetavariables(code: string, { sigil }: Language): boolean {
  return /^(?:\$+[A-Z0-9_]*[\s,;]*)+$/.test(code.replaceAll(sigil, () => '$'));
}

export function withoutLayout(code: string): string {
  return code.replace(/[\s;]/g, '');
}
