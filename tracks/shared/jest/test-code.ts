import type { ReportedTest } from '../../../src/adapter/index.ts';
import { endOfBrackets } from '../brackets.ts';

const COMMENT_OR_LITERAL =
  /\/\/.*|\/\*[\s\S]*?\*\/|(['"])(?:\\.|(?!\1).)*\1|`(?:\\[\s\S]|[^`\\])*`|(?<=[(,=]\s*)\/(?:\\.|[^/\\\n])+\//g;
const TEST_CALL = /(?<![\w$.])x?(?:it|test)(?:\.\w+)?\(/g;
const TITLE = /^\(\s*(['"`])((?:\\.|(?!\1).)*)\1/;

/** Jest does not tell where a test stands, so each is found by its title. One whose title is computed gets no code. */
export function withTestCode(tests: ReportedTest[], read: (path: string) => string | undefined): ReportedTest[] {
  const unclaimed = new Map<string, { title: string; code: string }[]>();
  return tests.map((test) => {
    if (!test.file) return test;
    const calls = unclaimed.get(test.file) ?? testCallsIn(read(test.file) ?? '');
    unclaimed.set(test.file, calls);
    const index = calls.findIndex(({ title }) => test.name === title || test.name.endsWith(` > ${title}`));
    return index < 0 ? test : { ...test, code: calls.splice(index, 1)[0]?.code };
  });
}

function testCallsIn(source: string): { title: string; code: string }[] {
  const blanked = source.replace(COMMENT_OR_LITERAL, (piece) => ' '.repeat(piece.length));
  return [...blanked.matchAll(TEST_CALL)].flatMap(({ 0: head, index }) => {
    const open = index + head.length - 1;
    const end = endOfBrackets(blanked, open);
    const title = TITLE.exec(source.slice(open, end))?.[2]?.replace(/\\(.)/g, '$1');
    const margin = /[ \t]*$/.exec(source.slice(source.lastIndexOf('\n', index) + 1, index))?.[0] ?? '';
    return title === undefined ? [] : { title, code: source.slice(index, end).replaceAll(`\n${margin}`, '\n') };
  });
}
