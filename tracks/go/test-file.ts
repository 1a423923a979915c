import { endOfBrackets } from '../shared/brackets.ts';
import type { DeclaredTest } from '../shared/reconcile.ts';
import { codeOnly } from './source.ts';

/** Logged just before a skip that is the test file's own control flow. */
export const NOT_APPLICABLE = 'xr: not applicable';

const TEST_START = /(?:^func\s+(Test(?![a-z])[^\s(]*)|,\s*func)\s*\(\s*(\w+)\s+\*testing\.T\s*\)\s*\{/gm;
const EXAMPLE_START = /^func\s+(Example\w*)\(\)\s*\{/gm;
const FUZZ_START = /^func\s+(Fuzz(?![a-z])\w*)\(\s*\w+\s+\*testing\.F\s*\)\s*\{/gm;
const OPENING_SKIP = /\s*(?:if ([^{\n]+)\{\s*)?(\w+\.Skip(?:f|Now)?)\(/y;
const WHY_OPTIONAL = /optional|bonus|extra.credit|slow|time limit/i;

export interface TestFile {
  tests: DeclaredTest[];
  /** With skips switched off and every test watched by the harness. Line numbers are unchanged. */
  edited: string;
}

interface Edit {
  start: number;
  end: number;
  text: string;
}

export function readTestFile(source: string, runOptional: boolean, keepSkips = false): TestFile {
  const code = codeOnly(source);
  const edits: Edit[] = [];
  const found = new Map<number, DeclaredTest>();
  const bodyOf = (start: RegExpExecArray): string =>
    source.slice(start.index, endOfBrackets(code, start.index + start[0].length - 1));

  for (const start of code.matchAll(TEST_START)) {
    // Only in code that does not compile can a test start inside a skip.
    if (start.index < (edits.at(-1)?.end ?? 0)) continue;
    const [head, name, t = ''] = start;
    const body = start.index + head.length;
    if (t !== '_') edits.push({ start: body, end: body, text: `defer xrWatch(${t})();` });
    const skip = openingSkip(source, code, body);
    if (skip && (runOptional || !(skip.optional || keepSkips))) edits.push(skip.edit);
    if (name)
      found.set(start.index, {
        name,
        code: bodyOf(start),
        optional: skip?.optional && !runOptional,
        taskId: taskAbove(source, start.index),
      });
  }
  for (const start of code.matchAll(EXAMPLE_START)) {
    const example = bodyOf(start);
    if (/\/\/\s*(unordered )?output:/i.test(example)) found.set(start.index, { name: start[1] ?? '', code: example });
  }
  for (const start of code.matchAll(FUZZ_START)) found.set(start.index, { name: start[1] ?? '', code: bodyOf(start) });
  return {
    tests: [...found].sort(([a], [b]) => a - b).map(([, test]) => test),
    edited: applyEdits(source, edits),
  };
}

/**
 * Only a skip that opens a test comes before any of the student's code. If it is unconditional, it is switched off,
 * unless its reason makes the test optional. If it picks cases or machines, it stays and is marked as harmless.
 */
function openingSkip(source: string, code: string, body: number): { edit: Edit; optional: boolean } | undefined {
  OPENING_SKIP.lastIndex = body;
  const [whole, condition, call = ''] = OPENING_SKIP.exec(code) ?? [];
  if (!whole) return undefined;
  const open = body + whole.length - 1;
  const start = open - call.length;
  if (condition === undefined) {
    const end = endOfBrackets(code, open);
    const statement = source.slice(start, end);
    return { edit: { start, end, text: `if false { ${statement} }` }, optional: WHY_OPTIONAL.test(statement) };
  }
  const picksCases = /\w\.\w/.test(condition) && !condition.replace(/\b(runtime|testing)\.\w+\(\)/g, '').includes('(');
  const text = `${call.split('.')[0]}.Log("${NOT_APPLICABLE}");`;
  return picksCases ? { edit: { start, end: start, text }, optional: false } : undefined;
}

function taskAbove(source: string, offset: number): number | undefined {
  const comments = source.slice(source.lastIndexOf('\n}', offset) + 1, offset);
  const id = /testRunnerTaskID=(\d+)/.exec(comments)?.[1];
  return id ? Number(id) : undefined;
}

function applyEdits(source: string, edits: Edit[]): string {
  const pieces = edits.map(({ start, text }, index) => source.slice(edits[index - 1]?.end ?? 0, start) + text);
  return pieces.join('') + source.slice(edits.at(-1)?.end ?? 0);
}
