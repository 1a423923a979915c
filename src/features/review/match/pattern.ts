import { parse, type SgNode } from '@ast-grep/napi';
import type { Language, Rule } from './languages.ts';

const STRING_OR_LINE_BREAK = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|`[^`]*`|\\n/g;
const METAVARIABLE_SIGILS = /\$\$\$|\$+(?=[A-Z_])/g;
const ONLY_METAVARIABLES = /^(?:[$µ]+[A-Z0-9_]*[\s,;]*)+$/;
const HOLDS_STATEMENTS = /^(module|program|source_file|block|statement_list)$/;

/** The rule for a `when` or `unless` pattern, or undefined if it is not code in this language. */
export function compilePattern(pattern: string, language: Language): Rule | undefined {
  const code = pattern
    .replace(STRING_OR_LINE_BREAK, (piece) => (piece === '\\n' ? '\n' : piece))
    .replace(METAVARIABLE_SIGILS, (sigils) => language.sigil.repeat(sigils.length))
    .trim();
  if (code === '' || ONLY_METAVARIABLES.test(code)) return undefined;
  const readings = language.settings.flatMap((setting) => readIn(setting, code, language) ?? []);
  // ast-grep's own reading forgives more, as in `for ($$$) { $$$ }`, but never says that a pattern is broken.
  const rules = [...readings, { pattern: code }].filter((rule) => isAccepted(rule, language));
  return readings.length > 0 && rules.length > 0 ? { any: rules } : undefined;
}

function isAccepted(rule: Rule, { grammar }: Language): boolean {
  try {
    parse(grammar, '').root().find({ rule });
    return true;
  } catch {
    return false;
  }
}

function readIn(setting: string, code: string, { grammar }: Language): Rule | undefined {
  const place = (fragment: string): string => setting.replace('…', () => fragment);
  const root = parse(grammar, place(code)).root();
  const nodes = descendants(root);
  if (nodes.some(isBroken)) return undefined;
  const ruleFor = (node: SgNode): Rule => ({ pattern: { context: place(node.text()), selector: String(node.kind()) } });

  const parts = nodes.filter((node) => node.isNamed() && liesWithin(node, setting.indexOf('…'), code.length));
  // The innermost node, so that an expression matches anywhere and not only as a statement.
  const whole = parts.findLast((node) => node.text() === code);
  if (whole && !HOLDS_STATEMENTS.test(String(whole.kind())))
    return nodes.find((node) => node.kind() === whole.kind()) === whole ? ruleFor(whole) : undefined;

  const first = parts.find((node) => !HOLDS_STATEMENTS.test(String(node.kind())));
  if (!first || !HOLDS_STATEMENTS.test(String(first.parent()?.kind()))) return undefined;
  const statements = [first, ...first.nextAll().filter((node) => node.isNamed())];
  if (withoutLayout(statements.map((node) => node.text()).join('')) !== withoutLayout(code)) return undefined;
  return statements.map(ruleFor).reduceRight((next, rule) => ({ ...rule, precedes: next }));
}

function descendants(node: SgNode): SgNode[] {
  return node.children().flatMap((child) => [child, ...descendants(child)]);
}

function liesWithin(node: SgNode, start: number, length: number): boolean {
  const range = node.range();
  return range.start.index >= start && range.end.index <= start + length;
}

// A metavariable may stand where the grammar allows no name. An empty token is one that the parser had to invent.
function isBroken(node: SgNode): boolean {
  if (node.kind() === 'ERROR') return !ONLY_METAVARIABLES.test(node.text());
  return node.text() === '' && ![';', 'block'].includes(String(node.kind()));
}

function withoutLayout(code: string): string {
  return code.replace(/[\s;]/g, '');
}
