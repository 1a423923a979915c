import { resolve } from 'node:path';
import { parse } from 'shell-quote';
import { expandHome } from '../system/paths.ts';
import { locate } from './locate.ts';

/** A setting such as `$EDITOR` as an argument list whose program is an absolute path, or undefined if there is no such program. */
export function parseCommandLine(line: string): string[] | undefined {
  // A path with spaces is often left unquoted.
  const whole = findProgram(line.trim());
  if (whole) return [whole];
  const [name = '', ...args] = splitWords(line);
  const program = findProgram(name);
  return program ? [program, ...args] : undefined;
}

function findProgram(name: string): string | undefined {
  return locate(/[/\\]/.test(name) ? resolve(expandHome(name)) : name);
}

/** No words at all if the line needs a shell, as a pipeline does. */
function splitWords(line: string): string[] {
  const entries = parse(line, process.env, { escape: process.platform === 'win32' ? '^' : '\\' });
  const words = entries.map((entry) => (typeof entry === 'object' && 'pattern' in entry ? entry.pattern : entry));
  return words.every((word) => typeof word === 'string') ? words : [];
}
