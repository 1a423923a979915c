import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { withLock } from '../../src/base/system/lock.ts';
import { tempDir, writeFiles } from '../support/xr.ts';

afterEach(() => vi.useRealTimers());

test.each(['', 'rubbish'])(
  'a lock file that holds %j is taken over a second later',
  async (content) => {
    const file = join(writeFiles(tempDir(), { lock: content }), 'lock');
    // The clock stands still, so the lock never grows old enough to count as abandoned for its age alone.
    vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 1000 });
    expect(await withLock(file, () => 'ran')).toBe('ran');
    expect(existsSync(file)).toBe(false);
  },
  10_000,
);
