import { statSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { ask } from '../../base/programs/ask.ts';
import { locate } from '../../base/programs/locate.ts';

const SHIM_FOLDER = /[/\\]\.?(pyenv|rbenv|nodenv|goenv|jenv|plenv|phpenv|asdf|mise)[/\\]shims$/;

/** Files in which version managers keep the default version. */
export function versionChoiceFiles(): string[] {
  const { PYENV_ROOT, RUSTUP_HOME } = process.env;
  const inHome = ['.tool-versions', '.config/mise/config.toml', '.python-version', '.ruby-version'];
  const managers = ['.rbenv', '.nodenv', '.goenv', '.jenv', '.plenv', '.phpenv'].map((name) => `${name}/version`);
  return [
    join(PYENV_ROOT ?? join(homedir(), '.pyenv'), 'version'),
    join(RUSTUP_HOME ?? join(homedir(), '.rustup'), 'settings.toml'),
    ...[...inHome, ...managers].map((path) => join(homedir(), path)),
  ];
}

/**
 * The program behind a version manager's shim, or undefined if it has none.
 * A shim is slow, needs the manager's folders, and would obey a toolchain file that the student submitted.
 */
export async function lookBehindLauncher(path: string): Promise<string | undefined> {
  const manager = managerOf(path);
  if (!manager) return path;
  const answer = await ask(manager, ['which', basename(path).replace(/\.exe$/i, '')]);
  return answer.ok ? locate(answer.stdout.trim()) : undefined;
}

function managerOf(path: string): string | undefined {
  const dir = dirname(path);
  const name = SHIM_FOLDER.exec(dir)?.[1];
  if (name) return locate(name) ?? locate(join(dir, '..', 'bin', name));
  // rustup's proxies are links to rustup itself, or copies of it.
  const rustup = locate(join(dir, 'rustup'));
  return rustup && rustup !== path && statSync(rustup).size === statSync(path).size ? rustup : undefined;
}
