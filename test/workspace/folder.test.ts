import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { folderAt } from '../../src/workspace/folder.ts';
import { tempDir, writeFiles } from '../support/xr.ts';

function folderWithPlantedLinks() {
  const base = writeFiles(tempDir(), { 'outside/secret': 'secret', 'copy/plain': 'plain' });
  symlinkSync(join(base, 'outside'), join(base, 'copy/dir'));
  symlinkSync(join(base, 'outside/secret'), join(base, 'copy/file'));
  return { base, folder: folderAt(join(base, 'copy')) };
}

test('neither reads nor lists through a link', () => {
  const { folder } = folderWithPlantedLinks();
  expect(['plain', 'file', 'dir/secret', '../outside/secret'].map(folder.read)).toEqual([
    'plain',
    undefined,
    undefined,
    undefined,
  ]);
  expect(folder.list()).toEqual(['plain']);
  expect(folder.list('dir')).toEqual([]);
});

test('no path lets a write or a removal reach outside', () => {
  const path = fc.array(fc.constantFrom('..', '.', 'dir', 'file', 'secret', 'outside', 'new'), {
    minLength: 1,
    maxLength: 4,
  });
  fc.assert(
    fc.property(path, fc.constantFrom('write', 'remove', 'mkdir'), (parts, action) => {
      const { base, folder } = folderWithPlantedLinks();
      try {
        folder[action](parts.join('/'), 'changed');
      } catch (error) {
        expect(error.message).toContain('is outside');
      }
      expect(readdirSync(join(base, 'outside'))).toEqual(['secret']);
      expect(readFileSync(join(base, 'outside/secret'), 'utf8')).toBe('secret');
    }),
  );
});
