import { unableError, type XrError } from '../../base/errors.ts';
import { advise } from '../../base/terminal/output.ts';
import { askLine, canPrompt, isYes } from '../../base/terminal/prompt.ts';
import type { NoSandbox } from './sandbox.ts';

const SAFER_WAYS =
  'To confine it, install Docker or Podman, and xr tests in a container. On Windows you can also run xr inside WSL 2.';

// One yes holds until xr ends, and runs that start together share the question.
let agreement: Promise<void> | undefined;

/** In a terminal, throws unless the mentor agrees to run a stranger's code unconfined. A script is not asked. */
export async function requireConsent(reason: NoSandbox, quiet = false): Promise<void> {
  if (!canPrompt()) return;
  if (!agreement && quiet) throw refusal();
  agreement ??= askForConsent(reason).catch((error) => {
    agreement = undefined;
    throw error;
  });
  return agreement;
}

async function askForConsent({ problem }: NoSandbox): Promise<void> {
  advise(`There is no sandbox: ${problem}`);
  advise(`A student's code would run with your rights, and could read or change your files. ${SAFER_WAYS}`);
  const answer = (await askLine('Run it without a sandbox? [y]es, [N]o, [a]lways, ne[v]er: ')).trim();
  if (isYes(answer)) return;
  if (/^a(lways)?$/i.test(answer)) return remember('prefer');
  if (/^(v|never)$/i.test(answer)) await remember('require');
  throw refusal();
}

async function remember(mode: 'prefer' | 'require'): Promise<void> {
  const { storeSetting } = await import('../../base/settings/write.ts');
  await storeSetting('sandbox', mode);
  advise('Remembered. To be asked again, run: xr config set sandbox auto');
}

function refusal(): XrError {
  const next = 'If you have read the code and trust it, use --no-sandbox.';
  return unableError('sandbox_unavailable', `The code was not run, since there is no sandbox. ${next}`);
}
