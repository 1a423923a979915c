import fc from 'fast-check';
import { marked } from 'marked';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { renderMarkdown } from '../../../src/base/markdown/render.ts';
import { unwrap } from '../../../src/base/markdown/unwrap.ts';
import { parseNote } from '../../../src/features/notes/markdown.ts';

const BLOCKS = [
  '# Title',
  '## Remark',
  'one\ntwo `<!-- kept -->`',
  '- one\n  two\n- three\n  - four\n    five',
  '> one\n> two',
  '```c\n# one\ntwo <!-- kept -->\n```',
  '~~~\none\n\n## two\n~~~',
  '| a | b |\n|---|---|\n| 1 | 2 |',
  'hard  \nbreak',
  '[label]: https://example.org\n[other]: https://example.org',
];
const documents = fc.array(fc.constantFrom(...BLOCKS), { minLength: 1 });

test('an entity never becomes a control character', async () => {
  const entities = '&#27;&#x9b;&#x202e;&amp;#27;';
  const markdown = `# ${entities}\n\n*${entities}* \`${entities}\` [${entities}](a${entities}) ![a](${entities})\n\n| ${entities} |\n|-|\n| a |`;
  expect(await renderMarkdown(markdown, 80)).not.toMatch(/[\x9b\u202e]|\x1b(?!\[\d+m)/);
});

describe('comments', () => {
  test('go without a trace wherever they stand between blocks, and code keeps its own', () => {
    fc.assert(
      fc.property(documents, fc.constantFrom('\n<!-- a -->', '\n\n<!-- `a\n# b -->'), (blocks, comment) => {
        expect(parseNote(blocks.map((block) => block + comment).join('\n\n')).text).toBe(blocks.join('\n\n'));
      }),
    );
  });

  test.each([
    ['a <!-- b -->c', 'a c'],
    ['a<!-- b -->\nc', 'a\nc'],
    ['a <!-- never closed\n\nb\n<!-- c -->', 'a <!-- never closed\n\nb'],
    ['```\n<!-- never closed fence -->', '```\n<!-- never closed fence -->'],
  ])('%j', (source, text) => expect(parseNote(source).text).toBe(text));

  test('belong to the heading above them', () => {
    const { sections } = parseNote('## A ##\n<!-- one -->\n\n### B\n<!-- two -->\nText\n## C#');
    expect(sections).toEqual([
      { title: 'A', level: 2, body: '### B\nText', comments: ['one'] },
      { title: 'B', level: 3, body: 'Text', comments: ['two'] },
      { title: 'C#', level: 2, body: '', comments: [] },
    ]);
  });
});

describe('unwrap', () => {
  test.each([
    ['one\ntwo\n\nthree', 'one two\n\nthree'],
    ['- one\n  two\n- three', '- one two\n- three'],
    ['> one\n> two', '> one two'],
    ['```\none\ntwo\n```\n\none\ntwo', '```\none\ntwo\n```\n\none two'],
  ])('%j', (wrapped, joined) => expect(unwrap(wrapped)).toBe(joined));

  test('never changes what the Markdown means', () => {
    const html = (markdown) => marked.parse(markdown).replace(/\s+/g, ' ');
    fc.assert(fc.property(documents, (blocks) => html(unwrap(blocks.join('\n\n'))) === html(blocks.join('\n\n'))));
  });
});

describe('rendering', () => {
  afterEach(() => vi.unstubAllEnvs());
  const render = (markdown, width, colour = false) => {
    vi.stubEnv('NO_COLOR', colour ? '' : '1');
    vi.stubEnv('FORCE_COLOR', '1');
    return renderMarkdown(markdown, width);
  };

  test('list items wrap under themselves, and code in them stays code', async () => {
    const list = '3. one **two** three four five six\n   ```\n   * a\n\n   b\n   ```\n4. seven';
    expect(await render(list, 24)).toBe('3. one two three four\n   five six\n     * a\n\n     b\n4. seven');
  });

  test('addresses, entities and emoji names lose nothing', async () => {
    expect(await render('[a](https://example.org/c++) &lt; `&lt;` :tada:', 80)).toBe(
      'a (https://example.org/c++) < `&lt;` :tada:',
    );
  });

  test('a table that is too wide keeps every cell', async () => {
    const table = '| Kind | Use |\n|---|---|\n| list | when the order matters |';
    expect(await render(table, 80)).toContain('│ list │ when the order matters │');
    expect(await render(table, 30)).toBe('Kind: list\nUse: when the order matters');
  });

  test('code is highlighted if its language is known', async () => {
    expect(await render('```rs\nlet a = b < c;\n```', 80, true)).toBe('  \x1b[35mlet\x1b[39m a = b < c;');
    expect(await render('```constructor\nlet a\n```', 80, true)).toBe('  let a');
  });
});

test('no-break spaces in a heading or a comment read like plain ones', () => {
  const [section] = parseNote('##\u00a0Boil\n<!--\u00a0when:\u00a0boil($A,\u00a01)\u00a0-->\n\nText.').sections;
  expect(section).toMatchObject({ title: 'Boil', comments: ['when: boil($A, 1)'] });
});
