import type { NapiConfig } from '@ast-grep/napi';
import { parse as parseYaml } from 'yaml';
import { messageOf } from '../../../base/errors.ts';
import { dedent } from '../../../base/text/format.ts';
import { compiledOnce } from './compiled.ts';
import { parseAs } from './grammar.ts';
import type { Language, Rule } from './languages/profile.ts';
import { compilePattern, METAVARIABLE, withSigils } from './pattern.ts';

const WHERE = /^(\$+[A-Z_][A-Z0-9_]*)\s*(!?)~(.*)$/s;
const STARTS_AS_RULE =
  /^\s*(?:\{\s*)?(?:rule|utils|kind|pattern|regex|any|all|not|has|inside|follows|precedes|nthChild):\s/;

/** A mistake in a note. The message says what a right one looks like. */
export class BadCondition extends Error {
  constructor(
    readonly source: string,
    advice: string,
  ) {
    super(advice);
  }
}

/** Undefined if the step meets a mistake in a note. */
export function unlessBad<Result>(step: () => Result): Result | undefined {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof BadCondition)) throw error;
    return undefined;
  }
}

export function isRule(source: string): boolean {
  return STARTS_AS_RULE.test(source);
}

/** A pattern, or one of ast-grep's rules in YAML. */
export function compile(source: string, language: Language, marksEnd = false): NapiConfig {
  if (isRule(source)) return compileRule(source, language, marksEnd);
  return compiledOnce(language, `pattern ${marksEnd} ${source}`, () => {
    const rule = compilePattern(source, language, marksEnd);
    if (!rule) throw new BadCondition(source, 'A pattern is a whole expression, statement or declaration.');
    return { rule };
  });
}

export function compileRule(source: string, language: Language, marksEnd: boolean): NapiConfig {
  return compiledOnce(language, `rule ${marksEnd} ${source}`, () => readRule(source, language, marksEnd));
}

function readRule(source: string, language: Language, marksEnd: boolean): NapiConfig {
  try {
    const { rule, ...rest } = ruleAsWritten(source, language);
    const config = { ...(adapt(rest, language, false) as object), rule: adapt(rule, language, marksEnd) as Rule };
    parseAs(language, '').find(config);
    return config;
  } catch (error) {
    const reason = messageOf(error).replace(/\s*\n[\s|>-]*/g, ' ');
    throw new BadCondition(source, `ast-grep does not accept this rule: ${reason.slice(0, 300)}`);
  }
}

export function ruleAsWritten(source: string, language: Language): NapiConfig {
  return compiledOnce(language, `yaml ${source}`, () => {
    const parsed = readYaml(source);
    return ('rule' in parsed ? parsed : { rule: parsed }) as NapiConfig;
  });
}

/** A quick test that spares most of the work: code that matches holds the words of the patterns that it must match. */
export function couldMatch(source: string, isYaml: boolean, text: string, language: Language): boolean {
  const allows = (rule: Rule | undefined): boolean =>
    !rule ||
    ((typeof rule.pattern !== 'string' || wordsIn(rule.pattern).every((word) => text.includes(word))) &&
      (rule.any?.some(allows) ?? true) &&
      [...(rule.all ?? []), rule.has, rule.inside, rule.follows, rule.precedes].every(allows));
  try {
    return allows(isYaml ? ruleAsWritten(source, language).rule : { pattern: source });
  } catch {
    // Compiling it will tell what is wrong.
    return true;
  }
}

function wordsIn(pattern: string): string[] {
  return pattern.replace(METAVARIABLE, ' ').replaceAll('\\n', ' ').match(/\w+/g) ?? [];
}

// A rule that starts on the keyword's line has lost that line's indentation.
function readYaml(source: string): object {
  const [first = '', ...rest] = source.split('\n');
  const startsOnOwnLine = first.trim() === '' || /^\s*\{|:\s*$/.test(first);
  const text = startsOnOwnLine ? dedent(source) : `${first.trim()}\n${dedent(rest.join('\n'))}`;
  const parsed = parseYaml(text, { logLevel: 'error' });
  if (typeof parsed !== 'object' || !parsed) throw new Error('It is not a mapping, such as "kind: for_statement".');
  return parsed;
}

/** Gives the patterns within a rule the same reading as one that stands alone. */
function adapt(value: unknown, language: Language, marksEnd: boolean): unknown {
  if (Array.isArray(value)) return value.map((item) => adapt(item, language, marksEnd));
  if (typeof value !== 'object' || !value) return value;
  const adapted = Object.entries(value).map(([key, item]) =>
    typeof item === 'string' && (key === 'pattern' || key === 'context')
      ? [key, withSigils(item, language)]
      : [key, adapt(item, language, marksEnd && (key === 'any' || key === 'all'))],
  );
  const rule: Rule = Object.fromEntries(adapted);
  const { pattern, ...rest } = rule;
  const compiled = typeof pattern === 'string' && compilePattern(pattern, language, marksEnd);
  return compiled ? { ...rest, all: [compiled, ...(rest.all ?? [])] } : rule;
}

export function compileRegExp(source: string): RegExp {
  // ast-grep's own expressions ignore case in this way.
  const [, ignoresCase, expression = ''] = /^(\(\?i\))?(.*)$/s.exec(source.trim()) ?? [];
  try {
    return new RegExp(expression, ignoresCase ? 'i' : '');
  } catch (error) {
    throw new BadCondition(source, `${messageOf(error)}.`);
  }
}

export function constraintOf(where: string): { name: string; wanted: boolean; expression: RegExp } {
  const [, name, negation, expression = ''] = WHERE.exec(where) ?? [];
  if (!name) throw new BadCondition(where, 'Write it as: where: $NAME ~ REGEX, or !~ for the opposite.');
  return { name, wanted: !negation, expression: compileRegExp(expression) };
}
