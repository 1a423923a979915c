import { join } from 'node:path';
import { usageError } from '../errors.ts';
import { readText } from '../system/files.ts';
import { configDir } from '../system/paths.ts';
import { DEFINITIONS, type SettingName, type Settings, variableFor } from './definitions.ts';

export function settingsFile(): string {
  return join(configDir(), 'config.json');
}

// conf writes this file, but importing conf only to read it would slow every command.
function readStored(): Record<string, unknown> {
  try {
    return { ...JSON.parse(readText(settingsFile())?.trim() || '{}') };
  } catch {
    throw usageError(
      'invalid_settings',
      `${settingsFile()} is not valid JSON. Repair it, or delete it to start afresh.`,
    );
  }
}

/** A setting's value: from its `XR_*` variable, else from xr's settings file, else the default. */
export function setting<Name extends SettingName>(name: Name): Settings[Name] {
  const definition = DEFINITIONS[name];
  const fromVariable = process.env[variableFor(name)];
  const given = fromVariable || readStored()[name];
  if (given === undefined) return definition.fallback as Settings[Name];
  const value = definition.parse(String(given).trim());
  if (value !== undefined) return value as Settings[Name];
  const origin = fromVariable ? variableFor(name) : `"${name}" in ${settingsFile()}`;
  throw usageError('invalid_settings', `${origin} must be ${definition.expects}.`);
}
