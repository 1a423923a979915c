import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { inExercise, trackRepo } from '../../support/track-repo.ts';
import { exercise, mentor, TEST_CACHE, tempDir } from '../../support/xr.ts';

/** Solutions to Python's perfect-numbers, whose job needs square-root time. */
const withTotal = (total) => `def classify(number):
    if number < 1:
        raise ValueError("not positive")
    total = ${total}
    return "perfect" if total == number else "abundant" if total > number else "deficient"
`;
const PAIRS = 'sum({d for n in range(1, int(number**0.5) + 1) if number % n == 0 for d in (n, number // n)}) - number';
export const CODE = {
  linear: withTotal('sum(n for n in range(1, number) if number % n == 0)'),
  squareRoot: withTotal(PAIRS),
  wrongWhenLarge: withTotal(`${PAIRS} if number < 20000 else number`),
  wrongOnSquares: withTotal('sum(n + number // n for n in range(1, int(number**0.5) + 1) if number % n == 0) - number'),
  remembering: `SEEN = {}\n${withTotal(`SEEN[number] if number in SEEN else SEEN.setdefault(number, ${PAIRS})`)}`,
};

const TESTS = `import unittest
from perfect_numbers import classify

class PerfectNumbersTest(unittest.TestCase):
    def test_perfect(self):
        self.assertEqual(classify(28), "perfect")
`;
const FILES = { solution: ['perfect_numbers.py'], test: ['perfect_numbers_test.py'] };

export function perfectNumbers(code) {
  return exercise('python/digit-sum', {
    '.exercism/metadata.json': (text) => text.replace('digit-sum', 'perfect-numbers'),
    '.exercism/config.json': JSON.stringify({ files: FILES }),
    'digit_sum.py': null,
    'digit_sum_test.py': null,
    'perfect_numbers.py': code,
    'perfect_numbers_test.py': TESTS,
  });
}

/** A cache that holds Python's packages, and no track or published solution. */
export function cacheWithPackages() {
  const cache = tempDir();
  cpSync(join(TEST_CACHE, 'xr/tracks/python'), join(cache, 'xr/tracks/python'), { recursive: true });
  return cache;
}

/** A mentor whose track has the exercise, with this example and these approaches. */
export async function mentorWithTrack(example, approaches = {}) {
  const articles = Object.entries(approaches).map(([slug, code]) => [
    `.approaches/${slug}/content.md`,
    `\`\`\`python\n${code}\`\`\`\n`,
  ]);
  const files = {
    '.meta/config.json': JSON.stringify({ files: { ...FILES, example: ['.meta/example.py'] } }),
    '.meta/example.py': example,
    '.approaches/config.json': JSON.stringify({ approaches: Object.keys(approaches).map((slug) => ({ slug })) }),
    ...Object.fromEntries(articles),
    'perfect_numbers.py': 'def classify(number):\n    pass\n',
    'perfect_numbers_test.py': TESTS,
  };
  const repo = await trackRepo('python', inExercise('perfect-numbers', files));
  const cache = cacheWithPackages();
  return { ...mentor({ ...repo.env, XDG_CACHE_HOME: cache }), cacheHome: cache };
}
