import { statSync } from 'node:fs';
import { join } from 'node:path';
import { readCacheRecord, writeCacheRecord } from '../../base/system/cache-records.ts';
import { cacheDir } from '../../base/system/paths.ts';
import { digest } from '../../base/text/digest.ts';

const VERSION = 1;
const SELECTING_VARIABLE =
  /^(PATH|HOME|GOROOT|GOTOOLCHAIN|VIRTUAL_ENV|PYTHON(PATH|HOME|USERBASE)|GEM_PATH|PERL5LIB|RUSTUP_.*|.*_(VERSION|HOME))$/;

export interface Probed<Answer> {
  answer: Answer;
  /** The answer holds until one of these changes. */
  dependsOn: string[];
}

interface Entry<Answer> extends Probed<Answer> {
  stamp: string;
}

/** Remembers what a probe of the machine found. A probe that found nothing is tried again next time. */
export async function rememberProbe<Answer>(
  question: unknown,
  probe: () => Promise<Probed<Answer> | undefined>,
): Promise<Answer | undefined> {
  const selection = Object.entries(process.env).filter(
    ([name]) => SELECTING_VARIABLE.test(name) && !name.startsWith('XDG_'),
  );
  const file = join(cacheDir(), 'probes', `${digest([question, selection.sort()])}.json`);
  const entry = readCacheRecord<Entry<Answer>>(file, VERSION);
  if (entry && entry.stamp === stampOf(entry.dependsOn)) return entry.answer;
  const probed = await probe();
  if (probed) writeCacheRecord(file, VERSION, { ...probed, stamp: stampOf(probed.dependsOn) });
  return probed?.answer;
}

function stampOf(paths: string[]): string {
  return paths.map(stampOfOne).join();
}

function stampOfOne(path: string): string {
  try {
    const stat = statSync(path, { throwIfNoEntry: false });
    return stat ? `${stat.ino}:${stat.ctimeMs}` : '';
  } catch {
    // After su, a variable such as PYENV_ROOT may still point into another user's home folder.
    return '';
  }
}
