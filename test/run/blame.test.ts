import { expect, test } from 'vitest';
import { failsAlike } from '../../src/run/blame.ts';
import { checkedSite, RIGHT } from '../support/checked-site.ts';
import { describeWith } from '../support/toolchains.ts';
import { inExercise } from '../support/track-repo.ts';

const NEEDS_A_LIBRARY = `absent-library\n${RIGHT}`;

describeWith('git')('a build that fails', () => {
  test("is the student's fault while the track's example builds", async () => {
    const { verdictOn } = await checkedSite();
    expect(await verdictOn({ 'twice.sh': NEEDS_A_LIBRARY })).toMatchObject({ exitCode: 1, xr: { fault: 'compile' } });
  });

  test('is not, if the example fails in the same way, but another fault still is', async () => {
    const { verdictOn, repo } = await checkedSite();
    await repo.commit(inExercise('twice', { '.meta/example.sh': `\n\n${NEEDS_A_LIBRARY}` }));
    const error = { code: 'toolchain_failed', message: expect.stringContaining('absent-library') };
    expect(await verdictOn({ 'twice.sh': NEEDS_A_LIBRARY })).toMatchObject({ exitCode: 3, error });
    expect(await verdictOn({ 'twice.sh': `typo\n${RIGHT}` })).toMatchObject({ exitCode: 1 });
  });
});

const javac = (line, symbol) => `A.java:${line}: error: cannot find symbol\n  x;\n  ^\n  symbol:   ${symbol}\n1 error`;
const rustc = (error) => `error[E0]: ${error}\n --> src/lib.rs:1:1\nerror: could not compile \`twice\``;

test.each([
  [true, 'a.c:1:10: fatal error: stdio.h: No such file', 'a.c:4:10: fatal error: stdio.h: No such file'],
  [true, javac(3, 'method getFirst()'), javac(9, 'method getFirst()')],
  [false, javac(3, 'variable totl'), javac(9, 'method getFirst()')],
  [false, rustc('mismatched types'), rustc('use of unstable library feature')],
  [false, 'It went wrong.', 'Something else went wrong.'],
])('failing alike is %s of %j and %j', (expected, solution, example) => {
  expect(failsAlike(solution, example)).toBe(expected);
});
