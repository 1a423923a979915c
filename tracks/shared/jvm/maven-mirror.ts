import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import type { Context } from '../../../src/adapter/index.ts';

const CENTRAL = 'https://repo.maven.apache.org/maven2';

export interface Mirror {
  url: string;
  username?: string;
  password?: string;
}

/** The mentor's `settings.xml`, or nothing. */
export function mentorsSettings(env: Context['env']): string {
  const home = /-Duser\.home=(\S+)/.exec(env.MAVEN_OPTS ?? '')?.[1] ?? homedir();
  const file = join(home, '.m2', 'settings.xml');
  return existsSync(file) ? readFileSync(file, 'utf8') : '';
}

/** Where Maven would look for what Central holds. Of Maven's variables, only `${env.NAME}` is filled in. */
export function mirrorOfCentral(settings: string, env: Context['env']): Mirror {
  const xml = settings.replace(/<!--[\s\S]*?-->/g, '');
  const all = (text: string, tag: string): string[] =>
    [...text.matchAll(new RegExp(`<${tag}>([\\s\\S]*?)</${tag}>`, 'g'))].map(([, inner = '']) => inner.trim());
  const field = (text: string, tag: string): string | undefined =>
    all(text, tag)[0]
      ?.replaceAll('&amp;', '&')
      .replace(/\$\{env\.(\w+)\}/g, (_, name: string) => env[name] ?? '');

  const mirrors = all(xml, 'mirror');
  const covered = (mirror: string): string[] => field(mirror, 'mirrorOf')?.split(/\s*,\s*/) ?? [];
  const takesCentral = (names: string[]): boolean =>
    !names.includes('!central') && names.some((name) => ['central', '*', 'external:*'].includes(name));
  const mirror =
    mirrors.find((one) => covered(one).join() === 'central') ?? mirrors.find((one) => takesCentral(covered(one)));
  if (!mirror) return { url: CENTRAL };
  const server = all(xml, 'server').find((one) => field(one, 'id') === field(mirror, 'id')) ?? '';
  const url = field(mirror, 'url')?.replace(/\/$/, '') ?? CENTRAL;
  return { url, username: field(server, 'username'), password: field(server, 'password') };
}
