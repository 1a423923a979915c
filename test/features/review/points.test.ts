import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { findRemark } from '../../../src/features/review/command/ask-for.ts';
import { hintsFor } from '../../../src/features/review/command/hints.ts';
import { recordReply } from '../../../src/features/review/history/record.ts';
import { addFacts } from '../../../src/workspace/iterations.ts';
import { describeWith } from '../../support/toolchains.ts';
import { inExercise, trackRepo } from '../../support/track-repo.ts';
import { tempDir } from '../../support/xr.ts';
import { becomeMentor, draftOf, headingsOf, ID, remark, solutionWith } from './support.ts';

const CODE = 'boil()\nsteep()\npour()\nstir()\nsip()\n';
const NOTE = {
  'lua/tea.md': [
    remark('Boil', 'when: boil()', 'weight: 1'),
    remark('Steep', 'when: steep()'),
    remark('Pour', 'when: pour()', 'weight: 5'),
    '## Stir\n<!-- when: stir() -->\nStirring is correct, but slow.\n\n',
    '## Sip\n<!-- when: sip() -->\n<!-- praise -->\nWell sipped.\n\n',
    remark('Warm the pot'),
  ].join(''),
};
const lint = (rule, line, message = 'Text') => ({ tool: 'luacheck', file: 'tea.lua', line, rule, message });

test('a draft praises, makes the three weightiest points, and invites', async () => {
  becomeMentor(NOTE);
  const draft = await draftOf(solutionWith(CODE), { lints: [lint('x', 6)] });
  expect(draft.text).toMatch(/^Thanks for sharing your solution! Well sipped\. I ran it, and 1 of 1 test passed\.\n/);
  expect(headingsOf(draft)).toEqual(['Pour', 'Steep', 'Stir']);
  expect(draft.text).toMatch(/What do you think\?[^\n]*$/);
  expect(hintsFor(draft).join('\n')).toMatch(
    /--all.*\n {2}Boil \(line 1\)\nNot matched in lua\/tea:\n {2}Warm the pot/,
  );
  const all = await draftOf(solutionWith(CODE), { lints: [lint('x', 6)], all: true });
  expect(headingsOf(all)).toEqual(['Pour', 'Steep', 'Stir', 'Boil', 'From luacheck']);
});

test.each([
  ['fail', ['The first failing test', 'Pour', 'Steep']],
  [null, ['Pour', 'Steep', 'Boil']],
])('with the verdict %s, nothing is called correct', async (status, headings) => {
  becomeMentor({ ...NOTE, 'general/greeting.md': 'Hello! The tests all pass.' });
  const draft = await draftOf(solutionWith(CODE), { status });
  expect(headingsOf(draft)).toEqual(headings);
  expect(draft.text).not.toMatch(/correct|all pass/);
  expect(draft.text.includes('Well sipped')).toBe(!status);
  expect(draft.text.includes('I ran it')).toBe(Boolean(status));
});

test.each([
  ['# Greeting\n\nHi {student},', /^Hi ada,\n\nI ran it/],
  ['# Greeting\n\nOn tone.\n\n## The tests pass\n\nCopied.\n\n## Mine\n\nAhoy!', /^Ahoy! I ran it/],
  ['## Other\n\nNo.\n\n## In a draft\n\nAhoy!', /^Ahoy! I ran it/],
  ['# Greeting\n\nOn tone.\n\n## The tests pass\n\nCopied.', /^Thanks for sharing/],
])("the mentor's own notes set the words: %j", async (greeting, opening) => {
  becomeMentor({ 'general/greeting.md': greeting, 'general/closing.md': '# Closing\n\nOver\nto you.' });
  const { text } = await draftOf(solutionWith(CODE));
  expect(text).toMatch(opening);
  expect(text).toMatch(/\n\nOver to you\.$/);
});

test("on a track without a list of exercises, a note named like another track's exercise is no topic", async () => {
  becomeMentor({ 'lua/leap.md': remark('Leap', 'when: boil()'), 'lua/loops.md': remark('Loops', 'when: pour()') });
  expect(headingsOf(await draftOf(solutionWith(CODE)))).toEqual(['Loops']);
});

test('a remark that another replaces is not made, whatever its weight', async () => {
  becomeMentor({
    'lua/tea.md': remark('Specific', 'when: boil()', 'replaces: General'),
    'lua/kettle.md': remark('General', 'when: pour()', 'weight: 5'),
  });
  expect(headingsOf(await draftOf(solutionWith(CODE)))).toEqual(['Specific']);
  expect(headingsOf(await draftOf(solutionWith('pour()')))).toEqual(['General']);
});

test('skipped tests are mentioned only if there are some', async () => {
  becomeMentor({});
  const withTests = (text) => solutionWith(CODE, { files: { test: ['spec.lua'] }, more: { 'spec.lua': text } });
  expect((await draftOf(withTests("  xtest('a')"))).text).toContain('with the skipped tests switched on');
  expect((await draftOf(withTests("  test('skip it')"))).text).not.toContain('skipped');
});

test("a remark replaces its linter's finding, which its conditions can excuse", async () => {
  becomeMentor({
    'lua/kettle.md': `<!-- ignore-lints: tiny -->\n${remark('Loose', 'lint: eq', 'not-inside: pour()')}`,
  });
  const draftWith = async (...lints) => headingsOf(await draftOf(solutionWith(CODE), { lints }));
  expect(await draftWith(lint('eq', 2))).toEqual(['Loose']);
  expect(await draftWith(lint('eq', 3), lint('tiny', 1))).toEqual([]);
  expect(await draftWith(lint('gofmt', 1))).toEqual([]);
});

