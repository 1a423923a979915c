import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { unableError, XrError } from '../../base/errors.ts';
import { setting } from '../../base/settings/read.ts';
import { writeAtomically } from '../../base/system/files.ts';
import { cacheDir } from '../../base/system/paths.ts';
import { withTerminal } from '../../base/terminal/diversion.ts';
import { canPrompt, confirm } from '../../base/terminal/prompt.ts';
import { digest } from '../../base/text/digest.ts';
import { type Engine, type Image, inspectImage } from './engine.ts';

export interface PullOptions {
  /** The mentor asked for a container, so an earlier no does not hold. */
  isRequired: boolean;
  quiet?: boolean;
}

export function pullArguments(name: string, architecture: string = process.arch): string[] {
  // Exercism builds its images for amd64 alone.
  return ['pull', ...(architecture === 'x64' ? [] : ['--platform', 'linux/amd64']), name];
}

export function pullCommand(engine: Engine, name: string): string {
  return [engine.command, ...pullArguments(name)].join(' ');
}

/** Pulls an image if the mentor agrees. Otherwise it throws, naming the command that does. */
export async function pullImage(engine: Engine, name: string, { isRequired, quiet }: PullOptions): Promise<Image> {
  const refusal = join(cacheDir(), 'images', `${digest(name)}.declined`);
  const missing = unableError(
    'image_missing',
    `The track's test runner is not on this machine. To test in a container, run: ${pullCommand(engine, name)}`,
  );
  if (quiet || setting('offline') === 'true' || !canPrompt() || (!isRequired && existsSync(refusal))) throw missing;
  if (!(await confirm(`Pull ${name} with ${engine.command}? It can be gigabytes.`))) {
    writeAtomically(refusal, '');
    throw missing;
  }
  // Its progress goes to stderr, since stdout is for results.
  await withTerminal(() => execa(engine.path, pullArguments(name), { stdio: ['ignore', 2, 'inherit'], reject: false }));
  const stock = await inspectImage(engine, name);
  if (stock instanceof XrError) throw stock;
  if (stock.image) return stock.image;
  throw unableError(
    'image_missing',
    `${name} could not be pulled. The track may have no test runner; else check your network.`,
  );
}
