import type { Context } from '../../src/adapter/index.ts';
import { endOfBrackets } from '../shared/brackets.ts';
import type { DeclaredTest } from '../shared/reconcile.ts';

const CHARACTER_STRING_OR_COMMENT = /#\\.|"(?:\\[\s\S]|[^"\\])*"|;.*|#\|[\s\S]*?\|#/g;
const NAMED_TEST = /\(test-(?:success|error|assert|eqv?|equal|approximate)\s+"( *)"/g;
const LAST_FORM = /^(?=\(run-with-cli |\(let \(\[args \(command-line\)\]\))/m;
// Guile's interpreter is far slower than the compiled code that Exercism runs. To Chez this means nothing.
const COMPILE_FROM_HERE = '(set! %load-should-auto-compile #t)';
const LOADS_SRFI_64 = /\(use-modules\s+\(srfi srfi-64\)\)/;

/** The named tests in the source, in its order. */
export function declaredSchemeTests(source: string): DeclaredTest[] {
  const code = source.replace(CHARACTER_STRING_OR_COMMENT, (text) =>
    text.startsWith('"') ? `"${' '.repeat(text.length - 2)}"` : ' '.repeat(text.length),
  );
  return [...code.matchAll(NAMED_TEST)].map(({ 0: opening, 1: blankedName = '', index }) => {
    const nameEnd = index + opening.length - 1;
    const name = source.slice(nameEnd - blankedName.length, nameEnd);
    return {
      name: name.replace(/\\(.)/g, (_, escaped) => ({ n: '\n', t: '\t', r: '\r' })[escaped as 'n'] ?? escaped),
      code: source.slice(index, endOfBrackets(code, index)),
    };
  });
}

/** The test file with its skips removed and xr's reporting loaded, on the same lines. */
export function activateSchemeTests(context: Context, source: string): string {
  const load = (reporter: string): string =>
    ['events.scm', reporter]
      .map((file) => `(load ${JSON.stringify(context.harness(`scheme/harness/${file}`))})`)
      .join('') + COMPILE_FROM_HERE;
  if (LOADS_SRFI_64.test(source)) {
    // A file that the track converted halfway ends by running a list of cases that it never defines.
    return source
      .replace(LOADS_SRFI_64, (form) => form + load('srfi-64.scm'))
      .replace(/\(test-skip\b/g, '(list')
      .replace(/^\(run-with-cli .*/m, '');
  }
  if (!LAST_FORM.test(source) || /^\(test-(assert|equal)\b/m.test(source)) {
    const problem =
      "The test file uses SRFI 64 without loading it, or is not in a form of the track's, so it cannot run.";
    throw context.cannotRun('unsupported', `${problem} Read the solution by hand.`);
  }
  return source.replace(LAST_FORM, () => load('cases.scm'));
}
