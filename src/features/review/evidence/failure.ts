import { clip } from '../../../base/text/format.ts';
import type { TestRecord, TestResult } from '../../../run/result.ts';
import type { Hit } from '../match/find-hits.ts';
import { errorPattern } from '../rules/directives.ts';
import { isRecognisable } from '../rules/remarks.ts';
import type { ScopedRemark } from '../rules/rulebook.ts';

/** Of an error, in a draft. */
export const MESSAGE_LINES = 25;

/** The failing test that a draft shows. */
export function shownFailure({ tests, xr }: TestResult): TestRecord | undefined {
  return xr.fault === 'compile' ? undefined : tests.find(({ status }) => status !== 'pass');
}

/** Whether the error is beside the point, because the student's work was not what got built. */
export function isErrorMoot({ xr }: TestResult): boolean {
  return (xr.causes ?? []).some((cause) =>
    cause.kind === 'misplaced-work'
      ? cause.isStub
      : cause.kind === 'missing-package' || cause.kind === 'newer-language',
  );
}

/** Marks the one remark that best explains the error which the draft shows, and adds it if it rests on the error alone. */
export function withExplanation(hits: Hit[], remarks: ScopedRemark[], result: TestResult | undefined): Hit[] {
  if (!result || result.status === 'pass' || isErrorMoot(result)) return hits;
  if (result.xr.causes?.some(({ kind }) => kind === 'untouched-stub')) return hits;
  const error = [result.message, shownFailure(result)?.message]
    .map((text) => clip(text ?? '', MESSAGE_LINES))
    .join('\n');
  const [best] = remarks
    .flatMap((remark) => {
      const places = remark.explains.map((source) => errorPattern(source)?.exec(error)?.index ?? Infinity);
      const hit = isRecognisable(remark) ? hits.find((one) => one.remark === remark) : { remark };
      return hit && places.some(Number.isFinite) ? { hit, place: Math.min(...places) } : [];
    })
    // Later errors often follow from the first.
    .sort((a, b) => a.place - b.place);
  return best ? [{ ...best.hit, explainsError: true }, ...hits.filter((hit) => hit !== best.hit)] : hits;
}
