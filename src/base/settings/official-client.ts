import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { usageError } from '../errors.ts';
import { readText } from '../system/files.ts';
import { jsonProblem } from '../text/json.ts';

const KEYS = { token: 'token', workspace: 'workspace', api: 'apibaseurl' } as const;

/** The settings that xr shares with the official client. */
export type SharedName = keyof typeof KEYS;

export function isShared(name: string): name is SharedName {
  return Object.hasOwn(KEYS, name);
}

/** The official client's `user.json`, which xr never writes. It need not exist. */
export function officialSettingsFile(): string {
  const { EXERCISM_CONFIG_HOME, XDG_CONFIG_HOME, APPDATA } = process.env;
  if (process.platform === 'win32' && APPDATA) return join(APPDATA, 'exercism', 'user.json');
  if (EXERCISM_CONFIG_HOME) return join(EXERCISM_CONFIG_HOME, 'user.json');
  const usual = join(XDG_CONFIG_HOME || join(homedir(), '.config'), 'exercism', 'user.json');
  const snap = join(homedir(), 'snap/exercism/current/.config/exercism/user.json');
  return !existsSync(usual) && existsSync(snap) ? snap : usual;
}

export function officialSetting(name: SharedName): string | undefined {
  const file = officialSettingsFile();
  const text = readText(file)?.trimEnd() || '{}';
  try {
    const value: unknown = JSON.parse(text)[KEYS[name]];
    return typeof value === 'string' ? value.trim() || undefined : undefined;
  } catch {
    const problem = jsonProblem(text) ?? 'holds no settings';
    throw usageError('invalid_settings', `${file} ${problem}. Repair it, or run: xr config set ${name} VALUE`);
  }
}
