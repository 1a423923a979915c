import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeFiles } from '../../support/xr.ts';
import { mentoring } from './support.ts';

async function twoSides() {
  const { xr, data, site, submit } = await mentoring();
  submit('ada');
  const path = 'notes/python/digit-sum.md';
  return {
    xr,
    run: (verb, ...flags) => xr(['note', verb, 'python/digit-sum', ...flags]),
    writeNote: (text) => writeFiles(data, { [path]: text }),
    writePage: (text) => site.scratchpads.set('python:digit-sum', text),
    both: () => [readFileSync(join(data, path), 'utf8'), site.scratchpads.get('python:digit-sum')],
  };
}

test('a change travels only from the side that has changed', async () => {
  const { run, writeNote, writePage, both } = await twoSides();
  writePage('one\n');
  await run('pull');
  expect(both()).toEqual(['one\n', 'one\n']);
  writeNote('two\r\n');
  await run('pull');
  await run('push');
  expect(both()).toEqual(['two\r\n', 'two\n']);
  writePage('three\n');
  await run('push');
  await run('pull');
  expect(both()).toEqual(['three\n', 'three\n']);
});

test('if both have changed, both are kept until the mentor has merged that very page', async () => {
  const { run, writeNote, writePage, both } = await twoSides();
  writeNote('mine\n');
  writePage('theirs\n');
  const { exitCode, stderr } = await run('pull');
  expect(exitCode).toBe(3);
  expect(readFileSync(/scratchpad: (.*)/.exec(stderr)[1], 'utf8')).toBe('theirs\n');
  expect((await run('push')).exitCode).toBe(3);
  writePage('theirs, again\n');
  expect((await run('push', '--merged')).exitCode).toBe(3);
  expect(both()).toEqual(['mine\n', 'theirs, again\n']);
  expect((await run('push', '--merged')).exitCode).toBe(0);
  expect(both()).toEqual(['mine\n', 'mine\n']);
});

test('an empty side erases nothing, and only an exercise has a page', async () => {
  const { xr, run, writeNote, both } = await twoSides();
  expect((await run('push')).exitCode).toBe(2);
  writeNote('mine\n');
  expect((await run('pull')).exitCode).toBe(0);
  expect(both()).toEqual(['mine\n', undefined]);
  expect((await xr(['note', 'pull', 'python/generators'])).exitCode).toBe(2);
});
