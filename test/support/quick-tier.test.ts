import { join } from 'node:path';
import { expect, test } from 'vitest';
import { isQuick } from './quick-tier.ts';

test.each([
  ['base/text.test.ts', true],
  ['workspace/folder.test.ts', true],
  ['tracks/go.test.ts', false],
  ['cli/help.test.ts', false],
  ['exercism/mentoring.test.ts', false],
])('%s is in the quick tier: %s', (file, expected) => {
  expect(isQuick(join(import.meta.dirname, '..', file))).toBe(expected);
});
