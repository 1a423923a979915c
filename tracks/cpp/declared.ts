import { blankComments, lineFinder } from '../shared/cc/source.ts';
import type { DeclaredTest } from '../shared/reconcile.ts';
import { blockAt, numberIn } from '../shared/source-blocks.ts';

const STRING = /"((?:\\.|[^"\\\n])*)"/g;
const TEST_CASE = /^[ \t]*TEST_CASE\s*\(\s*((?:"(?:\\.|[^"\\\n])*"\s*)+)(?:,\s*"([^"]*)")?/gm;
const BENCHMARK_GUARD = /^#\s*if.*\bEXERCISM_INCLUDE_BENCHMARK\b[\s\S]*?^#\s*endif/m;
const HIDDEN_TAG = /\[(\.|!hide|!benchmark)/;
const ESCAPES: Record<string, string> = { n: '\n', t: '\t' };

/** The test cases of a Catch file. Benchmarks and hidden cases are optional. */
export function declaredCatchTests(source: string): DeclaredTest[] {
  const code = blankComments(source);
  const lines = source.split('\n');
  const lineAt = lineFinder(code);
  const guard = BENCHMARK_GUARD.exec(code);
  const isGuarded = (offset: number): boolean =>
    guard !== null && offset > guard.index && offset < guard.index + guard[0].length;
  return [...code.matchAll(TEST_CASE)].map(({ 1: literals = '', 2: tags = '', index }) => ({
    name: joinLiterals(literals),
    code: blockAt(lines, lineAt(index)),
    taskId: numberIn(tags, /\[task_(\d+)\]/),
    optional: isGuarded(index) || HIDDEN_TAG.test(tags),
  }));
}

function joinLiterals(literals: string): string {
  const text = [...literals.matchAll(STRING)].map(([, content]) => content).join('');
  return text.replace(/\\(.)/g, (_, escaped: string) => ESCAPES[escaped] ?? escaped);
}
