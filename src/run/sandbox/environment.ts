import { delimiter, dirname } from 'node:path';
import type { FoundTool } from '../../adapter/index.ts';
import { searchPath } from '../../base/programs/locate.ts';
import { NO_PROGRAMS_FROM_CURRENT_FOLDER } from '../../base/system/windows.ts';

const INHERITED = [
  'DEVELOPER_DIR',
  'SDKROOT',
  'SystemRoot',
  'SystemDrive',
  'ComSpec',
  'PATHEXT',
  'ProgramFiles',
  'ProgramFiles(x86)',
  'ProgramData',
];
const SYSTEM_PATH = process.platform === 'win32' ? [] : ['/usr/local/bin', '/usr/bin', '/bin'];

/** All that a student's code sees of the environment, with or without a sandbox. */
export function cleanEnvironment(tools: FoundTool[], home: string, temporary: string): NodeJS.ProcessEnv {
  // A toolchain's own folder comes first, so that its programs find each other and not a system copy or a shim.
  const toolFolders = tools.map((tool) => dirname(tool.path)).filter((dir) => !['/usr/bin', '/bin'].includes(dir));
  const others = searchPath().filter((dir) => !/[/\\]shims$/.test(dir));
  return {
    ...Object.fromEntries(INHERITED.map((name) => [name, process.env[name]])),
    PATH: [...new Set([...toolFolders, ...SYSTEM_PATH, ...others])].join(delimiter),
    HOME: home,
    TMPDIR: temporary,
    ...(process.platform === 'win32' && {
      ...NO_PROGRAMS_FROM_CURRENT_FOLDER,
      USERPROFILE: home,
      APPDATA: home,
      LOCALAPPDATA: home,
      TEMP: temporary,
      TMP: temporary,
    }),
    // As on the site, so that every mentor gets the same verdict.
    TZ: 'UTC',
    LANG: process.platform === 'darwin' ? 'en_US.UTF-8' : 'C.UTF-8',
    USER: 'student',
    TERM: 'dumb',
    NO_COLOR: '1',
  };
}
