import { describe, expect, test } from 'vitest';
import { draftFor, revise } from '../../../src/features/review/draft.ts';
import { readReply } from '../../../src/features/review/history/read-reply.ts';
import { ERRORS } from '../../notes/errors.ts';
import { becomeMentor, draftOf, headingsOf, remark, resultFor, solutionWith } from './support.ts';

function draftWith(solution, { message, status = 'fail', ...facts }) {
  const result = resultFor(solution, status);
  const tests = facts.fault === 'compile' ? [] : result.tests;
  return draftFor(solution, { quiet: true, result: { ...result, message, tests, xr: { ...result.xr, ...facts } } });
}

const failsToBuild = (solution, message) => draftWith(solution, { status: 'error', fault: 'compile', message });
const explanationsIn = ({ points }) => points.filter((point) => point.explainsError).map((point) => point.remark.id);

describe.each(Object.entries(ERRORS))('the build errors of %s', (track, errors) => {
  test('each get their remark, and each remark has an error', async () => {
    becomeMentor({});
    const solution = solutionWith('', { track, file: 'tea.txt' });
    for (const [id, message] of Object.entries(errors))
      expect(explanationsIn(await failsToBuild(solution, message))).toEqual([id]);
    const { evidence } = await failsToBuild(solution, 'something else');
    const remarks = evidence.rulebook.remarks.filter(({ note }) => note.topic === 'build-errors');
    expect(remarks.map(({ id }) => id)).toEqual(Object.keys(errors));
    expect(evidence.hits).toEqual([]);
  });
});

test.each([
  ['python', "ModuleNotFoundError: No module named 'tea'\ntea_test.py:3: from tea import brew"],
  [
    'python',
    "ImportError: cannot import name 'sqrtt' from 'math' (unknown location)\ntea.py:1: from math import sqrtt",
  ],
  ['javascript', 'TypeError: (0 , _util.nope) is not a function\nat brew (tea.js:2:1)\nat tea.spec.js:3:1'],
  ['javascript', "Cannot find module './tea' from 'tea.spec.js'"],
  ['java', 'src/main/java/Tea.java:1: error: package java.utils does not exist\nimport java.utils.List;'],
])('an error that only looks alike is not explained: %s, %j', async (track, message) => {
  becomeMentor({});
  expect(explanationsIn(await failsToBuild(solutionWith('', { track, file: 'tea.txt' }), message))).toEqual([]);
});

test('a remark with a pattern explains an error only where the code agrees', async () => {
  becomeMentor({});
  const header = (keyword) =>
    solutionWith(`#pragma once\n${keyword} int brew() { return 1 + 1; }\n`, { track: 'cpp', file: 'tea.h' });
  const error = "error: multiple definition of 'brew()'";
  expect(explanationsIn(await failsToBuild(header(''), error))).toEqual(['put-the-definitions-in-the-cpp-file']);
  expect(explanationsIn(await failsToBuild(header('inline'), error))).toEqual([]);
});

test("a mentor's own remark can explain a failing test, and a bad expression is passed over", async () => {
  becomeMentor({ 'lua/tea.md': `# Tea\n\n${remark('Broken', 'explains: (')}${remark('Boil it', 'explains: ^cold$')}` });
  const solution = solutionWith('x = 1');
  expect(headingsOf(await draftOf(solution, { status: 'fail', quiet: true }))).toEqual([
    'The first failing test',
    'Boil it',
  ]);
  expect(headingsOf(await draftOf(solution, { quiet: true }))).toEqual([]);
});

const SLOW = {
  seconds: 36,
  secondsInTests: 35,
  siteLimit: 20,
  isNearLimit: true,
  slowest: [{ name: 'steeps', seconds: 23 }],
};
const causedBy = (cause) => ({ causes: [cause] });

test.each([
  [
    causedBy({ kind: 'misplaced-work', found: ['Tea.class'], expected: ['tea.lua'], isStub: true }),
    'code in `tea.lua`, and submit',
  ],
  [
    causedBy({ kind: 'misplaced-work', found: ['b/tea.lua'], expected: ['tea.lua'], isStub: false }),
    'If your latest work',
  ],
  [causedBy({ kind: 'untouched-stub', files: ['tea.lua'] }), '`tea.lua` is still as the exercise came'],
  [causedBy({ kind: 'changed-tests', files: ['tea_spec.lua'] }), 'Only the original tests count'],
  [causedBy({ kind: 'missing-package', name: 'kettle', version: '1', siteVersions: [] }), 'not have `kettle`.'],
  [causedBy({ kind: 'missing-package', name: 'pot', version: '1', siteVersions: ['2.0'] }), '`pot 1`. It has `2.0`'],
  [causedBy({ kind: 'newer-language', name: 'Go', version: '1.99', siteVersions: ['1.26'] }), 'asks for `1.99`'],
  [
    causedBy({ kind: 'own-test', name: 'brews', file: 'mine.lua' }),
    "your own, from `mine.lua`. The exercise's own tests all pass",
  ],
  [
    { status: 'pass', slow: SLOW },
    '36 s here, and the site stops at 20 s, so they may time out there. The slowest is `steeps`',
  ],
])('%j is told, and never taken for words of the mentor', async (facts, words) => {
  becomeMentor({});
  const draft = await draftWith(solutionWith('x = 1'), facts);
  expect(draft.text).toContain(words);
  const other = await draftOf(solutionWith('x = 2', { handle: 'bob' }), { status: 'fail' });
  for (const outline of [readReply(draft.text, draft), readReply(draft.text, other, { handle: 'ada' })])
    expect(outline.filter(({ kind }) => kind === 'own')).toEqual([]);
});

test("a run that was slow outside the tests is not put to the student, and a reused reply gets this one's warning", async () => {
  becomeMentor({});
  const slowly = (slow) => draftWith(solutionWith('x = 1'), { status: 'pass', slow });
  expect((await slowly({ ...SLOW, secondsInTests: 2 })).text).not.toContain('20 s');
  expect((await revise(await slowly(SLOW), { outline: [{ kind: 'own', text: 'Nice.' }] })).text).toContain('20 s');
});

test.each([
  ['export const brews = () => {};\nexport function pour() {}\n', 'There is no code yet in `brews` and `pour`'],
  [
    "export const brews = () => { throw new Error('Remove this line'); };\nexport const pour = () => 1 + 1;\n",
    'in `brews`: it is',
  ],
  ['export const brews = () => 1 + 1;\nexport function pour() {}\n', undefined],
  ['export class Tea { constructor() {} }\n', undefined],
])('the empty functions of %j', async (code, words) => {
  becomeMentor({});
  const { text } = await draftWith(solutionWith(code, { track: 'javascript', file: 'tea.js' }), {});
  if (words) expect(text).toContain(words);
  else expect(text).not.toContain('no code yet');
});
