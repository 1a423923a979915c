import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { listFiles } from '../../../src/base/system/files.ts';
import { draftFor, revise } from '../../../src/features/review/draft.ts';
import { recordReply } from '../../../src/features/review/history/record.ts';
import { reuse, withEditedText } from '../../../src/features/review/history/reuse.ts';
import { addFacts } from '../../../src/workspace/iterations.ts';
import { becomeMentor, draftOf, headingsOf, remark, resultFor, solutionWith } from './support.ts';

const NOTE = { 'lua/tea.md': remark('Boil', 'when: boil($A)') + remark('Rinse') };
const code = (name, heat = 1) => `local ${name} = f(1) + g(2) * h(3)\nboil(${name}, ${heat})\nboil(${name})\n`;
const reusedText = async (draft) => (await reuse(draft)).draft.text;

async function send(draft, edit = (text) => text) {
  await recordReply(draft, edit(draft.text), 'sent');
}

/** Makes the kept replies what the first release wrote. */
function dropOutlines(data) {
  for (const path of listFiles(join(data, 'replies')).map((name) => join(data, 'replies', name))) {
    const record = JSON.parse(readFileSync(path, 'utf8'));
    writeFileSync(path, JSON.stringify({ ...record, texts: record.texts.map(({ outline: _, ...rest }) => rest) }));
  }
}

/** A draft in which every word that is about the student holds their handle. */
function draftOn(data, handle, { verdict, isLater, isMeasured }) {
  const id = Buffer.from(handle).toString('hex').padEnd(32, '0');
  const files = { id, handle, file: `${handle}.lua` };
  for (const number of isLater ? [1, 2] : []) {
    const dir = join(data, 'solutions', id, 'iterations', String(number));
    solutionWith(number === 1 ? 'stir()' : code(`${handle}_pot`), { ...files, dir });
    if (number === 1) addFacts(dir, { tests: { [`${handle} 0`]: false, [`${handle} 1`]: false } });
  }
  const solution = solutionWith(code(`${handle}_pot`), files);
  const lint = { tool: 'luacheck', file: files.file, line: 1, rule: 'odd', message: `${handle}_pot is odd` };
  const result = resultFor(solution, verdict === 'pass' ? 'pass' : 'fail', [lint]);
  const passing = [...handle].map((_, index) => ({ name: `${handle} ${index}`, status: 'pass' }));
  const failing = {
    name: `${handle} fails`,
    status: 'fail',
    message: `${handle} got 1\n\n\`\`\`\n### ${handle}`,
    test_code: `check(${handle})`,
  };
  result.tests = { pass: passing, fail: [...passing, failing], compile: [], limit: passing }[verdict];
  if (verdict === 'compile' || verdict === 'limit') {
    Object.assign(result, { message: `${handle} broke`, status: 'error' });
    result.xr.fault = verdict;
  }
  const measurements = ['counterexample', 'growth'].map((kind) => ({
    kind,
    markdown: `I tried more.\n\n\`\`\`text\n${handle}\n\`\`\`\n\nIt took 3 s for \`${handle}\`.`,
  }));
  const comparison = `**It is slower than ${handle}'s.**\n\n| Case | Time |\n|---|--:|\n| ${handle} | 1 ms |`;
  return draftFor(solution, {
    result,
    measure: async () => (isMeasured && verdict === 'pass' ? { measurements, comparison } : {}),
  });
}

test("a reused reply keeps the mentor's words, and holds nothing else of the other student's", async () => {
  const words = 'Take 2 days for `it`.';
  const greetings = [
    'Hi {student},',
    'Hello!',
    'It is a great pleasure to read another solution of yours, {student}!',
    'Hi\n\n@{student}: welcome.',
  ];
  const closings = ['Over to you, {student}.', '{student}, what do you think?\n\nBye.', 'Bye.'];
  const edits = {
    before: (text) => `${words}\n\n${text}`,
    after: (text) => `${text}\n\n${words}`,
    inline: (text) => `${text} ${words}`,
    wrapped: (text) =>
      `${text.replace(/, and /, ',\nand ').replace('good place', 'good\nplace')}\n\n${words}`.replaceAll('\n', '\r\n'),
    named: (text) => `${text}\n\n${words} I know that Zelda will.`,
  };
  const student = fc.record({
    verdict: fc.constantFrom('fail', 'compile', 'limit'),
    isLater: fc.boolean(),
    isMeasured: fc.boolean(),
  });
  const pairs = fc.record({
    a: student,
    b: student,
    passes: fc.boolean(),
    greeting: fc.constantFrom(...greetings),
    closing: fc.constantFrom(...closings),
    edit: fc.constantFrom(...Object.keys(edits)),
    way: fc.constantFrom('from its draft', 'from a file', 'by the first release'),
  });
  await fc.assert(
    fc.asyncProperty(pairs, async ({ a, b, passes, greeting, closing, edit, way }) => {
      const data = becomeMentor({ ...NOTE, 'general/greeting.md': greeting, 'general/closing.md': closing });
      const verdict = passes ? { verdict: 'pass' } : {};
      const first = await draftOn(data, 'zelda', { ...a, ...verdict });
      await recordReply(
        way === 'from a file' ? await draftFor(first.evidence.solution) : first,
        edits[edit](first.text),
        'sent',
      );
      if (way === 'by the first release') dropOutlines(data);

      const second = await draftOn(data, 'bo', { ...b, ...verdict });
      const { draft } = await reuse(second);
      expect(draft.text).not.toMatch(/zelda|\b5 of|I tried more.*I tried more.*I tried more/is);
      expect(draft.sections.flatMap(({ kind, text }) => (kind === 'own' ? text : []))).toEqual([
        edit === 'named' ? `${words} I know that bo will.` : words,
      ]);
      const kindsOf = ({ sections }) => sections.map(({ kind }) => kind).filter((kind) => !/own|finding/.test(kind));
      expect(kindsOf(draft).sort()).toEqual(kindsOf(second).sort());
      expect(draft.text.includes('You fixed 2 tests')).toBe(second.text.includes('You fixed 2 tests'));
    }),
    { numRuns: 60, seed: 20, endOnFailure: true },
  );
});