test.each([
  ['javascript', 'tea.js', 'export const brew = (leaf) => {};'],
  ['javascript', 'tea.js', "export function brew(leaf) {\n  throw new Error('Remove this line and implement it');\n}"],
  ['python', 'tea.py', 'def brew(leaf):\n    """Brews."""\n    pass'],
  ['rust', 'tea.rs', 'fn brew(leaf: u8) -> u8 {\n    todo!("brew {leaf}")\n}'],
  ['go', 'tea.go', 'package tea; func Brew(leaf int) int {\n\tpanic("Please implement Brew")\n}'],
  ['csharp', 'tea.cs', 'class T { int Brew(int leaf) => throw new NotImplementedException("x"); }'],
  ['c', 'tea.c', 'int brew(int leaf) {\n  // TODO: brew it\n  return 0;\n}'],
  ['ruby', 'tea.rb', "def brew(leaf)\n  raise 'Please implement brew'\nend"],
])('%s: nothing is said about a function that is not written yet', async (track, file, code) => {
  becomeMentor({ [`${track}/tea.md`]: remark('Leaf', 'rule: { kind: identifier, regex: ^leaf$ }') });
  const options = { all: true, lints: [{ ...lint('x', 1), file }] };
  const solution = solutionWith(code, { track, file });
  expect(headingsOf(await draftOf(solution, { ...options, status: 'fail' }))).toEqual(['The first failing test']);
  expect(headingsOf(await draftOf(solution, options))).toContain('Leaf');
});

describe('a later iteration', () => {
  function iteration(data, number, code) {
    const dir = join(data, 'solutions', ID, 'iterations', String(number));
    solutionWith(code, { dir });
    return { dir, solution: solutionWith(code) };
  }

  test('hears what was fixed, and nothing twice', async () => {
    const data = becomeMentor(NOTE);
    const first = iteration(data, 1, CODE);
    addFacts(first.dir, { tests: { brews: false } });
    const sent = await draftOf(first.solution);
    await recordReply(sent, sent.text, 'sent');
    expect(headingsOf(await draftOf(first.solution))).toEqual(['Pour', 'Steep', 'Stir']);
    const draft = await draftOf(iteration(data, 2, CODE.replace('pour()', '')).solution);
    expect(draft.text).toMatch(/^Thanks for the new iteration! I ran.*\n\nYou fixed 1 test.*this:\n\n- Pour\n\n###/);
    expect(headingsOf(draft)).toEqual(['Boil']);
    expect(hintsFor(draft)[0]).toMatch(/earlier iteration:\n {2}Steep.*\n {2}Stir/);
  });

  test('hears a point that the mentor took out of the first reply', async () => {
    const data = becomeMentor(NOTE);
    const { solution } = iteration(data, 1, CODE);
    const sent = await draftOf(solution);
    await recordReply(sent, sent.text.replace(/### Steep.*?text\./s, ''), 'sent');
    expect(headingsOf(await draftOf(iteration(data, 2, CODE).solution))).toEqual(['Steep', 'Boil']);
  });
});

describeWith('git')('a concept exercise', () => {
  const notes = {
    'lua/kettle.md':
      remark('Old', 'when: boil()', 'concept: fire') +
      remark('New', 'when: steep()', 'concept: leaves, milk') +
      remark('Plain', 'when: pour()'),
  };
  const concept = [
    { slug: 'tea', concepts: ['leaves'], prerequisites: ['water'] },
    { slug: 'kettle', concepts: ['water'], prerequisites: ['fire'] },
    { slug: 'latte', concepts: ['milk'], prerequisites: ['leaves'] },
  ];
  const options = { all: true, lints: [lint('a', 4, 'use a comprehension'), lint('b', 5, 'unused variable')] };

  test('asks only for what leads up to it', async () => {
    const files = inExercise('tea', { 'tea.lua': '' }, 'exercises/concept');
    const { env } = await trackRepo('lua', { ...files, 'config.json': JSON.stringify({ exercises: { concept } }) });
    becomeMentor(notes, { ...env, XDG_CACHE_HOME: tempDir() });
    const draft = await draftOf(solutionWith(CODE), options);
    expect(headingsOf(draft)).toEqual(['Old', 'Plain', 'From luacheck']);
    expect(draft.text).not.toContain('comprehension');
  });

  test('without the repository, asks for nothing that needs a lesson', async () => {
    becomeMentor(notes);
    expect(headingsOf(await draftOf(solutionWith(CODE, { files: { exemplar: ['x'] } })))).toEqual(['Plain']);
    expect(headingsOf(await draftOf(solutionWith(CODE)))).toEqual(['Old', 'New', 'Plain']);
  });
});

test("--remark takes the exercise's remark before a topic's, and lists the choices if it is unclear", async () => {
  becomeMentor({ ...NOTE, 'lua/kettle.md': remark('Warm the cup') + remark('Rinse the cup') });
  const { candidates } = (await draftOf(solutionWith(''))).choice;
  expect(findRemark(candidates, 'WARM').remark.title).toBe('Warm the pot');
  expect(findRemark(candidates, 'kettle warm').remark.title).toBe('Warm the cup');
  expect(() => findRemark(candidates, 'cup')).toThrow(/Several.*Warm the cup.*Rinse the cup/s);
  expect(() => findRemark(candidates, '')).toThrow(/No remark.*Warm the pot/s);
});
