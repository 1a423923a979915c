import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';

/** Absolute entries only: a relative one would find programs in the student's folder. */
export function searchPath(): string[] {
  return (process.env.PATH ?? '').split(delimiter).filter(isAbsolute);
}

/** The executable that a command name or an absolute path stands for. */
export function locate(command: string): string | undefined {
  const extensions = process.platform === 'win32' ? [...(process.env.PATHEXT ?? '.EXE;.CMD').split(';'), ''] : [''];
  const places = isAbsolute(command) ? [command] : searchPath().map((dir) => join(dir, command));
  return places.flatMap((place) => extensions.map((extension) => place + extension)).find(isExecutable);
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
