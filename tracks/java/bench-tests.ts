import type { LeftOutCase } from '../../src/adapter/index.ts';
import { endOfBrackets } from '../shared/brackets.ts';
import { type Hazards, whyUnrepeatable } from '../shared/unrepeatable.ts';

export interface DerivedCase {
  name: string;
  /** A statement for `Benchmarks.define`. */
  definition: string;
}

const LITERAL_OR_COMMENT = /"""[\s\S]*?"""|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|\/\/.*|\/\*[\s\S]*?\*\//g;
const METHOD = /((?:@\w+(?:\s*\([^()]*\))?\s+)+)(?:\w+\s+)*?void\s+([\w$]+)\s*\(\s*\)[^{;]*\{/g;
const DISPLAY_NAME = /@DisplayName\(\s*"((?:\\.|[^"\\])*)"\s*\)/;
const ASSERTION =
  /(?<=[;{}]\s*)(?:Assertions\.)?assert(That|(?:Not|Array)?Equals|True|False|(?:Not)?Null|Throws|ThatThrownBy|That\w*Exception\w*)\s*\(/g;
const HAZARDS: Hazards = { sleeps: /\bsleep\s*\(/, usesFiles: /\bjava\.(nio\.file|io\.File)/ };

/** A case for each test in a file, which runs it as JUnit would: on a new instance, between its set-up and tear-down. */
export function casesIn(className: string, source: string): { cases: DerivedCase[]; leftOut: LeftOutCase[] } {
  const code = blank(source);
  const methods = [...code.matchAll(METHOD)].map(({ 0: head, 1: annotations = '', 2: method = '', index }) => {
    return { annotations, method, text: source.slice(index, endOfBrackets(code, index + head.length - 1)) };
  });
  const marked = (annotation: RegExp): typeof methods => methods.filter((one) => annotation.test(one.annotations));
  const callsTo = (annotation: RegExp, receiver: string): string =>
    marked(annotation)
      .map(({ method }) => `${receiver}.${method}();`)
      .join(' ');
  const once = callsTo(/@Before(All|Class)\b/, className);
  const setUp = `var test = new ${className}(); ${callsTo(/@Before(Each)?\b/, 'test')}`;
  const tearDown = callsTo(/@After(Each)?\b/, 'test');

  const cases: DerivedCase[] = [];
  const leftOut: LeftOutCase[] = [];
  for (const { method, text } of marked(/@Test\b/)) {
    const literal = DISPLAY_NAME.exec(text)?.[1] ?? method;
    const name = literal.replace(/\\(["'\\])/g, '$1');
    const call = `() -> { ${setUp} test.${method}(); ${tearDown} return test; }`;
    const reason = whyUnrepeatable(text, source, HAZARDS);
    if (reason) leftOut.push({ name, reason });
    else cases.push({ name, definition: `bench.plain("${literal}", () -> { ${once} return ${call}; });` });
  }
  return { cases, leftOut };
}

/** Makes each assertion only compute its subject, unless the harness is checking that the test can be repeated. */
export function bypassAssertions(source: string): string {
  const code = blank(source);
  let result = '';
  let copied = 0;
  for (const { 0: head, 1: kind = '', index } of code.matchAll(ASSERTION)) {
    if (index < copied) continue;
    const end = endOfStatement(code, index);
    const bare = bareCall(kind, source.slice(index, end), code.slice(index, end), head.length - 1);
    if (!bare) continue;
    result += `${source.slice(copied, index)}{ if (xr.Bench.CHECKING) ${source.slice(index, end)} else ${bare}; }`;
    copied = end;
  }
  return result + source.slice(copied);
}

function bareCall(kind: string, statement: string, code: string, open: number): string | undefined {
  const argumentsAt = (start: number): string => statement.slice(start + 1, endOfBrackets(code, start) - 1);
  if (kind === 'ThatThrownBy') return `xr.Bench.attempt(${argumentsAt(open)})`;
  if (kind === 'Throws') return `xr.Bench.attempt(${argumentsAt(open).replace(/^[^,]*,/, '')})`;
  if (!kind.includes('Exception')) return `xr.Bench.use(${argumentsAt(open)})`;
  const thrownBy = /\.isThrownBy\s*\(/.exec(code);
  return thrownBy ? `xr.Bench.attempt(${argumentsAt(thrownBy.index + thrownBy[0].length - 1)})` : undefined;
}

function endOfStatement(code: string, start: number): number {
  let index = start;
  while (index < code.length && code[index] !== ';')
    index = code[index] === '(' ? endOfBrackets(code, index) : index + 1;
  return index + 1;
}

/** The source with spaces in place of its comments and literals, so that offsets hold for both. */
function blank(source: string): string {
  return source.replace(LITERAL_OR_COMMENT, (text) => ' '.repeat(text.length));
}
