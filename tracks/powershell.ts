import { homedir } from 'node:os';
import { join } from 'node:path';
import { exitCodeAdapter } from './shared/exit-code/adapter.ts';
import { type Entry, replacing, trackGuide } from './shared/exit-code/entry.ts';

const POWERSHELL_MODULES = join(homedir(), '.local/share/powershell/Modules');

export const entry: Entry = {
  verified: true,
  tools: [{ name: 'pwsh', install: trackGuide('powershell'), reads: [POWERSHELL_MODULES] }],
  optional: { marker: / -Skip \{/, enable: replacing(/ -Skip \{/g, ' {') },
  commands: () => [
    {
      args: [
        ...['-NoProfile', '-NonInteractive', '-Command'],
        "Import-Module Pester -MinimumVersion 5.0 -ErrorAction Stop; exit [int]((Invoke-Pester -PassThru).Result -ne 'Passed')",
      ],
      env: { PSModulePath: POWERSHELL_MODULES, POWERSHELL_TELEMETRY_OPTOUT: '1' },
    },
  ],
  passed: /Tests Passed: [1-9]/,
  doesNotLoad: /^ParseException: /m,
  noise: /^(Starting discovery|Discovery found|Running tests)/,
  missing: { sign: /module 'Pester'/, install: 'Install-Module Pester -Force' },
};

export default exitCodeAdapter(entry);
