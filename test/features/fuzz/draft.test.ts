import { expect, test } from 'vitest';
import { filesIn, site, UUID } from '../../support/site.ts';
import { describeTrack } from '../../support/toolchains.ts';
import { mentor, writeFiles } from '../../support/xr.ts';
import { ACRONYM, pythonSolution } from './python-exercises.ts';

async function discussion() {
  const { xr, publish, data } = await site();
  const review = async (code, args = [], options = {}) => {
    const config = JSON.stringify({ files: { solution: ['acronym.py'], test: ['acronym_test.py'] } });
    const files = { ...filesIn(pythonSolution('acronym', code)), '.exercism/config.json': config };
    publish({}, { exercise: 'acronym', files });
    return JSON.parse((await xr(['review', UUID, '--json', ...args], options)).stdout);
  };
  return { review, data };
}

(await describeTrack('python'))('a counterexample in a draft', () => {
  test('is the first point, and the next iteration is told that it is fixed', async () => {
    const { review, data } = await discussion();
    const note = '# Acronym\n\n## Split less\n<!-- when: re.split($$$) -->\n\nThis works, but `findall` is shorter.\n';
    writeFiles(data, { 'notes/python/acronym.md': note });
    const first = await review(ACRONYM.wrong);
    const [{ call, test: offered }] = first.counterexamples;
    expect(first.status).toBe('pass');
    expect(first.markdown.match(/^### .*/m)[0]).toBe('### An input that goes wrong');
    for (const part of ['What would you expect', 'The tests do not cover it.', call, offered])
      expect(first.markdown).toContain(part);
    expect(first.markdown).not.toContain('This works');

    const second = await review(ACRONYM.right);
    expect(second.counterexamples).toEqual([]);
    expect(second.markdown).toContain(`The input that went wrong last time, \`${call}\`, now comes out right.`);
  });

  test('that was told is tried again, although another input is smaller now', async () => {
    const { review } = await discussion();
    const env = { VISUAL: 'sed -i 1s/^/Hello!\\ /' };
    const [told] = (await review(ACRONYM.wrong, ['--edit'], { env })).counterexamples;
    const worse = await review(ACRONYM.wrong.replace('if word)', 'if word != "A" and word)'));
    expect(worse.markdown).toContain('This input still goes wrong');
    expect(worse.counterexamples.map(({ call }) => call).slice(0, 2)).toEqual([
      told.call,
      expect.stringMatching(/"a"/i),
    ]);
  });

  test('gives way to one warning if the description is broken', async () => {
    const { xr, data } = mentor();
    writeFiles(data, { 'exercises/acronym.ts': 'throw new Error("oops");' });
    const { exitCode, stdout, stderr } = await xr(['review', pythonSolution('acronym', ACRONYM.wrong)]);
    expect(stderr.match(/^Warning: .*/gm)).toEqual([expect.stringMatching(/No other inputs are tried: .*oops/)]);
    expect(stdout).toContain('1 of 1 test passed');
    expect(exitCode).toBe(0);
  });
});
