import { existsSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { basename, dirname, isAbsolute, join } from 'node:path';
import type { FoundTool } from '../../adapter/index.ts';
import { realPathIfExists } from '../../base/system/files.ts';
import { cacheDir, configDir, dataDir, isWithin } from '../../base/system/paths.ts';

// Package managers whose programs load libraries from all over their store.
const STORE = /^(\/nix\/store|\/gnu\/store|\/opt\/homebrew|\/opt\/local|.*\/\.linuxbrew|\/snap\/[^/]+)(?=\/)/;
// An npm package's dependencies can lie beside it, as in the global folders of Yarn and Bun.
const NPM_PACKAGES = /^.*?\/node_modules(?=\/)/;
// These have a bin/ folder too, but are not one toolchain's installation.
const MIXED_FOLDERS = ['.local', '.cargo', '.config', '.ssh', '.m2', '.gradle', 'go'];
const CREDENTIALS = [
  ...['.npmrc', 'etc/npmrc', 'npmrc', 'pip.conf', '.pypirc', '.netrc', '.condarc', '.env', '.git-credentials'],
  ...['credentials', 'credentials.toml', 'auth.json', 'conf/settings.xml', 'gradle.properties', '.git/config'],
];

export interface Visibility {
  reads: string[];
  hides: string[];
}

/** What a sandbox must show for these tools and paths to work, and what it must hide inside that. */
export function visibilityFor(tools: FoundTool[], extraReads: string[], privateFolders: string[]): Visibility {
  const secrets = [homedir(), configDir(), dataDir(), ...privateFolders].flatMap(
    (path) => realPathIfExists(path) ?? [],
  );
  const tooWide = [...secrets, cacheDir(), tmpdir(), ...MIXED_FOLDERS.map((name) => join(homedir(), name))];
  const wanted = [...tools.flatMap((tool) => [...installationOf(tool.path), ...tool.reads]), ...extraReads];
  const allowed = wanted
    .filter(isAbsolute)
    .flatMap(withRealPath)
    .filter((path) => !tooWide.some((folder) => isWithin(path, folder)));
  const reads = outermost(allowed).filter((path) => !isSystemPath(path));

  const roots = [...allowed, '/usr', '/usr/local'];
  const credentials = roots
    .flatMap((root) => CREDENTIALS.map((name) => join(root, name)))
    .filter((path) => existsSync(path));
  const isShown = (path: string): boolean => isSystemPath(path) || reads.some((root) => isWithin(root, path));
  const isNeeded = (path: string): boolean => allowed.some((needed) => isWithin(path, needed));
  const hides = [
    ...credentials.flatMap((path) => realPathIfExists(path) ?? []),
    ...secrets.filter((path) => !isNeeded(path)),
  ];
  return { reads, hides: outermost(hides.filter(isShown)) };
}

/** The executable and the installation around it, both where it was found and where it really lies. */
function installationOf(executable: string): string[] {
  return withRealPath(executable).flatMap((path) => {
    const dir = dirname(path);
    const root = STORE.exec(path)?.[0] ?? (basename(dir) === 'bin' ? dirname(dir) : dir);
    return [path, root, ...(NPM_PACKAGES.exec(path) ?? [])];
  });
}

function withRealPath(path: string): string[] {
  const real = realPathIfExists(path);
  return real ? [path, real] : [];
}

function isSystemPath(path: string): boolean {
  return /^\/(usr|bin|sbin|lib|lib32|lib64|etc\/alternatives)(\/|$)/.test(path);
}

function outermost(paths: string[]): string[] {
  const unique = [...new Set(paths)];
  return unique.filter((path) => !unique.some((other) => other !== path && isWithin(other, path)));
}
