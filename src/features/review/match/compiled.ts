// Compiling a track's conditions takes several times as long as matching them, so the results are kept between runs.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import type { NapiConfig } from '@ast-grep/napi';
import { readText, writeAtomically } from '../../../base/system/files.ts';
import { cacheDir, packageRoot } from '../../../base/system/paths.ts';
import { digest } from '../../../base/text/digest.ts';
import type { Language } from './languages/profile.ts';

interface Store {
  configs: Map<string, NapiConfig>;
  savedSize: number;
}

const stores = new Map<string, Store>();

function storeOf({ grammar }: Language): Store {
  const store = stores.get(grammar) ?? { configs: new Map(), savedSize: 0 };
  stores.set(grammar, store);
  return store;
}

export function compiledOnce(language: Language, key: string, compile: () => NapiConfig): NapiConfig {
  const { configs } = storeOf(language);
  const config = configs.get(key) ?? compile();
  configs.set(key, config);
  return config;
}

/** Runs `matching` with what earlier runs of this very build have compiled. A cache that fails only costs time. */
export function withCompiled<Result>(language: Language | undefined, matching: () => Result): Result {
  if (!language || language.own) return matching();
  const store = storeOf(language);
  const file = join(cacheDir(), 'patterns', `${language.grammar}-${digest(packageRoot)}.json`);
  const build = statSync(join(packageRoot, 'dist', 'grammars')).ctimeMs;
  if (store.configs.size === 0) {
    ignoringFailure(() => {
      const kept = JSON.parse(readText(file) ?? '{}');
      if (kept.build === build) store.configs = new Map(kept.configs);
    });
    store.savedSize = store.configs.size;
  }
  const result = matching();
  if (store.configs.size > store.savedSize)
    ignoringFailure(() => writeAtomically(file, JSON.stringify({ build, configs: [...store.configs] })));
  store.savedSize = store.configs.size;
  return result;
}

function ignoringFailure(action: () => void): void {
  try {
    action();
  } catch {
    // The conditions are compiled again.
  }
}
