import { join } from 'node:path';
import { expect, test } from 'vitest';
import { mistakenComments } from '../../../src/features/review/rules/directives.ts';
import { writeFiles } from '../../support/xr.ts';
import { mentorWithNotes } from '../notes/support.ts';
import { remark, solutionWith } from './support.ts';

test.each([
  ['unles: stir()', '"unless"'],
  ['wen: boil()', '"when"'],
  ['wehn: boil()', '"when"'],
  ['not_inside: f()', '"not-inside"'],
  ['prase', '"praise"'],
  ['weight: high', '1 to 5'],
  ['weight 4', '"weight: …"'],
  ['when boil($A)', '"when: …"'],
  ['rank: urgent', 'bug, growth'],
])('%s is a mistake', (comment, advice) => {
  expect(mistakenComments([comment])).toMatchObject([{ message: expect.stringContaining(advice) }]);
});

test("a writer's own comments are none", () => {
  const comments = [
    'TODO: shorten',
    'note: from the forum',
    'solution',
    'when they ask, say so',
    'Source: me',
    'fixme',
    'link: x',
    'toc',
  ];
  expect(mistakenComments(comments)).toEqual([]);
});

test('a mistake is a warning that names the note, and a lost condition holds its remark back', async () => {
  const note = [
    '<!-- ignore-lint: x -->\n',
    remark('Unsure', 'when: boil()', 'unles: stir()'),
    remark('Heavy', 'when: boil()', 'weight: high'),
    remark('Lost', 'when-no-approach: brewing'),
  ];
  const { stdout, stderr } = await mentorWithNotes({ 'lua/tea.md': note.join('') }).xr([
    'review',
    solutionWith('boil()').dir,
    '--no-test',
  ]);
  expect(stdout.match(/^### .*/gm)).toEqual(['### Heavy']);
  expect(stderr).toMatch(/lua\/tea has a mistake under "Unsure": unles: stir\(\)\s+Did you mean "unless"\?/);
  expect(stderr.match(/has a mistake/g)).toHaveLength(4);
});

test('if ast-grep does not load, there is a draft without patterns, and one warning', async () => {
  const { xr, home } = mentorWithNotes({ 'lua/tea.md': remark('Boil', 'when: boil()') });
  writeFiles(home, {
    'broken.cjs': `const { dlopen } = process;
process.dlopen = (module, path) => { if (path.includes('ast-grep')) throw new Error('invalid ELF header'); dlopen(module, path); };`,
  });
  const env = { NODE_OPTIONS: `--require ${JSON.stringify(join(home, 'broken.cjs'))}` };
  const { exitCode, stdout, stderr } = await xr(['review', solutionWith('boil()').dir, '--no-test'], { env });
  expect({ exitCode, stdout }).toEqual({ exitCode: 0, stdout: expect.stringMatching(/^Thanks[^#]*$/) });
  expect(stderr.match(/Warning.*/g)).toEqual([expect.stringContaining('ast-grep does not load')]);
});
