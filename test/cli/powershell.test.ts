import { chmodSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { site, UUID } from '../support/site.ts';
import { describeWith } from '../support/toolchains.ts';
import { writeFiles, XR } from '../support/xr.ts';

/** `program` stands behind an xr.ps1, as npm's own does on Windows. */
async function inPowerShell(lines, program = `'${XR}'`) {
  const { env, home, data, publish } = await site();
  const bin = writeFiles(join(home, 'my bin'), {
    'xr.ps1': `& '${process.execPath}' ${program} $args\nexit $LASTEXITCODE\n`,
    'echo.js': 'console.log(JSON.stringify(process.argv.slice(2)))',
  });
  chmodSync(join(bin, 'xr.ps1'), 0o755);
  writeFiles(data, { 'notes/rust/zz-top.md': '# Note\n' });
  // A track that xr does not know is downloaded, and then exits with 3.
  publish({}, { track: 'unknown' });
  const workspace = join(home, "Zoë's [$work] space");
  const start = `& '${process.execPath}' '${XR}' init powershell | Out-String | Invoke-Expression`;
  writeFiles(home, { 'script.ps1': [start, ...lines].join('\n') });
  const { stdout } = await execa('pwsh', ['-NoProfile', '-File', 'script.ps1'], {
    cwd: home,
    stdin: 'ignore',
    extendEnv: false,
    env: {
      ...env,
      HOME: home,
      XR_WORKSPACE: workspace,
      PATH: bin + delimiter + env.PATH,
      POWERSHELL_TELEMETRY_OPTOUT: '1',
      POWERSHELL_UPDATECHECK: 'Off',
    },
  });
  return { lines: stdout.split(/\r?\n/), home, dir: join(workspace, 'users/student/unknown/leap') };
}

describeWith('pwsh')('the function in PowerShell', () => {
  test('goes to the folder of a download, and keeps the exit code', async () => {
    const report = '"$LASTEXITCODE $PWD $env:XR_CD_FILE".Trim()';
    const commands = ['xr no/such/folder', report, `xr exercism download --uuid=${UUID}`, report, 'xr diff', report];
    const { lines, home, dir } = await inPowerShell(commands);
    expect(lines).toEqual([`2 ${home}`, `3 ${dir}`, `0 ${dir}`]);
  });

  test('passes on what was typed', async () => {
    const typed = ["xr test 'a b' --json -- -k one", 'xr bench -a example,mine 007', "$null = 1; xr t '--' -x"];
    const { lines } = await inPowerShell(typed, '"$PSScriptRoot/echo.js"');
    expect(lines.map((line) => JSON.parse(line))).toEqual([
      ['test', 'a b', '--json', '--', '-k', 'one'],
      ['bench', '-a', 'example,mine', '007'],
      ['t', '--', '-x'],
    ]);
  });

  test('completes a word, and a new one', async () => {
    const tab = (line) => `(TabExpansion2 '${line}' ${line.length}).CompletionMatches.CompletionText -join ' '`;
    const { lines } = await inPowerShell([tab('xr note rust/zz'), tab('xr init ')]);
    expect(lines).toEqual(['rust/zz-top', 'bash fish powershell zsh']);
  });
});
