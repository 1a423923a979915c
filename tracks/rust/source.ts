export const COMMENT_OR_LITERAL =
  /\/\/.*|\/\*[\s\S]*?\*\/|\b[bc]?r(#*)"[\s\S]*?"\1|"(?:\\[\s\S]|[^"\\])*"|'(?:\\.[^'\n]*|[^'\\])'/gu;
const TOKEN = /#!?\[[^\]]*\]|\b(mod|fn)\s+(?:r#)?([\p{L}\p{N}_]+)|[{};]/gu;

/** A `#[test]` function as the source shows it. Those that macros generate are not found. */
export interface WrittenTest {
  /** With its modules, as the test binary names it. */
  name: string;
  code: string;
  /** It is compiled only with a cargo feature. */
  gated: boolean;
}

interface Scope {
  path: string;
  gated: boolean;
  start: number;
  isTest: boolean;
}

export function writtenTests(source: string): WrittenTest[] {
  const code = source.replace(COMMENT_OR_LITERAL, (text) => ' '.repeat(text.length));
  const tests: WrittenTest[] = [];
  const scopes: Scope[] = [];
  let scope: Scope = { path: '', gated: false, start: 0, isTest: false };
  let attributes = '';
  let item: Scope | undefined;

  for (const { 0: token, 1: keyword, 2: name, index } of code.matchAll(TOKEN)) {
    if (token.startsWith('#![')) scope.gated ||= needsFeature(token);
    else if (token.startsWith('#')) attributes += token;
    else if (keyword) {
      const path = scope.path ? `${scope.path}::${name}` : `${name}`;
      item = {
        path,
        gated: scope.gated || needsFeature(attributes),
        start: index,
        isTest: attributes.includes('#[test]'),
      };
    } else {
      if (token === '{') {
        scopes.push(scope);
        scope = item ?? { ...scope, isTest: false };
      } else if (token === '}') {
        if (scope.isTest)
          tests.push({ name: scope.path, code: source.slice(scope.start, index + 1), gated: scope.gated });
        scope = scopes.pop() ?? scope;
      }
      attributes = '';
      item = undefined;
    }
  }
  return tests;
}

function needsFeature(attributes: string): boolean {
  return /\[cfg\((all\()?\s*feature\b/.test(attributes);
}
