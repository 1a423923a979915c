import type { DeclaredTest } from '../shared/reconcile.ts';
import { numberIn } from '../shared/source-blocks.ts';

const CASE = /^.*# begin: [\s\S]*?# end: .*$|^.*# case: .*$/gm;
const MARKER = / *# (begin|end|case): .*/g;
const SUBTEST_NAME = /^subtest\s*\(?\s*(["'])((?:\\.|(?!\1).)*)\1/;
const LAST_ARGUMENT = /(["'])((?:\\.|(?!\1).)*)\1,?\s*\)?;$/;

/** The cases that the track marks with comments, as far as their names can be read. The plan alone says how many. */
export function markedCases(source: string): DeclaredTest[] {
  return [...source.matchAll(CASE)].flatMap(([marked]) => {
    const code = marked.replace(MARKER, '');
    const lastLines = code.split('\n').slice(-2).join('\n');
    const name = (SUBTEST_NAME.exec(code) ?? LAST_ARGUMENT.exec(lastLines))?.[2]?.replace(/\\(\W)/g, '$1');
    return name ? [{ name, code, taskId: numberIn(marked, /# (?:begin|case): \S+ task: (\d+)/) }] : [];
  });
}
