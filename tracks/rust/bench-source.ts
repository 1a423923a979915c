import type { LeftOutCase } from '../../src/adapter/index.ts';
import { endOfBrackets } from '../shared/brackets.ts';
import { helpersIn, whyUnrepeatable } from '../shared/unrepeatable.ts';
import { COMMENT_OR_LITERAL, writtenTests } from './source.ts';

const HAZARDS = { sleeps: /\bsleep\(/, usesFiles: /\b(fs|File)::/ };
const CASE_HEAD = /#\[(?:test|bench)\]((?:\s|#\[[^\]]*\]|\/\/.*)*)(?:pub\s+)?fn\b/g;
const CALL = /(?<!\bfn\s+|[\w$])(?!pub\(|fn\()[a-z_]\w*(?:::<[^()]*>)?\(/g;
// A literal that is bound to a name, or that has a method called on it.
const LONE_LITERAL = /(?<=\blet (?:mut )?\w+(?:: [^=;]+)? = )(?:"[^"]*"|\d\w*)(?=;)|"[^"]*"(?=\.\w+\()/g;
// A closure would lose its inferred signature, and a comma may belong to a type or to a macro's pattern.
const UNSAFE_TO_WRAP = /[|<$]/;

/** A file of tests or of `#[bench]` functions as a program for stable Rust. Line numbers are unchanged. */
export function benchProgram(source: string, fromTests: boolean): { program: string; leftOut: LeftOutCase[] } {
  const marked = fromTests ? source : source.replaceAll('#[test]', '#[none]').replaceAll('#[bench]', '#[test] ');
  const leftOut: LeftOutCase[] = [];
  const cases: string[] = [];
  const tests = writtenTests(withoutMacros(marked));
  const helpers = helpersIn(source, tests);
  for (const { name, code } of tests.filter(({ gated }) => !gated)) {
    const reason = fromTests ? whyNotTimed(code, source, helpers) : undefined;
    const sized = !fromTests && /^[^)]*,\s*\w/.test(code);
    const path = name.replace(/\w+/g, 'r#$&');
    const run = fromTests ? `b.iter(${path})` : `${path}(b${sized ? ', size as _' : ''})`;
    if (reason) leftOut.push({ name, reason });
    else cases.push(`xr_bench::Case { name: "${name}", sized: ${sized}, run: |b, size| { ${run}; } },`);
  }
  const stable = source
    .replace(/#!\[feature\(test\)\]/, '')
    .replace(CASE_HEAD, '$1 pub fn')
    .replace(/^([ \t]*)mod (?=\w+\s*\{)/gm, '$1pub mod ');
  const main = `extern crate xr_bench;\nfn main() { xr_bench::main(&[\n${cases.join('\n')}\n]) }`;
  return { program: `${stable}\n${main}\n`, leftOut };
}

function whyNotTimed(test: string, source: string, helpers: string): string | undefined {
  const attributes = /(?:#\[[^\]]*\]\s*)*$/.exec(source.slice(0, source.indexOf(test)).slice(-500))?.[0];
  return attributes?.includes('should_panic') ? 'it expects a panic' : whyUnrepeatable(test, helpers, HAZARDS);
}

/** The tests that a macro generates have no names to be called by. */
function withoutMacros(source: string): string {
  const code = codeOnly(source);
  return [...code.matchAll(/\bmacro_rules!\s*\w+\s*/g)].reduceRight(
    (text, { 0: head, index }) => text.slice(0, index) + text.slice(endOfBrackets(code, index + head.length)),
    source,
  );
}

/** Passes the arguments of every call through `black_box`, so that the optimiser cannot work the result out. */
export function hideInputs(source: string): string {
  const code = codeOnly(source).replace(/#!?\[[^\]]*\]/g, (attribute) => ' '.repeat(attribute.length));
  const spans = [
    ...[...code.matchAll(CALL)].flatMap(({ 0: head, index }) => argumentSpans(code, index + head.length - 1)),
    ...[...code.matchAll(LONE_LITERAL)].map(({ 0: literal, index }): Span => [index, index + literal.length]),
  ];
  const insertions = spans.flatMap(([start, end]) => [
    { at: start, text: 'std::hint::black_box(' },
    { at: end, text: ')' },
  ]);
  return insertions
    .sort((a, b) => b.at - a.at)
    .reduce((text, insertion) => text.slice(0, insertion.at) + insertion.text + text.slice(insertion.at), source);
}

type Span = [start: number, end: number];

function argumentSpans(code: string, open: number): Span[] {
  const close = endOfBrackets(code, open) - 1;
  const spans: Span[] = [];
  let start = open + 1;
  for (let index = start; index <= close; index++) {
    const character = code.charAt(index);
    if (UNSAFE_TO_WRAP.test(character)) return [];
    if (index === close || character === ',') {
      if (code.slice(start, index).trim()) spans.push([start, index]);
      start = index + 1;
    } else if ('([{'.includes(character)) index = endOfBrackets(code, index) - 1;
  }
  return spans;
}

/** Comments become blanks and literals become blank strings, so that every offset still holds. */
function codeOnly(source: string): string {
  return source.replace(COMMENT_OR_LITERAL, (text: string, _hashes, offset: number) => {
    if (text.startsWith('/')) return ' '.repeat(text.length);
    // The prefix of a byte string is not part of the match, and must not be parted from it.
    return /\w/.test(source.charAt(offset - 1)) ? '_'.repeat(text.length) : `"${' '.repeat(text.length - 2)}"`;
  });
}
