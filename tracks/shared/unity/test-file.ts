import { blankComments, lineFinder } from '../cc/source.ts';
import type { DeclaredTest } from '../reconcile.ts';
import { blockAt, numberIn } from '../source-blocks.ts';

const IGNORE = /^([ \t]*)TEST_IGNORE\s*\(\s*\)\s*;/m;
const RUN_TEST = /\bRUN_TEST\s*\(\s*(\w+)/g;
const DEFINITION = /^(?:static\s+)?void\s+(\w+)\s*\(\s*(?:void)?\s*\)\s*\{/gm;

export function activateUnityTests(source: string): string {
  return source.replace(new RegExp(IGNORE, 'gm'), '$1');
}

/** The tests that `main` runs, in its order. A `// TASK: 2` comment holds for the tests defined below it. */
export function declaredUnityTests(source: string): DeclaredTest[] {
  const code = blankComments(source);
  const lines = source.split('\n');
  const lineAt = lineFinder(code);
  const definitions = new Map<string, Omit<DeclaredTest, 'name'>>();
  let taskId: number | undefined;
  let previous = 0;
  for (const { 1: name = '', index } of code.matchAll(DEFINITION)) {
    taskId = numberIn(source.slice(previous, index), /\/\/ TASK: (\d+)/) ?? taskId;
    previous = index;
    definitions.set(name, { code: blockAt(lines, lineAt(index), IGNORE), taskId });
  }
  return [...code.matchAll(RUN_TEST)].map(([, name = '']) => ({ name, ...definitions.get(name) }));
}
