import { afterEach, expect, test, vi } from 'vitest';
import { checkGrowth } from '../../../src/features/bench/growth-check.ts';
import { openCallSession } from '../../../src/run/calls/session.ts';
import { readSolution } from '../../../src/workspace/solution.ts';
import { bareExercise } from '../../support/bare-exercise.ts';
import { describeTrack } from '../../support/toolchains.ts';
import { mentor } from '../../support/xr.ts';
import { pythonSolution } from '../fuzz/python-exercises.ts';

const flatten = (append) => `def flatten(items):
    found = []
    for item in items:
        inner = flatten(item) if isinstance(item, list) else [] if item is None else [item]
        ${append}
    return found
`;

async function reviewed(user, dir) {
  return JSON.parse((await user.xr(['review', dir, '--json'])).stdout);
}

async function growthOf(dir) {
  for (const [name, value] of Object.entries(mentor().env)) vi.stubEnv(name, value);
  const session = await openCallSession(readSolution(dir), { sandbox: true, quiet: true, testedBy: 'local' });
  try {
    return await checkGrowth(session);
  } finally {
    session.close();
  }
}

afterEach(() => vi.unstubAllEnvs());

(await describeTrack('python'))('growth in a draft', () => {
  test('is a point with two times and the costly line, which a second draft reuses', async () => {
    const [user, dir] = [mentor(), pythonSolution('flatten-array', flatten('found = found + inner'))];
    const { markdown, growth } = await reviewed(user, dir);
    expect(markdown).toMatch(/took [\d.]+ [µm]s for [\d,]+ items, and [\d.]+ m?s for [\d,]+ items/);
    expect(markdown).toContain('can be done in linear time. Line 5, `found = found + inner`');
    expect((await reviewed(user, dir)).growth).toEqual(growth);
  });

  test('is not mentioned where it is what the job needs', async () => {
    const { markdown, growth } = await reviewed(mentor(), pythonSolution('flatten-array', flatten('found += inner')));
    expect(growth).toBeNull();
    expect(markdown).not.toContain('grows');
  });

  test("is not mentioned where it is not the student's to mend", async () => {
    const code = 'def square_root(number):\n    return next(n for n in range(number + 1) if n * n == number)\n';
    expect(await growthOf(pythonSolution('square-root', code))).toBeUndefined();
  });
});

(await describeTrack('go'))('growth in Go', () => {
  test('is found, with its line', async () => {
    const code = `package reverse
func Reverse(text string) (reversed string) {
	for _, letter := range text {
		reversed = string(letter) + reversed
	}
	return reversed
}`;
    const dir = bareExercise('go', 'reverse-string', { 'go.mod': 'module reverse\n\ngo 1.16\n', 'reverse.go': code });
    expect(await growthOf(dir)).toMatchObject({ needs: 'linear', hotLine: { line: 4 } });
  });
});

(await describeTrack('rust'))('growth in Rust', () => {
  test('is found, with its line', async () => {
    const code = `pub fn reverse(text: &str) -> String {
    let mut reversed = String::new();
    for place in (0..text.chars().count()).rev() {
        reversed.extend(text.chars().take_while(|&letter| letter != '\\0').nth(place));
    }
    reversed
}`;
    const manifest = '[package]\nname = "reverse_string"\nversion = "0.1.0"\nedition = "2021"\n';
    const dir = bareExercise('rust', 'reverse-string', { 'Cargo.toml': manifest, 'src/lib.rs': code });
    expect(await growthOf(dir)).toMatchObject({ needs: 'linear', hotLine: { line: 4 } });
  });
});
