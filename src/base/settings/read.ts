import { join } from 'node:path';
import { usageError } from '../errors.ts';
import { readText } from '../system/files.ts';
import { configDir } from '../system/paths.ts';
import { checkVersion } from '../system/records.ts';
import { jsonProblem } from '../text/json.ts';
import { DEFINITIONS, type SettingName, type Settings, variableFor } from './definitions.ts';
import { isShared, officialSetting, officialSettingsFile } from './official-client.ts';

export const SETTINGS_VERSION = 1;

export function settingsFile(): string {
  return join(configDir(), 'config.json');
}

// conf writes this file, but importing conf only to read it would slow every command.
export function readStored(): Record<string, unknown> {
  const stored = parseStored(readText(settingsFile())?.trimEnd() || '{}');
  checkVersion(settingsFile(), stored.version, SETTINGS_VERSION);
  return stored;
}

function parseStored(text: string): Record<string, unknown> {
  try {
    return { ...JSON.parse(text) };
  } catch {
    throw usageError(
      'invalid_settings',
      `${settingsFile()} ${jsonProblem(text)}. Repair it, or delete it to start afresh.`,
    );
  }
}

export interface GivenSetting {
  text: string;
  /** The variable or the file that it comes from. */
  origin: string;
}

/** A setting as it was given: by its `XR_*` variable, else in xr's settings file, else in the official client's. */
export function givenSetting(name: SettingName): GivenSetting | undefined {
  const fromVariable = process.env[variableFor(name)];
  if (fromVariable) return { text: fromVariable.trim(), origin: variableFor(name) };
  const stored = readStored()[name] ?? undefined;
  if (stored !== undefined) return { text: String(stored).trim(), origin: settingsFile() };
  const official = isShared(name) ? officialSetting(name) : undefined;
  return official === undefined ? undefined : { text: official, origin: officialSettingsFile() };
}

/** A setting's value in force. */
export function setting<Name extends SettingName>(name: Name): Settings[Name] {
  const definition = DEFINITIONS[name];
  const given = givenSetting(name);
  const value = given ? definition.parse(given.text) : definition.fallback;
  if (!given || value !== undefined) return value as Settings[Name];
  const place = given.origin === variableFor(name) ? given.origin : `"${name}" in ${given.origin}`;
  throw usageError('invalid_settings', `${place} must be ${definition.expects}.`);
}
