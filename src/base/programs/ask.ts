import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { parse } from 'node:path';

export interface ProgramOutput {
  ok: boolean;
  stdout: string;
  output: string;
}

export interface AskOptions {
  /** Changes to the mentor's environment. */
  env?: NodeJS.ProcessEnv;
  timeout?: number;
}

/** Runs one of the mentor's own programs briefly, away from the student's folder and any toolchain file in it. */
export async function ask(command: string, args: string[], options: AskOptions = {}): Promise<ProgramOutput> {
  const { execa } = await import('execa');
  const cwd = existsSync(homedir()) ? homedir() : parse(process.execPath).root;
  const result = await execa(command, args, {
    cwd,
    stdin: 'ignore',
    all: true,
    reject: false,
    timeout: 60_000,
    ...options,
  });
  return { ok: !result.failed, stdout: result.stdout ?? '', output: result.all ?? '' };
}
