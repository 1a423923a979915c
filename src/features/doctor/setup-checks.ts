import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { findEditor } from '../../base/programs/editor.ts';
import { DEFINITIONS, type SettingName } from '../../base/settings/definitions.ts';
import { givenSetting, readStored, setting, settingsFile } from '../../base/settings/read.ts';
import { explainReply, isWebPage } from '../../exercism/api/api-errors.ts';
import { ApiClient, requireToken } from '../../exercism/api/client.ts';
import { detectSandbox } from '../../run/sandbox/choose.ts';
import { type Check, check, type Finding, healthy } from './check.ts';

const LITTLE_PATIENCE = { timeoutMs: 10_000, retryPausesMs: [200] };

export function checkSetup(): Promise<Check[]> {
  const api = check('api', examineApi);
  return Promise.all([
    check('settings', examineSettings),
    check('workspace', examineWorkspace),
    api,
    check('token', async () => examineToken((await api).status === 'ok')),
    check('sandbox', examineSandbox),
    check('editor', () => healthy(findEditor().argv.join(' ')), 'warn'),
  ]);
}

function examineSettings(): Finding {
  const file = settingsFile();
  for (const name of Object.keys(DEFINITIONS)) setting(name as SettingName);
  if (!existsSync(file)) return healthy(`none of xr's own yet (${file})`);
  const stored = readStored();
  if (stored.token && process.platform !== 'win32' && statSync(file).mode & 0o077) {
    return { status: 'warn', message: `Other users can read the token. Run: chmod 600 "${file}"` };
  }
  const unknown = Object.keys(stored).filter((name) => name !== 'version' && !Object.hasOwn(DEFINITIONS, name));
  if (unknown.length === 0) return healthy(file);
  return {
    status: 'warn',
    message: `${file} holds unknown settings, which are ignored: ${unknown.join(', ')}. Remove or rename them.`,
  };
}

function examineWorkspace(): Finding {
  const workspace = setting('workspace');
  let nearest = workspace;
  while (!existsSync(nearest) && dirname(nearest) !== nearest) nearest = dirname(nearest);
  if (isWritableFolder(nearest)) return healthy(workspace);
  return {
    status: 'fail',
    message: `${nearest} is not a folder that you can write to. Run: xr config set workspace FOLDER`,
  };
}

function isWritableFolder(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

async function expectYes(endpoint: string, token: string | undefined): Promise<void> {
  const client = new ApiClient(token, LITTLE_PATIENCE);
  const reply = await client.get(client.endpoint(endpoint));
  // A refusal for want of a token still shows that the API is there.
  const isAnswered = reply.status === 200 || (reply.status === 401 && !token);
  if (!isAnswered || isWebPage(reply)) throw explainReply(reply, `/${endpoint}`);
}

async function examineApi(): Promise<Finding> {
  await expectYes('ping', undefined);
  return healthy(`${setting('api')} answers`);
}

async function examineToken(isApiThere: boolean): Promise<Finding> {
  const token = requireToken();
  const origin = `from ${givenSetting('token')?.origin}`;
  if (!isApiThere)
    return { status: 'warn', message: `set (${origin}), but it cannot be checked until the API answers` };
  await expectYes('validate_token', token);
  return healthy(`accepted (${origin})`);
}

async function examineSandbox(): Promise<Finding> {
  const mode = setting('sandbox');
  if (mode === 'off') return { status: 'warn', message: 'Switched off. To switch it on: xr config set sandbox auto' };
  const detected = await detectSandbox();
  if (!('problem' in detected)) return healthy(detected.name);
  return { status: mode === 'require' ? 'fail' : 'warn', message: `None: ${detected.problem}` };
}
