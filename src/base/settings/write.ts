import Conf from 'conf';
import { usageError } from '../errors.ts';
import { withLock } from '../system/lock.ts';
import { configDir } from '../system/paths.ts';
import { DEFINITIONS, type SettingName } from './definitions.ts';
import { readStored, SETTINGS_VERSION, settingsFile } from './read.ts';

export function storeSetting(name: SettingName, text: string): Promise<void> {
  const { parse, expects } = DEFINITIONS[name];
  const value = parse(text.trim());
  if (value === undefined) throw usageError('invalid_settings', `${name} must be ${expects}.`);
  return change((store) => store.set({ version: SETTINGS_VERSION, [name]: value }));
}

export function removeSetting(name: SettingName): Promise<void> {
  return change((store) => {
    if (store.has(name)) store.delete(name);
  });
}

function change(action: (store: Conf) => void): Promise<void> {
  // Reading it our way accepts any encoding, and refuses a damaged or newer file before anything is written.
  const options = { cwd: configDir(), configFileMode: 0o600, deserialize: readStored };
  return withLock(`${settingsFile()}.lock`, () => action(new Conf(options)));
}
