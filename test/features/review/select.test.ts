import { describe, expect, test } from 'vitest';
import { revise } from '../../../src/features/review/draft.ts';
import { choosePoints } from '../../../src/features/review/select/choose.ts';
import { pickOrder } from '../../../src/features/review/select/pick-order.ts';
import { becomeMentor, draftOf, headingsOf, remark, solutionWith } from './support.ts';

const CODE = 'boil()\nsteep()\npour()\nstir()\nsip()\n';
const approach = (title, ...conditions) =>
  remark(title, 'approach', ...conditions).replace('Wrapped\ntext.', `${title} is good.`);

function draftWith(notes, code = CODE, options = {}) {
  becomeMentor(
    Object.fromEntries(Object.entries(notes).map(([topic, remarks]) => [`lua/${topic}.md`, remarks.join('')])),
  );
  return draftOf(solutionWith(code), options);
}

/** The choice if the notes were bundled ones, which are held to more than a mentor's own. */
async function bundledChoice(notes) {
  const { evidence } = await draftWith(notes);
  for (const { note } of evidence.rulebook.remarks) note.source = 'bundled';
  return choosePoints(evidence, {});
}

describe('approaches', () => {
  const tea = [
    approach('Brewing', 'when: brew($$$)'),
    approach('Infusing', 'when: infuse($$$)'),
    remark('Could you brew it?', 'when-no-approach'),
    remark('Infuse it', 'when-no-approach: infusing'),
    remark('Boil less', 'when: boil()', 'unless-approach: brewing'),
  ];

  test.each([
    [CODE, ['Could you brew it?', 'Infuse it', 'Boil less'], undefined],
    ['boil()\nbrew(1)', ['Infuse it'], 'Brewing'],
    ['infuse(1)', [], 'Infusing'],
  ])('%j', async (code, headings, praise) => {
    const draft = await draftWith({ tea }, code);
    expect([headingsOf(draft), draft.choice.praise?.title]).toEqual([headings, praise]);
  });

  test.each([
    ['fails its tests', 'pour()', 'fail'],
    ['is still a stub', 'function tea()\nend', null],
    ['is empty', '-- Tea', null],
    ['is not understood', 'pour() ) end (', 'pass'],
    ['is too long to be searched', `brew(1)\n${'pour()\n'.repeat(9000)}`, 'pass'],
  ])('none is called absent from a solution that %s', async (_, code, status) => {
    const { choice } = await draftWith({ tea }, code, { status });
    expect(choice.candidates.filter(({ applies }) => applies)).toEqual([]);
  });

  test('bundled praise needs a recognised approach, where the note has any', async () => {
    const guard = remark('Guard', 'praise', 'when: sip()');
    expect((await bundledChoice({ kettle: [guard] })).praise).toBeUndefined();
    expect((await bundledChoice({ tea: [guard, approach('Brewing', 'when: brew()')] })).praise).toBeUndefined();
    expect((await bundledChoice({ tea: [guard] })).praise.title).toBe('Guard');
  });
});

test('points are ranked by what the student gains, whatever their weight', async () => {
  const ranks = ['style', 'idiom', 'lesson', 'growth', 'bug'];
  const tea = CODE.split('\n', 5).map((call, index) =>
    remark(ranks[index], `when: ${call}`, `rank: ${ranks[index]}`, `weight: ${5 - index}`),
  );
  expect(headingsOf(await draftWith({ tea }, CODE, { all: true }))).toEqual(ranks.toReversed());
});

test('an idea is made once, in its most specific wording and at its best rank', async () => {
  const notes = {
    tea: [remark('Specific', 'when: boil()', 'idea: general, hot', 'rank: style'), remark('Other', 'when: sip()')],
    kettle: [remark('General', 'when: steep()', 'rank: bug')],
  };
  const lints = [{ tool: 'luacheck', file: 'tea.lua', line: 4, rule: 'hot', message: 'Hot' }];
  expect(headingsOf(await draftWith(notes, CODE, { lints, all: true }))).toEqual(['Specific', 'Other']);
  expect(headingsOf(await draftWith(notes, 'steep()\nsip()'))).toEqual(['General', 'Other']);
});

test.each([
  [['against: cool'], []],
  [[], ['against: heat']],
])('of two that pull against each other, the better ranked is made', async (first, second) => {
  const tea = [remark('Heat', 'when: boil()', ...first), remark('Cool', 'when: sip()', 'weight: 4', ...second)];
  expect(headingsOf(await draftWith({ tea }))).toEqual(['Cool']);
});

test('a trivial point fills no free place, style fills one, and layout is one closing line', async () => {
  const ranks = ['trivial', 'style', 'style', 'layout', 'layout'];
  const kettle = CODE.split('\n', 5).map((call, index) =>
    remark(`Mind ${index}`, `when: ${call}`, `rank: ${ranks[index]}`),
  );
  expect((await bundledChoice({ kettle })).points.map(({ title }) => title)).toEqual(['Mind 1']);
  const { text } = await draftWith({ kettle });
  expect(text).toMatch(/text\.\n\nOne last, small thing: mind 3 \(see line 4 of `tea.lua`\)\.\n\nWhat do you think/);
  expect(text).not.toMatch(/ind [04]/);
  expect((await draftWith({ kettle }, CODE, { status: 'fail' })).text).not.toContain('ind 3');
});

test('a remark on indentation quotes the line with it', async () => {
  const draft = await draftWith(
    { tea: [remark('Indent by two', 'when: sip()', 'rank: layout')] },
    'do\n    sip()\nend',
    { all: true },
  );
  expect(draft.text).toContain('```lua\n    sip()\n```');
});

describe('measurements', () => {
  const tea = [
    '## Stir\n<!-- when: stir() -->\nStirring is correct, but slow.\n\n',
    remark('Cold', 'when: boil()', 'rank: bug', 'idea: empty'),
    remark('Slow', 'when: steep()', 'rank: growth'),
  ];
  const measured = async (code, measurement) => revise(await draftWith({ tea }, code), { measurements: [measurement] });

  test('a counterexample comes first, speaks for its idea, and nothing calls the code correct', async () => {
    const draft = await measured(CODE, { kind: 'counterexample', markdown: 'Try `0`.', ideas: ['empty'] });
    expect(headingsOf(draft)).toEqual(['An input that goes wrong', 'Slow']);
  });

  test('a growth is told inside the remark that explains it, or else by itself', async () => {
    const growth = { kind: 'growth', markdown: 'It takes 4 times as long.' };
    const explained = await measured(CODE, growth);
    expect(headingsOf(explained)).toEqual(['Cold', 'Slow', 'Stir']);
    expect(explained.text).toMatch(/### Slow.*4 times as long\.\n\n### Stir/s);
    expect(headingsOf(await measured('boil()\nstir()', growth))).toEqual(['Cold', 'How the time grows', 'Stir']);
  });
});

test('the pick list is ordered by rank, and by nearness to the code', async () => {
  const draft = await draftWith({
    tea: [
      remark('Praise', 'praise', 'when: brew()'),
      remark('Nicety', 'rank: style'),
      remark('Lesson'),
      remark('Made', 'when: boil()'),
    ],
    kettle: [
      remark('Far', 'when: grind(beans)', 'rank: bug'),
      remark('Trifle', 'when: sip()', 'rank: trivial'),
      remark('Near', 'when: stir(pour())'),
    ],
  });
  const titles = pickOrder(draft).flatMap(({ title, remark }) => (remark.note.source === 'own' ? title : []));
  expect(titles).toEqual(['Made', 'Lesson', 'Nicety', 'Trifle', 'Near', 'Far', 'Praise']);
});
