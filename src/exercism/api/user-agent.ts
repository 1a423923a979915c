import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '../../base/system/paths.ts';

interface Manifest {
  version: string;
  homepage?: string;
  repository?: string | { url: string };
}

let known: string | undefined;

/** Exercism asks that a client name itself and its home, so that it can be told from a scraper. */
export function userAgent(): string {
  known ??= userAgentFor(JSON.parse(readFileSync(join(packageRoot, 'package.json'), 'utf8')));
  return known;
}

export function userAgentFor({ version, homepage, repository }: Manifest): string {
  const home = homepage ?? (typeof repository === 'string' ? repository : repository?.url);
  return `xr/${version} (${home ? `+${home.replace(/^git\+|\.git$/g, '')}` : 'command-line tool for Exercism mentors'})`;
}
