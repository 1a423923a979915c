import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { parsePs } from '../../../src/run/process/tree.ts';
import { visibilityFor } from '../../../src/run/sandbox/visibility.ts';
import { tempDir, writeFiles } from '../../support/xr.ts';

afterEach(() => vi.unstubAllEnvs());

function homeWith(...paths) {
  const home = writeFiles(tempDir(), Object.fromEntries(paths.map((path) => [path, ''])));
  vi.stubEnv('HOME', home);
  return home;
}

const toolAt = (path) => ({ name: 'tool', path, version: '1', reads: [], facts: {} });

describe('what a sandbox shows of a toolchain', () => {
  test.each([
    ['.nvm/versions/node/v22.1.0/bin/node', '.nvm/versions/node/v22.1.0'],
    ['.pyenv/versions/3.13.0/bin/python3', '.pyenv/versions/3.13.0'],
    ['.asdf/installs/ruby/3.3.0/bin/ruby', '.asdf/installs/ruby/3.3.0'],
    ['.local/share/mise/installs/go/1.26/bin/go', '.local/share/mise/installs/go/1.26'],
    ['.sdkman/candidates/java/21/bin/java', '.sdkman/candidates/java/21'],
    ['.linuxbrew/Cellar/jq/1.8/bin/jq', '.linuxbrew'],
    ['.config/yarn/global/node_modules/tool/cli.js', '.config/yarn/global/node_modules'],
    ['tools/node_modules/.pnpm/x@1/node_modules/x/bin/x', 'tools/node_modules'],
    ['.cargo/bin/tool', '.cargo/bin/tool'],
    ['.local/bin/ruff', '.local/bin/ruff'],
    ['bin/tool', 'bin/tool'],
    ['tool', 'tool'],
  ])('%s shows %s and no more', (executable, shown) => {
    const home = homeWith(executable);
    expect(visibilityFor([toolAt(join(home, executable))], [], []).reads).toEqual([join(home, shown)]);
  });

  test('follows a link to the installation', () => {
    const home = homeWith('tools/x/bin/x', 'bin/other');
    symlinkSync(join(home, 'tools/x/bin/x'), join(home, 'bin/x'));
    expect(visibilityFor([toolAt(join(home, 'bin/x'))], [], []).reads).toEqual([
      join(home, 'bin/x'),
      join(home, 'tools/x'),
    ]);
  });

  test('hides credentials inside it', () => {
    const home = homeWith('node/bin/node', 'node/etc/npmrc');
    expect(visibilityFor([toolAt(join(home, 'node/bin/node'))], [], []).hides).toContain(join(home, 'node/etc/npmrc'));
  });

  test('never shows a folder that holds the workspace', () => {
    const home = homeWith('code/bin/tool', 'code/exercism/x');
    const { reads } = visibilityFor([toolAt(join(home, 'code/bin/tool'))], [], [join(home, 'code/exercism')]);
    expect(reads).toEqual([join(home, 'code/bin/tool')]);
  });
});

describe('macOS', () => {
  test('reads the process list of ps, without zombies', () => {
    expect(parsePs('   12     1    12   2048 Ss\n   13    12    12      0 Z\n')).toEqual([
      { pid: 12, parent: 1, group: 12, residentBytes: 2048 * 1024 },
    ]);
  });
});
