import { posix, win32 } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { handleAsFolder } from '../../src/target/download/listing.ts';
import { placeFiles } from '../../src/target/download/names.ts';
import { neededByTests, readsProse } from '../../src/target/download/needs.ts';

const EXERCISE = { track: 'java', exercise: 'leap' };
const STUBS = ['build.gradle', 'Top.java', 'src/main/java/Leap.java'];
const place = (name) => placeFiles([...STUBS, name], EXERCISE).files.find((file) => file.name === name)?.path;
const contents = (files) => new Map(Object.entries(files).map(([path, text]) => [path, Buffer.from(text)]));

test.each([
  ['src\\main\\java\\Leap.java', 'src/main/java/Leap.java'],
  ['\\Top.java', 'Top.java'],
  ['./Top.java', 'Top.java'],
  ['/src/main/java/Leap.java', 'src/main/java/Leap.java'],
  ['/src/main/java/leap/Extra.java', 'src/main/java/leap/Extra.java'],
  ['leap-2/Top.java', 'Top.java'],
  ['/leap-12/Extra.java', 'Extra.java'],
  ['/home/leap/exercism/java/leap/src/main/java/leap/Extra.java', 'src/main/java/leap/Extra.java'],
  ['D:\\Exercism\\java\\leap-2\\src\\main\\java\\Leap.java', 'src/main/java/Leap.java'],
  ['Users/student/Exercism/java/leap/Top.java', 'Top.java'],
  ['/home/student/code/Top.java', 'Top.java'],
  ['src/main/java/leap/Extra.java', 'src/main/java/leap/Extra.java'],
  ['src/main/java/leap/Top.java', 'src/main/java/leap/Top.java'],
  ['leap/Top.java', 'leap/Top.java'],
  ['.gitignore', '.gitignore'],
])('%s goes to %s', (name, path) => {
  expect(place(name)).toBe(path);
});

test.each([
  ...['../x', 'a\\..\\..\\x', '.git/hooks/pre-commit', 'sub/.GIT/config', '.git', '.git./x', '.g\u200cit/x', 'GIT~1/x'],
  ...['.Exercism/Metadata.json', '/leap-2/.exercism/metadata.json', '.exercism/metadata.json/x', '.exercism'],
  ...['', '/', 'a\0b', 'a\x1b[2J', '\ud800', 'x'.repeat(300), 'src', 'Top.java/x'],
])('%j is left out with a warning', (name) => {
  expect(place(name)).toBeUndefined();
  expect(placeFiles([...STUBS, name], EXERCISE).warnings).toEqual([expect.stringMatching(/^Left out "[^\p{Cc}]*$/u)]);
});

test('a repaired name replaces the stub wherever it stands in the list', () => {
  expect(placeFiles(['\\a.c', 'a.c'], EXERCISE).files).toEqual([{ name: '\\a.c', path: 'a.c', replaces: 'a.c' }]);
});

const piece = fc.constantFrom(
  '/',
  '\\',
  '..',
  '.',
  '.git',
  'C:',
  'leap',
  'leap-2',
  'java',
  '.exercism',
  'metadata.json',
  ' ',
);
const hostile = fc
  .array(fc.oneof({ weight: 5, arbitrary: piece }, fc.string({ unit: 'binary', maxLength: 3 })))
  .map((parts) => parts.join(''));

test('no name leads out of the folder, into .git or onto the metadata', () => {
  fc.assert(
    fc.property(fc.array(hostile), (names) => {
      const paths = placeFiles(names, EXERCISE).files.map(({ path }) => path);
      expect(new Set(paths).size).toBe(paths.length);
      for (const path of paths) {
        expect(posix.resolve('/root', path)).toBe(`/root/${path}`);
        expect(path.split('/')).not.toContain('.git');
        expect(path).not.toBe('.exercism/metadata.json');
      }
    }),
  );
});

test('any handle becomes one visible folder', () => {
  expect(handleAsFolder('Some-student_2')).toBe('Some-student_2');
  fc.assert(
    fc.property(hostile.filter(Boolean), (handle) => {
      const folder = handleAsFolder(handle);
      expect(win32.basename(folder)).toBe(folder);
      expect(folder).toMatch(/^[^.]/);
    }),
  );
});

test('without a config.json, the layout says which files the tests need', () => {
  expect(neededByTests(['leap_test.go', 'go.mod', 'old.go', 'README.md'], contents({ 'leap.go': '' }))).toEqual([
    'leap_test.go',
    'go.mod',
  ]);
  expect(neededByTests(['leap.go'], contents({ 'leap_test.go': '' }))).toEqual(['leap.go']);
});

test('code that includes the README needs it, and a comment about it does not', () => {
  expect(readsProse(contents({ 'src/lib.rs': '#![doc = include_str!("../README.md")]' }))).toBe(true);
  expect(readsProse(contents({ 'src/lib.rs': "// See './README.md' for more." }))).toBe(false);
});
