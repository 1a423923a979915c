import type { DeclaredTest } from '../reconcile.ts';
import { numberIn } from '../source-blocks.ts';

const TEST_LINE = /^[ \t]*@test[ \t]+(.*\S)[ \t]+\{/gm;
const BARE_SKIP = /^([ \t]*)skip[ \t]*(#.*)?$/gm;
const GUARD = /^.*\bBATS_RUN_SKIPPED\b.*\n/gm;
const CONDITIONAL_SKIP = /^[^#\n]*(\|\||&&) *skip\b/m;

/** Today's tests are switched on by a variable. The oldest have a bare `skip`. */
export function activateBatsTests(source: string): string {
  return source.replace(BARE_SKIP, '$1:');
}

/** A test is optional if it may skip itself for a reason of its own, such as being slow or needing a terminal. */
export function declaredBatsTests(source: string): DeclaredTest[] {
  const starts = [...source.matchAll(TEST_LINE)];
  return starts.map(({ 1: title = '', index }, position) => {
    const untilNext = source.slice(index, starts[position + 1]?.index);
    const end = untilNext.search(/\}[^}]*$/);
    const code = untilNext.slice(0, end + 1).replace(GUARD, '');
    return {
      name: title.replace(/^["']|["']$/g, '').replace(/\\([$"`\\])/g, '$1'),
      code,
      taskId: numberIn(code, /## task (\d+)/),
      optional: CONDITIONAL_SKIP.test(code),
    };
  });
}
