import { existsSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { dirname, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { cacheDir, dataDir, packageRoot } from '../../../base/system/paths.ts';
import { escapeRegExp } from '../../../base/text/format.ts';

const ELIDED = '…';
const FOLDERS = String.raw`(?:[^\s/\\'"()<>:,]+[/\\]+)*`;
const BELOW_KNOWN_FOLDER = new RegExp(String.raw`${ELIDED}[/\\]+${FOLDERS}`, 'g');
const ABSOLUTE = new RegExp(
  String.raw`(?<![\w/.…])(?:file://|\.\.(?:/\.\.)*)?((?:/|[A-Z]:\\+)[\w.-]+)[/\\]+${FOLDERS}`,
  'g',
);

/** A tool's message without the mentor's folders: the solution's files by their own paths, any other by its name. */
export function withoutLocalPaths(message: string, solutionDir: string): string {
  // These are matched by name, since they may hold spaces.
  const known = [cacheDir(), dataDir(), packageRoot, homedir(), tmpdir()].filter((dir) => dirname(dir) !== dir);
  let text = message;
  for (const dir of spellings(solutionDir)) text = text.replaceAll(dir + sep, '').replaceAll(dir, '.');
  for (const dir of known.flatMap(spellings).sort((a, b) => b.length - a.length))
    text = text.replace(new RegExp(`(?<!\\w)${escapeRegExp(dir)}(?![\\w-])`, 'g'), ELIDED);
  // What only looks like a path, such as a regular expression in an assertion, starts with no real folder.
  return text
    .replace(BELOW_KNOWN_FOLDER, `${ELIDED}/`)
    .replace(ABSOLUTE, (folders, top: string) => (existsSync(top) ? `${ELIDED}/` : folders));
}

function spellings(dir: string): string[] {
  return [pathToFileURL(dir).href, dir];
}
