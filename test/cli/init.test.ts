import { chmodSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { site, UUID } from '../support/site.ts';
import { describeWith } from '../support/toolchains.ts';
import { mentor, tempDir, writeFiles, XR } from '../support/xr.ts';

// `complete` does what the shell does on Tab after `xr note rust/zz`, and prints the candidates.
const SHELLS = {
  bash: {
    start: 'eval "$(xr init bash)"',
    status: '$?',
    complete:
      'complete -p xr >/dev/null && COMP_WORDS=(xr note rust/zz) COMP_CWORD=2 && _xr_complete && echo "${COMPREPLY[@]}"',
  },
  zsh: {
    start: 'eval "$(xr init zsh)"',
    status: '$?',
    complete: 'compadd() { print -l ${(P)2} }; words=(xr note rust/zz) CURRENT=3; $_comps[xr]',
  },
  fish: { start: 'xr init fish | source', status: '$status', complete: 'complete -C "xr note rust/zz"' },
};

for (const [shell, { start, status, complete }] of Object.entries(SHELLS)) {
  async function inShell(lines) {
    const { env, home, data, publish } = await site();
    const [bin, temporary] = [join(home, 'my bin'), tempDir()];
    writeFiles(bin, { xr: `#!/bin/sh\nexec "${process.execPath}" "${XR}" "$@"\n` });
    chmodSync(join(bin, 'xr'), 0o755);
    writeFiles(data, { 'notes/rust/zz-top.md': '# Note\n' });
    // A track that xr does not know is downloaded, and then exits with 3.
    publish({}, { track: 'unknown' });
    const workspace = join(home, "a mentor's $work space");
    const { stdout } = await execa(shell, ['-c', [start, ...lines].join('\n')], {
      cwd: home,
      stdin: 'ignore',
      extendEnv: false,
      env: { ...env, HOME: home, TMPDIR: temporary, XR_WORKSPACE: workspace, PATH: bin + delimiter + env.PATH },
    });
    const leftovers = readdirSync(temporary).filter((name) => name.startsWith('xr-'));
    return { lines: stdout.split('\n'), home, dir: join(workspace, 'users/student/unknown/leap'), leftovers };
  }

  describeWith(shell)(`the function in ${shell}`, () => {
    test('goes to the folder of a download, and keeps the exit code', async () => {
      const report = `echo "${status} $PWD"`;
      const commands = ['xr no/such/folder', report, `xr exercism download --uuid=${UUID}`, report, 'xr diff', report];
      const { lines, home, dir, leftovers } = await inShell(commands);
      expect(lines).toEqual([`2 ${home}`, `3 ${dir}`, `0 ${dir}`]);
      expect(leftovers).toEqual([]);
    });

    test('completes note topics', async () => {
      expect((await inShell([complete])).lines).toEqual(['rust/zz-top']);
    });
  });
}

test.each([
  ['do', ['doctor', 'download']],
  ['co', ['config']],
  ['n edi', ['edit']],
  ['e zz', ['zz-general']],
  ['diff --e', ['--edits']],
  ['config set work', ['workspace']],
  ['init z', ['zsh']],
  ['config set sandbox r', ['require']],
  ['bench -a a', ['all', 'approaches']],
  ['test --tests=l', ['--tests=latest']],
  ['test --tests = l', ['latest']],
  ['list pyt', ['python']],
  ['doctor go ru', ['ruby', 'rust']],
  ['e cob', ['cobol/']],
  ['test ', ['']],
])('completes "xr %s"', async (line, expected) => {
  const { xr, data } = mentor();
  writeFiles(data, { 'notes/general/zz-general.md': 'A note', 'notes/rust/zz-rust.md': 'A note' });
  const { stdout } = await xr(['complete', '--', ...line.split(' ')]);
  expect(stdout.split('\n')).toEqual(expected);
});
