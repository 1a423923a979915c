import { describe, expect, test } from 'vitest';
import { parseCode } from '../../../src/features/review/match/code.ts';
import { withoutComments } from '../../../src/features/review/match/languages/comments.ts';
import { kotlin } from '../../../src/features/review/match/languages/kotlin.ts';
import { unwrittenFunctions } from '../../../src/features/review/match/unwritten.ts';
import { matchOf, remarkWith } from '../../notes/matching.ts';

const finds = (track, comment, code) => matchOf(remarkWith(track, comment), code) !== undefined;

describe('bash', () => {
  test.each([
    ['$V=$(expr $$$)', 'n=$(expr 1 + 2)', 'n=$(date)'],
    ['echo $_ | rev', 'echo "$1" | rev', 'echo "$1" | zcat'],
    ['zcat $F', 'zcat a.gz', 'cat a.gz'],
    ['kind: variable_assignment\nregex: 1}$', 'c=${s:$i:1}', 'c=${s:$i:2}'],
  ])('%s', (pattern, code, other) => {
    expect([code, other].map((text) => finds('bash', `when: ${pattern}`, text))).toEqual([true, false]);
  });

  test('a # within a word starts no comment', () => {
    expect(withoutComments({ path: 'a.sh', text: 'n=$# m=${#s} # why' })).toBe('n=$# m=${#s} ');
  });
});

test.each([
  ['bash', (a, b) => `if p; then\n${a}\nelif q; then\nr\nelse\n${b}\nfi`, (n) => `x=$(f "$a" "$b" "$c" d e g ${n})`],
  ['kotlin', (a, b) => `if (p) ${a} else if (q) r() else ${b}`, (n) => `f(a + b, c * d, e, ${n})`],
  ['kotlin', (a, b) => `when (p) {\n1 -> ${a}\nelse -> ${b}\n}`, (n) => `f(a + b, c * d, e, ${n})`],
])('the branches of a conditional in %s are compared', (track, conditional, branch) => {
  expect(finds(track, 'detect: twin-branches', conditional(branch(1), branch(2)))).toBe(true);
  expect(finds(track, 'detect: twin-branches', conditional(branch(1), 'g'))).toBe(false);
});

test.each([
  ['bash', '(( a = b * 60 ))\n'],
  ['kotlin', 'a = b * 60\n'],
])('a number that is repeated in %s is found', (track, line) => {
  expect([3, 2].map((times) => finds(track, 'detect: repeated-number', line.repeat(times)))).toEqual([true, false]);
});

test.each([
  ['val isLeap: Boolean = TODO("Implement this")', 1],
  ['val isLeap: Boolean\nget() = TODO("Implement this")', 1],
  ['fun isLeap(): Boolean {\nTODO("Implement this")\n}', 1],
  ['val isLeap: Boolean = check(year)', 0],
])('Kotlin that is left to the student is known: %s', (member, count) => {
  const files = [{ path: 'Year.kt', text: `class Year {\n${member}\n}` }];
  expect(unwrittenFunctions(parseCode(files, kotlin))).toHaveLength(count);
});
