import { join } from 'node:path';
import { defineConfig } from 'vitest/config';
import { listFiles } from './src/base/system/files.ts';
import { isQuick } from './test/support/quick-tier.ts';

function quickTests() {
  const folder = join(import.meta.dirname, 'test');
  const files = listFiles(folder, (path) => path === 'fixtures').filter((path) => path.endsWith('.test.ts'));
  return files.filter((path) => isQuick(join(folder, path))).map((path) => `test/${path}`);
}

export default defineConfig(({ mode }) => ({
  test: {
    include: mode === 'quick' ? quickTests() : ['test/**/*.test.ts'],
    exclude: ['test/fixtures/**', 'test/stores/version-1/**'],
    globalSetup: 'test/support/global-setup.ts',
    setupFiles: ['test/support/setup.ts'],
    // Most tests wait for a real toolchain, so even a small machine has room for two.
    maxWorkers: 2,
    // Some tests read a real clock or a real terminal, which a shared machine can disturb.
    retry: process.env.CI ? 1 : 0,
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
}));