test('the first reply that was sent is the one to start from, and only for a solution like it', async () => {
  becomeMentor({ ...NOTE, 'general/greeting.md': 'Hi {student}!' });
  const first = await draftOf(solutionWith(code('water')));
  await send(first, (text) => `${text}\n\nMy own words.`);
  await send(first, () => 'You are welcome.');
  expect(await reusedText(await draftOf(first.evidence.solution))).toBe(`${first.text}\n\nMy own words.`);
  const second = await draftOf(solutionWith(`-- Tea\n${code('w')}`, { handle: 'grace' }));
  expect(await reusedText(second)).toBe(`${second.text}\n\nMy own words.`);
  expect(await reuse(await draftOf(solutionWith('for i = 1, 3 do boil(i) end')))).toBeUndefined();
  expect(await reuse(await draftOf(solutionWith(code('w')), { status: 'fail' }))).toBeUndefined();
});

test("the mentor's choices and wording stay, and their quotes of the other student go", async () => {
  becomeMentor(NOTE);
  const first = await draftOf(solutionWith(code('water')));
  const picked = await revise(first, { points: first.choice.candidates.filter(({ key }) => key.startsWith('tea#')) });
  const mine = '> Why is mine slow?\n\n```lua\nboil(water, 1)\n```\n\n```lua\nsimmer(pot)\n```';
  await send(
    picked,
    (text) => `${text.replace('### Boil', '### Heat it').replace(/(### Rinse\n\n).*/, '$1Rinse twice.')}\n\n${mine}`,
  );
  const { draft, warnings } = await reuse(await draftOf(solutionWith(code('milk'), { handle: 'grace' })));
  expect(draft.text).toMatch(
    /### Heat it\n\nLine 3.*boil\(milk\).*Wrapped text\.\n\n### Rinse\n\nRinse twice\..*simmer\(pot\)/s,
  );
  expect(draft.text).not.toMatch(/water|mine slow/);
  expect(warnings).toEqual([expect.stringContaining('2 quotes')]);
});

test('a handle that is an ordinary word is replaced only where it addresses the student', async () => {
  becomeMentor(NOTE);
  await send(await draftOf(solutionWith(code('a'), { handle: 'text' })), () => 'Hi text! Split the text.');
  expect(await reusedText(await draftOf(solutionWith(code('b'), { handle: 'grace' })))).toBe(
    'Hi grace! Split the text.',
  );
});

test('a remark that does not match here is named, and such praise is left out', async () => {
  becomeMentor({
    'lua/tea.md': `${remark('Boil', 'when: boil($A, 1)')}## Heat\n<!-- when: boil($A, 1) -->\n<!-- approach -->\nWell heated.`,
  });
  const first = await draftOf(solutionWith(code('a')));
  await send(await revise(first, { points: first.choice.candidates.filter(({ applies }) => applies) }));
  const other = await reuse(await draftOf(solutionWith(code('b', 2))));
  expect(other.warnings).toEqual(['"Boil" does not seem to apply to this solution.']);
  expect(other.draft.text).not.toContain('Well heated');
  const same = await reuse(await draftOf(solutionWith(code('b'))));
  expect(same).toMatchObject({ warnings: [], draft: { text: expect.stringContaining('Well heated') } });
});

test("a comparison or other points leave the mentor's words in a reused or edited draft", async () => {
  becomeMentor(NOTE);
  await send(await draftOf(solutionWith(code('a'))), (text) => `Ahoy! ${text}`);
  const second = await draftOf(solutionWith(code('b'), { handle: 'grace' }));
  for (const draft of [(await reuse(second)).draft, await withEditedText(second, `Ahoy! ${second.text}`)]) {
    const timed = await revise(draft, { comparison: 'It is quick.' });
    expect(timed.text).toMatch(/^Ahoy! Thanks.*### Boil.*### Speed\n\nIt is quick\.\n\nWhat do you think/s);
    const picked = await revise(timed, { points: timed.choice.candidates.filter(({ title }) => title === 'Rinse') });
    expect(picked.text).toMatch(/^Ahoy!/);
    expect(headingsOf(picked)).toEqual(['Rinse', 'Speed']);
  }
});

test("a failure's output is known in a reply from a file, whatever the mentor wrote around it", async () => {
  becomeMentor(NOTE);
  await recordReply(await draftFor(solutionWith(code('a'))), 'I see this:\n\n```text\nthe pot is cold\n```', 'sent');
  expect(await reusedText(await draftOf(solutionWith(code('b'), { handle: 'grace' })))).toBe('I see this:');
});
