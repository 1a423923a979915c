import { text as readAll } from 'node:stream/consumers';
import { usageError } from '../../base/errors.ts';
import { DEFINITIONS, type SettingName, variableFor } from '../../base/settings/definitions.ts';
import { givenSetting, setting, settingsFile } from '../../base/settings/read.ts';
import { advise, paint, print, printJson, warn } from '../../base/terminal/output.ts';
import { askHidden } from '../../base/terminal/prompt.ts';
import { harmlessLine } from '../../base/text/harmless.ts';
import { nearest } from '../../base/text/nearest.ts';
import { CONFIG_ACTIONS, choicesFor } from './choices.ts';

const NAMES = Object.keys(DEFINITIONS) as SettingName[];

export function settingNamed(word: string | undefined): SettingName {
  const name = NAMES.find((candidate) => candidate === word);
  if (name) return name;
  // Anything that does not look like a name may be a token in the wrong place.
  const problem = word && /^[a-z_-]{1,24}$/i.test(word) ? `There is no setting "${word}".` : 'Name a setting.';
  const meant = word && nearest(word, NAMES);
  throw usageError(
    'usage',
    `${problem} ${meant ? `Did you mean ${meant}?` : `The settings are: ${NAMES.join(', ')}.`}`,
  );
}

/** What to try after a line that `xr config` cannot read. It quotes nothing, since any word may be the token. */
export function adviceOn(action: string): string {
  const meant = CONFIG_ACTIONS.includes(action) ? undefined : nearest(action, CONFIG_ACTIONS);
  if (meant) return `Did you mean: xr config ${meant}`;
  const name = NAMES.find((candidate) => candidate === action);
  return name ? `Did you mean: xr config get ${name}` : 'Put quotes around a value that has spaces.';
}

/** The value in force, with the token masked. */
function shownValue(name: SettingName): string | number | undefined {
  const value = setting(name);
  if (name !== 'token' || typeof value !== 'string') return value;
  return `********${value.length >= 20 ? value.slice(-4) : ''}`;
}

export function printSetting(name: SettingName): void {
  const value = shownValue(name);
  if (value === undefined)
    advise(`${name} is not set. To set it: xr config set ${name}${name === 'token' ? '' : ' VALUE'}`);
  else print(harmlessLine(String(value)));
}

export function printSettings(json: boolean): void {
  const rows = NAMES.map((name) => ({
    name,
    summary: DEFINITIONS[name].summary,
    value: shownValue(name) ?? null,
    origin: givenSetting(name)?.origin ?? 'default',
  }));
  if (json) {
    printJson(rows);
    return;
  }
  const width = Math.max(...NAMES.map((name) => name.length));
  for (const { name, value, origin } of rows) {
    const remark = origin === settingsFile() ? '' : `  (${value === null ? 'not set' : harmlessLine(origin)})`;
    print(`${name.padEnd(width)}  ${harmlessLine(String(value ?? '-'))}${paint('dim', remark)}`);
  }
}

export async function setSetting(name: SettingName, given: string | undefined): Promise<void> {
  if (given === undefined && name !== 'token') throw usageError('usage', `Give a value: xr config set ${name} VALUE`);
  const text = given ?? (await (process.stdin.isTTY ? askHidden('Token: ') : readAll(process.stdin)));
  const meant = DEFINITIONS[name].parse(text) === undefined && nearest(text, choicesFor(name));
  if (meant) throw usageError('usage', `${name} must be ${DEFINITIONS[name].expects}. Did you mean ${meant}?`);
  const { storeSetting } = await import('../../base/settings/write.ts');
  await storeSetting(name, text);
  advise(`Saved ${name} in ${settingsFile()}`);
  warnIfOverridden(name);
}

export async function unsetSetting(name: SettingName): Promise<void> {
  const { removeSetting } = await import('../../base/settings/write.ts');
  await removeSetting(name);
  advise(`Removed ${name} from ${settingsFile()}`);
  warnIfOverridden(name);
}

function warnIfOverridden(name: SettingName): void {
  if (process.env[variableFor(name)]) warn(`${variableFor(name)} is set, and takes precedence.`);
}
